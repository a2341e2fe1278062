using SeisPS.Formats.Editing;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>The table of one record type's fields, from left to right.</summary>
internal sealed class CardLayout
{
    public const int ItemCount = (int)Item.Text + 1;

    private const int FarthestShift = 8;

    private readonly ColumnSet[] _columns;
    private readonly CardField?[] _byItem = new CardField?[ItemCount];

    /// <param name="name">Completes "a ...". Layouts that differ only in units share a name.</param>
    public CardLayout(string name, params CardField[] fields)
    {
        (Name, Fields) = (name, fields);
        foreach (CardField field in fields)
            _byItem[(int)field.Item] = field;
        _columns = [.. fields.Select(field => ColumnSet.Of(field.Columns))];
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
    /// <param name="changed">Fields outside these columns keep the values that they have.</param>
    /// <param name="loose">How many numbers stop short of their last column.</param>
    public CardField? Parse(ReadOnlySpan<char> row, Span<double> values, ColumnSet changed, out int loose)
    {
        loose = 0;
        for (int i = 0; i < _columns.Length; i++)
        {
            if (!_columns[i].Overlaps(changed))
                continue;
            CardField field = Fields[i];
            ReadOnlySpan<char> text = field.Columns.Slice(row);
            if (!field.TryParse(text, out double value))
                return field;
            values[(int)field.Item] = value;
            if (!double.IsNaN(value) && (text[^1] == ' ' || row.Length < field.Columns.Last))
                loose++;
        }
        return null;
    }

    /// <summary>Null if the row has no easting and northing that can be read.</summary>
    public (double Easting, double Northing)? GridIn(ReadOnlySpan<char> row) =>
        (this[Item.Easting]?.ReadNumber(row), this[Item.Northing]?.ReadNumber(row)) is ({ } x, { } y) ? (x, y) : null;

    public bool Fits(ReadOnlySpan<char> row) => Parse(row, stackalloc double[ItemCount], ColumnSet.All, out int loose) is null && (loose == 0 || Slipped(row) is null);

    /// <summary>
    /// The number that shows a slip to the left, in a row that can be read but has loose numbers. A writer that
    /// left-justifies does so with all its numbers, and gives none of them a digit of its neighbour.
    /// </summary>
    public CardField? Slipped(ReadOnlySpan<char> row)
    {
        (CardField? firstLoose, int loose, bool indented, bool overfull) = (null, 0, false, false);
        foreach (CardField field in Fields)
        {
            ReadOnlySpan<char> text = field.Columns.Slice(row).TrimEnd(' ');
            // A hemisphere letter in its column vouches for all that comes before it.
            if (field.Kind is CardFieldKind.Degrees or CardFieldKind.Grads or CardFieldKind.DecimalDegrees
                && !text.IsEmpty)
            {
                (firstLoose, loose, indented) = (null, 0, false);
            }

            if (field.Kind is not (CardFieldKind.Number or CardFieldKind.Point) || text.IsEmpty)
                continue;
            if (text.Length < field.Columns.Width)
            {
                if (overfull || (field.Kind == CardFieldKind.Point && text[0] == ' ' && TextNumber.TryParse(text, out _)))
                    return field;
                (firstLoose, loose) = (firstLoose ?? field, loose + 1);
            }
            indented |= text[0] == ' ';
            overfull = field.Columns.Decimals > 0 && text.Length == field.Columns.Width && text.IndexOf('.') is >= 0 and int point && text.Length - point - 1 > field.Columns.Decimals;
        }
        return loose > 1 && indented ? firstLoose : null;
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
        CardField[] later = [.. Fields.Where(field => field.Columns.Last > first.Columns.Last)];
        if (LineUp(later, row))
            return 0;
        for (int attempt = 2; attempt < 2 * (FarthestShift + 1); attempt++)
        {
            int shift = attempt % 2 == 0 ? attempt / 2 : -attempt / 2;
            string moved = shift > 0 ? row[Math.Min(shift, row.Length)..].ToString() : string.Concat(new string(' ', -shift), row);
            if (LineUp(later, moved) || LineUp([first, .. later], moved))
                return shift;
        }
        return 0;
    }

    // All the fields can be read, and at least one has the shape that only its own columns give it.
    private static bool LineUp(CardField[] fields, ReadOnlySpan<char> row)
    {
        bool any = false;
        foreach (CardField field in fields)
        {
            ReadOnlySpan<char> text = field.Columns.Slice(row);
            bool hasShape = field.Kind == CardFieldKind.Point || (field.Kind != CardFieldKind.Line && field.Columns.Decimals > 0);
            if (!field.TryParse(text, out double value) || (hasShape && !double.IsNaN(value) && !IsAligned(field, text)))
                return false;
            any |= hasShape && !double.IsNaN(value);
        }
        return any;
    }

    private static bool IsAligned(CardField field, ReadOnlySpan<char> text) =>
        text.Length == field.Columns.Width && text[^1] != ' '
        && (field.Columns.Type != TextFieldType.Decimal || field.Columns.Decimals == 0 || text[^(field.Columns.Decimals + 1)] == '.');
}
