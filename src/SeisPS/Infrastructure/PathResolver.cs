using SeisPS.Formats.Files;

namespace SeisPS.Infrastructure;

/// <summary>Turns what users type into full paths, by PowerShell's location and drives.</summary>
internal static class PathResolver
{
    public static string Literal(SessionState session, string path)
    {
        try
        {
            string full = session.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            return provider.Name == "FileSystem" ? Path.GetFullPath(full) : throw FileRules.BadPath.At(path, $"this is a path of the {provider.Name} provider, not of a file.");
        }
        catch (Exception error) when (error is SessionStateException or ProviderInvocationException or ArgumentException)
        {
            throw FileRules.BadPath.At(path, error.Message);
        }
    }

    /// <summary>
    /// What the path names. A file with that very name wins over a wildcard reading, so that line[1].sgy opens.
    /// A wildcard's matches come in natural order.
    /// </summary>
    /// <param name="skipFolders">Passes over a folder, as Get-ChildItem sends them among the files.</param>
    public static string[] Existing(SessionState session, string path, bool literal, bool takeFolders, bool skipFolders)
    {
        string full = Literal(session, path);
        if (File.Exists(full))
            return [full];
        if (Directory.Exists(full))
        {
            return takeFolders ? [Path.TrimEndingDirectorySeparator(full)]
                : skipFolders ? []
                : throw FileRules.BadPath.At(full, "this is a folder, not a file.", $"Name its files with a wildcard, as in {Path.Combine(path, "*")}.");
        }
        if (literal || !WildcardPattern.ContainsWildcardCharacters(path))
            throw FileRules.NotFound.At(full, takeFolders ? "there is no such file or folder." : "there is no such file.");
        string[] matches = [.. Matches(session, path).Where(match => takeFolders || !Directory.Exists(match)).Order(FilePaths.NaturalOrder)];
        return matches.Length > 0 ? matches : throw FileRules.NotFound.At(full, "no file matches.");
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
