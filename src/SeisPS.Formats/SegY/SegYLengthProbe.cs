using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Finds the true length of the traces: a count is right if further headers stand where it puts them.
/// </summary>
/// <param name="given">The user's count, which is not doubted.</param>
internal sealed class SegYLengthProbe(SegYLayout layout, int? given)
{
    private const int Probes = 8;
    private const int SpreadProbes = 16;
    private const int Wrap = 65536;
    private const int MostWraps = 255;
    private const int FewestZerosInHeader = 40;
    private const int ProbedBytes = 64 * 1024;

    private static readonly long[] Widths = [1, 2, 3, 4, 8];

    private readonly InputFile _file = layout.File;

    private long Stated => (long)(layout.Binary(B.SampleCount) ?? 0);

    private int Width => layout.SampleFormat.Width;

    /// <summary>Whether traces of some stated length start here.</summary>
    public bool Fits(long start) =>
        start == layout.DataEnd || TraceLengthAt(start) is not null || FirstTraceLeadsOn(start);

    public long? TraceLengthAt(long start) =>
        Confirmed(start, Counts(start), Width) is { } count ? Size(count, Width) : null;

    /// <summary>Sets the layout's sample count, reference header and regularity.</summary>
    public void Settle(Reporter reporter)
    {
        long start = layout.DataStart;
        long count = given ?? Choose(start);
        var place = Place.AtByte(layout.Path, start);
        if (count == 0 && start + F.Length < layout.DataEnd)
        {
            throw SegYRules.UnknownLength.At(
                place, "neither the binary header nor the first trace header states the number of samples.");
        }
        if (count > SegYLayout.MaxSamples)
        {
            throw SegYRules.Limit.At(
                place,
                $"a trace is said to have {count} samples; SeisPS reads up to {SegYLayout.MaxSamples}.",
                "If the count is wrong, give the true one with Get-SegYTrace -SampleCount.");
        }
        layout.SampleCount = (int)count;
        layout.Reference = FindReference();
        layout.IsRegular = given is not null || IsRegular();
        bool isStated = count % Wrap == Stated % Wrap
            || count == OwnCount(start)
            || count % Wrap == ShortCount(layout.Reference);
        layout.HasStaleCounts = !isStated && layout.Format != SeisFormat.Passcal;
        if (given is null && layout.HasStaleCounts)
            ReportStaleCounts(count, reporter);
        else if (given is null && count != Stated && layout.Format == SeisFormat.SegY)
            ReportOtherCount(count, reporter);
    }

    private void ReportStaleCounts(long count, Reporter reporter) => reporter.Report(
        SegYRules.SampleCount,
        Place.AtByte(layout.Path, layout.DataStart + F.SampleCount.First - 1),
        $"the headers state {Counts(layout.DataStart).FirstOrDefault()} samples, but stand {count} samples apart; "
        + $"{count} are read.",
        "If that is wrong, give Get-SegYTrace -SampleCount or -FormatCode. ConvertTo-SegY writes the true count.");

    private void ReportOtherCount(long count, Reporter reporter)
    {
        Place place = layout.PlaceOf(B.SampleCount);
        bool isWrapped = count >= Wrap && count != OwnCount(layout.DataStart);
        if (isWrapped)
        {
            reporter.Report(
                SegYRules.SampleCount,
                place,
                $"the traces have {count} samples, which the 16-bit counts show as {count % Wrap}; {count} are read.",
                "Convert the file to rev 2.");
        }
        else if (layout.IsRegular)
        {
            reporter.Report(
                SegYRules.SampleCount,
                place,
                $"the binary header states {Stated} samples, "
                + $"but the traces have the {count} that their own headers state; {count} are read.");
        }
    }

    // From the surest evidence to the weakest.
    private long Choose(long start)
    {
        long[] counts = Counts(start);
        if (Confirmed(start, counts, Width) is { } confirmed)
            return CountOf(SegYSpacing.Within(layout, start, Size(confirmed, Width)), start, counts) ?? confirmed;
        if (StatedCountOutlastsLostBytes(start))
            return Stated;
        long? spacing = SegYSpacing.Of(layout, start, Size(counts.DefaultIfEmpty().Max(), Width));
        bool leadsOn = FirstTraceLeadsOn(start);

        // Lengths that vary in a pattern repeat the first header too, but with other headers in between.
        bool skipsHeader = leadsOn && spacing > Size(OwnCount(start), Width);
        if (!skipsHeader && CountOf(spacing, start, counts) is { } measured)
            return measured;
        if (leadsOn)
            return OwnCount(start);
        if (counts.Any(count => Probe(start, count, Width).Agreed > 0))
            return counts.MaxBy(count => Probe(start, count, Width).Agreed);
        RefuseOtherWidth(start, counts);
        return Unwrapped(start, counts) ?? counts.FirstOrDefault();
    }

