using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Ukooa", DefaultParameterSetName = PathSet)]
[OutputType(typeof(CheckResult), typeof(bool))]
public sealed class TestUkooaCommand : GeometryTestCmdlet, INavigationParameters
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

    [Parameter]
    [ValidateSet(GeometryArguments.Sexagesimal, GeometryArguments.Degrees, GeometryArguments.Grads)]
    public string? AngleUnit { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.P190, GeometryArguments.P184)]
    public string? Layout { get; set; }

    private protected override GeometryCheckOptions Options => new(Projection.All)
    {
        System = LoadSystem(ReferenceSystem),
        Tolerance = Tolerance,
        ForFormat = SurveyType,
    };

    private protected override GeometryFile Scan(string path, Reporter log) =>
        GeometryFile.Scan(path, log, Encoding, NavigationReader.Formats) with
        {
            ForFormat = GeometryArguments.Navigation(this),
        };
}
