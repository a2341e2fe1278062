using SeisPS.Libraries;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Rules;

/// <summary>
/// How a report presents each rule: its place in the order of harm, its title, and its words in Russian.
/// </summary>
internal static class RuleTexts
{
    private static readonly Lazy<YamlValue> Titles = new(() => Load("RuleTitles.yaml"));
    private static readonly Lazy<YamlValue> InRussian = new(() => Load("RuleTextsRussian.yaml"));

    private static readonly Lazy<Dictionary<string, (int Rank, string? Title)>> Ranked = new(() =>
        Section(Titles, "titles").SelectMany(harm => harm.Value.Entries ?? [])
            .Select((rule, rank) => (rule, rank))
            .ToDictionary(entry => entry.rule.Key, entry => (entry.rank, entry.rule.Value.Text)));

    private static readonly Lazy<Dictionary<string, string>> Commands = new(() =>
        Section(Titles, "commands")
            .SelectMany(
                command => command.Value.Items ?? [], (command, rule) => (Rule: rule.Text ?? "", Command: command.Key))
            .ToDictionary(entry => entry.Rule, entry => entry.Command));

    private static readonly Lazy<Dictionary<string, string?[]>> RussianRules = new(() =>
        Section(InRussian, "rules").ToDictionary(
            rule => rule.Key, rule => (rule.Value.Items ?? []).Select(text => text.Text).ToArray()));

    private static readonly Lazy<Dictionary<string, string?>> RussianPhrases = new(() =>
        Section(InRussian, "phrases").ToDictionary(phrase => phrase.Key, phrase => phrase.Value.Text));

    /// <summary>The ids that have a title, a command or words in Russian.</summary>
    public static IEnumerable<string> Ids =>
        Ranked.Value.Keys.Union(Commands.Value.Keys).Union(RussianRules.Value.Keys);

    /// <summary>From 0 for the most harmful. A rule of a later SeisPS comes last.</summary>
    public static int RankOf(string id) => Ranked.Value.TryGetValue(id, out var rule) ? rule.Rank : int.MaxValue;

    /// <summary>The fault in words. Null, as the others, for a rule that this SeisPS does not know.</summary>
    public static string? TitleOf(string id) => Ranked.Value.GetValueOrDefault(id).Title;

    /// <summary>The command that mends the fault, if one does.</summary>
    public static string? CommandOf(string id) => Commands.Value.GetValueOrDefault(id);

    public static string? RussianTitleOf(string id) => RussianRules.Value.GetValueOrDefault(id)?.ElementAtOrDefault(0);

    public static string? RussianFixOf(string id) => RussianRules.Value.GetValueOrDefault(id)?.ElementAtOrDefault(1);

    /// <summary>A kind of data, or the subject of a comparison or the reason why it was not made.</summary>
    public static string? RussianOf(string phrase) => RussianPhrases.Value.GetValueOrDefault(phrase);

    private static YamlValue Load(string name) => new YamlFile(name, Resources.Text(name)).Root;

    private static IReadOnlyList<YamlEntry> Section(Lazy<YamlValue> file, string key) =>
        file.Value.Entries?.First(section => section.Key == key).Value.Entries ?? [];
}
