using SeisPS.Formats;
using SeisPS.Survey.Archive;

namespace SeisPS.Survey.Reports;

/// <summary>
/// One result in a report, wherever it came from: a Test cmdlet, another machine or an earlier report. The properties
/// are the JSON report's, so none may be renamed. Formats and kinds are text, since a later SeisPS may know more of them.
/// </summary>
internal sealed record ReportEntry
{
    public required string Path { get; init; }

    public bool IsDelivery { get; init; }

    public string? ComputerName { get; init; }

    public string? Delivery { get; init; }

    public string? Format { get; init; }

    public string? Kind { get; init; }

    public string? Description { get; init; }

    public string[]? Lines { get; init; }

    public long? Length { get; init; }

    public string? RuleSet { get; init; }

    public string[]? MissingKinds { get; init; }

    /// <summary>Of a delivery: its own errors and those of its files, which need not all be in the report.</summary>
    public long? TotalErrorCount { get; init; }

    public long? TotalWarningCount { get; init; }

    public LineResult[]? LineResults { get; init; }

    public Comparison[]? Comparisons { get; init; }

    public bool IsValid => ErrorCount == 0 && TotalErrorCount is null or 0;

    public long ErrorCount => Finding.CountOf(Severity.Error, Findings);

    public long WarningCount => Finding.CountOf(Severity.Warning, Findings);

    public required Finding[] Findings { get; init; }

    /// <summary>Whether the check was made in this process. Internal, and so not stored.</summary>
    internal bool IsLive { get; private init; }

    public static ReportEntry From(CheckResult result)
    {
        var (archive, file, delivery) = (result as ArchiveResult, result as ArchiveFileResult, result as DeliveryResult);
        return new ReportEntry
        {
            Path = result.Path,
            IsLive = true,
            IsDelivery = delivery is not null,
            ComputerName = archive?.ComputerName,
            Delivery = archive?.Delivery,
            Format = result.Format == SeisFormat.Unknown ? null : result.Format.ToString(),
            Kind = file?.Kind.ToString(),
            Description = file?.Description,
            Lines = archive?.Lines,
            Length = archive?.Length,
            RuleSet = result.RuleSet,
            MissingKinds = delivery?.MissingKinds.Select(kind => kind.ToString()).ToArray(),
            TotalErrorCount = delivery?.TotalErrorCount,
            TotalWarningCount = delivery?.TotalWarningCount,
            LineResults = delivery?.LineResults,
            Comparisons = delivery?.Comparisons,
            Findings = result.Findings,
        };
    }

    public static bool AreOfSeveralHosts(ReportEntry[] entries) =>
        entries.Select(entry => entry.ComputerName).OfType<string>().Distinct().Skip(1).Any();

    public IEnumerable<Listed> Listed() => Findings.Select(finding => new Listed(this, finding));
}

/// <summary>A finding with the result that it came in.</summary>
internal sealed record Listed(ReportEntry Entry, Finding Finding)
{
    public string Path => Finding.Path ?? Entry.Path;
}
