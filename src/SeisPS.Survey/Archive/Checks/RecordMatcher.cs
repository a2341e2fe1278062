namespace SeisPS.Survey.Archive;

/// <summary>
/// Pairs records with the entries of a list, FID files or SPS relations. Record numbers start again on many lines,
/// and the line number in a field record is often not the line's name, so neither settles it alone.
/// </summary>
internal static class RecordMatcher
{
    /// <param name="named">The lines that text files name. A record of one of them is never paired with another line.</param>
    public static Dictionary<HeldRecord, HeldRecord> Match(IReadOnlyList<HeldRecord> records, IReadOnlyList<HeldRecord> list, HashSet<string> named, CancellationToken cancellation)
    {
        var own = list.ToLookup(entry => (entry.Line, entry.Fact.Number));
        ILookup<int, HeldRecord> any = list.ToLookup(entry => entry.Fact.Number);
        HashSet<string?> listed = [.. list.Select(entry => entry.Line)], recorded = [.. records.Select(record => record.Line)];
        Dictionary<HeldRecord, HeldRecord> pairs = [];
        HashSet<HeldRecord> taken = [];

        // Records without a line choose last, from what the others left.
        foreach (HeldRecord record in records.OrderBy(record => record.Line is null))
        {
            cancellation.ThrowIfCancellationRequested();
            IEnumerable<HeldRecord> candidates = record.Line is not { } line ? any[record.Fact.Number]
                : own.Contains((line, record.Fact.Number)) ? own[(line, record.Fact.Number)]
                : any[record.Fact.Number].Where(entry => entry.Line is null || LineIndex.IsPartOf(entry.Line, line) || LineIndex.IsPartOf(line, entry.Line)
                    || !(listed.Contains(line) || named.Contains(line) || recorded.Contains(entry.Line)));
            if (candidates.MaxBy(entry => Likeness(record, entry)) is { } best)
                taken.Add(pairs[record] = best);
        }
        return pairs;

        int Likeness(HeldRecord record, HeldRecord entry) =>
            (entry.Line is not null && entry.Line != record.Line && LineIndex.IsNamedIn(record.File.Name, entry.Line) ? 4 : 0)
            + (entry.Fact.Point == record.Fact.Point ? 2 : 0)
            + (taken.Contains(entry) ? 0 : 1);
    }

    /// <summary>Consecutive records of a line as one: the first of them, and "record 5" or "records 5-9".</summary>
    public static IEnumerable<(HeldRecord First, string Numbers, bool IsOne)> Runs(IEnumerable<HeldRecord> records, string noun = "record")
    {
        foreach (IGrouping<string?, HeldRecord> line in records.GroupBy(record => record.Line))
        {
            HeldRecord[] sorted = [.. line.OrderBy(record => record.Fact.Number)];
            for (int first = 0, last = 0; first < sorted.Length; first = ++last)
            {
                while (last + 1 < sorted.Length && (long)sorted[last + 1].Fact.Number - sorted[last].Fact.Number <= 1)
                    last++;
                (int from, int to) = (sorted[first].Fact.Number, sorted[last].Fact.Number);
                yield return (sorted[first], from == to ? Invariant($"{noun} {from}") : Invariant($"{noun}s {from}-{to}"), from == to);
            }
        }
    }
}
