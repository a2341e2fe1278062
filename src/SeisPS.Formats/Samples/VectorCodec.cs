using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SeisPS.Formats.Samples;

/// <summary>
/// The vector kernels, in the portable Vector128 and Vector256 operations, for little-endian processors. They are
/// optimised at once because unoptimised vector code is slower than scalar code, and never inlined because their
/// constants would not stay in registers.
/// </summary>
internal static class VectorCodec
{
    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
    private const int Lanes = 8;
    private const int Sign = int.MinValue;
    private const byte Zero = 0x80;

    /// <summary>Turns IBM words, in the processor's byte order, into floats where they stand.</summary>
    [MethodImpl(Kernel)]
    public static void FromIbm(Span<float> samples)
    {
        Span<Vector256<int>> blocks = MemoryMarshal.Cast<float, Vector256<int>>(samples);
        for (int i = 0; i < blocks.Length; i++)
        {
            Vector256<int> words = blocks[i], fraction = words & Vector256.Create(0xFFFFFF);
            Vector256<int> isZero = Vector256.Equals(fraction, Vector256<int>.Zero);

            // 2^(4E - 280) has the biased exponent 4E - 153, and is a normal float for E from 39 to 101.
            Vector256<int> exponent = ((words >>> 22) & Vector256.Create(0x1FC)) - Vector256.Create(153);
            Vector256<int> outside = Vector256.LessThan(exponent, Vector256<int>.One) | Vector256.GreaterThan(exponent, Vector256.Create(254));
            if (Vector256.AndNot(outside, isZero) != Vector256<int>.Zero)
            {
                FromIbmOneByOne(samples.Slice(i * Lanes, Lanes));
                continue;
            }
            Vector256<float> magnitude = Vector256.ConvertToSingle(fraction) * (exponent << 23).AsSingle();
            blocks[i] = Vector256.AndNot(magnitude.AsInt32() | (words & Vector256.Create(Sign)), isZero);
        }
        FromIbmOneByOne(samples[(blocks.Length * Lanes)..]);
    }

    /// <summary>Makes IBM words as <see cref="IbmFloat.FromSingle"/> does; counts NaN and infinities.</summary>
    [MethodImpl(Kernel)]
    public static int ToIbm(ReadOnlySpan<float> samples, Span<uint> words, bool bigEndian)
    {
        ReadOnlySpan<Vector256<int>> blocks = MemoryMarshal.Cast<float, Vector256<int>>(samples);
        Span<Vector256<int>> results = MemoryMarshal.Cast<uint, Vector256<int>>(words)[..blocks.Length];
        Vector256<int> twoTo23 = Vector256.Create(150 << 23);
        int lost = 0;
        for (int i = 0; i < blocks.Length; i++)
        {
            Vector256<int> bits = blocks[i], magnitude = bits & Vector256.Create(~Sign);
            Vector256<int> isZero = Vector256.Equals(magnitude, Vector256<int>.Zero);

            // The sign bit is set for a subnormal number, an infinity and NaN.
            if ((Vector256.AndNot(magnitude - Vector256.Create(1 << 23), isZero) | (magnitude + Vector256.Create(1 << 23))).ExtractMostSignificantBits() != 0)
            {
                lost += ToIbmOneByOne(samples.Slice(i * Lanes, Lanes), words[(i * Lanes)..], bigEndian);
                continue;
            }

            // Scaled by 2^(280 - 4E) the value lies in [2^20, 2^24). Below 2^23, adding 2^23 rounds it to the nearest
            // even integer and leaves that in the low bits; from 2^23 on it is an integer already.
            Vector256<int> hexExponent = ((magnitude >>> 23) + Vector256.Create(133)) >>> 2;
            Vector256<int> scaled = magnitude + ((Vector256.Create(280) - (hexExponent << 2)) << 23);
            Vector256<int> rounded = (scaled.AsSingle() + twoTo23.AsSingle()).AsInt32() - twoTo23;
            Vector256<int> fraction = Vector256.ConditionalSelect(Vector256.LessThan(scaled, twoTo23), rounded, scaled - Vector256.Create(149 << 23));
            Vector256<int> word = Vector256.AndNot((bits & Vector256.Create(Sign)) | (hexExponent << 24) | fraction, isZero);
            results[i] = bigEndian ? Swap(word) : word;
        }
        return lost + ToIbmOneByOne(samples[(blocks.Length * Lanes)..], words[(blocks.Length * Lanes)..], bigEndian);
    }

