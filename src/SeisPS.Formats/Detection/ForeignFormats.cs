namespace SeisPS.Formats.Detection;

/// <summary>Formats that turn up in archives and that SeisPS names but does not read.</summary>
internal static class ForeignFormats
{
    public static string? Name(FileHead head) => head.Bytes switch
    {
        [0x50, 0x4B, 3, 4, ..] => "a zip archive",
        [0x1F, 0x8B, 8, ..] => "a gzip archive",
        var bytes when bytes.StartsWith("%PDF-"u8) => "a PDF document",
        var bytes when bytes.Length > 262 && bytes[257..].StartsWith("ustar"u8) => "a tar archive",
        _ when head.Rows is [var first, ..] && first.StartsWith("OGP,", StringComparison.Ordinal) => "IOGP P1/11",
        _ => null,
    };
}
