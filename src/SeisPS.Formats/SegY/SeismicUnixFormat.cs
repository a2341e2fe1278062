using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;

namespace SeisPS.Formats.SegY;

internal sealed partial class SeismicUnixFormat() : FileFormat(new(SeisFormat.SeismicUnix, "a Seismic Unix file")
{
    Reader = "Get-SegYTrace",
    Extensions = [".su"],
})
{
    public override bool Matches(FileHead head) => SegYSignature.MatchesSeismicUnix(head);

    public override void Inspect(Inspection inspection) => SegYFacts.Read(inspection);
}
