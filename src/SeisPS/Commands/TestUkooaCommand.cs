using SeisPS.Formats;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Ukooa", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestUkooaCommand : GeometryTestCmdlet
{
    [Parameter]
    [ValidateRange(0.0, 1e7)]
    public double? Tolerance { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReferenceSystem { get; set; }

    [Parameter]
    public UkooaSurveyType? SurveyType { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? GridUnit { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? DepthUnit { get; set; }

    [Parameter]
    public SwitchParameter Grads { get; set; }

    private protected override GeometryCheckOptions Options => new(Projection.All)
    {
        System = GeometryArguments.System(ReferenceSystem),
        Tolerance = Tolerance,
        ForFormat = SurveyType,
    };

    private protected override GeometryFile Scan(string path, Reporter log) =>
        GeometryFile.Scan(path, log, Encoding, SeisFormat.UkooaP190, SeisFormat.SegP1) with { ForFormat = GeometryArguments.Units(GridUnit, DepthUnit, Grads) };
}
