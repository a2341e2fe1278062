using SeisPS.Survey.Geometry.Conversion;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.ConvertTo, "Ukooa", DefaultParameterSetName = PathSet, SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ConvertToUkooaCommand : GeometryConvertCmdlet
{
    private protected override string Action => "Write UKOOA P1/90";

    private protected override string[] Convert(string destination, ConversionOptions options, List<string> paths) =>
        Own(new GeometryConversion(destination, options, Reporter)).ToUkooa(paths);
}
