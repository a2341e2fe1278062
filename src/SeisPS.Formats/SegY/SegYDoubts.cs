using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Warns, once a file for each cause, where a value that a reader hands out rests on a choice.</summary>
internal sealed class SegYDoubts(SegYLayout layout, Reporter reporter)
{
    private readonly HashSet<string> _told = [];
    private uint? _lastStamp;

    // Standard fields whose properties are whole numbers, where a map or extension 1 may bring others.
    private readonly SegYField[] _narrowed =
    [
        .. F.Table.Fields.Where(IsShownAsWholeNumber)
            .Select(field => layout.Traces[field])
            .OfType<SegYField>()
            .Where(field => field.IsMapped || field.Wide is not null),
    ];

    /// <summary>Whether the user gave the interval, so that the headers' do not matter.</summary>
    public bool IsIntervalGiven { get; init; }

    /// <summary>Whether any of the fields holds a value that a scalar would change.</summary>
    public static bool AnyStored(SegYField[] fields, ReadOnlySpan<byte> header)
    {
        foreach (SegYField field in fields)
        {
            if (field.Stored.ReadBits(header) != 0 && !field.UsesWide(header))
                return true;
        }
        return false;
    }

    public void Check(SegYWalker walker)
    {
        CheckScalars(walker);
        CheckTimeScalar(walker);
        CheckSampling(walker);
        CheckNarrowed(walker);
    }

    /// <summary>
    /// The doubts that matter even where no script sees the values, since a new file states them anew.
    /// </summary>
    public void CheckSampling(SegYWalker walker)
    {
        // Most headers say the same of their sampling as the one before.
        uint stamp = SegYLikeness.Stamp(walker.PaddedHeader);
        if (stamp == _lastStamp && !layout.HasExtension && layout.Traces.Mapped.Count == 0)
            return;
        _lastStamp = stamp;
        CheckInterval(walker);
        CheckCount(walker);
    }

    private static bool IsShownAsWholeNumber(BinaryField field) =>
        F.ScalarOf(field) is null && field != F.Offset && field != F.SourcePoint && !F.IsSampling(field);

    private void CheckScalars(SegYWalker walker)
    {
        foreach ((BinaryField scalar, SegYField[] fields) in layout.Traces.ScalarGroups)
        {
            long value = scalar.ReadInteger(walker.PaddedHeader, layout.Order);
            if (SegYScalars.IsLegal(value) || !AnyStored(fields, walker.PaddedHeader) || !_told.Add(scalar.Name))
                continue;
            reporter.Report(
                SegYRules.Scalar,
                walker.Place,
                $"{scalar} of trace {walker.Number} is {value}, not a power of ten. It is applied, "
                + $"so {fields[0].Name} and its like may be wrong.");
        }
    }

    private void CheckTimeScalar(SegYWalker walker)
    {
        if (layout.Traces[F.TimeScalar] is not { IsUnassigned: true, IsCovered: false })
            return;
        long scalar = walker.Whole(F.TimeScalar);
        bool wouldScale = Math.Abs(scalar) > 1 && SegYScalars.IsLegal(scalar);
        if (!wouldScale || walker.Value(F.Delay) == 0 || layout.Traces[F.Delay]!.IsMapped)
            return;
        if (_told.Add(nameof(F.TimeScalar)))
        {
            reporter.Report(
                SegYRules.Scalar,
                walker.Place,
                $"bytes 215-216 of trace {walker.Number} hold {scalar}, but rev 0 has no time scalar, "
                + $"so times are not scaled.",
                "If it is one, set MajorRevision to 1 with Set-SegYHeader.");
        }
    }

    private void CheckInterval(SegYWalker walker)
    {
        if (IsIntervalGiven || walker.OwnInterval is not { } own)
            return;
        if (layout.Binary(B.SampleInterval) > 0 && _told.Add(nameof(F.SampleInterval)))
        {
            reporter.Report(
                SegYRules.SampleInterval,
                walker.Place,
                $"trace {walker.Number} states an interval of {own} and the binary header {layout.SampleInterval}; "
                + $"{walker.SampleInterval} is given.",
                SegYSampling.Overrule);
        }
    }

    private void CheckCount(SegYWalker walker)
    {
        if (walker.MisstatedCount is not ({ } stated and not 0))
            return;
        bool isOverruled = layout.Binary(B.FixedLength) == 1 || layout.IsLengthGiven || layout.HasStaleCounts;
        if (!isOverruled && _told.Add(nameof(F.SampleCount)))
        {
            reporter.Report(
                SegYRules.SampleCount,
                walker.Place,
                $"trace {walker.Number} states {stated} samples, but has {walker.SampleCount}; "
                + $"{walker.SampleCount} are read.");
        }
    }

    private void CheckNarrowed(SegYWalker walker)
    {
        foreach (SegYField field in _narrowed)
        {
            double value = field.Read(walker.PaddedHeader, layout.Order);
            bool isLong = field.Name is nameof(F.Cdp) or nameof(F.SequenceInLine) or nameof(F.SequenceInFile);
            bool fits = double.IsInteger(value) && Math.Abs(value) <= (isLong ? long.MaxValue : int.MaxValue);
            if (fits || !_told.Add(field.Name))
                continue;
            reporter.Report(
                SegYRules.Inexact,
                walker.Place,
                $"{field.Name} of trace {walker.Number} is {value}, which the property, "
                + $"a whole number of {(isLong ? 64 : 32)} bits, cannot show.");
        }
    }
}
