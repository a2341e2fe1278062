namespace SeisPS.Formats.Findings;

/// <summary>Collects findings for a <see cref="CheckResult"/>.</summary>
/// <param name="progress">Receives the progress of the check, if anyone shows it.</param>
internal sealed class FindingLog(RuleSet rules, Reporter? progress = null, CancellationToken cancellation = default)
    : Reporter(rules, progress?.Cancellation ?? cancellation)
{
    public const int RepeatLimit = 50;

    private readonly List<Finding> _findings = [];
    private readonly RepeatCap _cap = new(RepeatLimit);

    public override void Add(Finding finding)
    {
        if (_cap.Admits(finding))
            _findings.Add(finding);
    }

    public override void Progress(string activity, long done, long total)
    {
        base.Progress(activity, done, total);
        progress?.Progress(activity, done, total);
    }

    /// <summary>Everything reported so far, by file and then by place.</summary>
    public Finding[] Findings()
    {
        _findings.AddRange(_cap.TakeRest());
        return [.. _findings.OrderBy(f => f.Path, StringComparer.Ordinal).ThenBy(f => f.Row ?? f.ByteOffset ?? -1)];
    }

    public CheckResult ToResult(string path, SeisFormat format) => new(path, format, Rules.Name, Findings());
}
