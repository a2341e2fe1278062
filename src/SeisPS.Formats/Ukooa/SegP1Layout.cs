using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Cards.CardField;

namespace SeisPS.Formats.Ukooa;

/// <summary>How the numbers of a field of SEG-P1 are read.</summary>
/// <param name="Scale">What a stored number is multiplied by.</param>
/// <param name="Metres">The length of a unit of the result; null if nothing says.</param>
internal sealed record SegP1Length(double Scale, double? Metres)
{
    public static SegP1Length Unstated { get; } = new(1, null);

    /// <summary>Whether the scale only places the decimal point, so that one in the field goes before it.</summary>
    public bool IsImpliedPoint { get; init; }

    /// <summary>
    /// What the grid of a SEG-P1 block that states its unit is multiplied by, to be in the unit of a named system.
    /// </summary>
    public static double FactorInto(ReferenceSystem? system, CardHeader header)
    {
        if (header is not UkooaHeader { SegP1.Grid.Metres: { } own } || system?.Grid?.Unit is not { } named)
            return 1;

        // "Feet" in a header does not say which foot, and the system does.
        const double BetweenFeet = 1e-4;
        return Math.Abs((own / named) - 1) < BetweenFeet ? 1 : own / named;
    }

    public string? Name => Metres switch
    {
        null => null,
        1 => "Metres",
        Traces.Positions.MetresInFoot => "International feet",
        _ => "US survey feet",
    };
}

/// <summary>The data record of SEG-P1, under the units of one header block.</summary>
/// <param name="Angles">Null if nothing says.</param>
internal sealed record SegP1Layout(SegP1Length Grid, SegP1Length Depth, AngleUnit? Angles)
{
    public static CardLayout Plain { get; } = new SegP1Layout(SegP1Length.Unstated, SegP1Length.Unstated, null).Record;

    public CardLayout Record => field ??= new CardLayout(
        "SEG-P1 record",
        Of(Item.Line, CardFieldKind.Line, 2, 17),
        UkooaLayout.PointName(Item.Point, 18, 25),
        CardField.Text(Item.Reshoot, 26, 26),
        AngleField(Item.Latitude, 27, 35),
        AngleField(Item.Longitude, 36, 45),
        LengthField(Item.Easting, 46, 53, Grid),
        LengthField(Item.Northing, 54, 61, Grid),
        LengthField(Item.WaterDepth, 62, 66, Depth),
        Integer(Item.Year, 67, 68).Range(0, 99),
        Integer(Item.Day, 69, 71).Range(0, 366),
        Of(Item.Time, CardFieldKind.Time, 72, 77, TextFieldType.RightText));

    private static CardField LengthField(Item item, int first, int last, SegP1Length length) =>
        Fixed(item, first, last, 0) with { Scale = length.Scale, ImpliedPoint = length.IsImpliedPoint };

    private CardField AngleField(Item item, int first, int last)
    {
        (CardFieldKind kind, int decimals) = Angles switch
        {
            AngleUnit.Grads => (CardFieldKind.Grads, 5),
            AngleUnit.Degrees => (CardFieldKind.DecimalDegrees, 5),
            _ => (CardFieldKind.Degrees, 2),
        };
        return Of(item, kind, first, last, TextFieldType.RightText, decimals) with { ImpliedPoint = true };
    }
}
