using SeisPS.Formats.Files;

namespace SeisPS.Survey.Reports;

/// <summary>The kinds of file that a report is written as.</summary>
public enum ReportFormat
{
    Html,
    Csv,
    Json,
    JUnit,
}

/// <summary>Results gathered for a report, and their totals.</summary>
internal sealed class Report
{
    private readonly List<ReportEntry> _entries = [];
    private readonly List<Finding> _loose = [];
    private Dictionary<(string? Host, string Path), ReportEntry>? _files;

    public string Title { get; init; } = "SeisPS report";

    public DateTimeOffset Created { get; init; } = DateTimeOffset.Now;

    public ReportWords Words { get; init; } = new(ReportLanguage.English);

    /// <summary>Null until <see cref="CompareWith"/> is called.</summary>
    public Baseline? Baseline { get; private set; }

    public bool IsEmpty => _entries.Count + _loose.Count == 0;

    /// <summary>The results in the order they came; then findings that came without one, by file.</summary>
    public IEnumerable<ReportEntry> Entries => _entries.Concat(
        _loose.GroupBy(finding => finding.Path ?? "")
            .Select(file => new ReportEntry { Path = file.Key, Findings = [.. file] }));

    public long FileCount => Entries.Count(entry => !entry.IsDelivery);

    public long InvalidFileCount => Entries.Count(entry => !entry.IsDelivery && !entry.IsValid);

    public long ErrorCount => Entries.Sum(entry => entry.ErrorCount);

    public long WarningCount => Entries.Sum(entry => entry.WarningCount);

    /// <summary>Errors that a delivery counts in files whose results were filtered out on the way here.</summary>
    public long UnlistedErrorCount =>
        Entries.GroupBy(entry => (entry.ComputerName, entry.Delivery)).Sum(UnlistedErrorsOf);

    public bool HasPassed => ErrorCount + UnlistedErrorCount == 0;

    public string Verdict => HasPassed ? "Passed" : "Failed";

    public static long UnlistedErrorsOf(IEnumerable<ReportEntry> delivery) =>
        Math.Max(0, delivery.Sum(entry => (entry.TotalErrorCount ?? 0) - entry.ErrorCount));

    public static ReportFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".HTML" or ".HTM" => ReportFormat.Html,
        ".CSV" => ReportFormat.Csv,
        ".JSON" => ReportFormat.Json,
        ".XML" => ReportFormat.JUnit,
        _ => throw FileRules.BadArgument.At(
            path, "the extension names no kind of report.", "Use .html, .csv, .json or .xml, or give -Format."),
    };

    public void Add(ReportEntry entry) => _entries.Add(entry);

    public void Add(Finding finding) => _loose.Add(finding);

    /// <summary>Once all results are in.</summary>
    public void CompareWith(string path, ReportEntry[] earlier) => Baseline = new Baseline(path, earlier, [.. Entries]);

    /// <summary>Whether anything is as bad as the level or worse, also in results that were filtered out.</summary>
    public bool Reaches(Severity level)
    {
        bool hasWarnings = WarningCount > 0 || Entries.Any(entry => entry.TotalWarningCount > 0);
        return !HasPassed || (level == Severity.Warning && hasWarnings);
    }

    /// <summary>The result of the file that a finding is about, which for one between files is not its own.</summary>
    public ReportEntry FileOf(Listed item)
    {
        _files ??= Entries.Where(entry => !entry.IsDelivery)
            .DistinctBy(entry => (entry.ComputerName, entry.Path))
            .ToDictionary(entry => (entry.ComputerName, entry.Path));
        return _files.GetValueOrDefault((item.Entry.ComputerName, item.Path), item.Entry);
    }

    public string PlaceOf(Listed item) => Words.PlaceOf(item.Finding, FileOf(item).Format);
}
