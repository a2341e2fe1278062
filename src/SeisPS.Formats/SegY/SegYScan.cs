using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>Gathers the range of every trace header field.</summary>
internal sealed class SegYScan
{
    private readonly SegYLayout _layout;
    private readonly SegYField[] _fields;
    private readonly SegYFieldRange[] _ranges;

    // For each header byte, the fields whose values depend on it: most bytes are the same from trace to trace.
    private readonly int[][] _readers;
    private readonly long[] _readAt;
    private readonly byte[] _previous;
    private long _traces;

    public SegYScan(SegYLayout layout)
    {
        (_layout, _fields) = (layout, [.. layout.Traces.Fields]);
        _ranges = Array.ConvertAll(_fields, field => new SegYFieldRange { Name = field.Name, Bytes = BytesOf(field.Stored), Minimum = double.NaN, Maximum = double.NaN });
        _previous = new byte[_fields.Max(field => Math.Max(field.Stored.Last, Math.Max(field.Wide?.Last ?? 0, field.Scalar?.Last ?? 0)))];
        _readers = [.. Enumerable.Range(1, _previous.Length).Select(position => Enumerable.Range(0, _fields.Length).Where(i => Depends(_fields[i], position)).ToArray())];
        _readAt = new long[_fields.Length];
    }

    public void Add(SegYWalker walker)
    {
        ReadOnlySpan<byte> header = walker.PaddedHeader[.._previous.Length];
        bool first = ++_traces == 1;
        for (int position = 0; (position += first ? 0 : header[position..].CommonPrefixLength(_previous.AsSpan(position))) < header.Length; position++)
        {
            foreach (int i in _readers[position])
            {
                if (_readAt[i] == _traces)
                    continue;
                _readAt[i] = _traces;
                double value = _fields[i].Read(header, _layout.Order);
                SegYFieldRange range = _ranges[i];
                (range.Minimum, range.Maximum, range.Last) = (double.MinNumber(range.Minimum, value), double.MaxNumber(range.Maximum, value), value);
                range.First = first ? value : range.First;
            }
        }
        header.CopyTo(_previous);
    }

    /// <summary>The fields that hold something, and those that the user's map asks about.</summary>
    public SegYFieldRange[] Ranges() => _traces == 0 ? [] : [.. _ranges.Where((range, i) => range.Minimum != 0 || range.Maximum != 0 || _fields[i].IsMapped)];

    private static bool Depends(SegYField field, int position) => Covers(field.Stored, position) || Covers(field.Scalar, position) || Covers(field.Wide, position);

    private static bool Covers(BinaryField? field, int position) => position >= field?.First && position <= field.Last;

    private static string BytesOf(BinaryField field) => Invariant($"{field.First}-{field.Last}");
}
