using System.Runtime.InteropServices;

namespace SeisPS.Formats.Findings;

/// <summary>Lets the first findings of each rule in each file through, and counts the others.</summary>
internal sealed class RepeatCap(int limit)
{
    private readonly Dictionary<(string Rule, string? Path), (long Seen, Finding? Others)> _tallies = [];

    public bool Admits(Finding finding)
    {
        ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(_tallies, (finding.Rule, finding.Path), out _);
        if (++tally.Seen <= limit)
            return true;
        if (tally.Others is null)
            tally.Others = finding;
        else
            tally.Others.Count += finding.Count;
        return false;
    }

    /// <summary>One finding for each rule that was capped, at the first place that was left out. Starts afresh.</summary>
    public List<Finding> TakeRest()
    {
        List<Finding> rest = [.. _tallies.Values.Select(tally => tally.Others).OfType<Finding>()];
        foreach (Finding finding in rest.Where(finding => finding.Count > 1))
            finding.Message = Invariant($"{finding.Message} The same rule is broken {Words.Count(finding.Count - 1, "more time")} after this.");
        _tallies.Clear();
        return rest;
    }
}
