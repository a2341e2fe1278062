using SeisPS.Formats.Cards;
using SeisPS.Formats.Sps;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SpsHeader", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpsHeader))]
public sealed class GetSpsHeaderCommand : GeometryReadCmdlet
{
    [Parameter]
    [ValidateSet("0", "2.1")]
    public string? Revision { get; set; }

    private protected override void ProcessFile(string path)
    {
        using SpsReader reader = SpsReader.Open(path, Reporter, Encoding, SpsLayout.Named(Revision));
        List<CardHeader> headers = reader.ReadHeaders();
        if (headers is [{ Records.Count: 0 }])
            Reporter.Report(SpsRules.NoRecords, path, "the file has no header records.");
        WriteAll(headers);
    }
}
