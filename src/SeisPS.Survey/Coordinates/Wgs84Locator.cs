using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Survey.Coordinates;

/// <summary>Finds the WGS 84 position of SPS and P1/90 points and receiver groups, by the headers that they bring.</summary>
/// <param name="system">Is taken in place of the headers.</param>
internal sealed class Wgs84Locator(Reporter reporter, ReferenceSystem? system = null)
{
    private readonly Dictionary<object, (Projection? Projection, string? Problem, DatumChange? Change)> _known = [];

    /// <summary>Throws a <see cref="SeisException"/> that says why, if the position cannot be known.</summary>
    public GeoPoint Locate(CardRecord record)
    {
        return Locate(record.Header, record.Geographic, record.Number(Item.Easting), record.Number(Item.Northing), record.Place);
    }

    /// <summary>The same for values that come without a record. A stated latitude and longitude go before the grid.</summary>
    public GeoPoint Locate(CardHeader? header, GeoPoint? stated, double? easting, double? northing, Place place)
    {
        ReferenceSystem from = system ?? header?.Geodesy.System
            ?? throw CoordinateRules.UnknownSystem.At(place, $"the reference system is not known: {header?.Geodesy.Problem ?? "the point has no header"}.", "Name it with Convert-SeisCoordinate -From.");
        if (!_known.TryGetValue(from, out var known))
        {
            (Projection? projection, string? problem) = system is null && header is not null ? Projection.Of(header) : Projection.Of(from);
            _known[from] = known = (projection, problem, DatumChange.Between(from.Datum, Datum.Wgs84, null, reporter, header?.Place ?? place));
        }
        GeoPoint own = stated ?? ((easting, northing) is not ({ } x, { } y) ? throw CoordinateRules.NoPosition.At(place, "the point has no position.")
            : known.Projection is null ? throw CoordinateRules.UnknownSystem.At(place, $"the projection is not known: {known.Problem}.", "Name it with Convert-SeisCoordinate -From.")
            : known.Projection.ToGeographic(x, y) ?? throw CoordinateRules.OutOfArea.At(place, $"easting {x} and northing {y} lie outside {from}."));
        return known.Change?.Apply(own) ?? own with { Longitude = Angle.Wrap(own.Longitude) };
    }
}
