using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Translation;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "Sps", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ConvertToSpsCommand : GeometryConvertCmdlet
{
    [Parameter]
    [ValidateSet("0", "2.1")]
    public string? Revision { get; set; }

    [Parameter]
    public UkooaPointKind SourceKind { get; set; }

    private protected override string Action => "Write SPS";

    private protected override IPointTarget TargetFor(TranslationOptions options) =>
        new SpsTarget(options with { Revision = SpsLayout.Named(Revision), SourceKind = SourceKind });
}
