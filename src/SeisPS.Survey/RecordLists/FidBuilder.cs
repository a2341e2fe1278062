using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.RecordLists;

/// <summary>What the user says of a FID file. It overrides what the records say.</summary>
internal sealed record FidOptions
{
    public string? Line { get; init; }

    public string? Media { get; init; }

    public string? Contractor { get; init; }

    public DateTime? Date { get; init; }

    public string? LineFormat { get; init; }

    public int FirstTapeFile { get; init; } = 1;

    public bool Transliterate { get; init; }
}

/// <summary>A record on its way into a FID file.</summary>
/// <param name="Tape">Tape files count from 1 again where this changes.</param>
/// <param name="File">Records of one file share a tape file; null if each is a file of its own.</param>
internal sealed record FidEntry(FidRecord Record, string? Tape = null, string? File = null);

/// <summary>Joins records from data, relations and logs into one list a line.</summary>
internal sealed class FidBuilder(FidOptions options, Reporter reporter)
{
    public const string DefaultMedia = "DISK";

    private readonly SortedDictionary<FidOrigin, List<FidEntry>> _entries = [];

    /// <summary>Takes the record over, and may change it.</summary>
    public void Add(FidOrigin origin, FidEntry entry)
    {
        if (!_entries.TryGetValue(origin, out List<FidEntry>? list))
            _entries[origin] = list = [];
        list.Add(entry);
    }

    /// <summary>The header and the single records of each line, in the order of the input.</summary>
    public List<(string Line, FidHeader Header, FidRecord[] Records)> Build(string destination)
    {
        if (_entries.Count == 0)
            throw FileRules.NoInput.At(destination, "there are no records to write.");
        List<FidEntry> list = Expanded(_entries.Values.First());
        foreach ((FidOrigin origin, List<FidEntry> entries) in _entries.Skip(1))
            Overlay(list, Expanded(entries), origin, destination);
        NumberTapeFiles(list);
        return [.. ByLine([.. list.Select(entry => entry.Record)], destination).Select(line => Finish(line.Key, [.. line], destination))];
    }

    private static bool IsLine(string? name, string? other) =>
        LineName.Same(name, other) || (name is not null && other is not null && (LineName.Number(name) ?? LineName.Number(other)) is not null && LineName.BareNumber(name) == LineName.BareNumber(other));

    // Half an interval, such as a filter leaves, would drop the records between its ends in silence.
    private List<FidEntry> Expanded(List<FidEntry> entries)
    {
        if (entries.TrueForAll(entry => entry.Record.RecordType == FidLayout.Single))
            return entries;
        var log = new FindingLog(RuleSet.Everything, reporter);
        List<FidEntry> singles = [.. FidIntervals.Expand(entries.Select(entry => entry.Record), log).Select(record => new FidEntry(record))];
        return Array.Find(log.Findings(), finding => finding.Severity == Severity.Error) is { Source: { } rule } fault
            ? throw rule.At(fault.Place, fault.Message, "Give whole intervals, or single records as Get-FidRecord -Expand makes them.")
            : singles;
    }

    private void Overlay(List<FidEntry> list, List<FidEntry> additions, FidOrigin origin, string destination)
    {
        ILookup<int, FidRecord> known = list.Select(entry => entry.Record).ToLookup(record => record.FieldRecord);
        string?[] lines = [.. additions.Select(entry => entry.Record.Line).Distinct()];
        List<FidRecord> unused = [];
        foreach (FidRecord addition in additions.Select(entry => entry.Record))
        {
            FidRecord[] same = [.. known[addition.FieldRecord]];
            if (same.Length > 1)
                same = Array.FindAll(same, record => addition.Line is null || record.Line is null || IsLine(record.Line, addition.Line));
            if (same.Length > 1)
                throw FileRules.BadArgument.At(addition.Place, $"{same.Length} records have the number {addition.FieldRecord}, so it is not known which this row describes.", "Write one line at a time.");
            // A recorder's line number is often not the line's name: another name counts only if the additions know both.
            if (same is [var record] && (addition.Line is null || IsLine(record.Line, addition.Line) || !Array.Exists(lines, line => IsLine(line, record.Line))))
            {
                Merge(record, addition, origin);
            }
            else if (addition.Status == (int)FidStatus.Missing)
            {
                int before = list.FindLastIndex(entry => entry.Record.FieldRecord < addition.FieldRecord && (addition.Line is null || IsLine(entry.Record.Line, addition.Line)));
                list.Insert(before + 1, new FidEntry(addition));
            }
            else
            {
                unused.Add(addition);
            }
        }
        if (unused is [var first, ..])
        {
            reporter.Report(FidRules.Incomplete, destination,
                $"{Words.Count(unused.Count, "record")} of the {(origin == FidOrigin.Log ? "log" : "relations")}, from number {first.FieldRecord} on, had no data and {(unused.Count == 1 ? "is" : "are")} left out.",
                "Give the files that hold them, or log them with the status missing.");
        }
    }

