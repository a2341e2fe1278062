using SeisPS.Formats.Files;

namespace SeisPS.Formats.Segd;

/// <summary>The blocks of one size that a FIXREC label announces. A fill of equal bytes completes each.</summary>
internal sealed class SegdBlocks
{
    private const long LargestSize = 16 * 1024 * 1024;

    private readonly InputFile _file;
    private readonly long _size;

    private SegdBlocks(InputFile file, long size) => (_file, _size) = (file, size);

    public static SegdBlocks? Of(InputFile file, SegdLabel? label) =>
        label is { Structure: "FIXREC", MaxBlockSize: > 0 and <= LargestSize and long size } ? new(file, size) : null;

    /// <summary>Where the fill that starts here ends; the offset itself if there is none.</summary>
    public long AfterFill(long offset)
    {
        // The label has a whole block, or was copied without its fill.
        long end = Math.Max(EndOfFill(offset, origin: 0), EndOfFill(offset, origin: SegdLabel.Size));
        return Math.Min(end, Math.Max(offset, _file.Length));
    }

    private long EndOfFill(long offset, long origin)
    {
        long length = (_size - ((offset - origin) % _size)) % _size;
        ReadOnlySpan<byte> rest = _file.Peek(offset, (int)length);
        return rest.IsEmpty || rest.ContainsAnyExcept(rest[0]) ? offset : offset + length;
    }
}
