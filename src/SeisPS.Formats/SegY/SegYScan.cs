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
        _layout = layout;
        _fields = [.. layout.Traces.Fields];
        _ranges = Array.ConvertAll(_fields, EmptyRange);
        _previous = new byte[_fields.SelectMany(PartsOf).Max(part => part.Last)];
        _readers = [.. Enumerable.Range(1, _previous.Length).Select(ReadersOf)];
        _readAt = new long[_fields.Length];
    }

    public void Add(SegYWalker walker)
    {
        ReadOnlySpan<byte> header = walker.PaddedHeader[.._previous.Length];
        _traces++;
        for (int position = NextChange(header, 0); position < header.Length; position = NextChange(
            header, position + 1))
        {
            foreach (int index in _readers[position])
                ReadOnce(index, header);
        }
        header.CopyTo(_previous);
    }

    /// <summary>The fields that hold something, and those that the user's map asks about.</summary>
    public SegYFieldRange[] Ranges()
    {
        if (_traces == 0)
            return [];
        return
        [
            .. _ranges.Where((range, index) => range.Minimum != 0 || range.Maximum != 0 || _fields[index].IsMapped),
        ];
    }

    private static SegYFieldRange EmptyRange(SegYField field) => new()
    {
        Name = field.Name,
        Bytes = Invariant($"{field.Stored.First}-{field.Stored.Last}"),
        Minimum = double.NaN,
        Maximum = double.NaN,
    };

    private static IEnumerable<BinaryField> PartsOf(SegYField field) =>
        new[] { field.Stored, field.Scalar, field.Wide }.OfType<BinaryField>();

    private static bool Covers(BinaryField? field, int position) => position >= field?.First && position <= field.Last;

    private static bool Depends(SegYField field, int position) =>
        Covers(field.Stored, position) || Covers(field.Scalar, position) || Covers(field.Wide, position);

    private int[] ReadersOf(int position) =>
        [.. Enumerable.Range(0, _fields.Length).Where(index => Depends(_fields[index], position))];

    // In the first trace, every byte is new.
    private int NextChange(ReadOnlySpan<byte> header, int from) =>
        _traces == 1 ? from : from + header[from..].CommonPrefixLength(_previous.AsSpan(from));

    private void ReadOnce(int index, ReadOnlySpan<byte> header)
    {
        if (_readAt[index] == _traces)
            return;
        _readAt[index] = _traces;
        double value = _fields[index].Read(header, _layout.Order);
        SegYFieldRange range = _ranges[index];
        range.Minimum = double.MinNumber(range.Minimum, value);
        range.Maximum = double.MaxNumber(range.Maximum, value);
        range.Last = value;
        if (_traces == 1)
            range.First = value;
    }
}