    private void Merge(FidRecord record, FidRecord addition, FidOrigin origin)
    {
        if (record.ShotPoint - addition.ShotPoint is not (null or 0))
            reporter.Report(FidRules.Incomplete, addition.Place, $"record {record.FieldRecord} has shot point {addition.ShotPoint} here, which is written, but {record.ShotPoint} in {record.Path}.");
        record.ShotPoint = addition.ShotPoint ?? record.ShotPoint;
        record.Line = LineName.Number(addition.Line) is not null && IsLine(record.Line, addition.Line) ? record.Line : addition.Line ?? record.Line;
        record.Status = origin == FidOrigin.Log ? addition.Status ?? record.Status : record.Status ?? addition.Status;
        record.Comment = addition.Comment ?? record.Comment;
        record.Media = addition.Media ?? record.Media;
        record.TapeFile = addition.TapeFile ?? record.TapeFile;
        record.RecorderTime = addition.RecorderTime ?? record.RecorderTime;
        record.NavigationTime = addition.NavigationTime ?? record.NavigationTime;
        record.Contractor ??= addition.Contractor;
    }

    private void NumberTapeFiles(List<FidEntry> list)
    {
        FidEntry? previous = null;
        foreach (FidEntry entry in list.Where(entry => entry.Record.Status != (int)FidStatus.Missing))
        {
            entry.Record.TapeFile ??= previous is null ? options.FirstTapeFile
                : entry.Tape != previous.Tape ? 1
                : previous.Record.TapeFile + (entry.File is not null && entry.File == previous.File ? 0 : 1);
            previous = entry;
        }
    }

    private IEnumerable<IGrouping<string, FidRecord>> ByLine(List<FidRecord> records, string destination)
    {
        // Test records name no line; they belong to the line that they were taken on.
        string? current = records.Find(record => !string.IsNullOrWhiteSpace(record.Line))?.Line ?? options.Line
            ?? throw FileRules.BadArgument.At(destination, "the records do not name their line.", "Give -Line.");
        foreach (FidRecord record in records)
            current = record.Line = (string.IsNullOrWhiteSpace(record.Line) ? current : record.Line).Trim();
        string[] lines = [.. records.Select(record => record.Line ?? "").Distinct()];
        if (options.Line is not { } wanted)
        {
            var fullest = lines.ToDictionary(line => line, line => LineName.Number(line) is null ? line : lines.Where(other => IsLine(line, other)).MaxBy(other => other.Length) ?? line);
            return records.GroupBy(record => fullest[record.Line ?? ""]);
        }
        string[] others = Array.FindAll(lines, line => !IsLine(line, wanted));
        if (others.Length > 0 && others.Length < lines.Length)
        {
            int count = records.RemoveAll(record => others.Contains(record.Line));
            reporter.Report(FidRules.Incomplete, destination, $"{Words.Count(count, "record")} of other lines, such as {others[0]}, {(count == 1 ? "is" : "are")} left out.", "Leave out -Line and give a folder to write a file for each line.");
        }
        else if (others.Length > 1)
        {
            reporter.Report(FidRules.Incomplete, destination, $"the records name {others.Length} lines, such as {others[0]} and {others[1]}; all are written as {wanted}.");
        }
        return records.GroupBy(_ => wanted);
    }

    private (string, FidHeader, FidRecord[]) Finish(string line, FidRecord[] records, string destination)
    {
        string? Spell(string? text) => (options.Transliterate ? Transliteration.ToLatin(text) : text)?.Trim() is { Length: > 0 } spelt ? spelt : null;

        line = Spell(LookAlikes.ToLatin(line)) ?? throw FileRules.BadArgument.At(destination, "the name of the line is blank.");
        foreach (FidRecord record in records)
            (record.Line, record.Media, record.Comment) = (line, Spell(options.Media ?? record.Media) ?? DefaultMedia, Spell(record.Comment));
        var header = FidHeader.For(line, Spell(options.Contractor ?? records.Select(record => record.Contractor).FirstOrDefault(name => name is not null)), options.Date ?? records.Min(record => record.Date), options.LineFormat);
        if (header.Contractor is null)
            reporter.Report(FidRules.Incomplete, destination, $"the header of line {line} names no contractor.", "Give -Contractor.");
        if (header.DateText is null)
            reporter.Report(FidRules.Incomplete, destination, $"the header of line {line} has no date.", "Give -Date.");
        if (Array.FindAll(records, record => record is { IsProduction: true, ShotPoint: null }) is [var first, ..] unplaced)
            reporter.Report(FidRules.Incomplete, destination, $"line {line} has {Words.Count(unplaced.Length, "production record")} without a shot point, from record {first.FieldRecord} on.", "Add the SPS relation file or the observer's log.");
        if (records.GroupBy(record => record.FieldRecord).FirstOrDefault(group => group.Count() > 1) is { } twice)
            reporter.Report(FidRules.Incomplete, destination, $"record {twice.Key} occurs {twice.Count()} times on line {line}, which a FID file cannot tell apart.", "Leave out the copies, or renumber the records.");
        return (line, header, records);
    }
}
