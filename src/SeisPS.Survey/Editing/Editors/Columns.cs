using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>Puts a new value in a field of a row, spelled and aligned as the old one was.</summary>
internal static class Columns
{
    public static string WithNumber(string row, TextField field, double value, Place place)
    {
        string old = field.ReadText(row) ?? "", exact = TextNumber.Format(value);
        int decimals = old.Contains('.') ? old.Length - old.IndexOf('.') - 1 : 0, needed = exact.Contains('.') ? exact.Length - exact.IndexOf('.') - 1 : 0;
        if (field.Format(value) is not { } standard || !TextNumber.TryParse(standard, out double held) || held != value)
            throw FileRules.DoesNotFit.At(place, $"{value} does not fit {field}.");
        string text = decimals > needed ? value.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture) : exact;
        if (old is ['0', >= '0' and <= '9', ..] && value >= 0)
            text = text.PadLeft(old.Length, '0');
        return WithText(row, field, text.Length <= field.Width ? text : standard, place);
    }

    public static string WithLine(string row, TextField field, string name, Place place) =>
        field.Type is TextFieldType.Text or TextFieldType.RightText ? WithText(row, field, name, place)
        : LineName.Number(name) is { } number ? WithNumber(row, field, number, place)
        : throw FileRules.DoesNotFit.At(place, $"'{name}' is text, and {field} holds a number.", "Choose a number, or leave the file out with -Exclude.");

    public static string WithText(string row, TextField field, string text, Place place)
    {
        if (text.Length > field.Width)
            throw FileRules.DoesNotFit.At(place, $"'{text}' has {text.Length} characters, and {field} holds {field.Width}.", "Choose a shorter one, or leave the file out with -Exclude.");
        string old = field.Slice(row).ToString().PadRight(field.Width);
        int before = old.Length - old.TrimStart(' ').Length, after = old.Length - old.TrimEnd(' ').Length, room = field.Width - text.Length;
        bool right = before == field.Width || (before > 0) == (after > 0) ? field.Type != TextFieldType.Text : before > 0;
        int start = before == field.Width ? (right ? room : 0) : right ? Math.Max(0, room - after) : Math.Min(before, room);
        string padded = row.PadRight(field.Last), result = padded[..(field.First - 1)] + text.PadLeft(start + text.Length).PadRight(field.Width) + padded[field.Last..];
        return result[..Math.Max(row.Length, result.TrimEnd(' ').Length)];
    }
}
