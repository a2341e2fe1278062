using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>The sources and receivers of field records and shot gathers against the geometry.</summary>
internal sealed class ShotPositionChecks(Holdings held, Stations stations, Bridges bridges, Reporter reporter)
{
    private static readonly Frame Unstated = new(new Spot("the header"), new Spot("the header"));

    private readonly PointComparer _comparer = new(held, bridges, reporter);
    private readonly double _tolerance = reporter.Rules.ToleranceOf(ComparisonRules.Position);

    // A spread rolls, so that most of a record's receivers were compared for the record before.
    private readonly HashSet<(int Place, string? Line, double Point, int Index)> _sound = [];
    private Held? _file;

    public void Run()
    {
        using var mismatches = new Mismatches(reporter);
        foreach (HeldRecord shot in held.Field.Concat(held.Shots).Where(record => record.IsProduction))
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            CheckSurveyed(shot, mismatches);
            CheckSource(shot, mismatches);
            if (shot.File.Kind == DataKind.Gathers)
                CheckReceivers(shot, mismatches);
        }

        foreach (Held file in held.Survey.Where(file => file.Facts.HasMoreThanKept && held.Geometry.Length > 0))
        {
            held.Ledger.NotMade(held.LinesOf(file).FirstOrDefault(), Subject.Positions, Reasons.TooMany, file.Name);
            reporter.Report(
                ArchiveRules.NotCompared,
                file.Path,
                $"not all coordinates are compared with the geometry, "
                + $"as only the first {FileFacts.MaxKept} places of a file are kept.");
        }
    }

    private static Frame FrameOf(HeldRecord shot) => shot.File.Facts.Frames is [var first, ..] ? first : Unstated;

    private ILookup<double, Station> SourcesOf(HeldRecord shot) =>
        stations.Of(PointUse.Field, PointRole.Source, shot.SourceLine) is { Count: > 0 } field
            ? field
            : stations.Of(PointUse.PostPlot, PointRole.Source, shot.BestLine);

    // A relation's shot is looked for by the check of its set.
    private void CheckSurveyed(HeldRecord shot, Mismatches mismatches)
    {
        if (shot is not { Relation: null, SourcePoint: not 0 and { } point }
            || SourcesOf(shot) is not { Count: > 0 } sources)
        {
            return;
        }

        held.Ledger.Made(shot.BestLine, Subject.Shots);
        if (sources.Contains(point))
            return;

        // A post-plot may keep only every tenth shot, between which the others lie.
        bool liesBetween = sources.Any(same => same.Key < point) && sources.Any(same => same.Key > point);
        Rule rule = liesBetween ? ComparisonRules.PointMissing : ComparisonRules.ShotsDiffer;
        mismatches.Add(rule, shot.Place, shot.BestLine, "record", () =>
            $"shot point {point} of record {shot.Fact.Number} is not among those of line {shot.BestLine} "
            + $"in {sources.First().First().File.Name}.");
    }

    private void CheckSource(HeldRecord shot, Mismatches mismatches)
    {
        if (shot is not { Fact: { X: { } x, Y: { } y }, SourcePoint: { } point })
            return;

        ILookup<double, Station> sources = SourcesOf(shot);
        var stated = new Station(
            shot.File,
            FrameOf(shot),
            new PointFact(point, x, y, 0) { Height = (float)(shot.Fact.Height ?? double.NaN) });
        int? index = sources[point].Any(source => source.File.Use == PointUse.Field) ? shot.Relation?.Fact.Index : null;
        if (_comparer.Nearest(stated, sources[point], index, _tolerance, shot.BestLine) is not { } match)
            return;

        Words Cause() =>
            $"the source of record {shot.Fact.Number} is at {x}, {y}, "
            + $"which is {PointComparer.From(match.Distance)} point {point} in {match.Station.Where}.";

        if (match.IsOutOfPlace && shot.File.Kind == DataKind.FieldData)
            mismatches.Add(ComparisonRules.RecordedPosition, shot.Place, null, "record", Cause);
        else if (match.IsOutOfPlace)
            reporter.Report(ComparisonRules.Position, shot.Place, Cause());
        if (match.HasOtherHeight)
            NoteHeight(mismatches, shot, "the source", stated, match);
    }

    private void CheckReceivers(HeldRecord shot, Mismatches mismatches)
    {
        if (shot is not { Fact.Spread: { } recorded, Relation: { Fact.Spread: { } surveyed } relation }
            || shot.File.Facts.Points.Find(set => set.Role == PointRole.Receiver) is not { } places)
        {
            return;
        }

        if (shot.File != _file)
            _sound.Clear();
        _file = shot.File;
        held.Ledger.Made(relation.Line, Subject.Spreads);

        var listed = RelationChecks.ByChannel(surveyed);
        (int count, string first) = (0, "");
        foreach ((int channel, double place) in recorded.SelectMany(run => run.Stations()))
        {
            if (!listed.TryGetValue(channel, out var receiver))
            {
                NoteUnlisted(mismatches, shot, relation, channel);
                continue;
            }

            var key = ((int)place, receiver.Run.Line, receiver.Point, receiver.Run.Index);
            if (_sound.Contains(key))
                continue;

            var stated = new Station(shot.File, FrameOf(shot), places.Unpack()[(int)place]);
            IEnumerable<Station> same = ReceiversOf(relation, receiver.Run)[receiver.Point];
            PointMatch? match = _comparer.Nearest(stated, same, receiver.Run.Index, _tolerance, shot.BestLine);
            if (match is { HasOtherHeight: true, IsOutOfPlace: false } lower)
                NoteHeight(mismatches, shot, Invariant($"channel {channel}"), stated, lower);
            if (match is not { IsOutOfPlace: true } miss)
            {
                _sound.Add(key);
            }
            else if (count++ == 0)
            {
                string at = Invariant($"{stated.Point.X}, {stated.Point.Y}");
                string away = Invariant($"{PointComparer.From(miss.Distance)} receiver {receiver.Point}");
                string name = Invariant($"channel {channel} of record {shot.Fact.Number}");
                first = $"{name} is at {at}, which is {away} in {miss.Station.Where}";
            }
        }

        string others = count > 1 ? Invariant($"; {count} of its channels are out of place") : "";
        if (count > 0)
            reporter.Report(ComparisonRules.Position, shot.Place, $"{first}{others}.");
    }

    private ILookup<double, Station> ReceiversOf(HeldRecord relation, ChannelRun run) =>
        stations.Of(relation.File.Use ?? PointUse.Field, PointRole.Receiver, held.Lines[run.Line]);

    // A count that differs has its own finding.
    private static void NoteUnlisted(Mismatches mismatches, HeldRecord shot, HeldRecord relation, int channel)
    {
        if (shot.Fact.Channels != relation.Fact.Channels)
            return;

        mismatches.Add(ComparisonRules.Spread, shot.Place, relation.Line, "trace", () =>
            $"channel {channel} of record {shot.Fact.Number} has no receiver in {relation.Where}.");
    }

    private static void NoteHeight(
        Mismatches mismatches, HeldRecord shot, string what, Station stated, PointMatch match) =>
        mismatches.Add(ComparisonRules.Height, shot.Place, shot.BestLine, "point", () =>
            $"{what} of record {shot.Fact.Number} has the elevation {stated.Point.Height}, "
            + $"but {match.Station.Point.Height} in {match.Station.Where}.");
}
