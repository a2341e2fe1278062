using System.Buffers;
using Microsoft.Win32.SafeHandles;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>Writes one side of a file's runs into the file itself, which so keeps its owner, permissions and attributes.</summary>
internal sealed class Patcher : IDisposable
{
    // Runs closer than this are written together with the bytes between them, which is quicker than a call for each.
    private const int NearBytes = InputFile.HopFrom;
    private const int WindowSize = 256 * 1024;
    private const int FlushAhead = 16 << 20;

    private readonly Disk _disk;
    private readonly SafeFileHandle _file;
    private readonly byte[] _window = ArrayPool<byte>.Shared.Rent(WindowSize);
    private long _start;
    private int _used;
    private bool _isFilled;
    private long _unflushed;
    private Task _flushing = Task.CompletedTask;

    private Patcher(Disk disk, SafeFileHandle file) => (_disk, _file) = (disk, file);

    public static void Write(Disk disk, string path, FileRecord file, Stream runs, bool old, Reporter? progress)
    {
        HardLinks.Break(disk, path, progress);
        using var patcher = new Patcher(disk, disk.Open(path));
        long length = old ? file.OldLength : file.NewLength;
        var reader = new RunReader(runs, file);
        for (int count = 0; reader.Read(); count++)
        {
            if ((count & 1023) == 0)
                progress?.Progress(path, reader.Offset, length);
            patcher.Put(reader.Offset, old ? reader.Old : reader.New);
        }
        patcher.WriteWindow();
        if (RandomAccess.GetLength(patcher._file) != length)
            disk.SetLength(patcher._file, length);
        patcher._flushing.GetAwaiter().GetResult();
        disk.Flush(patcher._file);
    }

    /// <summary>Writes the file as it would be after its runs.</summary>
    public static void WriteCopy(InputFile source, FileRecord file, Stream runs, OutputFile copy, Reporter progress)
    {
        byte[] block = new byte[WindowSize];
        var reader = new RunReader(runs, file);
        bool more = reader.Read();
        for (long start = 0; start < source.Length;)
        {
            progress.Progress(source.Path, start, source.Length);
            int count = (int)Math.Min(WindowSize, source.Length - start);
            source.Read(start, block.AsSpan(0, count));
            for (; more && reader.Offset + reader.New.Length <= start + count; more = reader.Read())
                reader.New.CopyTo(block.AsSpan((int)(reader.Offset - start)));
            if (more)
                count = (int)Math.Min(count, reader.Offset - start);
            copy.Write(block.AsSpan(0, count));
            start += count;
        }
    }

    /// <summary>Throws if the file could not be changed now.</summary>
    public static void RequireWritable(string path)
    {
        try
        {
            // An administrator could write it all the same, but the mark was set to keep the file as it is.
            if (new FileInfo(path).IsReadOnly)
                throw FileRules.Unwritable.At(path, "the file is read-only.", "Make it writable.");
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose();
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            throw FileRules.Unwritable.At(path, $"the file cannot be written: {error.Message.TrimEnd('.')}.", "Check its permissions, and that no program has it open.");
        }
    }

    public void Dispose()
    {
        // After a failure, the file must be free before it is taken back.
        Task.WaitAny(_flushing);
        _file.Dispose();
        ArrayPool<byte>.Shared.Return(_window);
    }

    private void Put(long offset, ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
            return;
        if (_used == 0 || offset - (_start + _used) > NearBytes || offset + bytes.Length > _start + WindowSize)
        {
            WriteWindow();
            (_start, _isFilled) = (offset, false);
        }
        int at = (int)(offset - _start);
        if (at > _used && !_isFilled)
        {
            for (int filled = _used; filled < WindowSize && RandomAccess.Read(_file, _window.AsSpan(filled..WindowSize), _start + filled) is > 0 and int read;)
                filled += read;
            _isFilled = true;
        }
        bytes.CopyTo(_window.AsSpan(at));
        _used = at + bytes.Length;
    }

    private void WriteWindow()
    {
        if (_used > 0)
            _disk.Write(_file, _window.AsSpan(0, _used), _start);
        (_unflushed, _used) = (_unflushed + _used, 0);

        // The disk starts on a large file while the rest is still being written.
        if (_unflushed >= FlushAhead && _flushing.IsCompletedSuccessfully)
            (_flushing, _unflushed) = (Task.Run(() => _disk.Flush(_file)), 0);
    }
}
