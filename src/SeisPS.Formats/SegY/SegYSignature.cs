using SeisPS.Formats.Detection;

namespace SeisPS.Formats.SegY;

/// <summary>Tells SEG-Y and SU from the start of a file.</summary>
internal static class SegYSignature
{
    public static bool Matches(FileHead head) =>
        head.Bytes.Length >= 3600 && head.Rows.Count < 45 && head.Bytes[3224..] is [0, >= 1 and <= 16, ..] or [>= 1 and <= 16, 0, ..] && head.Bytes[3200..3600].Count((byte)0) > 250;

    public static bool MatchesSeismicUnix(FileHead head) =>
        head.Bytes.Length > 240 && head.Rows.Count == 0 && ((head.Bytes[114] << 8) | head.Bytes[115]) is > 0 and int samples && head.File.Length % (240 + (4 * samples)) == 0;
}
