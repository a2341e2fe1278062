using SeisPS.Formats.Detection;

namespace SeisPS.Formats.SegY;

internal sealed class SegYFormat() : SegYFamily(Description)
{
    public static FormatInfo Description { get; } = new(SeisFormat.SegY, "SEG-Y")
    {
        Reader = "Get-SegYTrace",
        Extensions = [".sgy", ".segy"],
        LooseExtensions = [".seg-y"],
    };

    public override IEnumerable<string> RequirableFields =>
        SegYTraceFields.Table.Names.Union(SegYBinaryFields.Table.Names);

    public override bool Matches(FileHead head) => SegYSignature.Matches(head);
}
