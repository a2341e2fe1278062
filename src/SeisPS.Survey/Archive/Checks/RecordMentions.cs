using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The records that reports and stacks mention, against the data and the FID files.</summary>
internal sealed class RecordMentions(Holdings held, Mismatches mismatches)
{
    public void CheckReports()
    {
        foreach (Held report in held[DataKind.Report].Where(file => file.Facts.Records.Count > 0))
        {
            if (held.LinesAbout(report) is not [var line] || !held.RecordsByGroup.Contains(line))
                continue;

            ILookup<int, HeldRecord> records = held.RecordsByGroup[line].ToLookup(record => record.Fact.Number);
            foreach (RecordFact listed in report.Facts.Records)
                CheckListed(report, listed, records[listed.Number]);
        }
    }

    public void CheckStacks(HeldRecord[] fids)
    {
        ILookup<string, HeldRecord> byFamily = fids.GroupBy(entry => entry.Line)
            .SelectMany(line => line, (line, entry) => (Family: LineIndex.FamilyOf(line.Key ?? ""), Entry: entry))
            .ToLookup(item => item.Family, item => item.Entry);
        foreach (Held stack in held[DataKind.Stack].Where(file => !file.Facts.Is3D))
        {
            if (held.LinesOf(stack).FirstOrDefault() is { } line)
                CheckStack(stack, byFamily[LineIndex.FamilyOf(line)]);
        }
    }

    private void CheckListed(Held report, RecordFact listed, IEnumerable<HeldRecord> same)
    {
        bool noneAgrees = same.All(other => other.HasOtherPointThan(listed.Point));
        if (!noneAgrees || same.FirstOrDefault() is not { } record)
            return;

        var place = Place.AtRow(report.Path, listed.Row);
        mismatches.Add(ComparisonRules.ReportDiffers, place, null, "record", () =>
            $"record {listed.Number} has shot point {listed.Point}, but {record.Fact.Point} in {record.Where}.");
    }

    private void CheckStack(Held stack, IEnumerable<HeldRecord> listed)
    {
        if (listed.FirstOrDefault()?.File is not { } fid)
            return;

        long least = listed.Min(entry => entry.Fact.Number);
        long most = listed.Max(entry => entry.Fact.LastNumber);
        foreach (RecordFact record in stack.Facts.Records.Where(each => each.Number < least || each.Number > most))
        {
            var place = Place.AtByte(stack.Path, record.ByteOffset);
            mismatches.Add(ComparisonRules.StackRecord, place, null, "record", () =>
                $"a trace names field record {record.Number}, but {fid.Name} lists records {least}-{most}.");
        }
    }
}
