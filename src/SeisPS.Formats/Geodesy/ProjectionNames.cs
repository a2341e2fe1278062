using System.Text.RegularExpressions;

namespace SeisPS.Formats.Geodesy;

/// <summary>Tells a projection from its description in a header.</summary>
internal static partial class ProjectionNames
{
    /// <summary>
    /// Null for a projection that P1/90 has no code for. UTM of either hemisphere gives the northern.
    /// </summary>
    public static ProjectionMethod? MethodOf(string? description)
    {
        string name = Ellipsoid.Simplify(description);
        bool Has(params string[] parts) => parts.Any(part => name.Contains(part, StringComparison.Ordinal));

        if (Has("UTM", "UNIVERSALTRANS"))
            return ProjectionMethod.UtmNorth;
        if (Has("PSEUDO", "WEBMERC", "EQUAL", "AZIMUTHAL", "LAMBERTAZIM"))
            return null;
        if (Has("OBLIQUEMERC", "SKEW", "HOTINE") || name == "RSO")
            return ProjectionMethod.ObliqueMercator;
        if (Has("TRANSV", "TRANSMERC", "GAUSS", "ГАУСС", "ПОПЕРЕЧН") || ShortTransverse().IsMatch(description ?? ""))
            return Has("SOUTHORIENT") ? ProjectionMethod.TransverseMercatorSouth : ProjectionMethod.TransverseMercator;
        if (Has("LAMBERT", "ЛАМБЕРТ") || name == "LCC")
            return ProjectionMethod.LambertOneParallel;
        if (Has("MERCATOR", "МЕРКАТОР"))
            return ProjectionMethod.Mercator;
        if (Has("CASSINI"))
            return ProjectionMethod.Cassini;
        if (Has("STEREO", "СТЕРЕО"))
            return ProjectionMethod.Stereographic;
        return Has("NEWZEALANDMAP") || name == "NZMG" ? ProjectionMethod.NewZealandMapGrid : null;
    }

    /// <summary>
    /// Whether it names a family of grids, such as State Plane, whose parameters tell the projection.
    /// </summary>
    public static bool IsFamilyOfGrids(string? description, HeaderProse prose) =>
        description is not null && (prose.LocalSystem is not null || StatePlane().IsMatch(description));

    /// <summary>Whether a header may give the one method's code with the other's name.</summary>
    public static bool AreAkin(ProjectionMethod first, ProjectionMethod second) => FamilyOf(first) == FamilyOf(second);

    private static ProjectionMethod FamilyOf(ProjectionMethod method) => method switch
    {
        <= ProjectionMethod.TransverseMercatorSouth => ProjectionMethod.TransverseMercator,
        ProjectionMethod.LambertTwoParallels => ProjectionMethod.LambertOneParallel,
        _ => method,
    };

    [GeneratedRegex(
        @"(?<!\p{L})(?:G-?K|Г-?К|TM|TMERC)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ShortTransverse();

    [GeneratedRegex(@"STATE\s*PLANE|\bSPCS", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StatePlane();
}
