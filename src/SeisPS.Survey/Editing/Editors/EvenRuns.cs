namespace SeisPS.Survey.Editing.Editors;

/// <summary>Cuts a sequence into the stretches that one range or interval can state.</summary>
internal static class EvenRuns
{
    /// <param name="joins">Whether the item at the index may follow the one before it in a stretch.</param>
    public static IEnumerable<(int First, int Last)> Of(int count, Func<int, bool> joins)
    {
        for (int first = 0, next = 1; first < count; first = next++)
        {
            while (next < count && joins(next))
                next++;
            yield return (first, next - 1);
        }
    }
}
