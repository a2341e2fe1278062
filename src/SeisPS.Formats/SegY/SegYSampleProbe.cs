using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;

namespace SeisPS.Formats.SegY;

/// <summary>Tells from the samples whether the format code, or their byte order, is wrong.</summary>
internal static class SegYSampleProbe
{
    private const int ProbedTraces = 16;
    private const int WordsATrace = 256;
    private const int Width = 4;

    /// <summary>
    /// Looks at a few traces across the file. Throws if they cannot have the format; warns if they seem not to.
    /// </summary>
    public static void Check(SegYLayout layout, Reporter reporter)
    {
        if (layout.SampleFormat.Width != Width)
            return;
        byte[] words = Collect(layout, reporter);
        if (layout.SampleFormat.IsFloat && layout.Options.Order is null)
            SettleOrder(layout, words, reporter);
        if (layout.Encoding == SampleEncoding.Ibm32 && SampleStatistics.LooksLikeIeee(words, layout.SampleOrder))
        {
            reporter.Report(
                SegYRules.IeeeAsIbm,
                layout.PlaceOf(B.FormatCode),
                "the samples are labelled as IBM floats, but their bits are spread like those of IEEE floats.");
        }
        else if (layout.Options.FormatCode is null && Rival(layout, words) is { } rival)
        {
            reporter.Report(
                SegYRules.SampleFormat,
                layout.HasFileHeaders ? layout.PlaceOf(B.FormatCode) : layout.Path,
                $"the samples are read as format {layout.SampleFormat}, but their bits are spread like those of "
                + $"format {rival}.",
                Invariant($"Compare the traces with those of Get-SegYTrace -FormatCode {rival.Code}."));
        }
    }

    /// <summary>The error for the first word of format 4 that does not start with a zero byte.</summary>
    public static SeisException? FixedPointFault(SegYLayout layout, ReadOnlySpan<byte> bytes, long offset)
    {
        for (int i = 0; i + Width <= bytes.Length; i += Width)
        {
            ulong word = BinaryField.Load(bytes.Slice(i, Width), layout.Order);
            if (word >> 24 != 0)
            {
                return SegYRules.FormatCode.At(
                    Place.AtByte(layout.Path, offset + i),
                    $"the file declares format 4, whose words start with a zero byte, but this one is {word:X8}. "
                    + $"The samples are probably floats.",
                    "Read it with Get-SegYTrace -FormatCode 5 (IEEE) or 1 (IBM), "
                    + "and correct the code with Set-SegYHeader.");
            }
        }
        return null;
    }

    private static byte[] Collect(SegYLayout layout, Reporter reporter)
    {
        int readAhead = layout.File.ReadAhead;
        int taken = 0;
        byte[] words = new byte[ProbedTraces * WordsATrace * Width];
        var walker = new SegYWalker(
            layout, new FindingLog(RuleSet.Everything, cancellation: reporter.Cancellation), headersOnly: true);
        for (int i = 1; i <= ProbedTraces && walker.Read(); i++)
        {
            // The middle of a trace is the least likely to be muted.
            int count = Math.Min(walker.SampleCount, WordsATrace);
            long offset = walker.Offset + walker.HeaderLength + ((long)Width * ((walker.SampleCount - count) / 2));
            Span<byte> bytes = words.AsSpan(taken, Width * count);
            layout.File.Read(offset, bytes);
            taken += bytes.Length;
            if (layout.Encoding == SampleEncoding.FixedPointGain && FixedPointFault(layout, bytes, offset) is { } fault)
                throw fault;
            walker.SkipTo(1 + ((layout.TraceCount ?? 0) * i / ProbedTraces));
        }
        layout.File.ReadAhead = readAhead;
        return words[..taken];
    }

    // Some programs turn the headers round and leave the samples.
    private static void SettleOrder(SegYLayout layout, byte[] words, Reporter reporter)
    {
        ByteOrder other = layout.Order == ByteOrder.BigEndian ? ByteOrder.LittleEndian : ByteOrder.BigEndian;
        if (!new SampleLooks(words, layout.Order).AreWild || new SampleLooks(words, other) is not { AreFloats: true })
            return;
        layout.SampleOrder = other;
        reporter.Report(
            SegYRules.ByteOrder,
            Place.AtByte(layout.Path, layout.DataStart + layout.HeaderLength),
            $"the headers are {layout.Order}, but the samples make sense only as {other}, and are read so.",
            Invariant($"-ByteOrder {layout.Order} reads both alike. ConvertTo-SegY writes a file of one order."));
    }

    private static SegYSampleFormat? Rival(SegYLayout layout, byte[] words)
    {
        var looks = new SampleLooks(words, layout.SampleOrder);
        return layout.Encoding switch
        {
            SampleEncoding.Ieee32 or SampleEncoding.Ibm32 when looks.AreIntegers => SegYSampleFormat.Int32,
            SampleEncoding.Ieee32 when looks.AreIbm => SegYSampleFormat.Ibm,
            SampleEncoding.Int32 when looks.AreFloats => looks.AreIbm ? SegYSampleFormat.Ibm : SegYSampleFormat.Ieee,
            _ => null,
        };
    }
}
