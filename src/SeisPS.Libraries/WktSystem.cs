using ProjNet.CoordinateSystems;

namespace SeisPS.Libraries;

/// <summary>What a WKT 1 text says, in plain values.</summary>
/// <param name="ToWgs84">The seven numbers of TOWGS84, if it is there.</param>
/// <param name="Projection">Null for a geographic system.</param>
/// <param name="Parameters">By name in lower case.</param>
internal sealed record WktSystem(
    string Datum, string Spheroid, double SemiMajorAxis, double InverseFlattening, double[]? ToWgs84, double PrimeMeridian, double DegreesPerUnit,
    string? Projection, Dictionary<string, double> Parameters, string UnitName, double MetresPerUnit)
{
    /// <summary>Throws <see cref="FormatException"/> for anything but a PROJCS or a GEOGCS.</summary>
    public static WktSystem Parse(string text)
    {
        CoordinateSystem? system;
        try
        {
            system = new CoordinateSystemFactory().CreateFromWkt(text);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The parser has no exception type of its own, and lets those of its insides through.
            throw new FormatException(error.Message, error);
        }
        var projected = system as ProjectedCoordinateSystem;
        GeographicCoordinateSystem geographic = projected?.GeographicCoordinateSystem ?? system as GeographicCoordinateSystem ?? throw new FormatException("It is neither a PROJCS nor a GEOGCS.");
        HorizontalDatum datum = geographic.HorizontalDatum;
        var parameters = new Dictionary<string, double>();
        for (int i = 0; i < projected?.Projection.NumParameters; i++)
            parameters[projected.Projection.GetParameter(i).Name.ToLowerInvariant()] = projected.Projection.GetParameter(i).Value;
        return new WktSystem(
            datum.Name, datum.Ellipsoid.Name, datum.Ellipsoid.SemiMajorAxis, datum.Ellipsoid.InverseFlattening,
            datum.Wgs84Parameters is { } shift ? [shift.Dx, shift.Dy, shift.Dz, shift.Ex, shift.Ey, shift.Ez, shift.Ppm] : null,
            geographic.PrimeMeridian.Longitude, geographic.AngularUnit.RadiansPerUnit * 180 / Math.PI,
            projected?.Projection.ClassName, parameters, projected?.LinearUnit.Name ?? "Metres", projected?.LinearUnit.MetersPerUnit ?? 1);
    }
}
