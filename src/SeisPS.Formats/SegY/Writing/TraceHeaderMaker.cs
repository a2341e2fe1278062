using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Gives any trace its standard 240 bytes, big-endian, all but the sequence numbers and the sampling. No standard maps
/// other formats' fields to these; the choice follows Seismic Unix where it can.
/// </summary>
internal sealed class TraceHeaderMaker(TraceSetInfo first, LossLog losses)
{
    private static readonly TraceField[] Settings =
    [
        TraceField.DataUse, TraceField.SampleUnit, TraceField.VerticalSum, TraceField.GainType, TraceField.GainConstant,
        TraceField.AliasFrequency, TraceField.AliasSlope, TraceField.LowCutFrequency, TraceField.LowCutSlope,
        TraceField.HighCutFrequency, TraceField.HighCutSlope, TraceField.NotchFrequency,
    ];

    private readonly StationWriter _stations = new(first.PositionDecimals, losses);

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
        _stations.Write(header, new NewValues(trace, isBlank: true), place);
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
    public void Update(TraceCursor trace, bool isResampled, Span<byte> header)
    {
        if (isResampled)
            WriteDelay(SegYTraceFormat.Standard, header, trace);
        if (!trace.Changes.IsEmpty)
            _stations.Write(header, new NewValues(trace, isBlank: false), trace.Place);
    }

    public static void WriteDelay(SegYTraceFormat format, Span<byte> header, TraceCursor trace)
    {
        double delay = trace.Value(TraceField.Delay) ?? 0;
        if (format.Read(header, F.Delay) != delay)
            format.Write(header, F.Delay, delay, trace.Place);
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
        WriteDelay(SegYTraceFormat.Standard, _template, trace);
        if (time is { } known)
            WriteTime(_template, known);
        foreach (TraceField setting in Settings)
            WriteSetting(SegYCodes.FieldOf(setting), trace.Value(setting), place);
    }

    private void WriteSetting(BinaryField field, double? value, Place place)
    {
        if (value is { } given && !field.TryWrite(_template, Math.Round(given)))
        {
            losses.Add(
                LossRules.Dropped, place, $"{field} is left zero, as the recorder's value does not fit.", count: 0);
        }
    }
}
