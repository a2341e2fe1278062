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

    public override int? CardAt(long offset)
    {
        // A tape label before the cards is no whole number of them.
        const int LabelLength = 128;
        long within = offset % SegYText.CardLength == 0 ? offset : offset - LabelLength;
        bool startsCard = within is >= 0 and < SegYText.Length && within % SegYText.CardLength == 0;
        return startsCard ? (int)(within / SegYText.CardLength) + 1 : null;
    }
}
