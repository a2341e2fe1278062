namespace SeisPS.Formats.Geodesy;

/// <summary>Gauss's sphere, which fits a spheroid around one latitude. Oblique grids are projected from it.</summary>
internal sealed class ConformalSphere
{
    private readonly Ellipsoid _ellipsoid;
    private readonly double _stretch;
    private readonly double _offset;

    /// <param name="latitude">In degrees.</param>
    public ConformalSphere(Ellipsoid ellipsoid, double latitude)
    {
        _ellipsoid = ellipsoid;
        double e2 = ellipsoid.EccentricitySquared;
        (double sin, double cos) = Math.SinCos(latitude * Angle.Radian);
        _stretch = Math.Sqrt(1 + (e2 * Math.Pow(cos, 4) / (1 - e2)));
        _offset = Math.Atanh(sin / _stretch) - (_stretch * ellipsoid.IsometricLatitude(latitude));
        CentreLatitude = Math.Asin(sin / _stretch);
        Radius = ellipsoid.SemiMajorAxis * Math.Sqrt(1 - e2) / (1 - (e2 * sin * sin));
    }

    /// <summary>On the sphere, in radians.</summary>
    public double CentreLatitude { get; }

    public double Radius { get; }

    /// <summary>The point on the sphere of radius 1. X points to longitude 0, and Z to the north pole.</summary>
    public Geocentric Onto(GeoPoint point)
    {
        double isometric = (_stretch * _ellipsoid.IsometricLatitude(point.Latitude)) + _offset;
        (double sin, double cos) = Math.SinCos(_stretch * point.Longitude * Angle.Radian);
        return new Geocentric(cos / Math.Cosh(isometric), sin / Math.Cosh(isometric), Math.Tanh(isometric));
    }
}
