namespace SeisPS.Formats.Editing;

/// <summary>Cuts a sequence into the stretches that one range or interval can state.</summary>
internal static class EvenRuns
{
    /// <param name="joins">Whether the item at the index may follow the one before it in a stretch.</param>
    public static IEnumerable<(int First, int Last)> Of(int count, Func<int, bool> joins)
    {
        int first = 0;
        while (first < count)
        {
            int next = first + 1;
            while (next < count && joins(next))
                next++;
            yield return (first, next - 1);
            first = next;
        }
    }
}
