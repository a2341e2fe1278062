using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

using Point = (double X, double Y);

/// <summary>Finds traces without a position, and those that lie far from all the others.</summary>
internal sealed class PositionCheck(SegYLayout layout)
{
    private const int MostKept = 2048;

    // A wrong scalar moves a trace ten times as far from the origin, or further.
    private const double TimesTheSurvey = 100;
    private const double LeastDistance = 10_000;

    private readonly List<Point> _sample = [];
    private readonly Seen[] _extremes = new Seen[4];
    private readonly TraceTally _missing = new(SegYRules.NoPosition);
    private (BinaryField X, BinaryField Y)? _pair;
    private long _count;
    private long _keepsEvery = 1;
    private bool _isInAngles;

    public void Add(SegYWalker walker)
    {
        if (walker.Kind is not (TraceKind.Seismic or TraceKind.Unknown))
            return;
        _pair ??= PairInUse(walker);
        Point point = _pair is var (x, y) ? (walker.Value(x), walker.Value(y)) : (0, 0);
        if (point != (0, 0))
            Keep(new Seen(point, walker.Number, walker.Offset), walker);
        else if (_missing.Hit())
            _missing.Describe(walker.Place, $"trace {walker.Number} has no position, unlike most others.");
    }

    public void Report(SegYSummary summary, Reporter reporter)
    {
        if (_count == 0)
            return;
        Point centre = (Rank(_sample.Select(point => point.X), 0.5), Rank(_sample.Select(point => point.Y), 0.5));
        double radius = Rank(_sample.Select(point => Positions.Distance(point, centre)), 0.75);
        bool IsFar(Point point) =>
            radius > 0
            && Positions.Distance(point, centre) > Math.Max(TimesTheSurvey * radius, _isInAngles ? 0 : LeastDistance);

        // On a local grid, the origin is a position like any other.
        bool isOriginAmongThem = Positions.Distance((0, 0), centre) <= 4 * radius;
        if (summary.IsStacked && _missing.Count < _count && !isOriginAmongThem)
            _missing.Report(reporter);
        foreach (Seen far in _extremes.Distinct().Where(extreme => IsFar(extreme.Point)))
        {
            reporter.Report(
                SegYRules.FarPosition,
                Place.AtByte(layout.Path, far.Offset),
                $"trace {far.Number} lies at {far.Point.X}, {far.Point.Y}, "
                + $"but most traces lie within {radius:G3} of {centre.X}, {centre.Y}.");
        }
    }

    private static double Rank(IEnumerable<double> values, double part)
    {
        double[] sorted = [.. values.Order()];
        return sorted[(int)((sorted.Length - 1) * part)];
    }

    private (BinaryField X, BinaryField Y)? PairInUse(SegYWalker walker)
    {
        bool mayHaveCdp = layout.Traces.AssignsCdpPosition || layout.Traces.ShowsCdpPosition(walker.PaddedHeader);
        if (mayHaveCdp && Has(walker, F.CdpX))
            return (F.CdpX, F.CdpY);
        if (Has(walker, F.ReceiverX))
            return (F.ReceiverX, F.ReceiverY);
        return Has(walker, F.SourceX) ? (F.SourceX, F.SourceY) : null;
    }

    private bool Has(SegYWalker walker, BinaryField x) =>
        layout.Traces[x] is { IsCovered: false } && walker.Value(x) != 0;

    private void Keep(in Seen seen, SegYWalker walker)
    {
        if (_count == 0)
        {
            Array.Fill(_extremes, seen);
            _isInAngles = TraceCodes.AreAngles(walker.Whole(F.CoordinateUnits));
        }
        if (seen.Point.X < _extremes[0].Point.X)
            _extremes[0] = seen;
        if (seen.Point.X > _extremes[1].Point.X)
            _extremes[1] = seen;
        if (seen.Point.Y < _extremes[2].Point.Y)
            _extremes[2] = seen;
        if (seen.Point.Y > _extremes[3].Point.Y)
            _extremes[3] = seen;
        if (_count++ % _keepsEvery != 0)
            return;
        _sample.Add(seen.Point);
        if (_sample.Count == MostKept)
            Thin();
    }

    private void Thin()
    {
        for (int i = 0; i < MostKept / 2; i++)
            _sample[i] = _sample[2 * i];
        _sample.RemoveRange(MostKept / 2, MostKept / 2);
        _keepsEvery *= 2;
    }

    private readonly record struct Seen(Point Point, long Number, long Offset);
}
