namespace SeisPS.Survey.Pictures;

/// <summary>Round numbers for axes and scales.</summary>
internal static class Ticks
{
    /// <summary>The least of 1, 2 or 5 times a power of ten that is no less than the value.</summary>
    public static double Round(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    /// <summary>At most about <paramref name="most"/> round values in the range.</summary>
    public static IEnumerable<double> Within(double min, double max, double most, double leastStep = 0)
    {
        double step = Round(Math.Max((max - min) / Math.Max(most, 1), leastStep)), first = Math.Ceiling((min / step) - 1e-9);
        return Enumerable.Range(0, (int)Math.Max(most, 1) + 2).Select(i => (first + i) * step).TakeWhile(value => value <= max + (step * 1e-9));
    }

    public static string Label(double value) => (value + 0.0).ToString(Math.Abs(value) < 1e12 ? "0.#######" : "G4", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
