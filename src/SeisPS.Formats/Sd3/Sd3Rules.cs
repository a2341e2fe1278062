namespace SeisPS.Formats.Sd3;

/// <summary>What can be wrong with an SD3 file.</summary>
[RuleTable]
internal static class Sd3Rules
{
    private const string FileHeader = "SD3, file header";

    public static readonly Rule Header = new(
        "sd3.header", Severity.Error, "The file header states a sample interval and a sample count.")
    {
        Clause = FileHeader + ", words 2-3",
        Fix = "Copy the file again from its source.",
    };

    public static readonly Rule Truncated = new("sd3.truncated", Severity.Error, "The file ends where a record ends.")
    {
        Clause = "SD3, table 1",
        Fix = "Copy the file again from its source. With -Salvage, readers and conversions take the whole records.",
    };

    public static readonly Rule Damaged = new(
        "sd3.damaged", Severity.Error, "Each record starts where the one before it ends.")
    {
        Clause = "SD3, table 1",
        Fix =
            "Copy the file again from its source, or give a reader or a conversion -Salvage to go on after the damage.",
    };

    public static readonly Rule Skipped = Rule.Skipped("sd3.skipped", "-Salvage left out a range of bytes.");

    public static readonly Rule NoMatch =
        Rule.Notice("sd3.no-match", "The file does not have a record that was asked for.");

    public static readonly Rule NoRecords = new(
        "sd3.no-records", Severity.Warning, "The file holds at least one record.")
    {
        Fix = "Copy the file again from its source.",
    };

    public static readonly Rule Mode = new("sd3.mode", Severity.Warning, "The recording mode is 1 to 4.")
    {
        Clause = FileHeader + ", word 4",
        Fix = "Write the file again with Export-Sd3 -Mode.",
    };

    public static readonly Rule Time = new("sd3.time", Severity.Warning, "The date is YYYYMMDD and the time hhmmss.")
    {
        Clause = FileHeader + ", words 6-7",
        Fix = "Set the traces' StartTime and write them with Export-Sd3.",
    };

    public static readonly Rule Inclination = new(
        "sd3.inclination", Severity.Warning, "Inclinations lie within 360 degrees.")
    {
        Clause = "SD3, record header, words 4-6",
        Fix = "Set the trace's Inclination and write the file with Export-Sd3.",
    };

    public static readonly Rule Coordinates = new(
        "sd3.coordinates", Severity.Warning, "X and Y are both given or both undefined.")
    {
        Fix = "Set the traces' coordinates and write them with Export-Sd3.",
    };

    public static readonly Rule NotFinite = new("sd3.not-finite", Severity.Error, "No sample is NaN or infinite.")
    {
        Fix = "Copy the file again from its source.",
    };

    public static readonly Rule DeadTrace = new(
        "sd3.dead-trace", Severity.Warning, "No component is all zeros while its sensor state is 0.")
    {
        Fix = "Check the geophone against the observer's log.",
    };

    public static readonly Rule Mismatch = Rule.Failure("sd3.mismatch", "The traces do not make one SD3 file.");

    public static readonly Rule NotKept =
        Rule.Notice("sd3.not-kept", "SD3 has no place for something that the traces hold.");
}
