using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Tiff;

internal sealed partial class TiffFormat() : FileFormat(new(SeisFormat.Tiff, "a TIFF image")
{
    Reader = "Get-SeisFile",
    Extensions = [".tif", ".tiff"],
})
{
    public override bool Matches(FileHead head) => head.Bytes is [0x49, 0x49, 42 or 43, 0, ..] or [0x4D, 0x4D, 0, 42 or 43, ..];
}
