namespace SeisPS.Formats.SegY.Checks;

/// <summary>One fault that many traces may share, reported once: at the first of them, with their number.</summary>
internal sealed class TraceTally(Rule rule)
{
    private Place _place;
    private string _cause = "";
    private string? _fix;

    public long Count { get; private set; }

    /// <summary>Counts a trace. True for the first, which must then be described with <see cref="Describe"/>.</summary>
    public bool Hit() => ++Count == 1;

    /// <param name="cause">A sentence about that trace alone.</param>
    public void Describe(Place place, Words cause, string? fix = null) => (_place, _cause, _fix) = (place, cause.ToString(), fix);

    public void Report(Reporter reporter)
    {
        if (Count > 0)
            reporter.Report(rule, _place, Count == 1 ? _cause : Invariant($"{_cause} The like is true of {Words.Count(Count - 1, "more trace")}."), _fix);
    }
}
