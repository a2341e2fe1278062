using System.Runtime.InteropServices;

namespace SeisPS.Formats.Findings;

/// <summary>Counts the traces that a target could not hold as they were, so that each kind of loss is said once.</summary>
internal sealed class LossLog
{
    private readonly Dictionary<string, (Rule Rule, Place First, long Count, string? Fix)> _losses = [];

    /// <param name="what">Completes "3 traces: ..." and ends with a full stop. Equal texts are counted together.</param>
    /// <param name="count">0 for a loss of the file as a whole.</param>
    public void Add(Rule rule, Place place, string what, string? fix = null, long count = 1)
    {
        ref var loss = ref CollectionsMarshal.GetValueRefOrAddDefault(_losses, what, out bool known);
        loss = known ? loss with { Count = loss.Count + count } : (rule, place, count, fix);
    }

    public void AddNotFinite(Place place) => Add(
        LossRules.NotFinite,
        place,
        "samples that are NaN or infinite are written as zeros, and a trace with no others is marked dead.");

    /// <summary>Warns of each kind of loss at its first trace, and returns the texts.</summary>
    public List<string> Report(Reporter reporter)
    {
        List<string> texts = [];
        foreach ((string what, (Rule rule, Place first, long count, string? fix)) in _losses)
        {
            texts.Add(count == 0 ? what : $"{Words.Count(count, "trace")}: {what}");
            reporter.Report(rule, first, count > 1 && first.ByteOffset is not null ? Invariant($"{count} traces, from this one on: {what}") : texts[^1], fix);
        }
        return texts;
    }
}
