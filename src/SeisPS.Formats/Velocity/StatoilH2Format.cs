using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Velocity;

internal sealed class StatoilH2Format() : VelocityFamily(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.StatoilH2, "Statoil H2")
    {
        Reader = "Get-StackingVelocity",
        LooseExtensions = [".h2"],
    };

    public override IEnumerable<string> RequirableFields => H2Layout.Cards.Select(card => card.Name);

    protected override bool HoldsFullNames => true;

    public override bool Matches(FileHead head) => VelocitySignature.MatchesStatoilH2(head);
}
