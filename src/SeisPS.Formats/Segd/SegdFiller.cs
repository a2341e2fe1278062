using System.Buffers.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Segd;

/// <summary>What may stand between records: fill, the label of a tape joined on, a rev 3 table of contents.</summary>
internal static class SegdFiller
{
    private const int ContentsHeaderSize = 448, ContentsCountSize = 10, ContentsEntrySize = 128;

    /// <summary>The offset of the first byte from here that is none of these.</summary>
    public static long Skip(InputFile file, long offset, SegdLabel? label, Reporter reporter)
    {
        var blocks = SegdBlocks.Of(file, label);
        while (offset < file.Length && !SegdSignature.OpensRecord(file, offset))
        {
            long next = offset + LengthOfListing(file.Peek(offset, ContentsHeaderSize));
            if (next == offset && blocks is not null)
                next = blocks.AfterFill(offset);
            if (next == offset)
                next = SkipZeros(file, offset, label, reporter);
            if (next == offset || next > file.Length)
                break;
            offset = next;
        }
        return offset;
    }

    // That of a label or a table of contents; 0 for anything else.
    private static long LengthOfListing(ReadOnlySpan<byte> bytes)
    {
        if (SegdLabel.Matches(bytes))
            return SegdLabel.Size;
        if (!bytes.StartsWith("SEGD TOC FILE"u8) || bytes.Length < ContentsHeaderSize)
            return 0;
        bool isCounted = Utf8Parser.TryParse(bytes[^ContentsCountSize..].Trim((byte)' '), out uint entries, out _);
        return isCounted ? ContentsHeaderSize + ((long)entries * ContentsEntrySize) : 0;
    }

    private static long SkipZeros(InputFile file, long start, SegdLabel? label, Reporter reporter)
    {
        long end = start;
        for (int other = -1; other < 0 && end < file.Length;)
        {
            reporter.Progress(file.Path, end, file.Length);
            ReadOnlySpan<byte> bytes = file.Peek(end, 16 * 1024);
            other = bytes.IndexOfAnyExcept((byte)0);
            end += other < 0 ? bytes.Length : other;
        }

        // The file number that opens a record may itself start with zeros.
        for (long record = Math.Max(start, end - 2); end < file.Length && record < end; record++)
        {
            ReadOnlySpan<byte> bytes = file.Peek(record, SegdFields.BlockSize);
            if (SegdSignature.StartsRecord(bytes, sure: false)
                || (record == start && SegdSignature.CouldStartRecord(bytes)))
            {
                end = record;
            }
        }
        if (end > start && label?.Structure != "FIXREC")
        {
            reporter.Report(
                SegdRules.Padding,
                Place.AtByte(file.Path, start),
                $"{Words.Count(end - start, "zero byte")} outside any record {(end - start == 1 ? "is" : "are")} "
                + $"passed over; if a record stood here, it is lost.");
        }
        return end;
    }
}
