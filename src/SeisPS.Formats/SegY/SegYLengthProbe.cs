using SeisPS.Formats.Files;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Finds the true length of the traces: a count is right if further headers stand where it puts them.</summary>
internal sealed class SegYLengthProbe(SegYLayout layout, int? given)
{
    private const int Probes = 8;
    private const int SpreadProbes = 16;
    private const int Wrap = 65536;
    private const int MostWraps = 255;

    private readonly InputFile _file = layout.File;

    private long Stated => (long)(layout.Binary(B.SampleCount) ?? 0);

    /// <summary>Whether traces of some stated length start here.</summary>
    public bool Fits(long start) => start == layout.DataEnd || TraceLengthAt(start) is not null || FirstTraceLeadsOn(start);

    public long? TraceLengthAt(long start) => Best(start, Counts(start), layout.SampleFormat.Width) is { } count ? Size(count, layout.SampleFormat.Width) : null;

    /// <summary>Sets the layout's sample count, reference header and regularity.</summary>
    public void Settle(Reporter reporter)
    {
        long start = layout.DataStart, own = OwnCount(start);
        long count = given ?? Choose(start);
        if (count == 0 && start + F.Length < layout.DataEnd)
            throw SegYRules.UnknownLength.At(Place.AtByte(layout.Path, start), "neither the binary header nor the first trace header states the number of samples.");
        if (count > SegYLayout.MaxSamples)
            throw SegYRules.Limit.At(Place.AtByte(layout.Path, start), $"a trace is said to have {count} samples; SeisPS reads up to {SegYLayout.MaxSamples}.", "If the count is wrong, give the true one with -SampleCount.");
        layout.SampleCount = (int)count;
        layout.Reference = FindReference();
        layout.IsRegular = given is not null || IsRegular();
        if (given is not null || count == Stated || layout.Format != SeisFormat.SegY)
            return;
        if (count >= Wrap && count != own)
            reporter.Report(SegYRules.SampleCount, layout.PlaceOf(B.SampleCount), $"the traces have {count} samples, which the 16-bit counts show as {count % Wrap}; {count} are read.", "Convert the file to rev 2.");
        else if (layout.IsRegular)
            reporter.Report(SegYRules.SampleCount, layout.PlaceOf(B.SampleCount), $"the binary header states {Stated} samples, but the traces have the {count} that their own headers state; {count} are read.");
    }

    private long Choose(long start)
    {
        int width = layout.SampleFormat.Width;
        long[] counts = Counts(start);
        if (Best(start, counts, width) is { } confirmed)
            return confirmed;

        // Bytes lost early shift the headers that were probed, but not the second or the last.
        long size = Size(Stated, width);
        if (Stated > 0 && Stated < OwnCount(start) && start + (2 * size) <= layout.DataEnd
            && (SegYLikeness.SameStamp(Header(start), Header(start + size)) || SegYLikeness.SameStamp(Header(start), Header(layout.DataEnd - size))))
        {
            return Stated;
        }
        if (FirstTraceLeadsOn(start))
            return OwnCount(start);
        if (counts.Any(count => Agreeing(start, count, width).Agreed > 0))
            return counts.MaxBy(count => Agreeing(start, count, width).Agreed);
        RefuseOtherWidth(start, counts);

        // Before rev 2, a count above 65535 wraps round. Headers without a stamp are too weak to show that in a cut file.
        bool stamped = SegYLikeness.Stamp(Header(start)) != 0;
        long[] wrapped =
        [
            .. Enumerable.Range(1, MostWraps).SelectMany(wraps => counts.DefaultIfEmpty().Select(count => count + ((long)wraps * Wrap)))
                .Where(count => stamped || (layout.DataEnd - start) % Size(count, width) == 0),
        ];
        return Best(start, wrapped, width) is { } unwrapped && !counts.Any(count => Size(unwrapped, width) % Size(count, width) == 0) ? unwrapped : counts.FirstOrDefault();
    }

    private void RefuseOtherWidth(long start, long[] counts)
    {
        foreach (int width in (ReadOnlySpan<int>)[1, 2, 3, 4, 8])
        {
            // One trace that is cut to half its length would pass for a narrower format, so there must be two.
            if (width == layout.SampleFormat.Width || Best(start, counts, width) is not { } count || Agreeing(start, count, width).Agreed == 0)
                continue;
            string codes = string.Join(", ", SegYSampleFormat.All.Where(format => format.Width == width));
            throw SegYRules.FormatCode.At(
                layout.PlaceOf(B.FormatCode), $"format {layout.SampleFormat} has {Words.Count(layout.SampleFormat.Width, "byte")} a sample, but the traces have {width}, as in format {codes}.");
        }
    }

