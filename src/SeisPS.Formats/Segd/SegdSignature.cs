using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Segd;

/// <summary>Tells SEG-D from the start of a file.</summary>
internal static class SegdSignature
{
    public static bool Matches(FileHead head) => head.Bytes is [_, _, 0x80, 0x15 or 0x22 or 0x24 or 0x36 or 0x38 or 0x42 or 0x44 or 0x48 or 0x58, ..];
}
