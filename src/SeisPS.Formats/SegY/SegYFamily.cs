using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY.Editing;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY;

/// <summary>What SEG-Y and Seismic Unix share: Seismic Unix is SEG-Y's traces without its file headers.</summary>
internal abstract class SegYFamily(FormatInfo info) : FileFormat(info), ITraceFormat, IEditableFormat
{
    public bool MayHoldBareNumber => true;

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new SegYEditor(file, change);

    public override void Inspect(Inspection inspection) => SegYFacts.Read(inspection);

    public TraceCursor Open(InputFile file, TraceOptions options, Reporter reporter)
    {
        SegYOptions own = options.ForFormat as SegYOptions ?? SegYOptions.None;
        own = own with { Format = Info.Id, Order = options.ByteOrder, SampleCount = options.SampleCount };
        return new SegYCursor(SegYLayout.Read(file, reporter, own), options, reporter);
    }
}
