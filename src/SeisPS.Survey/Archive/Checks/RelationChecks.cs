using SeisPS.Formats.Facts;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The records of the data against the relations of the geometry, both ways, and channel by channel.</summary>
internal sealed class RelationChecks(Holdings held, Reporter reporter)
{
    /// <summary>Also pairs each record with its relations, which later checks use.</summary>
    public void Run()
    {
        using var mismatches = new Mismatches(reporter);
        CheckRelations(held.Field, held.FieldTitle, mismatches);
        CheckRelations(held.Shots, RecordChecks.ShotGathers, mismatches);
        CheckListsAgainstEachOther();
        CheckGathersAgainstField();
    }

    /// <summary>What each channel of a record stands on.</summary>
    public static Dictionary<int, (double Point, ChannelRun Run)> ByChannel(List<ChannelRun> spread)
    {
        Dictionary<int, (double, ChannelRun)> stations = new(spread.Sum(run => run.Count));
        foreach (ChannelRun run in spread)
        {
            for (int index = 0; index < run.Count; index++)
                stations[run.ChannelAt(index)] = (run.PointAt(index), run);
        }

        return stations;
    }

    private void CheckRelations(HeldRecord[] records, string data, Mismatches mismatches)
    {
        foreach ((HeldRecord record, HeldRecord relation) in RecordMatcher.Match(
            held, records, held.Relations, reporter.Cancellation))
        {
            record.Relation = relation;
            held.Ledger.Made(relation.Line, Subject.Relations);
            RecordChecks.CheckShotPoint(record, relation, reporter);
            if (HaveSameCount(record, relation, "describes") && records == held.Field)
                CheckSpread(record, relation, mismatches);
        }

        CheckRelated(records);
        CheckRecorded(records, data);
    }

    private bool HaveSameCount(HeldRecord record, HeldRecord other, string verb)
    {
        if (record.Fact.Channels - other.Fact.Channels is not { } difference)
            return false;

        held.Ledger.Made(record.BestLine, Subject.Channels);
        if (difference != 0)
        {
            reporter.Report(
                ComparisonRules.ChannelCount,
                record.Place,
                $"record {record.Fact.Number} has {Words.Count(record.Fact.Channels ?? 0, "seismic channel")}, "
                + $"but {other.Where} {verb} {other.Fact.Channels}.");
        }

        return difference == 0;
    }

    private void CheckRelated(HeldRecord[] records)
    {
        Dictionary<string, Held> related = [];
        foreach (HeldRecord relation in held.Relations)
            related.TryAdd(relation.Line ?? "", relation.File);
        foreach (HeldRecord record in records)
        {
            if (record.Relation is { } relation)
                related.TryAdd(record.Line ?? "", relation.File);
        }

        Held? ListOf(HeldRecord record) =>
            related.GetValueOrDefault(record.Line ?? "")
            ?? related.GetValueOrDefault(record.Fid?.Line ?? record.Line ?? "");

        IEnumerable<HeldRecord> unrelated =
            records.Where(record => record is { Relation: null, IsProduction: true } && ListOf(record) is not null);
        foreach (var (first, numbers, are) in Intervals.Runs(unrelated))
        {
            reporter.Report(
                ComparisonRules.NoRelation,
                first.Place,
                $"{numbers} {are} not in the SPS relations ({ListOf(first)?.Name}).");
        }
    }

    private void CheckRecorded(HeldRecord[] records, string data)
    {
        bool isField = records == held.Field && records.Length > 0;
        HashSet<string?> touched = [.. records.Select(record => record.Relation?.Line ?? record.Line)];
        var present = records.Select(record => record.Relation)
            .OfType<HeldRecord>()
            .Select(relation => (relation.Line, relation.Fact.Number))
            .ToHashSet();

        // RD 5.1: a line that was recorded in another format comes as SEG-Y alone.
        HashSet<string?> asGathers = [.. held.Shots.Select(shot => shot.BestLine).Except(touched)];

        bool IsExpected(HeldRecord relation) =>
            isField
                ? relation.Fid?.IsLost != true && !asGathers.Contains(relation.Line)
                : touched.Contains(relation.Line) && relation.IsProduction;

        HeldRecord[] absent =
            Array.FindAll(
                held.Relations,
                relation => IsExpected(relation) && !present.Contains((relation.Line, relation.Fact.Number)));
        var files = new DataFiles(records, record => record.SourceLine);
        Array.ForEach(absent, held.Ledger.NoteLost);
        foreach (var (first, numbers, are) in Intervals.Runs(absent))
        {
            reporter.Report(
                ComparisonRules.RelationWithoutRecord,
                first.Place,
                $"{numbers} of source line {first.Line} {are} not in {data}{files.Of(first.Line)}.");
        }
    }

    // Where the data have a shot point, each list was compared with that already.
    private void CheckListsAgainstEachOther()
    {
        HashSet<HeldRecord?> compared =
        [
            .. held.Field.Concat(held.Shots)
                .Where(record => record.Fact.Point is not null)
                .Select(record => record.Fid),
        ];
        foreach (HeldRecord relation in held.Relations)
        {
            if (relation.Fid is { } entry && !compared.Contains(entry))
                RecordChecks.CheckShotPoint(entry, relation, reporter);
        }
    }

    // With relations, both were compared with those.
    private void CheckGathersAgainstField()
    {
        ILookup<HeldRecord?, HeldRecord> field =
            held.Field.Where(record => record is { Fid: not null, Relation: null }).ToLookup(record => record.Fid);
        foreach (HeldRecord shot in held.Shots)
        {
            if (field[shot.Fid].FirstOrDefault() is { } recorded)
                HaveSameCount(shot, recorded, "has");
        }
    }

    private void CheckSpread(HeldRecord record, HeldRecord relation, Mismatches mismatches)
    {
        if (record.Fact.Spread is not { } recorded || relation.Fact.Spread is not { } surveyed)
            return;

        // The number that a recorder has for the source's line has a finding of its own.
        bool IsSameLine(ChannelRun own, ChannelRun other) =>
            own.Line is null
            || (own.Line == record.Fact.Line && other.Line == relation.Fact.Line && record.Line == relation.Line)
            || (own.Line == record.Fact.Line && !held.Is3D && held.Lines[other.Line] == relation.Line)
            || LineIndex.AreRelated(held.Lines[own.Line], held.Lines[other.Line])
            || LineName.BareNumber(other.Line) == LineName.Number(own.Line)
            || LineIndex.IsShortFor(own.Line, other.Line);

        bool IsSameRun(ChannelRun own, ChannelRun other) =>
            own with { Line = other.Line, Index = other.Index } == other && IsSameLine(own, other);

        held.Ledger.Made(relation.Line, Subject.Spreads);
        if (recorded.Count == surveyed.Count && recorded.Zip(surveyed, IsSameRun).All(same => same))
            return;

        var stations = ByChannel(surveyed);
        foreach ((int channel, (double point, ChannelRun run)) in ByChannel(recorded))
        {
            bool isListed = stations.TryGetValue(channel, out var listed);
            if (isListed && Math.Abs(point - listed.Point) < 0.005 && IsSameLine(run, listed.Run))
                continue;

            string there = isListed ? Invariant($"{listed.Point} of line {listed.Run.Line}") : "none";
            mismatches.Add(ComparisonRules.Spread, record.Place, relation.Line, "record", () =>
                $"channel {channel} of record {record.Fact.Number} stands on receiver {point} "
                + $"of line {run.Line ?? record.Line}, but on {there} in {relation.Where}.");
            return;
        }
    }
}
