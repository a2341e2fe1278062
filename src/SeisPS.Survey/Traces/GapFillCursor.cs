using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Traces.TraceField;

namespace SeisPS.Survey.Traces;

/// <summary>
/// Puts a dead trace in wherever the CDP numbers skip one; in 3D, wherever the crosslines of an inline do. Its numbers
/// and its position lie between those of its neighbours.
/// </summary>
internal sealed class GapFillCursor(TraceCursor inner) : TraceStep(inner)
{
    /// <summary>A wider gap is a wrong number more likely than missing data.</summary>
    public const int MaxGap = 100_000;

    private static readonly TraceField[] Inherited = [CoordinateUnits, Delay, DataUse, SampleUnit];
    private static readonly TraceField[] Numbers = [Cdp, Inline, Crossline];
    private static readonly TraceField[] Remembered =
        [.. Inherited, .. Numbers, .. TraceFields.Coordinates, SourcePoint];

    private readonly TraceValues _previous = new();
    private readonly TraceValues _noChanges = new();
    private MadeTrace? _dead;

    // The inner cursor waits on the trace after a gap until all of the gap is handed out.
    private bool _isWaiting;
    private int _gap;
    private int _filled;

    /// <summary>How many traces were put in.</summary>
    public long Count { get; private set; }

    public override bool Read()
    {
        if (!_isWaiting)
        {
            if (!Inner.Read())
                return false;
            _gap = Inner.Kind.IsAuxiliary() ? 0 : MeasureGap();
            _filled = 0;
        }
        _isWaiting = _filled < _gap;
        if (_isWaiting)
        {
            Count++;
            Insert(MakeDead(++_filled / (_gap + 1.0)), _noChanges);
            return true;
        }
        Follow(Inner);
        if (!Kind.IsAuxiliary())
            Remember();
        return true;
    }

    private double Next(TraceField field) => Inner.Value(field) ?? 0;

    private double Previous(TraceField field) => _previous[field] ?? 0;

    private void Remember()
    {
        foreach (TraceField field in Remembered)
            _previous[field] = Value(field);
    }

    private int MeasureGap()
    {
        // Some 2D files repeat the line and the CDP as inline and crossline, and step the same either way.
        bool goesByCrossline = Next(Crossline) != 0 && (Next(Inline) != 0 || Next(Cdp) == 0);
        bool startsLine = _previous.IsEmpty || (goesByCrossline && Next(Inline) != Previous(Inline));
        if (startsLine)
            return 0;
        TraceField key = goesByCrossline ? Crossline : Cdp;
        (double from, double to) = (Previous(key), Next(key));
        if (from == 0 && to == 0)
        {
            throw TraceRules.MissingValue.At(
                Inner.Place,
                "the traces have no Cdp, so no gap can be found.",
                "Leave out -FillGaps, or read the traces with a -HeaderMap that names Cdp.");
        }
        if (to < from)
            throw TraceRules.Order.At(Inner.Place, $"{key} {to} follows {from}.");
        if (to - from > MaxGap)
        {
            throw TraceRules.Order.At(
                Inner.Place,
                $"{key} {to} follows {from}, and SeisPS fills gaps of up to {MaxGap} traces.",
                "Correct the number.");
        }
        return (int)Math.Max(to - from - 1, 0);
    }

    /// <param name="part">How far the trace lies from the one before the gap to the one after it.</param>
    private MadeTrace MakeDead(double part)
    {
        if (_dead?.SampleCount != Inner.SampleCount)
        {
            _dead = new MadeTrace(new float[Inner.SampleCount])
            {
                OwnSet = TraceSetInfo.Filler,
                Kind = TraceKind.Dead,
                Offset = 0,
            };
        }
        _dead.SampleInterval = Inner.SampleInterval;
        foreach (TraceField field in Inherited)
            _dead.SetValue(field, _previous[field]);
        foreach (TraceField field in Numbers)
            _dead.SetValue(field, Between(field, part, decimals: 0));
        foreach (TraceField field in TraceFields.Coordinates)
            _dead.SetValue(field, PositionBetween(field, part));

        double? point = Between(SourcePoint, part, decimals: 2);
        bool statesShotPoint = Next(ShotPoint) != 0;
        _dead.ShotPoint = statesShotPoint ? point : null;
        _dead.SourcePoint = point is { } exact && !statesShotPoint ? Math.Truncate(exact) : point;
        return _dead;
    }

    private double? PositionBetween(TraceField field, double part)
    {
        double? units = _previous[CoordinateUnits];
        double? nextUnits = Inner.Value(CoordinateUnits);
        bool areLengths = !TraceCodes.AreAngles(units) && !TraceCodes.AreAngles(nextUnits);
        bool areAlike = areLengths || units == nextUnits;
        return areAlike && _previous[field] is { } from && Inner.Value(field) is { } to
            ? Positions.Between(from, to, part, units)
            : null;
    }

    private double? Between(TraceField field, double part, int decimals) =>
        _previous[field] is { } from && Inner.Value(field) is { } to
            ? Math.Round(from + (part * (to - from)), decimals)
            : null;
}
