using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive.Checks;

using Span = (double First, double Last);
/// <summary>Velocity functions against the lines, the points and the zone that the other files have.</summary>
internal static class VelocityChecks
{
    private const int MostSpansNamed = 4;

    public static void Run(Holdings held, Reporter reporter)
    {
        Held[] files = [.. held[DataKind.Velocities]];
        if (files.Length == 0)
            return;

        Held[] others = [.. held.Survey.Where(file => file.Kind != DataKind.Velocities)];
        HashSet<string> lines = held.LinesOf(others);
        var spans = SpansOf(held, others).ToLookup(span => LineIndex.FamilyOf(span.Line ?? ""));
        foreach (Held file in files)
        {
            if (lines.Count == 0 || held.Is3D)
            {
                ReportUnchecked(held, file, reporter);
                continue;
            }

            foreach (PointSet set in file.Facts.Points)
            {
                string line = held.Lines[set.Line] ?? "";
                if (Holdings.Covers(lines, line))
                {
                    CheckPoints(held, file, set, [.. spans[LineIndex.FamilyOf(line)]], reporter);
                    continue;
                }

                reporter.Report(
                    ComparisonRules.VelocityLine,
                    file.At(set.Unpack()[0]),
                    $"no other file has line {line}.",
                    Spelling.Suggest(line, lines));
            }

            CheckZone(held, file, reporter);
        }
    }

    /// <summary>The least and the greatest number; infinite, and the wrong way round, if there is none.</summary>
    public static Span SpanOf(PointSet set, Func<PointFact, double> numberOf)
    {
        Span span = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (PointFact point in set.Unpack())
        {
            if (numberOf(point) is var number && !double.IsNaN(number))
                span = (Math.Min(span.First, number), Math.Max(span.Last, number));
        }

        return span;
    }

    private static void ReportUnchecked(Holdings held, Held file, Reporter reporter)
    {
        if (held.Is3D)
            held.Ledger.NotMade(null, Subject.Velocities, Reasons.Is3D);
        string reason = held.Is3D ? "the survey is 3D" : "no other file names a line";
        reporter.Report(
            ArchiveRules.NotCompared, file.Path, $"the places of the velocities are unchecked, as {reason}.");
    }

    // The receivers of a SEG-Y file have places but no numbers, and tests and noise records have no shot point.
    private static IEnumerable<(string? Line, Span Span, Held File)> SpansOf(Holdings held, Held[] files)
    {
        var ofPoints =
            from file in files
            from set in file.Facts.Points
            where set.Role != PointRole.Receiver || file.IsGeometry
            from span in new[] { SpanOf(set, point => point.Number), SpanOf(set, point => point.ShotPoint) }
            where span.First <= span.Last
            select (held.Lines[set.Line], span, file);
        var ofRecords =
            from record in held.Field.Concat(held.Shots).Concat(held.Fids).Concat(held.Relations)
            where record is { IsProduction: true, Fact.Point: not (null or 0) }
            let first = record.Fact.Point ?? 0
            let last = first + ((record.Fact.Count - 1) * (record.Fact.PointStep ?? 0))
            group (Least: Math.Min(first, last),
                Most: Math.Max(first, last),
                record.File) by (record.BestLine, record.File.Facts.ListsCdps) into line
            select (line.Key.BestLine, (line.Min(span => span.Least), line.Max(span => span.Most)), line.First().File);
        return ofPoints.Concat(ofRecords);
    }

    // Shot points and CDPs are two spans.
    private static List<Span> Join(IEnumerable<Span> spans)
    {
        List<Span> joined = [];
        foreach ((double first, double last) in spans.Order())
        {
            if (joined is [.., var before] && first <= before.Last + 1)
                joined[^1] = (before.First, Math.Max(before.Last, last));
            else
                joined.Add((first, last));
        }

        return joined;
    }

    private static void CheckPoints(
        Holdings held, Held file, PointSet set, (string? Line, Span Span, Held File)[] stated, Reporter reporter)
    {
        if (stated.Length == 0)
            return;

        string? line = held.Lines[set.Line];
        held.Ledger.Made(line, Subject.Velocities);
        List<Span> spans = Join(stated.Select(entry => entry.Span));
        string named =
            string.Join(" and ", spans.Take(MostSpansNamed).Select(span => Invariant($"{span.First}-{span.Last}")));
        string sources = string.Join(", ", stated.Select(entry => entry.File.Name).Distinct().Take(MostSpansNamed));
        foreach (PointFact point in set.Unpack())
        {
            if (spans.Exists(span => point.Number >= span.First && point.Number <= span.Last))
                continue;

            reporter.Report(
                ComparisonRules.VelocityPoint,
                file.At(point),
                $"point {point.Number} is not on line {line}, whose points and CDPs are {named} ({sources}).");
        }
    }

    // The field is meant for a UTM zone, and takes that of Gauss-Krueger as often.
    private static void CheckZone(Holdings held, Held file, Reporter reporter)
    {
        if (!file.StatementsOn(Topic.Zone).Any())
            return;

        var grids = (
            from line in held.LinesOf(file)
            from geometry in held.FilesByGroup[line]
            from frame in geometry.Facts.Frames
            where frame is { System.Grid.IsTransverseMercator: true, HasOurGrid: false }
            select (File: geometry, Frame: frame)).ToList();
        foreach (Statement zone in file.StatementsOn(Topic.Zone).Where(_ => grids.Count > 0))
        {
            var words = new SystemWords(zone.Text);
            if (grids.Exists(grid => grid.Frame.System is { } system && words.Allow(system)))
                continue;

            reporter.Suspect(
                ComparisonRules.SystemsDiffer,
                file.At(zone.Spot),
                $"{zone.Spot.Label} give {zone.Text}, "
                + $"but the line is in {grids[0].Frame.System} by {grids[0].File.Where(grids[0].Frame.SystemAt)}.",
                "Correct the zone: set UtmZone on the picks, and write them with Export-StackingVelocity.");
        }
    }
}
