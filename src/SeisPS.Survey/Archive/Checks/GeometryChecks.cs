using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>SPS and P1/90 against each other: which points they have, both ways, and where.</summary>
internal sealed class GeometryChecks(Holdings held, Stations stations, Bridges bridges, Reporter reporter)
{
    private readonly PointComparer _comparer = new(held, bridges, reporter);

    public void Run()
    {
        using var mismatches = new Mismatches(reporter);
        foreach (Held file in held.Geometry.Where(file => file.Use != PointUse.Unreferenced))
        {
            foreach (PointSet set in file.Facts.Points.Where(set => set.Role is PointRole.Source or PointRole.Receiver))
            {
                reporter.Cancellation.ThrowIfCancellationRequested();
                Compare(file, set, mismatches);
            }
        }

        ReportUnusedReceivers();
    }

    private void Compare(Held file, PointSet set, Mismatches mismatches)
    {
        bool isPostPlot = file.Use == PointUse.PostPlot;
        string? line = held.Lines[set.Line];
        ILookup<double, Station> others = stations.Of(isPostPlot ? PointUse.Field : PointUse.PostPlot, set.Role, line);
        if (others.Count == 0)
            return;

        string role = set.Role.ToString().ToLowerInvariant();
        string otherFile = others.First().First().File.Name;
        Station[] own = [.. Stations.In(file, set)];
        held.Ledger.Made(line, Subject.Shots);

        ILookup<double, Station> all = stations.Of(file.Use ?? PointUse.Field, set.Role, line);
        if (!all.Any(same => others.Contains(same.Key)))
        {
            if (isPostPlot)
                ReportNoneShared(own[0], role, line, all, others);
            return;
        }

        foreach (Station station in own)
        {
            double number = station.Point.Number;
            if (isPostPlot && station.Point.HasPosition)
            {
                ComparePlace(
                    station, Invariant($"{role} {number} of line {set.Line}"), others[number], line, mismatches);
            }
            if (!others.Contains(number) && !station.Point.IsIdle)
            {
                mismatches.Add(ComparisonRules.PointMissing, station.Place, (line, role), "point", () =>
                    $"{role} {number} of line {set.Line} is not in {otherFile}.");
            }
        }
    }

    private void ReportNoneShared(
        Station first, string role, string? line, ILookup<double, Station> own, ILookup<double, Station> others)
    {
        static string Span(ILookup<double, Station> points) =>
            Invariant($"{points.Min(same => same.Key)}-{points.Max(same => same.Key)}");

        reporter.Report(
            ComparisonRules.ShotsDiffer,
            first.Place,
            $"the {role}s of line {line} are {Span(own)} here, but {Span(others)} in {others.First().First().Where}: "
            + $"no number is in both.");
    }

    private void ComparePlace(
        Station station, string name, IEnumerable<Station> same, string? line, Mismatches mismatches)
    {
        double tolerance = reporter.Rules.ToleranceOf(ComparisonRules.GeometriesDiffer);
        if (_comparer.Nearest(station, same, null, tolerance, line) is not { } match)
            return;

        if (match.IsOutOfPlace)
        {
            reporter.Report(
                ComparisonRules.GeometriesDiffer,
                station.Place,
                $"{name} is {PointComparer.From(match.Distance)} its place in {match.Station.Where}.");
        }

        if (match.HasOtherHeight)
        {
            mismatches.Add(ComparisonRules.Height, station.Place, line, "point", () =>
                $"{name} has the elevation {station.Point.Height}, "
                + $"but {match.Station.Point.Height} in {match.Station.Where}.");
        }
    }

    private void ReportUnusedReceivers()
    {
        var spreads = held.Relations
            .Where(relation => relation.File.Use == PointUse.Field)
            .SelectMany(relation => relation.Fact.Spread ?? [])
            .GroupBy(run => held.Lines[run.Line]);
        foreach (IGrouping<string?, ChannelRun> line in spreads)
        {
            double least = line.Min(run => Math.Min(run.FirstPoint, run.LastPoint));
            double most = line.Max(run => Math.Max(run.FirstPoint, run.LastPoint));
            Station[] unused =
            [
                .. stations.Of(PointUse.Field, PointRole.Receiver, line.Key)
                    .Where(same => same.Key < least || same.Key > most)
                    .SelectMany(same => same)
                    .Where(station => held.LinesOf(station.File).Contains(line.Key)),
            ];
            if (unused is [var first, ..])
            {
                reporter.Report(
                    ComparisonRules.UnusedReceiver,
                    first.Place,
                    $"the relations use receivers {least}-{most} of line {line.Key}, "
                    + $"which leaves out {Words.Count(unused.Length, "station")}, such as {first.Point.Number}.");
            }
        }
    }
}
