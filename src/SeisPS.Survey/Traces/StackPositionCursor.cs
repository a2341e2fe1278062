using SeisPS.Formats.Traces;
using SeisPS.Survey.Geometry;

namespace SeisPS.Survey.Traces;

using static SeisPS.Formats.Traces.TraceField;
using Point = (double X, double Y);

/// <summary>
/// Gives a stacked trace its position as source, receiver and CDP alike: from whichever of them it has, or else from
/// its shot point in the geometry.
/// </summary>
/// <param name="hasLengths">Whether the user has said that the positions are lengths.</param>
internal sealed class StackPositionCursor(TraceCursor inner, ShotFinder? geometry, bool hasLengths, LossLog losses)
    : TraceStep(inner)
{
    private const int MostSecondsOfArc = 180 * 3600;

    public override bool Read()
    {
        if (!ReadInner())
            return false;
        IsUnmatched = !Complete();
        return true;
    }

    private static Point? Midpoint(Point? source, Point? receiver) => source is { } from && receiver is { } to
        ? (Math.Round((from.X + to.X) / 2, 2), Math.Round((from.Y + to.Y) / 2, 2))
        : source ?? receiver;

    /// <returns>Whether the trace has a position.</returns>
    private bool Complete()
    {
        Point? source = PositionIn(SourceX, SourceY);
        Point? receiver = PositionIn(ReceiverX, ReceiverY);
        Point? midpoint = Midpoint(source, receiver);
        Point? cdp = Set.AssignsCdpPosition || midpoint is null ? PositionIn(CdpX, CdpY) : null;
        Point? own = cdp ?? midpoint;
        if ((own ?? PositionByGeometry()) is not { } position)
            return false;

        // These two are stated, so that no sink derives them from the positions.
        Changes[Offset] = Value(Offset) ?? 0;
        Changes[CoordinateUnits] = UnitsOf(position, isByGeometry: own is null);
        if (source is null || receiver is null || cdp is null)
        {
            (Changes[SourceX], Changes[SourceY]) = source ?? position;
            (Changes[ReceiverX], Changes[ReceiverY]) = receiver ?? position;
            (Changes[CdpX], Changes[CdpY]) = position;
        }
        return true;
    }

    private Point? PositionIn(TraceField x, TraceField y) =>
        Value(x) is { } east && Value(y) is { } north ? (east, north) : null;

    private Point? PositionByGeometry()
    {
        if (geometry is null)
            return null;
        Point? position = (Value(SourcePoint) ?? Value(ShotPoint)) is { } point ? geometry.PositionAt(point) : null;
        if (position is null)
        {
            losses.Add(
                LossRules.NoGeometry,
                Place,
                "the trace has no position, and no shot point within the geometry's line.");
        }
        return position;
    }

    // A format without the field has lengths. Zero is a field that was left unfilled.
    private double UnitsOf(Point position, bool isByGeometry)
    {
        double stated = Value(CoordinateUnits) ?? TraceCodes.Lengths;
        bool cannotBeAngles = Math.Max(Math.Abs(position.X), Math.Abs(position.Y)) > MostSecondsOfArc;
        return stated == 0 && (cannotBeAngles || isByGeometry || hasLengths) ? TraceCodes.Lengths : stated;
    }
}