    // The same spacing may mean the stated count of samples of another width. Then only the samples can tell.
    private long? CountOf(long? spacing, long start, long[] counts)
    {
        if (spacing - layout.HeaderLength is not { } length || length % Width != 0)
            return null;
        if (layout.MajorRevision >= 2 && counts.Any(count => DiffersByHeaders(length - (count * Width))))
            return null;
        bool fitsOtherWidth = counts.Any(count => length % count == 0 && Widths.Contains(length / count));
        return !fitsOtherWidth || HoldsFloats(start + layout.HeaderLength, length) ? length / Width : null;
    }

    // Then it is the count of extra trace headers that is wrong.
    private bool DiffersByHeaders(long excess) =>
        excess != 0 && excess % F.Length == 0 && excess / F.Length >= -layout.ExtraHeaders;

    private bool HoldsFloats(long offset, long length)
    {
        if (layout.Encoding is not (SampleEncoding.Ieee32 or SampleEncoding.Ibm32))
            return false;

        // A double starts as a float does, but its second half is anything, or nothing.
        ReadOnlySpan<byte> bytes = _file.Peek(offset, (int)Math.Min(length, ProbedBytes));
        bool hasSecondHalves = false;
        for (int at = 0; at + (2 * Width) <= bytes.Length && !hasSecondHalves; at += 2 * Width)
        {
            hasSecondHalves = bytes.Slice(at, Width).ContainsAnyExcept((byte)0)
                && bytes.Slice(at + Width, Width).ContainsAnyExcept((byte)0);
        }
        return hasSecondHalves && new SampleLooks(bytes, layout.Order).AreTame;
    }

    // Bytes lost early shift the headers that were probed, but not the second or the last.
    private bool StatedCountOutlastsLostBytes(long start)
    {
        long size = Size(Stated, Width);
        if (Stated <= 0 || Stated >= OwnCount(start) || start + (2 * size) > layout.DataEnd)
            return false;
        byte[] first = Header(start);
        return SegYLikeness.SameStamp(first, Header(start + size))
            || SegYLikeness.SameStamp(first, Header(layout.DataEnd - size));
    }

    // Before rev 2, a count above 65535 wraps round.
    private long? Unwrapped(long start, long[] counts)
    {
        // Headers without a stamp are too weak to show that in a cut file.
        bool isStamped = SegYLikeness.Stamp(Header(start)) != 0;
        long[] candidates =
        [
            .. Enumerable.Range(1, MostWraps)
                .SelectMany(wraps => counts.DefaultIfEmpty().Select(count => count + ((long)wraps * Wrap)))
                .Where(count => isStamped || FillsTheData(start, Size(count, Width))),
        ];
        if (Confirmed(start, candidates, Width) is not { } unwrapped)
            return null;
        bool isRunOfShortTraces = counts.Any(count => Size(unwrapped, Width) % Size(count, Width) == 0);
        return isRunOfShortTraces ? null : unwrapped;
    }

    private void RefuseOtherWidth(long start, long[] counts)
    {
        foreach (int width in Widths.Select(width => (int)width))
        {
            if (width == Width || Confirmed(start, counts, width) is not { } count)
                continue;

            // One trace that is cut to half its length would pass for a narrower format, so there must be two.
            if (Probe(start, count, width).Agreed == 0)
                continue;
            string codes = string.Join(", ", SegYSampleFormat.All.Where(format => format.Width == width));
            throw SegYRules.FormatCode.At(
                layout.PlaceOf(B.FormatCode),
                $"format {layout.SampleFormat} has {Words.Count(Width, "byte")} a sample, "
                + $"but the traces have {width}, as in format {codes}.");
        }
    }

    private long[] Counts(long start)
    {
        if (given is not null)
            return [given.Value];
        long[] stated = [Stated, OwnCount(start)];
        return [.. stated.Where(count => count > 0).Distinct()];
    }

    // The shortest, because every second header of the true traces bears out a length of two traces as well.
    private long? Confirmed(long start, long[] counts, int width)
    {
        foreach (long count in counts.Order())
        {
            (int agreed, int probed) = Probe(start, count, width);
            bool isOneWholeTrace = probed == 0 && layout.DataEnd > start && FillsTheData(start, Size(count, width));
            if (isOneWholeTrace || agreed * 2 > probed)
                return count;
        }
        return null;
    }

    private (int Agreed, int Probed) Probe(long start, long count, int width)
    {
        byte[] first = Header(start);
        long size = Size(count, width);
        int agreed = 0;
        int probed = 0;
        for (long offset = start + size; probed < Probes && offset + F.Length <= layout.DataEnd; offset += size)
        {
            probed++;
            if (BearsOut(_file.Peek(offset, F.Length), first, count))
                agreed++;
        }
        return (agreed, probed);
    }

