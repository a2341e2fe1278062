using SeisPS.Formats.Facts;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive;

/// <summary>The records of the data against the FID files and the SPS relations, both ways.</summary>
internal sealed class RecordChecks(Holdings held, Reporter reporter)
{
    // In 3D a FID file may name the survey or a swath where the records name source lines.
    private readonly HashSet<string> _named = held.Is3D
        ? []
        : held.LinesOf([.. held.Geometry, .. held[DataKind.RecordList]]);

    /// <summary>Also pairs each record with its FID entry and its relations, which later checks use.</summary>
    public void Run()
    {
        HashSet<string?> gathered = [.. held.Cdps.Select(record => record.Line)];
        ILookup<bool, HeldRecord> fids =
            held.Fids.ToLookup(entry => entry.File.Facts.ListsCdps && gathered.Contains(entry.Line));
        HeldRecord[] ofShots = [.. fids[false]];
        HashSet<string?> withData =
            [.. CheckFids(held.Field, ofShots, held.FieldTitle), .. CheckFids(held.Shots, ofShots, "the shot gathers")];
        if (fids[true].Any())
            CheckCdpFids([.. fids[true]]);
        foreach (var line in ofShots.Where(
            entry => !withData.Contains(entry.Line) && !gathered.Contains(entry.Line) && !IsLost(entry))
            .GroupBy(entry => entry.Line))
        {
            reporter.Report(
                ArchiveRules.NotPresent,
                line.First().File.Path,
                $"the delivery has none of the {Words.Count(line.Count(), "record")} of line {line.Key}.",
                "Add the data, or give the line the same name in all files.");
        }

        Dictionary<HeldRecord, HeldRecord> listed =
            RecordMatcher.Match(held.Relations, ofShots, _named, reporter.Cancellation);
        foreach ((HeldRecord relation, HeldRecord entry) in listed)
            relation.Fid = entry;
        CheckRelations(held.Field, held.FieldTitle);
        CheckRelations(held.Shots, "the shot gathers");

        // Where the data have a shot point, each list was compared with that already.
        HashSet<HeldRecord?> compared =
        [
            .. held.Field.Concat(held.Shots)
                .Where(record => record.Fact.Point is not null)
                .Select(record => record.Fid),
        ];
        foreach ((HeldRecord relation, HeldRecord entry) in listed.Where(pair => !compared.Contains(pair.Value)))
            CheckShotPoint(entry, relation);
        CheckCopies();
        CheckLinesOfFiles();
    }

    private static bool IsLost(HeldRecord? entry) => entry?.Fact.Status == (int)FidStatus.Missing;

    private static string Is(bool isOne) => isOne ? "is" : "are";

    /// <returns>The lines of the FID files that the records belong to.</returns>
    private HashSet<string?> CheckFids(HeldRecord[] records, HeldRecord[] fids, string data)
    {
        foreach ((HeldRecord record, HeldRecord entry) in RecordMatcher.Match(
            records, fids, _named, reporter.Cancellation))
        {
            record.Fid = entry;
            CheckShotPoint(record, entry);
            if (IsLost(entry))
            {
                reporter.Report(
                    ArchiveRules.RecordStatus,
                    entry.Place,
                    $"record {entry.Fact.Number} has status 4, not recorded, but is in {record.File.Name}.");
            }
            else if (entry.IsProduction && record.Fact.Status == (int)FidStatus.Test)
            {
                reporter.Report(
                    ArchiveRules.RecordStatus,
                    entry.Place,
                    $"record {entry.Fact.Number} is listed as a production record, "
                    + $"but {record.File.Name} has it as a test.");
            }
        }
        HashSet<string?> fidLines = [.. fids.Select(entry => entry.Line)], touched = [];
        foreach (IGrouping<string?, HeldRecord> line in records.GroupBy(record => record.Line))
        {
            HeldRecord[] found = [.. line.Select(record => record.Fid).OfType<HeldRecord>()];
            touched.UnionWith(found.Select(entry => entry.Line).Append(line.Key));
            if (found.Length == 0 && !fidLines.Contains(line.Key) && (line.Key is not null || fids.Length == 0))
            {
                held.Unlisted.Add(([.. line], data));
                continue;
            }
            foreach (var (first, numbers, isOne) in RecordMatcher.Runs(line.Where(record => record.Fid is null)))
            {
                reporter.Report(
                    ArchiveRules.NotListed,
                    first.Place,
                    $"{numbers} {Is(isOne)} not in {found.FirstOrDefault()?.File.Name ?? "a FID file"}.");
            }
        }
        touched.Remove(null);
        var present = records.Select(record => record.Fid)
            .OfType<HeldRecord>()
            .Select(entry => (entry.Line, entry.Fact.Number))
            .ToHashSet();

        // Tests and bad records are field data, but are left out of gathers.
        IEnumerable<HeldRecord> absent = fids.Where(entry =>
            touched.Contains(entry.Line)
            && !present.Contains((entry.Line, entry.Fact.Number))
            && (records == held.Field ? !IsLost(entry) : entry.IsProduction));
        foreach (var (first, numbers, isOne) in RecordMatcher.Runs(absent))
        {
            reporter.Report(
                ArchiveRules.NotPresent, first.Place, $"{numbers} of line {first.Line} {Is(isOne)} not in {data}.");
        }
        return touched;
    }

