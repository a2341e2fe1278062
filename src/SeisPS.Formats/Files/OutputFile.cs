namespace SeisPS.Formats.Files;

/// <summary>
/// A file that appears whole or not at all. Bytes go to a temporary file beside the destination, which
/// <see cref="Commit"/> renames; disposal without a commit removes it and leaves the destination as it was.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const int BufferSize = 64 * 1024;

    private readonly string _target;
    private readonly string _temporary;
    private readonly bool _force;
    private FileStream? _stream;
    private bool _committed;

    private OutputFile(string path, string target, bool force)
    {
        Path = path;
        _target = target;
        _force = force;
        string folder = System.IO.Path.GetDirectoryName(target) ?? "";
        _temporary = System.IO.Path.Combine(folder, $".seisps-{Guid.NewGuid():N}.tmp");
        _stream = new FileStream(_temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, BufferSize);
    }

    public string Path { get; }

    /// <summary>Where the bytes are until the commit; they can be read there after <see cref="Suspend"/>.</summary>
    public string UnfinishedPath => _temporary;

    public long Length => Open.Length;

    /// <summary>
    /// For a library that wants a stream; it must leave it open. <see cref="Write"/> gives better errors.
    /// </summary>
    public Stream Stream => Open;

    private FileStream Open => _stream ??= Reopen();

    public static OutputFile Create(string path, bool force)
    {
        CheckDestination(path, force);
        try
        {
            return new OutputFile(path, FilePaths.FollowLink(path), force);
        }
        catch (Exception error) when (IsDiskFault(error))
        {
            throw Failed(path, error);
        }
    }

    /// <summary>Throws what <see cref="Create"/> would, without touching the disk.</summary>
    public static void CheckDestination(string path, bool force)
    {
        if (Directory.Exists(path))
            throw FileRules.Unwritable.At(path, "this is a folder.", "Give a file name.");
        if (System.IO.Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder))
            throw FileRules.Unwritable.At(path, $"the folder {folder} does not exist.", "Create it first.");
        if (FileStatus.Of(path) is { IsPlain: false })
        {
            throw FileRules.Unwritable.At(
                path, "this is a pipe or a device, and only a plain file is replaced.", "Give a file name.");
        }
        if (!force && File.Exists(path))
            throw FileRules.Exists.At(path, "the file exists.");
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            Open.Write(bytes);
        }
        catch (Exception error) when (IsDiskFault(error))
        {
            throw Failed(Path, error);
        }
    }

    /// <summary>Overwrites earlier bytes, such as a header whose counts are known only at the end.</summary>
    public void WriteAt(long offset, ReadOnlySpan<byte> bytes)
    {
        long end = Open.Position;
        Seek(offset);
        Write(bytes);
        Seek(end);
    }

    /// <summary>Reads earlier bytes back.</summary>
    public void ReadAt(long offset, Span<byte> bytes)
    {
        long end = Open.Position;
        Seek(offset);
        Open.ReadExactly(bytes);
        Seek(end);
    }

    /// <summary>Takes back everything after <paramref name="length"/> bytes.</summary>
    public void Truncate(long length)
    {
        Seek(length);
        Open.SetLength(length);
    }

    /// <summary>
    /// Gives up the file handle until the next write, so that thousands of files can wait for their commit.
    /// </summary>
    public void Suspend()
    {
        try
        {
            _stream?.Dispose();
            _stream = null;
        }
        catch (Exception error) when (IsDiskFault(error))
        {
            throw Failed(Path, error);
        }
    }

    public void Commit()
    {
        try
        {
            // The old bytes are about to be given up, so the new ones must be on the disk first.
            bool replaces = _force && File.Exists(_target);
            Open.Flush(flushToDisk: replaces);
            if (replaces && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(Open.SafeFileHandle, File.GetUnixFileMode(_target));
            Open.Dispose();
            File.Move(_temporary, _target, overwrite: _force);
            _committed = true;
        }
        catch (Exception error) when (IsDiskFault(error))
        {
            throw !_force && File.Exists(_target) ? FileRules.Exists.At(Path, "the file exists.") : Failed(Path, error);
        }
    }

    public void Dispose()
    {
        if (_committed)
            return;
        try
        {
            _stream?.Dispose();
        }
        catch (Exception error) when (IsDiskFault(error))
        {
            // The last flush failed, on a full disk for one; these bytes are being thrown away in any case.
        }
        if (File.Exists(_temporary))
            File.Delete(_temporary);
    }

    private FileStream Reopen() => new(_temporary, FileMode.Open, FileAccess.ReadWrite, FileShare.None, BufferSize)
    {
        Position = new FileInfo(_temporary).Length,
    };

    // .NET reports a file that outgrows its file system or quota (EFBIG) as an argument out of range.
    private static bool IsDiskFault(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static SeisException Failed(string path, Exception error) => FileRules.Unwritable.At(
        path,
        error is UnauthorizedAccessException
            ? "access is denied."
            : $"the system could not write it: {error.Message.TrimEnd('.')}.",
        "Check the folder's permissions and free space.");

    private void Seek(long offset)
    {
        try
        {
            Open.Position = offset;
        }
        catch (Exception error) when (IsDiskFault(error))
        {
            throw Failed(Path, error);
        }
    }
}