    /// <summary>Multiplies in double precision if the factor would be rounded as a float.</summary>
    [MethodImpl(Kernel)]
    public static void Scale(Span<float> samples, double scale)
    {
        Span<Vector256<float>> blocks = MemoryMarshal.Cast<float, Vector256<float>>(samples);
        Vector256<double> factor = Vector256.Create(scale);
        if ((float)scale is var exact && exact == scale)
        {
            foreach (ref Vector256<float> block in blocks)
                block *= exact;
        }
        else
        {
            foreach (ref Vector256<float> block in blocks)
                block = Vector256.Narrow(Vector256.WidenLower(block) * factor, Vector256.WidenUpper(block) * factor);
        }
        foreach (ref float sample in samples[(blocks.Length * Lanes)..])
            sample = (float)(sample * scale);
    }

    // These three take big-endian samples four at a time, as long as 16 bytes can be loaded, and return how many they took.
    [MethodImpl(Kernel)]
    public static int FromInt16(ReadOnlySpan<byte> bytes, Span<float> samples)
    {
        Span<Vector128<float>> groups = Groups(bytes, samples, 8);
        for (int i = 0; i < groups.Length; i++)
        {
            Vector128<byte> high = Vector128.Shuffle(Load(bytes, i * 8), Vector128.Create(Zero, Zero, 1, 0, Zero, Zero, 3, 2, Zero, Zero, 5, 4, Zero, Zero, 7, 6));
            groups[i] = Vector128.ConvertToSingle(high.AsInt32() >> 16);
        }
        return groups.Length * 4;
    }

    [MethodImpl(Kernel)]
    public static int FromInt24(ReadOnlySpan<byte> bytes, Span<float> samples)
    {
        Span<Vector128<float>> groups = Groups(bytes, samples, 12);
        for (int i = 0; i < groups.Length; i++)
        {
            Vector128<byte> high = Vector128.Shuffle(Load(bytes, i * 12), Vector128.Create(Zero, 2, 1, 0, Zero, 5, 4, 3, Zero, 8, 7, 6, Zero, 11, 10, 9));
            groups[i] = Vector128.ConvertToSingle(high.AsInt32() >> 8);
        }
        return groups.Length * 4;
    }

    [MethodImpl(Kernel)]
    public static int FromBinary20(ReadOnlySpan<byte> bytes, Span<float> samples)
    {
        Span<Vector128<float>> groups = Groups(bytes, samples, 10);
        for (int i = 0; i < groups.Length; i++)
        {
            // Each lane gets its fraction in the high half, and the byte with its exponent at the low end.
            Vector128<int> lanes = Vector128.Shuffle(Load(bytes, i * 10), Vector128.Create(0, Zero, 3, 2, 0, Zero, 5, 4, 1, Zero, 7, 6, 1, Zero, 9, 8)).AsInt32();
            Vector128<int> exponent = ((lanes << 19) & Vector128.Create(15 << 23, 0, 15 << 23, 0)) | ((lanes << 23) & Vector128.Create(0, 15 << 23, 0, 15 << 23));
            Vector128<int> fraction = (lanes >> 16) - (lanes >> 31);
            groups[i] = Vector128.ConvertToSingle(fraction) * (exponent + Vector128.Create((127 - 15) << 23)).AsSingle();
        }
        return groups.Length * 4;
    }

    private static Span<Vector128<float>> Groups(ReadOnlySpan<byte> bytes, Span<float> samples, int groupBytes) =>
        MemoryMarshal.Cast<float, Vector128<float>>(samples)[..Math.Min(samples.Length / 4, bytes.Length < 16 ? 0 : ((bytes.Length - 16) / groupBytes) + 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load(ReadOnlySpan<byte> bytes, int offset) => Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(bytes), (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Swap(Vector256<int> words)
    {
        // Without wide registers, as on ARM, a wide shuffle goes byte by byte.
        if (!Vector256.IsHardwareAccelerated)
            return (words << 24) | ((words & Vector256.Create(0xFF00)) << 8) | ((words >>> 8) & Vector256.Create(0xFF00)) | (words >>> 24);
        return Vector256.Shuffle(words.AsByte(), Vector256.Create((byte)3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12, 19, 18, 17, 16, 23, 22, 21, 20, 27, 26, 25, 24, 31, 30, 29, 28)).AsInt32();
    }

    private static void FromIbmOneByOne(Span<float> samples)
    {
        foreach (ref uint word in MemoryMarshal.Cast<float, uint>(samples))
            word = BitConverter.SingleToUInt32Bits((float)IbmFloat.ToDouble(word));
    }

    private static int ToIbmOneByOne(ReadOnlySpan<float> samples, Span<uint> words, bool bigEndian)
    {
        int lost = 0;
        for (int i = 0; i < samples.Length; i++)
        {
            lost += float.IsFinite(samples[i]) ? 0 : 1;
            uint word = IbmFloat.FromSingle(samples[i]);
            words[i] = bigEndian ? BinaryPrimitives.ReverseEndianness(word) : word;
        }
        return lost;
    }
}
