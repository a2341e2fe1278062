using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Sps;

internal sealed partial class SpsFormat() : FileFormat(new(SeisFormat.Sps, "SPS")
{
    Reader = "Get-SpsPoint or Get-SpsRelation",
    Extensions = [".sps", ".rps", ".xps", ".s01", ".r01", ".x01"],
})
{
    public override bool Matches(FileHead head) => SpsSignature.Matches(head);
}
