using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Cards.CardField;

namespace SeisPS.Formats.Ukooa;

/// <summary>
/// The record layouts of P1/90 or P1/84 under one choice of units. Units other than metres have no decimals.
/// </summary>
internal sealed class UkooaLayout
{
    public const int GroupsPerRow = 3;

    /// <summary>The columns of one receiver group.</summary>
    public const int GroupWidth = 26;

    /// <summary>The letters of type 1 and type 2 point records.</summary>
    public const string PointIds = "SGQATCVEZ";

    public static readonly CardLayout Relation = new("P1/90 relation record",
        Of(Item.SourceLine, CardFieldKind.Line, 2, 17),
        PointName(Item.SourcePoint, 18, 25),
        Integer(Item.FromChannel, 26, 29).Range(1, 9999).Needed(),
        Integer(Item.ToChannel, 30, 33).Range(1, 9999).Needed(),
        Of(Item.ReceiverLine, CardFieldKind.Line, 34, 49),
        PointName(Item.FromReceiver, 50, 57),
        PointName(Item.ToReceiver, 58, 65));

    private static readonly UkooaLayout?[] Variants = new UkooaLayout?[16];

    private UkooaLayout(bool grads, int grid, int height, bool isP184)
    {
        CardField Angle(Item item, int first, int last) => Of(item, grads ? CardFieldKind.Grads : CardFieldKind.Degrees, first, last, TextFieldType.RightText, grads ? 6 : 2);
        CardField[] names = isP184
            ? [Of(Item.Line, CardFieldKind.Line, 2, 17), PointName(Item.Point, 18, 25)]
            :
            [
                Of(Item.Line, CardFieldKind.Line, 2, 13),
                CardField.Text(Item.VesselId, 17, 17),
                CardField.Text(Item.SourceId, 18, 18),
                CardField.Text(Item.OtherId, 19, 19),
                PointName(Item.Point, 20, 25),
            ];
        Point = new CardLayout(isP184 ? "P1/84 point record" : "P1/90 point record", [
            .. names,
            Angle(Item.Latitude, 26, 35),
            Angle(Item.Longitude, 36, 46),
            Fixed(Item.Easting, 47, 55, grid),
            Fixed(Item.Northing, 56, 64, grid),
            Fixed(Item.WaterDepth, 65, 70, height),
            Integer(Item.Day, 71, 73).Range(0, 366),
            Of(Item.Time, CardFieldKind.Time, 74, 79, TextFieldType.RightText)]);
        Township = new CardLayout("P1/90 township record",
            Of(Item.Line, CardFieldKind.Line, 2, 17),
            PointName(Item.Point, 18, 25),
            Fixed(Item.EastOffset, 27, 33, 1),
            Fixed(Item.NorthOffset, 34, 40, 1),
            CardField.Text(Item.ReferenceName, 41, 56),
            Angle(Item.ReferenceLatitude, 57, 66),
            Angle(Item.ReferenceLongitude, 67, 77))
        { Mark = (26, 'L') };
        Groups = [.. Enumerable.Range(0, GroupsPerRow).Select(slot => slot * GroupWidth).Select(offset => new CardLayout("P1/90 receiver group record",
            Integer(Item.Group, offset + 2, offset + 5).Range(0, 9999).Needed(),
            Fixed(Item.Easting, offset + 6, offset + 14, grid).Needed(),
            Fixed(Item.Northing, offset + 15, offset + 23, grid).Needed(),
            Fixed(Item.Depth, offset + 24, offset + 27, height),
            CardField.Text(Item.Streamer, 80, 80)))];
    }

    /// <summary>Degrees and metres.</summary>
    public static UkooaLayout Usual => For(grads: false, metricGrid: true, metricHeight: true);

    /// <summary>Type 1.</summary>
    public CardLayout Point { get; }

    /// <summary>Type 2.</summary>
    public CardLayout Township { get; }

    /// <summary>The three groups of an R record.</summary>
    public CardLayout[] Groups { get; }

    public static UkooaLayout For(bool grads, bool metricGrid, bool metricHeight, bool isP184 = false) =>
        LazyInitializer.EnsureInitialized(
            ref Variants[(isP184 ? 8 : 0) + (grads ? 4 : 0) + (metricGrid ? 2 : 0) + (metricHeight ? 1 : 0)],
            () => new UkooaLayout(grads, metricGrid ? 1 : 0, metricHeight ? 1 : 0, isP184));

    /// <summary>What the point of a record with this letter is. SEG-P1 has no letter, and only sources.</summary>
    public static PointRole RoleOf(char id) => id switch
    {
        'S' or ' ' => PointRole.Source,
        'G' => PointRole.Receiver,
        'C' or 'Q' => PointRole.Midpoint,
        _ => PointRole.Other,
    };

    public static CardField PointName(Item item, int first, int last) =>
        Of(item, CardFieldKind.Point, first, last, TextFieldType.RightText).Needed();
}
