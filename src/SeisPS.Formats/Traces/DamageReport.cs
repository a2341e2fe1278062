namespace SeisPS.Formats.Traces;

/// <summary>Says that a walk cannot read a range of bytes: to a reader, one that salvages, or a checker.</summary>
/// <param name="Truncated">The format's rule for a file that ends early.</param>
/// <param name="Skipped">Its warning that -Salvage left bytes out.</param>
internal sealed record DamageReport(Rule Truncated, Rule Skipped)
{
    /// <param name="resume">Where a walk that salvages goes on.</param>
    /// <param name="checks">Whether damage is an error even though the walk goes on.</param>
    public void Send(Reporter reporter, Rule rule, Place place, long resume, Words cause, bool salvage, bool checks)
    {
        if (!salvage || (checks && rule == Truncated))
        {
            reporter.Report(rule, place, cause);
            return;
        }
        long first = place.ByteOffset ?? 0;
        string range = Invariant($"{first}-{resume - 1}");
        string size = Words.Count(resume - first, "byte");
        if (checks)
            reporter.Report(rule, place, $"{cause.ToString()} Bytes {range} cannot be read.");
        else
            reporter.Report(Skipped, place, $"skipped bytes {range} ({size}): {cause.ToString()}");
    }
}
