using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive.Checks;
using SeisPS.Survey.Pictures;

namespace SeisPS.Survey.Reports;

/// <summary>The maps of a report: one a delivery, since each may have a grid of its own.</summary>
/// <param name="Drawn">SVG elements.</param>
/// <param name="LeftOut">How many deliveries with geometry came after the last that there is room for.</param>
internal sealed record ReportMaps(string[] Drawn, int LeftOut)
{
    public const int MaxMaps = 12;

    public static ReportMaps None { get; } = new([], 0);

    public static ReportMaps Draw(Report report, Reporter reporter)
    {
        var deliveries = report.Entries.Where(IsOfThisMachine)
            .GroupBy(entry => entry.Delivery)
            .Where(delivery => delivery.Any(IsGeometry))
            .ToArray();
        IEnumerable<string?> maps = deliveries.Take(MaxMaps).Select(delivery => FindingMap.Svg(
            delivery.Where(IsGeometry).Select(entry => entry.Path),
            delivery.SelectMany(entry => entry.Findings),
            reporter,
            Path.GetFileName(delivery.Key) ?? "",
            LostShotsOf(delivery, report.Words),
            report.Words));
        return new ReportMaps([.. maps.OfType<string>()], Math.Max(0, deliveries.Length - MaxMaps));
    }

    private static Func<MapPoint, string?> LostShotsOf(IEnumerable<ReportEntry> delivery, ReportWords words)
    {
        var index = new LineIndex(delivery.SelectMany(entry => entry.Lines ?? []));
        HashSet<(string? Line, double? Point)> lost =
        [
            .. delivery.SelectMany(entry => entry.LineResults ?? [])
                .SelectMany(line => line.LostShots, (line, point) => (index[line.Line], (double?)point)),
        ];
        return point => point.Kind == MapKind.Source && lost.Contains((index[point.Line], LineName.Number(point.Name)))
            ? words.Say(
                $"{point.Line}: the record of shot {point.Name} is lost",
                $"{point.Line}: утрачена запись ПВ {point.Name}")
            : null;
    }

    // The same path on another machine is another file.
    private static bool IsOfThisMachine(ReportEntry entry) =>
        entry.IsLive
        || (entry.ComputerName == Environment.MachineName
            && !entry.Path.Contains('\0')
            && Path.IsPathFullyQualified(entry.Path));

    private static bool IsGeometry(ReportEntry entry) =>
        Enum.TryParse(entry.Format, out SeisFormat format) && FormatRegistry.Of(format) is PointFormat;
}
