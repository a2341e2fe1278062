namespace SeisPS.Formats.Geodesy;

/// <summary>Notices a position that a system can map, but is not meant for.</summary>
internal sealed class AreaWatch
{
    // In degrees. Surveys keep their zone well into the next.
    private const double Inside = 0.25;
    private const double Far = 2;
    private const double FarFromZone = 4;

    private readonly ReferenceSystem _system;
    private readonly IProjection? _projection;
    private readonly (Area Area, string Name, double FarInLongitude)[] _areas;

    public AreaWatch(ReferenceSystem system, IProjection? projection)
    {
        (_system, _projection) = (system, projection);
        bool isZone = system.Grid is { IsUtm: true } or { IsGaussKrueger: true };
        (Area? Area, string Name, double Far)[] areas =
        [
            (system.Area ?? (isZone ? StripOf(system.Grid) : null), system.ToString(), isZone ? FarFromZone : Far),
            (system.Area is null ? system.Datum.Area : null, $"the datum {system.Datum.Name}", Far),
        ];
        _areas = [.. from entry in areas where entry.Area is not null select (entry.Area, entry.Name, entry.Far)];
    }

    public bool HasWarned { get; private set; }

    /// <summary>The cause of a warning; null for a position that gives none.</summary>
    /// <param name="grid">Where the position was read as grid coordinates.</param>
    public string? DoubtOf(GeoPoint point, (double Easting, double Northing)? grid)
    {
        if (Holds(point))
            return null;

        string Where() => Invariant($"latitude {point.Latitude:0.###}, longitude {point.Longitude:0.###}");

        if (grid is var (easting, northing) && WouldFitExchanged(easting, northing))
        {
            return Invariant(
                    $"easting {easting} and northing {northing} lie at {Where()}, outside the area of {_system}, "
                ) + "but would lie in it if they were swapped.";
        }

        foreach ((Area area, string name, double farInLongitude) in _areas)
        {
            (double latitude, double longitude) = area.Excess(point);
            if (latitude > Far || longitude > farInLongitude)
                return $"{Where()} lies far outside the area of {name} ({area}).";
        }

        return null;
    }

    public void WarnOnce(GeoPoint point, (double Easting, double Northing)? grid, Place place, Reporter reporter)
    {
        if (HasWarned || DoubtOf(point, grid) is not { } doubt)
            return;
        HasWarned = true;
        reporter.Report(CoordinateRules.FarFromArea, place, $"{doubt} No more such points are named.");
    }

    private static Area? StripOf(MapGrid? grid)
    {
        if (grid is null)
            return null;
        (double south, double north) = grid.Method == ProjectionMethod.UtmSouth ? (-80, 0) : (0, 84);
        return new Area(south, north, grid.CentralMeridian - 3, grid.CentralMeridian + 3);
    }

    private bool WouldFitExchanged(double easting, double northing) =>
        _projection?.ToGeographic(northing, easting) is { } other && Holds(other);

    private bool Holds(GeoPoint point)
    {
        foreach ((Area area, _, _) in _areas)
        {
            if (area.DegreesTo(point) > Inside)
                return false;
        }

        return true;
    }
}
