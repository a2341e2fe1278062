namespace SeisPS.Formats.SegY.Checks;

/// <summary>A data bank's demands of SEG-Y files, checked in the format's own pass.</summary>
internal interface ISegYPolicy : IPolicy
{
    ISegYPolicyCheck Start(SegYLayout layout, Reporter reporter);
}

/// <summary>A policy's check of one file.</summary>
internal interface ISegYPolicyCheck
{
    void Add(SegYWalker walker);

    /// <summary>
    /// The rule that a trace of zeros breaks if it is not marked dead; null leaves it to the standard's.
    /// </summary>
    Rule? RuleForSilentTraces(SegYSummary summary);

    void Report(SegYSummary summary);
}
