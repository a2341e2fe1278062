using System.Numerics;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;
using SeisPS.Libraries;

namespace SeisPS.Survey.Coordinates;

/// <summary>A projection in metres, with scale 1 and no false origin.</summary>
/// <param name="Inverse">Need only come near, unless it says that it is exact.</param>
internal sealed record PlainProjection(
    Func<GeoPoint, (double X, double Y)> Forward,
    Func<double, double, GeoPoint> Inverse)
{
    public bool HasExactInverse { get; init; }

    /// <summary>Whether the false origin lies at the projection's own zero, whatever point the grid names.</summary>
    public bool HasOwnOrigin { get; init; }
}

/// <summary>ProjNET's projections, and those that it lacks or gets wrong.</summary>
internal static class PlainProjections
{
    // The coefficients that define the New Zealand Map Grid.
    private static readonly double[] NzLatitude =
        [0.6399175073, -0.1358797613, 0.063294409, -0.02526853, 0.0117879, -0.0055161, 0.0026906, -0.001333, 0.00067, -0.00034];

    private static readonly Complex[] NzPlane =
    [
        new(0.7557853228, 0), new(0.249204646, 0.003371507), new(-0.001541739, 0.041058560),
        new(-0.10162907, 0.01727609), new(-0.26623489, -0.36249218), new(-0.6870983, -1.1651967),
    ];

    /// <summary>
    /// Longitudes count from the grid's central meridian. Throws <see cref="FormatException"/> for parameters that
    /// make no projection.
    /// </summary>
    public static PlainProjection For(MapGrid grid, Ellipsoid ellipsoid) => grid.Method switch
    {
        _ when grid.IsTransverseMercator => Transverse(ellipsoid),
        _ when grid.IsPolar => Polar(ellipsoid, Math.Sign(grid.Origin.Latitude)) with { HasOwnOrigin = true },
        ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels =>
            Library("Lambert_Conformal_Conic_2SP", grid, ellipsoid, grid.FirstParallel),
        ProjectionMethod.Mercator => Library("Mercator_1SP", grid, ellipsoid, 0),
        ProjectionMethod.Cassini => Cassini(ellipsoid, Transverse(ellipsoid) with { HasExactInverse = false }),
        ProjectionMethod.ObliqueMercator => ObliqueProjections.Hotine(grid, ellipsoid),
        ProjectionMethod.Stereographic => Library("Oblique_Stereographic", grid, ellipsoid, grid.Origin.Latitude),
        ProjectionMethod.NewZealandMapGrid => new(point => NewZealand(point, ellipsoid), (_, _) => new GeoPoint(-41, 0)),
        _ => WithoutCode(grid, ellipsoid),
    };

    private static PlainProjection WithoutCode(MapGrid grid, Ellipsoid ellipsoid) =>
        grid.Formula switch
        {
            EpsgMethod.Albers => Library("Albers", grid, ellipsoid, grid.Origin.Latitude),
            EpsgMethod.Polyconic => Library("Polyconic", grid, ellipsoid, grid.Origin.Latitude),
            EpsgMethod.LambertAzimuthal => ObliqueProjections.LambertAzimuthal(grid, ellipsoid),
            EpsgMethod.Krovak or EpsgMethod.KrovakNorthOriented => ObliqueProjections.Krovak(grid, ellipsoid),
            EpsgMethod.ColombiaUrban => new(
                point => Urban(point, grid, ellipsoid),
                (_, _) => grid.Origin with { Longitude = 0 }),
            EpsgMethod.PseudoMercator => SphericalMercator(ellipsoid.SemiMajorAxis),
            _ => throw new FormatException("The projection has no formula."),
        };

    private static PlainProjection Library(string name, MapGrid grid, Ellipsoid ellipsoid, double originLatitude)
    {
        var parameters = new Dictionary<string, double>
        {
            ["latitude_of_origin"] = originLatitude,
            ["central_meridian"] = 0,
            ["scale_factor"] = 1,
            ["false_easting"] = 0,
            ["false_northing"] = 0,
            ["standard_parallel_1"] = grid.FirstParallel,
            ["standard_parallel_2"] = grid.SecondParallel,
        };
        var projector = MapProjector.Create(name, ellipsoid.SemiMajorAxis, ellipsoid.InverseFlattening, parameters);

        GeoPoint Inverse(double x, double y)
        {
            (double longitude, double latitude) = projector.Inverse(x, y);
            return new GeoPoint(latitude, longitude);
        }

        return new PlainProjection(point => projector.Forward(point.Longitude, point.Latitude), Inverse);
    }

