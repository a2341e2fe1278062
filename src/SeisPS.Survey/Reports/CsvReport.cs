using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Reports;

/// <summary>The report for a spreadsheet: a row a finding.</summary>
internal static partial class CsvReport
{
    private static readonly (string Name, Func<Row, object?> Value)[] Columns =
    [
        ("Severity", row => row.Finding.Severity.ToString()),
        ("Rule", row => row.Finding.Rule),
        ("Path", row => row.Item.Path),
        ("Row", row => row.Finding.Row),
        ("ByteOffset", row => row.Finding.ByteOffset),
        ("Message", row => row.Finding.Message),
        ("Fix", row => row.Report.Words.TranslatedFixOf(row.Finding.Rule) ?? row.Finding.Fix),
        ("Clause", row => row.Finding.Clause),
        ("Count", row => row.Finding.Count),
        ("Waiver", row => row.Finding.Waiver),
        ("Format", row => row.Item.Entry.Format),
        ("RuleSet", row => row.Item.Entry.RuleSet),
        ("ComputerName", row => row.Item.Entry.ComputerName),
        ("Title", row => row.Report.Words.TitleOf(row.Finding.Rule)),
        ("Place", row => row.Report.PlaceOf(row.Item)),
        ("Status", row => row.Status),
    ];

    public static void Write(Report report, TextWriter writer, char delimiter)
    {
        // Without the mark, Excel reads the file in the system's code page.
        writer.Write('\uFEFF' + string.Join(delimiter, Columns.Select(column => column.Name)) + "\r\n");
        foreach (Row row in RowsOf(report))
            writer.Write(string.Join(delimiter, Columns.Select(column => Cell(column.Value(row)))) + "\r\n");
    }

    private static IEnumerable<Row> RowsOf(Report report)
    {
        Baseline? baseline = report.Baseline;
        foreach (Listed item in report.Entries.SelectMany(entry => entry.Listed()))
            yield return new Row(report, item, baseline?.StatusOf(item.Finding));
        foreach (Listed item in baseline?.Mended ?? [])
            yield return new Row(report, item, "Mended");
        foreach (ReportEntry entry in baseline?.Gone ?? [])
        {
            string message =
                $"the {(entry.IsDelivery ? "delivery" : "file")} is in the baseline, but not in this check.";
            yield return new Row(
                report, new Listed(entry, new Finding { Severity = Severity.Info, Message = message }), "Gone");
        }
    }

    private static string Cell(object? value) => value is string text
        ? $"\"{FormulaStart().Replace(SafeText.Printable(text), "'$0").Replace("\"", "\"\"")}\""
        : Invariant($"{value}");

    // At the start of a cell; and after a separator, where a spreadsheet set to the other one would start a cell.
    [GeneratedRegex("""^\s*[=+\-@]|(?<=[;,])"*(?:[=@]|[+\-](?![\d.]+(?:[\s,;]|$)))""")]
    private static partial Regex FormulaStart();

    private sealed record Row(Report Report, Listed Item, string? Status)
    {
        public Finding Finding => Item.Finding;
    }
}
