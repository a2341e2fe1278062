using SeisPS.Formats.Cards;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>Turns the records of navigation files into SPS records.</summary>
/// <param name="isLand">The input has receiver points or relations, as only land surveys do.</param>
internal sealed class SpsTranslator(TranslationOptions options, Reporter reporter, bool isLand)
{
    private const string SpreadRemark = "A marine spread moves, so each streamer of each shot is a receiver line.";

    private UkooaHeader? _source;
    private SpsHeader _header = new(SpsLayout.Revision21);
    private IProjection? _projection;
    private string? _problem;

    // Until the first point under a header has been compared.
    private PositionPairs? _pairs;
    private bool _hasIndexes;
    private bool? _holdsElevation;
    private double _heightUnit;
    private double _gridFactor;
    private int _streamerLines;

    public DroppedValues Dropped { get; set; } = new();

    public IEnumerable<CardRecord> Translate(CardRecord record)
    {
        if (record.Header is UkooaHeader header && header != _source)
            Start(header, record);
        if (record is UkooaRelation relation)
            return [Relation(relation)];
        var point = (UkooaPoint)record;
        if (point.Id != ' ' && point.Kind != options.SourceKind && point.Kind != UkooaPointKind.Receiver)
        {
            Dropped.NoteRecord(point.Id);
            return [];
        }
        SpsPoint station = Point(point);
        return [station, .. Spread(point, station)];
    }

    private static double HeightUnitOf(UkooaHeader source) => source.HeightScale
        ?? throw CoordinateRules.UnknownSystem.At(
            source.Place, $"H2001 does not give the length of the height unit '{source.HeightUnit}'.");

    // Null if nothing tells land from sea.
    private bool? HoldsElevation(UkooaHeader source, CardRecord first)
    {
        if (source.HoldsElevations)
            return true;
        if (source.DescribesVessel || first is UkooaPoint { ReceiverCount: > 0 })
            return false;
        return isLand ? true : null;
    }

    private void Start(UkooaHeader source, CardRecord first)
    {
        _source = source;
        _hasIndexes = source.Remarks.Contains(IndexSuffix.Remark);
        _holdsElevation = options.HoldsElevation ?? HoldsElevation(source, first);
        _heightUnit = HeightUnitOf(source);
        _gridFactor = SegP1Length.FactorInto(options.System, source);
        (_projection, _problem) = options.Projections.Of(source, options.System);
        if ((options.System ?? source.Geodesy.System) is { } system)
        {
            _pairs = new PositionPairs(
                system,
                isOfHeader: options.System is null,
                TranslationOptions.SystemParameter,
                reporter);
        }
        SpsLayout revision = options.Revision
            ?? (options.LineMap is null ? SpsWriter.RevisionFor(first) : SpsLayout.Revision21);
        _header = HeaderTranslation.Translate(source, SpsHeader.New(revision), options.System);
        if (first is UkooaPoint { ReceiverCount: > 0 })
            _header.AddRemark(SpreadRemark);
    }

    // SPS has room for the start of a name that P1/90 keeps in H0203.
    private (string? Line, int Index) Split(string? line)
    {
        string prefix = _source?.Prefix ?? "";
        bool isWholeName = line?.Length > 12 && line.StartsWith(prefix, StringComparison.Ordinal);
        if (_source?.Prefix is not null && !isWholeName)
            line = prefix + line;
        return _hasIndexes ? IndexSuffix.Split(line) : (line, 1);
    }

    private (double Easting, double Northing) GridOf(UkooaPoint point)
    {
        if ((point.Easting * _gridFactor, point.Northing * _gridFactor) is ({ } easting, { } northing))
        {
            // SPS keeps only the grid, so a header that the angles belie could not be found out later.
            if (_projection is not null && point is { IsAsStored: true, Geographic: { } stated })
            {
                _pairs?.Compare(
                    stated,
                    CoordinateRoute.AnglesOf(_projection, easting, northing, point.Place),
                    point.Place);
            }
            _pairs = null;
            return (easting, northing);
        }

        if (point is not { Latitude: { } latitude, Longitude: { } longitude })
        {
            throw CoordinateRules.NoPosition.At(
                point.Place, point.IsTownship ? "SPS cannot hold a township offset." : "the point has no position.");
        }
        if (_projection is null)
        {
            throw CoordinateRules.UnknownSystem.At(
                point.Place,
                $"the point has no grid position, which SPS needs, and none can be computed: {_problem}.",
                "Name a grid on the file's datum with -ReferenceSystem.");
        }
        return _projection.ToGrid(new GeoPoint(latitude, longitude))
            ?? throw CoordinateRules.OutOfArea.At(
                point.Place, $"latitude {latitude} and longitude {longitude} lie outside {_projection.Grid}.");
    }

