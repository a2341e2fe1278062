using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "UkooaPoint", DefaultParameterSetName = PathSet)]
[OutputType(typeof(UkooaPoint))]
public sealed class GetUkooaPointCommand : GeometryFilterCmdlet, INavigationParameters
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public UkooaPointKind[]? Kind { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? GridUnit { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? DepthUnit { get; set; }

    [Parameter]
    public SwitchParameter Grads { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Sexagesimal, GeometryArguments.Degrees, GeometryArguments.Grads)]
    public string? AngleUnit { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.P190, GeometryArguments.P184)]
    public string? Layout { get; set; }

    private protected override void ProcessFile(string path)
    {
        using var reader = NavigationReader.Open(path, Reporter, Encoding, GeometryArguments.Navigation(this));
        reader.Wanted = UkooaLayout.PointIds + "R ";
        WriteAll(reader.Records(Picks).OfType<UkooaPoint>().Where(point => Kind?.Contains(point.Kind) != false));
        reader.ReportIfNone(UkooaLayout.PointIds + " ", "point records");
    }
}
