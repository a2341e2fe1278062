namespace SeisPS.Survey.Conversion;

/// <summary>Passes findings on, and keeps them for the conversion's report.</summary>
internal sealed class RecordingReporter(Reporter inner) : Reporter(inner.Rules, inner.Cancellation)
{
    private const int RepeatLimit = 1000;

    private readonly List<Finding> _findings = [];
    private readonly RepeatCap _cap = new(RepeatLimit);

    public bool HasError { get; private set; }

    public List<Finding> Findings()
    {
        _findings.AddRange(_cap.TakeRest());
        return _findings;
    }

    public override void Add(Finding finding)
    {
        HasError |= finding.Severity == Severity.Error;
        if (_cap.Admits(finding))
            _findings.Add(finding);
        inner.Add(finding);
    }

    public override void Progress(string activity, long done, long total) => inner.Progress(activity, done, total);
}
