using SeisPS.Formats;
using SeisPS.Formats.Files;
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

    private protected override void Process()
    {
        (string[] given, bool isLiteral) = GivenPaths();
        foreach (string path in given.SelectMany(path => Resolve(path, isLiteral)))
        {
            Reporter.Cancellation.ThrowIfCancellationRequested();
            Try(path, () => ProcessFile(path));
        }
    }

    /// <summary>What a path names. One that names nothing is a failed result, and an error besides.</summary>
    private protected string[] Resolve(string path, bool isLiteral)
    {
        string[] found = [];
        Try(
            path,
            () => found = PathResolver.Existing(
                SessionState, path, isLiteral, TakesFolders, MyInvocation.ExpectingInput));
        return found;
    }

    private protected virtual CheckResult ResultOf(Finding fault) =>
        new(fault.Path ?? "", SeisFormat.Unknown, Rules.Name, [fault]);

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

    // A report is made of results, and would say Passed without this one.
    private void Try(string path, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (FileRules.Explain(error, path) is { } explained)
        {
            explained.Finding.Path ??= path;
            WriteResult(ResultOf(explained.Finding));
            Reporter.Report(explained);
        }
    }
}
