using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Sd3.Sd3Fields;

namespace SeisPS.Formats.Sd3;

/// <summary>
/// Writes traces of any format, three to a record. A trace that knows its component takes that place; the others are
/// taken as X, Y and Z in turn. One file holds one shot, so the traces must agree on what the file header states.
/// </summary>
internal sealed class Sd3Writer(OutputFile output, Sd3Target options, LossLog losses, Reporter reporter)
{
    private static readonly TraceField[] Kept =
    [
        TraceField.Channel, TraceField.Delay, TraceField.SourceX, TraceField.SourceY, TraceField.SourceElevation,
        TraceField.ReceiverX, TraceField.ReceiverY, TraceField.ReceiverElevation, TraceField.CoordinateUnits,
        TraceField.SensorType, TraceField.SensorState, TraceField.Inclination, TraceField.Weighting,
    ];

    private readonly SeisTrace?[] _record = new SeisTrace?[Components];
    private readonly HashSet<string> _told = [];
    private readonly OmittedValues _omitted = new(Kept, Sd3SetInfo.OwnValues);
    private SeisTrace? _first;
    private ByteOrder _order;
    private float[] _samples = [];
    private byte[] _bytes = [];
    private long _records;

    public void Add(SeisTrace trace)
    {
        if (_first is null)
            WriteFileHeader(_first = trace);
        RequireSame(trace, "samples", trace.SampleCount, _samples.Length);
        RequireSame(trace, "as its sample interval", trace.SampleInterval, _first.SampleInterval);
        RequireSame(trace, "as its field record", trace.FieldRecord, _first.FieldRecord);
        RequireSame(trace, "as its SourceX", trace.SourceX, _first.SourceX);
        RequireSame(trace, "as its SourceY", trace.SourceY, _first.SourceY);
        RequireSame(trace, "as its SourceElevation", trace.SourceElevation, _first.SourceElevation);
        if (trace.StartTime != _first.StartTime)
            Tell(trace, "a StartTime other than the first trace's");
        if (trace.Delay != 0)
            Tell(trace, "a Delay before the first sample");
        if (trace.Kind.IsAuxiliary())
            Tell(trace, "the kind of an auxiliary trace", "Use -Kind Seismic on the reader to leave such traces out.");
        if (trace.SetInfo.PositionsAreAlongLine)
            Tell(trace, "a mark that X is a distance along the line");
        trace.NoteRounding(losses);
        Weights.Note(trace, losses);

        Sd3Component? known = trace.Value(TraceField.SensorType) switch
        {
            3 or 7 => Sd3Component.X,
            4 or 8 => Sd3Component.Y,
            2 or 6 => Sd3Component.Z,
            _ => null,
        };
        int slot = (int?)(options.Single ?? known) ?? Array.IndexOf(_record, null);
        if (_record[slot] is not null)
            throw Incomplete(trace);
        _record[slot] = trace;
        NameOmitted(trace, channel: (_records * Components) + slot + 1, (Sd3Component)slot);
        if (options.Single is not null || Array.IndexOf(_record, null) < 0)
            WriteRecord();
    }

    /// <summary>Throws unless the traces made whole records.</summary>
    public void Finish()
    {
        if (_first is null)
            throw FileRules.NoInput.At(output.Path, "there were no traces to write.");
        if (_record.OfType<SeisTrace>().LastOrDefault() is { } last)
            throw Incomplete(last);
        _omitted.Report(losses, Sd3Rules.NotKept, output.Path, "SD3");
    }

    private static void RequireSame(SeisTrace trace, string what, double? value, double? first)
    {
        if (!Equals(value, first))
        {
            throw Sd3Rules.Mismatch.At(
                trace.Place,
                $"trace {trace.Number} has {value?.ToString(CultureInfo.InvariantCulture) ?? "nothing"} {what}, "
                + $"but the first trace has {first?.ToString(CultureInfo.InvariantCulture) ?? "nothing"}.",
                "An SD3 file holds one shot with traces of one length: write the others to another file.");
        }
    }

    private static (double? X, double? Y, double? Elevation) InMetres(
        SeisTrace trace, TraceField x, TraceField y, TraceField height)
    {
        if (trace.Value(x) is not null && TraceCodes.AreAngles(trace.Value(TraceField.CoordinateUnits)))
        {
            throw FileRules.DoesNotFit.At(
                trace.Place,
                $"trace {trace.Number} has angles as coordinates, and SD3 holds metres.",
                "Set the coordinates and CoordinateUnits first.");
        }
        double metres = Positions.Factor(trace.LengthUnit, LengthUnit.Metres);
        return (trace.Value(x) * metres, trace.Value(y) * metres, trace.Value(height) * metres);
    }

    private SeisException Incomplete(SeisTrace trace) => Sd3Rules.Mismatch.At(
        trace.Place,
        $"record {_records + 1} has no {(Sd3Component)Array.IndexOf(_record, null)} component by trace "
        + $"{trace.Number}: a record needs the X, Y and Z of one geophone.",
        "Send each geophone's three traces together, or use -Component to give every trace a record of its own.");

    private void NameOmitted(SeisTrace trace, long channel, Sd3Component component)
    {
        _omitted.Add(trace);
        double? sensor = trace.Value(TraceField.SensorType);
        _omitted.Note(
            nameof(TraceField.SensorType), sensor is not (null or 0) && sensor != Sd3Trace.SensorTypeOf(component));
        _omitted.Note(nameof(trace.Channel), trace is not Sd3Trace && trace.Channel > 0 && trace.Channel != channel);
        _omitted.Note(nameof(trace.Kind), trace.Kind == TraceKind.Dead);
        _omitted.Note("TimeBasis", trace.StartTime?.Kind == DateTimeKind.Utc);
        _omitted.Note(nameof(trace.SourceLine), trace.SourceLine is not null);
        _omitted.Note(nameof(trace.ReceiverLine), trace.ReceiverLine is not null);
    }

