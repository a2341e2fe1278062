using System.Reflection;

namespace SeisPS.Formats.Findings;

/// <summary>
/// One thing that can be wrong. Its id is both a finding's Rule and a cmdlet's error id, and never changes.
/// Ids that start with "rd." are demands of RD CGI-02-2000 alone, which the Standard rule set leaves out.
/// </summary>
internal sealed class Rule(string id, Severity severity, string summary)
{
    public string Id { get; } = id;

    public Severity Severity { get; } = severity;

    public string Summary { get; } = summary;

    /// <summary>Where a standard says so.</summary>
    public string? Clause { get; init; }

    /// <summary>The way out, unless a finding brings its own.</summary>
    public string? Fix { get; init; }

    /// <summary>The rule's threshold, which a rule set may change. The summary gives its unit.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Whether a finding means that input was passed over, though it is no error.</summary>
    public bool LeavesOutInput { get; init; }

    /// <summary>False for the failure of a command, which no checker reports and no rule set changes.</summary>
    public bool IsCheck { get; private init; } = true;

    public static Rule Failure(string id, string summary, string? fix = null) =>
        new(id, Severity.Error, summary) { Fix = fix, IsCheck = false };

    /// <summary>A warning that a command gives about its own work.</summary>
    public static Rule Notice(string id, string summary, string? fix = null) =>
        new(id, Severity.Warning, summary) { Fix = fix, IsCheck = false };

    /// <summary>What a command has to say of its own work that is worth no warning.</summary>
    public static Rule Remark(string id, string summary) => new(id, Severity.Info, summary) { IsCheck = false };

    /// <summary>The warning that -Salvage passed over a part of the input.</summary>
    public static Rule Skipped(string id, string summary) =>
        new(id, Severity.Warning, summary) { IsCheck = false, LeavesOutInput = true };

    /// <summary>The static fields of every class marked <see cref="RuleTableAttribute"/>, by id.</summary>
    public static Rule[] DeclaredIn(params Assembly[] assemblies) =>
    [
        .. assemblies.SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.IsDefined(typeof(RuleTableAttribute)))
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Select(field => field.GetValue(null))
            .OfType<Rule>()
            .OrderBy(rule => rule.Id, StringComparer.Ordinal),
    ];

    public SeisException At(Place place, Words cause, string? fix = null) =>
        new(new Finding(this, Severity, place, cause.ToString(), fix));
}

/// <summary>Marks a class whose public static fields are rules.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RuleTableAttribute : Attribute;
