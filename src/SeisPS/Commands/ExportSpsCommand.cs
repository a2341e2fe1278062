using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "Sps", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportSpsCommand : GeometryExportCmdlet
{
    [Parameter]
    [ValidateSet("0", "2.1")]
    public string? Revision { get; set; }

    [Parameter]
    public SpsPointKind? Kind { get; set; }

    private protected override string Noun => "Sps";

    private protected override bool Takes(object item) => item is SpsHeader or SpsPoint or SpsRelation or SpsComment;

    private protected override CardWriter NewWriter(OutputFile file) => new SpsWriter(file, Reporter, SpsLayout.Named(Revision));

    private protected override CardReader OpenReader(string path) => SpsReader.Open(path, Reporter);

    private protected override CardRecord FromRow(LooseRecords records, LooseRow row) => records.ToSps(row, Kind);
}
