using SeisPS.Formats.Geodesy;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Pictures;

/// <summary>
/// The plane that a map is drawn in: the points' own grid if they share one, and otherwise latitude and longitude,
/// with the degrees of longitude narrowed to their length in the middle of the map.
/// </summary>
/// <param name="Position">A point's coordinates on the axes.</param>
/// <param name="Narrowing">The length of a unit of X, in units of Y.</param>
/// <param name="Metres">The length of a unit of Y, if it is known.</param>
internal sealed record MapPlane(Func<MapPoint, Spot> Position, string XName, string YName, string Description, double Narrowing, double? Metres)
{
    private const double MetresADegree = 111_200;

    public static MapPlane For(IReadOnlyList<MapPoint> points, ReferenceSystem? given, Reporter reporter)
    {
        HeaderGeodesy[] headers = [.. points.Select(point => point.Header).Distinct().Select(header => header?.Geodesy).OfType<HeaderGeodesy>()];
        string[] systems = given is not null ? [given.ToString()] : [.. headers.Select(header => header.System?.ToString()).OfType<string>().Distinct()];
        double[] units = [.. headers.Select(header => header.UnitFactor).OfType<double>().Distinct()];
        string name = systems.Length == 0 ? "Reference system not stated" : systems[0] + (given is null && headers.Any(header => header.System is null) ? ", where it is stated" : "");
        if (systems.Length <= 1 && units.Length <= 1 && points.All(point => point.Grid is not null))
        {
            string unit = units is [1] ? ", m" : units is [> 0.304 and < 0.305] ? ", ft" : "";
            return new(point => new(point.Grid.GetValueOrDefault().X, point.Grid.GetValueOrDefault().Y), "Easting" + unit, "Northing" + unit, name, 1, units is [> 0 and var metres] ? metres : null);
        }
        bool asStated = systems.Length <= 1 && points.All(point => point.Stated is not null);
        var locator = new Wgs84Locator(reporter, given);
        GeoPoint Degrees(MapPoint point) => asStated ? point.Stated.GetValueOrDefault() : point.Locate(locator);

        // Longitudes run on past 180 for a survey that straddles it.
        double meridian = Degrees(points[0]).Longitude, middle = (points.Min(point => Degrees(point).Latitude) + points.Max(point => Degrees(point).Latitude)) / 2;
        Spot Unwrapped(GeoPoint at) => new(meridian + Angle.Wrap(at.Longitude - meridian), at.Latitude);
        return new(point => Unwrapped(Degrees(point)), "Longitude, degrees", "Latitude, degrees", asStated ? name : "WGS 84", Math.Max(Math.Cos(middle * Angle.Radian), 0.01), MetresADegree);
    }
}
