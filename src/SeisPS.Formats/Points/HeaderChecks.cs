using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Points;

/// <summary>Checks a file's header blocks against their format, the rule set and the data banks' policies.</summary>
internal static class HeaderChecks
{
    /// <param name="hasGrid">Whether the data have grid coordinates; null if they were not read.</param>
    public static void Run(
        List<CardHeader> headers, CardSource source, bool? hasGrid, GeometryCheckOptions options, Reporter reporter)
    {
        var once = new OncePerMessage(reporter);
        foreach (CardHeader header in headers)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            var format = (PointFormat)FormatRegistry.Of(header.FileFormat);
            bool needsGrid = hasGrid == true || header.Geodesy.NamesProjection;
            if (format.Use != PointUse.Unreferenced)
            {
                format.CheckHeader(header, source, options, once);
                if (needsGrid)
                    CheckProjection(header, format, options, once);
                CheckRequired(header, once);
            }

            foreach (IPointPolicy policy in reporter.Rules.Policies.OfType<IPointPolicy>())
                policy.CheckHeader(header, needsGrid, once);
        }
    }

    private static void CheckProjection(
        CardHeader header, PointFormat format, GeometryCheckOptions options, Reporter reporter)
    {
        // A field crew's grid may be a local one, which no projection describes.
        bool isLocalGrid = format.Use == PointUse.Field && !header.Geodesy.NamesProjection;
        bool hasOwnFinding = header.Geodesy is { Conflicts.Length: > 0, Likeliest.Grid: not null };
        if (isLocalGrid || hasOwnFinding || options.System is not null)
            return;
        if (options.Projections.Of(header).Problem is not { } problem)
            return;

        reporter.Report(
            format.Rules.NoProjection,
            header.PlaceOf(header.Codes.Projection),
            $"the projection cannot be built, so no position is checked against it: {problem}.");
    }

    private static void CheckRequired(CardHeader header, Reporter reporter)
    {
        foreach (string code in reporter.Rules.RequiredIn(header.FileFormat).Select(code => code.ToUpperInvariant()))
        {
            if (header.Given(code) is not null)
                continue;
            reporter.Report(
                GeometryRules.RequiredHeader,
                header.PlaceOf(code),
                $"{code} has no value, and the rule set {reporter.Rules.Name} requires one.");
        }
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
