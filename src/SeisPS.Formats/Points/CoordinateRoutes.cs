using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;

namespace SeisPS.Formats.Points;

/// <summary>Finds the route for each system that points come in, and says what it takes for them.</summary>
internal sealed class CoordinateRoutes(CoordinateOptions options, Reporter reporter)
{
    private const string Parameter = "-From";

    private readonly Dictionary<ReferenceSystem, CoordinateRoute> _routes = [];
    private readonly Dictionary<(Datum, Datum), DatumChange?> _changes = [];

    public CoordinateOptions Options => options;

    /// <summary>The route of the points under a header.</summary>
    public CoordinateRoute Under(CardHeader header, GivenPoint first)
    {
        HeaderGeodesy geodesy = header.Geodesy;
        if (options.From is not { } named)
        {
            ReferenceSystem own = geodesy.System ?? throw geodesy.Refusal(first.Place, Parameter);
            if (!_routes.ContainsKey(own) && first.Grid is not null)
                geodesy.ReportAssumption(reporter, Parameter);
            return RouteFrom(own, first, place => geodesy.Refusal(place, Parameter), header.Path);
        }

        // A code names the datum, and the header may know its shift.
        bool knowsShift =
            named.Datum.ToWgs84 == named.Datum.Known?.ToWgs84 && geodesy.System?.Datum.IsSameAs(named.Datum) == true;
        if (knowsShift && geodesy.Datum is { } stated)
            named = named with { Datum = named.Datum with { ToWgs84 = stated.ToWgs84 ?? named.Datum.ToWgs84 } };
        return In(named, first, header.Path);
    }

    /// <summary>The route of points that bring no header.</summary>
    public CoordinateRoute In(ReferenceSystem source, GivenPoint first, string? path = null) =>
        RouteFrom(
            source,
            first,
            place =>
                CoordinateRules.UnknownSystem.At(
                    place,
                    $"the grid is not known: {source} has no grid.",
                    $"Name it with {Parameter}."),
            path);

    /// <summary>The new system with the shift that was used, so that the conversion can be undone.</summary>
    public ReferenceSystem TargetOf(CoordinateRoute route)
    {
        Datum source = route.Source.Datum;
        ReferenceSystem target = options.To ?? route.Source;
        if (route.Change is not { } change)
            return target with { Datum = source };

        DatumShift? shift = options.Shift is { } direct
            ? target.Datum.ToWgs84 ?? source.ToWgs84?.Plus(direct, -1)
            : change.Back;
        return target with { Datum = target.Datum with { ToWgs84 = shift } };
    }

    private CoordinateRoute RouteFrom(
        ReferenceSystem source,
        GivenPoint first,
        Func<Place, SeisException> noGrid,
        string? path)
    {
        // Without a grid, each header has its own reason for that.
        if (source.Grid is not null && _routes.TryGetValue(source, out CoordinateRoute? known))
            return known;

        Place place = path is null ? first.Place : path;
        reporter.Report(CoordinateRules.Taken, place, $"the points are taken to be in {source}.");
        if (new[] { source, options.To }.FirstOrDefault(system => system?.PrimeMeridian is not (null or 0)) is
            { } other)
        {
            reporter.Report(
                CoordinateRules.Assumed,
                place,
                $"{other.Name ?? other.ToString()} counts longitudes from another meridian, "
                + $"but Latitude and Longitude are always degrees from Greenwich.");
        }

        return _routes[source] = new CoordinateRoute(
            source,
            first,
            options,
            noGrid,
            near => ChangeOf(source.Datum, near, place),
            reporter);
    }

    private DatumChange? ChangeOf(Datum source, GeoPoint? near, Place place)
    {
        Datum target = options.To?.Datum ?? source;
        if (!_changes.TryGetValue((source, target), out DatumChange? change))
        {
            _changes[(source, target)] = change = DatumChange.Between(
                source,
                target,
                options.Shift,
                reporter,
                place,
                near);
        }
        return change;
    }
}
