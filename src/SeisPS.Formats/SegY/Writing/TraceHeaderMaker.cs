using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Gives any trace its standard 240 bytes, big-endian, all but the sequence numbers and the sampling. No standard maps
/// other formats' fields to these; the choice follows Seismic Unix where it can.
/// </summary>
internal sealed class TraceHeaderMaker(TraceSetInfo first, ScalingNotes scaling, LossLog losses)
{
    private static readonly TraceField[] Settings =
    [
        TraceField.DataUse, TraceField.SampleUnit, TraceField.VerticalSum, TraceField.GainType, TraceField.GainConstant,
        TraceField.AliasFrequency, TraceField.AliasSlope, TraceField.LowCutFrequency, TraceField.LowCutSlope,
        TraceField.HighCutFrequency, TraceField.HighCutSlope, TraceField.NotchFrequency, TraceField.Weighting,
    ];

    private readonly StationWriter _stations = new(first.PositionDecimals, losses);
    private readonly ValueWriter _values = new(SegYTraceFormat.Standard, scaling);

    // What a set's traces share is written once, and each header starts as a copy of it.
    private readonly byte[] _template = new byte[F.Length];
    private (TraceSetInfo? Set, double? Delay, DateTime? Time) _templateFor;

    /// <summary>Makes the header of a trace of another format.</summary>
    public void Make(TraceCursor trace, Span<byte> header)
    {
        Place place = trace.Place;
        PrepareTemplate(trace, place);
        _template.CopyTo(header);
        F.FieldRecord.Write(header, trace.RecordNumber, place);
        F.TraceId.WriteBits(header, (ulong)TraceIdOf(trace));
        WriteNumber(header, F.Channel, trace.Value(TraceField.Channel), place);
        WriteNumber(header, F.Cdp, trace.Value(TraceField.Cdp), place);
        WriteNumber(header, F.Inline, trace.Value(TraceField.Inline), place);
        WriteNumber(header, F.Crossline, trace.Value(TraceField.Crossline), place);
        WriteNumber(header, F.Fold, trace.Value(TraceField.Fold), place);
        _stations.Write(header, new NewValues(trace, _values, isBlank: true), place);
        if (trace.Set.OwnContent is { } content)
            losses.Add(LossRules.Dropped, place, $"the trace headers have no place for {content}.");
        if (trace.Set.PositionsAreAlongLine && trace.Changes.IsEmpty)
        {
            losses.Add(
                LossRules.Dropped,
                place,
                "SourceX and ReceiverX are distances along the line, not eastings, which no trace header can say.",
                "-Geometry gives the traces positions on a map.");
        }
    }

    /// <summary>
    /// Writes into a trace's own header what steps have changed: its positions, and the delay of a window.
    /// </summary>
    public void Update(TraceCursor trace, bool isResampled, Span<byte> header, ValueWriter writer)
    {
        if (isResampled)
            WriteDelay(trace, header, writer);
        if (!trace.Changes.IsEmpty)
            _stations.Write(header, new NewValues(trace, writer, isBlank: false), trace.Place);
    }

    /// <summary>Lets the next header that is made start from the scalars of this one.</summary>
    public void FollowScalars(ReadOnlySpan<byte> header) => _stations.FollowScalars(header);

    public void WriteDelay(TraceCursor trace, Span<byte> header, ValueWriter writer)
    {
        double delay = trace.Value(TraceField.Delay) ?? 0;
        if (writer.Format[F.Delay] is not { } field || field.Read(header, writer.Format.Order) == delay)
            return;
        writer.Clear();
        writer.Write(
            header, field, field.IsWhole ? WholeTimes.Round(F.Delay, delay, losses, trace.Place) : delay, trace.Place);
    }

    private static void WriteNumber(Span<byte> header, BinaryField field, double? value, Place place)
    {
        if (value is { } number)
            field.Write(header, number, place);
    }

    // Only a geophone with readings for each of its components has them told apart by their ids.
    private static int TraceIdOf(TraceCursor trace)
    {
        TraceKind kind = trace.Kind;
        if (kind == TraceKind.Seismic && trace.Value(TraceField.SensorState) is not null)
            return SegYCodes.ComponentIdOf(trace.Value(TraceField.SensorType)) ?? (int)kind;
        return (int)(kind == TraceKind.Auxiliary ? TraceKind.Dummy : kind);
    }

    private static void WriteTime(Span<byte> header, DateTime time)
    {
        int basis = time.Kind switch
        {
            DateTimeKind.Utc => SegYCodes.Utc,
            DateTimeKind.Local => SegYCodes.LocalTime,
            _ => SegYCodes.OtherTimeBasis,
        };
        F.Year.WriteBits(header, (ulong)time.Year);
        F.Day.WriteBits(header, (ulong)time.DayOfYear);
        F.Hour.WriteBits(header, (ulong)time.Hour);
        F.Minute.WriteBits(header, (ulong)time.Minute);
        F.Second.WriteBits(header, (ulong)time.Second);
        F.TimeBasis.WriteBits(header, (ulong)basis);
    }

    private void PrepareTemplate(TraceCursor trace, Place place)
    {
        (TraceSetInfo set, double? delay, DateTime? time) = (trace.Set, trace.Value(TraceField.Delay), trace.StartTime);
        bool isSameTime = time == _templateFor.Time && time?.Kind == _templateFor.Time?.Kind;
        if (set == _templateFor.Set && delay == _templateFor.Delay && isSameTime && set != TraceSetInfo.Filler)
            return;
        _templateFor = (set, delay, time);
        Array.Clear(_template);
        WriteDelay(trace, _template, _values);
        if (time is { } known)
            WriteTime(_template, known);
        foreach (TraceField setting in Settings)
            WriteSetting(SegYCodes.FieldOf(setting), trace.Value(setting), place);
    }

    private void WriteSetting(BinaryField field, double? value, Place place)
    {
        if (value is not { } given)
            return;
        if (!field.TryWrite(_template, Math.Round(given)))
        {
            losses.Add(
                LossRules.Dropped, place, $"{field} is left zero, as the recorder's value does not fit.", count: 0);
        }
        else if (!double.IsInteger(given))
        {
            losses.Add(
                LossRules.Omitted, place, $"{field} holds whole numbers, so the fraction is left out.", count: 0);
        }
    }
}
