using SeisPS.Formats.Binary;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Warns, once a file for each cause, where a value that a reader hands out rests on a choice.</summary>
internal sealed class SegYDoubts(SegYLayout layout, Reporter reporter)
{
    private readonly HashSet<string> _told = [];
    private readonly (BinaryField Scalar, SegYField[] Fields)[] _scalars = [.. layout.Traces.ScalarGroups];

    // Standard fields whose properties are whole numbers, where a map or extension 1 may bring others.
    private readonly SegYField[] _narrowed =
    [
        .. F.Table.Fields.Where(field => F.ScalarOf(field) is null && field != F.Offset && field != F.SourcePoint && field.First is not (115 or 117))
            .Select(field => layout.Traces[field]).OfType<SegYField>().Where(field => field.IsMapped || field.Wide is not null),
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
        ReadOnlySpan<byte> header = walker.PaddedHeader;
        foreach ((BinaryField scalar, SegYField[] fields) in _scalars)
        {
            long value = scalar.ReadInteger(header, layout.Order);
            if (!SegYScalars.IsLegal(value) && AnyStored(fields, header) && _told.Add(scalar.Name))
                reporter.Report(SegYRules.Scalar, walker.Place, $"{scalar} of trace {walker.Number} is {value}, not a power of ten. It is applied, so {fields[0].Name} and its like may be wrong.");
        }
        if (layout.MajorRevision == 0 && layout.Format == SeisFormat.SegY && walker.Whole(F.TimeScalar) is not (0 or 1 or -1) and long time
            && SegYScalars.IsLegal(time) && walker.Value(F.Delay) != 0 && !layout.Traces[F.Delay]!.IsMapped && _told.Add(nameof(F.TimeScalar)))
        {
            reporter.Report(SegYRules.Scalar, walker.Place, $"bytes 215-216 of trace {walker.Number} hold {time}, but rev 0 has no time scalar, so times are not scaled.", "If it is one, set MajorRevision to 1 with Set-SegYHeader.");
        }
        if (!IsIntervalGiven && walker.OwnInterval is { } own && layout.Binary(B.SampleInterval) > 0 && _told.Add(nameof(F.SampleInterval)))
            reporter.Report(SegYRules.SampleInterval, walker.Place, $"trace {walker.Number} states an interval of {own} and the binary header {layout.SampleInterval}; {walker.SampleInterval} is given.");
        if (walker.MisstatedCount is { } stated and not 0 && layout.Binary(B.FixedLength) != 1 && !layout.IsLengthGiven && _told.Add(nameof(F.SampleCount)))
            reporter.Report(SegYRules.SampleCount, walker.Place, $"trace {walker.Number} states {stated} samples, but has {walker.SampleCount}; {walker.SampleCount} are read.");
        foreach (SegYField field in _narrowed)
        {
            double value = field.Read(header, layout.Order);
            bool isLong = field.Name is nameof(F.Cdp) or nameof(F.SequenceInLine) or nameof(F.SequenceInFile);
            if (!(double.IsInteger(value) && Math.Abs(value) <= (isLong ? long.MaxValue : int.MaxValue)) && _told.Add(field.Name))
                reporter.Report(SegYRules.Inexact, walker.Place, $"{field.Name} of trace {walker.Number} is {value}, which the property, a whole number of {(isLong ? 64 : 32)} bits, cannot show.");
        }
    }
}
