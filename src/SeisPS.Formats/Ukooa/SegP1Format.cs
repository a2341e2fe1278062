using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Ukooa;

internal sealed partial class SegP1Format() : FileFormat(new(SeisFormat.SegP1, "SEG-P1")
{
    Reader = "Get-UkooaPoint",
    Extensions = [],
})
{
    public override bool Matches(FileHead head) => UkooaSignature.MatchesSegP1(head);
}
