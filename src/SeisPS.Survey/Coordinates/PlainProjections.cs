using System.Numerics;
using SeisPS.Formats.Geodesy;
using SeisPS.Libraries;

namespace SeisPS.Survey.Coordinates;

/// <summary>A projection in metres, with scale 1 and no false origin. Its inverse need only come near.</summary>
internal sealed record PlainProjection(Func<GeoPoint, (double X, double Y)> Forward, Func<double, double, GeoPoint> RoughInverse);

/// <summary>ProjNET's projections, the two that it lacks, and one that it gets wrong.</summary>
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

    /// <summary>Longitudes count from the grid's central meridian. Throws <see cref="FormatException"/> for parameters that make no projection.</summary>
    public static PlainProjection For(MapGrid grid, Ellipsoid ellipsoid)
    {
        PlainProjection Library(string name, double originLatitude = 0, params (string Name, double Value)[] more)
        {
            var parameters = new Dictionary<string, double>
            {
                ["latitude_of_origin"] = originLatitude,
                ["central_meridian"] = 0,
                ["scale_factor"] = 1,
                ["false_easting"] = 0,
                ["false_northing"] = 0,
            };
            foreach ((string key, double value) in more)
                parameters[key] = value;
            MapProjector projector = MapProjector.Create(name, ellipsoid.SemiMajorAxis, ellipsoid.InverseFlattening, parameters);
            return new(point => projector.Forward(point.Longitude, point.Latitude), (x, y) => projector.Inverse(x, y) is var (longitude, latitude) ? new(latitude, longitude) : default);
        }

        double latitude = grid.Origin.Latitude;
        return grid.Method switch
        {
            _ when grid.IsTransverseMercator => Library("Transverse_Mercator"),
            ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels =>
                Library("Lambert_Conformal_Conic_2SP", grid.FirstParallel, ("standard_parallel_1", grid.FirstParallel), ("standard_parallel_2", grid.SecondParallel)),
            ProjectionMethod.Mercator => Library("Mercator_1SP"),
            ProjectionMethod.Cassini => Cassini(ellipsoid, Library("Transverse_Mercator")),
            ProjectionMethod.ObliqueMercator => Library("Hotine_Oblique_Mercator", latitude,
                ("latitude_of_center", latitude), ("longitude_of_center", 0), ("azimuth", Upward(grid.Azimuth)), ("rectified_grid_angle", grid.Skew + Upward(grid.Azimuth) - grid.Azimuth)),
            ProjectionMethod.Stereographic when Math.Abs(latitude) == 90 => Polar(ellipsoid, Math.Sign(latitude)),
            ProjectionMethod.Stereographic => Library("Oblique_Stereographic", latitude),
            ProjectionMethod.NewZealandMapGrid => new(point => NewZealand(point, ellipsoid), (_, _) => new GeoPoint(-41, 0)),
            _ when grid.Wkt is { } text && WktSystem.Parse(text) is { Projection: { } name } wkt => Library(name, latitude, [
                .. wkt.Parameters.Where(parameter => parameter.Key is not ("false_easting" or "false_northing"))
                    .Select(parameter => (parameter.Key, parameter.Key is "central_meridian" or "longitude_of_center" ? 0 : parameter.Value))]),
            _ => throw new FormatException("The projection has no formula."),
        };
    }

    // The same line, by its bearing within 90 degrees of north.
    private static double Upward(double azimuth) => Math.IEEERemainder(azimuth, 180);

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
