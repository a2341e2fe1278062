using SeisPS.Survey.Rules;

namespace SeisPS.Survey.Reports;

/// <summary>The findings of one rule and severity.</summary>
internal sealed record FindingGroup(Severity Severity, string Rule, bool IsWaived, Listed[] Items)
{
    public long Count { get; } = Items.Sum(item => item.Finding.Count);

    /// <summary>The way out, if it is the same for all.</summary>
    public string? Fix { get; } =
        Items.Select(item => item.Finding.Fix).Distinct().Take(2).ToArray() is [var only] ? only : null;

    /// <summary>The command that mends it; null if none does, or there is nothing to mend.</summary>
    public string? Command => Severity == Severity.Info ? null : RuleTexts.CommandOf(Rule);

    /// <summary>
    /// By severity and then by harm. Those that one command mends stand together, where the worst of them would.
    /// </summary>
    public static FindingGroup[][] InOrder(IEnumerable<ReportEntry> entries) =>
    [
        .. entries.SelectMany(entry => entry.Listed())
            .GroupBy(item => (item.Finding.Severity, item.Finding.Rule, IsWaived: item.Finding.Waiver is not null))
            .Select(group => new FindingGroup(group.Key.Severity, group.Key.Rule, group.Key.IsWaived, [.. group]))
            .OrderBy(group => group.Severity)
            .ThenBy(group => group.IsWaived)
            .ThenBy(group => RuleTexts.RankOf(group.Rule))
            .ThenBy(group => group.Rule, StringComparer.Ordinal)
            .GroupBy(group => (group.Severity, group.IsWaived, group.Command ?? group.Rule))
            .Select(groups => groups.ToArray()),
    ];
}
