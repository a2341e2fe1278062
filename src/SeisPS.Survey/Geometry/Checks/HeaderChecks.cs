using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Geometry.Checks;

/// <summary>Checks a file's header blocks against their format, the RD and the rule set.</summary>
internal static class HeaderChecks
{
    /// <param name="hasGrid">Whether the data have grid coordinates; null if they were not read.</param>
    public static void Run(List<CardHeader> headers, CardSource source, bool? hasGrid, GeometryCheckOptions options, Reporter reporter)
    {
        var once = new OncePerMessage(reporter);
        foreach (CardHeader header in headers)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            if (header is UkooaHeader { Format: SeisFormat.SegP1 } or SpsHeader { Layout.IsRevision0: false })
                once.Report(GeometryRules.Revision, source.Path, $"the file is {(header is SpsHeader ? "SPS 2.1" : "SEG-P1")}, which the RD does not name.");
            if (header is UkooaHeader { Format: SeisFormat.SegP1 })
                continue;
            if (header is UkooaHeader ukooa)
                new UkooaHeaderCheck(ukooa, once).Run(options.SurveyType ?? UkooaHeaderCheck.TypeOf(ukooa, source.Counts));
            else
                SpsHeaderCheck.Run((SpsHeader)header, once);
            bool needsGrid = hasGrid == true || header.Geodesy.NamesProjection;
            string? problem = needsGrid ? Projection.Of(header).Problem : null;
            Place place = header.Find(header.Codes.Projection)?.Place ?? header.Place;
            if (problem is not null && options.System is null && (header is UkooaHeader || header.Geodesy.NamesProjection))
                once.Report(header is UkooaHeader ? UkooaRules.NoProjection : SpsRules.NoProjection, place, $"the projection cannot be built, so no position is checked against it: {problem}.");
            CheckDemands(header, needsGrid, place, once);
        }
    }

    private static void CheckDemands(CardHeader header, bool needsGrid, Place place, Reporter reporter)
    {
        HeaderGeodesy geodesy = header.Geodesy;
        foreach (string code in reporter.Rules.RequiredIn(header is SpsHeader ? SeisFormat.Sps : SeisFormat.UkooaP190).Select(code => code.ToUpperInvariant()).Where(code => header.Given(code) is null))
            reporter.Report(GeometryRules.RequiredHeader, header.Find(code)?.Place ?? header.Place, $"{code} has no value, and the rule set {reporter.Rules.Name} requires one.");
        if (geodesy.Ellipsoid is null && (geodesy.SpheroidName is null || header.Given(header.Codes.Datum) is null))
            reporter.Report(GeometryRules.NoSpheroid, header.Find(header.Codes.Datum)?.Place ?? header.Place, $"{header.Codes.Datum} does not name the spheroid.");
        if (needsGrid && geodesy.GridProblem is { } problem && geodesy.Method != ProjectionMethod.Other)
            reporter.Report(GeometryRules.NoProjection, place, $"{problem}.");
        if (geodesy.System is { } system && (!(system.Datum.Ellipsoid.Matches(Ellipsoid.Wgs84) || system.Datum.Ellipsoid.Matches(Ellipsoid.Krassovsky)) || geodesy.Method > ProjectionMethod.Mercator))
            reporter.Report(GeometryRules.Unpreferred, place, $"the file is in {system}, on the {system.Datum.Ellipsoid.Name} spheroid, which is not among the systems that the RD prefers.");
    }

    // A header that is repeated in mid-file repeats its faults.
    private sealed class OncePerMessage(Reporter inner) : Reporter(inner.Rules, inner.Cancellation)
    {
        private readonly HashSet<(string Rule, string Message)> _said = [];

        public override void Add(Finding finding)
        {
            if (_said.Add((finding.Rule, finding.Message)))
                inner.Add(finding);
        }
    }
}
