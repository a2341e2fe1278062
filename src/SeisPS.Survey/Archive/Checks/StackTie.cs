using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>How the traces of a stack lie along a surveyed route, by the point numbers that they name.</summary>
internal sealed class StackTie
{
    private readonly Station[] _route;
    private readonly double[] _numbers;
    private readonly double[] _chainage;
    private readonly List<Lag> _lags = [];

    /// <param name="route">At least two stations, by rising number.</param>
    /// <param name="cdps">In the frame of the route.</param>
    /// <param name="numberOf">The station that a trace says it lies at.</param>
    public StackTie(Station[] route, IEnumerable<PointFact> cdps, Func<PointFact, double> numberOf)
    {
        _route = route;
        _numbers = Array.ConvertAll(route, station => station.Point.Number);
        _chainage = new double[route.Length];
        for (int index = 1; index < route.Length; index++)
        {
            _chainage[index] = _chainage[index - 1]
                + route[index - 1].DistanceTo((route[index].Point.X, route[index].Point.Y));
        }

        foreach (PointFact cdp in cdps)
            Add(cdp, numberOf(cdp));
        _lags.Sort((first, second) => first.Number.CompareTo(second.Number));
    }

    public Station First => _route[0];

    public Station Last => _route[^1];

    /// <summary>Whether any trace names a point within the route.</summary>
    public bool Overlaps => _lags.Count > 0;

    /// <summary>That of the trace in the middle of all, by size.</summary>
    public Lag Usual => _lags.OrderBy(lag => lag.Excess).ElementAt(_lags.Count / 2);

    /// <summary>
    /// Traces beyond the last shot may all name that shot, so those of the two end points do not count.
    /// </summary>
    public Lag? Worst => _lags
        .Where(lag => lag.Number != _lags[0].Number && lag.Number != _lags[^1].Number)
        .MaxBy(lag => lag.Excess);

    /// <summary>
    /// Two traces, a quarter from each end, between which the stack goes less than half or more than one and a half
    /// times as far as the route does. Null if it keeps pace.
    /// </summary>
    public (Lag From, Lag To)? OutOfStep
    {
        get
        {
            (Lag from, Lag to) = (_lags[_lags.Count / 4], _lags[_lags.Count * 3 / 4]);
            double surveyed = to.Chainage - from.Chainage;
            return Math.Abs(to.Along - from.Along) > (surveyed / 2) + to.Spacing && surveyed > 0 ? (from, to) : null;
        }
    }

    private void Add(PointFact cdp, double number)
    {
        if (!(number >= _numbers[0] && number <= _numbers[^1]))
            return;

        int found = Array.BinarySearch(_numbers, number);
        int index = Math.Min(found < 0 ? ~found - 1 : found, _numbers.Length - 2);
        (PointFact from, PointFact to) = (_route[index].Point, _route[index + 1].Point);
        double length = _chainage[index + 1] - _chainage[index];
        if (length == 0)
            return;

        double spacing = length / (to.Number - from.Number);
        double expected = (number - from.Number) * spacing;
        double east = _route[index].WithOwnZone(cdp.X) - from.X;
        double reached = ((east * (to.X - from.X)) + ((cdp.Y - from.Y) * (to.Y - from.Y))) / length;
        Station near = _route[number == to.Number ? index + 1 : index];
        _lags.Add(new Lag(cdp, number, near, _chainage[index] + expected, reached - expected, spacing));
    }

    /// <summary>A trace against the place of its point.</summary>
    /// <param name="Chainage">Of that place, along the route.</param>
    /// <param name="Along">How far the trace lies beyond it.</param>
    /// <param name="Spacing">Between two point numbers there, by which a whole number may be off.</param>
    public sealed record Lag(PointFact Cdp, double Number, Station Near, double Chainage, double Along, double Spacing)
    {
        public double Excess => Math.Abs(Along) - Spacing;
    }
}
