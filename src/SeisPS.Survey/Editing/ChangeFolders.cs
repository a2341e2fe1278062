using SeisPS.Formats.Files;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>Finds the folder whose journal takes a change to files that the user has named.</summary>
internal static class ChangeFolders
{
    /// <summary>The nearest folder that holds them all; null if that is none, a drive's root, or read-only.</summary>
    public static string? CommonTo(IReadOnlyList<string> files)
    {
        string? folder = Path.GetDirectoryName(files[0]);
        bool isOfOneFolder = files.All(file => FilePaths.Comparer.Equals(Path.GetDirectoryName(file), folder));
        if (isOfOneFolder)
            return folder;
        while (folder is not null && !files.All(file => FolderWalk.IsWithin(file, folder)))
            folder = Path.GetDirectoryName(folder);
        bool isSystemRoot = folder == "/";
        return folder is null || isSystemRoot || !Moves.CanRenameIn(folder) ? null : folder;
    }

    /// <summary>The journals of the folders between a file and the folder of the change.</summary>
    public static IEnumerable<Journal> JournalsBetween(string root, IEnumerable<string> files) =>
        files.DistinctBy(Path.GetDirectoryName)
            .SelectMany(file => Journal.Above(file, Disk.Real))
            .Where(journal => journal.Root != root && FolderWalk.IsWithin(journal.Root, root))
            .DistinctBy(journal => journal.Root);
}
