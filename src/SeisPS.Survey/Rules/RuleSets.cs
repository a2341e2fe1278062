using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Rules;

/// <summary>Finds a rule set by its name or path.</summary>
internal static class RuleSets
{
    /// <summary>The most files in one chain of 'extends'.</summary>
    public const int MaxChain = 16;

    private static readonly Lazy<RuleSet> LazyStandard = new(() => BuiltIn(nameof(Standard), RuleSet.Everything));
    private static readonly Lazy<RuleSet> LazyRdCgi2000 = new(() => BuiltIn(nameof(RdCgi2000), Standard));

    public static string[] Names { get; } = [nameof(Standard), nameof(RdCgi2000)];

    public static RuleSet Standard => LazyStandard.Value;

    public static RuleSet RdCgi2000 => LazyRdCgi2000.Value;

    /// <param name="resolvePath">Turns what the user typed into a full path, if it names no built-in set.</param>
    public static RuleSet Load(string nameOrPath, Func<string, string> resolvePath, Reporter reporter)
    {
        if (Named(nameOrPath) is { } named)
            return named;
        string path = resolvePath(nameOrPath);
        return File.Exists(path) ? FromFile(path, [], reporter) : throw FileRules.NotFound.At(path, "there is no such rule set or file.", Advice(nameOrPath));
    }

    private static RuleSet? Named(string name) =>
        name.Equals(nameof(Standard), StringComparison.OrdinalIgnoreCase) ? Standard
        : name.Equals(nameof(RdCgi2000), StringComparison.OrdinalIgnoreCase) ? RdCgi2000
        : null;

    private static string Advice(string name) =>
        $"{(Path.HasExtension(name) ? "" : Spelling.Suggest(name, Names) + " ")}Give {string.Join(", ", Names)} or the path of a YAML file.";

    private static RuleSet BuiltIn(string name, RuleSet parent) =>
        new RuleSetFile(new YamlFile($"{name}.yaml", Resources.Text($"{name}.yaml"))).Extend(parent);

    private static RuleSet FromFile(string path, string[] children, Reporter reporter)
    {
        YamlFile yaml = YamlFile.Load(path, reporter);
        var file = new RuleSetFile(yaml);
        if (file.Extends is not (string name, long line))
            return file.Extend(Standard);
        if (Named(name) is { } named)
            return file.Extend(named);
        string parent = Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', Path.DirectorySeparatorChar));
        if (!File.Exists(parent))
            throw yaml.Error(line, $"'{name}' is neither a built-in rule set nor a file beside this one.", Advice(name));
        string[] chain = [.. children, path];
        if (chain.Any(child => FilePaths.SameFile(child, parent)))
            throw yaml.Error(line, $"'{name}' leads back to this rule set.", "Let one of the files extend a built-in rule set.");
        return chain.Length < MaxChain
            ? file.Extend(FromFile(Path.GetFullPath(parent), chain, reporter))
            : throw yaml.Error(line, $"more than {MaxChain} rule sets extend one another.");
    }
}
