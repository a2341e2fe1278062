namespace SeisPS.Formats.Findings;

/// <summary>What a Test cmdlet found in one file.</summary>
public class CheckResult
{
    internal CheckResult(string path, SeisFormat format, string ruleSet, Finding[] findings)
    {
        Path = path;
        Format = format;
        RuleSet = ruleSet;
        Findings = findings;
    }

    public string Path { get; set; }

    public SeisFormat Format { get; set; }

    public bool IsValid => ErrorsThatFail == 0;

    public long ErrorCount => CountOf(Severity.Error);

    public long WarningCount => CountOf(Severity.Warning);

    public string RuleSet { get; set; }

    public Finding[] Findings { get; set; }

    private protected virtual long ErrorsThatFail => ErrorCount;

    private long CountOf(Severity severity) => Findings.Where(f => f.Severity == severity).Sum(f => f.Count);
}
