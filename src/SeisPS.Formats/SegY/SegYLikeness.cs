using System.Runtime.InteropServices;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// SEG-Y has no marker at the start of a trace, so a header is known by its likeness to another. Its stamp, the sample
/// count and interval of bytes 115-118, seldom changes within a file.
/// </summary>
internal static class SegYLikeness
{
    public const int StampOffset = 114;

    public static uint Stamp(ReadOnlySpan<byte> header) => MemoryMarshal.Read<uint>(header[StampOffset..]);

    public static bool IsBlank(ReadOnlySpan<byte> header) => !header[..F.Length].ContainsAnyExcept((byte)0);

    /// <summary>Whether both have the same stamp, and it is not zero.</summary>
    public static bool SameStamp(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second) =>
        Math.Min(first.Length, second.Length) >= F.Length && Stamp(first) != 0 && Stamp(first) == Stamp(second);

    /// <summary>Whether both state the same interval, and it is not zero.</summary>
    public static bool SameInterval(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second) =>
        F.SampleInterval.ReadBits(first) is not 0 and ulong interval && interval == F.SampleInterval.ReadBits(second);

    /// <summary>Whether much the same bytes are in use in both, as in any two headers from one program.</summary>
    public static bool Alike(ReadOnlySpan<byte> reference, ReadOnlySpan<byte> header)
    {
        int used = 0, shared = 0, added = 0;
        for (int i = 0; i < F.Length; i++)
        {
            used += reference[i] != 0 ? 1 : 0;
            shared += reference[i] != 0 && header[i] != 0 ? 1 : 0;
            added += reference[i] == 0 && header[i] != 0 ? 1 : 0;
        }
        return shared * 2 >= used && added * 4 <= F.Length - used;
    }

    public static int EqualBytes(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        int equal = 0;
        for (int i = 0; i < F.Length; i++)
            equal += first[i] == second[i] ? 1 : 0;
        return equal;
    }

    /// <summary>Whether the header may follow the reference in a file.</summary>
    public static bool Plausible(ReadOnlySpan<byte> reference, ReadOnlySpan<byte> header) =>
        SameInterval(reference, header) || Alike(reference, header);
}
