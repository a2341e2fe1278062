using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Libraries;

namespace SeisPS.Survey.Yaml;

[RuleTable]
internal static class YamlRules
{
    public static readonly Rule Syntax = Rule.Failure("yaml.syntax", "The file is not YAML, or is beyond the limits.");

    public static readonly Rule Content = Rule.Failure("yaml.content", "A key or a value of the YAML file is wrong.");
}

/// <summary>A user's YAML file, with errors that give its line and the nearest valid name.</summary>
internal sealed class YamlFile
{
    public const int MaxBytes = 1024 * 1024;

    public YamlFile(string path, string text)
    {
        Path = path;
        try
        {
            Root = YamlParser.Parse(text);
        }
        catch (LibraryException error)
        {
            throw YamlRules.Syntax.At(Place.AtRow(path, error.Line), $"this is not YAML that SeisPS can read. {error.Message}");
        }
    }

    public string Path { get; }

    public YamlValue Root { get; }

    /// <summary>Reads the file in whatever encoding and line ends it has.</summary>
    public static YamlFile Load(string path, Reporter reporter) => new(path, ReadText(path, reporter));

    public static string ReadText(string path, Reporter reporter)
    {
        try
        {
            using InputFile file = InputFile.Open(path);
            if (file.Length > MaxBytes)
                throw YamlRules.Syntax.At(path, $"the file has {file.Length} bytes; a YAML file may have {MaxBytes}.");
            var text = new StringBuilder();
            for (var rows = new RowReader(file, reporter); rows.Read();)
                text.Append(rows.Text).Append(rows.Ending.Length == 0 && rows.Style.IsCardImage ? "" : "\n");
            return text.ToString();
        }
        catch (Exception error) when (error is not SeisException && FileRules.Explain(error, path) is { } explained)
        {
            throw explained;
        }
    }

    public SeisException Error(long line, Words cause, string? fix = null) => YamlRules.Content.At(Place.AtRow(Path, line), cause, fix);

    /// <summary>A mapping's entries. With <paramref name="keys"/>, only those are allowed, in any case, and come back as spelled there.</summary>
    public IReadOnlyList<YamlEntry> Mapping(YamlValue value, string what, IReadOnlyCollection<string>? keys = null)
    {
        if (value.Text is not null || value.Items is not null)
            throw Error(value.Line, $"{what} must be a list of 'key: value' lines.");
        IReadOnlyList<YamlEntry> entries = value.Entries ?? [];
        return keys is null ? entries : [.. entries.Select(entry => entry with { Key = OneOf(entry.Key, entry.Line, $"a key of {what}", keys) })];
    }

    /// <summary>A sequence's items; a lone scalar counts as one.</summary>
    public IReadOnlyList<YamlValue> Sequence(YamlValue value, string what) =>
        value.Entries is not null ? throw Error(value.Line, $"{what} must be a list of '- item' lines.")
        : value.Items ?? (value.Text is null ? [] : [value]);

    public string Text(YamlValue value, string what) => value.Text ?? throw Error(value.Line, $"{what} must be a single value.");

    public double Number(YamlValue value, string what) =>
        TextNumber.TryParseTyped(Text(value, what), out double number) ? number : throw Error(value.Line, $"{what} must be a number, not '{value.Text}'.");

    /// <summary>The choice that the text names, in any case.</summary>
    public string OneOf(string text, long line, string what, IReadOnlyCollection<string> choices) =>
        choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))
        ?? throw Error(line, $"'{text}' is not {what}.", Spelling.Suggest(text, choices));
}
