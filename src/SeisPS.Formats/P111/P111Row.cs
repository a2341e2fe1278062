using System.Text.RegularExpressions;

namespace SeisPS.Formats.P111;

/// <summary>
/// A row of P1/11, cut at its commas. Fields count from 1, as in the standard, and an empty one is absent.
/// </summary>
internal sealed partial class P111Row(string text, Place place)
{
    private readonly string[] _fields = text.Split(',', StringSplitOptions.TrimEntries);

    public Place Place { get; } = place;

    public int Count => _fields.Length;

    /// <summary>Field 1, such as S1 or HC.</summary>
    public string Kind => _fields[0];

    /// <summary>What names a header record, such as "HC,1,4,6".</summary>
    public string Key => string.Join(',', _fields.Take(4));

    /// <summary>As it stands, with its escapes.</summary>
    public string? Raw(int field) => field <= Count && _fields[field - 1] is { Length: > 0 } value ? value : null;

    public string? Text(int field) => Raw(field) is { } value ? Decode(value) : null;

    public static string Decode(string text) =>
        text.Contains('\\')
            ? Escape()
                .Replace(text, match =>
                    (
                        (char)int.Parse(match.ValueSpan[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)
                    ).ToString())
            : text;

    /// <param name="name">What the field holds, for the error.</param>
    public double? Number(int field, string name) => NumberIn(Raw(field), field, name);

    public double? NumberIn(string? text, int field, string name)
    {
        if (string.IsNullOrWhiteSpace(text))
            return null;
        return
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : throw Bad(field, name, "a number");
    }

    public double Required(int field, string name) => Number(field, name) ?? throw Bad(field, name, "a number");

    public int? Whole(int field, string name) => Number(field, name) switch
    {
        null => null,
        double value when double.IsInteger(value) && Math.Abs(value) < int.MaxValue => (int)value,
        _ => throw Bad(field, name, "a whole number"),
    };

    public int Reference(int field, string name) => Whole(field, name) ?? throw Bad(field, name, "a whole number");

    public SeisException Bad(int field, string name, string expected) => P111Rules.BadField.At(
        Place, $"field {field} ({name}) is {(Raw(field) is { } text ? $"'{Start(text)}'" : "empty")}, which is not {expected}.");

    public SeisException Undefined(string what, int number) =>
        P111Rules.Undefined.At(Place, $"the record refers to {what} {number}, which the header does not define.");

    private static string Start(string text) => text.Length > 40 ? $"{text[..40]}..." : text;

    [GeneratedRegex(@"\\u[0-9A-Fa-f]{4}")]
    private static partial Regex Escape();
}
