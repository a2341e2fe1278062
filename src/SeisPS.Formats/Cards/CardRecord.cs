using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>
/// A record of an SPS, P1/90 or SEG-P1 file. It keeps the row that it was read from and, apart from that, what has
/// been set since, so that writing it changes no other column.
/// </summary>
public abstract class CardRecord : ISelection
{
    private static readonly object Blank = new();

    private object?[]? _edits;

    private protected CardRecord(char id) => Id = id;

    public string? Path { get; set; }

    public long? Row { get; set; }

    /// <summary>The letter in column 1.</summary>
    internal char Id { get; set; }

    /// <summary>The layout of <see cref="Stored"/>; null for a record that came from no file.</summary>
    internal CardLayout? Layout { get; set; }

    internal string Stored { get; set; } = "";

    internal string? Ending { get; set; }

    internal CardSource? Source { get; set; }

    /// <summary>The header in force.</summary>
    internal CardHeader? Header { get; set; }

    /// <summary>The blank rows, comments and unreadable rows just before this record.</summary>
    internal CardRow[]? Lead { get; set; }

    internal Place Place => Place.AtRow(Path, Row);

    /// <summary>Null for a record that locates nothing, such as a relation.</summary>
    internal virtual PointLabel? Label => null;

    internal (double X, double Y)? Grid =>
        (Number(Item.Easting), Number(Item.Northing)) is ({ } x, { } y) && double.IsFinite(x + y) ? (x, y) : null;

    internal GeoPoint? Geographic =>
        (Number(Item.Latitude), Number(Item.Longitude)) is ({ } north, { } east) && double.IsFinite(north + east)
            ? new GeoPoint(north, east)
            : null;

    /// <summary>What the record lacks of that which its format demands; null if nothing.</summary>
    internal virtual string? Lacks => null;

    /// <summary>Whether the record came from a file, and nothing has been set on it.</summary>
    internal bool IsAsStored => Layout is not null && _edits is null;

    public override string ToString() => RecordText.Of(this);

    /// <summary>The towed receiver groups of a shot, with their channels.</summary>
    internal virtual IEnumerable<(int Channel, CardRecord Group)> TowedGroups() => [];

    internal double? Number(Item item) => _edits?[(int)item] switch
    {
        null => Layout?[item]?.ReadNumber(Stored),
        double number => number,
        var other => LineName.Number(other as string),
    };

    internal int? Integer(Item item) => (int?)Number(item);

    internal string? Name(Item item) =>
        _edits?[(int)item] is { } edit ? edit as string : Layout?[item]?.ReadText(Stored);

    internal object? Get(Item item) =>
        _edits?[(int)item] is { } edit ? (edit == Blank ? null : edit) : Layout?[item]?.Read(Stored);

    /// <param name="value">A string for text and names, a double for all else, or null.</param>
    internal void Set(Item item, object? value) =>
        (_edits ??= new object?[CardLayout.ItemCount])[(int)item] = value switch
        {
            string text => text.Trim() is { Length: > 0 } trimmed ? trimmed : Blank,
            int whole => (double)whole,
            _ => value ?? Blank,
        };

    // Boxing a nullable number takes a slow way through the runtime, which a plain one is spared.
    internal void Set(Item item, double? number) => Set(item, number is { } value ? (object)value : null);

    internal void SetName(Item item, double? number) => Set(item, number is not { } value ? null
        : double.IsFinite(value) ? TextNumber.Format(value)
        : throw FileRules.DoesNotFit.At(Place, $"{item} cannot be {value}."));

    internal virtual CardRecord Copy() => MemberwiseCopy();

    /// <summary>A copy that shares all but the record's own values.</summary>
    private protected CardRecord MemberwiseCopy()
    {
        var copy = (CardRecord)MemberwiseClone();
        copy._edits = (object?[]?)_edits?.Clone();
        return copy;
    }

    /// <summary>The record with no more than the fixed columns of P1/90 can hold.</summary>
    internal virtual CardRecord ForCards(DroppedValues dropped) => this;

    /// <summary>Makes this a copy of a record of a less derived type.</summary>
    private protected void TakeOver(CardRecord other)
    {
        (Path, Row, Id, Layout, Stored, Ending) = (
            other.Path,
            other.Row,
            other.Id,
            other.Layout,
            other.Stored,
            other.Ending);
        (Source, Header, Lead) = (other.Source, other.Header, other.Lead);
        _edits = (object?[]?)other._edits?.Clone();
    }

    /// <summary>
    /// The record as a row of the layout. In its own layout, only the fields that were changed differ.
    /// </summary>
    internal string Render(CardLayout target, Place place)
    {
        if (target == Layout && _edits is null && Stored[0] == Id)
            return Stored;
        bool inPlace = target.Name == Layout?.Name;
        char[] row = (inPlace
            ? Stored
            : new string(' ', RowReader.CardLength)
                + Stored[Math.Min(Stored.Length, RowReader.CardLength)..]).PadRight(RowReader.CardLength)
            .ToCharArray();
        WriteInto(row, target, inPlace, place);
        return new string(row, 0, inPlace ? Math.Max(Stored.Length, row.AsSpan().TrimEnd(' ').Length) : row.Length);
    }

    /// <param name="inPlace">The row already holds the stored text.</param>
    internal void WriteInto(Span<char> row, CardLayout target, bool inPlace, Place place)
    {
        row[0] = Id;
        if (target.Mark is { } mark)
            row[mark.Column - 1] = mark.Letter;
        for (int item = 0; item < _edits?.Length; item++)
        {
            if (_edits[item] is { } edit && edit != Blank && target[(Item)item] is null)
                throw FileRules.DoesNotFit.At(place, $"{(Item)item} is {edit}, but a {target.Name} has no such field.");
        }
        foreach (CardField field in target.Fields)
        {
            CardField? own = Layout?[field.Item];
            bool same = own is not null
                && (_edits?[(int)field.Item] is null || Equals(Get(field.Item), own.Read(Stored)));
            if (same && inPlace && own == field)
                continue;
            if (same
                && own is not null
                && SpelledAlike(own, field)
                && own.Columns.Slice(Stored).Trim(' ') is var text
                && text.Length <= field.Columns.Width)
            {
                field.Columns.WriteText(row, text.ToString(), place);
            }
            else
            {
                field.Write(row, Get(field.Item), place);
            }
        }
    }

    // Such a field is copied as text, which keeps decimals beyond those that the standard asks for.
    private static bool SpelledAlike(CardField from, CardField to) =>
        from.Kind is CardFieldKind.Number or CardFieldKind.Time && from.Scale == to.Scale
        && (from.Columns.Type, from.Columns.Decimals) == (to.Columns.Type, to.Columns.Decimals);
}
