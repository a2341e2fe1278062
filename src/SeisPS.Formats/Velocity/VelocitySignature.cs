using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Velocity;

/// <summary>Tells the stacking-velocity formats from the start of a file.</summary>
internal static class VelocitySignature
{
    public static bool MatchesEssoV2(FileHead head) => head.Rows.Any(row => row.Length >= 61 && row.StartsWith("V2", StringComparison.Ordinal));

    public static bool MatchesStatoilH2(FileHead head) => head.Rows.Any(row => row.StartsWith("CEND", StringComparison.Ordinal));
}
