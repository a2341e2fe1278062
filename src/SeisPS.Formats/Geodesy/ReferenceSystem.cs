namespace SeisPS.Formats.Geodesy;

/// <summary>The projections of P1/90, by their codes in H1800.</summary>
internal enum ProjectionMethod
{
    UtmNorth = 1,
    UtmSouth,
    TransverseMercator,
    TransverseMercatorSouth,
    LambertOneParallel,
    LambertTwoParallels,
    Mercator,
    Cassini,
    ObliqueMercator,
    Stereographic,
    NewZealandMapGrid,
    Other = 999,
}

/// <summary>A map grid. Angles are degrees; the origin's coordinates are in grid units.</summary>
internal sealed record MapGrid(ProjectionMethod Method)
{
    public int? Zone { get; init; }

    public double CentralMeridian { get; init; }

    /// <summary>The point that has the false easting and northing.</summary>
    public GeoPoint Origin { get; init; }

    public double FalseEasting { get; init; }

    public double FalseNorthing { get; init; }

    public double Scale { get; init; } = 1;

    /// <summary>
    /// Where a Mercator or polar stereographic grid has its <see cref="Scale"/>, if not at the equator or pole.
    /// </summary>
    public double? ScaleLatitude { get; init; }

    public double FirstParallel { get; init; }

    public double SecondParallel { get; init; }

    /// <summary>The bearing of an oblique Mercator's initial line at the origin.</summary>
    public double Azimuth { get; init; }

    /// <summary>The angle from the skew to the rectified grid.</summary>
    public double Skew { get; init; }

    public string UnitName { get; init; } = "Metres";

    /// <summary>Metres a grid unit.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>
    /// Northings beyond the equator are written less 10,000,000, as P1/90 allows in a southern UTM zone.
    /// </summary>
    public bool NorthingWraps { get; init; }

    /// <summary>The WKT of a projection that P1/90 has no code for.</summary>
    public string? Wkt { get; init; }

    public bool IsUtm => Method is ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth;

    public bool IsTransverseMercator => Method <= ProjectionMethod.TransverseMercatorSouth;

    /// <summary>The number of the 6° Gauss-Krüger zone that has this central meridian, if one has.</summary>
    public int? GaussKruegerZone =>
        Method == ProjectionMethod.TransverseMercator
        && (((CentralMeridian + 360) % 360) + 3) / 6 is var zone
        && double.IsInteger(zone)
            ? (int)zone
            : null;

    public string MethodName => NameOf(Method);

    /// <summary>
    /// Whether a zone of this number has the grid's meridian: in UTM, or in Gauss-Krüger of 6° or 3°.
    /// </summary>
    public bool MayBeZone(int zone) =>
        zone == Zone || Has(meridian: (6 * zone) - 183) || Has(meridian: (6 * zone) - 3) || Has(meridian: 3 * zone);

    public static string NameOf(ProjectionMethod method) => method switch
    {
        ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth => "UTM",
        ProjectionMethod.TransverseMercator => "Transverse Mercator",
        ProjectionMethod.TransverseMercatorSouth => "Transverse Mercator (south oriented)",
        ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels => "Lambert Conic Conformal",
        ProjectionMethod.Cassini => "Cassini-Soldner",
        ProjectionMethod.ObliqueMercator => "Oblique Mercator",
        ProjectionMethod.NewZealandMapGrid => "New Zealand Map Grid",
        _ => method.ToString(),
    };

    public static MapGrid Utm(int zone, bool south) =>
        new(south ? ProjectionMethod.UtmSouth : ProjectionMethod.UtmNorth)
        {
            Zone = zone,
            CentralMeridian = (6 * zone) - 183,
            Origin = new GeoPoint(0, (6 * zone) - 183),
            FalseEasting = 500_000,
            FalseNorthing = south ? 10_000_000 : 0,
            Scale = 0.9996,
        };

    public static MapGrid GaussKrueger(int zone, bool prefixed) => new(ProjectionMethod.TransverseMercator)
    {
        Zone = zone,
        CentralMeridian = Angle.Wrap((6 * zone) - 3),
        Origin = new GeoPoint(0, Angle.Wrap((6 * zone) - 3)),
        FalseEasting = 500_000 + (prefixed ? zone * 1e6 : 0),
    };

    public override string ToString() =>
        IsUtm ? Invariant($"UTM zone {Zone}{(Method == ProjectionMethod.UtmSouth ? 'S' : 'N')}")
        : GaussKruegerZone is { } zone && Scale == 1 && FalseEasting % 1e6 == 500_000
            ? Invariant($"Gauss-Krueger zone {zone}")
        : Method == ProjectionMethod.Other ? "another projection"
        : Invariant($"{MethodName}, meridian {CentralMeridian:0.######}");

    private bool Has(int meridian) => Math.Abs(Angle.Wrap(meridian - CentralMeridian)) < 1;
}

/// <summary>A datum and, unless coordinates are only geographic, a grid.</summary>
internal sealed record ReferenceSystem(Datum Datum, MapGrid? Grid = null)
{
    /// <summary>Whether a coordinate means the same place in both.</summary>
    public bool IsSameAs(ReferenceSystem other) => Datum.IsSameAs(other.Datum) && Essence(Grid) == Essence(other.Grid);

    public override string ToString() => Grid is null ? Datum.Name : $"{Datum.Name} / {Grid}";

    private static MapGrid? Essence(MapGrid? grid) => grid is null ? null : grid with
    {
        Method = grid.IsUtm ? ProjectionMethod.TransverseMercator : grid.Method,
        Zone = null,
        UnitName = "",
        Unit = Math.Round(grid.Unit, 8),
    };
}
