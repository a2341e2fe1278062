using System.Text;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.Ukooa;

internal sealed class SegP1Format() : UkooaFamily(new(SeisFormat.SegP1, "SEG-P1") { Reader = "Get-UkooaPoint" })
{
    public override PointUse Use => PointUse.Unreferenced;

    // Its records start with a blank.
    public override string PointIds => " ";

    public override bool Matches(FileHead head) => UkooaSignature.MatchesSegP1(head);

    public override CardReader Open(InputFile file, Reporter reporter, Encoding? encoding, object? options) =>
        SegP1Reader.Open(file, reporter, encoding, options as NavigationOptions ?? NavigationOptions.None);

    public override void CheckHeader(
        CardHeader header, CardSource source, GeometryCheckOptions options, Reporter reporter)
    {
        // The header is free text.
    }
}
