using SeisPS.Formats.Facts;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The records of the data against the FID files, both ways.</summary>
internal sealed class RecordChecks(Holdings held, Reporter reporter)
{
    public const string ShotGathers = "the shot gathers";

    /// <summary>Also pairs each record and each relation with its FID entry, which later checks use.</summary>
    public void Run()
    {
        HashSet<string?> gathered = [.. held.Cdps.Select(record => record.Line)];
        ILookup<bool, HeldRecord> fids =
            held.Fids.ToLookup(entry => entry.File.Facts.ListsCdps && gathered.Contains(entry.Line));
        HeldRecord[] ofShots = [.. fids[false]];
        HashSet<string?> withData =
            [.. CheckFids(held.Field, ofShots, held.FieldTitle), .. CheckFids(held.Shots, ofShots, ShotGathers)];
        if (fids[true].Any())
            CheckCdpFids([.. fids[true]]);
        ReportLinesWithoutData(
            ofShots.Where(entry => !withData.Contains(entry.Line) && !gathered.Contains(entry.Line)));

        foreach ((HeldRecord relation, HeldRecord entry) in RecordMatcher.Match(
            held, held.Relations, ofShots, reporter.Cancellation))
        {
            relation.Fid = entry;
        }

        using var mismatches = new Mismatches(reporter);
        CheckRecorderLines(mismatches);
        CheckTapeFiles(mismatches);
        var mentions = new RecordMentions(held, mismatches);
        mentions.CheckReports();
        mentions.CheckStacks(ofShots);
    }

    public static void CheckShotPoint(HeldRecord record, HeldRecord entry, Reporter reporter)
    {
        if (record.IsProduction && record.HasOtherPointThan(entry.Fact.Point))
        {
            reporter.Report(
                ComparisonRules.ShotPoint,
                record.Place,
                $"record {record.Fact.Number} has shot point {record.Fact.Point}, "
                + $"but {entry.Fact.Point} in {entry.Where}.");
        }
    }

    private void ReportLinesWithoutData(IEnumerable<HeldRecord> entries)
    {
        IEnumerable<HeldRecord> recorded = entries.Where(entry => !entry.IsLost);
        foreach (IGrouping<string?, HeldRecord> line in recorded.GroupBy(entry => entry.Line))
        {
            long count = line.Sum(entry => (long)entry.Fact.Count);
            NoteLost(line);
            reporter.Report(
                ComparisonRules.NotPresent,
                line.First().File.Path,
                $"the delivery has none of the {Words.Count(count, "record")} of line {line.Key}.",
                "Add the data, or give the line the same name in all files.");
        }
    }

    /// <returns>The lines of the FID files that the records belong to.</returns>
    private HashSet<string?> CheckFids(HeldRecord[] records, HeldRecord[] fids, string data)
    {
        foreach ((HeldRecord record, HeldRecord entry) in RecordMatcher.Match(
            held, records, fids, reporter.Cancellation))
        {
            record.Fid = entry;
            held.Ledger.Made(entry.Line, Subject.Records);
            CheckShotPoint(record, entry, reporter);
            CheckStatus(record, entry);
        }

        HashSet<string?> touched = CheckListed(records, fids, data);
        var present = records.Select(record => record.Fid)
            .OfType<HeldRecord>()
            .Select(entry => (entry.Line, entry.Fact.Number))
            .ToHashSet();

        // Tests and bad records are field data, but are left out of gathers.
        bool IsExpected(HeldRecord entry) => records == held.Field ? !entry.IsLost : entry.IsProduction;

        bool IsAbsent(HeldRecord entry) =>
            touched.Contains(entry.Line) && !present.Contains((entry.Line, entry.Fact.Number));

        HeldRecord[] absent = [.. fids.Where(IsAbsent).Where(IsExpected)];
        NoteLost(absent);
        var files = new DataFiles(records, record => record.BestLine);
        foreach (var (first, numbers, are) in Intervals.Runs(absent))
        {
            reporter.Report(
                ComparisonRules.NotPresent,
                first.Place,
                $"{numbers} of line {first.Line} {are} not in {data}{files.Of(first.Line)}.");
        }

        return touched;
    }

