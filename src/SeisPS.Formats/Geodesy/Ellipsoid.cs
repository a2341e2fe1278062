namespace SeisPS.Formats.Geodesy;

/// <summary>Latitude and longitude in decimal degrees.</summary>
internal readonly record struct GeoPoint(double Latitude, double Longitude);

/// <summary>Earth-centred coordinates in metres.</summary>
internal readonly record struct Geocentric(double X, double Y, double Z);

internal sealed record Ellipsoid(string Name, double SemiMajorAxis, double InverseFlattening)
{
    public static readonly Ellipsoid Wgs84 = new("WGS 84", 6378137, 298.257223563);
    public static readonly Ellipsoid Wgs72 = new("WGS 72", 6378135, 298.26);
    public static readonly Ellipsoid International = new("Intl 1924", 6378388, 297);
    public static readonly Ellipsoid Krassovsky = new("Krassovsky", 6378245, 298.3);
    public static readonly Ellipsoid Gsk2011 = new("GSK-2011", 6378136.5, 298.2564151);
    public static readonly Ellipsoid Grs80 = new("GRS 1980", 6378137, 298.257222101);
    public static readonly Ellipsoid Clarke1866 = new("Clarke 1866", 6378206.4, 294.9786982);
    public static readonly Ellipsoid Airy = new("Airy 1830", 6377563.396, 299.3249646);

    // Only names that stand for one figure. Clarke 1880 and Everest have several.
    private static readonly (string[] Spellings, Ellipsoid Value)[] Named =
    [
        (["WGS84", "WGS1984"], Wgs84), (["WGS72", "WGS1972"], Wgs72), (["INTERNAT", "INTL", "INT24", "INT1924", "HAYFORD"], International),
        (["KRAS", "КРАСОВСК"], Krassovsky), (["GSK2011", "ГСК2011"], Gsk2011), (["GRS80", "GRS1980"], Grs80), (["CLARKE1866", "CLARKE66"], Clarke1866),
        (["AIRY1830"], Airy), (["BESSEL1841"], new("Bessel 1841", 6377397.155, 299.1528128)), (["PZ90", "ПЗ90"], new("PZ-90", 6378136, 298.257839303)),
    ];

    public double EccentricitySquared => (2 - (1 / InverseFlattening)) / InverseFlattening;

    /// <summary>False for a sphere, and for numbers that are no figure of the Earth.</summary>
    public bool IsOfEarth => SemiMajorAxis is > 6_370_000 and < 6_390_000 && InverseFlattening is > 280 and < 320;

    /// <summary>A name in capitals, without blanks and punctuation.</summary>
    public static string Simplify(string? name) => string.Concat((name ?? "").Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public static Ellipsoid? Find(string? name) =>
        Simplify(name) is var simple ? Array.Find(Named, entry => entry.Spellings.Any(spelling => simple.Contains(spelling, StringComparison.Ordinal))).Value : null;

    /// <summary>The same figure, but for the rounding that headers apply.</summary>
    public bool Matches(Ellipsoid other) => Math.Abs(SemiMajorAxis - other.SemiMajorAxis) < 0.45 && Math.Abs(InverseFlattening - other.InverseFlattening) < 0.008;

    public Geocentric ToGeocentric(GeoPoint point, double height = 0)
    {
        (double sin, double cos) = Math.SinCos(point.Latitude * Angle.Radian);
        (double east, double front) = Math.SinCos(point.Longitude * Angle.Radian);
        double normal = NormalRadius(sin);
        double axial = (normal + height) * cos;
        return new(axial * front, axial * east, ((normal * (1 - EccentricitySquared)) + height) * sin);
    }

    /// <summary>By Bowring's formula, which is exact to a micrometre within kilometres of the surface.</summary>
    public GeoPoint ToGeographic(Geocentric point)
    {
        double e2 = EccentricitySquared;
        double minorShare = Math.Sqrt(1 - e2);
        double axial = Math.Sqrt((point.X * point.X) + (point.Y * point.Y));
        double size = Math.Sqrt((point.Z * point.Z) + (axial * axial * (1 - e2)));

        // Of the reduced latitude.
        (double sin, double cos) = (point.Z / size, axial * minorShare / size);
        double latitude = Math.Atan2(
            point.Z + (e2 * SemiMajorAxis / minorShare * sin * sin * sin),
            axial - (e2 * SemiMajorAxis * cos * cos * cos));
        return new(latitude / Angle.Radian, Math.Atan2(point.Y, point.X) / Angle.Radian);
    }

    /// <summary>The straight distance in metres, which for near points is the distance on the ground.</summary>
    public double Distance(GeoPoint first, GeoPoint second)
    {
        (Geocentric a, Geocentric b) = (ToGeocentric(first), ToGeocentric(second));
        return double.Hypot(double.Hypot(a.X - b.X, a.Y - b.Y), a.Z - b.Z);
    }

    /// <summary>The radius of the parallel, as a share of the equator's.</summary>
    public double ParallelShare(double latitude) => NormalRadius(Math.Sin(latitude * Angle.Radian)) * Math.Cos(latitude * Angle.Radian) / SemiMajorAxis;

    /// <summary>The northing of a Mercator grid at this latitude, in semi-major axes.</summary>
    public double IsometricLatitude(double latitude)
    {
        double e = Math.Sqrt(EccentricitySquared);
        (double sin, double cos) = Math.SinCos(latitude * Angle.Radian);
        return Math.Asinh(sin / cos) - (e * Math.Atanh(e * sin));
    }

    /// <summary>The radius of curvature along the meridian.</summary>
    public double MeridianRadius(double sinLatitude) =>
        NormalRadius(sinLatitude) * (1 - EccentricitySquared) / (1 - (EccentricitySquared * sinLatitude * sinLatitude));

    /// <summary>The radius of curvature across the meridian.</summary>
    public double NormalRadius(double sinLatitude) =>
        SemiMajorAxis / Math.Sqrt(1 - (EccentricitySquared * sinLatitude * sinLatitude));
}
