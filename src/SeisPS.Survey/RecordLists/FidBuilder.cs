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
        return
        [
            .. ByLine([.. list.Select(entry => entry.Record)], destination)
                .Select(line => Finish(line.Key, [.. line], destination)),
        ];
    }

    // 599822 is also RU-599822, but KZ-599822 is not.
    private static bool IsLine(string? name, string? other)
    {
        if (name is null || other is null)
            return false;
        bool hasBareNumber = (LineName.Number(name) ?? LineName.Number(other)) is not null;
        return LineName.Same(name, other) || (hasBareNumber && LineName.BareNumber(name) == LineName.BareNumber(other));
    }

    private static bool MayBeOfLine(FidRecord record, string? line) => line is null || IsLine(record.Line, line);

    private static string FullestName(string line, string[] lines)
    {
        if (LineName.Number(line) is null)
            return line;
        return lines.Where(other => IsLine(line, other)).MaxBy(other => other.Length) ?? line;
    }

    private static FidRecord? Match(FidRecord addition, FidRecord[] same, string?[] linesOfAdditions)
    {
        if (same.Length > 1)
            same = Array.FindAll(same, record => record.Line is null || MayBeOfLine(record, addition.Line));
        if (same.Length > 1)
        {
            throw FileRules.BadArgument.At(
                addition.Place,
                $"{same.Length} records have the number {addition.FieldRecord}, "
                + $"so it is not known which this row describes.",
                "Write one line at a time.");
        }
        if (same is not [var match])
            return null;

        // A recorder's line number is often not the line's name: another name counts only if the additions know both.
        bool isOfOtherLine = !MayBeOfLine(match, addition.Line)
            && Array.Exists(linesOfAdditions, line => IsLine(line, match.Line));
        return isOfOtherLine ? null : match;
    }

    private static void InsertMissing(List<FidEntry> list, FidRecord missing)
    {
        int before = list.FindLastIndex(
            entry => entry.Record.FieldRecord < missing.FieldRecord && MayBeOfLine(entry.Record, missing.Line));
        list.Insert(before + 1, new FidEntry(missing));
    }

    // Half an interval, such as a filter leaves, would drop the records between its ends in silence.
    private List<FidEntry> Expanded(List<FidEntry> entries)
    {
        if (entries.TrueForAll(entry => entry.Record.RecordType == FidLayout.Single))
            return entries;
        var log = new FindingLog(RuleSet.Everything, reporter);
        List<FidEntry> singles =
            [.. FidIntervals.Expand(entries.Select(entry => entry.Record), log).Select(record => new FidEntry(record))];
        return Array.Find(log.Findings(), finding => finding.Severity == Severity.Error) is { Source: { } rule } fault
            ? throw rule.At(
                fault.Place,
                fault.Message,
                "Give whole intervals, or single records as Get-FidRecord -Expand makes them.")
            : singles;
    }

    private void Overlay(List<FidEntry> list, List<FidEntry> additions, FidOrigin origin, string destination)
    {
        ILookup<int, FidRecord> known = list.Select(entry => entry.Record).ToLookup(record => record.FieldRecord);
        string?[] lines = [.. additions.Select(entry => entry.Record.Line).Distinct()];
        List<FidRecord> unused = [];
        foreach (FidRecord addition in additions.Select(entry => entry.Record))
        {
            if (Match(addition, [.. known[addition.FieldRecord]], lines) is { } record)
                Merge(record, addition, origin);
            else if (addition.Status == (int)FidStatus.Missing)
                InsertMissing(list, addition);
            else
                unused.Add(addition);
        }
        if (unused.Count == 0)
            return;
        string source = origin == FidOrigin.Log ? "log" : "relations";
        string verb = unused.Count == 1 ? "is" : "are";
        reporter.Report(
            FidRules.Incomplete,
            destination,
            $"{Words.Count(unused.Count, "record")} of the {source}, from number {unused[0].FieldRecord} on, "
            + $"had no data and {verb} left out.",
            "Give the files that hold them, or log them with the status missing.");
    }

    private void Merge(FidRecord record, FidRecord addition, FidOrigin origin)
    {
        if (record.ShotPoint - addition.ShotPoint is not (null or 0))
        {
            reporter.Report(
                FidRules.Incomplete,
                addition.Place,
                $"record {record.FieldRecord} has shot point {addition.ShotPoint} here, which is written, "
                + $"but {record.ShotPoint} in {record.Path}.");
        }
        record.ShotPoint = addition.ShotPoint ?? record.ShotPoint;
        bool isBareNumberOfLine = LineName.Number(addition.Line) is not null && IsLine(record.Line, addition.Line);
        if (addition.Line is not null && !isBareNumberOfLine)
            record.Line = addition.Line;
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
            entry.Record.TapeFile ??= TapeFileOf(entry, previous);
            previous = entry;
        }
    }

    private int? TapeFileOf(FidEntry entry, FidEntry? previous)
    {
        if (previous is null)
            return options.FirstTapeFile;
        if (entry.Tape != previous.Tape)
            return 1;
        bool sharesFile = entry.File is not null && entry.File == previous.File;
        return previous.Record.TapeFile + (sharesFile ? 0 : 1);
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
            var fullest = lines.ToDictionary(line => line, line => FullestName(line, lines));
            return records.GroupBy(record => fullest[record.Line ?? ""]);
        }
        string[] others = Array.FindAll(lines, line => !IsLine(line, wanted));
        if (others.Length > 0 && others.Length < lines.Length)
        {
            int count = records.RemoveAll(record => others.Contains(record.Line));
            reporter.Report(
                FidRules.Incomplete,
                destination,
                $"{Words.Count(count, "record")} of other lines, such as {others[0]}, "
                + $"{(count == 1 ? "is" : "are")} left out.",
                "Leave out -Line and give a folder to write a file for each line.");
        }
        else if (others.Length > 1)
        {
            reporter.Report(
                FidRules.Incomplete,
                destination,
                $"the records name {others.Length} lines, such as {others[0]} and {others[1]}; "
                + $"all are written as {wanted}.");
        }
        return records.GroupBy(_ => wanted);
    }

    private (string, FidHeader, FidRecord[]) Finish(string line, FidRecord[] records, string destination)
    {
        line = Spell(LookAlikes.ToLatin(line))
            ?? throw FileRules.BadArgument.At(destination, "the name of the line is blank.");
        foreach (FidRecord record in records)
        {
            record.Line = line;
            record.Media = Spell(options.Media ?? record.Media) ?? DefaultMedia;
            record.Comment = Spell(record.Comment);
        }
        string? contractor = options.Contractor
            ?? Array.Find(records, record => record.Contractor is not null)?.Contractor;
        DateTime? date = options.Date ?? records.Min(record => record.Date);
        var header = FidHeader.For(line, Spell(contractor), date, options.LineFormat);
        ReportGaps(line, header, records, destination);
        return (line, header, records);
    }

    private string? Spell(string? text)
    {
        string? spelt = options.Transliterate ? Transliteration.ToLatin(text) : text;
        return string.IsNullOrWhiteSpace(spelt) ? null : spelt.Trim();
    }

    private void ReportGaps(string line, FidHeader header, FidRecord[] records, string destination)
    {
        if (header.Contractor is null)
        {
            reporter.Report(
                FidRules.Incomplete,
                destination,
                $"the header of line {line} names no contractor.",
                "Give -Contractor.");
        }
        if (header.DateText is null)
            reporter.Report(FidRules.Incomplete, destination, $"the header of line {line} has no date.", "Give -Date.");
        FidRecord[] unplaced = Array.FindAll(records, record => record is { IsProduction: true, ShotPoint: null });
        if (unplaced.Length > 0)
        {
            reporter.Report(
                FidRules.Incomplete,
                destination,
                $"line {line} has {Words.Count(unplaced.Length, "production record")} without a shot point, "
                + $"from record {unplaced[0].FieldRecord} on.",
                "Add the SPS relation file or the observer's log.");
        }
        if (records.GroupBy(record => record.FieldRecord).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            reporter.Report(
                FidRules.Incomplete,
                destination,
                $"record {twice.Key} occurs {twice.Count()} times on line {line}, which a FID file cannot tell apart.",
                "Leave out the copies, or renumber the records.");
        }
    }
}
