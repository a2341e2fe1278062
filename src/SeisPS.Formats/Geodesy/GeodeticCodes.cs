namespace SeisPS.Formats.Geodesy;

/// <summary>Which header record of a format holds what. The values are spelled alike in SPS and P1/90.</summary>
internal sealed record GeodeticCodes(
    string Survey, string Datum, string Shift, string Projection, string Zone, string Unit, string Parallels, string CentralMeridian,
    string Origin, string OriginGrid, string Scale, string ScaleAt, string InitialLine, string Bearing, string QuadrantBearing, string Skew)
{
    public static readonly GeodeticCodes Sps = new(
        "H01",
        "H12",
        "H14",
        "H18",
        "H19",
        "H20",
        "H210",
        "H220",
        "H231",
        "H232",
        "H241",
        "H242",
        "H256",
        "H257",
        "H258",
        "H259")
    {
        Spares = ["H11", "H13", "H15", "H16"],
    };

    public static readonly GeodeticCodes Ukooa = new(
        "H0100",
        "H1500",
        "H1501",
        "H1800",
        "H1900",
        "H2000",
        "H2100",
        "H2200",
        "H2301",
        "H2302",
        "H2401",
        "H2402",
        "H2506",
        "H2507",
        "H2508",
        "H2509")
    {
        Spheroid = "H1300",
    };

    /// <summary>Records without a use, in which writers name the system.</summary>
    public string[] Spares { get; private init; } = [];

    /// <summary>Where P1/84 has the spheroid, apart from the datum.</summary>
    public string? Spheroid { get; private init; }

    /// <summary>The records that hold a projection's parameters.</summary>
    public string[] Parameters => [Zone, Parallels, CentralMeridian, Origin, OriginGrid, Scale, ScaleAt, InitialLine, Bearing, QuadrantBearing, Skew];

    /// <summary>What the standards demand for a projection. Of several codes in one entry, any one will do.</summary>
    public string[][] DemandedFor(ProjectionMethod method) => method switch
    {
        ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth => [[Zone], [CentralMeridian]],
        ProjectionMethod.TransverseMercator or ProjectionMethod.TransverseMercatorSouth => [[CentralMeridian], [Origin], [OriginGrid], [Scale], [ScaleAt]],
        ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels => [[Parallels], [CentralMeridian], [Origin], [OriginGrid], [Scale], [ScaleAt]],
        ProjectionMethod.ObliqueMercator => [[Origin], [OriginGrid], [Scale], [ScaleAt], [Skew], [InitialLine, Bearing, QuadrantBearing]],
        ProjectionMethod.Stereographic => [[Origin], [OriginGrid], [Scale], [ScaleAt]],
        _ => [],
    };
}
