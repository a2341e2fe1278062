using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Formats.SegY;

internal sealed partial class SegYFormat() : FileFormat(new(SeisFormat.SegY, "SEG-Y")
{
    Reader = "Get-SegYTrace",
    Extensions = [".sgy", ".segy", ".seg-y"],
})
{
    public override bool Matches(FileHead head) => SegYSignature.Matches(head);

    public override void Inspect(Inspection inspection) => SegYFacts.Read(inspection);
}
