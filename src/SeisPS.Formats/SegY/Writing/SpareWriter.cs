using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>
/// Writes what SEG-Y has no field for into the spare trace bytes. While every station is on one line, which may turn
/// out to be the file's own, the line is held back; once that fails, the earlier traces get it too.
/// </summary>
/// <param name="hasSensorReadings">Whether the last bytes hold SD3's sensor readings, and no receiver numbers.</param>
/// <param name="expectedLine">
/// The file's line if it is known in advance, which spares going back over every trace.
/// </param>
internal sealed class SpareWriter(SegYFileWriter file, bool hasSensorReadings, double? expectedLine, LossLog losses)
{
    private readonly List<HeldRun> _heldBack = [];
    private readonly LineNumberCache _source = new(), _receiver = new();
    private double? _line;
    private bool _holdsBack = true;
    private bool _hasReceiver;

    public SpareUse Use => new(hasSensorReadings, Lines);

    private StationLines Lines
    {
        get
        {
            if (!_holdsBack)
                return StationLines.InTraces;
            return _line is null ? StationLines.Unknown : StationLines.OnFileLine;
        }
    }

    /// <summary>Whether the trace has a value that only spare bytes could hold.</summary>
    public static bool IsNeededBy(TraceCursor trace) =>
        trace.SourceLine is not null
        || trace.ReceiverLine is not null
        || trace.Value(TraceField.ReceiverPoint) is not null
        || trace.Value(TraceField.SensorType) > 0
        || trace.Value(TraceField.SensorState) is not null
        || MicrosecondOf(trace.StartTime) > 0;

    /// <summary>
    /// Writes the stations that steps have changed into the spare fields that a SEG-Y trace came with.
    /// </summary>
    public static void Update(Span<byte> header, SegYLayout layout, TraceValues changes)
    {
        if (layout.Traces.Extra.Count == 0)
            return;
        Update(header, layout, SpareFields.SourceLine, LineName.BareNumber(changes.SourceLine));
        Update(header, layout, SpareFields.ReceiverLine, LineName.BareNumber(changes.ReceiverLine));
        Update(header, layout, SpareFields.ReceiverPoint, changes[TraceField.ReceiverPoint]);
    }

    public void Write(Span<byte> header, TraceCursor trace)
    {
        Place place = trace.Place;
        SpareFields.SensorType.Write(header, trace.Value(TraceField.SensorType) ?? 0, place);
        SpareFields.ChannelSet.Write(header, trace.Value(TraceField.ChannelSet) ?? 0, place);
        SpareFields.Microsecond.WriteBits(header, (ulong)MicrosecondOf(trace.StartTime));
        double? state = trace.Value(TraceField.SensorState);
        double? receiverPoint = trace.Value(TraceField.ReceiverPoint);
        if (hasSensorReadings)
        {
            SpareFields.SensorState.Write(header, state ?? 0, place);
            SpareFields.Inclination.Write(
                header, SpareFields.StoredInclination(trace.Value(TraceField.Inclination)), place);
            WriteStations(header, trace.SourceLine, receiverLine: null, receiverPoint: null, place);
        }
        else
        {
            WriteStations(header, trace.SourceLine, trace.ReceiverLine, receiverPoint, place);
        }
        if ((hasSensorReadings ? receiverPoint : state) is not null)
        {
            losses.Add(
                LossRules.Dropped,
                place,
                "bytes 233-240 hold either receiver numbers or SD3's sensor readings, as the file's first trace has them.",
                "Convert the two kinds of input apart.");
        }
    }

    /// <summary>Says where the trace that was just described lies in the file.</summary>
    public void Written(long start, int length)
    {
        if (!_holdsBack)
            return;
        if (_heldBack is [.., var last]
            && last.End == start
            && last.Length == length
            && last.HasReceiver == _hasReceiver)
        {
            last.Count++;
        }
        else
        {
            _heldBack.Add(new HeldRun(start, length, _hasReceiver));
        }
    }

    /// <summary>Writes the line that was held back, unless it is the file's.</summary>
    public void Finish(double? fileLine)
    {
        if (_holdsBack && _line is not null && _line != fileLine)
            Release();
    }

    private static long MicrosecondOf(DateTime? time) =>
        (time?.Ticks ?? 0) % TimeSpan.TicksPerSecond / TimeSpan.TicksPerMicrosecond;

    private static void Update(Span<byte> header, SegYLayout layout, BinaryField field, double? value)
    {
        if (value is { } number && layout.Traces.HasSpare(field))
            field.TryWrite(header, number);
    }

    private void WriteStations(
        Span<byte> header, string? sourceLine, string? receiverLine, double? receiverPoint, Place place)
    {
        double? source = sourceLine is null ? null : Whole(SpareFields.SourceLine, _source.Of(sourceLine), place);
        double? receiver = receiverLine is null
            ? null
            : Whole(SpareFields.ReceiverLine, _receiver.Of(receiverLine), place);
        if (receiverPoint is not null && Whole(SpareFields.ReceiverPoint, receiverPoint, place) is { } point)
            SpareFields.ReceiverPoint.WriteBits(header, (ulong)(long)point);
        _hasReceiver = receiver is not null;

        if (_holdsBack && _heldBack.Count == 0)
            _line = source is null ? null : expectedLine ?? source;
        bool isOnThatLine = source == _line && receiver == (receiverPoint is null ? null : _line);
        if (_holdsBack && !isOnThatLine)
            Release();
        if (_holdsBack)
            return;
        SpareFields.SourceLine.WriteBits(header, (ulong)(long)(source ?? 0));
        if (receiver is { } known)
            SpareFields.ReceiverLine.WriteBits(header, (ulong)(long)known);
    }

    private double? Whole(BinaryField field, double? value, Place place)
    {
        if (value is { } number && field.Holds(number))
            return value;
        losses.Add(LossRules.Dropped, place, $"{field} is left zero, as the value is no whole number.");
        return null;
    }

    private void Release()
    {
        _holdsBack = false;
        if (_line is not { } line)
            return;
        Span<byte> bytes = stackalloc byte[SpareFields.SourceLine.Width];
        BinaryField.Store(bytes, (ulong)(long)line, ByteOrder.BigEndian);
        foreach (HeldRun run in _heldBack)
        {
            for (long offset = run.Start; offset < run.End; offset += run.Length)
            {
                file.Patch(offset + SpareFields.SourceLine.First - 1, bytes);
                if (run.HasReceiver)
                    file.Patch(offset + SpareFields.ReceiverLine.First - 1, bytes);
            }
        }
    }

    /// <summary>Neighbouring traces of one length whose line is not written yet.</summary>
    private sealed record HeldRun(long Start, int Length, bool HasReceiver)
    {
        public long Count { get; set; } = 1;

        public long End => Start + (Count * Length);
    }

    /// <summary>Traces come line by line, so a name is parsed only when it changes.</summary>
    private sealed class LineNumberCache
    {
        private string? _name;
        private double? _number;

        public double? Of(string name)
        {
            if (!ReferenceEquals(name, _name))
                (_name, _number) = (name, LineName.BareNumber(name));
            return _number;
        }
    }
}
