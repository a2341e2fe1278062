using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Traces.TraceField;

namespace SeisPS.Survey.Traces;

/// <summary>
/// Tells where between two shot points a stacked trace lies. Many stacks have several CDPs to each whole shot point,
/// and only the next point shows how many, so traces are held until that comes.
/// </summary>
/// <param name="needsPoint">Whether a trace is to be placed by its shot point at all.</param>
internal sealed class ShotPointCursor(TraceCursor inner, Func<TraceCursor, bool> needsPoint, LossLog losses)
    : TraceStep(inner)
{
    /// <summary>A point that so many traces share is none.</summary>
    private const int MostInRun = 1000;

    private readonly Queue<Held> _ready = new();
    private readonly List<List<Held>> _runs = [];
    private readonly TraceValues _changes = new();
    private double? _slope;
    private bool _isInnerWaiting;

    /// <summary>The trace's shot point, with the fraction that its place among its neighbours gives it.</summary>
    public double? Point { get; private set; }

    /// <summary>How far that is from the point that the trace states.</summary>
    public double Shift { get; private set; }

    /// <summary>Lets go of the last traces, for which no next point will come.</summary>
    public void Flush()
    {
        if (_runs.Count == 2)
            ReleaseAllButLast();
        foreach (List<Held> run in _runs)
            Release(run, run[0].Cdp, _slope ?? 0);
        _runs.Clear();
        _slope = null;
    }

    public override bool Read()
    {
        while (_ready.Count == 0)
        {
            if (!_isInnerWaiting && !Inner.Read())
                return false;
            double? point = Inner.Value(SourcePoint) ?? Inner.Value(ShotPoint);
            bool isHeld = point is { } stated && double.IsInteger(stated) && needsPoint(Inner);
            _isInnerWaiting = !isHeld && _runs.Count > 0;
            if (isHeld)
            {
                Hold(point ?? 0);
            }
            else if (_isInnerWaiting)
            {
                Flush();
            }
            else
            {
                Follow(Inner);
                (Point, Shift) = (point, 0);
                return true;
            }
        }
        Held next = _ready.Dequeue();
        Insert(next.Trace, _changes);
        (InputNumber, Point, Shift) = (next.InputNumber, next.Point + next.Shift, Math.Abs(next.Shift));
        return true;
    }

    private void Hold(double point)
    {
        Held? last = _runs.Count == 0 ? null : _runs[^1][^1];
        double cdp = Inner.Value(Cdp) is not 0 and { } stated ? stated : (last?.Cdp + 1) ?? 0;
        var held = new Held(Inner.ToTrace(), Inner.InputNumber, point, cdp);
        if (last?.Point == point)
        {
            _runs[^1].Add(held);
            if (_runs[^1].Count == MostInRun)
                GiveUp();
            return;
        }
        _runs.Add([held]);

        // The first run may have lost its start, so it waits for the second to be whole.
        if (_runs.Count == (_slope is null ? 3 : 2))
            ReleaseAllButLast();
    }

    private void GiveUp()
    {
        if (_runs.Count == 2)
            ReleaseAllButLast();
        _slope = null;
        Flush();
    }

    private void ReleaseAllButLast()
    {
        (Held from, Held to) = (_runs[^2][0], _runs[^1][0]);
        double slope = to.Cdp == from.Cdp ? 0 : (to.Point - from.Point) / (to.Cdp - from.Cdp);
        if (_runs.Count == 3)
        {
            List<Held> first = _runs[0];
            double origin = slope == 0 ? first[0].Cdp : from.Cdp - ((from.Point - first[0].Point) / slope);
            bool hasLostStart = first.Count < _runs[1].Count && Math.Abs(origin - first[0].Cdp) < _runs[1].Count;
            double ownSlope = from.Cdp == first[0].Cdp ? 0 : (from.Point - first[0].Point) / (from.Cdp - first[0].Cdp);
            Release(first, hasLostStart ? origin : first[0].Cdp, hasLostStart ? slope : ownSlope);
        }
        Release(_runs[^2], from.Cdp, slope);
        _runs.RemoveRange(0, _runs.Count - 1);
        _slope = slope;
    }

    /// <param name="origin">The CDP that lies at the run's point.</param>
    /// <param name="slope">Shot points a CDP.</param>
    private void Release(List<Held> run, double origin, double slope)
    {
        foreach (Held held in run)
        {
            double shift = (held.Cdp - origin) * slope;
            _ready.Enqueue(held with { Shift = shift });
            if (shift != 0)
            {
                losses.Add(
                    LossRules.NoGeometry,
                    held.Trace.Place,
                    "several CDPs share a shot point; the first is put on it, and the others evenly towards the next.",
                    "If the stack has exact shot points, say where with -HeaderMap @{ ShotPoint = ... }.");
            }
            else if (held.Cdp != origin)
            {
                const string Loss =
                    "several CDPs share a shot point, and so its position; nothing shows how far apart they are.";
                losses.Add(LossRules.NoGeometry, held.Trace.Place, Loss, "Set ShotPoint in the pipeline.");
            }
        }
    }

    private readonly record struct Held(SeisTrace Trace, int InputNumber, double Point, double Cdp, double Shift = 0);
}
