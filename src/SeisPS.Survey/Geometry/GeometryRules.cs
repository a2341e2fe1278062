namespace SeisPS.Survey.Geometry;

[RuleTable]
internal static class GeometryRules
{
    public static readonly Rule RequiredHeader = new("geometry.required-header", Severity.Error, "The SPS and P1/90 header records that the rule set requires have a value.");

    public static readonly Rule NoSpheroid = new("rd.geometry-spheroid", Severity.Error, "The header of a geometry file names the spheroid.") { Clause = "RD CGI-02-2000, 3.3" };

    public static readonly Rule NoProjection = new("rd.geometry-projection", Severity.Error, "The header of a file with grid coordinates names the projection and gives its parameters.")
    {
        Clause = "RD CGI-02-2000, 3.3",
    };

    public static readonly Rule Unpreferred = new("rd.geometry-preferred-system", Severity.Info, "The grid is UTM, Gauss-Krueger, Mercator or Lambert, on the WGS 84 or Krassovsky spheroid.")
    {
        Clause = "RD CGI-02-2000, 3.3",
    };

    public static readonly Rule Revision = new("rd.geometry-revision", Severity.Warning, "Geometry is SPS as adopted in 1993, or P1/90: not SPS 2.1 or SEG-P1.")
    {
        Clause = "RD CGI-02-2000, 3.3 and appendices 1-4",
        Fix = "Convert the file with ConvertTo-Sps -Revision 0 or ConvertTo-Ukooa.",
    };

    public static readonly Rule TooLarge = Rule.Failure("geometry.too-large", "The geometry is too large to hold in memory.", "Work on a part of the survey at a time.");

    public static readonly Rule NotConverted = Rule.Failure("geometry.not-converted", "A file with unreadable rows is not converted.", "Correct or remove those rows; Test-Sps and Test-Ukooa list them.");

    public static readonly Rule NoLatitudes = Rule.Notice("geometry.no-latitudes", "Latitudes and longitudes cannot be computed.", "Name the system with -ReferenceSystem.");

    public static readonly Rule DepthOrElevation = Rule.Notice("geometry.depth-or-elevation", "It is not known whether the depth field holds elevations.", "Say which with -Height.");

    public static readonly Rule NotCarried = Rule.Notice("geometry.not-carried", "The other format has no place for some of the values.");
}
