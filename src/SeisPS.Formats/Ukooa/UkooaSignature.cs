using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Ukooa;

/// <summary>Tells P1/90 and SEG-P1 from the start of a file.</summary>
internal static class UkooaSignature
{
    public static bool Matches(FileHead head) =>
        head.Rows.Any(row => row.StartsWith("H0100", StringComparison.Ordinal) || (row.Length >= 46 && row[0] != ' ' && row[34] is 'N' or 'S' && row[45] is 'E' or 'W' && char.IsAsciiDigit(row[44])));

    public static bool MatchesSegP1(FileHead head) =>
        head.Rows.Any(row => row.Length >= 45 && row[0] == ' ' && row[34] is 'N' or 'S' && row[44] is 'E' or 'W' && char.IsAsciiDigit(row[43]));
}
