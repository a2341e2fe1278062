namespace SeisPS.Formats.Ukooa;

/// <summary>The header records of P1/90, with labels that fit columns 6-32.</summary>
internal static class UkooaLabels
{
    /// <summary>Types 0100 to 0800 and 1400 to 2000. The standard also demands 1200 and 1300, but never defines them.</summary>
    public static readonly string[] Mandatory =
        ["H0100", "H0200", "H0300", "H0400", "H0500", "H0600", "H0700", "H0800", "H1400", "H1500", "H1600", "H1700", "H1800", "H1900", "H2000"];

    /// <summary>Records of the mandatory types that apply to every survey, and that real files often leave out.</summary>
    public static readonly string[] Expected = ["H0201", "H0202", "H1401", "H1501"];

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["H0100"] = "Survey area",
        ["H0101"] = "General survey details",
        ["H0102"] = "Vessel details",
        ["H0103"] = "Source details",
        ["H0104"] = "Streamer details",
        ["H0105"] = "Other details",
        ["H0200"] = "Date of survey",
        ["H0201"] = "Date of issue",
        ["H0202"] = "Tape version identifier",
        ["H0203"] = "Line prefix",
        ["H0300"] = "Client",
        ["H0400"] = "Geophysical contractor",
        ["H0500"] = "Positioning contractor",
        ["H0600"] = "Positioning processing",
        ["H0700"] = "Positioning system",
        ["H0800"] = "Coordinate location",
        ["H0900"] = "Offset to coord. location",
        ["H1000"] = "Clock time",
        ["H1100"] = "Receiver groups per shot",
        ["H1400"] = "Geodetic datum as surveyed",
        ["H1401"] = "Shift of H1400 to WGS84",
        ["H1500"] = "Geodetic datum as plotted",
        ["H1501"] = "Shift of H1500 to WGS84",
        ["H1510"] = "Township system",
        ["H1600"] = "Shift of H1400 to H1500",
        ["H1700"] = "Vertical datum",
        ["H1800"] = "Projection",
        ["H1810"] = "Township rel. coordinates",
        ["H1900"] = "Projection zone",
        ["H1910"] = "Principal meridian",
        ["H2000"] = "Grid units",
        ["H2001"] = "Height units",
        ["H2002"] = "Angular units",
        ["H2100"] = "Standard parallel(s)",
        ["H2200"] = "Central meridian",
        ["H2301"] = "Grid origin",
        ["H2302"] = "Grid coord. at origin",
        ["H2401"] = "Scale factor",
        ["H2402"] = "Scale factor defined at",
        ["H2506"] = "Initial line",
        ["H2507"] = "Circular bearing",
        ["H2508"] = "Quadrant bearing",
        ["H2509"] = "Angle from skew",
        ["H2600"] = "Remark",
    };

    public static IEnumerable<string> Codes => Labels.Keys;

    public static bool IsOffset(string code) => code.StartsWith("H09", StringComparison.Ordinal);

    public static bool Knows(string code) => Labels.ContainsKey(code) || IsOffset(code);

    public static string Of(string code) => Labels.GetValueOrDefault(code, IsOffset(code) ? "Other offset" : "");
}
