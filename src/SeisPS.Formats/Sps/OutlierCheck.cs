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

    public void Run()
    {
        if (!reporter.Wants(SpsRules.PositionOutlier) && !reporter.Wants(SpsRules.ElevationOutlier))
            return;
        for (int start = 0, end; start < table.Count; start = end)
        {
            for (end = start + 1; end < table.Count && table[end].Key.Line == table[start].Key.Line && table[end].Key.Index == table[start].Key.Index;)
                end++;
            reporter.Cancellation.ThrowIfCancellationRequested();
            CheckLine(start, end, positions: true);
            CheckLine(start, end, positions: false);
        }
    }

    private void CheckLine(int start, int end, bool positions)
    {
        _line.Clear();
        for (int i = start; i < end; i++)
        {
            if (!table[i].IsIdle && NamePool.PointOf(table[i].Key.Point) is not null && !double.IsNaN(positions ? table[i].X + table[i].Y : table[i].Elevation))
                _line.Add(i);
        }
        if (_line.Count < FewestPoints)
            return;
        double Distance(int a, int b) => positions
            ? Math.Sqrt(Square(table[_line[a]].X - table[_line[b]].X) + Square(table[_line[a]].Y - table[_line[b]].Y))
            : Math.Abs(table[_line[a]].Elevation - table[_line[b]].Elevation);
        double Apart(int a, int b) => Math.Abs((double)table[_line[a]].Key.Point - table[_line[b]].Key.Point);

        // The lower third stays clear of an outlier's two steps even in a line of four points.
        double usualApart = Usual(i => Apart(i, i + 1), 2), usual = Usual(i => Distance(i, i + 1) / Apart(i, i + 1), _line.Count < 8 ? 3 : 2) * usualApart;
        double limit = positions ? usual * reporter.Rules.ToleranceOf(SpsRules.PositionOutlier) : Math.Max(usual * Roughness, reporter.Rules.ToleranceOf(SpsRules.ElevationOutlier));
        bool IsFar(int a, int b) => limit > 0 && Distance(a, b) > limit * Math.Max(1, Apart(a, b) / usualApart / (positions ? 1 : 2));
        for (int i = 0, last = _line.Count - 1; i <= last; i++)
        {
            (int a, int b) = i == 0 ? (1, 2) : i == last ? (last - 1, last - 2) : (i - 1, i + 1);
            if (!IsFar(i, a) || Distance(a, b) * 2 > Math.Min(Distance(i, a), Distance(i, b)) || (i > 0 && i < last && !IsFar(i, b)))
                continue;
            ref readonly Station station = ref table[_line[i]];
            if (positions)
                reporter.Report(SpsRules.PositionOutlier, set.PlaceOf(station), $"point {set.Names.Describe(station.Key)} lies {Distance(i, a):0} from its neighbour, where the line's points are about {usual:0.#} apart.");
            else
                reporter.Report(SpsRules.ElevationOutlier, set.PlaceOf(station), $"point {set.Names.Describe(station.Key)} has the elevation {station.Elevation}, but its neighbours {table[_line[a]].Elevation} and {table[_line[b]].Elevation}.");
        }
    }

    private static double Square(double value) => value * value;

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
