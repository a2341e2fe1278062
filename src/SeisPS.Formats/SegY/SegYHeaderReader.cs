using System.Text;

namespace SeisPS.Formats.SegY;

/// <summary>Makes a <see cref="SegYHeader"/>, walking the traces only if they must be counted or scanned.</summary>
internal static class SegYHeaderReader
{
    /// <summary>How many records of extended text, and of the trailer, are decoded.</summary>
    public const int MaxShownRecords = 1000;

    public static SegYHeader Read(SegYLayout layout, Reporter reporter, bool scan = false, bool salvage = false)
    {
        var header = new SegYHeader(layout)
        {
            TapeLabel = LabelOf(layout),
            ExtendedText =
                Records(layout, layout.HeaderOffset + SegYBinaryFields.BlockLength, layout.ExtendedTextCount, reporter),
            Trailer = Records(layout, layout.DataEnd, layout.TrailerCount, reporter),
        };
        reporter.Attempt(layout.Path, () => SegYSampleProbe.Check(layout, reporter));
        var walker = new SegYWalker(layout, reporter, salvage, headersOnly: true);
        SegYScan? ranges = scan ? new SegYScan(layout) : null;
        var doubts = new SegYDoubts(layout, reporter);

        // Reading the last trace shows a cut.
        if (!scan && !salvage)
            walker.SkipTo(long.MaxValue);
        for (header.TraceCount = walker.Number; walker.Read(); header.TraceCount++)
        {
            if (ranges is null)
                continue;
            ranges.Add(walker);
            doubts.Check(walker);
        }
        header.Ranges = ranges?.Ranges();
        return header;
    }

    private static string? LabelOf(SegYLayout layout)
    {
        if (layout.HeaderOffset == 0)
            return null;
        return Text.SafeText.Printable(Encoding.Latin1.GetString(layout.File.Peek(0, layout.HeaderOffset)).TrimEnd());
    }

    private static string[] Records(SegYLayout layout, long start, int count, Reporter reporter)
    {
        if (count > MaxShownRecords)
        {
            reporter.Report(
                SegYRules.NotShown,
                Place.AtByte(layout.Path, start),
                $"only the first {MaxShownRecords} of {count} text records are shown.");
        }
        return
        [
            .. Enumerable.Range(0, Math.Min(count, MaxShownRecords))
                .Select(
                    i => SegYText.DecodeRecord(layout.File.Peek(start + ((long)i * SegYText.Length), SegYText.Length))),
        ];
    }
}
