using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Archive;

/// <summary>The coordinates of SEG-Y against SPS and P1/90, and those two against each other.</summary>
internal sealed class PositionChecks(Holdings held, Reporter reporter)
{
    private readonly ILookup<(PointUse? Use, PointRole Role, string? Line), (Held File, PointSet Set)> _sets = held.Geometry
        .SelectMany(file => file.Facts.Points, (file, set) => (File: file, Set: set))
        .ToLookup(entry => (entry.File.Use, entry.Set.Role, held.Lines[entry.Set.Line]));

    private readonly Dictionary<(PointUse, PointRole, string?), ILookup<double, (Held File, PointFact Point)>> _points = [];

    public void Run()
    {
        foreach (HeldRecord shot in held.Shots)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            CheckSource(shot);
            CheckReceivers(shot);
        }
        foreach (Held file in held[DataKind.Stack].Concat(held[DataKind.Gathers]))
        {
            if (file.Facts.PositionsLeftOut is { } reason && held.Geometry.Length > 0)
                reporter.Report(ArchiveRules.NotCompared, file.Path, $"not all coordinates are compared with the geometry, as {reason}.");
            foreach (PointSet midpoints in file.Facts.Points.Where(set => set.Role == PointRole.Midpoint))
                CheckMidpoints(file, midpoints);
        }
        CompareGeometries();
    }

    // SPS and P1/90 have no room for the zone number before a Gauss-Krueger easting of zone 10 or more.
    private static double WithoutZone(double easting, double like) =>
        easting >= 1e6 == like >= 1e6 || Math.Abs(easting) > 61e6 ? easting : easting - (Math.Round((easting - like) / 1e6) * 1e6);

    private static double Distance(double x, double y, PointFact point) => double.Hypot(WithoutZone(x, point.X) - point.X, y - point.Y);

    private ILookup<double, (Held File, PointFact Point)> Points(PointUse use, PointRole role, string? line)
    {
        if (!_points.TryGetValue((use, role, line), out var points))
        {
            _points[(use, role, line)] = points = _sets[(use, role, line)]
                .SelectMany(entry => entry.Set.Unpack().ToArray().Where(point => point.HasPosition), (entry, point) => (entry.File, Point: point))
                .ToLookup(entry => entry.Point.Number);
        }
        return points;
    }

    /// <summary>The surveyed point and its distance, if that is beyond the tolerance. Of several with the number, the nearest counts.</summary>
    private (string Where, double Distance)? Miss(IEnumerable<(Held File, PointFact Point)> surveyed, int? index, double x, double y, Rule rule)
    {
        (Held? file, PointFact nearest, double least) = (null, default, double.PositiveInfinity);
        foreach ((Held candidate, PointFact point) in surveyed)
        {
            if ((index is null || index == point.Index) && Distance(x, y, point) is var distance && distance < least)
                (file, nearest, least) = (candidate, point, distance);
        }
        return file is not null && least > reporter.Rules.ToleranceOf(rule) ? (new Place(file.Name, nearest.At).ToString(), least) : null;
    }

    private void CheckSource(HeldRecord shot)
    {
        if (shot.Fact is not { X: { } x, Y: { } y } || (shot.Relation?.Fact.Point ?? shot.Fid?.Fact.Point ?? shot.Fact.Point) is not { } point)
            return;
        var stations = Points(PointUse.Field, PointRole.Source, shot.Relation?.Line ?? shot.BestLine);
        var miss = stations.Contains(point)
            ? Miss(stations[point], shot.Relation?.Fact.Index, x, y, ArchiveRules.Position)
            : Miss(Points(PointUse.PostPlot, PointRole.Source, shot.BestLine)[point], null, x, y, ArchiveRules.Position);
        if (miss is var (where, distance))
            reporter.Report(ArchiveRules.Position, shot.Place, $"the source of record {shot.Fact.Number} is at {x}, {y}, which is {distance:0.#} from point {point} in {where}.");
    }

    private void CheckReceivers(HeldRecord shot)
    {
        if (shot.Fact.Spread is not { } recorded || shot.Relation?.Fact.Spread is not { } surveyed || shot.File.Facts.Points.Find(set => set.Role == PointRole.Receiver) is not { } places)
            return;
        Dictionary<int, int> placeOf = [];
        foreach ((int channel, double place) in recorded.SelectMany(run => run.Stations()))
            placeOf[channel] = (int)place;
        (int count, string first) = (0, "");
        foreach (ChannelRun run in surveyed)
        {
            var receivers = Points(PointUse.Field, PointRole.Receiver, held.Lines[run.Line]);
            foreach ((int channel, double point) in run.Stations())
            {
                if (placeOf.TryGetValue(channel, out int place) && places.Unpack()[place] is var at && Miss(receivers[point], run.Index, at.X, at.Y, ArchiveRules.Position) is var (where, distance) && count++ == 0)
                    first = Invariant($"channel {channel} of record {shot.Fact.Number} is at {at.X}, {at.Y}, which is {distance:0.#} from receiver {point} in {where}");
            }
        }
        if (count > 0)
            reporter.Report(ArchiveRules.Position, shot.Place, $"{first}{(count == 1 ? "" : Invariant($"; {count} of its channels are out of place"))}.");
    }

    private void CheckMidpoints(Held file, PointSet midpoints)
    {
        string? line = held.Lines[midpoints.Line];
        PointFact[] Route(PointRole role) => [.. Points(PointUse.PostPlot, role, line).OrderBy(same => same.Key).Select(same => same.First().Point)];

        Course? course = file.Facts.Is3D ? Course.Around(held.Geometry.SelectMany(geometry => geometry.Facts.Points))
            : Route(PointRole.Midpoint) is { Length: > 1 } cdps ? new Course(cdps, isOpenEnded: false)
            : new[] { PointRole.Receiver, PointRole.Source, PointRole.Other }.Select(Route).FirstOrDefault(route => route.Length > 1) is { } stations ? new Course(stations, isOpenEnded: true)
            : null;
        if (course is null)
        {
            if (line is not null && held.Geometry.Any(geometry => geometry.Use == PointUse.PostPlot && held.LinesOf(geometry).Contains(line)))
                reporter.Report(ArchiveRules.NotCompared, file.Path, $"the coordinates are unchecked, as P1/90 has no grid coordinates of line {line}.");
            return;
        }
        double tolerance = reporter.Rules.ToleranceOf(ArchiveRules.OffLine);
        (int count, PointFact first, double distance) = (0, default, 0);
        foreach (PointFact cdp in midpoints.Unpack())
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            if (cdp.HasPosition && course.DistanceBeyond(WithoutZone(cdp.X, course.AnyEasting), cdp.Y, tolerance) is { } beyond && count++ == 0)
                (first, distance) = (cdp, beyond);
        }
        if (count > 0)
        {
            reporter.Report(ArchiveRules.OffLine, file.At(first),
                $"CDP {first.Number} is at {first.X}, {first.Y}, which is {distance:0} from {(file.Facts.Is3D ? "the surveyed area" : $"line {line} in P1/90")}{(count == 1 ? "" : Invariant($"; {count} CDPs are out of place"))}.");
        }
    }

    private void CompareGeometries()
    {
        foreach (var sets in _sets.Where(sets => sets.Key is (PointUse.PostPlot, PointRole.Source or PointRole.Receiver, _) && reporter.Wants(ArchiveRules.GeometriesDiffer)))
        {
            var stations = Points(PointUse.Field, sets.Key.Role, sets.Key.Line);
            foreach ((Held file, PointSet set) in sets)
            {
                foreach (PointFact point in set.Unpack())
                {
                    if (point.HasPosition && Miss(stations[point.Number], null, point.X, point.Y, ArchiveRules.GeometriesDiffer) is var (where, distance))
                        reporter.Report(ArchiveRules.GeometriesDiffer, file.At(point), $"{set.Role.ToString().ToLowerInvariant()} {point.Number} of line {set.Line} is {distance:0.#} from its place in {where}.");
                }
            }
        }
    }
}
