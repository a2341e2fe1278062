using SeisPS.Formats.Files;

namespace SeisPS.Formats.Findings;

/// <summary>
/// Where readers, checkers and writers send faults that they can get past, and their progress. A Get cmdlet turns
/// the faults into errors and warnings, a Test cmdlet into findings. Use one from one thread at a time.
/// </summary>
internal abstract class Reporter(RuleSet rules, CancellationToken cancellation)
{
    public RuleSet Rules { get; } = rules;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Incomplete once an error is reported, or that input was left out.</summary>
    public Reading Reading { get; } = new();

    /// <summary>Whether the rule set has the rule on, so that a costly check can be skipped.</summary>
    public bool Wants(Rule rule) => Rules.SeverityOf(rule) is not null;

    /// <param name="cause">Starts in lower case, as it follows the place; gives the values; ends with a full stop.</param>
    public void Report(Rule rule, Place place, Words cause, string? fix = null)
    {
        if (rule.Severity == Severity.Error || rule.LeavesOutInput)
            Reading.Lose();
        if (Rules.SeverityOf(rule) is { } severity)
            Send(rule, severity, place, cause, fix);
    }

    /// <summary>Reports what rests on a guess, and so is a warning even where the rule's findings are errors.</summary>
    public void Suspect(Rule rule, Place place, Words cause, string? fix = null)
    {
        if (Rules.SeverityOf(rule) is { } severity)
            Send(rule, severity == Severity.Error ? Severity.Warning : severity, place, cause, fix);
    }

    public void Report(SeisException error)
    {
        Finding finding = error.Finding;
        if (finding.Source is { } rule)
            Report(rule, finding.Place, finding.Message, finding.Fix);
        else
            Add(finding);
    }

    /// <summary>Runs one file's work. Bad data or a failing disk is reported and gives false, so that a batch goes on.</summary>
    public bool Attempt(string? path, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception error) when (FileRules.Explain(error, path) is { } explained)
        {
            Report(explained);
            return false;
        }
    }

    /// <summary>Shows progress and throws once cancelled. Cheap enough for every trace, or every thousand rows.</summary>
    public virtual void Progress(string activity, long done, long total) => Cancellation.ThrowIfCancellationRequested();

    /// <summary>Takes a finding as it is, without asking the rule set.</summary>
    public abstract void Add(Finding finding);

    private void Send(Rule rule, Severity severity, Place place, Words cause, string? fix)
    {
        string? waiver = Rules.WaiverFor(rule, place.Path);
        Severity given = waiver is null ? severity : Severity.Info;
        Add(new Finding(rule, given, place, cause.ToString(), fix) { Waiver = waiver });
    }
}
