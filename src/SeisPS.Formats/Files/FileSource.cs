using Microsoft.Win32.SafeHandles;

namespace SeisPS.Formats.Files;

/// <summary>The bytes of a file on disk.</summary>
internal sealed class FileSource : ByteSource
{
    private readonly SafeFileHandle _handle;
    private readonly DateTime _written;

    private FileSource(string path)
    {
        _handle = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        _written = File.GetLastWriteTimeUtc(_handle);
        Name = path;
        Length = RandomAccess.GetLength(_handle);
    }

    public override string Name { get; }

    public override long Length { get; }

    public static FileSource Open(string path)
    {
        // Pipes and devices have length 0 too, and opening one could block for ever.
        var info = new FileInfo(path);
        FileSystemInfo? target = info.LinkTarget is null ? info : info.ResolveLinkTarget(returnFinalTarget: true);
        if (target is FileInfo { Length: 0 })
        {
            RequirePlain(path);
            throw FileRules.Empty.At(path, "the file is empty.");
        }
        return new FileSource(path);
    }

    /// <summary>Throws for a pipe, a device or a socket.</summary>
    public static void RequirePlain(string path)
    {
        if (FileStatus.Of(path) is { IsPlain: false })
        {
            throw FileRules.Unreadable.At(
                path,
                "this is a pipe, a device or a socket, not a file.",
                "Remove it, or copy what it gives into a file.");
        }
    }

    public override void Read(long offset, Span<byte> buffer)
    {
        if (!_handle.IsClosed)
        {
            try
            {
                Fill(offset, buffer);
                return;
            }
            catch (ObjectDisposedException)
            {
                // The pipeline ended on another thread in between: reopen, as for any later read.
            }
        }
        using FileSource reopened = Reopen(Place.AtByte(Name, offset));
        reopened.Fill(offset, buffer);
    }

    public override ByteSource Reopen() => Reopen(Name);

    public override void Dispose() => _handle.Dispose();

    private FileSource Reopen(Place place)
    {
        var reopened = new FileSource(Name);
        if (reopened.Length == Length && reopened._written == _written)
            return reopened;
        reopened.Dispose();
        throw FileRules.Changed.At(place, "the file has changed since its headers were read.");
    }

    private void Fill(long offset, Span<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int read = RandomAccess.Read(_handle, buffer, offset);
            if (read == 0)
            {
                throw FileRules.Changed.At(
                    Place.AtByte(Name, offset), "the file became shorter while it was being read.");
            }
            offset += read;
            buffer = buffer[read..];
        }
    }
}
