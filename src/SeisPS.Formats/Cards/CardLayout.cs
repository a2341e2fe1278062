using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>The table of one record type's fields, from left to right.</summary>
internal sealed class CardLayout
{
    public const int ItemCount = (int)Item.Text + 1;

    private const int FarthestShift = 8;

    private readonly CardField?[] _byItem = new CardField?[ItemCount];

    /// <param name="name">Completes "a ...". Layouts that differ only in units share a name.</param>
    public CardLayout(string name, params CardField[] fields)
    {
        (Name, Fields) = (name, fields);
        foreach (CardField field in fields)
            _byItem[(int)field.Item] = field;
        Ranged = [.. fields.Where(field => double.IsFinite(field.Columns.Min) && field.Kind == CardFieldKind.Number)];
    }

    public string Name { get; }

    public CardField[] Fields { get; }

    /// <summary>The fields for which the standard gives a range.</summary>
    public CardField[] Ranged { get; }

    /// <summary>A column that holds a fixed letter, as the L of a township record.</summary>
    public (int Column, char Letter)? Mark { get; init; }

    public CardField? this[Item item] => _byItem[(int)item];

    /// <summary>The columns of a field that the layout is known to have.</summary>
    public TextField Columns(Item item) => this[item]?.Columns ?? throw new ArgumentException($"A {Name} has no {item}.", nameof(item));

    /// <summary>Reads every number into <paramref name="values"/>, by item. Returns the first unreadable field, if any.</summary>
    /// <param name="loose">How many numbers stop short of their last column.</param>
    public CardField? Parse(ReadOnlySpan<char> row, Span<double> values, out int loose)
    {
        loose = 0;
        foreach (CardField field in Fields)
        {
            ReadOnlySpan<char> text = field.Columns.Slice(row);
            if (!field.TryParse(text, out double value))
                return field;
            values[(int)field.Item] = value;
            if (!double.IsNaN(value) && (text[^1] == ' ' || row.Length < field.Columns.Last))
                loose++;
        }
        return null;
    }

    public bool Fits(ReadOnlySpan<char> row) => Parse(row, stackalloc double[ItemCount], out int loose) is null && (loose < 2 || Slipped(row) is null);

    /// <summary>
    /// In a row with several loose numbers, the field that shows a slip to the left: one that is justified to neither
    /// side, or that has taken a digit of its neighbour. A writer that left-justifies its numbers causes neither.
    /// </summary>
    public CardField? Slipped(ReadOnlySpan<char> row)
    {
        foreach (CardField field in Fields)
        {
            ReadOnlySpan<char> text = field.Columns.Slice(row).TrimEnd(' ');
            if (field.Kind is not (CardFieldKind.Number or CardFieldKind.Point) || text.IsEmpty)
                continue;
            int decimals = text.IndexOf('.') is >= 0 and int point ? text.Length - point - 1 : 0;
            if (text[0] == ' ' && (text.Length < field.Columns.Width || (field.Columns.Decimals > 0 && decimals > field.Columns.Decimals)))
                return field;
        }
        return null;
    }

    /// <summary>The number that a row ends in the middle of, if any.</summary>
    public CardField? CutAt(ReadOnlySpan<char> row)
    {
        foreach (CardField field in Fields)
        {
            if (field.Kind is not (CardFieldKind.Text or CardFieldKind.Line) && row.Length < field.Columns.Last && !field.Columns.IsBlank(row))
                return field;
        }
        return null;
    }

    /// <summary>By how many columns the fields from <paramref name="first"/> on have moved to the right; 0 if no shift explains the row.</summary>
    public int ShiftFrom(CardField first, ReadOnlySpan<char> row)
    {
        for (int attempt = 2; attempt < 2 * (FarthestShift + 1); attempt++)
        {
            int shift = attempt % 2 == 0 ? attempt / 2 : -attempt / 2, aligned = 0;
            string moved = shift > 0 ? row[Math.Min(shift, row.Length)..].ToString() : string.Concat(new string(' ', -shift), row);
            foreach (CardField field in Fields.Where(field => field.Columns.Last > first.Columns.Last && field.Kind > CardFieldKind.Line))
            {
                ReadOnlySpan<char> text = field.Columns.Slice(moved);
                if (!field.TryParse(text, out double value) || (!double.IsNaN(value) && !IsAligned(field, text)))
                    aligned = int.MinValue;
                else if (!double.IsNaN(value) && field.Columns.Width > 1)
                    aligned++;
            }
            if (aligned >= 1)
                return shift;
        }
        return 0;
    }

    private static bool IsAligned(CardField field, ReadOnlySpan<char> text) =>
        text.Length == field.Columns.Width && text[^1] != ' '
        && (field.Columns.Type != TextFieldType.Decimal || field.Columns.Decimals == 0 || text[^(field.Columns.Decimals + 1)] == '.');
}
