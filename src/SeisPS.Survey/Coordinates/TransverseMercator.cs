using System.Numerics;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Survey.Coordinates;

/// <summary>
/// Transverse Mercator by Krüger's series in the third flattening. ProjNET's series in the longitude is 10 cm off at 7°
/// from the meridian, and many grids are wider than that.
/// </summary>
internal sealed class TransverseMercator
{
    // In units of the radius; beyond it the series diverges.
    private const double WidestEasting = 1.5;

    private readonly Ellipsoid _ellipsoid;
    private readonly double _radius;
    private readonly double[] _toPlane;
    private readonly double[] _toSphere;
    private readonly double[] _toLatitude;

    public TransverseMercator(Ellipsoid ellipsoid)
    {
        double n = 1 / ((2 * ellipsoid.InverseFlattening) - 1);
        double Series(params double[] terms) => terms.Select((term, power) => term * Math.Pow(n, power + 1)).Sum();

        _ellipsoid = ellipsoid;
        _radius = ellipsoid.SemiMajorAxis / (1 + n) * (1 + Series(0, 1 / 4.0, 0, 1 / 64.0));
        _toPlane =
        [
            Series(1 / 2.0, -2 / 3.0, 5 / 16.0, 41 / 180.0),
            Series(0, 13 / 48.0, -3 / 5.0, 557 / 1440.0),
            Series(0, 0, 61 / 240.0, -103 / 140.0),
            Series(0, 0, 0, 49561 / 161280.0),
        ];
        _toSphere =
        [
            Series(1 / 2.0, -2 / 3.0, 37 / 96.0, -1 / 360.0),
            Series(0, 1 / 48.0, 1 / 15.0, -437 / 1440.0),
            Series(0, 0, 17 / 480.0, -37 / 840.0),
            Series(0, 0, 0, 4397 / 161280.0),
        ];
        _toLatitude =
        [
            Series(2, -2 / 3.0, -2, 116 / 45.0),
            Series(0, 7 / 3.0, -8 / 5.0, -227 / 45.0),
            Series(0, 0, 56 / 15.0, -136 / 35.0),
            Series(0, 0, 0, 4279 / 630.0),
        ];
    }

    public (double X, double Y) Forward(GeoPoint point)
    {
        double tangent = Math.Sinh(_ellipsoid.IsometricLatitude(point.Latitude));
        (double sin, double cos) = Math.SinCos(point.Longitude * Angle.Radian);
        var sphere = new Complex(Math.Atan2(tangent, cos), Math.Atanh(sin / Math.Sqrt(1 + (tangent * tangent))));
        Complex plane = sphere + SumOfSines(_toPlane, sphere);
        return (plane.Imaginary * _radius, plane.Real * _radius);
    }

    /// <summary>NaN beyond a pole.</summary>
    public GeoPoint Inverse(double x, double y)
    {
        var plane = new Complex(y / _radius, x / _radius);
        if (Math.Abs(plane.Real) > (Math.PI / 2) + 1e-12 || Math.Abs(plane.Imaginary) > WidestEasting)
            return new GeoPoint(double.NaN, double.NaN);

        Complex sphere = plane - SumOfSines(_toSphere, plane);
        (double sin, double cos) = Math.SinCos(sphere.Real);
        double east = Math.Sinh(sphere.Imaginary);
        double conformal = Math.Atan2(sin, Math.Sqrt((east * east) + (cos * cos)));
        double latitude = conformal + SumOfSines(_toLatitude, conformal).Real;
        return new GeoPoint(latitude / Angle.Radian, Math.Atan2(east, cos) / Angle.Radian);
    }

    // The sum of factor k times sin 2kz, by Clenshaw's recurrence.
    private static Complex SumOfSines(double[] factors, Complex z)
    {
        (double sin, double cos) = Math.SinCos(2 * z.Real);
        double growth = Math.Exp(2 * z.Imaginary);
        (double sinh, double cosh) = ((growth - (1 / growth)) / 2, (growth + (1 / growth)) / 2);
        var twiceCosine = new Complex(2 * cos * cosh, -2 * sin * sinh);
        (Complex last, Complex before) = (0, 0);
        for (int k = factors.Length - 1; k >= 0; k--)
            (last, before) = (factors[k] + (twiceCosine * last) - before, last);
        return last * new Complex(sin * cosh, cos * sinh);
    }
}
