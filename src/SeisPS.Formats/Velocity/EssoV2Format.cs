using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Velocity;

internal sealed class EssoV2Format() : VelocityFamily(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.EssoV2, "Esso V2")
    {
        Reader = "Get-StackingVelocity",
        LooseExtensions = [".v2"],
    };

    public override IEnumerable<string> RequirableFields => EssoLayout.Fields.Select(each => each.Name);

    protected override bool HoldsFullNames => false;

    public override bool Matches(FileHead head) => VelocitySignature.MatchesEssoV2(head);
}
