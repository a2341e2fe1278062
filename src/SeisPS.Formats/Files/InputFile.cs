using System.Buffers;

namespace SeisPS.Formats.Files;

/// <summary>A sliding window on a source of bytes, so that memory does not depend on its size.</summary>
internal sealed class InputFile(ByteSource source) : IDisposable
{
    /// <summary>A window that stays in the processor's cache, for reading every byte.</summary>
    public const int Sequential = 256 * 1024;

    /// <summary>Between headers closer than this, reading everything costs less than a system call for each.</summary>
    public const int HopFrom = 12 * 1024;

    private byte[] _window = [];
    private long _windowStart;
    private int _windowLength;

    public string Path { get; } = source.Name;

    public long Length { get; } = source.Length;

    /// <summary>The least that <see cref="Peek"/> fetches at a time. Lower it to hop between headers.</summary>
    public int ReadAhead { get; set; } = Sequential;

    public static InputFile Open(string path) => new(FileSource.Open(path));

    /// <summary>Another window on the same bytes, also after disposal. Throws if they have changed.</summary>
    public InputFile Reopen() => new(source.Reopen());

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

    /// <inheritdoc cref="ByteSource.Read"/>
    public void Read(long offset, Span<byte> buffer) => source.Read(offset, buffer);

    public void Dispose()
    {
        source.Dispose();
        ReturnWindow();
    }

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
}
