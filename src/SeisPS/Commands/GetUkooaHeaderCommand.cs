using SeisPS.Formats.Cards;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "UkooaHeader", DefaultParameterSetName = PathSet)]
[OutputType(typeof(UkooaHeader))]
public sealed class GetUkooaHeaderCommand : GeometryReadCmdlet
{
    private protected override void ProcessFile(string path)
    {
        using var reader = NavigationReader.Open(path, Reporter, Encoding);
        List<CardHeader> headers = reader.ReadHeaders();
        if (headers is [{ Records.Count: 0 }])
            Reporter.Report(UkooaRules.NoRecords, path, "the file has no header records.");
        WriteAll(headers);
    }
}
