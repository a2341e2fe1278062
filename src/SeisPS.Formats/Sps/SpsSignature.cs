using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Sps;

/// <summary>Tells SPS from the start of a file.</summary>
internal static class SpsSignature
{
    public static bool Matches(FileHead head) =>
        head.Rows.Any(row => row.StartsWith("H00", StringComparison.Ordinal) || (row.Length >= 65 && row[0] is 'R' or 'S' or 'X' && row.Count(char.IsAsciiDigit) > 15));
}