    // RD 5: the FID file of gathers that are sorted by bin counts the bins.
    private void CheckCdpFids(HeldRecord[] fids)
    {
        HashSet<string?> lines = [.. fids.Select(entry => entry.Line)];
        var listed = fids.Select(entry => (entry.Line, entry.Fact.Number)).ToHashSet();
        var present = held.Cdps.Select(record => (record.Line, record.Fact.Number)).ToHashSet();
        foreach (var (first, numbers, isOne) in RecordMatcher.Runs(
            held.Cdps.Where(
                record => lines.Contains(record.Line) && !listed.Contains((record.Line, record.Fact.Number))),
            "CDP"))
        {
            reporter.Report(
                ArchiveRules.NotListed,
                first.Place,
                $"{numbers} {Is(isOne)} not in the FID file of line {first.Line}.");
        }
        foreach (var (first, numbers, isOne) in RecordMatcher.Runs(
            fids.Where(entry => !IsLost(entry) && !present.Contains((entry.Line, entry.Fact.Number))), "CDP"))
        {
            reporter.Report(
                ArchiveRules.NotPresent,
                first.Place,
                $"{numbers} of line {first.Line} {Is(isOne)} not in the CDP gathers.");
        }
    }

    private void CheckRelations(HeldRecord[] records, string data)
    {
        foreach ((HeldRecord record, HeldRecord relation) in RecordMatcher.Match(
            records, held.Relations, _named, reporter.Cancellation))
        {
            record.Relation = relation;
            CheckShotPoint(record, relation);
            if (record.Fact.Channels - relation.Fact.Channels is not (null or 0))
            {
                reporter.Report(
                    ArchiveRules.ChannelCount,
                    record.Place,
                    $"record {record.Fact.Number} has {Words.Count(record.Fact.Channels ?? 0, "seismic channel")}, "
                    + $"but {relation.Where} describes {relation.Fact.Channels}.");
            }
        }
        HashSet<string?> related =
        [
            .. held.Relations.Select(relation => relation.Line),
            .. records.Where(record => record.Relation is not null).Select(record => record.Line),
        ];
        foreach (var (first, numbers, isOne) in RecordMatcher.Runs(
            records.Where(
                record => record is { Relation: null, IsProduction: true }
                    && (related.Contains(record.Line) || related.Contains(record.Fid?.Line)))))
        {
            reporter.Report(ArchiveRules.NoRelation, first.Place, $"{numbers} {Is(isOne)} not in the SPS relations.");
        }

        HashSet<string?> touched = [.. records.Select(record => record.Relation?.Line ?? record.Line)];
        var present = records.Select(record => record.Relation)
            .OfType<HeldRecord>()
            .Select(relation => (relation.Line, relation.Fact.Number))
            .ToHashSet();
        IEnumerable<HeldRecord> absent = held.Relations.Where(relation =>
            (touched.Contains(relation.Line) || (records == held.Field && records.Length > 0))
            && !present.Contains((relation.Line, relation.Fact.Number))
            && (records == held.Field ? !IsLost(relation.Fid) : relation.IsProduction));
        foreach (var (first, numbers, isOne) in RecordMatcher.Runs(absent))
        {
            reporter.Report(
                ArchiveRules.RelationWithoutRecord,
                first.Place,
                $"{numbers} of source line {first.Line} {Is(isOne)} not in {data}.");
        }
    }

    // SEG-D holds a fraction in 1/65536, and SPS in hundredths.
    private void CheckShotPoint(HeldRecord record, HeldRecord entry)
    {
        if (record.Fact.Point - entry.Fact.Point is > 0.004 or < -0.004 && record.IsProduction)
        {
            reporter.Report(
                ArchiveRules.ShotPoint,
                record.Place,
                $"record {record.Fact.Number} has shot point {record.Fact.Point}, "
                + $"but {entry.Fact.Point} in {entry.Where}.");
        }
    }

    // Lines that have exchanged their names everywhere but in the records agree in all else.
    private void CheckLinesOfFiles()
    {
        foreach (IGrouping<Held, HeldRecord> file in held.Field.GroupBy(record => record.File))
        {
            string name = Path.GetFileName(file.Key.Name);
            bool IsNamed(string line) =>
                LineIndex.IsNamedIn(name, line) && !file.Any(record => LineName.Number(line) == record.Fact.Number);

            if (file.DistinctBy(record => record.Line).ToArray() is not [{ Line: { } own } first]
                || !_named.Contains(own))
            {
                continue;
            }
            if (_named.Where(IsNamed).ToArray() is not [var named] || Holdings.Covers([named], own))
                continue;
            reporter.Report(
                ArchiveRules.RecordOfOtherLine,
                first.Place,
                $"the file is named for line {named}, but its records are of line {own}.");
        }
    }

    private void CheckCopies()
    {
        foreach (var copies in held.Field.Where(record => record.Line is not null && record.Fact.Point is not null)
            .GroupBy(record => (record.Line, record.Fact.Number, record.Fact.Point)))
        {
            foreach (HeldRecord copy in copies.Where(record => record.File != copies.First().File))
            {
                reporter.Report(
                    ArchiveRules.DuplicateRecord,
                    copy.Place,
                    $"record {copy.Fact.Number} of line {copy.Line} is also in {copies.First().File.Name}.");
            }
        }
    }
}
