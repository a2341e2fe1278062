using System.Xml;
using System.Xml.Linq;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Reports;

/// <summary>The report for a build server: a suite a delivery, a test case a result, a failure where it has errors.</summary>
internal static class JUnitReport
{
    public static void Write(Report report, TextWriter writer)
    {
        XElement[] suites = [.. report.Entries.GroupBy(entry => (entry.ComputerName, entry.Delivery)).Select(suite => Counted(new XElement(
            "testsuite",
            Attribute("name", suite.Key.Delivery ?? report.Title),
            Attribute("hostname", suite.Key.ComputerName),
            Attribute("timestamp", report.Created.ToString("s", CultureInfo.InvariantCulture)),
            suite.Select(TestCase))))];
        using var xml = XmlWriter.Create(writer, new XmlWriterSettings { Indent = true });
        Counted(new XElement("testsuites", Attribute("name", report.Title), suites)).Save(xml);
    }

    private static XElement Counted(XElement group)
    {
        group.Add(new XAttribute("tests", group.Descendants("testcase").Count()), new XAttribute("failures", group.Descendants("failure").Count()), new XAttribute("errors", 0));
        return group;
    }

    private static XElement TestCase(ReportEntry entry)
    {
        ILookup<bool, Finding> isError = entry.Findings.ToLookup(finding => finding.Severity == Severity.Error);
        long errors = Math.Max(entry.ErrorCount, entry.TotalErrorCount ?? 0);
        return new XElement(
            "testcase",
            Attribute("classname", entry.IsDelivery ? "Delivery" : entry.Format ?? "Other"),
            Attribute("name", entry.Path),
            errors == 0 ? null : new XElement("failure", Attribute("message", Words.Count(errors, "error")), Attribute("type", isError[true].FirstOrDefault()?.Rule), Text(isError[true])),
            isError.Contains(false) ? new XElement("system-out", Text(isError[false])) : null);
    }

    private static XAttribute? Attribute(string name, string? value) => value is null ? null : new XAttribute(name, SafeText.Printable(value));

    private static string Text(IEnumerable<Finding> findings) =>
        string.Join('\n', findings.Select(finding => SafeText.Printable($"{finding.Severity} {finding.Rule}: {finding}{(finding.Waiver is null ? "" : $" Waived: {finding.Waiver}")}")));
}
