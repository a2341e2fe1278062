namespace SeisPS.Survey.Manifests;

[RuleTable]
internal static class ManifestRules
{
    public static readonly Rule Changed = new("manifest.changed", Severity.Error, "A file has the SHA-256 sum that the manifest lists.")
    {
        Fix = "Copy the file again; if the change was meant, write a new manifest.",
    };

    public static readonly Rule Missing = new("manifest.missing", Severity.Error, "Every file of the manifest exists.")
    {
        Fix = "Copy the file again; if it was renamed or withdrawn, write a new manifest.",
    };

    public static readonly Rule Extra = new("manifest.extra", Severity.Error, "Every file of the folder is in the manifest.")
    {
        Fix = "Remove the file, or write a new manifest.",
    };

    public static readonly Rule BadRow = new(
        "manifest.bad-row", Severity.Error, "A row is a SHA-256 sum and the name of a file in the folder.")
    {
        Fix = "Correct the row, or write the manifest again with New-SeisManifest.",
    };

    public static readonly Rule Incomplete = Rule.Failure("manifest.incomplete", "A file could not be read, so no manifest was written.");
}
