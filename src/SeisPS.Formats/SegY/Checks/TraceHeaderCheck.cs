using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>Each trace header against the standard and against the binary header.</summary>
internal sealed class TraceHeaderCheck(SegYLayout layout, RuleSet rules)
{
    private readonly TraceTally _count = new(SegYRules.SampleCount);
    private readonly TraceTally _length = new(SegYRules.FixedLength);
    private readonly TraceTally _noInterval = new(SegYRules.SampleInterval);
    private readonly TraceTally _otherInterval = new(SegYRules.SampleInterval);
    private readonly TraceTally _time = new(SegYRules.Time);
    private readonly bool _isFixed = layout.Binary(B.FixedLength) == 1;

    private readonly (BinaryField Scalar, SegYField[] Fields, TraceTally Tally)[] _scalars =
        [.. layout.Traces.ScalarGroups.Select(group => (group.Scalar, group.Fields, new TraceTally(SegYRules.Scalar)))];

    private readonly (BinaryField Field, int Min, int Max, TraceTally Tally)[] _coded =
    [
        (F.TraceId, -1, short.MaxValue, new(SegYRules.FieldValue)),
        (F.DataUse, 0, 2, new(SegYRules.FieldValue)),
        (F.CoordinateUnits, 0, 4, new(SegYRules.FieldValue)),
        (F.Correlated, 0, 2, new(SegYRules.FieldValue)),
        (F.TimeBasis, 0, 5, new(SegYRules.FieldValue)),
    ];

    private readonly (BinaryField Field, TraceTally Tally)[] _required =
    [
        .. rules.RequiredIn(SeisFormat.SegY)
            .Select(F.Table.Find)
            .OfType<BinaryField>()
            .Select(field => (field, new TraceTally(SegYRules.RequiredField))),
    ];

    public void Add(SegYWalker walker)
    {
        CheckLength(walker);
        CheckInterval(walker);
        CheckTime(walker);
        CheckScalars(walker);
        CheckCodes(walker);
        CheckRequired(walker);
    }

    public void Report(Reporter reporter)
    {
        TraceTally[] all =
        [
            _count, _length, _noInterval, _otherInterval, _time, .. _scalars.Select(entry => entry.Tally),
            .. _coded.Select(entry => entry.Tally), .. _required.Select(entry => entry.Tally),
        ];
        Array.ForEach(all, tally => tally.Report(reporter));
    }

    private void CheckLength(SegYWalker walker)
    {
        long? stated = walker.MisstatedCount;
        bool couldNotBeStated = stated == 0 && walker.SampleCount > ushort.MaxValue;
        if (stated is not null && !couldNotBeStated && _count.Hit())
        {
            _count.Describe(
                walker.PlaceOf(F.SampleCount),
                $"trace {walker.Number} states {stated} samples, but has {walker.SampleCount}.");
        }
        if (_isFixed && walker.SampleCount != layout.SampleCount && _length.Hit())
        {
            _length.Describe(
                walker.PlaceOf(F.SampleCount),
                $"trace {walker.Number} has {walker.SampleCount} samples, "
                + $"though the binary header says that all have {layout.SampleCount}.");
        }
    }

    private void CheckInterval(SegYWalker walker)
    {
        if (walker.Value(F.SampleInterval) == 0 && CanStateInterval() && _noInterval.Hit())
            _noInterval.Describe(walker.PlaceOf(F.SampleInterval), $"trace {walker.Number} states no sample interval.");
        if (walker.OwnInterval is { } own && _otherInterval.Hit())
        {
            _otherInterval.Describe(
                walker.PlaceOf(F.SampleInterval),
                $"trace {walker.Number} states an interval of {own}, but the file's is {layout.SampleInterval}.");
        }
    }

    private bool CanStateInterval() => layout.HasExtension || F.SampleInterval.Holds(layout.SampleInterval);

    private void CheckTime(SegYWalker walker)
    {
        (long year, long day) = (walker.Whole(F.Year), walker.Whole(F.Day));
        bool isDated = year != 0 || day != 0;
        if (!isDated || SegYCodes.TimeOf(layout.Traces, walker.PaddedHeader) is not null || !_time.Hit())
            return;
        string time = Invariant($"{walker.Whole(F.Hour):00}:{walker.Whole(F.Minute):00}:{walker.Whole(F.Second):00}");
        _time.Describe(
            walker.PlaceOf(F.Year),
            $"trace {walker.Number} has year {year}, day {day} and time {time}, which is no date.");
    }

    private void CheckScalars(SegYWalker walker)
    {
        foreach ((BinaryField scalar, SegYField[] fields, TraceTally tally) in _scalars)
        {
            long value = scalar.ReadInteger(walker.PaddedHeader, layout.Order);
            if (SegYScalars.IsLegal(value))
                continue;
            bool isUnassigned = scalar == F.ShotPointScalar && layout.MajorRevision == 0;
            if (!isUnassigned && SegYDoubts.AnyStored(fields, walker.PaddedHeader) && tally.Hit())
            {
                tally.Describe(
                    Place.AtByte(layout.Path, walker.Offset + scalar.First - 1),
                    $"{scalar} of trace {walker.Number} is {value}, not a power of ten.");
            }
        }
    }

    private void CheckCodes(SegYWalker walker)
    {
        foreach ((BinaryField field, int min, int max, TraceTally tally) in _coded)
        {
            long value = walker.Whole(field);
            if ((value < min || value > max) && tally.Hit())
            {
                tally.Describe(
                    walker.PlaceOf(field),
                    $"{field} of trace {walker.Number} is {value}; the standard defines {min} to {max}.");
            }
        }
    }

    private void CheckRequired(SegYWalker walker)
    {
        foreach ((BinaryField field, TraceTally tally) in _required)
        {
            bool isLive = walker.Kind is TraceKind.Seismic or TraceKind.Unknown;
            if (isLive && walker.Value(field) == 0 && tally.Hit())
                tally.Describe(walker.PlaceOf(field), $"{field} of trace {walker.Number} is 0.");
        }
    }
}
