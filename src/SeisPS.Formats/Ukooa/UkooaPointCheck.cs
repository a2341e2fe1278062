using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

internal class UkooaPointCheck(
    StationSet set, int file, CardReader reader, GeometryCheckOptions options) : PointCheck(reader, options)
{
    private readonly double _tolerance = options.Tolerance
        ?? reader.Reporter.Rules.ToleranceOf(UkooaRules.PositionMismatch);
    private readonly bool _hasRelations = set.Files.Any(file => file.Relations > 0);
    private readonly Dictionary<(StationKey Station, char Id, char Vessel, char Source, char Other), int> _rows = [];
    private readonly HashSet<(char Streamer, int Group)> _groups = [];

    // Shots without groups, which are a fault only if the file turns out to have groups.
    private readonly List<(long Row, int Expected)> _bare = [];
    private (long Row, int? Expected)? _shot;
    private int? _expectedGroups;
    private bool _saidNotCompared;

    public override void Finish()
    {
        CloseShot();
        foreach ((long row, int expected) in Reader.Source.Counts['R'] > 0 ? _bare : [])
        {
            Reader.Reporter.Report(
                UkooaRules.GroupCount,
                Place.AtRow(Reader.Source.Path, row),
                $"the shot has no receiver groups, but H1100 says {expected}.");
        }
    }

    protected override void HeaderChanged() => _expectedGroups = ((UkooaHeader)Reader.Header).GroupsPerShot;

    protected override void CheckRecord()
    {
        if (Reader.Id == 'R')
        {
            CheckGroups();
            return;
        }
        if (Reader.Id == 'S')
        {
            CloseShot();
            _shot = (Reader.Rows.Row, _expectedGroups);
        }
        Station station = set.StationOf(Reader, file);
        if (_hasRelations && Reader.Id is 'S' or 'G')
            (Reader.Id == 'S' ? set.Sources : set.Receivers).Add(station, Reader.Place);
        char other = Letter(Reader.Id == ' ' ? Item.Reshoot : Item.OtherId);
        var key = (station.Key, Reader.Id, Letter(Item.VesselId), Letter(Item.SourceId), other);
        if (!_rows.TryAdd(key, station.Row))
        {
            Report(
                UkooaRules.DuplicatePoint,
                $"{(Reader.Id == ' ' ? "point" : $"{Reader.Id} record")} {set.Names.Describe(station.Key)} is already "
                + $"in row {_rows[key]}.");
        }
        if (set.Names[station.Key.Line].Length == 0)
            Report(UkooaRules.MissingValue, $"{Reader.Layout[Item.Line]} is blank.");
        if (Reader.Layout.Mark is null)
            CheckPosition(new GeoPoint(Reader[Item.Latitude], Reader[Item.Longitude]), station.X, station.Y);
        else if (double.IsNaN(Reader[Item.EastOffset] + Reader[Item.NorthOffset]))
            Report(UkooaRules.MissingValue, "the township record lacks an offset.");
    }

    private static bool IsHalfPair(double first, double second) => double.IsNaN(first) != double.IsNaN(second);

    private char Letter(Item item) => Reader.Slice(item) is [char letter] ? letter : ' ';

    protected void CheckPosition(GeoPoint stated, double easting, double northing)
    {
        bool hasAngles = !double.IsNaN(stated.Latitude + stated.Longitude);
        bool hasGrid = !double.IsNaN(easting + northing);
        bool hasHalfPair = IsHalfPair(stated.Latitude, stated.Longitude) || IsHalfPair(easting, northing);
        if (hasHalfPair || !(hasAngles || hasGrid))
        {
            Report(
                UkooaRules.MissingValue,
                hasAngles || hasGrid ? "one coordinate of a pair is blank." : "the point has no position.");
        }
        if (!hasGrid)
            return;
        HasGrid = true;
        if (!hasAngles)
        {
            CheckArea(easting, northing);
        }
        else if (Projection is not null && System is not null)
        {
            ComparePositions(stated, easting, northing, Projection, System);
        }
        else if (!_saidNotCompared && ((UkooaHeader)Reader.Header).Format == SeisFormat.SegP1)
        {
            _saidNotCompared = true;
            Reader.Reporter.Report(
                UkooaRules.NotCompared,
                Reader.Source.Path,
                $"latitudes and longitudes are not compared with the grid: {Reader.Header.Geodesy.Problem}.");
        }
    }

    private void ComparePositions(
        GeoPoint stated, double easting, double northing, IProjection projection, ReferenceSystem system)
    {
        double Misfit(double x, double y) =>
            projection.ToGeographic(x, y) is { } computed
                ? system.Datum.Ellipsoid.Distance(stated, computed)
                : double.PositiveInfinity;

        if (!Reader.Reporter.Wants(UkooaRules.PositionMismatch))
            return;
        double misfit = Misfit(easting, northing);
        if (!(misfit > _tolerance))
            return;
        string expected = projection.ToGrid(stated) is ({ } x, { } y)
            ? Invariant($"is {x:0.0}, {y:0.0} in {system}")
            : $"lies outside {system}";
        string distance = double.IsFinite(misfit) ? Invariant($"{misfit:0.0#} m away") : "which is outside it";
        string verdict = Misfit(northing, easting) <= _tolerance ? "easting and northing are swapped" : distance;
        Report(
            UkooaRules.PositionMismatch,
            $"latitude {stated.Latitude:0.000000}, longitude {stated.Longitude:0.000000} {expected}, "
            + $"but the record has {easting}, {northing}: {verdict}.");
    }

    private void CheckGroups()
    {
        foreach (CardLayout layout in ((UkooaHeader)Reader.Header).Layout.Groups)
        {
            ReadOnlySpan<char> row = Reader.Rows.Text;
            if (layout[Item.Group]?.ReadNumber(row) is not { } group)
                continue;
            if (!_groups.Add((Letter(Item.Streamer), (int)group)))
            {
                Report(
                    UkooaRules.DuplicatePoint,
                    $"the shot of row {_shot?.Row} already has group "
                    + $"{group}{(Letter(Item.Streamer) == ' ' ? "" : $" of streamer {Letter(Item.Streamer)}")}.");
            }
            CheckArea(layout[Item.Easting]?.ReadNumber(row) ?? 0, layout[Item.Northing]?.ReadNumber(row) ?? 0);
        }
    }

    // Contractors count H1100 by the shot or by the streamer.
    private void CloseShot()
    {
        if (_shot is ({ } row, > 0 and int expected) && _groups.Count != expected)
        {
            if (_groups.Count == 0)
            {
                _bare.Add((row, expected));
            }
            else if (_groups.GroupBy(group => group.Streamer).Any(streamer => streamer.Count() != expected))
            {
                Reader.Reporter.Report(
                    UkooaRules.GroupCount,
                    Place.AtRow(Reader.Source.Path, row),
                    $"the shot has {Words.Count(_groups.Count, "receiver group")}, but H1100 says {expected}.");
            }
        }
        _groups.Clear();
    }
}
