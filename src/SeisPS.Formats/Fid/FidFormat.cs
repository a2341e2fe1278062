using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Fid;

internal sealed class FidFormat() : FileFormat(Description), IRecordListFormat, IEditableFormat
{
    public static FormatInfo Description { get; } = new(SeisFormat.Fid, "a FID file")
    {
        Reader = "Get-FidRecord",
        Extensions = [".fid"],
    };

    public override IEnumerable<string> RequirableFields => FidLayout.Full.Select(each => each.Name);

    public override bool Matches(FileHead head) => FidSignature.Matches(head);

    public override void Inspect(Inspection inspection)
    {
        FileFacts facts = inspection.Facts;
        facts.Role = DataRole.RecordList;
        facts.HoldsFullNames = true;
        facts.RecordCount = 0;
        var seen = new FidFacts(inspection);
        if (inspection.Checks)
        {
            facts.ListsCdps = FidChecker.Check(inspection.File, inspection.Reporter, onRecord: seen.Note);
            return;
        }

        foreach (FidRecord record in Read(inspection.File, inspection.Reporter))
            seen.Note(record);
    }

    public IEnumerable<IListable> ListRecords(InputFile file, Reporter reporter) => Read(file, reporter);

    public FileEditor EditorFor(FileEdits file, ISurveyChange change) => new FidEditor(file, change);

    private static IEnumerable<FidRecord> Read(InputFile file, Reporter reporter) =>
        FidIntervals.Expand(new FidReader(file, reporter).Read(), reporter);
}
