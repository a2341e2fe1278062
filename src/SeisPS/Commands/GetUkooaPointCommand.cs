using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "UkooaPoint", DefaultParameterSetName = PathSet)]
[OutputType(typeof(UkooaPoint))]
public sealed class GetUkooaPointCommand : GeometryFilterCmdlet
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

    private protected override void ProcessFile(string path)
    {
        using UkooaReader reader = UkooaReader.Open(path, Reporter, Encoding, GeometryArguments.Units(GridUnit, DepthUnit, Grads));
        reader.Wanted = UkooaLayout.PointIds + "R ";
        WriteAll(reader.Records(Picks).OfType<UkooaPoint>().Where(point => Kind?.Contains(point.Kind) != false));
        reader.ReportIfNone(UkooaLayout.PointIds + " ", "point records");
    }
}
