using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Geodesy;

/// <summary>
/// Converts between a grid and latitude and longitude on one datum. Null is a position that it cannot map.
/// </summary>
internal interface IProjection
{
    MapGrid Grid { get; }

    (double Easting, double Northing)? ToGrid(GeoPoint point);

    GeoPoint? ToGeographic(double easting, double northing);
}

/// <summary>Makes projections. That takes a library, so the formats get them from their caller.</summary>
internal interface IProjections
{
    /// <summary>The system's projection, or else why it has none.</summary>
    (IProjection? Projection, string? Problem) Of(ReferenceSystem system);

    /// <param name="given">Is taken in place of the header's system.</param>
    (IProjection? Projection, string? Problem) Of(CardHeader header, ReferenceSystem? given = null)
    {
        if (given is not null)
            return Of(given);
        return header.Geodesy.System is { Grid: not null } system ? Of(system) : (null, header.Geodesy.Problem);
    }
}
