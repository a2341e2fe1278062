using SeisPS.Formats.Traces;
using SeisPS.Survey.Geometry;
using static SeisPS.Formats.Traces.TraceField;

namespace SeisPS.Survey.Traces;

using Point = (double X, double Y);

/// <summary>What is asked of the positions of a stack.</summary>
/// <param name="HasLengths">Whether the user has said that the positions are lengths.</param>
/// <param name="Replaces">Whether the geometry goes before the positions that the traces have.</param>
internal sealed record StackPositioning(ShotFinder? Geometry, bool HasLengths, bool Replaces)
{
    public bool NeedsPoint(TraceCursor trace) =>
        Geometry is not null && (Replaces || StackPositionCursor.OwnPositionOf(trace) is null);
}

/// <summary>
/// Gives a stacked trace its position as source, receiver and CDP alike: from whichever of them it has, or else from
/// its shot point in the geometry.
/// </summary>
internal sealed class StackPositionCursor(
    ShotPointCursor inner, StackPositioning asked, LossLog losses) : TraceStep(inner)
{
    private const int MostSecondsOfArc = 180 * 3600;

    // A CDP lies half a shot interval from its shot point, or somewhat off a crooked line.
    private const double MostAgreeing = 50;

    private readonly ShotFinder? _geometry = asked.Geometry;
    private LengthUnit? _unit;
    private bool _hasUnit;

    public static Point? OwnPositionOf(TraceCursor trace) => CdpOf(trace) ?? MidpointOf(trace);

    public override bool Read()
    {
        if (!ReadInner())
            return false;
        Point? own = OwnPositionOf(this);
        if (_geometry is not null)
            SettleUnit(_geometry, keepsOwn: own is not null && !asked.Replaces);
        Point? given = own is null || asked.Replaces ? PositionByGeometry(hasOwn: own is not null) : null;
        IsUnmatched = given is null && (own is null || asked.Replaces);
        if (given is { } position)
            Replace(position);
        else if (own is { } kept)
            Complete(kept);
        if (_geometry is not null)
            OwnLengths.Convert(this, _unit, losses);
        return true;
    }

    private static Point? PositionIn(TraceCursor trace, TraceField x, TraceField y) =>
        trace.Value(x) is { } east && trace.Value(y) is { } north && (east, north) != (0, 0) ? (east, north) : null;

    private static Point? MidpointOf(TraceCursor trace)
    {
        Point? source = PositionIn(trace, SourceX, SourceY);
        Point? receiver = PositionIn(trace, ReceiverX, ReceiverY);
        if (source is not { } from || receiver is not { } to || from == to)
            return source ?? receiver;
        double? units = trace.Value(CoordinateUnits);
        return (Positions.Between(from.X, to.X, 0.5, units), Positions.Between(from.Y, to.Y, 0.5, units));
    }

    private static Point? CdpOf(TraceCursor trace)
    {
        if (PositionIn(trace, CdpX, CdpY) is not { } cdp)
            return null;
        if (trace.Set.AssignsCdpPosition || MidpointOf(trace) is not { } midpoint)
            return cdp;
        return Positions.MayBeMidpoint(cdp, midpoint, midpoint) ? cdp : null;
    }

    // A stack that keeps its positions keeps their unit. The first trace decides for the file.
    private void SettleUnit(ShotFinder geometry, bool keepsOwn)
    {
        if (_hasUnit)
            return;
        _hasUnit = true;
        _unit = (keepsOwn ? OwnUnit : null) ?? geometry.Statement.LengthUnit;
    }

    private void Replace(Point position)
    {
        // Stated, so that no sink derives it from the positions.
        Changes[Offset] = Math.Round((Value(Offset) ?? 0) * Positions.Factor(OwnUnit, _unit));
        Changes[CoordinateUnits] = TraceCodes.Lengths;
        (Changes[SourceX], Changes[SourceY]) = position;
        (Changes[ReceiverX], Changes[ReceiverY]) = position;
        (Changes[CdpX], Changes[CdpY]) = position;
    }

    private void Complete(Point own)
    {
        if (_geometry is not null && !asked.Replaces)
            NoteUnused(_geometry, own);
        double units = UnitsOf(own);
        double factor = _geometry is null ? 1 : Positions.Factor(OwnUnit, _unit);
        Point Converted(Point point) => factor == 1 || TraceCodes.AreAngles(units) ? point : Scaled(point, factor);

        (Point? source, Point? receiver) = (PositionIn(this, SourceX, SourceY), PositionIn(this, ReceiverX, ReceiverY));
        bool lacksOne = source is null || receiver is null || CdpOf(this) is null;
        Changes[Offset] = factor == 1 ? Value(Offset) ?? 0 : Math.Round((Value(Offset) ?? 0) * factor);
        Changes[CoordinateUnits] = units;
        if (!lacksOne)
            return;
        (Changes[SourceX], Changes[SourceY]) = Converted(source ?? own);
        (Changes[ReceiverX], Changes[ReceiverY]) = Converted(receiver ?? own);
        (Changes[CdpX], Changes[CdpY]) = Converted(own);
    }

    private static Point Scaled(Point point, double factor) =>
        (Math.Round(point.X * factor, 2), Math.Round(point.Y * factor, 2));

    private Point? PositionByGeometry(bool hasOwn)
    {
        if (_geometry is null)
            return null;
        if (_geometry.DoubtOfLine(Set.Line) is { } doubt)
            losses.Add(LossRules.NoGeometry, Place, doubt);
        if (inner.Point is not { } point || _geometry.PositionAt(point, inner.Shift) is not { } position)
        {
            string state = hasOwn ? "keeps its own position, as it has" : "has no position, and";
            losses.Add(LossRules.NoGeometry, Place, $"the trace {state} no shot point within the geometry's line.");
            return null;
        }
        if (_geometry.HasRivalsAt(point))
        {
            losses.Add(
                LossRules.NoGeometry,
                Place,
                "the geometry has several positions for the shot point; the first is taken.");
        }
        double factor = Positions.Factor(_geometry.Statement.LengthUnit, _unit);
        if (factor == 1)
            return position;
        losses.Add(
            LossRules.Converted,
            Place,
            $"the geometry's position is converted to {_unit}, the unit of the other traces.");
        return Scaled(position, factor);
    }

    private void NoteUnused(ShotFinder geometry, Point own)
    {
        Point? offered = inner.Point is { } point ? geometry.PositionAt(point, beyondEnds: 0) : null;
        bool agrees = offered is { } other && Positions.Distance(own, other) <= MostAgreeing;
        if (agrees)
        {
            losses.Add(LossRules.Omitted, Place, "the trace keeps its own position, which lies by the geometry's.");
        }
        else
        {
            losses.Add(
                LossRules.UnusedGeometry,
                Place,
                "the trace keeps its own position, and the geometry is not used for it.");
        }
    }

    // A format without the field has lengths. Zero is a field that was left unfilled.
    private double UnitsOf(Point position)
    {
        double stated = Value(CoordinateUnits) ?? TraceCodes.Lengths;
        bool cannotBeAngles = Math.Max(Math.Abs(position.X), Math.Abs(position.Y)) > MostSecondsOfArc;
        return stated == 0 && (cannotBeAngles || asked.HasLengths) ? TraceCodes.Lengths : stated;
    }
}
