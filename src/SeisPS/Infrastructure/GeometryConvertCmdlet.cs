using System.Collections;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Translation;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.Geometry;

namespace SeisPS.Infrastructure;

/// <summary>What ConvertTo-Sps and ConvertTo-Ukooa share.</summary>
public abstract class GeometryConvertCmdlet : GeometryReadCmdlet, INavigationParameters
{
    private readonly List<string> _paths = [];
    private GeometryConversion? _conversion;

    private protected GeometryConvertCmdlet()
    {
    }

    [Parameter(Mandatory = true, ParameterSetName = InputObjectSet, ValueFromPipeline = true)]
    public CardRecord[] InputObject { get; set; } = [];

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    [OrTable]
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
    [ValidateSet(
        GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? GridUnit { get; set; }

    [Parameter]
    [ValidateSet(
        GeometryArguments.Metres, GeometryArguments.Decimetres, GeometryArguments.Feet, GeometryArguments.UsSurveyFeet)]
    public string? DepthUnit { get; set; }

    [Parameter]
    public SwitchParameter Grads { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.Sexagesimal, GeometryArguments.Degrees, GeometryArguments.Grads)]
    public string? AngleUnit { get; set; }

    [Parameter]
    [ValidateSet(GeometryArguments.P190, GeometryArguments.P184)]
    public string? Layout { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected abstract string Action { get; }

    private protected abstract IPointTarget TargetFor(TranslationOptions options);

    private protected override bool TakesPart(Type type) =>
        type.IsAssignableTo(typeof(CardRecord)) && type != typeof(UkooaReceiver);

    private protected override void Begin()
    {
        string destination = FullPath(Destination);
        if (!Directory.Exists(destination))
            OutputFile.CheckDestination(destination, Force);

        var options = new TranslationOptions(Projection.All)
        {
            LineMap = GeometryArguments.LineMap(LineMap, FullPath, Reporter),
            DropZonePrefix = DropZonePrefix,
            System = LoadSystem(ReferenceSystem),
            HoldsElevation = Height?.Equals("Elevation", StringComparison.OrdinalIgnoreCase),
        };
        if (ShouldProcess(destination, Action))
            _conversion = Own(new GeometryConversion(destination, TargetFor(options), Force, Reporter));
    }

    private protected override void Process()
    {
        if (ParameterSetName == InputObjectSet)
        {
            Array.ForEach(InputObject, Add);
            return;
        }

        foreach (string path in GivenFiles(Reporter))
            ProcessFile(path);
    }

    private protected override void ProcessFile(string path) => _paths.Add(path);

    private protected override void End()
    {
        if (!Reporter.Reading.IsComplete)
            throw FileRules.NoInput.At(FullPath(Destination), "nothing was written, because an input is missing.");
        if (_conversion is null)
            return;

        foreach (string path in _paths)
            _conversion.AddFile(path, Encoding, GeometryArguments.Navigation(this));
        WriteAll(InvokeProvider.Item.Get(_conversion.Finish(), force: true, literalPath: true));
    }

    private void Add(CardRecord record)
    {
        if (!TakesPart(record.GetType()))
        {
            throw FileRules.BadArgument.At(
                record.Place,
                "a receiver group is converted only with its shot.",
                "Pipe the shots, from Get-UkooaPoint.");
        }

        if (GeometryArguments.Navigation(this) != NavigationOptions.None)
        {
            throw FileRules.BadArgument.At(
                record.Place,
                "the record has been read, so its units and columns cannot be overruled here.",
                "Give them to Get-UkooaPoint.");
        }

        _conversion?.Add(record);
    }
}
