using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Tells SEG-Y, and its byte order, from the start of a file.</summary>
internal static class SegYSignature
{
    /// <summary>The last byte of the fields that rev 0 has in its binary header.</summary>
    private const int EndOfFirstFields = 3260;

    private const int SureCards = 10;

    public static bool Matches(FileHead head)
    {
        ReadOnlySpan<byte> bytes = head.Bytes;
        if (HasLabel(bytes) && bytes.Length > SegYLayout.LabelLength)
            bytes = bytes[SegYLayout.LabelLength..];
        if (bytes.Length < B.BlockLength)
            return HasCards(bytes);
        bool hasBinaryHeader = bytes[SegYText.Length..EndOfFirstFields].Count((byte)0) >= 8;
        if (!hasBinaryHeader)
            return false;
        if (HasCards(bytes))
            return true;
        return MatchesWithoutCards(bytes) && SeismicUnixSignature.OrderOf(head.File) is null;
    }

    public static bool HasLabel(ReadOnlySpan<byte> head) =>
        head.Length >= 15 && head[4..].StartsWith("SY"u8) && head[9..].StartsWith("RECORD"u8);

    /// <summary>Ten cards that start with a C and a digit, or all that there is room for.</summary>
    public static bool HasCards(ReadOnlySpan<byte> bytes)
    {
        int cards = Math.Min(bytes.Length / SegYText.CardLength, SegYText.CardCount);
        int numbered = 0;
        for (int i = 0; i < cards; i++)
        {
            if (IsNumbered(bytes[(i * SegYText.CardLength)..]))
                numbered++;
        }
        return cards >= 2 && numbered >= Math.Min(cards, SureCards);
    }

    /// <summary>By the rev 2 marker, else by the format code, else by which order gives the smaller numbers.</summary>
    public static ByteOrder OrderOf(ReadOnlySpan<byte> block, ReadOnlySpan<byte> firstTrace)
    {
        foreach (ByteOrder order in Enum.GetValues<ByteOrder>())
        {
            if (B.ByteOrderMarker.ReadBits(block, order) == B.ByteOrderMark)
                return order;
        }
        bool isLittle = CodeBytes(block) switch
        {
            [0, not 0] => false,
            [not 0, 0] => true,
            _ => Bulk(block, firstTrace, ByteOrder.LittleEndian) < Bulk(block, firstTrace, ByteOrder.BigEndian),
        };
        return isLittle ? ByteOrder.LittleEndian : ByteOrder.BigEndian;
    }

    /// <summary>
    /// The bits that the headers' values take. Small numbers grow when they are read the wrong way round.
    /// </summary>
    public static long Bulk(ReadOnlySpan<byte> block, ReadOnlySpan<byte> trace, ByteOrder order) =>
        Bits(B.Table, block[..Math.Min(block.Length, EndOfFirstFields)], order)
        + Bits(F.Table, trace[..Math.Min(trace.Length, F.CommonLength)], order);

    private static long Bits(SegYFieldTable table, ReadOnlySpan<byte> bytes, ByteOrder order)
    {
        long bits = 0;
        foreach (BinaryField field in table.Fields)
        {
            if (field.Last <= bytes.Length)
                bits += (long)Math.Log2(1.0 + Math.Abs(field.ReadInteger(bytes, order)));
        }
        return bits;
    }

    private static ReadOnlySpan<byte> CodeBytes(ReadOnlySpan<byte> block) =>
        block[(B.FormatCode.First - 1)..B.FormatCode.Last];

    private static bool IsNumbered(ReadOnlySpan<byte> card)
    {
        bool inAscii = card is [0x43, >= 0x30 and <= 0x39, ..] or [0x43, 0x20, >= 0x30 and <= 0x39, ..];
        bool inEbcdic = card is [0xC3, >= 0xF0 and <= 0xF9, ..] or [0xC3, 0x40, >= 0xF0 and <= 0xF9, ..];
        return inAscii || inEbcdic;
    }

    private static bool MatchesWithoutCards(ReadOnlySpan<byte> bytes)
    {
        bool hasFormatCode = CodeBytes(bytes) is [0, >= 1 and <= 16] or [>= 1 and <= 16, 0];
        if (!hasFormatCode)
            return false;
        if (FirstTraceRepeatsCount(bytes))
            return true;

        // The text must be letters and NULs; binary data is full of the other control codes.
        ReadOnlySpan<byte> text = bytes[..SegYText.Length];
        int controls = SegYText.CountControls(text) - text.Count((byte)0);
        bool isMostlyUnassigned = bytes[SegYText.Length..B.BlockLength].Count((byte)0) > 210;
        return controls < 32 && isMostlyUnassigned;
    }

    private static bool FirstTraceRepeatsCount(ReadOnlySpan<byte> bytes)
    {
        ulong count = B.SampleCount.ReadBits(bytes);
        ReadOnlySpan<byte> trace = bytes[B.BlockLength..];
        return count != 0 && trace.Length >= F.Length && F.SampleCount.ReadBits(trace) == count;
    }
}
