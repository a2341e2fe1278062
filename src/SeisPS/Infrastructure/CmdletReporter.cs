using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>Writes findings to a cmdlet's error, warning and verbose streams. For the pipeline's thread only.</summary>
internal sealed class CmdletReporter(Cmdlet cmdlet, CancellationToken cancellation) : Reporter(RuleSet.Everything, cancellation)
{
    private const int ErrorLimit = 1000;
    private const int WarningLimit = 10;
    private const int ProgressEveryMs = 400;

    private readonly RepeatCap _errors = new(ErrorLimit);
    private readonly RepeatCap _others = new(WarningLimit);
    private long _nextProgress = Environment.TickCount64 + ProgressEveryMs;
    private ProgressRecord? _shown;

    public static ErrorRecord ToErrorRecord(Finding finding)
    {
        ErrorCategory category =
            finding.Source == FileRules.NotFound ? ErrorCategory.ObjectNotFound
            : finding.Source == FileRules.Exists ? ErrorCategory.ResourceExists
            : finding.Source == FileRules.Unreadable ? ErrorCategory.ReadError
            : finding.Source == FileRules.Unwritable ? ErrorCategory.WriteError
            : finding.Source is { IsCheck: false } ? ErrorCategory.InvalidArgument
            : ErrorCategory.InvalidData;
        return new ErrorRecord(new SeisException(finding), finding.Rule, category, finding.Path);
    }

    public override void Add(Finding finding)
    {
        if ((finding.Severity == Severity.Error ? _errors : _others).Admits(finding))
            Write(finding);
    }

    public override void Progress(string activity, long done, long total)
    {
        base.Progress(activity, done, total);
        if (Environment.TickCount64 < _nextProgress)
            return;
        _nextProgress = Environment.TickCount64 + ProgressEveryMs;
        int percent = total > 0 ? (int)Math.Clamp(100.0 * done / total, 0, 100) : -1;
        string title = SafeText.Printable(Path.IsPathRooted(activity) ? Path.GetFileName(activity) : activity);
        _shown = new ProgressRecord(0, title.Length > 0 ? title : "SeisPS", percent < 0 ? Invariant($"{done}") : Invariant($"{percent}%")) { PercentComplete = percent };
        cmdlet.WriteProgress(_shown);
    }

    /// <summary>Writes the counts of the repeats that were held back, and takes the progress bar down.</summary>
    public void Finish()
    {
        _errors.TakeRest().Concat(_others.TakeRest()).ToList().ForEach(Write);
        if (_shown is null)
            return;
        _shown.RecordType = ProgressRecordType.Completed;
        cmdlet.WriteProgress(_shown);
    }

    private void Write(Finding finding)
    {
        switch (finding.Severity)
        {
            case Severity.Error: cmdlet.WriteError(ToErrorRecord(finding)); break;
            case Severity.Warning: cmdlet.WriteWarning(finding.ToString()); break;
            default: cmdlet.WriteVerbose(finding.ToString()); break;
        }
    }
}
