namespace SeisPS.Formats.SegY;

/// <summary>Trace header scalars: positive multiplies, negative divides, zero acts as 1.</summary>
internal static class SegYScalars
{
    /// <summary>From the finest to the coarsest.</summary>
    public static ReadOnlySpan<int> Legal => [-10000, -1000, -100, -10, 1, 10, 100, 1000, 10000];

    public static bool IsLegal(long scalar) => Math.Abs(scalar) is 0 or 1 or 10 or 100 or 1000 or 10000;

    public static bool AreAlike(long first, long second) =>
        first == second || (Math.Abs(first) <= 1 && Math.Abs(second) <= 1);

    public static double Apply(double stored, long scalar) => scalar switch
    {
        < 0 => stored / -scalar,
        > 0 => stored * scalar,
        _ => stored,
    };

    /// <summary>The whole number that comes nearest to the value under the scalar.</summary>
    public static double ToStored(double value, long scalar) =>
        Math.Round(Apply(value, -scalar), MidpointRounding.AwayFromZero);
}
