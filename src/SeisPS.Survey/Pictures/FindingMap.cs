using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Pictures;

/// <summary>
/// The map of a report: the points of SPS and P1/90 files, with rings round those that findings are about.
/// </summary>
internal static class FindingMap
{
    public const int MostMarks = 2000;

    private const int MostPoints = 10_000;
    private const int MostRemembered = 1_000_000;

    /// <summary>
    /// An svg element without scripts or links, of less than about a megabyte. Null if no point can be placed. Files
    /// that are not SPS or P1/90, or cannot be read, are passed over: saying what is wrong with them is the report's
    /// work.
    /// </summary>
    /// <param name="lossOf">What is lost at a point that no finding stands at; null for most.</param>
    public static string? Svg(
        IEnumerable<string> paths,
        IEnumerable<Finding> findings,
        Reporter reporter,
        string title = "",
        Func<MapPoint, string?>? lossOf = null,
        MapWords? words = null)
    {
        ILookup<(string?, long?), Finding> byRow = findings.Where(
            finding => finding.Row is not null && finding.Severity != Severity.Info)
            .ToLookup(finding => (finding.Path, finding.Row));
        var points = new MapPoints(MostPoints);
        var seen = new HashSet<(MapKind, (double, double))>();
        HashSet<string> losses = [];
        var marks = new List<MapMark>();
        var quiet = new FindingLog(RuleSet.Everything, reporter);
        foreach (string path in paths.Distinct())
        {
            quiet.Attempt(path, () =>
            {
                foreach (MapPoint point in Read(path, quiet))
                {
                    // SPS and P1/90 of one survey give the same stations, which count once.
                    if (point.Grid is not { } grid
                        || (seen.Count < MostRemembered
                            ? seen.Add((point.Kind, grid))
                            : !seen.Contains((point.Kind, grid))))
                    {
                        points.Add(point);
                    }
                    if (marks.Count >= MostMarks || (point.Grid is null && point.Stated is null))
                        continue;
                    if (byRow[(path, point.Place.Row)].MinBy(finding => finding.Severity) is { } worst)
                    {
                        marks.Add(
                            MarkOf(
                                point,
                                worst.Severity,
                                Invariant($"{Path.GetFileName(path)}, row {worst.Row}: {worst.Message}")));
                    }
                    if (lossOf?.Invoke(point) is { } loss && losses.Add(loss))
                        marks.Add(MarkOf(point, Severity.Error, loss));
                }
            });
        }
        string? svg = null;
        if (points.Count > 0)
            quiet.Attempt(null, () => svg = MapPicture.Draw(points, title, quiet, marks, words: words));
        return svg;
    }

    private static MapMark MarkOf(MapPoint point, Severity severity, string text) =>
        new(point, severity, Canvas.Fit(text, 1, 140));

    private static IEnumerable<MapPoint> Read(string path, Reporter reporter)
    {
        if (FormatRegistry.Of(FormatRegistry.FormatOf(path)) is not PointFormat format)
            yield break;

        // Towed groups would bury the lines, and their findings stand at rows that hold three of them.
        using CardReader reader = format.Open(InputFile.Open(path), reporter, null, null);
        reader.Wanted = format.PointIds;
        foreach (MapPoint point in reader.Records().Select(MapPoint.From).OfType<MapPoint>())
            yield return point;
    }
}
