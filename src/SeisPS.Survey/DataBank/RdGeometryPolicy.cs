using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;

namespace SeisPS.Survey.DataBank;

/// <summary>Checks the headers of geometry files against RD 3.3.</summary>
[RuleTable]
internal sealed class RdGeometryPolicy : IPointPolicy
{
    private const string Clause = "RD CGI-02-2000, 3.3";

    public static readonly Rule NoSpheroid = new(
        "rd.geometry-spheroid", Severity.Error, "The header of a geometry file names the spheroid.")
    {
        Clause = Clause,
        Fix = "Name the datum and the spheroid: in H12 of SPS, and in H1400 and H1500 of P1/90.",
    };

    public static readonly Rule NoProjection = new(
        "rd.geometry-projection",
        Severity.Error,
        "The header of a file with grid coordinates names the projection and gives its parameters.")
    {
        Clause = Clause,
        Fix = "Complete the projection's records: H18 to H259 in SPS, H1800 to H2509 in P1/90.",
    };

    public static readonly Rule Unpreferred = new(
        "rd.geometry-preferred-system",
        Severity.Info,
        "The grid is UTM, Gauss-Krueger, Mercator or Lambert, on the WGS 84 or Krassovsky spheroid.")
    {
        Clause = Clause,
        Fix = "The data bank takes it as it is; Convert-SeisCoordinate gives another system.",
    };

    public static readonly Rule Revision = new(
        "rd.geometry-revision",
        Severity.Warning,
        "Geometry is SPS as adopted in 1993, or P1/90: not SPS 2.1, P1/84, P1/11 or SEG-P1.")
    {
        Clause = Clause + " and appendices 1-4",
        Fix = "Convert the file with ConvertTo-Sps -Revision 0 or ConvertTo-Ukooa.",
    };

    public void CheckHeader(CardHeader header, bool needsGrid, Reporter reporter)
    {
        if (header.FileFormat is not (SeisFormat.Sps or SeisFormat.UkooaP190))
        {
            string title = FormatRegistry.TitleOf(header.FileFormat);
            reporter.Report(Revision, header.Path, $"the file is {title}, which the RD does not name.");
            return;
        }

        if (header is SpsHeader { Layout.IsRevision0: false })
            reporter.Report(Revision, header.Path, "the file is SPS 2.1, which the RD does not name.");

        HeaderGeodesy geodesy = header.Geodesy;
        string datumCode = header.Codes.Datum;
        bool namesSpheroid = geodesy.OwnDatum.Ellipsoid is not null
            || (geodesy.OwnDatum.SpheroidName is not null && header.Given(datumCode) is not null);
        if (!namesSpheroid)
            reporter.Report(NoSpheroid, header.PlaceOf(datumCode), $"{datumCode} does not name the spheroid.");

        Place place = header.PlaceOf(header.Codes.Projection);
        if (needsGrid && geodesy.GridProblem is { } problem && geodesy.Method != ProjectionMethod.Other)
            reporter.Report(NoProjection, place, $"{problem}.");
        if (geodesy.Likeliest is { } system && !IsPreferred(system.Datum.Ellipsoid, geodesy.Method))
        {
            string used = $"{system}, on the {system.Datum.Ellipsoid.Name} spheroid";
            reporter.Report(
                Unpreferred, place, $"the file is in {used}, which is not among the systems that the RD prefers.");
        }
    }

    private static bool IsPreferred(Ellipsoid spheroid, ProjectionMethod? method)
    {
        bool isPreferredSpheroid = spheroid.Matches(Ellipsoid.Wgs84) || spheroid.Matches(Ellipsoid.Krassovsky);
        return isPreferredSpheroid && method is null or <= ProjectionMethod.Mercator;
    }
}
