using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

internal sealed class SegdFormat() : FileFormat(Description), ITraceFormat, IRecordListFormat, IEditableFormat
{
    public static FormatInfo Description { get; } = new(SeisFormat.Segd, "SEG-D")
    {
        Reader = "Get-SegdTrace",
        Extensions = [".segd", ".sgd"],
        LooseExtensions = [".seg-d", ".fcnt"],
    };

    public bool IsFieldEvidence => true;

    public override IEnumerable<string> RequirableFields => SegdField.RecordFieldNames;

    public override bool Matches(FileHead head) => SegdSignature.Matches(head);

    public override void Inspect(Inspection inspection) => SegdFacts.Read(inspection);

    public TraceCursor Open(InputFile file, TraceOptions options, Reporter reporter) =>
        SegdCursor.Open(file, options, reporter);

    public bool CanSalvage(InputFile file, Reporter reporter) => SegdReader.HoldsRecord(file, reporter);

    public IEnumerable<IListable> ListRecords(InputFile file, Reporter reporter)
    {
        var reader = new SegdReader(file, reporter) { GoesOnAfterErrors = true };
        while (reader.NextRecord())
            yield return new SegdRecord(reader);
    }

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new SegdEditor(file, change);

    public bool IsNamedForRecord(InputFile file, double number)
    {
        var reader = new SegdReader(file, new FindingLog(RuleSet.Everything));
        return reader.NextRecord() && reader.Header.FileNumber == number;
    }
}
