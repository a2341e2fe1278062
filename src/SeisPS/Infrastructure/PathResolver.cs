using SeisPS.Formats.Files;

namespace SeisPS.Infrastructure;

/// <summary>Turns what users type into full paths, by PowerShell's location and drives.</summary>
internal static class PathResolver
{
    private const char Escape = '`';

    /// <summary>The full path of one file or folder, which need not exist.</summary>
    public static string Single(SessionState session, string path)
    {
        string typed = Literal(session, path);
        if (!path.Contains(Escape) || Path.Exists(typed))
            return typed;

        // Tab completion writes line`[1`].sgy for line[1].sgy.
        string meant = Literal(session, WildcardPattern.Unescape(path));
        bool isInCompletedFolder = !HasFolder(typed) && HasFolder(meant);
        return Path.Exists(meant) || isInCompletedFolder ? meant : typed;
    }

    /// <summary>
    /// What the path names. A file with that very name wins over a wildcard reading, so that line[1].sgy opens.
    /// A wildcard's matches come in natural order.
    /// </summary>
    /// <param name="skipFolders">Passes over a folder, as Get-ChildItem sends them among the files.</param>
    public static string[] Existing(SessionState session, string path, bool literal, bool takeFolders, bool skipFolders)
    {
        string full = literal ? Literal(session, path) : Single(session, path);
        if (File.Exists(full))
            return [full];

        if (Directory.Exists(full))
        {
            if (takeFolders)
                return [Path.TrimEndingDirectorySeparator(full)];
            return skipFolders ? [] : throw NotAFile(full);
        }

        if (literal || !WildcardPattern.ContainsWildcardCharacters(path))
        {
            throw FileRules.Absent(
                full, takeFolders ? "there is no such file or folder." : "there is no such file.");
        }

        string[] matches =
        [
            .. Matches(session, path)
                .Where(match => takeFolders || !Directory.Exists(match))
                .Order(FilePaths.NaturalOrder),
        ];
        return matches.Length > 0 ? matches : throw FileRules.NotFound.At(full, "no file matches.");
    }

    /// <summary>The text as it must be typed to be one argument.</summary>
    public static string Quoted(string text) =>
        $"'{System.Management.Automation.Language.CodeGeneration.EscapeSingleQuotedStringContent(text)}'";

    private static string Literal(SessionState session, string path)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem")
                throw FileRules.BadPath.At(path, $"this is a path of the {provider.Name} provider, not of a file.");
            return Path.GetFullPath(full);
        }
        catch (Exception error) when (error is SessionStateException or ProviderInvocationException or ArgumentException)
        {
            throw FileRules.BadPath.At(path, error.Message);
        }
    }

    private static bool HasFolder(string path) => Directory.Exists(Path.GetDirectoryName(path));

    private static SeisException NotAFile(string folder)
    {
        // A wildcard passes over hidden files, and so does this search.
        var everywhere = new EnumerationOptions { RecurseSubdirectories = true };
        if (Directory.EnumerateFiles(folder, "*", everywhere).FirstOrDefault() is not { } nearest)
            return FileRules.BadPath.At(folder, "this is a folder, not a file, and it holds no files.");

        IEnumerable<string> stars =
            Path.GetRelativePath(folder, nearest).Split(Path.DirectorySeparatorChar).Select(_ => "*");
        string pattern = Path.Combine([WildcardPattern.Escape(folder), .. stars]);
        return FileRules.BadPath.At(
            folder, "this is a folder, not a file.", $"Name its files with a wildcard, as in {Quoted(pattern)}.");
    }

    private static IEnumerable<string> Matches(SessionState session, string pattern)
    {
        try
        {
            return session.Path.GetResolvedProviderPathFromPSPath(pattern, out _);
        }
        catch (Exception error) when (error is SessionStateException or WildcardPatternException or ProviderInvocationException)
        {
            return Enumerable.Empty<string>();
        }
    }
}
