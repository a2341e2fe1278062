namespace SeisPS.Formats.Sps;

/// <summary>The descriptions that the standard prescribes for columns 5-32 of the header records.</summary>
internal static class SpsLabels
{
    /// <summary>H00 to H20, without the spares.</summary>
    public static readonly string[] Mandatory = ["H00", "H01", "H02", "H03", "H04", "H05", "H06", "H07", "H08", "H09", "H10", "H12", "H14", "H17", "H18", "H19", "H20"];

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["H00"] = "SPS format version num.",
        ["H01"] = "Description of survey area",
        ["H02"] = "Date of survey",
        ["H021"] = "Post-plot date of issue",
        ["H022"] = "Tape/disk identifier",
        ["H023"] = "Line sequence number",
        ["H03"] = "Client",
        ["H04"] = "Geophysical contractor",
        ["H05"] = "Positioning contractor",
        ["H06"] = "Pos. proc. contractor",
        ["H07"] = "Field computer system(s)",
        ["H08"] = "Coordinate location",
        ["H09"] = "Offset from coord. location",
        ["H10"] = "Clock time w.r.t. GMT",
        ["H12"] = "Geodetic datum,-spheroid",
        ["H14"] = "Geodetic datum parameters",
        ["H17"] = "Vertical datum description",
        ["H18"] = "Projection type",
        ["H19"] = "Projection zone",
        ["H20"] = "Description of grid units",
        ["H201"] = "Factor to metre",
        ["H210"] = "Lat. of standard parallel(s)",
        ["H220"] = "Long. of central meridian",
        ["H231"] = "Grid origin",
        ["H232"] = "Grid coord. at origin",
        ["H241"] = "Scale factor",
        ["H242"] = "Lat., long. scale factor",
        ["H256"] = "Lat., long. initial line",
        ["H257"] = "Circular bearing of H256",
        ["H258"] = "Quadrant bearing of H256",
        ["H259"] = "Angle from skew",
        ["H30"] = "Project code and description",
        ["H31"] = "Line number format",
        ["H400"] = "Type,Model,Polarity",
        ["H401"] = "Crew name,Comment",
        ["H402"] = "Sample int.,Record Len.",
        ["H403"] = "Number of channels",
        ["H404"] = "Tape type,format,density",
        ["H600"] = "Type,model,polarity",
        ["H601"] = "Damp coeff,natural freq.",
        ["H602"] = "Nunits,len(X),width(Y)",
        ["H603"] = "Unit spacing X,Y",
        ["H700"] = "Type,model,polarity",
        ["H701"] = "Size,vert. stk fold",
        ["H702"] = "Nunits,len(X),width(Y)",
        ["H703"] = "Unit spacing X,Y",
        ["H711"] = "Nom. shot depth,charge len.",
        ["H990"] = "R,S,X file quality control",
        ["H991"] = "Coord. status final/prov",
    };

    public static IEnumerable<string> Codes => Labels.Keys;

    /// <summary>A later code table has the labels of the first.</summary>
    public static string Of(string code) => Labels.GetValueOrDefault(int.Parse(code[1..], CultureInfo.InvariantCulture) switch
    {
        >= 400 and < 580 and int number => Invariant($"H{400 + (number % 20)}"),
        >= 600 and < 700 and int number => Invariant($"H{600 + (number % 10)}"),
        >= 700 and < 900 and int number => Invariant($"H{700 + (number % 20)}"),
        _ => code,
    }, "");
}