    private SpsPoint Point(UkooaPoint point)
    {
        (double easting, double northing) = GridOf(point);
        if (_holdsElevation is null && point.WaterDepth is not (null or 0))
        {
            _holdsElevation = false;
            reporter.Report(
                GeometryRules.DepthOrElevation,
                point.Place,
                "the file does not say whether it is of land or sea, so its depth field is taken for the water depth.");
        }
        (string? line, int index) = Split(point.Line);
        Dropped.Note(point, Item.VesselId, Item.SourceId, Item.OtherId, Item.Year);
        point.NoteOwnValues(Dropped);
        return new SpsPoint
        {
            Path = point.Path,
            Row = point.Row,
            Header = _header,
            Kind = point.Id == 'G' && options.SourceKind != UkooaPointKind.Receiver
                ? SpsPointKind.Receiver
                : SpsPointKind.Source,
            Line = line + point.Reshoot,
            PointName = point.PointName,
            Index = point.Integer(Item.Index) ?? index,
            Depth = point.Number(Item.Depth) * _heightUnit,
            Easting = easting,
            Northing = Unwrapped(northing),
            Elevation = _holdsElevation == true ? point.WaterDepth * _heightUnit : null,
            WaterDepth = _holdsElevation == true ? null : point.WaterDepth * _heightUnit,
            Day = point.Day,
            Time = point.WholeSeconds,
        };
    }

    private double Unwrapped(double northing) =>
        _projection?.Grid.NorthingWraps == true && northing < 1e6 ? northing + 1e7 : northing;

    private IEnumerable<CardRecord> Spread(UkooaPoint shot, SpsPoint source)
    {
        foreach (var streamer in shot.Channels().GroupBy(entry => entry.Group.Streamer))
        {
            string line = Invariant($"{++_streamerLines}");
            var runs = new List<SpsRelation>();
            foreach ((int channel, UkooaReceiver group) in streamer.OrderBy(entry => entry.Channel))
            {
                bool goesOn = runs.Count > 0
                    && runs[^1].ToChannel == channel - 1
                    && runs[^1].ToReceiver == group.Group - 1;
                if (!goesOn)
                    runs.Add(Relation(group, source.Line, source.PointName, line, channel, channel));
                SpsRelation last = runs[^1];
                last.ToChannel = channel;
                last.FromReceiver ??= group.Group;
                last.ToReceiver = group.Group;
                yield return new SpsPoint
                {
                    Path = group.Path,
                    Row = group.Row,
                    Header = _header,
                    Line = line,
                    Point = group.Group,
                    Index = 1,
                    Depth = group.Depth * _heightUnit,
                    Easting = group.Easting,
                    Northing = Unwrapped(group.Northing ?? double.NaN),
                    Day = source.Day,
                    Time = source.Time,
                };
            }
            foreach (SpsRelation run in runs)
                yield return run;
        }
    }

    private SpsRelation Relation(UkooaRelation relation)
    {
        (string? sourceLine, int sourceIndex) = Split(relation.SourceLine);
        (string? receiverLine, int receiverIndex) = Split(relation.ReceiverLine);
        SpsRelation made = Relation(
            relation, sourceLine, relation.SourcePointName, receiverLine, relation.FromChannel, relation.ToChannel);
        made.SourceIndex = sourceIndex;
        made.ReceiverIndex = receiverIndex;
        made.FromReceiverName = relation.FromReceiverName;
        made.ToReceiverName = relation.ToReceiverName;
        return made;
    }

    private SpsRelation Relation(
        CardRecord from, string? sourceLine, string? sourcePoint, string? receiverLine, int? first, int? last) => new()
        {
            Path = from.Path,
            Row = from.Row,
            Header = _header,
            SourceLine = sourceLine,
            SourcePointName = sourcePoint,
            SourceIndex = 1,
            FromChannel = first,
            ToChannel = last,
            ChannelIncrement = 1,
            ReceiverLine = receiverLine,
            ReceiverIndex = 1,
        };
}
