using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>A position in the target system. It has no grid if that system is geographic.</summary>
internal readonly record struct Position(GeoPoint Geographic, (double Easting, double Northing)? Grid);

/// <summary>Converts points from the system of their headers, or a given one, into another.</summary>
/// <param name="to">Null keeps each point's system, and only computes its other kind of position.</param>
/// <param name="shift">Leads from the source datum to the target datum.</param>
/// <param name="prefersGeographic">Starts from latitude and longitude where a point also has a grid position.</param>
internal sealed class CoordinateConverter(
    ReferenceSystem? from,
    ReferenceSystem? to,
    DatumShift? shift,
    bool prefersGeographic,
    IProjections projections,
    Reporter reporter)
{
    private readonly Dictionary<object, Route> _routes = [];
    private readonly Dictionary<(Datum, Datum), DatumChange?> _changes = [];
    private readonly UkooaTranslator _segP1 = new(new TranslationOptions(projections), reporter);
    private readonly Dictionary<Type, CardHeader> _blankHeaders = [];
    private (UkooaPoint Original, UkooaPoint Converted)? _shot;

    /// <summary>A converted copy, under a header that names the new system, and its position if it has one.</summary>
    public (CardRecord Record, Position? Position) Convert(CardRecord record)
    {
        if (record is UkooaPoint { Id: ' ' } old)
            record = _segP1.FromSegP1(old);
        Route route = RouteFor(record.Header ?? BlankHeader(record), record.Place);
        CardRecord copy = record.Copy();
        copy.Header = route.Header;
        if (copy is UkooaReceiver { Shot: { } shot } group)
        {
            _shot = _shot?.Original == shot ? _shot : (shot, (UkooaPoint)Convert(shot).Record);
            group.Shot = _shot?.Converted;
        }
        if (copy is not UkooaPoint point)
            return (copy, copy is SpsPoint or UkooaReceiver ? Move(copy, null, route) : null);
        if (point.IsTownship)
        {
            if (route.Change is not null
                && (point.ReferenceLatitude, point.ReferenceLongitude) is ({ } latitude, { } longitude))
            {
                point.MoveTo(route.Change.Apply(new GeoPoint(latitude, longitude)));
            }
            return (point, null);
        }
        GeoPoint? stated = point is { Latitude: { } north, Longitude: { } east } ? new GeoPoint(north, east) : null;
        Position position = Move(point, stated, route);
        point.MoveTo(position.Geographic);
        foreach (UkooaReceiver member in point.Groups ?? [])
        {
            member.Header = route.Header;
            Move(member, null, route);
        }
        return (point, position);
    }

    /// <summary>Converts values that come without a header.</summary>
    public Position Convert(GeoPoint? geographic, double? easting, double? northing, Place place) =>
        Locate(RouteFor(null, place), geographic, easting, northing, place);

    private static GeoPoint AnglesOf(Route route, double easting, double northing, Place place)
    {
        if (route.Source is not { } projection)
        {
            throw CoordinateRules.UnknownSystem.At(
                place, $"the grid is not known: {route.Problem}.", "Name it with -From.");
        }
        return projection.ToGeographic(easting, northing)
            ?? throw CoordinateRules.OutOfArea.At(
                place, $"easting {easting} and northing {northing} lie outside {projection.Grid}.");
    }

    private CardHeader BlankHeader(CardRecord record)
    {
        bool isSps = record is SpsPoint or SpsRelation or SpsComment;
        Type type = isSps ? typeof(SpsHeader) : typeof(UkooaHeader);
        if (!_blankHeaders.ContainsKey(type))
            _blankHeaders[type] = isSps ? SpsHeader.New(SpsWriter.RevisionFor(record)) : UkooaHeader.New();
        return _blankHeaders[type];
    }

    private Position Move(CardRecord record, GeoPoint? geographic, Route route)
    {
        Position position =
            Locate(route, geographic, record.Number(Item.Easting), record.Number(Item.Northing), record.Place);
        // An SPS point has only its grid, which stays when latitude and longitude alone are asked for.
        if (position.Grid is not null || (route.Change is not null && record is not SpsPoint))
        {
            record.Set(Item.Easting, position.Grid?.Easting);
            record.Set(Item.Northing, position.Grid?.Northing);
        }
        return position;
    }

    private Position Locate(Route route, GeoPoint? geographic, double? easting, double? northing, Place place)
    {
        bool hasGrid = easting is not null && northing is not null;
        bool prefersGrid = route.Source is not null && !prefersGeographic;
        bool fromGrid = hasGrid && (geographic is null || prefersGrid);
        GeoPoint source = (fromGrid ? AnglesOf(route, easting ?? 0, northing ?? 0, place) : geographic)
            ?? throw CoordinateRules.NoPosition.At(
                place, "the point has neither Easting and Northing nor Latitude and Longitude.");
        if (Math.Abs(source.Latitude) > 90 || Math.Abs(source.Longitude) > 360)
        {
            throw CoordinateRules.OutOfArea.At(
                place,
                $"latitude {source.Latitude} and longitude {source.Longitude} are no position in decimal degrees.",
                "Check that they are not swapped.");
        }
        GeoPoint target = route.Change?.Apply(source) ?? source;
        var rounded = new GeoPoint(Math.Round(target.Latitude, 10), Math.Round(target.Longitude, 10));
        if (route.Target is null)
            return new Position(rounded, null);
        if (fromGrid && to is null)
            return new Position(rounded, (easting ?? 0, northing ?? 0));
        (double x, double y) = route.Target.ToGrid(target)
            ?? throw CoordinateRules.OutOfArea.At(
                place,
                $"latitude {target.Latitude:0.####} and longitude {target.Longitude:0.####} lie too far from "
                + $"{route.Target.Grid}.",
                "Choose a zone that is nearer.");
        return new Position(rounded, (Math.Round(x, 4), Math.Round(y, 4)));
    }

    private Route RouteFor(CardHeader? header, Place place)
    {
        object key = header ?? (object)this;
        if (!_routes.TryGetValue(key, out Route? route))
            _routes[key] = route = NewRoute(header, place);
        return route;
    }

    private Route NewRoute(CardHeader? header, Place place)
    {
        ReferenceSystem source = SourceSystem(header, place);
        (IProjection? projection, string? problem) = from is null && header is not null
            ? projections.Of(header)
            : projections.Of(source);
        ReferenceSystem target = to ?? source;
        DatumChange? change = ChangeBetween(source.Datum, target.Datum, header?.Path ?? place);
        target = target with { Datum = DatumToState(source.Datum, target.Datum, change) };

        bool moves = target.Grid is not null || (change is not null && header is UkooaHeader);
        bool namesNewSystem = from is not null || (to is not null && moves);
        if (header is not null && namesNewSystem)
        {
            header = header.Copy();
            GeodesyWriter.Apply(header, moves ? target : source);
        }
        return new Route(
            projection, problem, change, to is null ? projection : projections.Of(target).Projection, header);
    }

    private ReferenceSystem SourceSystem(CardHeader? header, Place place)
    {
        if ((from ?? header?.Geodesy.System) is not { } source)
        {
            string why = header?.Geodesy.Problem ?? "the row has no header";
            throw CoordinateRules.UnknownSystem.At(
                place, $"the reference system is not known: {why}.", "Name it with -From.");
        }

        // A code names the datum, and the header may know its shift.
        if (source.Datum.ToWgs84 is null && header?.Geodesy.Datum is { } own && own.IsSameAs(source.Datum))
            return source with { Datum = own };
        return source;
    }

    private DatumChange? ChangeBetween(Datum source, Datum target, Place place)
    {
        if (!_changes.TryGetValue((source, target), out DatumChange? change))
            _changes[(source, target)] = change = DatumChange.Between(source, target, shift, reporter, place);
        return change;
    }

    // The new header states the shift that was used, so that the conversion can be undone.
    private Datum DatumToState(Datum source, Datum target, DatumChange? change)
    {
        if (change is null)
            return source;
        if (shift is null)
            return target with { ToWgs84 = change.Back };
        return target with { ToWgs84 = target.ToWgs84 ?? source.ToWgs84?.Plus(shift, -1) };
    }

    private sealed record Route(
        IProjection? Source, string? Problem, DatumChange? Change, IProjection? Target, CardHeader? Header);
}
