using SeisPS.Formats.Points;

namespace SeisPS.Formats.Sps;

/// <summary>
/// Finds points that leave their line and come back: far from both neighbours, which are near each other. A bend, a gap
/// or a cliff moves the neighbours too, and passes.
/// </summary>
internal sealed class OutlierCheck(StationSet set, StationTable table, Reporter reporter)
{
    private const int FewestPoints = 4;

    // Ground is too rough to judge a step that is less than this many times its usual one.
    private const double Roughness = 10;

    private readonly List<int> _line = [];
    private readonly List<double> _steps = [];

    // Of the line in hand: whether positions or elevations are judged, and what is usual and what too far.
    private bool _ofPositions;
    private double _usualApart;
    private double _limit;

    public void Run()
    {
        if (!reporter.Wants(SpsRules.PositionOutlier) && !reporter.Wants(SpsRules.ElevationOutlier))
            return;
        int start = 0;
        while (start < table.Count)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            int end = EndOfLine(start);
            CheckLine(start, end, positions: true);
            CheckLine(start, end, positions: false);
            start = end;
        }
    }

    private static bool HasValue(in Station station, bool positions)
    {
        bool isNumbered = !station.IsIdle && NamePool.PointOf(station.Key.Point) is not null;
        return isNumbered && !double.IsNaN(positions ? station.X + station.Y : station.Elevation);
    }

    private static double Square(double value) => value * value;

    private int EndOfLine(int start)
    {
        StationKey first = table[start].Key;
        int end = start + 1;
        while (end < table.Count && table[end].Key.Line == first.Line && table[end].Key.Index == first.Index)
            end++;
        return end;
    }

    private void CheckLine(int start, int end, bool positions)
    {
        _ofPositions = positions;
        _line.Clear();
        for (int i = start; i < end; i++)
        {
            if (HasValue(table[i], positions))
                _line.Add(i);
        }
        if (_line.Count < FewestPoints)
            return;

        // The lower third stays clear of an outlier's two steps even in a line of four points.
        _usualApart = Usual(i => Apart(i, i + 1), oneIn: 2);
        double usual = Usual(i => Distance(i, i + 1) / Apart(i, i + 1), oneIn: _line.Count < 8 ? 3 : 2) * _usualApart;
        _limit = positions
            ? usual * reporter.Rules.ToleranceOf(SpsRules.PositionOutlier)
            : Math.Max(usual * Roughness, reporter.Rules.ToleranceOf(SpsRules.ElevationOutlier));
        for (int i = 0; i < _line.Count; i++)
            CheckPoint(i, usual);
    }

    private void CheckPoint(int point, double usual)
    {
        (int a, int b) = NeighboursOf(point);
        bool isAtEnd = point == 0 || point == _line.Count - 1;
        if (!IsFar(point, a) || (!isAtEnd && !IsFar(point, b)))
            return;
        bool neighboursMovedToo = Distance(a, b) * 2 > Math.Min(Distance(point, a), Distance(point, b));
        if (neighboursMovedToo)
            return;
        ref readonly Station station = ref At(point);
        string name = set.Names.Describe(station.Key);
        if (_ofPositions)
        {
            reporter.Report(
                SpsRules.PositionOutlier,
                set.PlaceOf(station),
                $"point {name} lies {Distance(point, a):0} from its neighbour, "
                + $"where the line's points are about {usual:0.#} apart.");
        }
        else
        {
            reporter.Report(
                SpsRules.ElevationOutlier,
                set.PlaceOf(station),
                $"point {name} has the elevation {station.Elevation}, "
                + $"but its neighbours {At(a).Elevation} and {At(b).Elevation}.");
        }
    }

    // A point at an end has both on one side, the nearer first.
    private (int, int) NeighboursOf(int point)
    {
        if (point == 0)
            return (1, 2);
        return point == _line.Count - 1 ? (point - 1, point - 2) : (point - 1, point + 1);
    }

    private bool IsFar(int a, int b)
    {
        double usualSteps = Apart(a, b) / _usualApart / (_ofPositions ? 1 : 2);
        return _limit > 0 && Distance(a, b) > _limit * Math.Max(1, usualSteps);
    }

    private double Distance(int a, int b) => _ofPositions
        ? Math.Sqrt(Square(At(a).X - At(b).X) + Square(At(a).Y - At(b).Y))
        : Math.Abs(At(a).Elevation - At(b).Elevation);

    /// <summary>In point numbers.</summary>
    private double Apart(int a, int b) => Math.Abs((double)At(a).Key.Point - At(b).Key.Point);

    private ref readonly Station At(int point) => ref table[_line[point]];

    // The value that one in so many of the steps stays under, from at most a few hundred of them.
    private double Usual(Func<int, double> step, int oneIn)
    {
        _steps.Clear();
        for (int i = 0; i + 1 < _line.Count; i += 1 + (_line.Count / 200))
            _steps.Add(step(i));
        _steps.Sort();
        return _steps[(_steps.Count - 1) / oneIn];
    }
}
