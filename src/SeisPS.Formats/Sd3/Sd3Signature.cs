using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Sd3;

/// <summary>Tells SD3 from the start of a file.</summary>
internal static class Sd3Signature
{
    public static bool Matches(FileHead head) => head.Bytes.Length >= 40 && head.Bytes is [2, 0, 0, 0, _, _, _, 0, _, _, _, 0, >= 1 and <= 4, 0, 0, 0, ..];
}
