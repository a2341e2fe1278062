namespace SeisPS.Formats.Files;

/// <summary>Where bytes come from. A format reads them through an <see cref="InputFile"/>, and never asks.</summary>
internal abstract class ByteSource : IDisposable
{
    /// <summary>What objects and messages give as the path.</summary>
    public abstract string Name { get; }

    public abstract long Length { get; }

    /// <summary>
    /// Fills the buffer, from any thread. It works after disposal too, since a trace's samples are read when first
    /// asked for, and then throws if the bytes have changed.
    /// </summary>
    public abstract void Read(long offset, Span<byte> buffer);

    /// <summary>The same bytes, open until the result is disposed. Throws if they have changed.</summary>
    public abstract ByteSource Reopen();

    public abstract void Dispose();
}
