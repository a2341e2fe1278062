using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Tables;

/// <summary>The cells of a row before anything is known of its columns.</summary>
internal readonly partial record struct RawRow(object?[] Cells, Place Place)
{
    private const int LeastNumberedColumns = 4;

    public bool IsEmpty => Array.TrueForAll(Cells, IsBlank);

    public IEnumerable<string> Texts => Cells.Select(TextOf).OfType<string>();

    public bool HasNumber =>
        Cells.Any(cell => cell is double || (TextOf(cell) is { } text && TypedNumber.Parse(text) is not null));

    /// <summary>Units stand bare or in brackets. Beside a bare one, other columns may say how they are written.</summary>
    public bool HoldsUnits
    {
        get
        {
            static bool IsBracketed(string text) => text is ['(', .., ')'] or ['[', .., ']'];

            bool areAllUnits = Texts.All(text => TableUnit.Parse(text) is not null || IsBracketed(text));
            bool hasNoDigit = !Texts.Any(text => text.Any(char.IsAsciiDigit));
            int measures = Texts.Count(text => TableUnit.Parse(text) is { Measures: not Quantity.Count });
            return areAllUnits || (hasNoDigit && measures > 1);
        }
    }

    /// <summary>Whether it is the 1, 2, 3, 4 that a printed form has below its headings.</summary>
    public bool NumbersColumns =>
        Texts.Count() >= LeastNumberedColumns
        && Texts.Select((text, index) => text == TextNumber.Format(index + 1)).All(fits => fits);

    public static bool IsBlank(object? cell) =>
        cell is null || (cell is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>Trimmed, and the same in every culture; null for a blank cell.</summary>
    public static string? TextOf(object? cell)
    {
        string? text = cell is double number
            ? TextNumber.Format(number)
            : Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim();
        return string.IsNullOrEmpty(text) ? null : TextEncodings.Composed(text);
    }

    /// <summary>A line may be named TOTAL too, but then it has a point or more text beside it.</summary>
    /// <param name="hasPoint">Whether the row has a point's number that is no sum or count.</param>
    public bool IsTotal(bool hasPoint)
    {
        if (Array.Find(Cells, cell => !IsBlank(cell)) is not string first
            || Total().Match(first.Trim()) is not { Success: true } match)
        {
            return false;
        }
        if (!match.Groups["bare"].Success)
            return true;

        return !hasPoint && Texts.Skip(1).All(text => TypedNumber.Parse(text) is not null);
    }

    /// <summary>Null for a cell that is missing, or no number.</summary>
    public double? NumberAt(int index) =>
        TextOf(Cells.ElementAtOrDefault(index)) is { } text ? TypedNumber.Parse(text)?.Value : null;

    [GeneratedRegex(
        @"^((итого|всего|итог|общий итог|сумма)\b|(grand |sub-?)totals?\b|totals?(:| (for|of|lines|points|records)\b)|(?<bare>totals?|sum):?\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
