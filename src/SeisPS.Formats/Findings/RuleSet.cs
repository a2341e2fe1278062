using System.Collections.Concurrent;
using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace SeisPS.Formats.Findings;

/// <summary>Which rules apply, and how strictly. Safe to share between threads.</summary>
internal sealed class RuleSet(string name)
{
    private readonly ConcurrentDictionary<Rule, Severity?> _resolved = new();

    /// <summary>Every rule at its own severity: what readers and writers report under.</summary>
    public static RuleSet Everything { get; } = new("Everything");

    public string Name { get; } = name;

    /// <summary>Rule ids, with wildcards, and their severity; null switches a rule off. The last match wins.</summary>
    public IReadOnlyList<(string Pattern, Severity? Severity)> Severities { get; init; } = [];

    public IReadOnlyDictionary<string, double> Tolerances { get; init; } = new Dictionary<string, double>();

    /// <summary>What every line name must match, if the set demands a form.</summary>
    public Regex? LineNamePattern { get; init; }

    /// <summary>Header records or fields that the set demands beyond the format's own, by format.</summary>
    public IReadOnlyDictionary<SeisFormat, string[]> RequiredFields { get; init; } = new Dictionary<SeisFormat, string[]>();

    public IReadOnlyList<Waiver> Waivers { get; init; } = [];

    /// <summary>The data banks' own checks. A checker picks those of the interface that it declares for them.</summary>
    public IReadOnlyList<IPolicy> Policies { get; init; } = [];

    public Severity? SeverityOf(Rule rule) => _resolved.GetOrAdd(rule, static (rule, set) => set.Resolve(rule), this);

    public double ToleranceOf(Rule rule) =>
        Tolerances.TryGetValue(rule.Id, out double value) ? value
        : rule.Tolerance ?? throw new ArgumentException($"Rule {rule.Id} has no tolerance.", nameof(rule));

    public string[] RequiredIn(SeisFormat format) => RequiredFields.GetValueOrDefault(format, []);

    public string? WaiverFor(Rule rule, string? path) =>
        rule.IsCheck ? Waivers.FirstOrDefault(waiver => waiver.Covers(rule.Id, path))?.Reason : null;

    private Severity? Resolve(Rule rule) => !rule.IsCheck
        ? rule.Severity
        : Severities.LastOrDefault(entry => FileSystemName.MatchesSimpleExpression(entry.Pattern, rule.Id), (Pattern: "", Severity: rule.Severity)).Severity;
}

/// <summary>Accepts a finding on purpose. The rule and the end of the path may hold wildcards.</summary>
internal sealed record Waiver(string Rule, string? Path, string Reason)
{
    public bool Covers(string ruleId, string? path) =>
        FileSystemName.MatchesSimpleExpression(Rule, ruleId)
        && (Path is null || FileSystemName.MatchesSimpleExpression("*/" + Path.Replace('\\', '/').TrimStart('/'), "/" + path?.Replace('\\', '/')));
}
