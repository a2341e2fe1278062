using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Translation;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.Pictures;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "SeisMap", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSeisMapCommand : ExportCmdlet
{
    private MapPoints _points = new(MapPoints.MostForSvg);
    private ReferenceSystem? _system;
    private TraceNavigation? _traces;

    [Parameter]
    [ValidateSet("Svg", "GeoJson", "Kml")]
    public string? Format { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? From { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    [ValidateRange(100, 5_000_000)]
    public int MaxPoints { get; set; }

    [Parameter]
    [ValidateRange(700, ImageOptions.MaxSide)]
    public int Width { get; set; } = 1000;

    private protected override string Prepare(string path)
    {
        Format = PictureRules.FormatOf(path, Format, "Svg", "GeoJson", "Kml");
        _system = LoadSystem(From);
        _points = new MapPoints(MaxPoints > 0 ? MaxPoints : Format == "Svg" ? MapPoints.MostForSvg : MapPoints.MostForFiles);
        return "Write a map";
    }

    private protected override void Add(PSObject item)
    {
        object? given = item.BaseObject;
        if (given is SeisTrace trace)
            given = (_traces ??= new TraceNavigation(_system, "-From", Reporter) { IsForMap = true }).PointOf(trace);
        if (given is null)
            return;

        MapPoint point = (given is CardRecord record ? MapPoint.From(record) : null)
            ?? throw FileRules.BadArgument.At(
                Place.Nowhere,
                $"a {given.GetType().Name} is not a point.",
                "Pipe traces, or points from Get-SpsPoint, Get-UkooaPoint or Get-UkooaReceiver, "
                + "without selecting their properties.");
        _points.Add(point);
    }

    private protected override bool Write(string path)
    {
        _traces?.ReportLeftOut();
        if (_points.Count == 0)
            throw FileRules.NoInput.At(path, "there were no points with a position to draw.");
        _points.ReportLeftOut(Reporter);
        if (Format == "Svg")
        {
            WriteWhole(path, Encoding.UTF8.GetBytes(MapPicture.Draw(_points, Title, Reporter, system: _system, width: Width)));
            return true;
        }
        var files = new MapFiles(_points, new Wgs84Locator(Reporter, _system), Title ?? MapPicture.TitleOf(_points), Reporter);
        WriteWhole(path, Format == "Kml" ? files.KmlDocument() : files.GeoJson());
        if (_points.Kept.Count < _points.Count)
            Reporter.Report(PictureRules.Thinned, path, $"the file holds {_points.Kept.Count} of the {_points.Count} points.");
        return true;
    }
}
