using CsCheck;

namespace SeisPS.Tests.Support;

/// <summary>Property tests that try the same cases in every run. CsCheck's own seed fixes only the first.</summary>
internal static class Seeded
{
    public static void ForAll<T>(this Gen<T> generator, Action<T> assert, int cases = 100)
    {
        for (uint index = 1; index <= cases; index++)
            generator.Sample(assert, seed: new PCG(index, index * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
    }
}
