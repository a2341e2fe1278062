namespace SeisPS.Survey.Rules;

/// <summary>A rule as one rule set applies it.</summary>
public sealed class RuleInfo
{
    internal RuleInfo(Rule rule, RuleSet rules)
    {
        (Id, Summary, Clause, Fix, RuleSet) = (rule.Id, rule.Summary, rule.Clause, rule.Fix, rules.Name);
        IsEnabled = rules.SeverityOf(rule) is not null;
        Severity = rules.SeverityOf(rule) ?? rule.Severity;
        Tolerance = rule.Tolerance is null ? null : rules.ToleranceOf(rule);
    }

    public string Id { get; set; }

    public Severity Severity { get; set; }

    /// <summary>False if the rule set has switched the rule off.</summary>
    public bool IsEnabled { get; set; }

    public string Summary { get; set; }

    public string? Clause { get; set; }

    public string? Fix { get; set; }

    public double? Tolerance { get; set; }

    public string RuleSet { get; set; }

    public override string ToString() => Id;
}
