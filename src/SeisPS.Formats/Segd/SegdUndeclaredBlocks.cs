using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>Blocks between a record's headers and its first trace that no count of the standard declares.</summary>
internal static class SegdUndeclaredBlocks
{
    private const int MostBlocks = 4096;

    /// <summary>Their length, if every trace of the record follows them; otherwise 0.</summary>
    public static long Measure(
        SegdHeader header, SegdTraceFinder finder, SegdChannelCounter channels, Reporter reporter)
    {
        long start = header.Offset + header.Length;
        if (header.TraceCount == 0 || finder.TryReadNext(start, out _))
            return 0;
        for (long length = BlockSize; length <= MostBlocks * BlockSize; length += BlockSize)
        {
            long offset = start + length;
            if (offset >= header.File.Length
                || SegdSignature.StartsRecord(header.File.Peek(offset, BlockSize), sure: true))
            {
                break;
            }
            if (!finder.TryRead(offset, out SegdExtent trace) || trace.FileNumber != header.FileNumber)
                continue;
            long remaining = header.TraceCount - 1;
            bool isFirst = trace.TraceNumber == 1 && finder.Settle(ref trace, isLast: remaining == 0, remaining);
            if (!isFirst || !channels.AllFollow(trace, remaining))
                break;
            Report(header, length, reporter);
            return length;
        }
        return 0;
    }

    // Syntrak recorders and their successors always write such blocks.
    private static void Report(SegdHeader header, long length, Reporter reporter)
    {
        if (header.Manufacturer is SegdCodes.Syntron or SegdCodes.SyntronEurope or SegdCodes.Hydroscience)
            return;
        reporter.Report(
            SegdRules.UndeclaredBlocks,
            Place.AtByte(header.File.Path, header.Offset + header.Length),
            $"{Words.Count(length / BlockSize, "block")} that no header declares stand before the traces of record "
            + $"{header.FileNumber}, and are passed over.");
    }
}