    private long[] Counts(long start) => given is { } count ? [count] : [.. new[] { Stated, OwnCount(start) }.Where(count => count > 0).Distinct()];

    // The shortest, because every second header of the true traces bears out a length of two traces as well.
    private long? Best(long start, long[] counts, int width)
    {
        foreach (long count in counts.Order())
        {
            (int agreed, int probed) = Agreeing(start, count, width);
            bool even = layout.DataEnd > start && (layout.DataEnd - start) % Size(count, width) == 0;
            if (probed == 0 ? even : agreed * 2 > probed)
                return count;
        }
        return null;
    }

    private (int Agreed, int Probed) Agreeing(long start, long count, int width)
    {
        byte[] first = Header(start);
        long size = Size(count, width);
        int agreed = 0, probed = 0;
        for (long offset = start + size; probed < Probes && offset + F.Length <= layout.DataEnd; offset += size, probed++)
        {
            ReadOnlySpan<byte> header = _file.Peek(offset, F.Length);
            bool states = count % Wrap != 0 && F.SampleCount.ReadInteger(header, layout.Order) == count % Wrap && header.Count((byte)0) >= 40;
            agreed += SegYLikeness.SameStamp(first, header) || states || (SegYLikeness.Stamp(first) == 0 && SegYLikeness.Stamp(header) == 0 && SegYLikeness.Alike(first, header)) ? 1 : 0;
        }
        return (agreed, probed);
    }

    // Lengths vary from the start, but the first trace's own count leads to a second header.
    private bool FirstTraceLeadsOn(long start)
    {
        long own = OwnCount(start), next = start + Size(own, layout.SampleFormat.Width);
        if (layout.ExtraHeaders > 0 && SegYExtensionFields.ExtraHeaders.ReadInteger(Header(start + F.Length), layout.Order) is > 0 and long extra)
            next += (extra - layout.ExtraHeaders) * F.Length;
        return given is null && own > 0 && next + F.Length <= layout.DataEnd && OwnCount(next) > 0 && SegYLikeness.Plausible(Header(start), Header(next));
    }

    private long OwnCount(long offset)
    {
        byte[] extension = layout.ExtraHeaders > 0 ? Header(offset + F.Length) : [];
        long wide = extension.Length > 0 && SegYExtensionFields.IsExtension(extension) ? SegYExtensionFields.SampleCount.ReadInteger(extension, layout.Order) : 0;
        return wide > 0 ? wide : F.SampleCount.ReadInteger(Header(offset), layout.Order);
    }

    // The first header, unless it is the damaged one.
    private byte[] FindReference()
    {
        byte[][] headers = [.. Enumerable.Range(0, Probes).Select(i => layout.DataStart + (i * layout.TraceLength)).Where(offset => offset == layout.DataStart || offset + F.Length <= layout.DataEnd).Select(Header)];
        bool States(int i) => F.SampleCount.ReadInteger(headers[i], layout.Order) == layout.SampleCount % Wrap;
        int chosen = Enumerable.Range(0, headers.Length).MaxBy(i => headers.Count(other => SegYLikeness.Stamp(other) == SegYLikeness.Stamp(headers[i])));

        // In a file of the wrong length, the others may agree only because they are all shifted alike.
        if (States(0) || !(States(chosen) || (layout.DataEnd - layout.DataStart) % layout.TraceLength == 0))
            chosen = 0;
        byte[] reference = new byte[layout.HeaderLength];
        _file.Peek(layout.DataStart + (chosen * layout.TraceLength), reference.Length).CopyTo(reference);
        return reference;
    }

    private bool IsRegular()
    {
        long room = layout.DataEnd - layout.DataStart, last = (room / layout.TraceLength) - 1;
        bool even = room % layout.TraceLength == 0;
        long stated = F.SampleCount.ReadInteger(layout.Reference, layout.Order), own = layout.Traces.ReadWhole(layout.Reference, F.SampleCount);
        if (!even && (stated == 0 || last < 0 || (room % layout.TraceLength >= F.Length && !SegYLikeness.SameStamp(layout.Reference, Header(layout.DataEnd - (room % layout.TraceLength))))))
            return false;
        for (int i = 0; i <= SpreadProbes && last >= 0; i++)
        {
            long offset = layout.DataStart + (last * i / SpreadProbes * layout.TraceLength);
            byte[] header = Header(offset);
            if (!(F.SampleCount.ReadInteger(header, layout.Order) == stated && (!layout.HasExtension || OwnCount(offset) == own)) && !(even && SegYLikeness.IsBlank(header)))
                return false;
        }
        return true;
    }

    private long Size(long count, int width) => layout.HeaderLength + (count * width);

    private byte[] Header(long offset)
    {
        byte[] header = new byte[F.Length];
        _file.Peek(offset, F.Length).CopyTo(header);
        return header;
    }
}
