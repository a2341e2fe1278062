using System.Text.RegularExpressions;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Translation;

namespace SeisPS.Formats.Ukooa;

/// <summary>Tells P1/90 and SEG-P1 from the start of a file. R, S, X, C and H all occur in SPS too.</summary>
internal static partial class UkooaSignature
{
    private static readonly CardLayout SegP1 = SegP1Layout.Plain;

    public static bool Matches(FileHead head)
    {
        // An SPS code has at most three digits, though a label that starts with a digit may follow it.
        int headers = head.Rows.Count(row => UkooaHeader.IsHeaderRow(row) && UkooaLabels.Knows(row[..5]));
        if (headers > 0 && headers * 2 > head.Rows.Count(row => Sps.SpsHeader.IsHeaderRow(row)) && !head.Rows.Any(IsSegP1Record))
            return true;
        return head.Rows.Any(row => row[0] != 'H' && row.TrimStart() is [>= 'A' and <= 'Z', ..] && (Position().IsMatch(row) || IsTownship(row)) && !IsSegP1Record(row) && row.Length < 100 && !row.Contains(','))
            || (head.Rows.Any(IsGridOnly) && !head.Rows.Any(row => Sps.SpsHeader.IsHeaderRow(row) || Sps.SpsRevisionVote.Of(row) is not null));
    }

    /// <summary>By header codes of three digits above such records, or without a header by the columns.</summary>
    public static bool MatchesP184(FileHead head)
    {
        string[] headers = [.. head.Rows.Where(row => Sps.SpsHeader.IsHeaderRow(row))];
        if (headers.Length == 0)
            return P184Columns.AreIn(head.Rows) && Matches(head);

        bool hasShortCodes = headers.Count(row => UkooaHeader.IsP184HeaderRow(row)) * 2 > headers.Length;
        bool isSps = headers[0].StartsWith("H00", StringComparison.Ordinal);
        return hasShortCodes
            && !isSps
            && !head.Rows.Any(IsSegP1Record)
            && (Matches(head) || head.Rows.Any(IsGridOnlyPoint));
    }

    public static bool MatchesSegP1(FileHead head) =>
        head.Rows.Any(IsSegP1Record) || (head.Rows is [['H', ..], ..] && head.Rows.Any(row => row[0] != 'H' && SegP1Position().IsMatch(row)));

    /// <summary>A sound SEG-P1 data record, with hemisphere letters or else with nothing but a grid position.</summary>
    public static bool IsSegP1Record(string row) =>
        row is [' ', ..] && row.Length >= 45 && SegP1.Fits(row)
        && (SegP1[Item.Longitude]?.ReadNumber(row) is not null || (SegP1[Item.Northing]?.ReadNumber(row) is not null && SegP1[Item.Point]?.ReadNumber(row) is not null));

    public static bool LooksLikeSegP1Record(ReadOnlySpan<char> row) => SegP1Position().IsMatch(row);

    private static bool IsTownship(string row) => row.Length >= 40 && row[25] == 'L' && UkooaLayout.Usual.Township.Fits(row) && UkooaLayout.Usual.Township[Item.NorthOffset]?.ReadNumber(row) is not null;

    // The northing of SPS has its decimal point a column later.
    private static bool IsGridOnlyPoint(string row) => row[0] != 'X' && IsGridOnly(row) && row[62] == '.';

    private static bool IsGridOnly(string row) =>
        row.Length >= 64 && (row[0] == 'X'
            ? row.TrimEnd().Length == 65 && UkooaLayout.Relation.Fits(row)
            : UkooaLayout.PointIds.Contains(row[0]) && row.AsSpan(25, 21).IsWhiteSpace() && char.IsAsciiDigit(row[63]) && char.IsAsciiDigit(row[24]) && UkooaLayout.Usual.Point.Fits(row));

    [GeneratedRegex(@"[0-9]\.[0-9]{2,6}[NS]\t?[ 0-9]{1,7}\.[0-9]{2,6}[EW]")]
    private static partial Regex Position();

    [GeneratedRegex(@"[0-9]{5}[NS]\t?[ 0-9.]{2,5}[0-9]{4}[EW]")]
    private static partial Regex SegP1Position();
}
