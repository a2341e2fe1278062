using SeisPS.Formats.Files;

namespace SeisPS.Formats.Text;

/// <summary>The Fortran types of the standards' tables.</summary>
internal enum TextFieldType
{
    /// <summary>A, left-justified.</summary>
    Text,

    /// <summary>A, right-justified.</summary>
    RightText,

    /// <summary>I.</summary>
    Integer,

    /// <summary>F.</summary>
    Decimal,
}

/// <summary>One line of a fixed-column layout table. Columns count from 1 and include both ends.</summary>
internal sealed record TextField(string Name, int First, int Last, TextFieldType Type = TextFieldType.Text, int Decimals = 0)
{
    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    public int Width => Last - First + 1;

    /// <summary>"Easting (columns 47-55)".</summary>
    public override string ToString() => First == Last ? Invariant($"{Name} (column {First})") : Invariant($"{Name} (columns {First}-{Last})");

    /// <summary>The field's columns, or as many as a trimmed row has.</summary>
    public ReadOnlySpan<char> Slice(ReadOnlySpan<char> row) => First > row.Length ? [] : row[(First - 1)..Math.Min(Last, row.Length)];

    public bool IsBlank(ReadOnlySpan<char> row) => !Slice(row).ContainsAnyExcept(' ');

    /// <summary>The trimmed text; null if blank.</summary>
    public string? ReadText(ReadOnlySpan<char> row) => Slice(row).Trim(' ') is { IsEmpty: false } text ? text.ToString() : null;

    /// <summary>False if the field is not a number of its type. Blank gives true and null.</summary>
    public bool TryReadNumber(ReadOnlySpan<char> row, out double? value)
    {
        bool parsed = TextNumber.TryParse(Slice(row), out double number) && (Type != TextFieldType.Integer || double.IsInteger(number));
        value = parsed ? number : null;
        return parsed || IsBlank(row);
    }

    public bool InRange(double value) => value >= Min && value <= Max;

    /// <summary>Writes into a row of at least <see cref="Last"/> columns. Null blanks the field.</summary>
    public void WriteText(Span<char> row, string? text, Place place)
    {
        text ??= "";
        if (text.Length > Width || text.Any(char.IsControl))
            throw FileRules.DoesNotFit.At(place, $"'{text}' does not fit {this}, which holds {Words.Count(Width, "printable character")}.");
        Span<char> columns = row.Slice(First - 1, Width);
        columns.Fill(' ');
        text.CopyTo(Type == TextFieldType.Text ? columns : columns[(Width - text.Length)..]);
    }

    /// <summary>Writes a number as <see cref="Format"/> spells it. Null blanks the field.</summary>
    public void WriteNumber(Span<char> row, double? value, Place place)
    {
        string? text = value is { } number
            ? Format(number) ?? throw FileRules.DoesNotFit.At(place, $"{number} does not fit {this}.")
            : null;
        WriteText(row, text, place);
    }

    /// <summary>
    /// The number in the field's width, or null if it does not fit. An F field rounds to its decimals, and drops them
    /// only where they are zeros that leave no room. I and A fields take a number exactly or not at all.
    /// </summary>
    public string? Format(double value)
    {
        if (!double.IsFinite(value) || (Type == TextFieldType.Integer && !double.IsInteger(value)))
            return null;
        if (Type == TextFieldType.Decimal)
        {
            value = Math.Round(value, Decimals, MidpointRounding.AwayFromZero) + 0.0;
            string full = value.ToString(Invariant($"F{Decimals}"), CultureInfo.InvariantCulture);
            if (full.Length <= Width)
                return full;
        }
        string shortest = TextNumber.Format(value);
        return shortest.Length <= Width ? shortest : null;
    }
}
