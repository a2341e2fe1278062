using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>A line on the ground, through its surveyed points; or the rectangle around a 3D survey.</summary>
/// <param name="isOpenEnded">Whether it runs on past its last points, as midpoints lie beyond the last shot.</param>
internal sealed class Course(Station anchor, PointFact[] points, bool isOpenEnded)
{
    private bool _isArea;
    private int _segment;

    /// <summary>One of its points, which stands for the file and the frame of all.</summary>
    public Station Anchor { get; } = anchor;

    /// <summary>Null if no point has a position.</summary>
    public static Course? Around(Station anchor, IEnumerable<PointSet> sets)
    {
        PointFact low = new(0, double.PositiveInfinity, double.PositiveInfinity, 0), high = new(0, double.NegativeInfinity, double.NegativeInfinity, 0);
        foreach (PointSet set in sets)
        {
            foreach (PointFact point in set.Unpack())
            {
                if (point.HasPosition)
                    (low, high) = (low with { X = Math.Min(low.X, point.X), Y = Math.Min(low.Y, point.Y) }, high with { X = Math.Max(high.X, point.X), Y = Math.Max(high.Y, point.Y) });
            }
        }
        return low.X <= high.X ? new Course(anchor, [low, high], isOpenEnded: false) { _isArea = true } : null;
    }

    /// <summary>The distance to the place, if it is more than the tolerance. Quick when each place is near the one before.</summary>
    public double? DistanceBeyond(double x, double y, double tolerance)
    {
        double least = _isArea ? double.Hypot(x - Math.Clamp(x, points[0].X, points[1].X), y - Math.Clamp(y, points[0].Y, points[1].Y)) : double.PositiveInfinity;
        int count = _isArea ? 0 : points.Length - 1, start = _segment;
        for (int step = 0; step < count && least > tolerance; step++)
        {
            // Outwards from the last segment that was near: 0, +1, -1, +2 and so on.
            int segment = (start + count + (step % 2 == 0 ? -step / 2 : (step + 1) / 2)) % count;
            if (ToSegment(segment, x, y) is var distance && distance < least)
                (least, _segment) = (distance, segment);
        }
        return least > tolerance ? least : null;
    }

    private double ToSegment(int index, double x, double y)
    {
        (PointFact from, PointFact to) = (points[index], points[index + 1]);
        double east = to.X - from.X, north = to.Y - from.Y, square = (east * east) + (north * north);
        double along = square == 0 ? 0 : (((x - from.X) * east) + ((y - from.Y) * north)) / square;
        along = Math.Clamp(along, isOpenEnded && index == 0 ? double.MinValue : 0, isOpenEnded && index == points.Length - 2 ? double.MaxValue : 1);
        (double dx, double dy) = (x - from.X - (along * east), y - from.Y - (along * north));
        return Math.Sqrt((dx * dx) + (dy * dy));
    }
}
