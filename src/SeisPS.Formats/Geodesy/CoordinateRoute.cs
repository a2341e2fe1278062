namespace SeisPS.Formats.Geodesy;

/// <summary>A position in the target system. It has no grid if that system is geographic.</summary>
internal readonly record struct Position(GeoPoint Geographic, (double Easting, double Northing)? Grid);

/// <summary>A point as a record or a row gives it.</summary>
internal readonly record struct GivenPoint(GeoPoint? Geographic, (double Easting, double Northing)? Grid, Place Place)
{
    /// <summary>Whether it is as its file has it, so that its two positions should agree.</summary>
    public bool IsAsStored { get; init; }
}

/// <summary>What a conversion of coordinates is told.</summary>
internal sealed record CoordinateOptions(IProjections Projections)
{
    /// <summary>Is taken in place of the system of the points.</summary>
    public ReferenceSystem? From { get; init; }

    /// <summary>Null keeps each point's system, and only computes its other kind of position.</summary>
    public ReferenceSystem? To { get; init; }

    /// <summary>Leads from the source datum to the target datum.</summary>
    public DatumShift? Shift { get; init; }

    /// <summary>Starts from latitude and longitude where a point also has a grid position.</summary>
    public bool PrefersGeographic { get; init; }
}

/// <summary>The way of points from one system into another. It warns once of each thing that looks wrong.</summary>
internal sealed class CoordinateRoute
{
    private readonly CoordinateOptions _options;
    private readonly Reporter _reporter;
    private readonly IProjection? _off;
    private readonly IProjection? _onto;
    private readonly Func<Place, SeisException> _noGrid;
    private readonly PositionPairs _pairs;
    private readonly AreaWatch _sourceWatch;
    private readonly AreaWatch? _targetWatch;

    /// <param name="noGrid">The error for a grid position, if the source has no grid.</param>
    /// <param name="changeNear">Makes the change of datum, given a place of the survey.</param>
    public CoordinateRoute(
        ReferenceSystem source,
        GivenPoint first,
        CoordinateOptions options,
        Func<Place, SeisException> noGrid,
        Func<GeoPoint?, DatumChange?> changeNear,
        Reporter reporter)
    {
        (Source, _options, _reporter, _noGrid) = (source, options, reporter, noGrid);
        (_off, string? problem) = options.Projections.Of(source);
        if (_off is null && source.Grid is not null)
            _noGrid = place => CoordinateRules.UnknownSystem.At(place, $"{problem}.", "Name the system with -From.");
        _onto = options.To is null ? _off : options.Projections.Of(options.To).Projection;
        _pairs = new PositionPairs(source, isOfHeader: options.From is null, "-From", reporter);
        _sourceWatch = new AreaWatch(source, _off);
        _targetWatch = options.To is null ? null : new AreaWatch(options.To, _onto);

        GeoPoint? near = (first.Grid is var (x, y) ? _off?.ToGeographic(x, y) : null) ?? first.Geographic;
        Change = changeNear(near ?? source.Area?.Middle ?? options.To?.Area?.Middle);
    }

    public ReferenceSystem Source { get; }

    /// <summary>Null if the datum stays.</summary>
    public DatumChange? Change { get; }

    public static GeoPoint AnglesOf(IProjection projection, double easting, double northing, Place place)
    {
        if (projection.ToGeographic(easting, northing) is { } angles)
            return angles;
        string swapped = projection.ToGeographic(northing, easting) is null
            ? ""
            : ", but would lie in it if they were swapped";
        throw CoordinateRules.OutOfArea.At(
            place, $"easting {easting} and northing {northing} lie outside {projection.Grid}{swapped}.");
    }

    public Position Locate(in GivenPoint point)
    {
        bool prefersGrid = _off is not null && !_options.PrefersGeographic;
        (double Easting, double Northing)? grid = point.Geographic is null || prefersGrid ? point.Grid : null;
        GeoPoint source = SourceOf(point, grid);
        _sourceWatch.WarnOnce(source, grid, point.Place, _reporter);

        GeoPoint target = Change?.Apply(source) ?? source;
        var rounded = new GeoPoint(Math.Round(target.Latitude, 10), Math.Round(target.Longitude, 10));
        if (_options.To is null && (grid is not null || _onto is null))
            return new Position(rounded, grid);
        if (_onto is null)
            return new Position(rounded, null);

        (double x, double y) = _onto.ToGrid(target)
            ?? throw CoordinateRules.OutOfArea.At(
                point.Place,
                $"latitude {target.Latitude:0.####} and longitude {target.Longitude:0.####} lie too far "
                + $"from {_onto.Grid}.",
                "Choose a zone that is nearer.");
        if (!_sourceWatch.HasWarned)
            _targetWatch?.WarnOnce(target, null, point.Place, _reporter);
        return new Position(rounded, (Math.Round(x, 4), Math.Round(y, 4)));
    }

    private GeoPoint SourceOf(in GivenPoint point, (double Easting, double Northing)? grid)
    {
        if (grid is var (easting, northing))
        {
            GeoPoint computed = AnglesOf(_off ?? throw _noGrid(point.Place), easting, northing, point.Place);
            if (point is { IsAsStored: true, Geographic: { } stated })
                _pairs.Compare(stated, computed, point.Place);
            return computed;
        }

        GeoPoint source = point.Geographic
            ?? throw CoordinateRules.NoPosition.At(
                point.Place, "the point has neither Easting and Northing nor Latitude and Longitude.");
        if (Math.Abs(source.Latitude) > 90 || Math.Abs(source.Longitude) > 360)
        {
            throw CoordinateRules.OutOfArea.At(
                point.Place,
                $"latitude {source.Latitude} and longitude {source.Longitude} are no position in decimal degrees.",
                "Check that they are not swapped.");
        }

        return source;
    }
}
