using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

internal sealed class Sd3Format() : FileFormat(Description), ITraceFormat
{
    public static FormatInfo Description { get; } = new(SeisFormat.Sd3, "SD3")
    {
        Reader = "Get-Sd3Trace",
        Extensions = [".sd3"],
        MayHoldLineNames = false,
    };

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

    public TraceCursor Open(InputFile file, TraceOptions options, Reporter reporter) =>
        new Sd3Cursor(Sd3Layout.Read(file, options), options, reporter);
}
