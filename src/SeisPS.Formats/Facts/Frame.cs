using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Facts;

/// <summary>What a file says that its coordinates are measured in.</summary>
/// <param name="SystemAt">Where it says so, or should.</param>
internal sealed record Frame(Spot SystemAt, Spot UnitAt)
{
    /// <summary>As a header of geometry defines it.</summary>
    public ReferenceSystem? System { get; init; }

    /// <summary>The free text that describes it, in a format that has no more than that.</summary>
    public string? Words { get; init; }

    /// <summary>Metres a unit; null if the file does not say.</summary>
    public double? Unit { get; init; }

    /// <summary>Whether X and Y are longitude and latitude, in degrees.</summary>
    public bool IsInAngles { get; init; }

    /// <summary>Whether the file has no grid, so that its latitudes and longitudes were put on one of ours.</summary>
    public bool HasOurGrid { get; init; }
}
