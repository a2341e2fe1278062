using SeisPS.Formats.Points;
using SeisPS.Formats.Translation;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "Ukooa", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ConvertToUkooaCommand : GeometryConvertCmdlet
{
    private protected override string Action => "Write UKOOA P1/90";

    private protected override IPointTarget TargetFor(TranslationOptions options) => new UkooaTarget(options);
}
