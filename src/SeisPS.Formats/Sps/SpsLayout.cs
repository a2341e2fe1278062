using SeisPS.Formats.Cards;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Cards.CardField;

namespace SeisPS.Formats.Sps;

/// <summary>The record layouts of one SPS revision.</summary>
internal sealed record SpsLayout(string Revision, CardLayout Point, CardLayout Relation)
{
    // Columns 47-80 are the same in both revisions. Day 0 stands for "unknown" in real files.
    private static readonly CardField[] Position =
    [
        Fixed(Item.Easting, 47, 55, 1),
        Fixed(Item.Northing, 56, 65, 1),
        Fixed(Item.Elevation, 66, 71, 1).Range(-999.9, 9999.9),
        Integer(Item.Day, 72, 74).Range(0, 999),
        Of(Item.Time, CardFieldKind.Time, 75, 80, TextFieldType.RightText),
    ];

    public static readonly CardLayout Comment = new("comment record", CardField.Text(Item.Text, 2, 80));

    public static readonly SpsLayout Revision0 = new(
        "0",
        new CardLayout("rev 0 point record", [
            Of(Item.Line, CardFieldKind.Line, 2, 17),
            TextPoint(Item.Point, 18, 25),
            Integer(Item.Index, 26, 26).Range(1, 9),
            CardField.Text(Item.Code, 27, 28),
            Integer(Item.Static, 29, 32).Range(-999, 999),
            Fixed(Item.Depth, 33, 36, 1).Range(0, 99.9),
            Integer(Item.Datum, 37, 40).Range(-999, 9999),
            Integer(Item.Uphole, 41, 42).Range(0, 99),
            Fixed(Item.WaterDepth, 43, 46, 1).Range(0, 999),
            .. Position]),
        new CardLayout("rev 0 relation record",
            CardField.Text(Item.Tape, 2, 7),
            Integer(Item.FieldRecord, 8, 11).Range(0, 9999),
            Integer(Item.RecordIncrement, 12, 12).Range(1, 9),
            CardField.Text(Item.Instrument, 13, 13),
            Of(Item.SourceLine, CardFieldKind.Line, 14, 29),
            TextPoint(Item.SourcePoint, 30, 37),
            Integer(Item.SourceIndex, 38, 38).Range(1, 9),
            Integer(Item.FromChannel, 39, 42).Range(1, 9999).Needed(),
            Integer(Item.ToChannel, 43, 46).Range(1, 9999).Needed(),
            Integer(Item.ChannelIncrement, 47, 47).Range(1, 9),
            Of(Item.ReceiverLine, CardFieldKind.Line, 48, 63),
            TextPoint(Item.FromReceiver, 64, 71),
            TextPoint(Item.ToReceiver, 72, 79),
            Integer(Item.ReceiverIndex, 80, 80).Range(1, 9)));

    public static readonly SpsLayout Revision21 = new(
        "2.1",
        new CardLayout("rev 2.1 point record", [
            Of(Item.Line, CardFieldKind.Line, 2, 11, TextFieldType.Decimal, 2),
            NumberPoint(Item.Point, 12, 21),
            Integer(Item.Index, 24, 24).Range(1, 9),
            CardField.Text(Item.Code, 25, 26),
            Integer(Item.Static, 27, 30).Range(-999, 999),
            Fixed(Item.Depth, 31, 34, 1).Range(0, 99.9),
            Integer(Item.Datum, 35, 38).Range(-999, 9999),
            Integer(Item.Uphole, 39, 40).Range(0, 99),
            Fixed(Item.WaterDepth, 41, 46, 1).Range(0, 9999.9),
            .. Position]),
        new CardLayout("rev 2.1 relation record",
            CardField.Text(Item.Tape, 2, 7),
            Integer(Item.FieldRecord, 8, 15).Range(0, 16777216),
            Integer(Item.RecordIncrement, 16, 16).Range(1, 9),
            CardField.Text(Item.Instrument, 17, 17),
            Of(Item.SourceLine, CardFieldKind.Line, 18, 27, TextFieldType.Decimal, 2),
            NumberPoint(Item.SourcePoint, 28, 37),
            Integer(Item.SourceIndex, 38, 38).Range(1, 9),
            Integer(Item.FromChannel, 39, 43).Range(1, 99999).Needed(),
            Integer(Item.ToChannel, 44, 48).Range(1, 99999).Needed(),
            Integer(Item.ChannelIncrement, 49, 49).Range(1, 9),
            Of(Item.ReceiverLine, CardFieldKind.Line, 50, 59, TextFieldType.Decimal, 2),
            NumberPoint(Item.FromReceiver, 60, 69),
            NumberPoint(Item.ToReceiver, 70, 79),
            Integer(Item.ReceiverIndex, 80, 80).Range(1, 9)));

    /// <summary>The point record of a writer that lets an easting with a zone prefix start a column early.</summary>
    public CardLayout SpilledPoint { get; } = new(
        Point.Name,
        [
            .. Point.Fields
                .Where(field => field.Item != Item.WaterDepth)
                .Select(field => field.Item == Item.Easting ? Fixed(Item.Easting, 46, 55, 1) : field),
        ]);

    public bool IsRevision0 => ReferenceEquals(this, Revision0);

    public SpsLayout Other => IsRevision0 ? Revision21 : Revision0;

    public static SpsLayout? Named(string? revision) => revision switch
    {
        null => null,
        "0" => Revision0,
        "2.1" => Revision21,
        _ => throw FileRules.BadArgument.At(Place.Nowhere, $"'{revision}' is no SPS revision.", "Use 0 or 2.1."),
    };

    /// <summary>Whether a lone digit stands before an easting that fills its columns.</summary>
    public static bool MaySpill(ReadOnlySpan<char> row) =>
        row.Length > 55 && row[45] is >= '1' and <= '6' && row[44] == ' ' && char.IsAsciiDigit(row[46]);

    /// <summary>The layout of the record with this letter.</summary>
    public CardLayout For(char id) => id == 'X' ? Relation : id == 'C' ? Comment : Point;

    private static CardField TextPoint(Item item, int first, int last) => Of(item, CardFieldKind.Point, first, last, TextFieldType.RightText).Needed();

    private static CardField NumberPoint(Item item, int first, int last) => Of(item, CardFieldKind.Point, first, last, TextFieldType.Decimal, 2).Needed();
}