    private HashSet<string?> CheckListed(HeldRecord[] records, HeldRecord[] fids, string data)
    {
        HashSet<string?> fidLines = [.. fids.Select(entry => entry.Line)];
        HashSet<string?> touched = [];
        foreach (IGrouping<string?, HeldRecord> line in records.GroupBy(record => record.Line))
        {
            HeldRecord[] found = [.. line.Select(record => record.Fid).OfType<HeldRecord>()];
            touched.UnionWith(found.Select(entry => entry.Line).Append(line.Key));
            if (found.Length == 0 && !fidLines.Contains(line.Key) && (line.Key is not null || fids.Length == 0))
            {
                held.Unlisted.Add(([.. line], data));
                continue;
            }

            string list = found.FirstOrDefault()?.File.Name ?? "a FID file";
            foreach (var (first, numbers, are) in Intervals.Runs(line.Where(record => record.Fid is null)))
                reporter.Report(ComparisonRules.NotListed, first.Place, $"{numbers} {are} not in {list}.");
        }

        touched.Remove(null);
        return touched;
    }

    private void CheckStatus(HeldRecord record, HeldRecord entry)
    {
        if (entry.IsLost)
        {
            reporter.Report(
                ComparisonRules.RecordStatus,
                entry.Place,
                $"record {entry.Fact.Number} has status 4, not recorded, but is in {record.File.Name}.");
        }
        else if (entry.IsProduction && record.Fact.Status == (int)FidStatus.Test)
        {
            reporter.Report(
                ComparisonRules.RecordStatus,
                entry.Place,
                $"record {entry.Fact.Number} is listed as a production record, "
                + $"but {record.File.Name} has it as a test.");
        }
    }

    // RD 5: the FID file of gathers that are sorted by bin counts the bins.
    private void CheckCdpFids(HeldRecord[] fids)
    {
        HashSet<string?> lines = [.. fids.Select(entry => entry.Line)];
        var listed = fids.Select(entry => (entry.Line, entry.Fact.Number)).ToHashSet();
        var present = held.Cdps.Select(record => (record.Line, record.Fact.Number)).ToHashSet();
        foreach (string? line in lines)
            held.Ledger.Made(line, Subject.Records);

        IEnumerable<HeldRecord> unlisted = held.Cdps
            .Where(record => lines.Contains(record.Line))
            .Where(record => !listed.Contains((record.Line, record.Fact.Number)));
        foreach (var (first, numbers, are) in Intervals.Runs(unlisted, "CDP"))
        {
            reporter.Report(
                ComparisonRules.NotListed, first.Place, $"{numbers} {are} not in the FID file of line {first.Line}.");
        }

        IEnumerable<HeldRecord> absent =
            fids.Where(entry => !entry.IsLost && !present.Contains((entry.Line, entry.Fact.Number)));
        foreach (var (first, numbers, are) in Intervals.Runs(absent, "CDP"))
        {
            reporter.Report(
                ComparisonRules.NotPresent,
                first.Place,
                $"{numbers} of line {first.Line} {are} not in the CDP gathers.");
        }
    }

    private void NoteLost(IEnumerable<HeldRecord> entries)
    {
        foreach (HeldRecord entry in entries)
            held.Ledger.NoteLost(entry);
    }

    private void CheckRecorderLines(Mismatches mismatches)
    {
        foreach (HeldRecord record in held.Field.Concat(held.Shots))
        {
            if (held.Is3D || record is not { Line: { } own, Fid: { Line: { } listed } entry })
                continue;
            if (LineIndex.AreRelated(own, listed) || LineIndex.IsShortFor(own, listed))
                continue;

            mismatches.Add(ComparisonRules.PairedByNumber, record.Place, (own, listed), "record", () =>
                $"record {record.Fact.Number} is of line {own}, which no FID file has; "
                + $"by its number it is taken for that of line {listed} in {entry.Where}.");
        }
    }

    // The numbers start again at 1 on each tape. Gathers may share a file, as in the example of RD 5.
    private void CheckTapeFiles(Mismatches mismatches)
    {
        HashSet<HeldRecord?> ofField = [.. held.Field.Select(record => record.Fid)];
        Dictionary<int, HeldRecord> onTape = [];
        HeldRecord? before = null;
        foreach (HeldRecord entry in held.Fids.Where(ofField.Contains))
        {
            if (entry.Fact.TapeFile is not { } file)
                continue;

            bool startsTape = entry.File != before?.File || (file == 1 && before.Fact.TapeFile != 1);
            if (startsTape)
                onTape.Clear();
            before = entry;
            if (onTape.TryAdd(file, entry))
                continue;

            RecordFact other = onTape[file].Fact;
            mismatches.Add(ComparisonRules.TapeFile, entry.Place, null, "record", () =>
                $"record {entry.Fact.Number} is listed as file {file} of its tape, "
                + $"as is record {other.Number} in row {other.Row}.");
        }
    }
}
