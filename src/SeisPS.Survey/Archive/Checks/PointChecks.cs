using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive;

/// <summary>Velocity functions against the lines and points that the other files have.</summary>
internal static class PointChecks
{
    /// <summary>The least and the greatest number; infinite, and the wrong way round, if there is none.</summary>
    public static (double First, double Last) SpanOf(IEnumerable<PointSet> sets)
    {
        (double first, double last) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (PointSet set in sets)
        {
            foreach (PointFact point in set.Unpack())
                (first, last) = (Math.Min(first, point.Number), Math.Max(last, point.Number));
        }
        return (first, last);
    }

    public static void Run(Holdings held, Reporter reporter)
    {
        Held[] others = [.. held.Survey.Where(file => file.Kind != DataKind.Velocities)];
        HashSet<string> lines = held.LinesOf(others);
        ILookup<string?, (double First, double Last)> spans = others.SelectMany(SpansOf).Where(span => span.First <= span.Last).ToLookup(span => held.Lines[span.Line], span => (span.First, span.Last));
        foreach (Held file in held[DataKind.Velocities])
        {
            if (lines.Count == 0 || held.Is3D)
            {
                reporter.Report(ArchiveRules.NotCompared, file.Path, $"the places of the velocities are unchecked, as {(held.Is3D ? "the survey is 3D" : "no other file names a line")}.");
                continue;
            }
            foreach (PointSet set in file.Facts.Points)
            {
                string line = held.Lines[set.Line] ?? "";
                if (!Holdings.Covers(lines, line))
                    reporter.Report(ArchiveRules.VelocityLine, file.At(set.Unpack()[0]), $"no other file has line {line}.", Formats.Text.Spelling.Suggest(line, lines));
                else
                    CheckPoints(file, set, line, Join(spans[line]), reporter);
            }
        }
    }

    // The receivers of a SEG-Y file have places but no numbers.
    private static IEnumerable<(string? Line, double First, double Last)> SpansOf(Held file) =>
        file.Facts.Points.Where(set => set.Role != PointRole.Receiver || file.IsGeometry).Select(set => (set.Line, Span: SpanOf([set]))).Select(set => (set.Line, set.Span.First, set.Span.Last))
            .Concat(file.Facts.Records.Where(record => record.Point is not null).GroupBy(record => record.Line)
                .Select(line => (line.Key, line.Min(record => record.Point ?? 0), line.Max(record => record.Point ?? 0))));

    // Shot points and CDPs are two spans; the single shots of SEG-D files, a point apart, are one.
    private static List<(double First, double Last)> Join(IEnumerable<(double First, double Last)> spans)
    {
        List<(double First, double Last)> joined = [];
        foreach ((double first, double last) in spans.Order())
        {
            if (joined is [.., var before] && (first <= before.Last + 1 || first == last))
                joined[^1] = (before.First, Math.Max(before.Last, last));
            else
                joined.Add((first, last));
        }
        return joined;
    }

    private static void CheckPoints(Held file, PointSet set, string line, List<(double First, double Last)> spans, Reporter reporter)
    {
        foreach (PointFact point in set.Unpack())
        {
            if (spans.Count > 0 && !spans.Exists(span => point.Number >= span.First && point.Number <= span.Last))
                reporter.Report(ArchiveRules.VelocityPoint, file.At(point), $"point {point.Number} is not on line {line}, whose points and CDPs are {string.Join(" and ", spans.Take(4).Select(span => Invariant($"{span.First}-{span.Last}")))}.");
        }
    }
}
