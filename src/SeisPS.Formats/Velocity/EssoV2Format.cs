using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Velocity;

internal sealed partial class EssoV2Format() : FileFormat(new(SeisFormat.EssoV2, "Esso V2")
{
    Reader = "Get-StackingVelocity",
    Extensions = [".v2"],
})
{
    public override bool Matches(FileHead head) => VelocitySignature.MatchesEssoV2(head);
}
