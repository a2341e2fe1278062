using SeisPS.Formats.Cards;
using SeisPS.Formats.Sps;

namespace SeisPS.Commands;

[Cmdlet(VerbsCommon.Get, "SpsPoint", DefaultParameterSetName = PathSet)]
[OutputType(typeof(SpsPoint))]
public sealed class GetSpsPointCommand : GeometryFilterCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public SpsPointKind[]? Kind { get; set; }

    [Parameter]
    [ValidateSet("0", "2.1")]
    public string? Revision { get; set; }

    private protected override void ProcessFile(string path)
    {
        using SpsReader reader = SpsReader.Open(path, Reporter, Encoding, SpsLayout.Named(Revision));
        reader.Wanted = Kind is null ? "RS" : string.Concat(Kind.Select(kind => kind == SpsPointKind.Source ? 'S' : 'R'));
        while (reader.Read())
        {
            if (Picks(reader.Slice(Item.Line), reader[Item.Point]))
                WriteObject(reader.ToRecord());
        }
        reader.ReportIfNone("RS", "R or S records");
    }
}
