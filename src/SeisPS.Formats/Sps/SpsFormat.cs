using SeisPS.Formats.Detection;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;

namespace SeisPS.Formats.Sps;

internal sealed partial class SpsFormat() : FileFormat(new(SeisFormat.Sps, "SPS")
{
    Reader = "Get-SpsPoint or Get-SpsRelation",
    Extensions = [".sps", ".rps", ".xps", ".s01", ".r01", ".x01"],
}), IRecordListFormat
{
    public override bool Matches(FileHead head) => SpsSignature.Matches(head);

    public IEnumerable<IListable> ListRecords(InputFile file, Reporter reporter)
    {
        using SpsReader reader = SpsReader.Open(file.Path, reporter);
        reader.Wanted = "X";
        foreach (SpsRelation relation in reader.Records().OfType<SpsRelation>())
            yield return relation;
    }
}
