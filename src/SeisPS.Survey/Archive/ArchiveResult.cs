using SeisPS.Formats;

namespace SeisPS.Survey.Archive;

/// <summary>What Test-SeisArchive says of a file or of a whole delivery.</summary>
public abstract class ArchiveResult : CheckResult
{
    private protected ArchiveResult(string path, SeisFormat format, string ruleSet, Finding[] findings)
        : base(path, format, ruleSet, findings)
    {
    }

    /// <summary>The folder of the delivery.</summary>
    public string Delivery { get; set; } = "";

    /// <summary>The machine that made the check.</summary>
    public string ComputerName { get; set; } = Environment.MachineName;

    /// <summary>The lines that the data belong to, in natural order.</summary>
    public string[] Lines { get; set; } = [];

    /// <summary>Bytes.</summary>
    public long Length { get; set; }
}

/// <summary>One file, checked by itself.</summary>
public sealed class ArchiveFileResult : ArchiveResult
{
    internal ArchiveFileResult(string path, SeisFormat format, string ruleSet, Finding[] findings)
        : base(path, format, ruleSet, findings)
    {
    }

    public DataKind Kind { get; set; }

    /// <summary>What the file is, in words, also for a format that SeisPS names but does not read.</summary>
    public string? Description { get; set; }

    /// <summary>Whether the result was taken from -Cache, without reading the file.</summary>
    public bool FromCache { get; set; }
}

/// <summary>
/// A delivery as a whole. Its findings are those between files, and its ErrorCount and WarningCount count only
/// these, so that sums over all results count nothing twice. IsValid follows the verdict.
/// </summary>
public sealed class DeliveryResult : ArchiveResult
{
    internal DeliveryResult(string path, string ruleSet, Finding[] findings)
        : base(path, SeisFormat.Unknown, ruleSet, findings) => Delivery = path;

    /// <summary>Passed, or Failed if the delivery or any of its files has an error.</summary>
    public string Verdict => TotalErrorCount == 0 ? "Passed" : "Failed";

    public DataKind[] Kinds { get; set; } = [];

    public DataKind[] MissingKinds { get; set; } = [];

    public long FileCount { get; set; }

    public long InvalidFileCount { get; set; }

    /// <summary>The errors of the delivery and of all its files.</summary>
    public long TotalErrorCount { get; set; }

    public long TotalWarningCount { get; set; }

    /// <summary>The verdict on each line, in the order of Lines.</summary>
    public LineResult[] LineResults { get; set; } = [];

    /// <summary>For each line, what was compared between its files, and what could not be.</summary>
    public Comparison[] Comparisons { get; set; } = [];

    private protected override long ErrorsThatFail => Math.Max(TotalErrorCount, ErrorCount);

    /// <summary>For a path that leads to nothing.</summary>
    internal static DeliveryResult Of(Finding fault, string ruleSet) =>
        new(fault.Path ?? "", ruleSet, [fault]) { TotalErrorCount = 1 };
}
