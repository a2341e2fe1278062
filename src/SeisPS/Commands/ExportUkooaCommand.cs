using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Export, "Ukooa", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportUkooaCommand : GeometryExportCmdlet
{
    [Parameter]
    public UkooaPointKind? Kind { get; set; }

    private protected override string Noun => "Ukooa";

    private protected override CardWriter NewWriter(OutputFile file) => new UkooaWriter(file, Reporter);

    private protected override CardReader OpenReader(string path) => UkooaReader.Open(path, Reporter);

    private protected override CardRecord FromRow(LooseRecords records, LooseRow row) => records.ToUkooa(row, Kind);
}
