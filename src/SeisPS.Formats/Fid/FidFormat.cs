using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Fid;

internal sealed partial class FidFormat() : FileFormat(new(SeisFormat.Fid, "a FID file")
{
    Reader = "Get-FidRecord",
    Extensions = [".fid"],
}), IRecordListFormat
{
    public override bool Matches(FileHead head) => FidSignature.Matches(head);

    public IEnumerable<IListable> ListRecords(InputFile file, Reporter reporter) =>
        FidIntervals.Expand(new FidReader(file, reporter).Read(), reporter);
}
