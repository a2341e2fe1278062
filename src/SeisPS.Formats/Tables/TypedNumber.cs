using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Tables;

/// <summary>What the numbers of a column show of how it is written.</summary>
[Flags]
internal enum NumberMarks
{
    None = 0,
    DecimalComma = 1,
    DecimalPoint = 2,

    /// <summary>Points group the digits, as in 1.234,5.</summary>
    GroupingPoint = 4,
}

/// <summary>A number as a spreadsheet shows it, with any decimal mark and grouped digits.</summary>
/// <param name="Value">With a lone mark read as the decimal one.</param>
/// <param name="Shows">What the number proves of its column.</param>
/// <param name="OpenMark">The lone mark before three digits, which may be either kind; otherwise null.</param>
internal readonly partial record struct TypedNumber(double Value, NumberMarks Shows, char? OpenMark)
{
    private const int MostCharacters = 40;

    public static TypedNumber? Parse(string text)
    {
        if (text.Length is 0 or > MostCharacters || char.IsLetter(text[0]))
            return null;
        if (text.AsSpan().IndexOfAny(',', '.') is >= 1 and <= 4 && Open().Match(text) is { Success: true } open)
            return Of(text, NumberMarks.None, open.Groups["mark"].Value[0]);

        NumberMarks shows = text.Contains(',') ? NumberMarks.DecimalComma
            : text.Contains('.') ? NumberMarks.DecimalPoint
            : NumberMarks.None;
        return Of(text, shows, null) ?? Ungrouped(text);
    }

    /// <summary>The value in a column with these marks; null if they do not settle it.</summary>
    public double? In(NumberMarks column)
    {
        bool hasCommas = column.HasFlag(NumberMarks.DecimalComma);
        bool hasPoints = column.HasFlag(NumberMarks.DecimalPoint);
        double thousands = Math.Round(Value * 1000);
        return OpenMark switch
        {
            ',' when hasCommas == hasPoints => null,
            ',' => hasCommas ? Value : thousands,
            '.' when column.HasFlag(NumberMarks.GroupingPoint) => hasPoints ? null : thousands,

            // Among decimal commas, 1.234 may as well have grouped digits.
            '.' when hasCommas && !hasPoints => null,
            _ => Value,
        };
    }

    private static TypedNumber? Of(string text, NumberMarks shows, char? openMark) =>
        TextNumber.TryParseTyped(text, out double value) ? new TypedNumber(value, shows, openMark) : null;

    private static TypedNumber? Ungrouped(string text)
    {
        if (Grouped().Match(text) is not { Success: true } match)
            return null;

        (string group, string mark) = (match.Groups["group"].Value, match.Groups["mark"].Value);
        NumberMarks shows = (group, mark) switch
        {
            (".", _) => NumberMarks.DecimalComma | NumberMarks.GroupingPoint,
            (",", _) or (_, ".") => NumberMarks.DecimalPoint,

            // Where blanks group the digits, a comma does not.
            _ => NumberMarks.DecimalComma,
        };
        return group == mark ? null : Of(text.Replace(group, "", StringComparison.Ordinal), shows, null);
    }

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}\z")]
    private static partial Regex Open();

    [GeneratedRegex(
        @"^[-+\u2212]?[1-9][0-9]{0,2}(?<group>[ \u00A0\u202F\u2009'’.,])[0-9]{3}(\k<group>[0-9]{3})*((?<mark>[.,])[0-9]+)?\z")]
    private static partial Regex Grouped();
}
