namespace SeisPS.Formats.Points;

[RuleTable]
internal static class GeometryRules
{
    public static readonly Rule RequiredHeader = new(
        "geometry.required-header",
        Severity.Error,
        "The SPS and P1/90 header records that the rule set requires have a value.")
    {
        Fix = "Give the record its value, or waive the rule.",
    };

    public static readonly Rule TooLarge = Rule.Failure(
        "geometry.too-large",
        "The geometry is too large to hold in memory.",
        "Work on a part of the survey at a time.");

    public static readonly Rule NotConverted = Rule.Failure(
        "geometry.not-converted",
        "A file with unreadable rows is not converted.",
        "Correct or remove those rows; Test-Sps and Test-Ukooa list them.");

    public static readonly Rule NoLatitudes = Rule.Notice(
        "geometry.no-latitudes",
        "Latitudes and longitudes cannot be computed.",
        "Name the system with -ReferenceSystem.");

    public static readonly Rule DepthOrElevation = Rule.Notice(
        "geometry.depth-or-elevation",
        "It is not known whether the depth field holds elevations.",
        "Say which with -Height.");

    public static readonly Rule NotCarried =
        Rule.Notice("geometry.not-carried", "The other format has no place for some of the values.");

    public static readonly Rule Incomplete = Rule.Notice(
        "geometry.incomplete",
        "A point was written without a value that its format demands.",
        "Fill it in, or the file will fail its check.");
}
