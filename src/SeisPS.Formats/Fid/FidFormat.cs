using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Fid;

internal sealed partial class FidFormat() : FileFormat(new(SeisFormat.Fid, "a FID file")
{
    Reader = "Get-FidRecord",
    Extensions = [".fid"],
})
{
    public override bool Matches(FileHead head) => FidSignature.Matches(head);
}
