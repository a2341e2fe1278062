using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>Converts records of SPS and P1/90 from the system of their headers, or a given one, into another.</summary>
internal sealed class CoordinateConverter(CoordinateRoutes routes, Reporter reporter)
{
    private readonly CoordinateOptions _options = routes.Options;
    private readonly Dictionary<CardHeader, (CoordinateRoute Route, CardHeader Header)> _ways = [];
    private readonly Dictionary<Type, CardHeader> _blankHeaders = [];
    private readonly UkooaTranslator _segP1 =
        new(new TranslationOptions(routes.Options.Projections) { System = routes.Options.From }, reporter);

    private (UkooaPoint Original, UkooaPoint Converted)? _shot;

    /// <summary>A converted copy, under a header that names the new system, and its position if it has one.</summary>
    public (CardRecord Record, Position? Position) Convert(CardRecord record)
    {
        if (record is UkooaPoint { Id: ' ' } old)
            record = _segP1.FromSegP1(old);
        var given = new GivenPoint(record.Geographic, record.Grid, record.Place) { IsAsStored = record.IsAsStored };
        (CoordinateRoute route, CardHeader header) = WayOf(record.Header ?? BlankHeader(record), given);
        if (record is SpsPoint station)
        {
            Position position = route.Locate(given);
            return (Located(station, position, header), position);
        }

        CardRecord copy = record.Copy();
        copy.Header = header;
        if (copy is UkooaReceiver group)
        {
            if (group.Shot is { } shot)
            {
                _shot = _shot?.Original == shot ? _shot : (shot, (UkooaPoint)Convert(shot).Record);
                group.Shot = _shot?.Converted;
            }

            return (group, Move(group, given, route));
        }

        return (copy, copy is UkooaPoint point ? MoveWithGroups(point, given, route) : null);
    }

    private static Position Move(CardRecord record, GivenPoint given, CoordinateRoute route)
    {
        Position position = route.Locate(given);
        if (position.Grid is not null || route.Change is not null)
        {
            record.Set(Item.Easting, position.Grid?.Easting);
            record.Set(Item.Northing, position.Grid?.Northing);
        }

        return position;
    }

    private static Position? MoveWithGroups(UkooaPoint point, GivenPoint given, CoordinateRoute route)
    {
        if (point.IsTownship)
        {
            if (route.Change is not null
                && point is { ReferenceLatitude: { } latitude, ReferenceLongitude: { } longitude })
            {
                point.MoveTo(route.Change.Apply(new GeoPoint(latitude, longitude)));
            }
            return null;
        }

        Position position = Move(point, given, route);
        point.MoveTo(position.Geographic);
        foreach (UkooaReceiver member in point.Groups ?? [])
        {
            member.Header = point.Header;
            Move(member, new GivenPoint(null, member.Grid, member.Place), route);
        }

        return position;
    }

    // An SPS point has only its grid, which stays when latitude and longitude alone are asked for.
    private LocatedPoint Located(SpsPoint station, Position position, CardHeader header)
    {
        var located = new LocatedPoint(station, position.Geographic) { Header = header };
        if (_options.To is not null && position.Grid is var (easting, northing))
            (located.Easting, located.Northing) = (easting, northing);
        return located;
    }

    private CardHeader BlankHeader(CardRecord record)
    {
        bool isSps = record is SpsPoint or SpsRelation or SpsComment;
        Type type = isSps ? typeof(SpsHeader) : typeof(UkooaHeader);
        if (!_blankHeaders.ContainsKey(type))
            _blankHeaders[type] = isSps ? SpsHeader.New(SpsWriter.RevisionFor(record)) : UkooaHeader.New();
        return _blankHeaders[type];
    }

    private (CoordinateRoute Route, CardHeader Header) WayOf(CardHeader header, GivenPoint first)
    {
        if (_ways.TryGetValue(header, out var way))
            return way;

        CoordinateRoute route = routes.Under(header, first);
        return _ways[header] = (route, NewHeader(header, route, first));
    }

    private CardHeader NewHeader(CardHeader header, CoordinateRoute route, GivenPoint first)
    {
        bool moves =
            _options.To is { } to && (to.Grid is not null || (route.Change is not null && header is UkooaHeader));
        if (!moves && _options.From is null)
            return header;

        header = header.Copy();
        if (moves)
            GeodesyWriter.Apply(header, routes.TargetOf(route));
        else
            GeodesyWriter.Restate(header, route.Source, first.Grid?.Easting);
        return header;
    }
}
