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

    public long ErrorCount => Finding.CountOf(Severity.Error, Findings);

    public long WarningCount => Finding.CountOf(Severity.Warning, Findings);

    public string RuleSet { get; set; }

    public Finding[] Findings { get; set; }

    private protected virtual long ErrorsThatFail => ErrorCount;
}
