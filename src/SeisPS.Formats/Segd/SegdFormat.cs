using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Segd;

internal sealed partial class SegdFormat() : FileFormat(new(SeisFormat.Segd, "SEG-D")
{
    Reader = "Get-SegdTrace",
    Extensions = [".segd", ".sgd", ".seg-d", ".fcnt"],
})
{
    public override bool Matches(FileHead head) => SegdSignature.Matches(head);

    public override void Inspect(Inspection inspection) => SegdFacts.Read(inspection);
}
