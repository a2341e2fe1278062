using SeisPS.Formats.Detection;

namespace SeisPS.Formats.SegY;

internal sealed class SegYFormat() : SegYFamily(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.SegY, "SEG-Y")
    {
        Reader = "Get-SegYTrace",
        Extensions = [".sgy", ".segy", ".seg-y"],
    };

    public override bool Matches(FileHead head) => SegYSignature.Matches(head);
}
