using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>Every write that a change or an undo makes, so that a test can fail each in turn.</summary>
internal class Disk
{
    public static Disk Real { get; } = new();

    // .NET reports a file that outgrows its file system or quota (EFBIG) as an argument out of range.
    public static bool IsFault(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    public SafeFileHandle Create(string path)
    {
        BeforeStep();
        return File.OpenHandle(path, FileMode.CreateNew, FileAccess.Write, FileShare.None);
    }

    public SafeFileHandle Open(string path)
    {
        BeforeStep();
        return File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
    }

    public virtual void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset) => RandomAccess.Write(file, bytes, offset);

    public void SetLength(SafeFileHandle file, long length)
    {
        BeforeStep();
        RandomAccess.SetLength(file, length);
    }

    public void Flush(SafeFileHandle file)
    {
        BeforeStep();
        RandomAccess.FlushToDisk(file);
    }

    /// <summary>Renames a file or a folder. Unlike File.Move, this never falls back on a copy.</summary>
    public void Move(string from, string to)
    {
        BeforeStep();
        Directory.Move(from, to);
    }

    public void Replace(string from, string to)
    {
        BeforeStep();
        File.Move(from, to, overwrite: true);
    }

    public void Delete(string path)
    {
        BeforeStep();
        File.Delete(path);
    }

    /// <summary>Puts a folder's names on the disk. NTFS logs them in order by itself.</summary>
    public void FlushFolder(string path)
    {
        BeforeStep();
        if (OperatingSystem.IsWindows() || OpenDescriptor(Encoding.UTF8.GetBytes(path + '\0'), 0) is not (>= 0 and int descriptor))
            return;
        using var folder = new SafeFileHandle(descriptor, ownsHandle: true);
        RandomAccess.FlushToDisk(folder);
    }

    /// <summary>Null where the system does not say, as on a UNC path.</summary>
    public virtual long? FreeSpace(string folder)
    {
        try
        {
            return new DriveInfo(folder) is { TotalSize: > 0 } drive ? drive.AvailableFreeSpace : null;
        }
        catch (Exception error) when (error is ArgumentException || IsFault(error))
        {
            return null;
        }
    }

    protected virtual void BeforeStep()
    {
    }

    // .NET opens no handle to a folder.
    [DllImport("libc", EntryPoint = "open")]
    private static extern int OpenDescriptor(byte[] path, int flags);
}
