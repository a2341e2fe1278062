using System.Buffers;
using Microsoft.Win32.SafeHandles;

namespace SeisPS.Formats.Files;

/// <summary>A file read through a sliding window, so that memory does not depend on its size.</summary>
internal sealed class InputFile : IDisposable
{
    /// <summary>A window that stays in the processor's cache, for reading every byte.</summary>
    public const int Sequential = 256 * 1024;

    /// <summary>Between headers that are closer than this, reading everything costs less than a system call for each.</summary>
    public const int HopFrom = 12 * 1024;

    private readonly SafeFileHandle _handle;
    private readonly DateTime _written;
    private byte[] _window = [];
    private long _windowStart;
    private int _windowLength;

    private InputFile(string path, SafeFileHandle handle)
    {
        Path = path;
        _handle = handle;
        Length = RandomAccess.GetLength(handle);
        _written = File.GetLastWriteTimeUtc(handle);
    }

    public string Path { get; }

    public long Length { get; }

    /// <summary>The least that <see cref="Peek"/> fetches at a time. Lower it to hop between headers.</summary>
    public int ReadAhead { get; set; } = Sequential;

    public static InputFile Open(string path)
    {
        // Pipes and devices have length 0 too, and opening one could block for ever.
        var info = new FileInfo(path);
        if ((info.LinkTarget is null ? info : info.ResolveLinkTarget(returnFinalTarget: true)) is FileInfo { Length: 0 })
            throw FileRules.Empty.At(path, "the file is empty.");
        return new InputFile(path, OpenHandle(path));
    }

    /// <summary>Up to <paramref name="count"/> bytes, fewer at the end of the file. Valid until the next call.</summary>
    public ReadOnlySpan<byte> Peek(long offset, int count)
    {
        if (offset >= Length || offset < 0)
            return [];
        count = (int)Math.Min(count, Length - offset);
        if (offset < _windowStart || offset + count > _windowStart + _windowLength)
            Slide(offset, (int)Math.Min(Math.Max(count, ReadAhead), Length - offset));
        return _window.AsSpan((int)(offset - _windowStart), count);
    }

    /// <summary>Fills the buffer, from any thread, and also after disposal if the file has not changed since.</summary>
    public void Read(long offset, Span<byte> buffer)
    {
        if (!_handle.IsClosed)
        {
            try
            {
                Fill(_handle, offset, buffer);
                return;
            }
            catch (ObjectDisposedException)
            {
                // The pipeline ended on another thread in between: reopen, as for any later read.
            }
        }
        using SafeFileHandle reopened = OpenHandle(Path);
        if (RandomAccess.GetLength(reopened) != Length || File.GetLastWriteTimeUtc(reopened) != _written)
            throw FileRules.Changed.At(Place.AtByte(Path, offset), "the file has changed since its headers were read.");
        Fill(reopened, offset, buffer);
    }

    public void Dispose()
    {
        _handle.Dispose();
        ReturnWindow();
    }

    private static SafeFileHandle OpenHandle(string path) =>
        File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);

    private void Slide(long offset, int count)
    {
        _windowLength = 0;
        if (count > _window.Length)
        {
            ReturnWindow();
            _window = ArrayPool<byte>.Shared.Rent(count);
        }
        Read(offset, _window.AsSpan(0, count));
        _windowStart = offset;
        _windowLength = count;
    }

    private void ReturnWindow()
    {
        if (_window.Length > 0)
            ArrayPool<byte>.Shared.Return(_window);
        _window = [];
        _windowLength = 0;
    }

    private void Fill(SafeFileHandle handle, long offset, Span<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int read = RandomAccess.Read(handle, buffer, offset);
            if (read == 0)
                throw FileRules.Changed.At(Place.AtByte(Path, offset), "the file became shorter while it was being read.");
            offset += read;
            buffer = buffer[read..];
        }
    }
}
