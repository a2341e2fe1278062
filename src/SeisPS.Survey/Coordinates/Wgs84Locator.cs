using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;

namespace SeisPS.Survey.Coordinates;

/// <summary>Finds the WGS 84 position of points, by the headers that they bring.</summary>
/// <param name="system">Is taken in place of the headers.</param>
internal sealed class Wgs84Locator(Reporter reporter, ReferenceSystem? system = null)
{
    private readonly Dictionary<object, CoordinateRoute> _known = [];
    private readonly CoordinateRoutes _routes = new(
        new CoordinateOptions(Projection.All)
        {
            From = system,
            To = new ReferenceSystem(Datum.Wgs84),
            PrefersGeographic = true,
        },
        reporter);

    /// <summary>
    /// A stated latitude and longitude go before the grid. Throws a <see cref="SeisException"/> that says why, if the
    /// position cannot be known.
    /// </summary>
    public GeoPoint Locate(CardHeader? header, GivenPoint point)
    {
        object key = header ?? (object)this;
        if (!_known.TryGetValue(key, out CoordinateRoute? route))
            _known[key] = route = header is null ? _routes.In(Named(point.Place), point) : _routes.Under(header, point);

        GeoPoint found = route.Locate(point).Geographic;
        return found with { Longitude = Angle.Wrap(found.Longitude) };
    }

    private ReferenceSystem Named(Place place) => system
        ?? throw CoordinateRules.UnknownSystem.At(
            place, "the reference system is not known: the point has no header.", "Name it with -From.");
}
