using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;

// Scripts and the table view know the type by this name.
namespace SeisPS;

/// <summary>An SPS point with the latitude and longitude that were computed for it.</summary>
public sealed class LocatedPoint : SpsPoint
{
    internal LocatedPoint(SpsPoint point, GeoPoint position)
    {
        TakeOver(point);
        (Latitude, Longitude) = position;
    }

    public double Latitude { get; set; }

    public double Longitude { get; set; }
}
