using SeisPS.Formats.Sps;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SpsComment", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpsComment))]
public sealed class GetSpsCommentCommand : GeometryReadCmdlet
{
    private protected override void ProcessFile(string path)
    {
        using SpsReader reader = SpsReader.Open(path, Reporter, Encoding);
        reader.Wanted = "C";
        WriteAll(reader.Records());
        reader.ReportIfNone("C", "C records");
    }
}
