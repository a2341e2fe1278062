namespace SeisPS.Formats.SegY;

/// <summary>What can be wrong with a SEG-Y or Seismic Unix file.</summary>
[RuleTable]
internal static class SegYRules
{
    private const string Binary = "SEG-Y, binary file header";
    private const string Trace = "SEG-Y, trace header";

    public static readonly Rule Truncated = new("segy.truncated", Severity.Error, "The file ends where a trace ends.")
    {
        Fix = "Copy the file again from its source. With -Salvage, readers and conversions take the whole traces.",
    };

    public static readonly Rule Damaged = new(
        "segy.damaged", Severity.Error, "Each trace starts where the one before it ends.")
    {
        Fix =
            "Copy the file again from its source, or give a reader or a conversion -Salvage to go on after the damage.",
    };

    public static readonly Rule Skipped = Rule.Skipped("segy.skipped", "-Salvage left out a range of bytes.");

    public static readonly Rule NoMatch =
        Rule.Notice("segy.no-match", "The file cannot have the traces that were asked for.");

    public static readonly Rule NotShown = Rule.Notice("segy.not-shown", "There is more extended text than is shown.");

    public static readonly Rule Padding = new("segy.padding", Severity.Warning, "No padding follows the last trace.")
    {
        Fix = "ConvertTo-SegY -Salvage writes a copy without it.",
    };

    public static readonly Rule BlankHeader = new(
        "segy.blank-header", Severity.Warning, "No trace header is all zeros where the others are filled.")
    {
        Fix = "Compare the file with its source: a failed read is often filled with zeros. -Salvage leaves such traces out.",
    };

    public static readonly Rule NoTraces = new("segy.no-traces", Severity.Warning, "The file holds at least one trace.")
    {
        Fix = "Copy the file again from its source.",
    };

    public static readonly Rule Limit = new(
        "segy.limit", Severity.Error, "Traces and extended text are within the sizes that SeisPS reads.")
    {
        Fix = "Check the counts in the binary header, which are more likely wrong than that large.",
    };

    public static readonly Rule FormatCode = new(
        "segy.format-code", Severity.Error, "The format code is defined and fits the samples.")
    {
        Clause = Binary + ", bytes 3225-3226",
        Fix = "Give the true code with Get-SegYTrace -FormatCode, and correct it with Set-SegYHeader.",
    };

    public static readonly Rule FormatRevision = new(
        "segy.format-revision", Severity.Warning, "The file's revision defines its format code.")
    {
        Clause = Binary + ", bytes 3225-3226",
        Fix = "Convert it with ConvertTo-SegY, to another format or revision.",
    };

    public static readonly Rule IeeeInRevision0 = new(
        "segy.ieee-in-rev0", Severity.Info, "A file of IEEE floats is marked rev 1 or later.")
    {
        Clause = Binary + ", bytes 3225-3226",
        Fix = "Nearly all programs read it. Set MajorRevision to 1 with Set-SegYHeader.",
    };

    public static readonly Rule Revision = new("segy.revision", Severity.Warning, "The revision is 0, 1.0, 2.0 or 2.1.")
    {
        Clause = Binary + ", bytes 3501-3502",
        Fix = "Set MajorRevision and MinorRevision with Set-SegYHeader.",
    };

    public static readonly Rule ByteOrder = new(
        "segy.byte-order", Severity.Warning, "The file is big-endian, or is rev 2 and marks its order.")
    {
        Clause = Binary + ", bytes 3297-3300",
        Fix = "Other programs may misread it. Convert it with ConvertTo-SegY.",
    };

    public static readonly Rule ExtendedText = new(
        "segy.extended-text", Severity.Warning, "The counts of extended text and trailer records match the file.")
    {
        Clause = Binary + ", bytes 3505-3506 and 3521-3532",
        Fix = "Correct the count with Set-SegYHeader.",
    };

    public static readonly Rule ExtraHeaders = new(
        "segy.extra-headers", Severity.Warning, "The count of extra trace headers matches the traces.")
    {
        Clause = Binary + ", bytes 3507-3510",
        Fix = "Correct the count or the revision with Set-SegYHeader.",
    };

    public static readonly Rule SampleCount = new(
        "segy.sample-count",
        Severity.Warning,
        "The binary header and the trace headers state the true number of samples.")
    {
        Clause = "SEG-Y, bytes 3221-3222 and trace bytes 115-116",
        Fix = "Correct the wrong count with Set-SegYHeader or Set-SegYTraceHeader.",
    };

    public static readonly Rule UnknownLength = new(
        "segy.unknown-length", Severity.Error, "Some header states the number of samples.")
    {
        Clause = "SEG-Y, bytes 3221-3222 and trace bytes 115-116",
        Fix = "Give it with Get-SegYTrace -SampleCount, and correct it with Set-SegYHeader.",
    };

    public static readonly Rule FixedLength = new(
        "segy.fixed-length", Severity.Warning, "Traces have one length if the binary header says so.")
    {
        Clause = Binary + ", bytes 3503-3504",
        Fix = "Set FixedLength to 0 with Set-SegYHeader.",
    };

    public static readonly Rule SampleInterval = new(
        "segy.sample-interval",
        Severity.Warning,
        "The binary header and the trace headers state the same sample interval.")
    {
        Clause = "SEG-Y, bytes 3217-3218 and trace bytes 117-118",
        Fix = "Correct the wrong interval with Set-SegYHeader or Set-SegYTraceHeader.",
    };

    public static readonly Rule EnsembleSize = new(
        "segy.ensemble-size",
        Severity.Warning,
        "Field records have the number of traces that the binary header states.")
    {
        Clause = Binary + ", bytes 3213-3216",
        Fix = "Look for missing traces, or correct DataTraces and AuxiliaryTraces with Set-SegYHeader.",
    };

