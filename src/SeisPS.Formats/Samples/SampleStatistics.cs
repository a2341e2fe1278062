using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SeisPS.Formats.Samples;

/// <summary>Questions about all the samples of a trace.</summary>
internal static class SampleStatistics
{
    /// <summary>How many samples are NaN or infinite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int CountNonFinite(ReadOnlySpan<float> samples)
    {
        ReadOnlySpan<Vector256<int>> blocks = MemoryMarshal.Cast<float, Vector256<int>>(samples);
        Vector256<int> exponent = Vector256.Create(0x7F800000), counts = Vector256<int>.Zero;
        foreach (Vector256<int> block in blocks)
            counts -= Vector256.Equals(block & exponent, exponent);
        int count = Vector256.Sum(counts);
        foreach (float sample in samples[(blocks.Length * Vector256<int>.Count)..])
            count += float.IsFinite(sample) ? 0 : 1;
        return count;
    }

    /// <summary>Whether every sample is zero.</summary>
    public static bool IsSilent(ReadOnlySpan<float> samples) => !MemoryMarshal.Cast<float, int>(samples).ContainsAnyExcept(0, int.MinValue);

    /// <summary>
    /// Whether words that are labelled IBM floats are rather IEEE ones. A true IBM fraction starts with a digit of 8
    /// or more one time in four, by Benford's law, and seldom with 0; IEEE bits give 8 or more every other time, and
    /// 0 one time in twelve. Either sign alone occurs in true data.
    /// </summary>
    public static bool LooksLikeIeee(ReadOnlySpan<byte> words, Binary.ByteOrder order)
    {
        int count = 0, high = 0, unnormalised = 0;
        for (; words.Length >= 4 && count < 4096; words = words[4..])
        {
            ulong word = Binary.BinaryField.Load(words[..4], order), digit = (word >> 20) & 0xF;
            if ((word & 0x7FFFFFFF) == 0)
                continue;
            count++;
            high += digit >= 8 ? 1 : 0;
            unnormalised += digit == 0 ? 1 : 0;
        }
        return count >= 50 && high >= 0.38 * count && unnormalised >= 0.03 * count;
    }

    /// <summary>The largest finite magnitude.</summary>
    public static float Peak(ReadOnlySpan<float> samples)
    {
        float peak = 0;
        foreach (float sample in samples)
            peak = Math.Abs(sample) > peak && float.IsFinite(sample) ? Math.Abs(sample) : peak;
        return peak;
    }
}
