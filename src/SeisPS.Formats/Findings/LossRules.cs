namespace SeisPS.Formats.Findings;

/// <summary>The warnings of a trace conversion.</summary>
[RuleTable]
internal static class LossRules
{
    public static readonly Rule NotFinite = Rule.Notice(
        "convert.not-finite", "The sample format has no NaN or infinity.", "An IEEE format keeps them.");

    public static readonly Rule Rounded = Rule.Notice("convert.rounded", "The target holds a value less exactly.");

    public static readonly Rule Dropped = Rule.Notice("convert.dropped", "The target has no field for a value.");

    public static readonly Rule Renumbered = Rule.Notice(
        "convert.renumbered",
        "SEG-D knows a channel by its place in the record.",
        "Geometry that joins by channel needs the new numbers.");

    public static readonly Rule Length = Rule.Notice("convert.length", "Traces differ in length or interval.");

    public static readonly Rule NoGeometry = Rule.Notice(
        "convert.no-geometry",
        "The geometry has no position for a trace.",
        "Test-Sps and Test-SeisArchive show where the geometry and the records disagree.");

    public static readonly Rule Revision = Rule.Notice(
        "convert.revision", "The traces need SEG-Y rev 2.", "Programs that know only rev 1 cannot read the file.");
}
