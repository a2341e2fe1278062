using System.IO.Enumeration;

namespace SeisPS.Survey.Rules;

/// <summary>Every rule that the libraries declare.</summary>
internal static class RuleCatalog
{
    /// <summary>Checks, and the failures of commands, by id.</summary>
    public static Rule[] All { get; } = Rule.DeclaredIn(typeof(Rule).Assembly, typeof(RuleCatalog).Assembly);

    /// <summary>The rules that a rule set governs.</summary>
    public static Rule[] Checks { get; } = [.. All.Where(rule => rule.IsCheck)];

    /// <summary>The rules whose id matches, in any case, with * and ? as wildcards.</summary>
    public static Rule[] Matching(string pattern, Rule[] among) => Array.FindAll(among, rule => FileSystemName.MatchesSimpleExpression(pattern, rule.Id));

    public static Rule? Find(string id) => Array.Find(All, rule => rule.Id == id);
}
