using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Pictures;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "SeisImage", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSeisImageCommand : ExportCmdlet
{
    private static readonly ImageOptions Usual = new();

    private ImageOptions _options = Usual;
    private Gather? _gather;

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

    private protected override string Prepare(string path)
    {
        Format = PictureRules.FormatOf(path, Format, "Png", "Svg");
        bool windowGiven = MyInvocation.BoundParameters.ContainsKey(nameof(AgcWindow)) && !MyInvocation.BoundParameters.ContainsKey(nameof(Gain));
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

    private protected override void Add(PSObject item, OutputFile output) =>
        (_gather ??= new Gather(_options.MostTraces, Label)).Add(PipedTrace.From(item), Label is null ? null : LabelOf(item, Label));

    private protected override void Finish(OutputFile output) =>
        output.Write(GatherPicture.Draw(_gather ?? throw FileRules.NoInput.At(output.Path, "there were no traces to draw."), _options, Format == "Svg", Reporter));

    private static double? LabelOf(PSObject item, string name) => item.Properties[name] is not { } property
        ? throw FileRules.BadArgument.At(Place.Nowhere, $"the traces have no property {name}.", Spelling.Suggest(name, item.Properties.Select(other => other.Name)))
        : property.Value is null ? null
        : LanguagePrimitives.TryConvertTo(property.Value, out double number) ? number
        : throw FileRules.BadArgument.At(Place.Nowhere, $"{name} is '{property.Value}', and a label must be a number.");
}
