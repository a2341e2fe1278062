namespace SeisPS.Formats.Findings;

/// <summary>What a trace conversion lists in its losses.</summary>
[RuleTable]
internal static class LossRules
{
    public static readonly Rule NotFinite = Rule.Notice(
        "convert.not-finite", "The sample format has no NaN or infinity.", "An IEEE format keeps them.");

    public static readonly Rule Rounded = Rule.Notice("convert.rounded", "The target holds a value less exactly.");

    public static readonly Rule Dropped = Rule.Notice("convert.dropped", "The target has no field for a value.");

    public static readonly Rule Omitted = Rule.Remark(
        "convert.omitted", "The target has no field for a value that describes the traces, or has it elsewhere.");

    public static readonly Rule Converted =
        Rule.Notice("convert.unit", "A value is converted to the unit that the target has.");

    public static readonly Rule Scalars =
        Rule.Notice("convert.scalars", "No one scalar holds the values of all traces.");

    public static readonly Rule UnusedGeometry = Rule.Notice(
        "convert.unused-geometry",
        "A stacked trace keeps a position of its own, and the geometry's is not used.",
        "-ReplacePositions takes the geometry's.");

    public static readonly Rule SharedRecord = Rule.Notice(
        "convert.shared-record",
        "Several shots have one record number, and so one file.",
        "Convert each line apart, or give the shots their own numbers in the pipeline.");

    public static readonly Rule Renumbered = Rule.Notice(
        "convert.renumbered",
        "SEG-D knows a channel by its place in the record.",
        "Geometry that joins by channel needs the new numbers.");

    public static readonly Rule Length = Rule.Notice("convert.length", "Traces differ in length or interval.");

    public static readonly Rule NoGeometry = Rule.Notice(
        "convert.no-geometry",
        "The geometry has no position for a trace.",
        "Test-Sps and Test-SeisArchive show where the geometry and the records disagree.");

    public static readonly Rule Assumed = Rule.Notice(
        "convert.assumed", "A card holds a value that was given for something else.", "Give its own value in -Info.");

    public static readonly Rule Revision = Rule.Notice(
        "convert.revision", "The traces need SEG-Y rev 2.", "Programs that know only rev 1 cannot read the file.");
}
