using SeisPS.Formats.Facts;
using SeisPS.Formats.Geodesy;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>Takes coordinates from one file to another; null for a place that cannot be mapped.</summary>
internal delegate (double X, double Y)? Move(double x, double y);

/// <summary>How coordinates go from one file's frame to that of a geometry, if both mean what they say.</summary>
internal sealed class FrameChange
{
    // The usual shifts between datums are good to some metres.
    private const double DatumSlack = 10;

    public FrameChange(Frame from, Frame to)
    {
        SystemWords? words = from.Words is null ? null : new SystemWords(from.Words);
        bool bothAreStated = to.System?.Grid is not null && (words is not null || from.System?.Grid is not null);
        MustMove = from.IsInAngles || from.HasOurGrid || to.HasOurGrid;
        ComparesSystems = bothAreStated || MustMove;
        SystemsDiffer = !MustMove && bothAreStated && !IsSameSystem(from.System, words, to.System);
        UnitsDiffer = !MustMove && Math.Abs((from.Unit / to.Unit ?? 1) - 1) > 1e-4;

        if (MustMove || SystemsDiffer)
        {
            (Move, Slack) = Reproject(from, words, to);
        }
        else
        {
            double scale = UnitsDiffer ? from.Unit / to.Unit ?? 1 : 1;
            Move = (x, y) => (x * scale, y * scale);
        }
    }

    /// <summary>Null if the one system cannot be brought into the other.</summary>
    public Move? Move { get; }

    /// <summary>What the change itself may be wrong by.</summary>
    public double Slack { get; }

    /// <summary>Whether the numbers could not be the same in both, whatever the headers say.</summary>
    public bool MustMove { get; }

    public bool ComparesSystems { get; }

    public bool SystemsDiffer { get; }

    public bool UnitsDiffer { get; }

    public bool ChangesNothing => !MustMove && !SystemsDiffer && !UnitsDiffer;

    private static bool IsSameSystem(ReferenceSystem? system, SystemWords? words, ReferenceSystem? other)
    {
        if (other is null)
            return true;
        if (system is null)
            return words?.Allow(other) != false;
        return IsSameDatum(system.Datum, other.Datum) && (system with { Datum = other.Datum }).IsSameAs(other);
    }

    // Headers spell a datum in many ways, so only two that SeisPS knows can differ on one spheroid.
    private static bool IsSameDatum(Datum first, Datum second) =>
        first.IsSameAs(second)
        || (first.Ellipsoid.Matches(second.Ellipsoid) && (first.Known is null || second.Known is null));

    private static ReferenceSystem? SystemOf(Frame from, SystemWords? words, Frame to, ReferenceSystem like)
    {
        if (from.IsInAngles)
            return words?.Complete(like) ?? like;
        if (words is null)
            return from.System;
        return words.Complete(to.HasOurGrid ? like with { Grid = null } : like);
    }

    private static (Move? Move, double Slack) Reproject(Frame from, SystemWords? words, Frame to)
    {
        if (to.System is not { } target
            || Projection.Of(target).Projection is not { } onto
            || SystemOf(from, words, to, target) is not { } source
            || Projection.Of(source).Projection is not { } off)
        {
            return (null, 0);
        }

        DatumChange? shift = null;
        var quiet = new FindingLog(RuleSet.Everything);
        bool knowsShift = IsSameDatum(source.Datum, target.Datum)
            || quiet.Attempt(
                null, () => shift = DatumChange.Between(source.Datum, target.Datum, null, quiet, Place.Nowhere));
        if (!knowsShift)
            return (null, 0);

        double scale = from.Unit / off.Grid.Unit ?? 1;
        (double X, double Y)? Change(double x, double y)
        {
            GeoPoint? place = from.IsInAngles ? new GeoPoint(y, x) : off.ToGeographic(x * scale, y * scale);
            return place is { } known ? onto.ToGrid(shift?.Apply(known) ?? known) : null;
        }

        return (Change, shift is null ? 0 : DatumSlack / onto.Grid.Unit);
    }
}
