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
        (F.TraceId, -1, short.MaxValue, new(SegYRules.FieldValue)), (F.DataUse, 0, 2, new(SegYRules.FieldValue)),
        (F.CoordinateUnits, 0, 4, new(SegYRules.FieldValue)), (F.Correlated, 0, 2, new(SegYRules.FieldValue)), (F.TimeBasis, 0, 5, new(SegYRules.FieldValue)),
    ];

    private readonly (BinaryField Field, TraceTally Tally)[] _required =
        [.. rules.RequiredIn(SeisFormat.SegY).Select(F.Table.Find).OfType<BinaryField>().Select(field => (field, new TraceTally(SegYRules.RequiredField)))];

    public void Add(SegYWalker walker)
    {
        long number = walker.Number;
        ReadOnlySpan<byte> header = walker.PaddedHeader;
        if (walker.MisstatedCount is { } stated && !(stated == 0 && walker.SampleCount > ushort.MaxValue) && _count.Hit())
            _count.Describe(walker.PlaceOf(F.SampleCount), $"trace {number} states {stated} samples, but has {walker.SampleCount}.");
        if (_isFixed && walker.SampleCount != layout.SampleCount && _length.Hit())
            _length.Describe(walker.PlaceOf(F.SampleCount), $"trace {number} has {walker.SampleCount} samples, though the binary header says that all have {layout.SampleCount}.");
        if (walker.Value(F.SampleInterval) == 0 && (F.SampleInterval.Holds(layout.SampleInterval) || layout.HasExtension) && _noInterval.Hit())
            _noInterval.Describe(walker.PlaceOf(F.SampleInterval), $"trace {number} states no sample interval.");
        if (walker.OwnInterval is { } own && _otherInterval.Hit())
            _otherInterval.Describe(walker.PlaceOf(F.SampleInterval), $"trace {number} states an interval of {own}, but the file's is {layout.SampleInterval}.");
        if (walker.Whole(F.Day) is var day && (day != 0 || walker.Whole(F.Year) != 0) && SegYCodes.TimeOf(layout.Traces, header) is null && _time.Hit())
        {
            _time.Describe(
                walker.PlaceOf(F.Year), $"trace {number} has year {walker.Whole(F.Year)}, day {day} and time {walker.Whole(F.Hour):00}:{walker.Whole(F.Minute):00}:{walker.Whole(F.Second):00}, which is no date.");
        }
        foreach ((BinaryField scalar, SegYField[] fields, TraceTally tally) in _scalars)
        {
            long value = scalar.ReadInteger(header, layout.Order);
            if (!SegYScalars.IsLegal(value) && !(scalar == F.ShotPointScalar && layout.MajorRevision == 0) && SegYDoubts.AnyStored(fields, header) && tally.Hit())
                tally.Describe(Place.AtByte(layout.Path, walker.Offset + scalar.First - 1), $"{scalar} of trace {number} is {value}, not a power of ten.");
        }
        foreach ((BinaryField field, int min, int max, TraceTally tally) in _coded)
        {
            if (walker.Whole(field) is var value && (value < min || value > max) && tally.Hit())
                tally.Describe(walker.PlaceOf(field), $"{field} of trace {number} is {value}; the standard defines {min} to {max}.");
        }
        foreach ((BinaryField field, TraceTally tally) in _required)
        {
            if (walker.Kind is TraceKind.Seismic or TraceKind.Unknown && walker.Value(field) == 0 && tally.Hit())
                tally.Describe(walker.PlaceOf(field), $"{field} of trace {number} is 0.");
        }
    }

    public void Report(Reporter reporter)
    {
        TraceTally[] all = [_count, _length, _noInterval, _otherInterval, _time, .. _scalars.Select(entry => entry.Tally), .. _coded.Select(entry => entry.Tally), .. _required.Select(entry => entry.Tally)];
        Array.ForEach(all, tally => tally.Report(reporter));
    }
}
