using SeisPS.Formats.Detection;

namespace SeisPS.Formats.SegY;

internal sealed class SeismicUnixFormat() : SegYFamily(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.SeismicUnix, "a Seismic Unix file")
    {
        Reader = "Get-SegYTrace",
        LooseExtensions = [".su"],
    };

    public override bool Matches(FileHead head) => SeismicUnixSignature.OrderOf(head.File) is not null;
}
