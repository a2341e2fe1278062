using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SeisPS.Formats.Binary;

namespace SeisPS.Formats.Samples;

/// <summary>
/// Turns stored samples into floats and back. Every result is the exact value rounded once. The common encodings
/// go through <see cref="VectorCodec"/>; what that leaves, and all else, through <see cref="ScalarCodec"/>.
/// </summary>
internal static class SampleCodec
{
    private static bool CanVectorise => Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    public static long ByteCount(SampleEncoding encoding, long samples) =>
        encoding == SampleEncoding.Binary20 ? (samples + 3) / 4 * 10 : samples * ScalarCodec.Width(encoding);

    /// <summary>Whether a float holds every value of the encoding, the range of IBM floats aside.</summary>
    public static bool FitsSingle(SampleEncoding encoding) =>
        encoding is not (SampleEncoding.Ieee64 or SampleEncoding.Int32 or SampleEncoding.UInt32 or SampleEncoding.Int64 or SampleEncoding.UInt64);

    /// <summary>The largest magnitude that the encoding holds on both sides of zero.</summary>
    public static double Largest(SampleEncoding encoding) => ScalarCodec.Largest(encoding);

    /// <summary>Fills <paramref name="samples"/> with the stored values times <paramref name="scale"/>.</summary>
    public static void Decode(SampleEncoding encoding, ByteOrder order, ReadOnlySpan<byte> bytes, Span<float> samples, double scale = 1)
    {
        int done = CanVectorise ? DecodeVectors(encoding, order, bytes, samples, scale) : 0;
        ScalarCodec.Decode(encoding, order, bytes[(int)ByteCount(encoding, done)..], samples[done..], scale);
    }

    /// <summary>Fills <paramref name="samples"/> with the stored values; only 64-bit integers are rounded.</summary>
    public static void DecodeExact(SampleEncoding encoding, ByteOrder order, ReadOnlySpan<byte> bytes, Span<double> samples)
    {
        for (int i = 0; i < samples.Length; i++)
            samples[i] = ScalarCodec.Value(encoding, order, bytes, i);
    }

    /// <summary>Stores each sample times <paramref name="scale"/> as the nearest value of the encoding.</summary>
    /// <returns>How many samples the encoding could not hold: NaN, infinities and values out of range, all written as zero.</returns>
    public static int Encode(SampleEncoding encoding, ReadOnlySpan<float> samples, Span<byte> bytes, ByteOrder order = ByteOrder.BigEndian, double scale = 1)
    {
        if (!CanVectorise || scale != 1 || order == ByteOrder.PairSwapped || encoding is not (SampleEncoding.Ieee32 or SampleEncoding.Ibm32))
            return ScalarCodec.Encode(encoding, order, samples, bytes, scale);
        Span<uint> words = MemoryMarshal.Cast<byte, uint>(bytes)[..samples.Length];
        if (encoding == SampleEncoding.Ieee32)
        {
            CopyWords(MemoryMarshal.Cast<float, uint>(samples), words, order);
            return 0;
        }
        return VectorCodec.ToIbm(samples, words, order == ByteOrder.BigEndian);
    }

    private static int DecodeVectors(SampleEncoding encoding, ByteOrder order, ReadOnlySpan<byte> bytes, Span<float> samples, double scale)
    {
        // An IBM value beyond the range of a float may come back into it by scaling, so it cannot be rounded first.
        bool ibm = encoding is SampleEncoding.Ibm32 or SampleEncoding.Hexadecimal32 && scale == 1;
        int done = 0;
        if ((ibm || encoding == SampleEncoding.Ieee32) && order != ByteOrder.PairSwapped)
        {
            done = samples.Length;
            CopyWords(MemoryMarshal.Cast<byte, uint>(bytes)[..done], MemoryMarshal.Cast<float, uint>(samples), order);
            if (ibm)
                VectorCodec.FromIbm(samples);
        }
        else if (order == ByteOrder.BigEndian)
        {
            done = encoding switch
            {
                SampleEncoding.Int16 => VectorCodec.FromInt16(bytes, samples),
                SampleEncoding.Int24 => VectorCodec.FromInt24(bytes, samples),
                SampleEncoding.Binary20 => VectorCodec.FromBinary20(bytes, samples),
                _ => 0,
            };
        }
        if (scale != 1)
            VectorCodec.Scale(samples[..done], scale);
        return done;
    }

    private static void CopyWords(ReadOnlySpan<uint> source, Span<uint> destination, ByteOrder order)
    {
        if (order == ByteOrder.BigEndian)
            BinaryPrimitives.ReverseEndianness(source, destination);
        else
            source.CopyTo(destination);
    }
}
