using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Geometry;

/// <summary>Reads sets of geometry files into the shots of a <see cref="GeometryIndex"/>.</summary>
internal sealed class GeometryLoader(Reporter reporter)
{
    /// <summary>The most relations and marine receiver groups in one index.</summary>
    public const long MaxSpreadRecords = 50_000_000;

    private readonly Dictionary<CardHeader, (GeometryFrame Frame, Projection? Projection)> _frames = [];
    private long _spreadRecords;

    public List<GeometryShot> Shots { get; } = [];

    /// <summary>The further record numbers that a relation's record increment gives a shot.</summary>
    public List<(int Record, GeometryShot Shot)> Repeats { get; } = [];

    public void Load(GeometryFile[] files)
    {
        var set = new StationSet(files);
        if (files is [{ IsSps: false, Relations: 0 } alone])
        {
            LoadWithoutRelations(set, alone);
            return;
        }
        var headers = new List<CardHeader>();
        for (int file = 0; file < files.Length; file++)
        {
            using CardReader reader = files[file].Open(reporter);
            (reader.Wanted, reader.HeaderRead) = (files[file].IsSps ? "RS" : "GS", headers.Add);
            while (reader.Read())
            {
                Station station = set.StationOf(reader, file);
                if (double.IsNaN(station.X) && GridOf(reader.Header, reader[Item.Latitude], reader[Item.Longitude]) is { } grid)
                    (station.X, station.Y) = grid;
                (reader.Id == 'S' ? set.Sources : set.Receivers).Add(station, reader.Place);
            }
        }
        set.Sources.Seal();
        set.Receivers.Seal();
        StationSet.CompareSystems(headers, files[0].IsSps ? SpsRules.HeaderConflict : UkooaRules.HeaderConflict, reporter);
        GeometryFrame frame = FrameOf(headers.Find(header => header.Geodesy.System?.Grid is not null) ?? headers.Find(header => header.Geodesy.NamesUnit) ?? headers[0]).Frame;
        var recorded = new Dictionary<(int File, int Tape, double Record, StationKey Source), GeometryShot>();
        for (int file = 0; file < files.Length; file++)
        {
            if (files[file].Relations > 0)
                LoadRelations(set, file, frame, recorded);
        }
        HashSet<StationKey> related = [.. recorded.Keys.Select(key => key.Source)];
        Shots.AddRange(Enumerable.Range(0, set.Sources.Count).Select(i => set.Sources[i]).Where(source => !source.IsIdle && !related.Contains(source.Key))
            .OrderBy(source => (source.File, source.Row)).Select(source => NewShot(set, source.Key, frame, set.PlaceOf(source), null, null)));
    }

    private static GeometryShot NewShot(StationSet set, StationKey key, GeometryFrame frame, Place place, int? record, string? tape)
    {
        int moment = set.Sources.Find(key) is >= 0 and int at ? set.Sources[at].Moment : -1;
        return new GeometryShot(set, key, frame, place)
        {
            FieldRecord = record,
            Tape = tape,
            SourceMatch = GeometryShot.Locate(set, set.Sources, key, out GeometryStation source),
            Source = source,
            Day = moment < 0 ? null : moment / 86400,
            Time = moment < 0 ? null : TimeSpan.FromSeconds(moment % 86400),
        };
    }

    private void LoadRelations(StationSet set, int file, GeometryFrame frame, Dictionary<(int, int, double, StationKey), GeometryShot> recorded)
    {
        using CardReader reader = set.Files[file].Open(reporter);
        (reader.Wanted, reader.ReportsStrayRows) = ("X", false);
        while (reader.Read())
        {
            StationKey source = set.KeyOf(reader, Item.SourceLine, Item.SourcePoint, Item.SourceIndex);
            var key = (file, set.Names.IdOf(reader.Slice(Item.Tape)), reader[Item.FieldRecord], source);
            if (!recorded.TryGetValue(key, out GeometryShot? shot))
            {
                Shots.Add(recorded[key] = shot = NewShot(set, source, frame, reader.Place, (int?)GeometryStation.Known(reader[Item.FieldRecord]), reader.Name(Item.Tape)));
                for (int further = 1; further < reader[Item.RecordIncrement] && shot.FieldRecord is { } record; further++)
                    Repeats.Add((record + further, shot));
            }
            shot.AddSpread(set.KeyOf(reader, Item.ReceiverLine, Item.FromReceiver, Item.ReceiverIndex), ChannelRange.Of(reader));
            Count(1, reader.Place);
        }
    }

    private void LoadWithoutRelations(StationSet set, GeometryFile file)
    {
        using var reader = (UkooaReader)file.Open(reporter);
        foreach (UkooaPoint point in reader.Records().OfType<UkooaPoint>().Where(point => point.Kind == UkooaPointKind.Source))
        {
            var header = (UkooaHeader)(point.Header ?? reader.Header);
            bool onLand = point.ReceiverCount == 0 && (header.HoldsElevations || file.Receivers > 0);
            (double X, double Y)? grid = (point.Easting, point.Northing) is ({ } x, { } y) ? (x, y) : GridOf(header, point.Latitude ?? double.NaN, point.Longitude ?? double.NaN);
            var key = new StationKey(set.Names.IdOf(point.Line), 1, set.Names.KeyOf(point.Point ?? double.NaN, point.PointName));
            var shot = new GeometryShot(set, key, FrameOf(header).Frame, point.Place)
            {
                SourceMatch = grid is null ? GeometryMatch.NotLocated : GeometryMatch.Found,
                Source = new GeometryStation(set.Names[key.Line], point.Point, 1, grid?.X, grid?.Y, onLand ? point.WaterDepth : null, WaterDepth: onLand ? null : point.WaterDepth),
                Day = point.Day > 0 ? point.Day : null,
                Time = point.Day > 0 ? point.Time : null,
            };
            shot.SetGroups(point);
            Shots.Add(shot);
            Count(point.ReceiverCount, point.Place);
        }
    }

    private void Count(int records, Place place)
    {
        if ((_spreadRecords += records) > MaxSpreadRecords)
            throw GeometryRules.TooLarge.At(place, $"the geometry has more than {MaxSpreadRecords} relations and receiver groups.");
    }

    private (GeometryFrame Frame, Projection? Projection) FrameOf(CardHeader header) =>
        _frames.TryGetValue(header, out var known) ? known : _frames[header] = (GeometryFrame.Of(header), Projection.Of(header).Projection);

    private (double, double)? GridOf(CardHeader header, double latitude, double longitude) =>
        !double.IsNaN(latitude + longitude) && FrameOf(header).Projection?.ToGrid(new GeoPoint(latitude, longitude)) is ({ } x, { } y) ? (Math.Round(x, 1), Math.Round(y, 1)) : null;
}
