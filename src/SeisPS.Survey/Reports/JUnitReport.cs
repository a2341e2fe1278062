using System.Xml;
using System.Xml.Linq;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Reports;

/// <summary>
/// The report for a build server: a suite a delivery, a test case a result, a failure where it has errors.
/// </summary>
internal sealed class JUnitReport(Report report)
{
    public void Write(TextWriter writer)
    {
        XElement[] suites = [.. report.Entries.GroupBy(entry => (entry.ComputerName, entry.Delivery)).Select(Suite)];
        using var xml = XmlWriter.Create(writer, new XmlWriterSettings { Indent = true });
        Counted(new XElement("testsuites", Attribute("name", report.Title), suites, Changes())).Save(xml);
    }

    private static XElement Counted(XElement group)
    {
        group.Add(
            new XAttribute("tests", group.Descendants("testcase").Count()),
            new XAttribute("failures", group.Descendants("failure").Count()),
            new XAttribute("errors", 0));
        return group;
    }

    private static XAttribute? Attribute(string name, string? value) =>
        value is null ? null : new XAttribute(name, SafeText.Printable(value));

    private static string Text(IEnumerable<string> rows) =>
        string.Join('\n', rows.Select(row => SafeText.Printable(row)));

    private XElement Suite(IGrouping<(string? ComputerName, string? Delivery), ReportEntry> entries)
    {
        long unlisted = Report.UnlistedErrorsOf(entries);
        return Counted(new XElement(
            "testsuite",
            Attribute("name", entries.Key.Delivery ?? report.Title),
            Attribute("hostname", entries.Key.ComputerName),
            Attribute("timestamp", report.Created.ToString("s", CultureInfo.InvariantCulture)),
            entries.Select(entry => TestCase(entry, entry.IsDelivery ? unlisted : 0))));
    }

    // The errors of a file fail its own case. They fail its delivery's only if that case was filtered out.
    private XElement TestCase(ReportEntry entry, long unlisted)
    {
        ILookup<bool, string> isError =
            entry.Listed().ToLookup(item => item.Finding.Severity == Severity.Error, Describe);
        string[] errors = unlisted == 0
            ? [.. isError[true]]
            : [.. isError[true], $"{Words.Count(unlisted, "error")} in files that were left out of the report."];
        string[] notes =
        [
            .. isError[false],
            .. (entry.Comparisons ?? []).Where(each => !each.IsMade).Select(each => each.ToString()),
        ];
        var failure = new XElement(
            "failure",
            Attribute("message", Words.Count(entry.ErrorCount + unlisted, "error")),
            Attribute("type", Array.Find(entry.Findings, finding => finding.Severity == Severity.Error)?.Rule),
            Text(errors));
        return new XElement(
            "testcase",
            Attribute("classname", entry.IsDelivery ? "Delivery" : entry.Format ?? "Other"),
            Attribute("name", entry.Path),
            errors.Length == 0 ? null : failure,
            notes.Length == 0 ? null : new XElement("system-out", Text(notes)));
    }

    private XElement? Changes()
    {
        if (report.Baseline is not { } baseline)
            return null;

        IEnumerable<string> rows = baseline.Gone.Select(entry => $"Gone: {entry.Path}")
            .Concat(baseline.Mended.Select(item => $"Mended {item.Finding.Rule}: {item.Path}: {item.Finding.Message}"));
        return Counted(
            new XElement("testsuite", Attribute("name", "Since the baseline"), new XElement("system-out", Text(rows))));
    }

    private string Describe(Listed item)
    {
        Finding finding = item.Finding;
        string place = report.PlaceOf(item) is { Length: > 0 } within ? $"{item.Path}, {within}" : item.Path;
        string?[] parts =
        [
            report.Baseline?.StatusOf(finding),
            $"{finding.Severity} {finding.Rule}: {place}: {finding.Message}",
            report.Words.TranslatedFixOf(finding.Rule) ?? finding.Fix,
            finding.Clause is null ? null : $"({finding.Clause})",
            finding.Waiver is null ? null : $"Waived: {finding.Waiver}",
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
