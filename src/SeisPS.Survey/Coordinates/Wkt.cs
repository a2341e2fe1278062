using System.Text.RegularExpressions;

namespace SeisPS.Survey.Coordinates;

/// <summary>
/// A node of well-known text: KEYWORD[value, ..., NODE[...], ...]. ProjNET reads neither version 2 nor the axes and
/// extensions of version 1.
/// </summary>
internal sealed partial class Wkt(string keyword)
{
    /// <summary>Several times the longest WKT of a projected system.</summary>
    public const int MaxLength = 32 * 1024;

    /// <summary>In capitals.</summary>
    public string Keyword { get; } = keyword.ToUpperInvariant();

    public List<string> Values { get; } = [];

    public List<Wkt> Children { get; } = [];

    public string Name => Values.FirstOrDefault() ?? "";

    public static bool Starts(string text) => Opening().IsMatch(text);

    /// <summary>Throws a <see cref="FormatException"/> that says what is wrong.</summary>
    public static Wkt Parse(string text)
    {
        if (text.Length > MaxLength)
            throw new FormatException(Invariant($"it is longer than {MaxLength} characters"));

        Stack<Wkt> open = new([new Wkt("")]);
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["keyword"] is { Success: true } keyword)
            {
                var node = new Wkt(keyword.Value);
                open.Peek().Children.Add(node);
                open.Push(node);
            }
            else if (token.Groups["value"] is { Success: true } value)
            {
                open.Peek().Values.Add(value.Value);
            }
            else if (token.Value is not ("]" or ")") || open.Count == 1)
            {
                throw new FormatException(Invariant($"'{token.Value}' is out of place at character {token.Index + 1}"));
            }
            else
            {
                open.Pop();
            }
        }

        return open.Count == 1 && open.Peek() is { Values: [], Children: [var root, ..] }
            ? root
            : throw new FormatException("its brackets do not close, or it does not start with a keyword");
    }

    public Wkt? Child(params string[] keywords) => Children.Find(child => keywords.Contains(child.Keyword));

    public Wkt Required(params string[] keywords) =>
        Child(keywords) ?? throw new FormatException($"{Keyword} has no {keywords[0]}");

    public IEnumerable<Wkt> All(string keyword) => Children.Where(child => child.Keyword == keyword);

    public double Number(int index) =>
        double.TryParse(
            Values.ElementAtOrDefault(index),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        ) && double.IsFinite(value)
            ? value
            : throw new FormatException(Invariant($"value {index + 1} of {Keyword}[\"{Name}\"] is no number"));

    /// <summary>The EPSG code that the node claims.</summary>
    public int? Code() =>
        Child("ID", "AUTHORITY")?.Values is [var authority, var code, ..]
        && authority.Equals("EPSG", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(code, CultureInfo.InvariantCulture, out int number)
            ? number
            : null;

    [GeneratedRegex(@"^\s*[A-Za-z_]+\s*[\[(]")]
    private static partial Regex Opening();

    [GeneratedRegex(
        @"(?<keyword>[A-Za-z_][A-Za-z_0-9]*)\s*[\[(]|""(?<value>(?:[^""]|"""")*)""|(?<value>[^\s,\[\]()""]+)|[^\s,]"
    )]
    private static partial Regex Token();
}
