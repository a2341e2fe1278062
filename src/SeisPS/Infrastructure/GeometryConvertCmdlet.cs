using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Survey.Geometry.Conversion;

namespace SeisPS.Infrastructure;

/// <summary>What ConvertTo-Sps and ConvertTo-Ukooa share.</summary>
public abstract class GeometryConvertCmdlet : GeometryReadCmdlet
{
    private readonly List<string> _paths = [];
    private bool _incomplete;

    private protected GeometryConvertCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    public IDictionary? LineMap { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ReferenceSystem { get; set; }

    [Parameter]
    [ValidateSet("Elevation", "WaterDepth")]
    public string? Height { get; set; }

    [Parameter]
    public SwitchParameter DropZonePrefix { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? GridUnit { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? DepthUnit { get; set; }

    [Parameter]
    public SwitchParameter Grads { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected abstract string Action { get; }

    private protected override void Process()
    {
        foreach (string pattern in ParameterSetName == LiteralPathSet ? LiteralPath : Path)
            _incomplete |= !Reporter.Attempt(pattern, () => Array.ForEach(PathResolver.Existing(SessionState, pattern, ParameterSetName == LiteralPathSet, false, MyInvocation.ExpectingInput), ProcessFile));
    }

    private protected override void ProcessFile(string path) => _paths.Add(path);

    private protected override void End()
    {
        string destination = FullPath(Destination);
        if (_incomplete)
            throw FileRules.NoInput.At(destination, "nothing was written, because an input is missing.");
        if (!Directory.Exists(destination))
            OutputFile.CheckDestination(destination, Force);
        var options = new ConversionOptions
        {
            Force = Force,
            Encoding = Encoding,
            Units = GeometryArguments.Units(GridUnit, DepthUnit, Grads),
            LineMap = GeometryArguments.LineMap(LineMap),
            DropZonePrefix = DropZonePrefix,
            System = GeometryArguments.System(ReferenceSystem),
            HoldsElevation = Height?.Equals("Elevation", StringComparison.OrdinalIgnoreCase),
        };
        if (!ShouldProcess(destination, Action))
            return;
        foreach (string path in Convert(destination, options, _paths))
            WriteAll(InvokeProvider.Item.Get([path], force: true, literalPath: true));
    }

    private protected abstract string[] Convert(string destination, ConversionOptions options, List<string> paths);
}
