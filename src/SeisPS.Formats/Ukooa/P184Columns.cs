namespace SeisPS.Formats.Ukooa;

/// <summary>
/// Tells the point records of P1/84 from those of P1/90. They differ in columns 14-19, where P1/84 has the end of the
/// line and the start of the point, and P1/90 three blanks and three ids.
/// </summary>
internal static class P184Columns
{
    private const int PointEnd = 25;

    /// <summary>Whether some rows can only be of P1/84, and none only of P1/90.</summary>
    public static bool AreIn(IEnumerable<string> rows)
    {
        string[] points =
        [
            .. rows.Where(row =>
                row.Length > PointEnd && UkooaLayout.PointIds.Contains(row[0]) && row[PointEnd] != 'L'),
        ];
        return Array.Exists(points, row => HasLongName(row) || HasWidePoint(row)) && !Array.Exists(points, HasIds);
    }

    public static bool HasLongName(ReadOnlySpan<char> row) => row.Length > PointEnd && row[12] != ' ' && row[13] != ' ';

    // In P1/90 this would be a tailbuoy's or a source's id without that of its vessel.
    public static bool HasWidePoint(ReadOnlySpan<char> row) =>
        row.Length > PointEnd
        && row[0] is 'S' or 'G' or 'C' or 'Q'
        && row[16] == ' '
        && row[17..PointEnd].TrimStart() is { Length: 7 } point
        && !point.ContainsAnyExceptInRange('0', '9');

    // Something in columns 17-19 that joins neither the line nor the point.
    private static bool HasIds(string row)
    {
        bool hasVessel = row[16] != ' ' && row[15] == ' ';
        return hasVessel || row.AsSpan(17..PointEnd).Trim().Contains(' ');
    }
}
