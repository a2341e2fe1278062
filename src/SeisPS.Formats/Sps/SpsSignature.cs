using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Sps;

/// <summary>Tells SPS from the start of a file. Damaged rows count too, so that the reader can say what is wrong with them.</summary>
internal static class SpsSignature
{
    public static bool Matches(FileHead head)
    {
        int headers = head.Rows.Count(row => SpsHeader.IsHeaderRow(row) && !(row.Length > 4 && char.IsAsciiDigit(row[3]) && char.IsAsciiDigit(row[4])));
        int records = head.Rows.Count(LooksLikeRecord), comments = head.Rows.Count(row => row[0] == 'C');
        return head.Rows.Any(row => row.StartsWith("H00", StringComparison.Ordinal) && row.Contains("SPS", StringComparison.OrdinalIgnoreCase))
            || (headers + records > 0 && (headers + records + (headers > 0 ? comments : 0)) * 2 >= head.Rows.Count)
            || head.Rows.Any(row => row.Length >= 65 && LooksLikeRecord(row) && SpsRevisionVote.Of(row) is not null);
    }

    private static bool LooksLikeRecord(string row) =>
        row.TrimStart() is ['R' or 'S' or 'X', ..] && (row.Length >= 55 || row.Contains('\t')) && row.Count(char.IsAsciiDigit) is >= 8 and int digits
        && digits * 3 > row.Count(char.IsLetter) * 2 && row.AsSpan().Count(',') + row.AsSpan().Count(';') < 7;
}