    private void Tell(SeisTrace trace, string what, string? fix = null)
    {
        if (!_told.Add(what))
            return;
        string loss = Invariant($"SD3 has no place for {what}, as trace {trace.Number} has.");
        losses.Add(Sd3Rules.NotKept, trace.Place, loss, fix, count: 0);
    }

    private void WriteFileHeader(SeisTrace trace)
    {
        Sd3Layout? source = (trace as Sd3Trace)?.Layout;
        _order = options.Order ?? source?.Order ?? ByteOrder.LittleEndian;
        if (trace.SampleCount is < 1 or > Sd3Layout.MaxSamples || !(trace.SampleInterval >= 1))
        {
            throw FileRules.DoesNotFit.At(
                trace.Place,
                $"trace {trace.Number} has {trace.SampleCount} samples at {trace.SampleInterval} microseconds; "
                + $"SD3 needs at least 1 of each.");
        }
        (_samples, _bytes) = (new float[trace.SampleCount], new byte[4 * trace.SampleCount]);
        byte[] header = new byte[HeaderLength];
        void Put(BinaryField field, double value) => field.Write(header, value, trace.Place, _order);
        Put(Sd3Fields.Version, CurrentVersion);
        Put(SampleInterval, trace.SampleInterval);
        Put(SampleCount, trace.SampleCount);
        Put(Mode, (int?)options.Mode ?? source?.Word(Mode) ?? (int)Sd3Mode.ExternalSync);
        Put(Address, options.Address ?? source?.Word(Address) ?? 0);
        if (trace.StartTime is { } time)
        {
            Put(Date, (time.Year * 10000) + (time.Month * 100) + time.Day);
            Put(Time, (time.Hour * 10000) + (time.Minute * 100) + time.Second);
            if (time.Ticks % TimeSpan.TicksPerSecond != 0)
                Tell(trace, "a StartTime with a fraction of a second");
        }
        else if (source is { StartTime: null })
        {
            Put(Date, source.Word(Date));
            Put(Time, source.Word(Time));
        }
        PutPosition(
            header,
            trace,
            [SourceX, SourceY, SourceElevation],
            InMetres(trace, TraceField.SourceX, TraceField.SourceY, TraceField.SourceElevation));
        output.Write(header);
    }

    private void WriteRecord()
    {
        SeisTrace lead = _record.OfType<SeisTrace>().First();
        Span<byte> header = stackalloc byte[HeaderLength];
        header.Clear();
        for (int i = 0; i < Components; i++)
        {
            if (_record[i] is not { } trace)
                continue;
            if ((trace.ReceiverX, trace.ReceiverY, trace.ReceiverElevation) != (lead.ReceiverX,
                lead.ReceiverY,
                lead.ReceiverElevation))
            {
                throw Sd3Rules.Mismatch.At(
                    trace.Place,
                    $"traces {lead.Number} and {trace.Number} would share record {_records + 1}, "
                    + $"but their receivers stand apart.",
                    "Use -Component to give every trace a record of its own.");
            }
            SensorState[i].Write(header, trace.Value(TraceField.SensorState) ?? 0, trace.Place, _order);
            Inclination[i].Write(
                header,
                trace.Value(TraceField.Inclination) is { } degrees
                    ? Math.Round(degrees * 10)
                    : trace is Sd3Trace ? Undefined : 0,
                trace.Place,
                _order);
        }
        PutPosition(
            header,
            lead,
            [ReceiverX, ReceiverY, ReceiverElevation],
            InMetres(lead, TraceField.ReceiverX, TraceField.ReceiverY, TraceField.ReceiverElevation));
        Reserved.Write(header, (lead as Sd3Trace)?.Reserved ?? 0, lead.Place, _order);
        output.Write(header);
        foreach (SeisTrace? trace in _record)
        {
            if (trace is null)
                Array.Clear(_samples);
            else
                trace.CopySamplesTo(_samples);
            SampleCodec.Encode(
                SampleEncoding.Ieee32, _samples, _bytes, _order, trace is null ? 1 : Weights.FactorOf(trace));
            output.Write(_bytes);
        }
        Array.Clear(_record);
        reporter.Progress(output.Path, ++_records, 0);
    }

    private void PutPosition(
        Span<byte> header, SeisTrace trace, BinaryField[] fields, (double? X, double? Y, double? Elevation) position)
    {
        double?[] metres = [position.X - options.Origin.X, position.Y - options.Origin.Y, position.Elevation];
        for (int i = 0; i < fields.Length; i++)
        {
            double? millimetres = metres[i] is { } value ? Math.Round(value * 1000) : null;
            if (millimetres - (metres[i] * 1000) is > 1e-4 or < -1e-4)
                _omitted.Note($"the fraction of a millimetre in {fields[i].Name}");
            if (millimetres == Undefined || !fields[i].TryWrite(header, millimetres ?? Undefined, _order))
            {
                throw FileRules.DoesNotFit.At(
                    trace.Place,
                    $"{fields[i].Name} of trace {trace.Number}, {metres[i]} m, does not fit SD3, "
                    + $"whose millimetres end at 2147 km.",
                    "Make the coordinates local with -Origin x, y.");
            }
        }
    }
}
