using System.Collections;
using System.Text;
using SeisPS.Formats.Tables;
using SeisPS.Survey.Tables;

namespace SeisPS.Commands;

[Cmdlet(VerbsData.Import, "SeisTable", DefaultParameterSetName = PathSet)]
[OutputType(typeof(PSObject))]
public sealed class ImportSeisTableCommand : GuardedPathCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    [Parameter]
    [ValidateNotNull]
    public IDictionary? Column { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? HeadingRow { get; set; }

    [Parameter]
    [ValidatePattern(@"^[^""\r\n]\z")]
    public string? Delimiter { get; set; }

    [Parameter]
    [ValidateSet(",", ".")]
    public string? DecimalMark { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected override void ProcessFile(string path)
    {
        var options = new TableOptions
        {
            Sheet = Sheet,
            Columns = Tables
                .Entries(Column)
                .ToDictionary(entry => entry.Key, entry => RawRow.TextOf(entry.Value) ?? ""),
            HeadingRow = HeadingRow,
            Separator = Delimiter?[0],
            DecimalMark = DecimalMark?[0],
            Encoding = Encoding,
        };
        WriteAll(TableFile.Read(path, options, Reporter).Select(PipedRows.ToObject));
    }
}
