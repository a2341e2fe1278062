using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

/// <summary>The forerunner of P1/90, with header codes of three digits and no ids in its point records.</summary>
internal sealed class P184Format()
    : UkooaFamily(
        new(SeisFormat.UkooaP184, "UKOOA P1/84") { Reader = "Get-UkooaPoint", LooseExtensions = [".p184", ".p84"] })
{
    public override PointUse Use => PointUse.PostPlot;

    public override string PointIds => UkooaLayout.PointIds;

    public override bool Matches(FileHead head) => UkooaSignature.MatchesP184(head);

    // Which records the standard demands is not known, so only what is there is checked.
    public override void CheckHeader(
        CardHeader header,
        CardSource source,
        GeometryCheckOptions options,
        Reporter reporter
    ) => new GeodesyCheck(header, Rules, reporter).Run();
}
