using System.Buffers;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

internal enum CardFieldKind
{
    Text,

    /// <summary>A line name: text, in which a number's empty decimals do not count.</summary>
    Line,

    /// <summary>A point name: like a line name, but nearly always a number.</summary>
    Point,
    Number,

    /// <summary>hhmmss, held as seconds.</summary>
    Time,

    /// <summary>Degrees, minutes, seconds and a hemisphere, held as degrees.</summary>
    Degrees,

    /// <summary>Grads and a hemisphere, held as degrees.</summary>
    Grads,

    /// <summary>Degrees with decimals, and a hemisphere.</summary>
    DecimalDegrees,
}

/// <summary>A field's columns and their meaning. Its value is a string, a double or, if blank, null.</summary>
internal sealed record CardField(Item Item, CardFieldKind Kind, TextField Columns)
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,+- ");

    /// <summary>A record is unreadable without it.</summary>
    public bool Required { get; init; }

    /// <summary>What the stored number is multiplied by. SEG-P1 alone has implied units.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>
    /// The decimal point is not written, as in SEG-P1. One that is written then goes before the scale.
    /// </summary>
    public bool ImpliedPoint { get; init; }

    public bool IsText => Kind <= CardFieldKind.Point;

    public string Expected => Kind switch
    {
        CardFieldKind.Time => "a time as hhmmss",
        CardFieldKind.Degrees => $"degrees, minutes, seconds and {Hemispheres[0]} or {Hemispheres[1]}",
        CardFieldKind.Grads => $"grads and {Hemispheres[0]} or {Hemispheres[1]}",
        CardFieldKind.DecimalDegrees => $"decimal degrees and {Hemispheres[0]} or {Hemispheres[1]}",
        CardFieldKind.Point => "one point number",
        _ => Columns.Type == TextFieldType.Integer ? "a whole number" : "a number",
    };

    private string Hemispheres => Item is Item.Latitude or Item.ReferenceLatitude ? Angle.NorthSouth : Angle.EastWest;

    public static CardField Of(Item item, CardFieldKind kind, int first, int last, TextFieldType type = TextFieldType.Text, int decimals = 0) =>
        new(item, kind, new TextField(item.ToString(), first, last, type, decimals));

    public static CardField Text(Item item, int first, int last) => Of(item, CardFieldKind.Text, first, last);

    public static CardField Integer(Item item, int first, int last) => Of(item, CardFieldKind.Number, first, last, TextFieldType.Integer);

    public static CardField Fixed(Item item, int first, int last, int decimals) => Of(item, CardFieldKind.Number, first, last, TextFieldType.Decimal, decimals);

    public CardField Range(double min, double max) => this with { Columns = Columns with { Min = min, Max = max } };

    public CardField Needed() => this with { Required = true };

    public override string ToString() => Columns.ToString();

    /// <summary>Reads the field's own columns. Blank gives NaN, and so does a point name that is text.</summary>
    public bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        if (Kind is CardFieldKind.Number or CardFieldKind.Point && TextNumber.TryParse(text, out value))
        {
            if (Scale != 1 && !(ImpliedPoint && text.Contains('.')))
                value = Math.Round(value * Scale, 6);
            return Columns.Type != TextFieldType.Integer || double.IsInteger(value);
        }
        value = double.NaN;
        if (!text.ContainsAnyExcept(' '))
            return !Required;
        return Kind switch
        {
            CardFieldKind.Number => false,
            CardFieldKind.Point => text.ContainsAnyExcept(NumberCharacters),
            CardFieldKind.Time => TryParseTime(text, out value),
            CardFieldKind.Degrees or CardFieldKind.Grads =>
                text.Length == Columns.Width && Angle.TryParse(text, Hemispheres, Kind == CardFieldKind.Grads, Columns.Decimals, ImpliedPoint, out value),
            CardFieldKind.DecimalDegrees =>
                text.Length == Columns.Width && Angle.TryParseDecimal(text, Hemispheres, Columns.Decimals, out value),
            _ => true,
        };
    }

    public double? ReadNumber(ReadOnlySpan<char> row) => TryParse(Columns.Slice(row), out double value) && double.IsFinite(value) ? value : null;

    public string? ReadText(ReadOnlySpan<char> row) =>
        Kind == CardFieldKind.Text || Columns.IsBlank(row) ? Columns.ReadText(row) : LineName.Normalize(Columns.Slice(row));

    public object? Read(ReadOnlySpan<char> row) => IsText ? ReadText(row) : ReadNumber(row);

    /// <summary>Writes a value into a row that is long enough, or throws because it does not fit.</summary>
    public void Write(Span<char> row, object? value, Place place)
    {
        switch (value)
        {
            case null or "" when Required:
                throw FileRules.DoesNotFit.At(place, $"{this} has no value, and the record needs one.");
            case string name when Columns.Type == TextFieldType.Decimal:
                Columns.WriteText(row, SpellName(name, place), place);
                break;
            case double number:
                Columns.WriteText(row, Spell(number) ?? throw TooWide(number, place), place);
                break;
            default:
                Columns.WriteText(row, (string?)value, place);
                break;
        }
    }

    // Each pair may be padded with a blank, and some writers left-justify the whole. Digits that are no time give infinity.
    private static bool TryParseTime(ReadOnlySpan<char> text, out double seconds)
    {
        int digits = 0;
        seconds = double.NaN;
        foreach (char c in text.TrimEnd(' '))
        {
            if (c != ' ' && !char.IsAsciiDigit(c))
                return false;
            digits = (digits * 10) + (c == ' ' ? 0 : c - '0');
        }
        (int hour, int minute, int second) = (digits / 10000, digits / 100 % 100, digits % 100);
        seconds = hour < 24 && minute < 60 && second < 60 ? (hour * 3600) + (minute * 60) + second : double.PositiveInfinity;
        return true;
    }

    private string? Spell(double value) => Kind switch
    {
        CardFieldKind.Time => value is >= 0 and < 86400 && double.IsInteger(value) ? TimeSpan.FromSeconds(value).ToString("hhmmss", CultureInfo.InvariantCulture) : null,
        CardFieldKind.Degrees or CardFieldKind.Grads => Angle.Format(value, Hemispheres, Kind == CardFieldKind.Grads, Columns.Width, Columns.Decimals, ImpliedPoint),
        CardFieldKind.DecimalDegrees => Angle.FormatDecimal(value, Hemispheres, Columns.Width, Columns.Decimals),
        _ => Columns.Format(value / Scale),
    };

    // A name is an identity, so it is never rounded.
    private string SpellName(string name, Place place) =>
        LineName.Number(name) is not { } number
            ? throw FileRules.DoesNotFit.At(place, $"'{name}' is text, and {this} of SPS 2.1 holds only numbers.",
                Kind == CardFieldKind.Line ? "Give the line a number with -LineMap, or write -Revision 0." : "Give the point a number, or write -Revision 0.")
            : Columns.Format(number) is { } text && LineName.Number(text) == number ? text
            : throw FileRules.DoesNotFit.At(place, $"{name} does not fit {this}, which has {Columns.Decimals} decimals.");

    private SeisException TooWide(double value, Place place) =>
        Kind == CardFieldKind.Time ? FileRules.DoesNotFit.At(place, $"{value} seconds do not fit {this}, which holds whole seconds of one day.")
        : Item == Item.Easting && value is >= 1e7 and < 61e6
            ? FileRules.DoesNotFit.At(place, $"{value:0.0##} does not fit {this}: it starts with the zone number {Math.Floor(value / 1e6)}.",
                "Use -DropZonePrefix, which writes eastings without the zone and states zone and false easting in the header.")
        : FileRules.DoesNotFit.At(place, $"{value} does not fit {this}.",
            Item is Item.WaterDepth or Item.FieldRecord or Item.FromChannel or Item.ToChannel && Columns.Width == 4 ? "SPS 2.1 has a wider field." : null);
}
