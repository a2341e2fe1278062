using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// The CDPs of stacks and CDP gathers against their line, and the shot points of a stack against its positions.
/// </summary>
internal sealed class StackChecks(Holdings held, Stations stations, Bridges bridges, Reporter reporter)
{
    private const int Probes = 25;
    private const int MostCdpsOfOnePoint = 16;

    private static readonly PointUse[] Uses = [PointUse.PostPlot, PointUse.Field];
    private static readonly PointRole[] Roles =
        [PointRole.Midpoint, PointRole.Receiver, PointRole.Source, PointRole.Other];

    private readonly double _tolerance = reporter.Rules.ToleranceOf(ComparisonRules.OffLine);

    public void Run()
    {
        foreach (Held file in held[DataKind.Stack].Concat(held[DataKind.Gathers]))
        {
            foreach (PointSet set in file.Facts.Points.Where(set => set.Role == PointRole.Midpoint))
                Check(file, held.Lines[set.Line], set.Unpack().ToArray());
        }
    }

    private void Check(Held file, string? line, PointFact[] all)
    {
        PointFact[] cdps = Array.FindAll(all, cdp => cdp.HasPosition);
        bool is2DStack = file.Kind == DataKind.Stack && !file.Facts.Is3D;
        if (file is { Kind: DataKind.Stack, Facts.Is3D: true })
            held.Ledger.NotMade(line, Subject.Stack, Reasons.Is3D);
        if (cdps.Length == 0)
            return;

        PointFact[] numbered = Array.FindAll(cdps, cdp => !double.IsNaN(cdp.ShotPoint));
        bool advances = is2DStack && numbered.Length > 1 && CheckAdvance(file, numbered);
        if (CourseOf(file, line) is not { } course)
            return;

        Station anchor = course.Anchor;
        Bridge bridge = bridges.From(file, file.Facts.Frames[0], anchor);
        if (!bridge.IsSettled)
        {
            // The wrong datum may move a stack along its line as well as off it.
            double Lag(Move move) => advances && !anchor.File.Facts.TowsReceivers
                ? Math.Abs(BestOf(TiesOf(line, anchor, Moved(numbered, move)))?.Usual.Along ?? 0)
                : 0;

            bridge.Settle(move => double.Hypot(UsualDistance(cdps, course, move), Lag(move)), _tolerance);
        }

        bridge.Account(line);
        if (bridge.Move is not { } move || !CheckOnCourse(file, line, cdps, course, bridge) || !advances)
            return;

        CheckTie(file, line, anchor, Moved(numbered, move));
    }

    private static PointFact[] Moved(PointFact[] cdps, Move move) =>
        Array.ConvertAll(cdps, cdp => move(cdp.X, cdp.Y) is var (x, y) ? cdp with { X = x, Y = y } : cdp);

    private static StackTie? BestOf(List<StackTie> ties) =>
        ties.Where(tie => tie.Overlaps).MinBy(tie => (tie.OutOfStep is not null, Math.Max(0, tie.Usual.Excess)));

    private static double Distance(PointFact cdp, Course course, Move move, double tolerance) =>
        move(cdp.X, cdp.Y) is var (x, y)
            ? course.DistanceBeyond(course.Anchor.WithOwnZone(x), y, tolerance) ?? 0
            : double.PositiveInfinity;

    private static bool SharesFrame(Station first, Station second) =>
        ReferenceEquals(first.Frame, second.Frame) || new FrameChange(first.Frame, second.Frame).ChangesNothing;

    private static double UsualDistance(PointFact[] cdps, Course course, Move move) =>
        Enumerable.Range(0, Probes)
            .Select(probe => Distance(cdps[(long)probe * cdps.Length / Probes], course, move, 0))
            .Order()
            .ElementAt(Probes / 2);

    // What the stack shows by itself, without a geometry.
    private bool CheckAdvance(Held file, PointFact[] cdps)
    {
        PointFact first = cdps[0];
        PointFact last = cdps[^1];
        bool hasOnePlace = Array.TrueForAll(cdps, cdp => (cdp.X, cdp.Y) == (first.X, first.Y));
        bool hasOnePoint = cdps.Length > MostCdpsOfOnePoint
            && Array.TrueForAll(cdps, cdp => cdp.ShotPoint == first.ShotPoint);
        if (hasOnePlace || hasOnePoint)
        {
            string what = hasOnePlace
                ? Invariant($"lie at {first.X}, {first.Y}")
                : Invariant($"have shot point {first.ShotPoint}");
            reporter.Report(
                ComparisonRules.StackNotTied, file.At(first), $"CDPs {first.Number}-{last.Number} all {what}.");
            return false;
        }

        int direction = Math.Sign(last.ShotPoint - first.ShotPoint);
        foreach ((PointFact before, PointFact cdp) in cdps.Zip(cdps.Skip(1)))
        {
            if ((cdp.ShotPoint - before.ShotPoint) * direction >= 0 || cdp.Number < before.Number)
                continue;

            reporter.Report(
                ComparisonRules.StackShifted,
                file.At(cdp),
                $"the shot points turn back: CDP {cdp.Number} has {cdp.ShotPoint}, "
                + $"after {before.ShotPoint} at CDP {before.Number}.");
            break;
        }

        return true;
    }

    private Course? CourseOf(Held file, string? line)
    {
        if (file.Facts.Is3D)
            return SurveyedArea();

        if (RoutesOf(line).FirstOrDefault() is (Station[] route, var role))
        {
            return new Course(
                route[0], Array.ConvertAll(route, station => station.Point), isOpenEnded: role != PointRole.Midpoint);
        }

        if (held.Geometry.Any(geometry => geometry.Use == PointUse.PostPlot && held.LinesOf(geometry).Contains(line)))
        {
            reporter.Report(
                ArchiveRules.NotCompared,
                file.Path,
                $"the coordinates are unchecked, as P1/90 has no two positions of line {line}.");
        }

        return null;
    }

