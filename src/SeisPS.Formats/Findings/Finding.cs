using SeisPS.Formats.Text;

namespace SeisPS.Formats.Findings;

/// <summary>One fault, at one place.</summary>
public sealed class Finding
{
    public Finding()
    {
    }

    internal Finding(Rule rule, Severity severity, Place place, string cause, string? fix)
    {
        Severity = severity;
        Rule = rule.Id;
        Message = SafeText.Printable(cause);
        (Path, Row, ByteOffset) = place;
        Clause = rule.Clause;
        Fix = SafeText.Printable(fix ?? rule.Fix);
        Source = rule;
    }

    public Severity Severity { get; set; }

    public string Rule { get; set; } = "";

    public string Message { get; set; } = "";

    public string? Path { get; set; }

    public long? Row { get; set; }

    public long? ByteOffset { get; set; }

    public string? Clause { get; set; }

    public string? Fix { get; set; }

    /// <summary>How many faults this stands for: 1, or the number of repeats that were not listed.</summary>
    public long Count { get; set; } = 1;

    /// <summary>The reason that a rule set gave for waiving the finding, which makes it Info.</summary>
    public string? Waiver { get; set; }

    internal Rule? Source { get; }

    internal Place Place => new(Path, Row, ByteOffset);

    /// <summary>The place, the cause, the way out and the clause.</summary>
    public override string ToString() => SafeText.Printable(
        (Path is null ? "" : $"{Place}: ") + Message + (Fix is null ? "" : $" {Fix}") + (Clause is null ? "" : $" ({Clause})"));

    /// <summary>The faults of that severity, of which one finding may stand for many.</summary>
    internal static long CountOf(Severity severity, IEnumerable<Finding> findings) =>
        findings.Where(finding => finding.Severity == severity).Sum(finding => finding.Count);
}
