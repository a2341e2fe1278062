using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Translation;

/// <summary>
/// Turns the records of one file of any geometry format into P1/90 records that have both kinds of position.
/// </summary>
/// <param name="common">The header that stands for every SPS file of the output.</param>
internal sealed class UkooaTranslator(
    TranslationOptions options, Reporter reporter, CardHeader? common = null, bool hasIndexes = false)
{
    private static readonly Item[] SharedItems =
        [Item.Point, Item.Latitude, Item.Longitude, Item.Easting, Item.Northing, Item.Day, Item.Time];

    private CardHeader? _source;
    private UkooaHeader _header = new();
    private IProjection? _projection;
    private string? _problem;
    private AreaWatch? _watch;
    private double _gridFactor = 1;
    private bool _saidRounded;

    public DroppedValues Dropped { get; } = new();

    /// <summary>What all line names start with, if it goes into H0203 to make them fit.</summary>
    public string? LinePrefix { get; init; }

    private bool WritesElevation => options.HoldsElevation != false;

    public UkooaHeader HeaderFor(CardHeader source)
    {
        source = source is SpsHeader ? common ?? source : source;
        if (source == _source)
            return _header;
        _source = source;
        if (source is UkooaHeader { WrittenFormat: SeisFormat.UkooaP190 } own)
        {
            bool staysAsItIs = own is { Format: SeisFormat.UkooaP190, HasP184Columns: false } && options.System is null;
            _header = staysAsItIs ? own : own.AsP190();
            if (options.System is { } system)
                GeodesyWriter.Restate(_header, system);
            else
                own.Geodesy.Uncontradicted(TranslationOptions.SystemParameter);
        }
        else
        {
            _header = HeaderTranslation.Translate(source, UkooaHeader.New(), options.System);
            if (source is SpsHeader ? WritesElevation : options.HoldsElevation == true)
                _header.AddRemark(UkooaHeader.ElevationRemark);
            if (hasIndexes)
                _header.AddRemark(IndexSuffix.Remark);
        }
        if (LinePrefix is not null)
            _header.LinePrefix = LinePrefix;
        _gridFactor = SegP1Length.FactorInto(options.System, source);
        if (source.FileFormat == SeisFormat.SegP1 && _header.Given("H2000") is null && source.Sample is not null)
        {
            reporter.Report(
                UkooaRules.SegP1Units, source.Place, "nothing gives the unit of the grid, so H2000 is left open.");
        }
        (_projection, _problem) = options.Projections.Of(source, options.System);
        ReferenceSystem? used = options.System ?? source.Geodesy.System;
        _watch = used is null ? null : new AreaWatch(used, _projection);
        if (options.System is null)
            source.Geodesy.ReportAssumption(reporter, TranslationOptions.SystemParameter);
        return _header;
    }

    /// <param name="siblingStarts">As <see cref="RelationChannel.WithSiblings"/> gives them.</param>
    public IEnumerable<CardRecord> Translate(CardRecord record, int[] siblingStarts)
    {
        UkooaHeader header = HeaderFor(record.Header ?? _header);
        return record switch
        {
            SpsPoint point => [Complete(FromSps(point, header))],
            SpsRelation relation => FromSps(relation, siblingStarts, header),
            UkooaPoint { Id: ' ' } point => [Complete(Shorten(FromSegP1(point)))],
            UkooaPoint { Kind: UkooaPointKind.Other, Header.FileFormat: SeisFormat.IogpP111 } => Drop(record),
            UkooaPoint point => [Complete(Shorten(Under(point, header)))],
            _ => [Under(record, header)],
        };
    }

    /// <summary>A SEG-P1 record as a P1/90 source, whose line name ends in the reshoot letter.</summary>
    public UkooaPoint FromSegP1(UkooaPoint point)
    {
        UkooaPoint made = Copy(point, HeaderFor(point.Header ?? _header));
        (made.Line, made.WaterDepth) = (LineOf(point.Line) + point.Reshoot, point.WaterDepth);
        (made.Easting, made.Northing) = (made.Easting * _gridFactor, made.Northing * _gridFactor);
        Dropped.Note(point, Item.Year);
        return made;
    }

    private static T Under<T>(T record, UkooaHeader header)
        where T : CardRecord
    {
        record.Header = header;
        return record;
    }

    private static UkooaPoint Copy(CardRecord from, UkooaHeader header)
    {
        var made = new UkooaPoint { Path = from.Path, Row = from.Row, Header = header };
        foreach (Item item in SharedItems)
            made.Set(item, from.Get(item));
        return made;
    }

    // P1/90 has no way to tell one such object from another.
    private CardRecord[] Drop(CardRecord record)
    {
        Dropped.Note("the positions of objects that P1/90 has no kind for", isThere: true);
        return [];
    }

    private UkooaPoint Shorten(UkooaPoint point)
    {
        if (LinePrefix is not null)
            point.Line = point.Line?[LinePrefix.Length..];
        return point;
    }

    // A name with a suffix is mapped here, since the writer would no longer know it.
    private string? LineOf(string? line) => options.LineMap?.GetValueOrDefault(LineName.Key(line ?? "")) ?? line;

    private string? LineOf(string? line, int? index) =>
        index is null or 1 ? line : IndexSuffix.Add(LineOf(line), index);

    private UkooaPoint FromSps(SpsPoint point, UkooaHeader header)
    {
        UkooaPoint made = Copy(point, header);
        made.Kind = point.Kind == SpsPointKind.Source ? UkooaPointKind.Source : UkooaPointKind.Receiver;
        made.Line = LineOf(point.Line, point.Index);
        made.WaterDepth = WritesElevation ? point.Elevation : point.WaterDepth;

        // Day 0 is SPS's "unknown", and SPS counts on past the new year, which P1/90 cannot.
        if (point.Day is 0 or > 366)
        {
            (made.Day, made.Time) = (null, point.Day == 0 && point.Time == TimeSpan.Zero ? null : point.Time);
            Dropped.Note(point, Item.Day);
        }
        Dropped.Note(
            point,
            Item.Code,
            Item.Static,
            Item.Depth,
            Item.Datum,
            Item.Uphole,
            WritesElevation ? Item.WaterDepth : Item.Elevation);
        bool isWhole = double.IsInteger(point.Easting ?? 0) && double.IsInteger(point.Northing ?? 0);
        if (!_saidRounded && !isWhole && header.Layout.Point.Columns(Item.Easting).Decimals == 0)
        {
            _saidRounded = true;
            reporter.Report(
                GeometryRules.NotCarried,
                point.Place,
                "P1/90 has no decimals for a grid that is not in metres, so the coordinates are rounded.");
        }
        return made;
    }

    // P1/90 has no channel increment, so such a range becomes a record a channel.
    private IEnumerable<CardRecord> FromSps(SpsRelation relation, int[] siblingStarts, UkooaHeader header)
    {
        Dropped.Note(relation, Item.Tape, Item.FieldRecord, Item.Instrument);
        UkooaRelation Make(int? from, int? to, string? first, string? last) => new()
        {
            Path = relation.Path,
            Row = relation.Row,
            Header = header,
            SourceLine = LineOf(relation.SourceLine, relation.SourceIndex),
            SourcePointName = relation.SourcePointName,
            FromChannel = from,
            ToChannel = to,
            ReceiverLine = LineOf(relation.ReceiverLine, relation.ReceiverIndex),
            FromReceiverName = first,
            ToReceiverName = last,
        };

        UkooaRelation MakeSingle(RelationChannel channel)
        {
            string? name = channel.ReceiverPoint is { } point ? TextNumber.Format(point) : relation.FromReceiverName;
            return Make(channel.Channel, channel.Channel, name, name);
        }

        if (relation.ChannelIncrement > 1)
            return RelationChannel.Expand(relation, siblingStarts, SpsRules.Shared, reporter).Select(MakeSingle);
        return [Make(relation.FromChannel, relation.ToChannel, relation.FromReceiverName, relation.ToReceiverName)];
    }

    private UkooaPoint Complete(UkooaPoint point)
    {
        if (point is { Latitude: null, Easting: { } easting, Northing: { } northing })
        {
            AddAngles(point, easting, northing);
        }
        else if (_projection is not null
            && point is { Easting: null, Latitude: { } latitude, Longitude: { } longitude })
        {
            (point.Easting, point.Northing) = _projection.ToGrid(new GeoPoint(latitude, longitude))
                ?? throw CoordinateRules.OutOfArea.At(
                    point.Place, $"latitude {latitude} and longitude {longitude} lie outside {_projection.Grid}.");
        }
        return point;
    }

    private void AddAngles(UkooaPoint point, double easting, double northing)
    {
        if (_projection is null)
        {
            if (_problem is not null)
            {
                reporter.Report(
                    GeometryRules.NoLatitudes, point.Path, $"latitudes and longitudes are left blank: {_problem}.");
            }
            _problem = null;
            return;
        }
        GeoPoint angles = CoordinateRoute.AnglesOf(_projection, easting, northing, point.Place);
        _watch?.WarnOnce(angles, (easting, northing), point.Place, reporter);
        point.MoveTo(angles);
    }
}