    public static readonly Rule TextDisagrees = new(
        "segy.text-disagrees", Severity.Warning, "The sample interval and count on card 6 are those of the traces.")
    {
        Clause = "SEG-Y, textual file header",
        Fix = "Correct the card with Set-SegYHeader.",
    };

    public static readonly Rule RequiredField = new(
        "segy.required-field", Severity.Error, "The header fields that the rule set requires are filled.")
    {
        Fix = "Fill it with Set-SegYHeader or Set-SegYTraceHeader.",
    };

    public static readonly Rule TraceCount = new(
        "segy.trace-count", Severity.Error, "A stated number of traces is the number that the file holds.")
    {
        Clause = Binary + ", bytes 3513-3520",
        Fix = "Copy the file again if traces are missing; otherwise correct TraceCount with Set-SegYHeader.",
    };

    public static readonly Rule Scalar = new(
        "segy.scalar", Severity.Warning, "Scalars are 1, 10, 100, 1000 or 10000, with either sign.")
    {
        Clause = Trace + ", bytes 69-72, 201-202 and 215-216",
        Fix = "Correct it with Set-SegYTraceHeader, or read the fields unscaled through -HeaderMap.",
    };

    public static readonly Rule FieldValue = new(
        "segy.field-value", Severity.Warning, "Coded fields hold a value that the standard defines.")
    {
        Fix = "Correct it with Set-SegYHeader or Set-SegYTraceHeader.",
    };

    public static readonly Rule Inexact = Rule.Notice(
        "segy.inexact-field",
        "A header value does not fit the property that shows it.",
        "Give the field a name of your own in -HeaderMap.");

    public static readonly Rule Time = new(
        "segy.time", Severity.Warning, "The time of recording is a date, or is left zero.")
    {
        Clause = Trace + ", bytes 157-166",
        Fix = "Correct it with Set-SegYTraceHeader.",
    };

    public static readonly Rule Text = new("segy.text", Severity.Warning, "The textual header has text.")
    {
        Clause = "SEG-Y, textual file header",
        Fix = "Fill the cards with Set-SegYHeader.",
    };

    public static readonly Rule TextEncoding = new(
        "segy.text-encoding", Severity.Warning, "The encoding of the textual header is beyond doubt.")
    {
        Fix = "Name the encoding with Get-SegYHeader -Encoding.",
    };

    public static readonly Rule NotFinite = new(
        "segy.not-finite", Severity.Error, "No sample is NaN, infinite or beyond the range of a 32-bit float.")
    {
        Fix = "Check the format code. If it is right, have the traces processed again or mark them dead.",
    };

    public static readonly Rule UnflaggedDead = new(
        "segy.unflagged-dead", Severity.Warning, "A seismic trace of zeros is marked dead.")
    {
        Clause = Trace + ", bytes 29-30",
        Fix = "Set its TraceId to 2 with Set-SegYTraceHeader.",
    };

    public static readonly Rule IeeeAsIbm = new(
        "segy.ieee-as-ibm", Severity.Warning, "Samples labelled as IBM floats do not look like IEEE floats.")
    {
        Clause = Binary + ", bytes 3225-3226",
        Fix = "Compare the traces with those of Get-SegYTrace -FormatCode 5, and correct the code with Set-SegYHeader.",
    };

    public static readonly Rule SampleFormat = new(
        "segy.sample-format", Severity.Warning, "The samples do not look like those of another format of their width.")
    {
        Clause = Binary + ", bytes 3225-3226",
        Fix = "Compare the traces with those of Get-SegYTrace -FormatCode, and correct the code with Set-SegYHeader.",
    };

    public static readonly Rule Offset = new(
        "segy.offset",
        Severity.Warning,
        "An offset is the distance between source and receiver, within 5% or the tolerance in grid units.")
    {
        Tolerance = 10,
        Fix = "Check the coordinate scalar. ConvertTo-SegY -Geometry writes the positions and offsets again.",
    };

    public static readonly Rule TwoShots = new(
        "segy.two-shots", Severity.Warning, "The traces of a field record have one shot point and one source position.")
    {
        Fix = "Correct the odd traces with Set-SegYTraceHeader.",
    };

    public static readonly Rule MixedUnits = new(
        "segy.mixed-units", Severity.Warning, "All traces have their coordinates in the same kind of unit.")
    {
        Fix = "Correct CoordinateUnits with Set-SegYTraceHeader.",
    };

    public static readonly Rule RepeatedBin = new(
        "segy.repeated-bin", Severity.Warning, "A stack has one trace for each CDP or bin.")
    {
        Clause = Trace + ", bytes 21-24 and 189-196",
        Fix = "Correct the numbers with Set-SegYTraceHeader, or say where they stand with -HeaderMap.",
    };

    public static readonly Rule NoPosition = new(
        "segy.no-position", Severity.Warning, "If most live traces of a stack have a position, all have.")
    {
        Clause = Trace + ", bytes 73-88 and 181-188",
        Fix = "Give it one with ConvertTo-SegY -Geometry, or with Set-SegYTraceHeader.",
    };

    public static readonly Rule FarPosition = new(
        "segy.far-position", Severity.Warning, "No trace lies a hundred times the size of the survey away from it.")
    {
        Clause = Trace + ", bytes 71-88 and 181-188",
        Fix = "Check the trace's CoordinateScalar, and correct it with Set-SegYTraceHeader.",
    };

    public static readonly Rule Unnormalised = new("segy.unnormalised", Severity.Info, "IBM floats are normalised.")
    {
        Fix = "SeisPS reads them exactly, but some programs do not. Convert the file to IEEE floats for those.",
    };
}
