namespace SeisPS.Formats.Files;

/// <summary>A file as a stream, for a library that reads one. It leaves the file open.</summary>
internal sealed class InputStream(InputFile file) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => file.Length;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        ReadOnlySpan<byte> bytes = file.Peek(Position, count);
        bytes.CopyTo(buffer.AsSpan(offset));
        Position += bytes.Length;
        return bytes.Length;
    }

    public override long Seek(long offset, SeekOrigin origin) => Position = offset + origin switch
    {
        SeekOrigin.Current => Position,
        SeekOrigin.End => Length,
        _ => 0,
    };

    public override void Flush()
    {
        // Nothing is written.
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
