using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Geometry;

/// <summary>The positions of one line's shot points, between which those of a stack lie.</summary>
internal sealed class LineProfile
{
    private readonly double[] _points;
    private readonly (double X, double Y)[] _positions;
    private readonly HashSet<double> _withRivals = [];

    public LineProfile(IEnumerable<GeometryShot> shots)
    {
        // SPS and P1/90 of one survey round a position differently.
        const double MostApart = 1;
        SortedDictionary<double, (double X, double Y)> byPoint = [];
        foreach (GeometryShot shot in shots)
        {
            if (shot.Source is not { Point: { } point, X: { } x, Y: { } y } || byPoint.TryAdd(point, (x, y)))
                continue;
            if (Positions.Distance(byPoint[point], (x, y)) > MostApart)
                _withRivals.Add(point);
        }
        _points = [.. byPoint.Keys];
        _positions = [.. byPoint.Values];
    }

    public bool HasRivalsAt(double point) => _withRivals.Contains(point);

    /// <param name="beyondEnds">How many points the line may be carried on beyond its first or last.</param>
    public (double X, double Y)? At(double point, double beyondEnds)
    {
        const double Noise = 1e-9;
        int found = Array.BinarySearch(_points, point);
        if (found >= 0)
            return Between(found, found, 0);
        if (_points.Length < 2 || point < _points[0] - beyondEnds - Noise || point > _points[^1] + beyondEnds + Noise)
            return null;
        int high = Math.Clamp(~found, 1, _points.Length - 1);
        return Between(high - 1, high, (point - _points[high - 1]) / (_points[high] - _points[high - 1]));
    }

    private (double X, double Y) Between(int low, int high, double part)
    {
        ((double X, double Y) from, (double X, double Y) to) = (_positions[low], _positions[high]);
        return (Math.Round(from.X + (part * (to.X - from.X)), 2), Math.Round(from.Y + (part * (to.Y - from.Y)), 2));
    }
}
