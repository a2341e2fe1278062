using SeisPS.Formats.Binary;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Conversion;

/// <summary>
/// Writes lines and receiver points into the spare trace bytes. While every station is on one line, which may turn out
/// to be the file's own, the line is held back; once that fails, the earlier traces get it too.
/// </summary>
/// <param name="expectedLine">The file's line if it is known in advance, which spares going back over every trace.</param>
internal sealed class StationNames(SegYFileWriter file, double? expectedLine, LossLog losses)
{
    private readonly List<(long Start, int Length, long Count, bool HasReceiver)> _heldBack = [];
    private (string? Name, double? Number) _source, _receiver;
    private double? _line;
    private bool _holdsBack = true, _hasReceiver;

    public void Write(Span<byte> header, in TraceStation source, in TraceStation receiver, Place place)
    {
        double? sourceLine = Whole(SpareFields.SourceLine, NumberOf(source.Line, ref _source), source.Line is not null, place);
        double? receiverLine = Whole(SpareFields.ReceiverLine, NumberOf(receiver.Line, ref _receiver), receiver.Line is not null, place);
        if (Whole(SpareFields.ReceiverPoint, receiver.Point, receiver.Point is not null, place) is { } point)
            SpareFields.ReceiverPoint.WriteBits(header, (ulong)(long)point);
        _hasReceiver = receiverLine is not null;
        if (_holdsBack && _heldBack.Count == 0)
            _line = sourceLine is null ? null : expectedLine ?? sourceLine;
        if (_holdsBack && (sourceLine != _line || receiverLine != (receiver.Point is null ? null : _line)))
            Release();
        if (_holdsBack)
            return;
        SpareFields.SourceLine.WriteBits(header, (ulong)(long)(sourceLine ?? 0));
        if (receiverLine is { } known)
            SpareFields.ReceiverLine.WriteBits(header, (ulong)(long)known);
    }

    /// <summary>Says where the trace that was just described has ended.</summary>
    public void Written(long end, int length)
    {
        if (!_holdsBack)
            return;
        if (_heldBack is [.., var last] && (last.Start + (last.Count * last.Length), last.Length, last.HasReceiver) == (end - length, length, _hasReceiver))
            _heldBack[^1] = last with { Count = last.Count + 1 };
        else
            _heldBack.Add((end - length, length, 1, _hasReceiver));
    }

    public StationLines Finish(double? fileLine)
    {
        if (_holdsBack && _line is not null && _line != fileLine)
            Release();
        return !_holdsBack ? StationLines.InTraces : _line is null ? StationLines.Unknown : StationLines.OnFileLine;
    }

    private static double? NumberOf(string? line, ref (string? Name, double? Number) last) => (ReferenceEquals(line, last.Name) ? last : last = (line, LineName.BareNumber(line))).Number;

    private double? Whole(BinaryField field, double? value, bool given, Place place)
    {
        if (!given || (value is { } number && field.Holds(number)))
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
        foreach ((long start, int length, long count, bool hasReceiver) in _heldBack)
        {
            for (long offset = start; offset < start + (count * length); offset += length)
            {
                file.Patch(offset + SpareFields.SourceLine.First - 1, bytes);
                if (hasReceiver)
                    file.Patch(offset + SpareFields.ReceiverLine.First - 1, bytes);
            }
        }
    }
}
