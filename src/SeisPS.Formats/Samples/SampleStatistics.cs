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

    /// <summary>The largest finite magnitude.</summary>
    public static float Peak(ReadOnlySpan<float> samples)
    {
        float peak = 0;
        foreach (float sample in samples)
            peak = Math.Abs(sample) > peak && float.IsFinite(sample) ? Math.Abs(sample) : peak;
        return peak;
    }
}
