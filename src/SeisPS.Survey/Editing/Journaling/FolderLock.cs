using Microsoft.Win32.SafeHandles;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>
/// Keeps a second command out of a folder. The system lets go of it when its process dies. A command takes the lock of its
/// own folder first and then looks at those above and below, so of two that overlap at least one sees the other.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private readonly Journal _journal;
    private readonly SafeFileHandle _handle;

    public FolderLock(Journal journal)
    {
        _journal = journal;
        string path = PathIn(journal);
        if (Array.Find([journal.Folder, path], name => new FileInfo(name).LinkTarget is not null) is { } link)
            throw ChangeRules.BadJournal.At(link, "this is a symbolic link, and a journal must lie in its own folder.", "Replace the link with what it points to.");
        try
        {
            Directory.CreateDirectory(journal.Folder);
            _handle = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw Busy(journal);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            RemoveIfEmpty();
            throw FileRules.Unwritable.At(journal.Folder, $"the journal cannot be written: {error.Message.TrimEnd('.')}.", "Check the folder's permissions and free space.");
        }
    }

    /// <summary>Throws if a command holds the journal's lock.</summary>
    public static void RequireFree(Journal journal)
    {
        try
        {
            if (new FileInfo(PathIn(journal)) is { Exists: true, LinkTarget: null } held)
                File.OpenHandle(held.FullName, FileMode.Open, FileAccess.Read, FileShare.Read).Dispose();
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            // Its holder has just ended.
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            throw Busy(journal);
        }
    }

    public void Dispose()
    {
        _handle.Dispose();
        RemoveIfEmpty();
    }

    private static string PathIn(Journal journal) => Path.Combine(journal.Folder, "lock");

    private static SeisException Busy(Journal journal) => ChangeRules.Busy.At(journal.Root, "another command is changing this folder.");

    private void RemoveIfEmpty()
    {
        try
        {
            if (!Directory.EnumerateFileSystemEntries(_journal.Folder).Any())
                Directory.Delete(_journal.Folder);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            // Another command has come in, or the folder was never made.
        }
    }
}
