using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.SegY;

/// <summary>Tells from the samples whether the format code is wrong.</summary>
internal static class SegYSampleProbe
{
    private const int ProbedTraces = 16;
    private const int WordsATrace = 256;

    /// <summary>
    /// Looks at a few traces across the file. Throws if they cannot have the format; warns if they seem not to.
    /// </summary>
    public static void Check(SegYLayout layout, Reporter reporter)
    {
        if (layout.Encoding is not (SampleEncoding.Ibm32 or SampleEncoding.FixedPointGain))
            return;
        int readAhead = layout.File.ReadAhead;
        int taken = 0;
        byte[] words = new byte[ProbedTraces * WordsATrace * 4];
        var walker = new SegYWalker(
            layout, new FindingLog(RuleSet.Everything, cancellation: reporter.Cancellation), headersOnly: true);
        for (int i = 1; i <= ProbedTraces && walker.Read(); i++)
        {
            // The middle of a trace is the least likely to be muted.
            int count = Math.Min(walker.SampleCount, WordsATrace);
            long offset = walker.Offset + walker.HeaderLength + (4L * ((walker.SampleCount - count) / 2));
            Span<byte> bytes = words.AsSpan(taken, 4 * count);
            layout.File.Read(offset, bytes);
            taken += bytes.Length;
            if (layout.Encoding == SampleEncoding.FixedPointGain && FixedPointFault(layout, bytes, offset) is { } fault)
                throw fault;
            walker.SkipTo(1 + ((layout.TraceCount ?? 0) * i / ProbedTraces));
        }
        layout.File.ReadAhead = readAhead;
        if (layout.Encoding == SampleEncoding.Ibm32
            && SampleStatistics.LooksLikeIeee(words.AsSpan(0, taken), layout.Order))
        {
            reporter.Report(
                SegYRules.IeeeAsIbm,
                layout.PlaceOf(SegYBinaryFields.FormatCode),
                "the samples are labelled as IBM floats, but their bits are spread like those of IEEE floats.");
        }
    }

    /// <summary>The error for the first word of format 4 that does not start with a zero byte.</summary>
    public static SeisException? FixedPointFault(SegYLayout layout, ReadOnlySpan<byte> bytes, long offset)
    {
        for (int i = 0; i + 4 <= bytes.Length; i += 4)
        {
            ulong word = BinaryField.Load(bytes.Slice(i, 4), layout.Order);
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
}
