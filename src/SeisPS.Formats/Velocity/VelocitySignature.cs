using System.Text.RegularExpressions;
using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Velocity;

/// <summary>Tells the stacking-velocity formats. Rows with tabs or shifted columns count, so that the reader can say what is wrong.</summary>
internal static partial class VelocitySignature
{
    public static bool MatchesEssoV2(FileHead head) => head.Rows.Count > 0 && head.Rows.Count(EssoPick().IsMatch) * 2 >= head.Rows.Count;

    public static bool MatchesStatoilH2(FileHead head)
    {
        int comments = head.Rows.Count(row => row.TrimStart().StartsWith('C'));
        int picks = head.Rows.Count(row => H2Layout.IsFirstRow(row) || H2Layout.AnyPick().IsMatch(row));
        bool marked = head.Rows.Any(row => H2Layout.CardValue(row, 50)?.Contains("H2", StringComparison.OrdinalIgnoreCase) == true
            || (picks > 0 && (H2Layout.EndsHeader(row) || H2Layout.IsFirstRow(row))));
        return marked && (comments + picks) * 2 > head.Rows.Count;
    }

    [GeneratedRegex(@"^\s*V2[ 0-9]{2}.{10,60}[0-9]\s{1,40}[0-9]{3}")]
    private static partial Regex EssoPick();
}
