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

    /// <summary>"Did you mean 'Cdp'?", as a finding's fix.</summary>
    public static string? Suggest(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest ? $"Did you mean '{nearest}'?" : null;

    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
        }
        return row[b.Length];
    }
}
