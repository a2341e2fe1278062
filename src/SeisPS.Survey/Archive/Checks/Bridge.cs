using SeisPS.Formats.Facts;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>One bridge for each pair of frames that are compared.</summary>
internal sealed class Bridges(Holdings held, Reporter reporter)
{
    private readonly Dictionary<(Held, Spot, Held, Spot), Bridge> _bridges = [];
    private (Frame? From, Frame? To, Bridge? Bridge) _last;

    public Bridge From(Held file, Frame frame, Station surveyed)
    {
        if (ReferenceEquals(frame, _last.From) && ReferenceEquals(surveyed.Frame, _last.To) && _last.Bridge is { } same)
            return same;

        var key = (file, frame.SystemAt, surveyed.File, surveyed.Frame.SystemAt);
        if (!_bridges.TryGetValue(key, out Bridge? bridge))
            _bridges[key] = bridge = new Bridge(held, (file, frame), (surveyed.File, surveyed.Frame), reporter);
        _last = (frame, surveyed.Frame, bridge);
        return bridge;
    }
}

/// <summary>
/// Brings the coordinates of one file into the frame of another. Where the two name different systems or units and yet
/// have the same numbers, a header is wrong: that is one finding, and the numbers are then compared as they stand.
/// </summary>
internal sealed class Bridge
{
    private static readonly Move AsTheyStand = (x, y) => (x, y);

    // By how much the headers' reading must be the worse one, beyond the scatter of CDPs about their line.
    private const double ClearMargin = 20;

    private readonly Holdings _held;
    private readonly (Held File, Frame Frame) _from;
    private readonly (Held File, Frame Frame) _to;
    private readonly Reporter _reporter;
    private readonly FrameChange _change;
    private bool _hasSaidUnknown;

    public Bridge(Holdings held, (Held File, Frame Frame) from, (Held File, Frame Frame) to, Reporter reporter)
    {
        (_held, _from, _to, _reporter) = (held, from, to, reporter);
        _change = new FrameChange(from.Frame, to.Frame);
        (Move, Slack) = (_change.Move, _change.Slack);
        IsSettled = Move is not null && !_change.SystemsDiffer && !_change.UnitsDiffer;
    }

    /// <summary>Null while the coordinates cannot be compared.</summary>
    public Move? Move { get; private set; }

    public double Slack { get; private set; }

    public bool IsSettled { get; private set; }

    /// <summary>Notes that positions of the line were compared across the bridge.</summary>
    public void Account(string? line)
    {
        if (Move is null)
        {
            _held.Ledger.NotMade(line, Subject.Positions, Reasons.UnknownSystem, _from.File.Name);
            return;
        }

        _held.Ledger.Made(line, Subject.Positions);
        if (_change.ComparesSystems)
            _held.Ledger.Made(line, Subject.Systems);
    }

    /// <summary>How far a place is from a station, less the slack. Null if they cannot be compared.</summary>
    public double? Distance(double x, double y, Station station, double tolerance)
    {
        if (!IsSettled)
            SettleAt(x, y, station, tolerance);
        return Move is null ? null : DistanceUnder(Move, x, y, station);
    }

    /// <summary>
    /// Tries both readings on places that should agree. If neither fits, the next place may settle it.
    /// </summary>
    /// <param name="misfit">How far the places are from where they should be, under a reading.</param>
    public void Settle(Func<Move, double> misfit, double tolerance)
    {
        double byHeaders = _change.Move is { } stated ? misfit(stated) : double.PositiveInfinity;
        double byNumbers = _change.MustMove ? double.PositiveInfinity : misfit(AsTheyStand);
        bool headersFit = byHeaders <= tolerance + _change.Slack;
        bool numbersFitBetter = byNumbers <= tolerance && (!headersFit || byHeaders > ClearMargin + (2 * byNumbers));
        IsSettled = headersFit || numbersFitBetter;
        if (numbersFitBetter)
        {
            (Move, Slack) = (AsTheyStand, 0);
            ReportConflict();
        }
        else if (Move is null)
        {
            ReportUnknown();
        }
    }

    private static string UnitOf(Frame frame) => frame.Unit == 1 ? "metres" : Invariant($"units of {frame.Unit} m");

    private static string SystemOf(Frame frame) => frame.System?.ToString() ?? $"'{frame.Words}'";

    private static double DistanceUnder(Move move, double x, double y, Station station) =>
        move(x, y) is { } place ? station.DistanceTo(place) : double.PositiveInfinity;

    private void SettleAt(double x, double y, Station station, double tolerance) =>
        Settle(move => DistanceUnder(move, x, y, station), tolerance);

    private void ReportConflict()
    {
        const string Same = "Yet the two files have the same numbers, so that each point lies in two places.";
        (Frame own, Frame other) = (_from.Frame, _to.Frame);
        if (_change.UnitsDiffer)
        {
            _reporter.Report(
                ComparisonRules.UnitsDiffer,
                _from.File.At(own.UnitAt),
                $"the coordinates are in {UnitOf(own)} by {own.UnitAt.Label}, "
                + $"but in {UnitOf(other)} by {_to.File.Where(other.UnitAt)}. {Same}");
            return;
        }

        _reporter.Report(
            ComparisonRules.SystemsDiffer,
            _from.File.At(own.SystemAt),
            $"the coordinates are in {SystemOf(own)} by {own.SystemAt.Label}, "
            + $"but in {SystemOf(other)} by {_to.File.Where(other.SystemAt)}. {Same}");
    }

    private void ReportUnknown()
    {
        if (_hasSaidUnknown)
            return;

        _hasSaidUnknown = true;
        _reporter.Report(
            ComparisonRules.UnknownSystem,
            _from.File.At(_from.Frame.SystemAt),
            $"the coordinates are not compared with those of {_to.File.Name}: "
            + $"the headers do not say enough to bring them into one system.");
    }
}
