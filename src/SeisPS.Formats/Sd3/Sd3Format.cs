using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Sd3;

internal sealed partial class Sd3Format() : FileFormat(new(SeisFormat.Sd3, "SD3")
{
    Reader = "Get-Sd3Trace",
    Extensions = [".sd3"],
})
{
    public override bool Matches(FileHead head) => Sd3Signature.Matches(head);

    public override void Inspect(Inspection inspection)
    {
        FileFacts facts = inspection.Facts;
        facts.Role = DataRole.Gathers;
        if (inspection.Checks)
            Sd3Checker.Check(inspection.File, inspection.Reporter, inspection.ReadsSamples);
        var layout = Sd3Layout.Read(inspection.File);
        facts.RecordCount = layout.RecordCount;
        facts.TraceCount = 3 * layout.RecordCount;
    }
}
