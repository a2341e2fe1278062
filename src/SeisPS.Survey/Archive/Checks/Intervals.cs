namespace SeisPS.Survey.Archive.Checks;

/// <summary>Works on records and on the intervals of FID files alike, without spelling an interval out.</summary>
internal static class Intervals
{
    /// <summary>Cuts each record whose number one of the others has out of its interval.</summary>
    public static HeldRecord[] SplitAt(HeldRecord[] intervals, HeldRecord[] others)
    {
        int[] numbers = [.. others.Select(record => record.Fact.Number).Distinct().Order()];
        return [.. intervals.SelectMany(interval => interval.Fact.Count == 1 ? [interval] : Split(interval, numbers))];
    }

    /// <summary>Consecutive records of a line as one: the first of them, and "record 5" or "records 5-9".</summary>
    public static IEnumerable<(HeldRecord First, string Numbers, string Are)> Runs(
        IEnumerable<HeldRecord> records, string noun = "record")
    {
        foreach (IGrouping<string?, HeldRecord> line in records.GroupBy(record => record.Line))
        {
            HeldRecord[] sorted = [.. line.OrderBy(record => record.Fact.Number)];
            for (int next = 0; next < sorted.Length;)
            {
                HeldRecord first = sorted[next];
                long last = first.Fact.LastNumber;
                for (; next < sorted.Length && sorted[next].Fact.Number <= last + 1; next++)
                    last = Math.Max(last, sorted[next].Fact.LastNumber);

                yield return last == first.Fact.Number
                    ? (first, Invariant($"{noun} {last}"), "is")
                    : (first, Invariant($"{noun}s {first.Fact.Number}-{last}"), "are");
            }
        }
    }

    private static IEnumerable<HeldRecord> Split(HeldRecord interval, int[] numbers)
    {
        HeldRecord Part(long from, long to) =>
            new(interval.File, interval.Fact.Part((int)from, (int)to), interval.Line);

        long next = interval.Fact.Number;
        long last = interval.Fact.LastNumber;
        int found = Array.BinarySearch(numbers, interval.Fact.Number);
        for (int index = found < 0 ? ~found : found; index < numbers.Length && numbers[index] <= last; index++)
        {
            if (numbers[index] > next)
                yield return Part(next, numbers[index] - 1);
            yield return Part(numbers[index], numbers[index]);
            next = numbers[index] + 1L;
        }

        if (next <= last)
            yield return Part(next, last);
    }
}
