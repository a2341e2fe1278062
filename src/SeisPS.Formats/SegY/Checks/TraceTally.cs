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
    public void Describe(Place place, Words cause, string? fix = null) =>
        (_place, _cause, _fix) = (place, cause.ToString(), fix);

    /// <param name="instead">The rule to report under, if not the tally's own.</param>
    public void Report(Reporter reporter, Rule? instead = null)
    {
        if (Count == 0)
            return;
        string others = Count == 1 ? "" : $" The like is true of {Words.Count(Count - 1, "more trace")}.";
        reporter.Report(instead ?? rule, _place, _cause + others, _fix);
    }
}
