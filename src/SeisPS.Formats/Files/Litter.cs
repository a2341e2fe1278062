namespace SeisPS.Formats.Files;

/// <summary>What operating systems leave in folders, and is no part of what the folders hold.</summary>
internal static class Litter
{
    private static readonly HashSet<string> Names = new(StringComparer.OrdinalIgnoreCase)
    {
        "Thumbs.db", "ehthumbs.db", "desktop.ini", "System Volume Information", "$RECYCLE.BIN", "RECYCLER",
        ".DS_Store", "__MACOSX", ".Spotlight-V100", ".Trashes", ".fseventsd", "lost+found",
    };

    /// <summary>Whether the path is such a file or folder, or lies in one below the root.</summary>
    public static bool Is(string path, string root) =>
        path.Length > root.Length && path[root.Length..].Split(Path.DirectorySeparatorChar).Any(IsNamedSo);

    // macOS keeps what a foreign disk cannot hold of "name" in "._name".
    private static bool IsNamedSo(string name) =>
        Names.Contains(name) || name.StartsWith("._", StringComparison.Ordinal);
}
