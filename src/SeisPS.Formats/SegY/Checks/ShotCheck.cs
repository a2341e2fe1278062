using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>
/// What the traces of a gather say twice: the offset against the coordinates, and the shot of a record.
/// </summary>
internal sealed class ShotCheck(RuleSet rules)
{
    // Offsets along a crooked line are often counted in stations.
    private const double ShareOfOffset = 0.05;

    private readonly double _tolerance = rules.ToleranceOf(SegYRules.Offset);
    private readonly TraceTally _offset = new(SegYRules.Offset);
    private readonly TraceTally _shot = new(SegYRules.TwoShots);
    private readonly TraceTally _units = new(SegYRules.MixedUnits);
    private (long Record, long Channel, double Point, double X, double Y, long Trace) _last;
    private long _firstUnits;
    private bool _hasOffsets;

    public void Add(SegYWalker walker)
    {
        if (walker.Kind is not (TraceKind.Seismic or TraceKind.Unknown))
            return;

        long units = walker.Whole(F.CoordinateUnits);
        CheckUnits(walker, units);
        (double x, double y) = (walker.Value(F.SourceX), walker.Value(F.SourceY));
        CheckShot(walker, x, y);
        if ((x, y) != (0, 0) && !TraceCodes.AreAngles(units))
            CheckOffset(walker, x, y);
    }

    public void Report(SegYSummary summary, Reporter reporter)
    {
        _units.Report(reporter);
        if (summary.IsStacked)
            return;
        if (_hasOffsets)
            _offset.Report(reporter);

        // In a gather of another kind, most traces have a source of their own.
        if (_shot.Count * 2 < summary.TraceCount)
            _shot.Report(reporter);
    }

    private void CheckUnits(SegYWalker walker, long units)
    {
        if (_firstUnits == 0)
            _firstUnits = units;
        if (units != 0 && units != _firstUnits && _units.Hit())
        {
            _units.Describe(
                walker.PlaceOf(F.CoordinateUnits),
                $"{F.CoordinateUnits} of trace {walker.Number} is {units}, but {_firstUnits} in the traces before it.");
        }
    }

    private void CheckShot(SegYWalker walker, double x, double y)
    {
        var before = _last;
        _last =
            (walker.Whole(F.FieldRecord), walker.Whole(F.Channel), walker.Value(F.SourcePoint), x, y, walker.Number);
        bool isSameRecord = _last.Record != 0 && _last.Record == before.Record && _last.Channel > before.Channel;
        bool hasPositions = (x, y) != (0, 0) && (before.X, before.Y) != (0, 0);
        bool isOtherShot = _last.Point != before.Point || (hasPositions && (x, y) != (before.X, before.Y));
        if (isSameRecord && isOtherShot && _shot.Hit())
        {
            _shot.Describe(
                walker.Place,
                $"trace {walker.Number} of record {_last.Record} has shot point {_last.Point} at {x}, {y}, "
                + $"but trace {before.Trace} has {before.Point} at {before.X}, {before.Y}.");
        }
    }

    private void CheckOffset(SegYWalker walker, double sourceX, double sourceY)
    {
        (double x, double y) = (walker.Value(F.ReceiverX), walker.Value(F.ReceiverY));
        if ((x, y) == (0, 0))
            return;

        double offset = walker.Value(F.Offset);
        _hasOffsets |= offset != 0;
        double distance = Math.Sqrt(((x - sourceX) * (x - sourceX)) + ((y - sourceY) * (y - sourceY)));
        bool agrees = Math.Abs(Math.Abs(offset) - distance) <= Math.Max(_tolerance, ShareOfOffset * distance);
        if (!agrees && _offset.Hit())
        {
            _offset.Describe(
                walker.PlaceOf(F.Offset),
                $"{F.Offset} of trace {walker.Number} is {offset}, "
                + $"but its source and receiver (bytes 73-88) are {distance:0.#} apart.");
        }
    }
}
