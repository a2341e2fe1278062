
namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// Pairs records with the entries of a list, FID files or SPS relations. Record numbers start again on many lines,
/// and the line number in a field record is often not the line's name, so neither settles it alone.
/// </summary>
internal sealed class RecordMatcher
{
    private readonly Dictionary<string, string> _families = [];
    private readonly ILookup<(string? Family, int Number), HeldRecord> _byFamily;
    private readonly ILookup<int, HeldRecord> _byNumber;
    private readonly HashSet<string?> _known;
    private readonly HashSet<string?> _recorded;
    private readonly HashSet<HeldRecord> _taken = [];
    private readonly Dictionary<Held, HashSet<string>> _linesInPath = [];
    private readonly Holdings _held;

    private RecordMatcher(Holdings held, IReadOnlyList<HeldRecord> records, IReadOnlyList<HeldRecord> list)
    {
        _held = held;
        _byFamily = list.ToLookup(entry => (FamilyOf(entry.Line), entry.Fact.Number));
        _byNumber = list.ToLookup(entry => entry.Fact.Number);
        _recorded = [.. records.Select(record => record.Line)];

        // In 3D a FID file may name the survey or a swath where the records name source lines.
        IEnumerable<Held> texts = held.Is3D ? [] : [.. held.Geometry, .. held[DataKind.RecordList]];
        _known = [.. list.Select(entry => entry.Line), .. held.LinesOf(texts)];
    }

    /// <summary>A record of a line that a text file names is never paired with another line.</summary>
    public static Dictionary<HeldRecord, HeldRecord> Match(
        Holdings held,
        IReadOnlyList<HeldRecord> records,
        IReadOnlyList<HeldRecord> list,
        CancellationToken cancellation)
    {
        Dictionary<HeldRecord, HeldRecord> pairs = [];
        if (records.Count == 0 || list.Count == 0)
            return pairs;

        // Records of unknown lines, and then those without a line, choose from what the others left.
        var matcher = new RecordMatcher(held, records, list);
        foreach (HeldRecord record in records.OrderBy(
            record => (record.Line is null, !matcher._known.Contains(record.Line))))
        {
            cancellation.ThrowIfCancellationRequested();
            if (matcher.Take(record) is { } entry)
                pairs[record] = entry;
        }

        return pairs;
    }

    private HeldRecord? Take(HeldRecord record)
    {
        HeldRecord[] candidates = CandidatesFor(record);
        HeldRecord? best = candidates is [var only] ? only : candidates.MaxBy(entry => Likeness(record, entry));
        if (best is not null)
            _taken.Add(best);
        return best;
    }

    private HeldRecord[] CandidatesFor(HeldRecord record)
    {
        int number = record.Fact.Number;
        if (record.Line is not { } line)
            return [.. _byNumber[number]];

        HeldRecord[] own =
            [.. _byFamily[(FamilyOf(line), number)].Where(entry => LineIndex.AreRelated(entry.Line, line))];
        if (own.Length > 0)
            return own;

        // The operator may have typed another number for a whole line, or for a few of its records.
        bool IsFree(HeldRecord entry) =>
            !_recorded.Contains(entry.Line) || (!_taken.Contains(entry) && entry.Fact.Point == record.Fact.Point);

        bool isUnknownLine = !_known.Contains(line);
        return [.. _byNumber[number].Where(entry => entry.Line is null || (isUnknownLine && IsFree(entry)))];
    }

    // The surest evidence first.
    private (bool, bool, bool, bool, bool) Likeness(HeldRecord record, HeldRecord entry) =>
    (
        record.Fid is not null && entry.Line == record.Fid.Line,
        entry.Fact.Point == record.Fact.Point,
        entry.Line is not null && LinesInPathOf(record.File).Contains(entry.Line),
        entry.Line == record.Line || LineIndex.IsShortFor(record.Line, entry.Line),
        !_taken.Contains(entry));

    private HashSet<string> LinesInPathOf(Held file)
    {
        if (!_linesInPath.TryGetValue(file, out HashSet<string>? lines))
            _linesInPath[file] = lines = [.. _held.Lines.NamedIn(file.Name)];
        return lines;
    }

    private string? FamilyOf(string? line)
    {
        if (line is null)
            return null;
        if (!_families.TryGetValue(line, out string? family))
            _families[line] = family = LineIndex.FamilyOf(line);
        return family;
    }
}
