using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>RD 6.4: CDP numbers rise by one, and a missing trace is there as a dead one. In 3D the crosslines of each inline do.</summary>
internal sealed class GapFiller(LossLog losses)
{
    /// <summary>A wider gap is a wrong number more likely than missing data.</summary>
    public const int MaxGap = 100_000;

    private readonly ScaledGroup _coordinates = new(F.CoordinateScalar, losses);
    private readonly byte[] _previous = new byte[F.Length];
    private bool _started;

    public long Count { get; private set; }

    /// <summary>How many traces are missing before this one.</summary>
    public int GapBefore(ReadOnlySpan<byte> header, Place place)
    {
        BinaryField key = KeyOf(header);
        if (key.ReadBits(header) == 0 && (!_started || key.ReadBits(_previous) == 0))
            return _started ? throw ConversionRules.MissingValue.At(place, "the traces have no Cdp, so no gap can be found.", "Leave out -FillGaps, or read the traces with a -HeaderMap that names Cdp.") : 0;
        if (!_started || (key == F.Crossline && F.Inline.ReadBits(header) != F.Inline.ReadBits(_previous)))
            return 0;
        long from = key.ReadInteger(_previous), to = key.ReadInteger(header);
        return to < from ? throw ConversionRules.Order.At(place, $"{key.Name} {to} follows {from}.")
            : to - from > MaxGap ? throw ConversionRules.Order.At(place, $"{key.Name} {to} follows {from}, and SeisPS fills gaps of up to {MaxGap} traces.", "Correct the number.")
            : (int)Math.Max(to - from - 1, 0);
    }

    /// <summary>The header of the given missing trace, from 1, with its numbers and position between those of its neighbours.</summary>
    public void Make(int index, int gap, ReadOnlySpan<byte> next, Span<byte> header, Place place)
    {
        double part = index / (gap + 1.0);
        header.Clear();
        foreach (BinaryField same in (ReadOnlySpan<BinaryField>)[F.CoordinateUnits, F.Delay, F.TimeScalar, F.DataUse, F.SampleUnit])
            same.WriteBits(header, same.ReadBits(_previous));
        foreach (BinaryField number in (ReadOnlySpan<BinaryField>)[F.Cdp, F.Inline, F.Crossline])
            number.Write(header, Math.Round(Between(number, next, part)), place);
        F.TraceId.WriteBits(header, (ulong)TraceKind.Dead);
        if (SegYFacts.ShotPointOf(_previous) is { } before && SegYFacts.ShotPointOf(next) is { } after)
        {
            double point = Math.Round(before + (part * (after - before)), 2);
            F.SourcePoint.Write(header, Math.Truncate(point), place);
            if (F.ShotPoint.ReadBits(next) != 0)
                SegYTraceFormat.Standard.Write(header, SegYTraceFormat.Standard[F.ShotPoint]!, point, place);
        }
        Span<double?> position = stackalloc double?[6];
        int i = 0;
        foreach (BinaryField field in (ReadOnlySpan<BinaryField>)[F.SourceX, F.SourceY, F.ReceiverX, F.ReceiverY, F.CdpX, F.CdpY])
            position[i++] = field.ReadBits(_previous) == 0 || field.ReadBits(next) == 0 ? 0 : Math.Round(Between(field, next, part), 2);
        F.CoordinateScalar.WriteBits(header, 1);
        _coordinates.Write(header, position, place);
        Count++;
    }

    public void Pass(ReadOnlySpan<byte> header)
    {
        header.CopyTo(_previous);
        _started = true;
    }

    // Some 2D files repeat the line and the CDP in these fields, and step the same either way.
    private static BinaryField KeyOf(ReadOnlySpan<byte> header) => F.Inline.ReadBits(header) != 0 && F.Crossline.ReadBits(header) != 0 ? F.Crossline : F.Cdp;

    private double Between(BinaryField field, ReadOnlySpan<byte> next, double part) =>
        SegYFacts.Value(_previous, field) + (part * (SegYFacts.Value(next, field) - SegYFacts.Value(_previous, field)));
}
