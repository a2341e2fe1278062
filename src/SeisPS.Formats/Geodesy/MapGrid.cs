using SeisPS.Formats.Geodesy.Epsg;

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
    public const double UsualReach = 12;

    /// <summary>The series of transverse Mercator holds to a millimetre within this.</summary>
    public const double LongestReach = 50;

    private const double ZoneEasting = 500_000;
    private const double Prefix = 1e6;

    // What a header's rounding leaves: a thousandth of a second, and a hundredth of a unit.
    private const double SameAngle = 1e-6;
    private const double SameLength = 0.011;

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

    /// <summary>The method of a projection that P1/90 has no code for.</summary>
    public EpsgMethod? Formula { get; init; }

    /// <summary>Of the plane of a Colombian urban grid, in metres.</summary>
    public double Height { get; init; }

    /// <summary>How many degrees from its central meridian a transverse grid is computed.</summary>
    public double Reach { get; init; } = UsualReach;

    public bool IsUtm => Method is ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth;

    public bool IsTransverseMercator => Method <= ProjectionMethod.TransverseMercatorSouth;

    /// <summary>The number of the 6° Gauss-Krüger zone that has this central meridian, if one has.</summary>
    public int? GaussKruegerZone =>
        Method == ProjectionMethod.TransverseMercator
        && (((CentralMeridian + 360) % 360) + 3) / 6 is var zone
        && double.IsInteger(zone)
            ? (int)zone
            : null;

    /// <summary>Whether it is a zone of 6° or of 3°, with or without the prefix.</summary>
    public bool IsGaussKrueger =>
        Method == ProjectionMethod.TransverseMercator
        && (Scale, Unit, Origin.Latitude, FalseNorthing) == (1, 1, 0, 0)
        && double.IsInteger(CentralMeridian / 3)
        && FalseEasting % Prefix == ZoneEasting
        && (FalseEasting == ZoneEasting || HasZoneNumber((int)(FalseEasting / Prefix)));

    public bool IsPolar => Method == ProjectionMethod.Stereographic && Math.Abs(Origin.Latitude) == 90;

    /// <summary>Whether its easting grows to the west, and its northing to the south.</summary>
    public bool IsSouthOriented => Method == ProjectionMethod.TransverseMercatorSouth || Formula == EpsgMethod.Krovak;

    public string MethodName => Formula switch
    {
        null => NameOf(Method),
        EpsgMethod.Albers => "Albers Equal Area",
        EpsgMethod.LambertAzimuthal => "Lambert Azimuthal Equal Area",
        EpsgMethod.ColombiaUrban => "Colombia Urban",
        EpsgMethod.PseudoMercator => "Pseudo-Mercator",
        EpsgMethod.KrovakNorthOriented => "Krovak (north oriented)",
        EpsgMethod other => other.ToString(),
    };

    public static bool Differ(double first, double second) => Math.Abs(Angle.Wrap(first - second)) > SameAngle;

    /// <param name="width">3 or 6 degrees.</param>
    public static double MeridianOfZone(int zone, int width = 6) => Angle.Wrap(width == 3 ? 3 * zone : (6 * zone) - 3);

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

    public static MapGrid GaussKrueger(int zone, bool prefixed, int width = 6) =>
        new(ProjectionMethod.TransverseMercator)
        {
            Zone = zone,
            CentralMeridian = MeridianOfZone(zone, width),
            Origin = new GeoPoint(0, MeridianOfZone(zone, width)),
            FalseEasting = ZoneEasting + (prefixed ? zone * Prefix : 0),
        };

    /// <summary>Whether the Gauss-Krüger zone of this number, of 6° or of 3°, has the grid's meridian.</summary>
    public bool HasZoneNumber(int zone) =>
        zone is > 0 and <= 120
        && (!Differ(MeridianOfZone(zone), CentralMeridian) || !Differ(MeridianOfZone(zone, 3), CentralMeridian));

    /// <summary>Whether a zone of this number is the grid's: in UTM, or in Gauss-Krüger of 6° or 3°.</summary>
    public bool MayBeZone(int zone) =>
        zone == Zone || !Differ((6 * zone) - 183, CentralMeridian) || HasZoneNumber(zone);

    /// <summary>
    /// Crews write the zone prefix or leave it out, whatever the header says, and either way the place is the same.
    /// In zones 1 and 2 a prefix cannot be told from a far easting.
    /// </summary>
    public double FalseEastingFor(double easting)
    {
        double millions = Math.Floor(easting / Prefix);
        if (millions == Math.Floor(FalseEasting / Prefix) || !IsGaussKrueger)
            return FalseEasting;

        bool lacksPrefix = millions == 0 && FalseEasting > 3 * Prefix;
        bool hasPrefix = millions is > 2 and <= 120 && HasZoneNumber((int)millions);
        return lacksPrefix || hasPrefix ? (millions * Prefix) + ZoneEasting : FalseEasting;
    }

    /// <summary>A transverse Mercator grid as the zone of UTM or Gauss-Krüger that it is, if it is one.</summary>
    public MapGrid WithZone()
    {
        MapGrid utm = Utm((int)Math.Round((CentralMeridian + 183) / 6), south: FalseNorthing > 0);
        if (IsSameAs(utm))
            return utm;
        if (!IsGaussKrueger)
            return this;
        return this with { Zone = FalseEasting > Prefix ? (int)(FalseEasting / Prefix) : GaussKruegerZone };
    }

    public bool IsSameAs(MapGrid other)
    {
        static ProjectionMethod Kind(MapGrid grid) => grid.IsUtm ? ProjectionMethod.TransverseMercator : grid.Method;
        static double[] Angles(MapGrid grid) =>
            [
                grid.CentralMeridian,
                grid.Origin.Latitude,
                grid.Origin.Longitude,
                grid.ScaleLatitude ?? 0,
                grid.Azimuth,
                grid.Skew,
                Math.Min(grid.FirstParallel, grid.SecondParallel),
                Math.Max(grid.FirstParallel, grid.SecondParallel),
            ];

        return (Kind(this), Formula, Height, NorthingWraps)
                == (Kind(other), other.Formula, other.Height, other.NorthingWraps)
            && !Angles(this).Zip(Angles(other), Differ).Contains(true)
            && Math.Abs(FalseEasting - other.FalseEasting) < SameLength
            && Math.Abs(FalseNorthing - other.FalseNorthing) < SameLength
            && Math.Abs(Scale - other.Scale) < 1e-9
            && Math.Abs(Unit - other.Unit) < 1e-8;
    }

    public override string ToString()
    {
        if (IsUtm)
            return Invariant($"UTM zone {Zone}{(Method == ProjectionMethod.UtmSouth ? 'S' : 'N')}");
        if (IsGaussKrueger && Zone is { } own && own != GaussKruegerZone && HasZoneNumber(own))
            return Invariant($"3-degree Gauss-Krueger zone {own}");
        if (IsGaussKrueger && GaussKruegerZone is { } zone)
            return Invariant($"Gauss-Krueger zone {zone}");
        return Invariant($"{MethodName}, meridian {CentralMeridian:0.######}");
    }
}
