using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Velocity;

internal sealed partial class StatoilH2Format() : FileFormat(new(SeisFormat.StatoilH2, "Statoil H2")
{
    Reader = "Get-StackingVelocity",
    Extensions = [".h2"],
})
{
    public override bool Matches(FileHead head) => VelocitySignature.MatchesStatoilH2(head);
}
