using System.Collections.Specialized;
using System.Text;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Seg2;

/// <summary>The strings of a file or of a trace: each a keyword and a value, in the file's order.</summary>
internal sealed class Seg2Strings
{
    /// <summary>Each string starts with its length, which counts these bytes too.</summary>
    private const int LengthBytes = 2;

    private static readonly char[] Blanks = [' ', '\t', '\r', '\n', '\f', '\0'];

    private readonly List<Entry> _entries = [];
    private readonly Seg2Doubts _doubts;

    /// <param name="end">Where the list ends, unless a length of 0 ends it before.</param>
    public Seg2Strings(Seg2Layout layout, long start, long end, Seg2Doubts doubts)
    {
        _doubts = doubts;
        long offset = start;
        while (offset + LengthBytes <= end)
        {
            int length = (int)BinaryField.Load(layout.Input.Peek(offset, LengthBytes), layout.Order);
            if (length < LengthBytes)
                break;
            if (offset + length > end)
            {
                doubts.BrokenList(offset, length, end);
                break;
            }
            Add(layout.Input.Peek(offset + LengthBytes, length - LengthBytes), layout.Terminator, offset);
            offset += length;
        }
    }

    /// <summary>The keyword's value; null if it is missing or empty.</summary>
    public string? this[string keyword] => Find(keyword)?.Value;

    /// <summary>Whether the keyword stands here, even without a value.</summary>
    public bool Has(string keyword) => _entries.Exists(entry => entry.Is(keyword));

    /// <summary>The numbers that the value starts with: 24 for "24 DB". A value without one is reported.</summary>
    public double[] Numbers(string keyword)
    {
        var numbers = new List<double>();
        foreach (string word in this[keyword]?.Split(Blanks, StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            if (!TextNumber.TryParseTyped(word.TrimEnd(','), out double number))
                break;
            numbers.Add(number);
        }
        if (numbers.Count == 0)
            Reject(keyword, "a number");
        return [.. numbers];
    }

    /// <param name="index">Counts from 0.</param>
    public double? Number(string keyword, int index = 0)
    {
        double[] numbers = Numbers(keyword);
        return index < numbers.Length ? numbers[index] : null;
    }

    public int? WholeNumber(string keyword)
    {
        if (Number(keyword) is not { } number)
            return null;
        if (number == (int)number)
            return (int)number;
        Reject(keyword, "a whole number");
        return null;
    }

    /// <summary>A number in another unit. In binary floats, 0.000125 s would fall short of 125 microseconds.</summary>
    public double? Scaled(string keyword, decimal factor, int index = 0)
    {
        if (Number(keyword, index) is not { } number)
            return null;
        if (Math.Abs(number) < 1e15)
            return (double)((decimal)number * factor);
        Reject(keyword, "of a possible size");
        return null;
    }

    /// <summary>Reports that the keyword's value, if it has one, was passed over.</summary>
    /// <param name="expected">Completes "which is not".</param>
    public void Reject(string keyword, string expected)
    {
        if (Find(keyword) is { } entry)
            _doubts.BadValue(entry.Offset, keyword, entry.Value, expected);
    }

    public long? OffsetOf(string keyword) => Find(keyword)?.Offset;

    /// <summary>The values of a keyword that stands twice are joined as lines.</summary>
    public OrderedDictionary ToTable()
    {
        var table = new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (Entry entry in _entries)
            table[entry.Keyword] = table[entry.Keyword] is string earlier ? $"{earlier}\n{entry.Value}" : entry.Value;
        return table;
    }

    private Entry? Find(string keyword)
    {
        foreach (Entry entry in _entries)
        {
            if (entry.Value.Length > 0 && entry.Is(keyword))
                return entry;
        }
        return null;
    }

    private void Add(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> terminator, long offset)
    {
        // What follows a NUL is left from an older value, or is padding.
        int nul = bytes.IndexOf((byte)0);
        if (nul >= 0)
            bytes = bytes[..nul];
        if (bytes.EndsWith(terminator))
            bytes = bytes[..^terminator.Length];
        Encoding encoding = Ascii.IsValid(bytes) ? Encoding.ASCII : EncodingDetector.Extended(bytes).Encoding;
        string[] parts = encoding.GetString(bytes).Trim(Blanks).Split(Blanks, 2);
        if (parts[0].Length > 0)
            _entries.Add(new Entry(parts[0], parts.Length > 1 ? parts[1].Trim(Blanks) : "", offset));
    }

    private sealed record Entry(string Keyword, string Value, long Offset)
    {
        public bool Is(string keyword) => Keyword.Equals(keyword, StringComparison.OrdinalIgnoreCase);
    }
}
