namespace SeisPS.Formats.Text;

/// <summary>Suggests what a mistyped name meant.</summary>
internal static class Spelling
{
    /// <summary>The candidate at the least edit distance, whatever the case; null if there are none.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string typed = name[..Math.Min(name.Length, 100)].ToUpperInvariant();
        return candidates.MinBy(candidate => Distance(typed, candidate.ToUpperInvariant()));
    }

    /// <summary>"Did you mean 'Cdp'?", as a finding's fix; null if the nearest differs in more than half.</summary>
    public static string? Suggest(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest && IsLike(name, nearest) ? $"Did you mean '{nearest}'?" : null;

    private static bool IsLike(string name, string candidate) =>
        name.Length <= 100
        && Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant()) * 2
            <= Math.Max(name.Length, candidate.Length);

    // Two letters that have changed places count as one slip.
    private static int Distance(string a, string b)
    {
        int[] twoBack = [], above = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int[] row = new int[b.Length + 1];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                int byReplacing = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                row[j] = Math.Min(byReplacing, Math.Min(above[j], row[j - 1]) + 1);
                bool areExchanged = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (areExchanged)
                    row[j] = Math.Min(row[j], twoBack[j - 2] + 1);
            }
            (twoBack, above) = (above, row);
        }
        return above[b.Length];
    }
}
