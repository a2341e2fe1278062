namespace SeisPS.Formats.Fid;

/// <summary>The record numbers that a line has had so far, with the row of each. An interval takes one entry.</summary>
internal sealed class NumberRanges
{
    private static readonly Comparer<Range> ByOverlap = Comparer<Range>.Create(
        (first, second) => first.Last < second.First ? -1 : first.First > second.Last ? 1 : 0);

    private readonly SortedSet<Range> _ranges = new(ByOverlap);
    private Range? _latest;

    /// <summary>False if the number is there already, and then the row is that of the earlier one.</summary>
    public bool TryAdd(int number, ref long? row)
    {
        var single = new Range(number, row);
        if (_ranges.TryGetValue(single, out Range? earlier))
        {
            row = earlier.Row;
            return false;
        }

        if (_latest is not null && _latest.Row == row && _latest.Last + 1L == number)
            _latest.Last = number;
        else
            _ranges.Add(_latest = single);
        return true;
    }

    private sealed class Range(int first, long? row)
    {
        public int First { get; } = first;

        public int Last { get; set; } = first;

        public long? Row { get; } = row;
    }
}
