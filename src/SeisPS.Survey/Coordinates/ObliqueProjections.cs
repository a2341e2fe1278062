using SeisPS.Formats.Geodesy;

namespace SeisPS.Survey.Coordinates;

/// <summary>The projections that go by way of a sphere, as EPSG's Guidance Note 7-2 defines them.</summary>
internal static class ObliqueProjections
{
    /// <summary>
    /// Mercator along the initial line, from its centre. ProjNET's is kilometres off at an azimuth of 90°.
    /// </summary>
    public static PlainProjection Hotine(MapGrid grid, Ellipsoid ellipsoid)
    {
        var sphere = new ConformalSphere(ellipsoid, grid.Origin.Latitude);
        (double sinAzimuth, double cosAzimuth) = Math.SinCos(grid.Azimuth * Angle.Radian);
        (double sinSkew, double cosSkew) = Math.SinCos(grid.Skew * Angle.Radian);

        (double, double) Forward(GeoPoint point)
        {
            (double east, double north, double up) = SeenFrom(sphere.CentreLatitude, sphere.Onto(point));
            double along = sphere.Radius * Math.Atan2((north * cosAzimuth) + (east * sinAzimuth), up);
            double across = sphere.Radius * Math.Atanh((east * cosAzimuth) - (north * sinAzimuth));
            return ((across * cosSkew) + (along * sinSkew), (along * cosSkew) - (across * sinSkew));
        }

        return new PlainProjection(Forward, (_, _) => grid.Origin with { Longitude = 0 });
    }

    /// <summary>East and north from the apex of an oblique cone.</summary>
    public static PlainProjection Krovak(MapGrid grid, Ellipsoid ellipsoid)
    {
        var sphere = new ConformalSphere(ellipsoid, grid.Origin.Latitude);
        double apex = (90 - grid.Azimuth) * Angle.Radian;
        double cone = Math.Sin(grid.FirstParallel * Angle.Radian);
        double parallelRadius = sphere.Radius / Math.Tan(grid.FirstParallel * Angle.Radian);

        (double, double) Forward(GeoPoint point)
        {
            (double east, double north, double up) = SeenFrom(apex, sphere.Onto(point));
            double radius = parallelRadius * Math.Exp(cone * (Math.Atanh(cone) - Math.Atanh(up)));
            (double sin, double cos) = Math.SinCos(cone * Math.Atan2(east, -north));
            return (radius * sin, -radius * cos);
        }

        return new PlainProjection(Forward, (_, _) => grid.Origin with { Longitude = 0 }) { HasOwnOrigin = true };
    }

    public static PlainProjection LambertAzimuthal(MapGrid grid, Ellipsoid ellipsoid)
    {
        double e2 = ellipsoid.EccentricitySquared;
        double e = Math.Sqrt(e2);
        double AreaUpTo(double sin) => (1 - e2) * ((sin / (1 - (e2 * sin * sin))) + (Math.Atanh(e * sin) / e));
        double Authalic(double latitude) =>
            Math.Asin(Math.Clamp(AreaUpTo(Math.Sin(latitude * Angle.Radian)) / AreaUpTo(1), -1, 1));

        double radius = ellipsoid.SemiMajorAxis * Math.Sqrt(AreaUpTo(1) / 2);
        double centre = Authalic(grid.Origin.Latitude);

        // The same scale east and north at the centre.
        double stretch = Math.Abs(grid.Origin.Latitude) == 90
            ? 1
            : ellipsoid.SemiMajorAxis * ellipsoid.ParallelShare(grid.Origin.Latitude) / (radius * Math.Cos(centre));

        (double, double) Forward(GeoPoint point)
        {
            (double sin, double cos) = Math.SinCos(Authalic(point.Latitude));
            double longitude = point.Longitude * Angle.Radian;
            (double east, double north, double up) =
                SeenFrom(centre, new Geocentric(cos * Math.Cos(longitude), cos * Math.Sin(longitude), sin));
            double length = radius * Math.Sqrt(2 / (1 + up));
            return (length * east * stretch, length * north / stretch);
        }

        GeoPoint OnSphere(double x, double y)
        {
            (x, y) = (x / stretch / radius, y * stretch / radius);
            double up = 1 - (((x * x) + (y * y)) / 2);
            (double east, double north) = (x * Math.Sqrt((1 + up) / 2), y * Math.Sqrt((1 + up) / 2));
            (double sin, double cos) = Math.SinCos(centre);
            return new GeoPoint(
                Math.Asin((up * sin) + (north * cos)) / Angle.Radian,
                Math.Atan2(east, (up * cos) - (north * sin)) / Angle.Radian);
        }

        return new PlainProjection(Forward, OnSphere);
    }

    // A point of the unit sphere in the axes of a place on meridian 0, whose latitude is in radians.
    private static (double East, double North, double Up) SeenFrom(double latitude, Geocentric point)
    {
        (double sin, double cos) = Math.SinCos(latitude);
        return (point.Y, (point.Z * cos) - (point.X * sin), (point.X * cos) + (point.Z * sin));
    }
}
