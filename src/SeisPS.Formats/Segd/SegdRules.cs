namespace SeisPS.Formats.Segd;

[RuleTable]
internal static class SegdRules
{
    private const string Salvage =
        "Copy the file again from its source, or give a reader or a conversion -Salvage to go on after the damage.";

    public static readonly Rule Truncated = new(
        "segd.truncated", Severity.Error, "The file holds the whole of its last record.")
    {
        Fix = "Copy the file again from its source.",
    };

    public static readonly Rule BadRecordHeader = new(
        "segd.bad-record-header", Severity.Error, "Each record starts with headers that can be followed.")
    {
        Clause = "SEG-D 8.1-8.5",
        Fix = Salvage,
    };

    public static readonly Rule BadTraceHeader = new(
        "segd.bad-trace-header",
        Severity.Error,
        "Each trace starts with a header of its record, and has the length that it states.")
    {
        Clause = "SEG-D 8.6",
        Fix = Salvage,
    };

    public static readonly Rule MissingTraces = new(
        "segd.missing-traces", Severity.Error, "A record has as many traces as its descriptors declare.")
    {
        Clause = "SEG-D 8.5",
        Fix = "Copy the record again from its source.",
    };

    public static readonly Rule Multiplexed = new("segd.multiplexed", Severity.Error, "The data are demultiplexed.")
    {
        Clause = "RD 4",
        Fix = "Have the record demultiplexed; SeisPS does not read scans.",
    };

    public static readonly Rule Skipped = new("segd.skipped", Severity.Warning, "Salvage passes over no bytes.")
    {
        LeavesOutInput = true,
        Fix = "Copy the file again from its source to get what was passed over.",
    };

    public static readonly Rule Padding = new(
        "segd.padding", Severity.Warning, "Zeros stand between records only where the label says FIXREC.")
    {
        Clause = "SEG-D 4",
        Fix = "ConvertTo-Segd copies the records without them.",
    };

    public static readonly Rule BadField = new(
        "segd.bad-field", Severity.Warning, "A descriptive field holds a value of its type and range.")
    {
        Clause = "SEG-D 8",
        Fix = "Take the value from the observer's log.",
    };

    public static readonly Rule DoubtfulScale = new(
        "segd.doubtful-scale", Severity.Warning, "The factor to millivolts can be read in one way only.")
    {
        Clause = "SEG-D 8.5",
        Fix = "Compare the amplitudes with the recorder's manual; -Raw gives the stored values.",
    };

    public static readonly Rule Revision = new(
        "segd.revision", Severity.Warning, "A record with the blocks of rev 1 or later states its revision.")
    {
        Clause = "SEG-D 8.2, bytes 11-12",
        Fix = "ConvertTo-Segd with -FormatCode writes the record as rev 2.",
    };

    public static readonly Rule MakerLayout = new(
        "segd.maker-layout", Severity.Warning, "A maker's own blocks have the layout that SeisPS knows of that maker.")
    {
        Fix = "Take the positions from -Geometry. GetHeaderBytes() gives a trace's blocks.",
    };

    public static readonly Rule UndeclaredBlocks = new(
        "segd.undeclared-blocks", Severity.Warning, "The first trace starts where the declared headers end.")
    {
        Clause = "SEG-D 8.1",
        Fix = "ConvertTo-Segd with -FormatCode writes the record without them.",
    };

    public static readonly Rule DoubtfulPosition = new(
        "segd.doubtful-position", Severity.Warning, "A position is clearly either degrees or a grid.")
    {
        Fix = "If that is wrong, set the other properties in the pipeline, or use -Geometry.",
    };

    public static readonly Rule Delay = new(
        "segd.delay", Severity.Warning, "A trace's first timing word agrees with the start of its channel set.")
    {
        Clause = "SEG-D 5.3, 8.5",
        Fix = "Compare the delay with the observer's log, and set Delay in the pipeline if it is wrong.",
    };

    public static readonly Rule SampleCount = new(
        "segd.sample-count", Severity.Warning, "A trace's sample count agrees with its channel set's window.")
    {
        Clause = "SEG-D 8.5, 8.7",
        Fix = "Compare the record length with the observer's log.",
    };

    public static readonly Rule FileNumber = new(
        "segd.file-number", Severity.Warning, "Each trace has the file number of its record.")
    {
        Clause = "SEG-D 8.6",
        Fix = "Find the true number in the observer's log; SeisPS gives that of the general header.",
    };

    public static readonly Rule ChannelCount = new(
        "segd.channel-count",
        Severity.Warning,
        "Each channel set has the traces that its descriptor declares, as do the maker's headers.")
    {
        Clause = "SEG-D 8.5",
        Fix = "Compare the channels with the observer's log.",
    };

    public static readonly Rule TraceNumber = new(
        "segd.trace-number", Severity.Warning, "Trace numbers rise by one within a channel set.")
    {
        Clause = "SEG-D 8.6",
        Fix = "Check that the geometry counts the channels in the order of the file, as SeisPS does.",
    };

    public static readonly Rule Extensions = new(
        "segd.extension-count", Severity.Warning, "A trace has as many extensions as its descriptor declares.")
    {
        Clause = "SEG-D 8.5, byte 29",
        Fix = "ConvertTo-Segd with -FormatCode writes headers that agree.",
    };

    public static readonly Rule Size = new(
        "segd.size", Severity.Warning, "The sizes that a rev 3 record states are its real ones.")
    {
        Fix = "Ask the contractor whether the record was edited.",
    };

    public static readonly Rule DuplicateRecord = new(
        "segd.duplicate-record", Severity.Warning, "No two records of a file have the same number.")
    {
        Fix = "Find in the observer's log which is the good one, and copy the others out with ConvertTo-Segd.",
    };

    public static readonly Rule Label = new(
        "segd.label", Severity.Warning, "The storage unit label has its required fields.")
    {
        Clause = "SEG-D 4",
        Fix = "Ask the contractor for the missing values.",
    };

    public static readonly Rule RequiredField = new(
        "segd.required-field", Severity.Error, "Each record has the header fields that the rule set requires.")
    {
        Fix = "Ask the contractor for the value, or waive the rule.",
    };

    public static readonly Rule NoLabel = Rule.Notice("segd.no-label", "The file has no storage unit label.");

    public static readonly Rule NotFinite = new("segd.not-finite", Severity.Warning, "No sample is NaN or infinite.")
    {
        Fix = "Treat the trace as dead; ConvertTo-SegY -SampleFormat Ibm writes zeros for such samples.",
    };

    public static readonly Rule UnflaggedDead = new(
        "segd.unflagged-dead", Severity.Warning, "A seismic trace of zeros has its edit flag set.")
    {
        Clause = "SEG-D 8.6, byte 12",
        Fix = "Note the channel as dead in the FID comment or the observer's log.",
    };

    public static readonly Rule IeeeAsIbm = new(
        "segd.ieee-as-ibm", Severity.Warning, "Samples of code 8048 look like hexadecimal floats.")
    {
        Fix = "Ask the contractor whether the code should be 8058.",
    };
}
