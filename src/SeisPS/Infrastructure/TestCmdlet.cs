using SeisPS.Formats;
using SeisPS.Formats.Traces;

namespace SeisPS.Infrastructure;

/// <summary>A Test cmdlet: one result a file, or with -Quiet one Boolean a file.</summary>
public abstract class TestCmdlet : GuardedPathCmdlet
{
    private RuleSet? _rules;

    private protected TestCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RuleSetCompleter))]
    public string RuleSet { get; set; } = "Standard";

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected RuleSet Rules => _rules ??= LoadRuleSet(RuleSet);

    private protected override void Begin() => _ = Rules;

    /// <summary>Checks one file. Whatever stops the check, a wrong format too, is a finding and no error.</summary>
    /// <param name="check">Reports to the log and returns the file's format.</param>
    private protected void Check(string path, Func<FindingLog, SeisFormat> check)
    {
        var log = new FindingLog(Rules, Reporter);
        SeisFormat format = SeisFormat.Unknown;
        if (!log.Attempt(path, () => format = check(log)))
            format = Formats.Detection.FormatRegistry.FormatOf(path);
        WriteResult(log.ToResult(path, format));
    }

    private protected virtual void WriteResult(CheckResult result) => WriteObject(Quiet ? result.IsValid : result);
}
