using SeisPS.Formats.Detection;

namespace SeisPS.Formats.Ukooa;

internal sealed partial class UkooaFormat() : FileFormat(new(SeisFormat.UkooaP190, "UKOOA P1/90")
{
    Reader = "Get-UkooaPoint",
    Extensions = [".p190", ".p90", ".uka", ".ukooa"],
})
{
    public override bool Matches(FileHead head) => UkooaSignature.Matches(head);
}
