namespace SeisPS.Formats.Tiff;

[RuleTable]
internal static class ScanRules
{
    public static readonly Rule Damaged = new(
        "tiff.damaged",
        Severity.Error,
        "Every page of a TIFF file has a sound directory, and its image lies within the file.")
    {
        Fix = "Copy the file again from its source, or scan it again.",
    };
}
