using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>The format of engineering seismographs and some radars (Pullan, Geophysics 55, 1990).</summary>
internal sealed class Seg2Format() : FileFormat(Description), ITraceFormat
{
    private static FormatInfo Description { get; } = new(SeisFormat.Seg2, "SEG-2")
    {
        Reader = "Get-SeisTrace",
        Extensions = [".sg2", ".seg2"],
    };

    public override bool Matches(FileHead head) => Seg2Layout.Matches(head.File);

    public override void Inspect(Inspection inspection)
    {
        var layout = Seg2Layout.Read(inspection.File, order: null);
        inspection.Facts.Role = DataRole.FieldData;
        inspection.Facts.HoldsRecorderLines = true;
        inspection.Facts.Revision = Invariant($"{layout.Revision}");
        var options = new TraceOptions { ReadsSamples = inspection.ReadsSamples };
        using var traces = new Seg2Cursor(layout, options, inspection.Reporter);
        var samples = new Seg2SampleCheck(inspection.Reporter);
        TraceFacts.Read(traces, inspection, inspection.ReadsSamples ? samples.Check : null);
    }

    public TraceCursor Open(InputFile file, TraceOptions options, Reporter reporter) =>
        new Seg2Cursor(Seg2Layout.Read(file, options.ByteOrder), options, reporter);
}
