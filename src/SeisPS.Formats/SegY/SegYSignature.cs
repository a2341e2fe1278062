using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Tells SEG-Y and Seismic Unix, and their byte order, from the start of a file.</summary>
internal static class SegYSignature
{
    private const int WalkedTraces = 8;

    public static bool Matches(FileHead head)
    {
        ReadOnlySpan<byte> bytes = HasLabel(head.Bytes) && head.Bytes.Length > SegYLayout.LabelLength ? head.Bytes[SegYLayout.LabelLength..] : head.Bytes;
        if (bytes.Length < B.BlockLength)
            return HasCards(bytes);
        ReadOnlySpan<byte> binary = bytes[SegYText.Length..B.BlockLength];
        if (binary[..60].Count((byte)0) < 8)
            return false;
        if (HasCards(bytes))
            return true;
        if (bytes[3224..] is not ([0, >= 1 and <= 16, ..] or [>= 1 and <= 16, 0, ..]))
            return false;

        // Without cards, the text must be letters and NULs; binary data is full of the other control codes.
        int controls = 0;
        foreach (byte b in bytes[..SegYText.Length])
            controls += b is > 0 and < 0x20 and not (9 or 10 or 13 or 0x15) ? 1 : 0;
        ulong count = B.SampleCount.ReadBits(bytes);
        bool echoed = count != 0 && bytes.Length >= B.BlockLength + F.Length && F.SampleCount.ReadBits(bytes[B.BlockLength..]) == count;
        return (echoed || (controls < 32 && binary.Count((byte)0) > 210)) && SeismicUnixOrder(head.File) is null;
    }

    public static bool MatchesSeismicUnix(FileHead head) => SeismicUnixOrder(head.File) is not null;

    public static bool HasLabel(ReadOnlySpan<byte> head) => head.Length >= 15 && head[4..].StartsWith("SY"u8) && head[9..].StartsWith("RECORD"u8);

    /// <summary>Ten cards that start with a C and a digit, or all that there is room for.</summary>
    public static bool HasCards(ReadOnlySpan<byte> bytes)
    {
        int cards = Math.Min(bytes.Length / SegYText.CardLength, SegYText.CardCount), numbered = 0;
        for (int i = 0; i < cards; i++)
        {
            numbered += bytes[(i * SegYText.CardLength)..] is [0x43, >= 0x30 and <= 0x39, ..] or [0x43, 0x20, >= 0x30 and <= 0x39, ..]
                or [0xC3, >= 0xF0 and <= 0xF9, ..] or [0xC3, 0x40, >= 0xF0 and <= 0xF9, ..] ? 1 : 0;
        }
        return cards >= 2 && numbered >= Math.Min(cards, 10);
    }

    /// <summary>By the rev 2 marker, else by the format code, else by which sample count is the smaller.</summary>
    public static ByteOrder OrderOf(ReadOnlySpan<byte> block, ReadOnlySpan<byte> firstTrace)
    {
        foreach (ByteOrder order in Enum.GetValues<ByteOrder>())
        {
            if (B.ByteOrderMarker.ReadBits(block, order) == B.ByteOrderMark)
                return order;
        }
        if (block[3224..] is [0, not 0, ..] or [not 0, 0, ..])
            return block[3224] == 0 ? ByteOrder.BigEndian : ByteOrder.LittleEndian;
        return Bulk(block, firstTrace, ByteOrder.LittleEndian) < Bulk(block, firstTrace, ByteOrder.BigEndian) ? ByteOrder.LittleEndian : ByteOrder.BigEndian;
    }

    /// <summary>The order under which the file is a chain of traces, or null if it is none.</summary>
    public static ByteOrder? SeismicUnixOrder(InputFile file)
    {
        byte[] first = new byte[F.Length];
        if (file.Length <= F.Length)
            return null;
        file.Read(0, first);

        // Every header leaves some field empty, which text does not, even in UTF-16.
        if (first.AsSpan().Count((byte)0) < 60 || first.AsSpan().IndexOf("\0\0\0\0"u8) < 0 || IsPeriodic(first))
            return null;
        int big = Chain(file, first, ByteOrder.BigEndian), little = Chain(file, first, ByteOrder.LittleEndian);
        if (big != little)
            return big > little ? ByteOrder.BigEndian : ByteOrder.LittleEndian;
        if (big == 0)
            return null;

        // A count such as 0x0404 reads the same both ways. Samples read the wrong way round have wild exponents.
        byte[] samples = new byte[Math.Min(file.Length - F.Length, 4L * F.SampleCount.ReadInteger(first)) & ~3];
        file.Read(F.Length, samples);
        (int Wild, long Bulk) Oddness(ByteOrder order)
        {
            float[] values = new float[samples.Length / 4];
            SampleCodec.Decode(SampleEncoding.Ieee32, order, samples, values);
            return (values.Count(value => value != 0 && Math.Abs(value) is not (> 1e-20f and < 1e20f)), Bulk([], first, order));
        }
        return Oddness(ByteOrder.LittleEndian).CompareTo(Oddness(ByteOrder.BigEndian)) < 0 ? ByteOrder.LittleEndian : ByteOrder.BigEndian;
    }

    // How many traces follow one another; reaching the very end of the file counts for more.
    private static int Chain(InputFile file, byte[] first, ByteOrder order)
    {
        byte[] header = [.. first];
        long offset = 0;
        for (int traces = 0; traces < WalkedTraces; traces++)
        {
            long count = F.SampleCount.ReadInteger(header, order);
            offset += F.Length + (4 * count);

            // PASSCAL's one-trace files repeat the count at 229-232, and hold integers.
            if (offset == file.Length)
                return count == 0 || (traces == 0 && (long)BinaryField.Load(first.AsSpan(228, 4), order) == count) ? 0 : 2 * WalkedTraces;
            if (count == 0 || offset + F.Length > file.Length)
                return traces;
            file.Read(offset, header);
            if (!SegYLikeness.Alike(first, header) || !(SegYLikeness.SameStamp(first, header) || SegYLikeness.SameInterval(first, header)))
                return traces;
        }
        return WalkedTraces;
    }

    // A pattern that repeats every few bytes, as in an image, chains under any count.
    private static bool IsPeriodic(byte[] header) => header.AsSpan(0, 120).SequenceEqual(header.AsSpan(120));

    // Small numbers grow when their bytes are read the wrong way round.
    private static long Bulk(ReadOnlySpan<byte> block, ReadOnlySpan<byte> trace, ByteOrder order)
    {
        long bits = 0;
        foreach (BinaryField field in B.Table.Fields)
            bits += field.Last <= Math.Min(block.Length, 3260) ? (long)Math.Log2(1.0 + Math.Abs(field.ReadInteger(block, order))) : 0;
        foreach (BinaryField field in F.Table.Fields)
            bits += field.Last <= Math.Min(trace.Length, F.CommonLength) ? (long)Math.Log2(1.0 + Math.Abs(field.ReadInteger(trace, order))) : 0;
        return bits;
    }
}
