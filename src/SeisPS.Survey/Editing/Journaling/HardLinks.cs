using Microsoft.Win32.SafeHandles;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>
/// A backup made of hard links shares its bytes with the files themselves. So a file that has other names gets bytes of
/// its own before any of them changes.
/// </summary>
internal static class HardLinks
{
    // Walks pass over such a name.
    private const string CopyName = FolderWalk.JournalFolder + "-unlinked.tmp";

    public static bool AreShared(string path) => FileStatus.Of(path)?.Names > 1;

    public static void Warn(IEnumerable<string> paths, Reporter reporter)
    {
        foreach (string path in paths.Where(AreShared))
        {
            reporter.Report(
                ChangeRules.HardLink,
                path,
                "the file has other names by hard link; the link is broken, and those keep the bytes that they have.");
        }
    }

    /// <summary>Puts an equal copy in the file's place, so that nothing is half done if this is cut short.</summary>
    public static void Break(Disk disk, string path, Reporter? progress)
    {
        if (!AreShared(path))
            return;
        string copy = CopyBeside(path);
        try
        {
            RemoveCopy(disk, path);
            Copy(disk, path, copy, progress);
            disk.Replace(copy, path);
            disk.FlushFolder(Path.GetDirectoryName(path) ?? path);
        }
        finally
        {
            File.Delete(copy);
        }
    }

    /// <summary>Removes the copy that a killed change has left.</summary>
    public static void RemoveCopy(Disk disk, string path)
    {
        if (Moves.Exists(CopyBeside(path)))
            disk.Delete(CopyBeside(path));
    }

    private static string CopyBeside(string path) => Path.Join(Path.GetDirectoryName(path), CopyName);

    private static void Copy(Disk disk, string path, string copy, Reporter? progress)
    {
        using InputFile source = InputFile.Open(path);
        using SafeFileHandle target = disk.Create(copy);
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(target, File.GetUnixFileMode(path));
        for (long offset = 0; offset < source.Length; offset += InputFile.Sequential)
        {
            progress?.Progress(path, offset, source.Length);
            disk.Write(target, source.Peek(offset, InputFile.Sequential), offset);
        }
        File.SetLastWriteTimeUtc(target, File.GetLastWriteTimeUtc(path));
        disk.Flush(target);
    }
}
