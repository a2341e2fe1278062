namespace SeisPS.Formats.Detection;

/// <summary>A format that SeisPS names but does not read.</summary>
internal sealed class NamedFormat(FormatInfo info) : FileFormat(info)
{
    public override bool Matches(FileHead head) => ForeignFormats.Name(head) == Info.Title;
}
