using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Pictures;
using SeisPS.Survey.Traces;

namespace SeisPS.Commands;

[Cmdlet(
    VerbsData.Export, "SeisImage", SupportsShouldProcess = true, DefaultParameterSetName = PathCmdlet.InputObjectSet)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSeisImageCommand : TraceExportCmdlet
{
    private static readonly ImageOptions Usual = new();

    private ImageOptions _options = Usual;
    private Gather? _gather;
    private TraceInputs? _inputs;

    // The piped object has the properties that a script added, which a label may name.
    private PSObject? _piped;

    [Parameter]
    [ValidateSet("Png", "Svg")]
    public string? Format { get; set; }

    [Parameter]
    public ImageStyle Style { get; set; }

    [Parameter]
    public ImagePalette Palette { get; set; }

    [Parameter]
    public ImageGain Gain { get; set; } = Usual.Gain;

    [Parameter]
    [ValidateRange(0.001, 1e9)]
    public double AgcWindow { get; set; } = Usual.AgcWindow;

    [Parameter]
    [ValidateRange(50.0, 100.0)]
    public double Clip { get; set; } = Usual.Clip;

    [Parameter]
    public double? FromTime { get; set; }

    [Parameter]
    public double? ToTime { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Label { get; set; }

    [Parameter]
    public string? Title { get; set; }

    [Parameter]
    [ValidateRange(400, ImageOptions.MaxSide)]
    public int Width { get; set; } = Usual.Width;

    [Parameter]
    [ValidateRange(250, ImageOptions.MaxSide)]
    public int Height { get; set; } = Usual.Height;

    private protected override TraceInputs Inputs =>
        _inputs ??= Own(new TraceInputs(new TraceOptions(), Reporter, Take));

    private protected override string Prepare(string path)
    {
        Format = PictureRules.FormatOf(path, Format, "Png", "Svg");
        bool windowGiven = MyInvocation.BoundParameters.ContainsKey(nameof(AgcWindow))
            && !MyInvocation.BoundParameters.ContainsKey(nameof(Gain));
        _options = new ImageOptions
        {
            Width = Width,
            Height = Height,
            Style = Style,
            Palette = Palette,
            Gain = windowGiven ? ImageGain.Agc : Gain,
            AgcWindow = AgcWindow,
            Clip = Clip,
            From = FromTime,
            To = ToTime,
            Title = Title,
        };
        return "Draw traces";
    }

    private protected override void Add(PSObject item)
    {
        _piped = item.BaseObject is SeisTrace ? item : null;
        base.Add(item);
    }

    private protected override bool Write(string path)
    {
        if (_gather is null)
            throw FileRules.NoInput.At(path, "there were no traces to draw.");
        if (Inputs.Includes(path))
            throw FileRules.SameAsInput.At(path, "the destination is one of the inputs.");
        WriteWhole(path, GatherPicture.Draw(_gather, _options, Format == "Svg", Reporter));
        return true;
    }

    private void Take(TraceCursor trace)
    {
        _gather ??= new Gather(_options.MostTraces, Label);
        _gather.Add(trace, Label is { } name ? kept => LabelOf(kept, name) : null);
    }

    private double? LabelOf(SeisTrace trace, string name)
    {
        PSObject item = _piped ?? PSObject.AsPSObject(HeaderMaps.WithExtraFields(trace));
        if (item.Properties[name] is not { } property)
        {
            string? nearest = Spelling.Suggest(name, item.Properties.Select(other => other.Name));
            throw FileRules.BadArgument.At(Place.Nowhere, $"the traces have no property {name}.", nearest);
        }
        if (property.Value is null)
            return null;
        return LanguagePrimitives.TryConvertTo(property.Value, out double number)
            ? number
            : throw FileRules.BadArgument.At(
                Place.Nowhere, $"{name} is '{property.Value}', and a label must be a number.");
    }
}
