namespace SeisPS.Formats.Files;

internal enum WalkKind
{
    File,
    Folder,

    /// <summary>A .seisps folder, which is not entered.</summary>
    Journal,

    /// <summary>A link to a folder that is not entered, since the walk gets there, or would come round again.</summary>
    SkippedLink,

    /// <summary>A folder that cannot be listed; it follows the folder's own entry.</summary>
    Unreadable,
}

/// <summary>One name under a folder.</summary>
/// <param name="IsLinked">
/// Whether it is a symbolic link or lies behind one, so that its bytes may be outside the folder.
/// </param>
/// <param name="Error">Why a folder is <see cref="WalkKind.Unreadable"/>.</param>
internal readonly record struct WalkEntry(string Path, WalkKind Kind, bool IsLinked, SeisException? Error = null);

/// <summary>
/// Walks a tree in the same order on every system: a folder's files in natural order, then each of its folders.
/// Hidden files are included; journals and the temporary files of unfinished outputs are not.
/// </summary>
internal static class FolderWalk
{
    public const string JournalFolder = ".seisps";

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>The files alone. A folder that cannot be listed is reported, and the walk goes on.</summary>
    public static IEnumerable<WalkEntry> Files(string root, Reporter reporter)
    {
        foreach (WalkEntry entry in Entries(root, reporter.Cancellation))
        {
            if (entry.Error is { } error)
                reporter.Report(error);
            else if (entry.Kind == WalkKind.File)
                yield return entry;
        }
    }

    /// <summary>Everything under the root. A link to a folder outside the tree is followed, once.</summary>
    public static IEnumerable<WalkEntry> Entries(string root, CancellationToken cancellation)
    {
        List<string> trees = [FilePaths.Real(root)];
        var pending = new Stack<(DirectoryInfo Folder, bool IsLinked)>();
        var top = new DirectoryInfo(root);
        pending.Push((top, false));
        while (pending.TryPop(out var next))
        {
            cancellation.ThrowIfCancellationRequested();
            if (next.Folder != top)
            {
                WalkKind kind = KindOf(next.Folder, next.IsLinked, trees);
                yield return new WalkEntry(next.Folder.FullName, kind, next.IsLinked);
                if (kind != WalkKind.Folder)
                    continue;
            }
            (FileSystemInfo[] children, SeisException? error) = List(next.Folder);
            if (error is not null)
                yield return new WalkEntry(next.Folder.FullName, WalkKind.Unreadable, next.IsLinked, error);
            foreach (FileInfo file in children.OfType<FileInfo>())
                yield return new WalkEntry(file.FullName, WalkKind.File, next.IsLinked || IsLink(file));
            foreach (DirectoryInfo folder in children.OfType<DirectoryInfo>().Reverse())
                pending.Push((folder, next.IsLinked || IsLink(folder)));
        }
    }

    /// <summary>Whether the path is the folder or lies under it, going by the names alone.</summary>
    public static bool IsWithin(string path, string folder) =>
        path.Length >= folder.Length
        && FilePaths.Comparer.Equals(path[..folder.Length], folder)
        && (path.Length == folder.Length
            || Path.EndsInDirectorySeparator(folder)
            || path[folder.Length] == Path.DirectorySeparatorChar);

    private static bool IsLink(FileSystemInfo entry) => entry.LinkTarget is not null;

    private static WalkKind KindOf(DirectoryInfo folder, bool isLinked, List<string> trees)
    {
        if (folder.Name == JournalFolder)
            return WalkKind.Journal;
        if (!isLinked)
            return WalkKind.Folder;

        try
        {
            string real = FilePaths.Real(folder.FullName);
            bool isNew = IsLink(folder) ? TryAddTree(trees, real) : !trees.Contains(real, FilePaths.Comparer);
            return isNew ? WalkKind.Folder : WalkKind.SkippedLink;
        }
        catch (Exception error) when (FileRules.Explain(error, folder.FullName) is not null)
        {
            return WalkKind.SkippedLink;
        }
    }

    private static bool IsTemporary(string name) =>
        name.StartsWith(JournalFolder + "-", StringComparison.Ordinal)
        && name.EndsWith(".tmp", StringComparison.Ordinal);

    // A target may hold that of an earlier link, which is then left out of it; but not the root, which comes first.
    private static bool TryAddTree(List<string> trees, string target)
    {
        if (IsWithin(trees[0], target) || trees.Exists(tree => IsWithin(target, tree)))
            return false;

        trees.Add(target);
        return true;
    }

    private static (FileSystemInfo[] Children, SeisException? Error) List(DirectoryInfo folder)
    {
        try
        {
            return ([.. folder.EnumerateFileSystemInfos("*", Everything).Where(child => !IsTemporary(child.Name)).OrderBy(child => child.Name, FilePaths.NaturalOrder)],
                null);
        }
        catch (Exception error) when (FileRules.Explain(error, folder.FullName) is { } explained)
        {
            return ([], explained);
        }
    }
}
