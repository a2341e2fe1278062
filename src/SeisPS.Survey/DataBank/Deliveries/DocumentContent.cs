using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>Whether the data come with their observer's logs and reports (RD 5.3, 5.4, 8.1 and 10).</summary>
internal sealed class DocumentContent(Holdings held, Reporter reporter)
{
    public void Run()
    {
        CheckLogs();
        CheckWellLogs();
        CheckReports();
    }

    private static bool IsDocument(Held report) =>
        report.Facts.Description is ForeignFormats.Pdf or ForeignFormats.Office or ForeignFormats.Xps;

    private static bool IsTiff(Held file) => file.Facts.Format == SeisFormat.Tiff;

    // Such a scan has only a warning of its own, as nothing says that it is a log.
    private static bool IsUnfitAsLog(Held scan) => scan.Findings.Any(finding =>
        finding.Severity == Severity.Warning
        && scan.Claim.ScanUse == ScanUse.Unknown
        && (finding.Rule == RdScanPolicy.Compression.Id || finding.Rule == RdScanPolicy.Resolution.Id));

    private void CheckLogs()
    {
        Held[] scans = [.. held[DataKind.Scan]];
        if (held.Field.Length == 0)
            return;
        if (scans.Length == 0)
        {
            ReportNoLog();
            return;
        }

        ILookup<string, Held> byFamily = Holdings.ByFamily(scans, held.LinesAbout);
        foreach (string line in held.Field.Select(record => record.Fid?.Line).OfType<string>().Distinct())
        {
            Held[] own = [.. byFamily[LineIndex.FamilyOf(line)]];
            if (own.Length == 0)
                reporter.Report(DeliveryRules.LogOfLine, held.Root, $"no scan is named after line {line}.");

            // Whether these are logs or not, the line has none that the RD takes.
            Held[] candidates = own.Length > 0 ? own : scans;
            if (candidates.All(IsUnfitAsLog))
            {
                reporter.Report(
                    DeliveryRules.LogMissing,
                    candidates[0].Path,
                    $"no scan of line {line} is Group 4 of at least 200 dpi.");
            }
        }
    }

    private void ReportNoLog()
    {
        const string Cause = "there are field data, but no scan of an observer's log";
        if (held.All.FirstOrDefault(file => IsTiff(file) && !file.Claim.IsStated && !file.IsApart) is not { } other)
        {
            reporter.Report(DeliveryRules.LogMissing, held.Root, Cause + ".");
            return;
        }

        reporter.Suspect(
            DeliveryRules.LogMissing,
            held.Root,
            $"{Cause}: by its path, {other.Name} is taken for {DataKinds.TitleOf(other.Kind)}.",
            "Scan the logs as TIFF, or state their kind, Scan, in survey.yaml.");
    }

    private void CheckWellLogs()
    {
        const string Cause = "there are VSP data, but no scan of an observer's log among them.";
        Held[] data = [.. held[DataKind.Vsp].Where(file => file.Facts.TraceCount > 0)];
        if (data.Length == 0 || held[DataKind.Vsp].Any(IsTiff))
            return;

        if (data.Any(file => file.Claim.IsStated))
            reporter.Report(DeliveryRules.LogMissing, held.Root, Cause);
        else
            reporter.Suspect(DeliveryRules.LogMissing, held.Root, Cause);
    }

    private void CheckReports()
    {
        Held[] reports = [.. held[DataKind.Report]];
        Held[] processed = [.. held[DataKind.Gathers], .. held[DataKind.Stack]];
        bool hasText = Array.Exists(reports, report => report.Facts.Description == FileInspector.Text);
        if (reports.Length == 0 && processed.Length > 0)
        {
            reporter.Report(DeliveryRules.ReportMissing, held.Root, "there are processed data, but no report.");
        }
        else if (!hasText && held[DataKind.Gathers].Any())
        {
            reporter.Report(
                DeliveryRules.ReportMissing, held.Root, "there are gathers, but no report on them as a text file.");
        }
        else if (!held.Is3D)
        {
            CheckReportsOfLines(reports, processed);
        }

        if (!hasText && !reports.Any(IsTiff) && Array.Find(reports, IsDocument) is { } other)
        {
            reporter.Report(
                DeliveryRules.ReportFormat,
                other.Path,
                $"the report is {other.Facts.Description}, and there is none as text or TIFF.");
        }
    }

    // A report that names no line is taken to be on all.
    private void CheckReportsOfLines(Held[] reports, Held[] processed)
    {
        string[] LinesOf(Held report) =>
            [.. held.LinesAbout(report).Union(report.Facts.Mentions.SelectMany(held.Lines.NamedIn))];

        if (reports.Any(report => LinesOf(report).Length == 0))
            return;

        ILookup<string, Held> byFamily = Holdings.ByFamily(reports, LinesOf);
        foreach (IGrouping<string, Held> line in held.ByLine(processed)
            .Where(line => !byFamily.Contains(LineIndex.FamilyOf(line.Key))))
        {
            reporter.Report(DeliveryRules.ReportOfLine, line.First().Path, $"no report names line {line.Key}.");
        }
    }
}
