using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Tells Seismic Unix, which has no file header, and its byte order, by walking its first traces.</summary>
internal static class SeismicUnixSignature
{
    private const int WalkedTraces = 8;
    private const int FewestZerosInHeader = 60;

    /// <summary>The order under which the file is a chain of traces, or null if it is none.</summary>
    public static ByteOrder? OrderOf(InputFile file)
    {
        if (file.Length <= F.Length)
            return null;
        byte[] first = new byte[F.Length];
        file.Read(0, first);
        if (!MayBeHeader(first))
            return OrderDespiteJunk(file, first);
        int big = Chain(file, first, ByteOrder.BigEndian);
        int little = Chain(file, first, ByteOrder.LittleEndian);
        if (big != little)
            return big > little ? ByteOrder.BigEndian : ByteOrder.LittleEndian;
        return big == 0 ? OrderDespiteJunk(file, first) : OrderOfSamples(file, first);
    }

    // Some programs leave old memory in the fields that they do not use, so that no two headers look alike.
    private static ByteOrder? OrderDespiteJunk(InputFile file, byte[] first)
    {
        foreach (ByteOrder order in (ByteOrder[])[ByteOrder.LittleEndian, ByteOrder.BigEndian])
        {
            long count = F.SampleCount.ReadInteger(first, order);
            long length = F.Length + (sizeof(float) * count);
            bool holdsWholeTraces = count > 0 && file.Length % length == 0 && file.Length > length;
            if (holdsWholeTraces && RepeatsStamp(file, first, length) && HoldsFloats(file, length, order))
                return order;
        }
        return null;
    }

    private static bool RepeatsStamp(InputFile file, byte[] first, long length)
    {
        byte[] header = new byte[F.Length];
        for (long offset = length; offset < Math.Min(file.Length, WalkedTraces * length); offset += length)
        {
            file.Read(offset, header);
            if (!SegYLikeness.SameStamp(first, header))
                return false;
        }

        // Text repeats too, but has no NUL.
        return first.Contains((byte)0);
    }

    private static bool HoldsFloats(InputFile file, long length, ByteOrder order)
    {
        byte[] bytes = new byte[length - F.Length];
        for (long offset = 0; offset < Math.Min(file.Length, WalkedTraces * length); offset += length)
        {
            file.Read(offset + F.Length, bytes);
            if (bytes.AsSpan().ContainsAnyExcept((byte)0))
                return new SampleLooks(bytes, order).AreTame;
        }
        return false;
    }

    private static bool MayBeHeader(ReadOnlySpan<byte> bytes)
    {
        // Every header leaves some field empty, which text does not, even in UTF-16.
        bool hasEmptyFields = bytes.Count((byte)0) >= FewestZerosInHeader && bytes.IndexOf("\0\0\0\0"u8) >= 0;

        // A pattern that repeats every few bytes, as in an image, chains under any count.
        bool isPeriodic = bytes[..(F.Length / 2)].SequenceEqual(bytes[(F.Length / 2)..]);
        return hasEmptyFields && !isPeriodic;
    }

    // How many traces follow one another; reaching the very end of the file counts for more.
    private static int Chain(InputFile file, byte[] first, ByteOrder order)
    {
        byte[] header = [.. first];
        long offset = 0;
        for (int traces = 0; traces < WalkedTraces; traces++)
        {
            long count = F.SampleCount.ReadInteger(header, order);
            offset += F.Length + (sizeof(float) * count);
            if (offset == file.Length)
                return count == 0 ? 0 : 2 * WalkedTraces;
            if (count == 0 || offset + F.Length > file.Length)
                return traces;
            file.Read(offset, header);
            bool isSampledAlike = SegYLikeness.SameStamp(first, header) || SegYLikeness.SameInterval(first, header);
            if (!isSampledAlike || !SegYLikeness.Alike(first, header))
                return traces;
        }
        return WalkedTraces;
    }

    // A count such as 0x0404 reads the same both ways. Samples read the wrong way round have wild exponents.
    private static ByteOrder OrderOfSamples(InputFile file, byte[] first)
    {
        long count = Math.Min((file.Length - F.Length) / sizeof(float), F.SampleCount.ReadInteger(first));
        byte[] bytes = new byte[count * sizeof(float)];
        file.Read(F.Length, bytes);

        (int Wild, long Bulk) Oddness(ByteOrder order)
        {
            float[] samples = new float[count];
            SampleCodec.Decode(SampleEncoding.Ieee32, order, bytes, samples);
            return (samples.Count(IsWild), SegYSignature.Bulk([], first, order));
        }

        bool isLittle = Oddness(ByteOrder.LittleEndian).CompareTo(Oddness(ByteOrder.BigEndian)) < 0;
        return isLittle ? ByteOrder.LittleEndian : ByteOrder.BigEndian;
    }

    private static bool IsWild(float sample) => sample != 0 && Math.Abs(sample) is not (> 1e-20f and < 1e20f);
}
