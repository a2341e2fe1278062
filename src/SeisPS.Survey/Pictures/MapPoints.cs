using SeisPS.Formats.Cards;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Pictures;

/// <summary>In the order of drawing: the last lies on top.</summary>
internal enum MapKind
{
    Other,
    Midpoint,
    Receiver,
    Source,
}

/// <summary>What a map needs of a point record.</summary>
/// <param name="Track">Points of one kind, line and track are joined; null is joined to nothing, as a towed group.</param>
internal sealed record MapPoint(MapKind Kind, string? Line, string? Name, string? Track, (double X, double Y)? Grid, GeoPoint? Stated, CardHeader? Header, Place Place)
{
    /// <summary>The record's own kind, of which <see cref="Kind"/> may gather several.</summary>
    public string KindName { get; private init; } = Kind.ToString();

    /// <summary>Null for a record that locates nothing, such as a relation.</summary>
    public static MapPoint? From(CardRecord record)
    {
        if (record.Label is not { } label)
            return null;

        MapKind kind = KindOf(label.Role);
        return new MapPoint(kind, label.Line, label.Name, label.Track, record.Grid, record.Geographic, record.Header, record.Place)
        {
            KindName = label.KindName,
        };
    }

    public GeoPoint Locate(Wgs84Locator locator) => locator.Locate(Header, new GivenPoint(Stated, Grid, Place));

    private static MapKind KindOf(PointRole role) => role switch
    {
        PointRole.Source => MapKind.Source,
        PointRole.Receiver => MapKind.Receiver,
        PointRole.Midpoint => MapKind.Midpoint,
        _ => MapKind.Other,
    };
}

/// <summary>
/// The points of a map, in bounded memory. Past the limit it keeps one point of each kind in each cell of a grid, and
/// widens the cells as needed. Unlike taking every n-th point, that never loses a point that stands apart.
/// </summary>
internal sealed class MapPoints(int most)
{
    public const int MostForSvg = 20_000;
    public const int MostForFiles = 100_000;

    private const double MetresADegree = 111_000;

    private readonly HashSet<(MapKind, long, long)> _cells = [];
    private readonly long[] _counts = new long[Enum.GetValues<MapKind>().Length];
    private List<MapPoint> _kept = [];
    private double _cell;

    public IReadOnlyList<MapPoint> Kept => _kept;

    public long Count => _counts.Sum();

    public long WithoutPosition { get; private set; }

    public Place FirstWithoutPosition { get; private set; }

    public long CountOf(MapKind kind) => _counts[(int)kind];

    /// <summary>The kept points of each line, in the order of their numbers.</summary>
    public IEnumerable<MapPoint[]> Lines() => _kept.Where(point => point.Track is not null && point.Line is not null)
        .GroupBy(point => (point.Kind, point.Line, point.Track, point.Place.Path))
        .Select(line => line.OrderBy(point => Formats.Text.LineName.Number(point.Name)).ToArray());

    public void Add(MapPoint point)
    {
        if (point.Grid is null && point.Stated is null)
        {
            FirstWithoutPosition = WithoutPosition++ == 0 ? point.Place : FirstWithoutPosition;
            return;
        }
        _counts[(int)point.Kind]++;
        if (_cell == 0 || _cells.Add(CellOf(point)))
            _kept.Add(point);
        while (_kept.Count > most)
        {
            // Doubling nests the cells, so a cell that held a point still holds one.
            _cell = _cell == 0 ? 0.125 : _cell * 2;
            _cells.Clear();
            _kept = _kept.FindAll(kept => _cells.Add(CellOf(kept)));
        }
    }

    public void ReportLeftOut(Reporter reporter)
    {
        if (WithoutPosition > 0)
            reporter.Report(PictureRules.NoPosition, FirstWithoutPosition, $"this point has no position; {Words.Count(WithoutPosition, "such point")} left out.");
    }

    private (MapKind, long, long) CellOf(MapPoint point)
    {
        (double x, double y) = point.Grid ?? (point.Stated.GetValueOrDefault().Longitude * MetresADegree, point.Stated.GetValueOrDefault().Latitude * MetresADegree);
        return (point.Kind, (long)Math.Floor(x / _cell), (long)Math.Floor(y / _cell));
    }
}
