using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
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
        if (files is [{ Relations: 0, Format.Use: not PointUse.Field } alone])
        {
            LoadWithoutRelations(set, alone);
            return;
        }
        var headers = new List<CardHeader>();
        for (int file = 0; file < files.Length; file++)
        {
            using CardReader reader = files[file].Open(reporter);
            (reader.Wanted, reader.HeaderRead) = ($"{set.Format.ReceiverId}S", headers.Add);
            while (reader.Read())
            {
                Station station = set.StationOf(reader, file);
                if (double.IsNaN(station.X)
                    && GridOf(reader.Header, reader[Item.Latitude], reader[Item.Longitude]) is { } grid)
                {
                    (station.X, station.Y) = grid;
                }
                (reader.Id == 'S' ? set.Sources : set.Receivers).Add(station, reader.Place);
            }
        }
        set.Sources.Seal();
        set.Receivers.Seal();
        StationSet.CompareSystems(headers, set.Format.Rules.HeaderConflict, reporter);
        GeometryFrame frame = FrameOf(
            headers.Find(header => header.Geodesy.System?.Grid is not null)
                ?? headers.Find(header => header.Geodesy.NamesUnit)
                ?? headers[0]).Frame;
        var recorded = new Dictionary<(int File, int Tape, double Record, StationKey Source), GeometryShot>();
        for (int file = 0; file < files.Length; file++)
        {
            if (files[file].Relations > 0)
                LoadRelations(set, file, frame, recorded);
        }
        HashSet<StationKey> related = [.. recorded.Keys.Select(key => key.Source)];
        Shots.AddRange(Enumerable.Range(0, set.Sources.Count)
            .Select(i => set.Sources[i])
            .Where(source => !source.IsIdle && !related.Contains(source.Key))
            .OrderBy(source => (source.File, source.Row))
            .Select(source => NewShot(set, source.Key, frame, set.PlaceOf(source), null, null)));
    }

    private static GeometryShot NewShot(
        StationSet set, StationKey key, GeometryFrame frame, Place place, int? record, string? tape)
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

    private void LoadRelations(
        StationSet set,
        int file,
        GeometryFrame frame,
        Dictionary<(int, int, double, StationKey), GeometryShot> recorded)
    {
        using CardReader reader = set.Files[file].Open(reporter);
        (reader.Wanted, reader.ReportsStrayRows) = ("X", false);
        while (reader.Read())
        {
            StationKey source = set.KeyOf(reader, Item.SourceLine, Item.SourcePoint, Item.SourceIndex);
            var key = (file, set.Names.IdOf(reader.Slice(Item.Tape)), reader[Item.FieldRecord], source);
            if (!recorded.TryGetValue(key, out GeometryShot? shot))
            {
                Shots.Add(
                    recorded[key] = shot = NewShot(
                        set,
                        source,
                        frame,
                        reader.Place,
                        (int?)GeometryStation.Known(reader[Item.FieldRecord]),
                        reader.Name(Item.Tape)));
                for (int further = 1; further < reader[Item.RecordIncrement]
                    && shot.FieldRecord is { } record; further++)
                {
                    Repeats.Add((record + further, shot));
                }
            }
            shot.AddSpread(
                set.KeyOf(reader, Item.ReceiverLine, Item.FromReceiver, Item.ReceiverIndex), ChannelRange.Of(reader));
            Count(1, reader.Place);
        }
    }

    private void LoadWithoutRelations(StationSet set, GeometryFile file)
    {
        using CardReader reader = file.Open(reporter);
        foreach (CardRecord point in reader.Records().Where(record => record.Label?.Role == PointRole.Source))
        {
            GeometryShot shot = ShotAt(point, point.Header ?? reader.Header, set, hasStations: file.Receivers > 0);
            shot.SetGroups(point.TowedGroups());
            Shots.Add(shot);
            Count(shot.ChannelCount, point.Place);
        }
    }

    private GeometryShot ShotAt(CardRecord point, CardHeader header, StationSet set, bool hasStations)
    {
        (double X, double Y)? grid = point.Grid;
        if (grid is null && point.Geographic is { } stated)
            grid = GridOf(header, stated.Latitude, stated.Longitude);

        // One field holds the water depth at sea, and the elevation on land.
        bool isOnLand = !point.TowedGroups().Any() && (header.HoldsElevations || hasStations);
        double? height = point.Number(Item.WaterDepth);
        double? number = point.Number(Item.Point);
        var key = new StationKey(
            set.Names.IdOf(point.Name(Item.Line)), 1, set.Names.KeyOf(number ?? double.NaN, point.Name(Item.Point)));
        bool isDated = point.Integer(Item.Day) > 0;
        return new GeometryShot(set, key, FrameOf(header).Frame, point.Place)
        {
            SourceMatch = grid is null ? GeometryMatch.NotLocated : GeometryMatch.Found,
            Source = new GeometryStation(set.Names[key.Line], number, 1, grid?.X, grid?.Y)
            {
                Elevation = isOnLand ? height : null,
                WaterDepth = isOnLand ? null : height,
                Depth = point.Number(Item.Depth),
            },
            Day = isDated ? point.Integer(Item.Day) : null,
            Time = isDated && point.Number(Item.Time) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        };
    }

    private void Count(int records, Place place)
    {
        if ((_spreadRecords += records) > MaxSpreadRecords)
        {
            throw GeometryRules.TooLarge.At(
                place, $"the geometry has more than {MaxSpreadRecords} relations and receiver groups.");
        }
    }

    private (GeometryFrame Frame, Projection? Projection) FrameOf(CardHeader header) =>
        _frames.TryGetValue(header, out var known)
            ? known
            : _frames[header] = (GeometryFrame.Of(header), Projection.Of(header).Projection);

    private (double, double)? GridOf(CardHeader header, double latitude, double longitude) =>
        !double.IsNaN(latitude + longitude)
        && FrameOf(header).Projection?.ToGrid(new GeoPoint(latitude, longitude)) is ({ } x, { } y)
            ? (Math.Round(x, 1), Math.Round(y, 1))
            : null;
}
