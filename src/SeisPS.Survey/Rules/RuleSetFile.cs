using System.Text.RegularExpressions;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Text;
using SeisPS.Libraries;
using SeisPS.Survey.DataBank;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Rules;

/// <summary>The YAML of one rule set. A name that would have no effect is an error, never passed over.</summary>
internal sealed class RuleSetFile
{
    public const int Version = 1;

    private static readonly string[] Keys = ["version", "name", "extends", "severities", "tolerances", "line-name-pattern", "required", "waivers"];
    private static readonly string[] WaiverKeys = ["rule", "path", "reason"];
    private static readonly string[] Levels = [.. Enum.GetNames<Severity>(), "Off", "Default"];

    private readonly YamlFile _yaml;
    private readonly Dictionary<string, YamlValue> _top;

    public RuleSetFile(YamlFile yaml)
    {
        _yaml = yaml;
        // The version comes first: a later one may have keys that this one would call misspelt.
        if (yaml.Root.Entries?.FirstOrDefault(entry => entry.Key.Equals("version", StringComparison.OrdinalIgnoreCase)) is { } version
            && yaml.Number(version.Value, "version") != Version)
        {
            throw yaml.Error(version.Line, $"the rule set has format version {version.Value.Text}, and this SeisPS reads version {Version}.", "Update SeisPS.");
        }
        _top = yaml.Mapping(yaml.Root, "a rule set", Keys).ToDictionary(entry => entry.Key, entry => entry.Value);
        if (_top.Count == 0)
            throw yaml.Error(1, "the rule set says nothing.", "Start it with 'extends: Standard'.");
    }

    public (string Name, long Line)? Extends => _top.TryGetValue("extends", out YamlValue? value) ? (_yaml.Text(value, "extends"), value.Line) : null;

    public RuleSet Extend(RuleSet parent) =>
        new(_top.TryGetValue("name", out YamlValue? name) ? SafeText.Printable(_yaml.Text(name, "name")) : Path.GetFileNameWithoutExtension(_yaml.Path))
        {
            Severities = Severities(parent),
            Tolerances = Tolerances(parent),
            LineNamePattern = _top.TryGetValue("line-name-pattern", out YamlValue? pattern) ? Pattern(pattern) : parent.LineNamePattern,
            RequiredFields = Required(parent),
            Waivers = [.. _yaml.Sequence(Section("waivers"), "waivers").Select(ReadWaiver), .. parent.Waivers],
            Policies = RdPolicies.All,
        };

    private YamlValue Section(string key) => _top.GetValueOrDefault(key) ?? new YamlValue(1);

    private Rule[] Matching(string pattern, long line) =>
        RuleCatalog.Matching(pattern, RuleCatalog.Checks) is { Length: > 0 } rules
            ? rules
            : throw _yaml.Error(line, $"'{pattern}' names no rule that a rule set can change.", Spelling.Suggest(pattern, RuleCatalog.Checks.Select(rule => rule.Id)));

    private List<(string Pattern, Severity? Severity)> Severities(RuleSet parent)
    {
        Dictionary<string, Severity?> severities = parent.Severities.ToDictionary();
        foreach (YamlEntry entry in _yaml.Mapping(Section("severities"), "severities"))
        {
            Rule[] rules = Matching(entry.Key, entry.Line);
            string level = _yaml.OneOf(_yaml.Text(entry.Value, $"the severity of {entry.Key}"), entry.Line, $"one of {string.Join(", ", Levels)}", Levels);
            foreach (Rule rule in rules)
                severities[rule.Id] = level switch { "Off" => null, "Default" => rule.Severity, _ => Enum.Parse<Severity>(level) };
        }
        return [.. severities.Select(entry => (entry.Key, entry.Value))];
    }

    private Dictionary<string, double> Tolerances(RuleSet parent)
    {
        var tolerances = new Dictionary<string, double>(parent.Tolerances);
        string[] ids = [.. RuleCatalog.Checks.Where(rule => rule.Tolerance is not null).Select(rule => rule.Id)];
        foreach (YamlEntry entry in _yaml.Mapping(Section("tolerances"), "tolerances"))
        {
            string id = _yaml.OneOf(entry.Key, entry.Line, "a rule with a tolerance", ids);
            double value = _yaml.Number(entry.Value, $"the tolerance of {id}");
            if (entry.Value.Text is [not '0', .., ',', _, _, _] text)
                throw _yaml.Error(entry.Line, $"the comma of '{text}' could mark thousands or decimals.", $"Write {text.Replace(",", "")} or {text.Replace(',', '.')}.");
            tolerances[id] = value >= 0 ? value : throw _yaml.Error(entry.Line, $"the tolerance of {id} is {value}, which is less than 0.");
        }
        return tolerances;
    }

    private Regex Pattern(YamlValue value)
    {
        // Without backtracking, no pattern can hang a check.
        const RegexOptions options = RegexOptions.NonBacktracking | RegexOptions.CultureInvariant;
        string pattern = _yaml.Text(value, "line-name-pattern");
        try
        {
            // Alone first, since the brackets around it would balance a stray pair of its own.
            _ = new Regex(pattern);
            return new Regex($"^(?:{pattern})$", options);
        }
        catch (ArgumentException error)
        {
            throw _yaml.Error(value.Line, $"line-name-pattern is not a regular expression. {error.Message}");
        }
        catch (NotSupportedException)
        {
            throw _yaml.Error(value.Line, "line-name-pattern looks around, refers back or is too large.", "Write it with classes, groups, alternatives and counts alone.");
        }
    }

    private Dictionary<SeisFormat, string[]> Required(RuleSet parent)
    {
        var required = new Dictionary<SeisFormat, string[]>(parent.RequiredFields);
        string[] formats = [.. FormatRegistry.All.Where(format => format.RequirableFields.Any()).Select(format => format.Info.Id.ToString())];
        foreach (YamlEntry entry in _yaml.Mapping(Section("required"), "required", formats))
        {
            var format = Enum.Parse<SeisFormat>(entry.Key);
            string[] names = [.. FormatRegistry.Of(format).RequirableFields];
            required[format] =
            [
                .. parent.RequiredIn(format).Union(_yaml.Sequence(entry.Value, $"the fields of {format}")
                    .Select(item => _yaml.OneOf(_yaml.Text(item, "a field"), item.Line, $"a header field of {format}", names))),
            ];
        }
        return required;
    }

    private Waiver ReadWaiver(YamlValue value)
    {
        Dictionary<string, YamlValue> entries = _yaml.Mapping(value, "a waiver", WaiverKeys).ToDictionary(entry => entry.Key, entry => entry.Value);
        string Need(string key) => entries.GetValueOrDefault(key)?.Text?.Trim() is { Length: > 0 } text ? text : throw _yaml.Error(value.Line, $"the waiver gives no {key}.");
        string rule = Need("rule");
        Matching(rule, entries["rule"].Line);
        string? path = entries.ContainsKey("path") ? Need("path").Replace('\\', '/') : null;
        return new Waiver(rule, path is ['.', '/', .. var rest] ? rest : path, SafeText.Printable(Need("reason").ReplaceLineEndings(" ")));
    }
}