    private static PlainProjection Transverse(Ellipsoid ellipsoid)
    {
        var series = new TransverseMercator(ellipsoid);
        return new PlainProjection(series.Forward, series.Inverse) { HasExactInverse = true };
    }

    private static PlainProjection SphericalMercator(double radius) =>
        new(
            point =>
                (
                    radius * point.Longitude * Angle.Radian,
                    radius * Math.Atanh(Math.Sin(point.Latitude * Angle.Radian))),
            (x, y) => new GeoPoint(Math.Asin(Math.Tanh(y / radius)) / Angle.Radian, x / radius / Angle.Radian));

    // A plane at the height of a city.
    private static (double X, double Y) Urban(GeoPoint point, MapGrid grid, Ellipsoid ellipsoid)
    {
        (double latitude, double origin) = (point.Latitude * Angle.Radian, grid.Origin.Latitude * Angle.Radian);
        double normal = ellipsoid.NormalRadius(Math.Sin(origin));
        double east =
            ellipsoid.SemiMajorAxis * ellipsoid.ParallelShare(point.Latitude) * point.Longitude * Angle.Radian;
        double north =
            (ellipsoid.MeridianRadius(Math.Sin(origin)) * (latitude - origin))
            + (east * east * Math.Tan(origin) / (2 * normal));
        double middle = ellipsoid.MeridianRadius(Math.Sin((latitude + origin) / 2));
        return (east * (1 + (grid.Height / normal)), north * (1 + (grid.Height / middle)));
    }

    // ProjNET has the wrong sign on the fifth power, which costs centimetres at 3 degrees. The meridian's arc is transverse Mercator's.
    private static PlainProjection Cassini(Ellipsoid ellipsoid, PlainProjection transverse) => transverse with
    {
        Forward = point =>
        {
            (double sin, double cos) = Math.SinCos(point.Latitude * Angle.Radian);
            double e2 = ellipsoid.EccentricitySquared, normal = ellipsoid.SemiMajorAxis / Math.Sqrt(1 - (e2 * sin * sin));
            double a = point.Longitude * Angle.Radian * cos, t = sin * sin / (cos * cos), c = e2 * cos * cos / (1 - e2);
            return (
                normal * (a - (t * Math.Pow(a, 3) / 6) - ((8 - t + (8 * c)) * t * Math.Pow(a, 5) / 120)),
                transverse.Forward(point with { Longitude = 0 }).Y + (normal * sin / cos * ((a * a / 2) + ((5 - t + (6 * c)) * Math.Pow(a, 4) / 24))));
        },
    };

    private static PlainProjection Polar(Ellipsoid ellipsoid, int pole)
    {
        double e = Math.Sqrt(ellipsoid.EccentricitySquared), size = 2 * ellipsoid.SemiMajorAxis / Math.Sqrt(Math.Pow(1 + e, 1 + e) * Math.Pow(1 - e, 1 - e));
        double Flattened(double latitude) => Math.Exp(e * Math.Atanh(e * Math.Sin(latitude)));
        return new(
            point =>
            {
                double latitude = pole * point.Latitude * Angle.Radian, radius = size * Math.Tan((Math.PI / 4) - (latitude / 2)) * Flattened(latitude);
                return (radius * Math.Sin(point.Longitude * Angle.Radian), -pole * radius * Math.Cos(point.Longitude * Angle.Radian));
            },
            (x, y) =>
            {
                double latitude = Math.PI / 2;
                for (int round = 0; round < 7; round++)
                    latitude = (Math.PI / 2) - (2 * Math.Atan(double.Hypot(x, y) / size / Flattened(latitude)));
                return new GeoPoint(pole * latitude / Angle.Radian, Math.Atan2(x, -pole * y) / Angle.Radian);
            });
    }

    private static (double X, double Y) NewZealand(GeoPoint point, Ellipsoid ellipsoid)
    {
        double offset = (point.Latitude + 41) * 0.036, isometric = 0;
        for (int i = NzLatitude.Length - 1; i >= 0; i--)
            isometric = (isometric + NzLatitude[i]) * offset;
        Complex z = new(isometric, point.Longitude * Angle.Radian), sum = 0;
        for (int i = NzPlane.Length - 1; i >= 0; i--)
            sum = (sum + NzPlane[i]) * z;
        return (sum.Imaginary * ellipsoid.SemiMajorAxis, sum.Real * ellipsoid.SemiMajorAxis);
    }
}