    private bool BearsOut(ReadOnlySpan<byte> header, byte[] first, long count)
    {
        if (SegYLikeness.SameStamp(first, header))
            return true;
        bool statesTheCount = count % Wrap != 0 && ShortCount(header) == count % Wrap;
        if (statesTheCount && header.Count((byte)0) >= FewestZerosInHeader)
            return true;
        bool haveNoStamps = SegYLikeness.Stamp(first) == 0 && SegYLikeness.Stamp(header) == 0;
        return haveNoStamps && SegYLikeness.Alike(first, header);
    }

    // Lengths vary from the start, but the first trace's own count leads to a second header.
    private bool FirstTraceLeadsOn(long start)
    {
        long own = OwnCount(start);
        if (given is not null || own <= 0)
            return false;
        long next = start + Size(own, Width) + ((OwnExtraHeaders(start) - layout.ExtraHeaders) * F.Length);
        if (next + F.Length > layout.DataEnd)
            return false;
        return OwnCount(next) > 0 && SegYLikeness.Plausible(Header(start), Header(next));
    }

    private long OwnExtraHeaders(long offset)
    {
        if (layout.ExtraHeaders <= 0)
            return layout.ExtraHeaders;
        long own = SegYExtensionFields.ExtraHeaders.ReadInteger(Header(offset + F.Length), layout.Order);
        return own > 0 ? own : layout.ExtraHeaders;
    }

    private long OwnCount(long offset)
    {
        byte[] second = layout.ExtraHeaders > 0 ? Header(offset + F.Length) : [];
        bool hasExtension = second.Length > 0 && SegYExtensionFields.IsExtension(second);
        long wide = hasExtension ? SegYExtensionFields.SampleCount.ReadInteger(second, layout.Order) : 0;
        return wide > 0 ? wide : ShortCount(Header(offset));
    }

    // The first header, unless it is the damaged one.
    private byte[] FindReference()
    {
        byte[][] headers =
        [
            .. Enumerable.Range(0, Probes)
                .Where(index => index == 0 || StartOf(index) + F.Length <= layout.DataEnd)
                .Select(index => Header(StartOf(index))),
        ];
        uint[] stamps = [.. headers.Select(header => SegYLikeness.Stamp(header))];
        int commonest =
            Enumerable.Range(0, stamps.Length).MaxBy(index => stamps.Count(stamp => stamp == stamps[index]));
        bool StatesTheCount(int index) => ShortCount(headers[index]) == layout.SampleCount % Wrap;

        // In a file of the wrong length, the others may agree only because they are all shifted alike.
        bool isBelieved = StatesTheCount(commonest) || FillsTheData(layout.DataStart, layout.TraceLength);
        int chosen = !StatesTheCount(0) && isBelieved ? commonest : 0;
        byte[] reference = new byte[layout.HeaderLength];
        _file.Peek(StartOf(chosen), reference.Length).CopyTo(reference);
        return reference;
    }

    private bool IsRegular()
    {
        (long whole, long rest) = Math.DivRem(layout.DataEnd - layout.DataStart, layout.TraceLength);
        if (rest != 0 && !IsCutInsideUsualTrace(whole, rest))
            return false;
        if (whole <= 0)
            return true;
        for (int probe = 0; probe <= SpreadProbes; probe++)
        {
            long offset = StartOf((whole - 1) * probe / SpreadProbes);
            bool isBlankInItsPlace = rest == 0 && SegYLikeness.IsBlank(Header(offset));
            if (!HasUsualCount(offset) && !isBlankInItsPlace)
                return false;
        }
        return true;
    }

    private bool IsCutInsideUsualTrace(long wholeTraces, long rest)
    {
        if (ShortCount(layout.Reference) == 0 || wholeTraces <= 0)
            return false;
        return rest < F.Length || SegYLikeness.SameStamp(layout.Reference, Header(layout.DataEnd - rest));
    }

    private bool HasUsualCount(long offset)
    {
        if (ShortCount(Header(offset)) != ShortCount(layout.Reference))
            return false;
        return !layout.HasExtension || OwnCount(offset) == layout.Traces.ReadWhole(layout.Reference, F.SampleCount);
    }

    private bool FillsTheData(long start, long traceLength) => (layout.DataEnd - start) % traceLength == 0;

    private long StartOf(long index) => layout.DataStart + (index * layout.TraceLength);

    private long Size(long count, int width) => layout.HeaderLength + (count * width);

    private long ShortCount(ReadOnlySpan<byte> header) => F.SampleCount.ReadInteger(header, layout.Order);

    private byte[] Header(long offset)
    {
        byte[] header = new byte[F.Length];
        _file.Peek(offset, F.Length).CopyTo(header);
        return header;
    }
}
