using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Sps;

/// <summary>Tells the revision from the data, since H00 is often missing or wrong. Both revisions give the same coordinates.</summary>
internal static class SpsRevisionVote
{
    /// <summary>The revision of most rows; null if they do not tell.</summary>
    public static SpsLayout? Majority(IEnumerable<string> rows) => Math.Sign(rows.Sum(row => Of(row) is { } vote ? (vote.IsRevision0 ? -1 : 1) : 0)) switch
    {
        < 0 => SpsLayout.Revision0,
        > 0 => SpsLayout.Revision21,
        _ => null,
    };

    /// <summary>The revision of a sound record; null if it is none, or could be of either.</summary>
    public static SpsLayout? Of(ReadOnlySpan<char> row)
    {
        bool old = Fits(SpsLayout.Revision0, row), recent = Fits(SpsLayout.Revision21, row);
        return old == recent ? (old ? Hint(row) : null) : old ? SpsLayout.Revision0 : SpsLayout.Revision21;
    }

    public static bool Fits(SpsLayout layout, ReadOnlySpan<char> row) =>
        row is ['R' or 'S' or 'X', ..] && layout.For(row[0]).Fits(row) && (layout.IsRevision0 || row[0] == 'X' || (At(row, 22) == ' ' && char.IsAsciiDigit(layout.Point.Columns(Item.Point).Slice(row).TrimEnd(". ") is [.., char last] ? last : ' ')));

    /// <summary>The revision that the place of the point number's last digit suggests.</summary>
    public static SpsLayout? Hint(ReadOnlySpan<char> row)
    {
        if (row[0] == 'X')
            return EndsAt(row, 69) ? SpsLayout.Revision21 : EndsAt(row, 71) ? SpsLayout.Revision0 : null;
        // A left-justified rev 0 point of four digits also ends in column 21, but its index stands alone in 26.
        if (EndsAt(row, 21))
            return At(row, 24) == ' ' && At(row, 25) == ' ' && At(row, 19) != '.' && At(row, 17) == ' ' && char.IsAsciiDigit(At(row, 26)) ? SpsLayout.Revision0 : SpsLayout.Revision21;
        return char.IsAsciiDigit(At(row, 25)) && !row[17..25].TrimStart(' ').Contains(' ') ? SpsLayout.Revision0 : null;
    }

    private static char At(ReadOnlySpan<char> row, int column) => column <= row.Length ? row[column - 1] : ' ';

    private static bool EndsAt(ReadOnlySpan<char> row, int column) => char.IsAsciiDigit(At(row, column)) && At(row, column + 1) == ' ';
}
