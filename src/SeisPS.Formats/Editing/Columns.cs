using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Editing;

/// <summary>Puts a new value in a field of a row, spelled and aligned as the old one was.</summary>
internal static class Columns
{
    public static double? NumberIn(ReadOnlySpan<char> row, TextField? field) =>
        field is not null && TextNumber.TryParse(field.Slice(row), out double value) ? value : null;

    public static string WithNumber(string row, TextField field, double value, Place place)
    {
        string? standard = field.Format(value);
        if (standard is null || LineName.Number(standard) != value)
            throw FileRules.DoesNotFit.At(place, $"{value} does not fit {field}.");

        string old = field.ReadText(row) ?? "";
        string text = TextNumber.Format(value);
        if (DecimalsOf(old) > DecimalsOf(text))
            text = value.ToString(Invariant($"F{DecimalsOf(old)}"), CultureInfo.InvariantCulture);

        bool hasLeadingZero = old is ['0', >= '0' and <= '9', ..];
        if (hasLeadingZero && value >= 0)
            text = text.PadLeft(old.Length, '0');
        return WithText(row, field, text.Length <= field.Width ? text : standard, place);
    }

    public static string WithLine(string row, TextField field, string name, Place place)
    {
        if (field.Type is TextFieldType.Text or TextFieldType.RightText)
            return WithText(row, field, name, place);
        if (LineName.Number(name) is { } number)
            return WithNumber(row, field, number, place);

        throw FileRules.DoesNotFit.At(
            place,
            $"'{name}' is text, and {field} holds a number.",
            "Choose a number, or leave the file out with -Exclude.");
    }

    public static string WithText(string row, TextField field, string text, Place place)
    {
        if (text.Length > field.Width)
        {
            throw FileRules.DoesNotFit.At(
                place,
                $"'{text}' has {text.Length} characters, and {field} holds {field.Width}.",
                "Choose a shorter one, or leave the file out with -Exclude.");
        }

        int indent = IndentFor(field.Slice(row).ToString().PadRight(field.Width), field, text.Length);
        string cell = text.PadLeft(indent + text.Length).PadRight(field.Width);
        string padded = row.PadRight(field.Last);
        string result = padded[..(field.First - 1)] + cell + padded[field.Last..];
        return result[..Math.Max(row.Length, result.TrimEnd(' ').Length)];
    }

    private static int DecimalsOf(string number) => number.Contains('.') ? number.Length - number.IndexOf('.') - 1 : 0;

    // The new text keeps the margin that the old one kept, as far as there is room.
    private static int IndentFor(string old, TextField field, int length)
    {
        int room = field.Width - length;
        int before = old.Length - old.TrimStart(' ').Length;
        int after = old.Length - old.TrimEnd(' ').Length;
        bool isRightByType = field.Type != TextFieldType.Text;
        if (before == field.Width)
            return isRightByType ? room : 0;

        bool showsSide = (before > 0) != (after > 0);
        bool isRight = showsSide ? before > 0 : isRightByType;
        return isRight ? Math.Max(0, room - after) : Math.Min(before, room);
    }
}
