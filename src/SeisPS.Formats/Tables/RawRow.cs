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

    public bool HoldsUnits =>
        Texts.All(text => TableUnit.Parse(text) is not null) && Texts.Any(text => text.Any(char.IsLetter));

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
    public bool IsTotal(TableColumn[] columns)
    {
        if (Array.Find(Cells, cell => !IsBlank(cell)) is not string first
            || Total().Match(first.Trim()) is not { Success: true } match)
        {
            return false;
        }
        if (!match.Groups["bare"].Success)
            return true;

        int point = Array.FindIndex(columns, column => column.Name == "Point");
        return IsBlank(Cells.ElementAtOrDefault(point))
            && Texts.Skip(1).All(text => TypedNumber.Parse(text) is not null);
    }

    [GeneratedRegex(
        @"^((итого|всего|итог|общий итог|сумма)\b|(grand |sub-?)totals?\b|totals?(:| (for|of|lines|points|records)\b)|(?<bare>totals?|sum):?\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Total();
}
