using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Fid;

/// <summary>Tells a FID file from the start of a file.</summary>
internal static class FidSignature
{
    public static bool Matches(FileHead head) => head.Rows.Any(row => row.Contains("_FID_", StringComparison.Ordinal));
}
