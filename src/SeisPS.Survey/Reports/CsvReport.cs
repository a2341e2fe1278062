using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Reports;

/// <summary>The report for a spreadsheet: a row a finding.</summary>
internal static partial class CsvReport
{
    private static readonly (string Name, Func<ReportEntry, Finding, object?> Value)[] Columns =
    [
        ("Severity", (_, finding) => finding.Severity.ToString()),
        ("Rule", (_, finding) => finding.Rule),
        ("Path", (entry, finding) => finding.Path ?? entry.Path),
        ("Row", (_, finding) => finding.Row),
        ("ByteOffset", (_, finding) => finding.ByteOffset),
        ("Message", (_, finding) => finding.Message),
        ("Fix", (_, finding) => finding.Fix),
        ("Clause", (_, finding) => finding.Clause),
        ("Count", (_, finding) => finding.Count),
        ("Waiver", (_, finding) => finding.Waiver),
        ("Format", (entry, _) => entry.Format),
        ("RuleSet", (entry, _) => entry.RuleSet),
        ("ComputerName", (entry, _) => entry.ComputerName),
    ];

    public static void Write(Report report, TextWriter writer, char delimiter)
    {
        // Without the mark, Excel reads the file in the system's code page.
        writer.Write('\uFEFF' + string.Join(delimiter, Columns.Select(column => column.Name)) + "\r\n");
        foreach (ReportEntry entry in report.Entries)
        {
            foreach (Finding finding in entry.Findings)
                writer.Write(string.Join(delimiter, Columns.Select(column => Cell(column.Value(entry, finding)))) + "\r\n");
        }
    }

    private static string Cell(object? value) =>
        value is string text ? $"\"{FormulaStart().Replace(SafeText.Printable(text), "'$0").Replace("\"", "\"\"")}\"" : Invariant($"{value}");

    // At the start of a cell; and after a separator, where a spreadsheet set to the other one would start a cell.
    [GeneratedRegex("""^\s*[=+\-@]|(?<=[;,])"*(?:[=@]|[+\-](?![\d.]+(?:[\s,;]|$)))""")]
    private static partial Regex FormulaStart();
}
