using SeisPS.Formats.Points;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>
/// Compares a place and a height that one file states with the stations of that number in the geometry.
/// </summary>
internal sealed class PointComparer(Holdings held, Bridges bridges, Reporter reporter)
{
    private readonly double _heightTolerance = reporter.Rules.ToleranceOf(ComparisonRules.Height);
    private (Bridge? Bridge, string? Line, bool Heights) _accounted;

    /// <summary>"150 from", or for a place that is not on the grid at all, "far from".</summary>
    public static string From(double distance) =>
        double.IsFinite(distance) ? Invariant($"{distance:0.#} from") : "far from";

    /// <summary>Of several stations with the number, the nearest counts. Null if none can be compared.</summary>
    /// <param name="index">Null for any.</param>
    public PointMatch? Nearest(
        Station stated, IEnumerable<Station> surveyed, int? index, double tolerance, string? line)
    {
        PointMatch? best = null;
        foreach (Station station in surveyed)
        {
            if (!station.Point.HasPosition || (index is not null && index != station.Point.Index))
                continue;

            Bridge bridge = bridges.From(stated.File, stated.Frame, station);
            double? distance = bridge.Distance(stated.Point.X, stated.Point.Y, station, tolerance);
            bool hasHeights = !float.IsNaN(stated.Point.Height + station.Point.Height);
            Account(bridge, line, hasHeights);
            if (distance is { } known && !(known >= best?.Distance))
            {
                best = new PointMatch(
                    station, known, known > tolerance + bridge.Slack, hasHeights && !IsAsHigh(stated, station));
            }
        }

        return best;
    }

    // P1/90 may hold an elevation as a negative depth, and heights may be in the grid's unit or in metres.
    private bool IsAsHigh(Station first, Station second)
    {
        bool mayBeDepth = first.File.Use == PointUse.PostPlot || second.File.Use == PointUse.PostPlot;
        bool Agree(double one, double other) =>
            Math.Abs(one - other) <= _heightTolerance || (mayBeDepth && Math.Abs(one + other) <= _heightTolerance);

        (double own, double surveyed) = (first.Point.Height, second.Point.Height);
        return Agree(own, surveyed)
            || Agree(own * (first.Frame.Unit ?? 1), surveyed)
            || Agree(own, surveyed * (second.Frame.Unit ?? 1));
    }

    private void Account(Bridge bridge, string? line, bool hasHeights)
    {
        if (_accounted == (bridge, line, hasHeights))
            return;

        _accounted = (bridge, line, hasHeights);
        bridge.Account(line);
        if (hasHeights)
            held.Ledger.Made(line, Subject.Heights);
    }
}

/// <summary>The station that a stated point was compared with, and how they differ.</summary>
internal readonly record struct PointMatch(Station Station, double Distance, bool IsOutOfPlace, bool HasOtherHeight);
