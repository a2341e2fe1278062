using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SeisPS.Formats.Binary;

namespace SeisPS.Formats.Samples;

/// <summary>Finds stored samples that a 32-bit float does not hold.</summary>
internal static class SampleRounding
{
    // Every IBM float with an exponent from the first to the second is a normal IEEE float, normalised or not.
    private const uint LeastSafeExponent = 39, MostSafeExponent = 96;
    private const double MostExactInteger = 1L << 53;

    public static bool IsIbm(SampleEncoding encoding) =>
        encoding is SampleEncoding.Ibm32 or SampleEncoding.Hexadecimal32;

    public static bool MayRound(SampleEncoding encoding) => IsIbm(encoding) || !SampleCodec.FitsSingle(encoding);

    /// <summary>Notes the loss of the samples on their way through floats, if there is one.</summary>
    public static void Note(in StoredSamples samples, LossLog losses, in Place place)
    {
        if (!MayRound(samples.Encoding) || AreSurelyExact(samples))
            return;
        for (int i = 0; i < samples.Count; i++)
        {
            if (Note(samples, i, losses, place))
                return;
        }
    }

    /// <returns>Whether the sample is one that is rounded.</returns>
    public static bool Note(in StoredSamples samples, int index, LossLog losses, Place place)
    {
        double exact = ScalarCodec.Value(samples.Encoding, samples.Order, samples.Bytes, index);
        bool isHugeInteger = samples.Encoding is SampleEncoding.Int64 or SampleEncoding.UInt64
            && Math.Abs(exact) > MostExactInteger;
        if (exact.Equals((float)exact) && !isHugeInteger)
            return false;
        string? fix = IsIbm(samples.Encoding)
            ? "IBM floats keep them. Such values often mean a wrong format code."
            : null;
        if (float.IsInfinity((float)exact))
        {
            losses.Add(
                LossRules.Rounded,
                place,
                "samples beyond 3.4e38, the range of IEEE floats, are written as infinite.",
                fix);
        }
        else if (!float.IsNormal((float)exact))
        {
            losses.Add(
                LossRules.Rounded,
                place,
                "samples below 1.2e-38, the range of IEEE floats, lose digits or become 0.",
                fix);
        }
        else
        {
            losses.Add(LossRules.Rounded, place, "the samples have more digits than the 7 that a 32-bit float keeps.");
        }
        return true;
    }

    // The first byte of each word tells that for nearly every trace.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool AreSurelyExact(in StoredSamples samples)
    {
        bool isIbm = IsIbm(samples.Encoding);
        if ((!isIbm && samples.Encoding != SampleEncoding.Int32) || samples.Order == ByteOrder.PairSwapped)
            return false;
        int shift = samples.Order == ByteOrder.BigEndian == BitConverter.IsLittleEndian ? 0 : 24;
        ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(samples.Bytes)[..samples.Count];
        ReadOnlySpan<Vector256<uint>> blocks = MemoryMarshal.Cast<uint, Vector256<uint>>(words);

        // An integer is safe if that byte is FF or 00, and so at most 1 when 1 is added.
        uint mask = isIbm ? 0x7Fu : 0xFFu;
        uint added = isIbm ? unchecked(0 - LeastSafeExponent) : 1;
        uint most = isIbm ? MostSafeExponent - LeastSafeExponent : 1;
        Vector256<uint> doubtful = Vector256<uint>.Zero;
        foreach (Vector256<uint> block in blocks)
        {
            Vector256<uint> rank = ((block >>> shift) + Vector256.Create(added)) & Vector256.Create(mask);
            doubtful |= Vector256.GreaterThan(rank.AsInt32(), Vector256.Create((int)most)).AsUInt32() & block;
        }
        foreach (uint word in words[(blocks.Length * Vector256<uint>.Count)..])
        {
            if (word != 0 && (((word >> shift) + added) & mask) > most)
                return false;
        }
        return doubtful == Vector256<uint>.Zero;
    }
}
