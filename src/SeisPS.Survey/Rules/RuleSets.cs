using SeisPS.Formats.Files;

namespace SeisPS.Survey.Rules;

/// <summary>The built-in rule sets.</summary>
internal static class RuleSets
{
    public static RuleSet Standard { get; } = new("Standard") { Severities = [("rd.*", null)] };

    public static RuleSet RdCgi2000 { get; } = new("RdCgi2000");

    /// <param name="resolvePath">Turns what the user typed into a full path, if it names no built-in set.</param>
    public static RuleSet Load(string nameOrPath, Func<string, string> resolvePath, Reporter reporter) =>
        Array.Find([Standard, RdCgi2000], set => set.Name.Equals(nameOrPath, StringComparison.OrdinalIgnoreCase))
        ?? throw FileRules.BadArgument.At(resolvePath(nameOrPath), "there is no such rule set.", "Use Standard or RdCgi2000.");
}