    private IEnumerable<(Station[] Route, PointRole Role)> RoutesOf(string? line) =>
        from use in Uses
        from role in Roles
        let route = stations.Route(use, role, line)
        where route.Length > 1
        select (route, role);

    private Course? SurveyedArea()
    {
        var sets = held.Geometry.SelectMany(file => file.Facts.Points, (file, set) => (File: file, Set: set)).ToList();
        Station anchor = sets.SelectMany(entry => Stations.In(entry.File, entry.Set))
            .FirstOrDefault(station => station.Point.HasPosition);
        if (anchor.File is null)
            return null;

        IEnumerable<PointSet> alike =
            sets.Where(entry => entry.File.Facts.Frames[entry.Set.Frame].System == anchor.Frame.System)
                .Select(entry => entry.Set);
        return Course.Around(anchor, alike);
    }

    private bool CheckOnCourse(Held file, string? line, PointFact[] cdps, Course course, Bridge bridge)
    {
        Station anchor = course.Anchor;
        (int count, PointFact first, double distance) = (0, default, 0);
        foreach (PointFact cdp in cdps)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            double beyond = bridge.Move is { } move ? Distance(cdp, course, move, _tolerance + bridge.Slack) : 0;
            if (beyond > 0 && count++ == 0)
                (first, distance) = (cdp, beyond);
        }

        if (count == 0)
            return true;

        string where = file.Facts.Is3D ? "the surveyed area" : $"line {line} in {anchor.File.Format.Info.Title}";
        string others = count == 1 ? "" : Invariant($"; {count} CDPs are out of place");
        reporter.Report(
            ComparisonRules.OffLine,
            file.At(first),
            $"CDP {first.Number} is at {first.X}, {first.Y}, "
            + $"which is {PointComparer.From(Math.Round(distance))} {where}{others} ({anchor.File.Name}).");
        return false;
    }

    // A stack may count its points as the sources, the receivers or the CDPs of the geometry do. The best fit counts.
    private List<StackTie> TiesOf(string? line, Station anchor, PointFact[] cdps)
    {
        List<StackTie> ties = [];
        foreach ((Station[] route, PointRole role) in RoutesOf(line)
            .Where(entry => SharesFrame(entry.Route[0], anchor)))
        {
            ties.Add(new StackTie(route, cdps, cdp => cdp.ShotPoint));
            if (role == PointRole.Midpoint)
                ties.Add(new StackTie(route, cdps, cdp => cdp.Number));
        }

        return ties;
    }

    private void CheckTie(Held file, string? line, Station anchor, PointFact[] cdps)
    {
        held.Ledger.Made(line, Subject.Stack);
        List<StackTie> ties = TiesOf(line, anchor, cdps);
        if (BestOf(ties) is { } best)
        {
            Judge(file, best);
            CheckCover(file, line, cdps);
            return;
        }

        reporter.Report(
            ComparisonRules.StackNotTied,
            file.At(cdps[0]),
            $"the shot points are {cdps.Min(cdp => cdp.ShotPoint)}-{cdps.Max(cdp => cdp.ShotPoint)}, "
            + $"but those of line {line} "
            + $"are {ties[0].First.Point.Number}-{ties[0].Last.Point.Number} in {ties[0].First.Where}.");
    }

    private void CheckCover(Held file, string? line, PointFact[] cdps)
    {
        Station[]? shots = RoutesOf(line).FirstOrDefault(entry => entry.Role == PointRole.Source).Route;
        if (shots is null)
            return;

        (double first, double last) = (shots[0].Point.Number, shots[^1].Point.Number);
        (double least, double most) = (cdps.Min(cdp => cdp.ShotPoint), cdps.Max(cdp => cdp.ShotPoint));
        double covered = Math.Min(most, last) - Math.Max(least, first);
        if (covered >= (last - first) / 2)
            return;

        reporter.Report(
            ComparisonRules.StackShort,
            file.At(cdps[^1]),
            $"the stack has shot points {least}-{most}, but line {line} has {first}-{last} in {shots[0].Where}.");
    }

    private void Judge(Held file, StackTie tie)
    {
        void ReportLag(Rule rule, StackTie.Lag lag) => reporter.Report(
            rule,
            file.At(lag.Cdp),
            $"CDP {lag.Cdp.Number} has shot point {lag.Cdp.ShotPoint}, "
            + $"but lies {Math.Abs(lag.Along):0} along the line from that point in {lag.Near.Where}.");

        // At sea the CDP of a shot point lies astern of the source.
        bool mayLag = tie.First.File.Facts.TowsReceivers;
        if (tie.OutOfStep is var (from, to))
        {
            double surveyed = to.Chainage - from.Chainage;
            reporter.Report(
                ComparisonRules.StackNotTied,
                file.At(from.Cdp),
                $"from shot point {from.Cdp.ShotPoint} to {to.Cdp.ShotPoint} the traces advance by "
                + $"{surveyed + to.Along - from.Along:0} along the line, "
                + $"but the points by {surveyed:0} in {from.Near.Where}.");
        }
        else if (tie.Usual.Excess > reporter.Rules.ToleranceOf(ComparisonRules.StackNotTied))
        {
            ReportLag(ComparisonRules.StackNotTied, tie.Usual);
        }
        else if (!mayLag
            && tie.Worst is { } worst
            && worst.Excess > reporter.Rules.ToleranceOf(ComparisonRules.StackShifted))
        {
            ReportLag(ComparisonRules.StackShifted, worst);
        }
    }
}
