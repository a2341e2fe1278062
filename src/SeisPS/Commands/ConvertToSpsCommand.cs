using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Geometry.Conversion;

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

    private protected override string[] Convert(string destination, ConversionOptions options, List<string> paths) =>
        Own(new GeometryConversion(destination, options with { Revision = SpsLayout.Named(Revision), SourceKind = SourceKind }, Reporter)).ToSps(paths);
}
