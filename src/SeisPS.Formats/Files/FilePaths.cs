namespace SeisPS.Formats.Files;

/// <summary>Comparing and ordering file names.</summary>
internal static class FilePaths
{
    /// <summary>As the platform's usual file system compares names.</summary>
    public static StringComparer Comparer { get; } = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>Orders runs of digits by their value, so that 9.segd comes before 10.segd.</summary>
    public static IComparer<string> NaturalOrder { get; } = Comparer<string>.Create(CompareNaturally);

    /// <summary>Whether no system forbids the character in a file's name, so that a delivery can be copied anywhere.</summary>
    public static bool SuitsName(char letter) => letter is not ('<' or '>' or ':' or '"' or '/' or '\\' or '|' or '?' or '*') && !char.IsControl(letter);

    /// <summary>What the path points to if it is a symbolic link, or else the path.</summary>
    public static string FollowLink(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? path : path;

    /// <summary>The full path with every symbolic link in it followed, those of its folders too.</summary>
    public static string Real(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        string direct = Path.Combine(Real(folder), Path.GetFileName(path));
        string target = FollowLink(direct);
        return target == direct ? direct : Real(target);
    }

    public static bool SameFile(string first, string second) => Comparer.Equals(Real(first), Real(second));

    private static int CompareNaturally(string first, string second)
    {
        ReadOnlySpan<char> a = first, b = second;
        while (!a.IsEmpty && !b.IsEmpty)
        {
            int order;
            if (char.IsAsciiDigit(a[0]) && char.IsAsciiDigit(b[0]))
            {
                ReadOnlySpan<char> x = TakeNumber(ref a), y = TakeNumber(ref b);
                order = x.Length != y.Length ? x.Length - y.Length : x.SequenceCompareTo(y);
            }
            else
            {
                order = char.ToUpperInvariant(a[0]) - char.ToUpperInvariant(b[0]);
                a = a[1..];
                b = b[1..];
            }
            if (order != 0)
                return order;
        }
        return a.Length != b.Length ? a.Length - b.Length : string.CompareOrdinal(first, second);
    }

    private static ReadOnlySpan<char> TakeNumber(scoped ref ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAnyExceptInRange('0', '9') is >= 0 and int index ? index : text.Length;
        ReadOnlySpan<char> digits = text[..end].TrimStart('0');
        text = text[end..];
        return digits;
    }
}
