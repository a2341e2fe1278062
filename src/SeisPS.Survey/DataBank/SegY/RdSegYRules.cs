namespace SeisPS.Survey.DataBank.SegY;

/// <summary>What RD CGI-02-2000 demands of a SEG-Y file.</summary>
[RuleTable]
internal static class RdSegYRules
{
    private const string Convert = "ConvertTo-SegY -RuleSet RdCgi2000 writes it so.";
    private const string FillCard = "Fill the card with Set-SegYHeader.";
    private const string FillBinary = "Fill it with Set-SegYHeader.";
    private const string FillTrace = "Fill it with Set-SegYTraceHeader, or with ConvertTo-SegY -Geometry.";

    public static readonly Rule Form = new(
        "rd.segy-form", Severity.Error, "Traces come as big-endian SEG-Y with an EBCDIC header and one header a trace.")
    {
        Clause = "RD 5.1",
        Fix = Convert,
    };

    public static readonly Rule SampleFormat = new(
        "rd.segy-sample-format", Severity.Error, "Samples are 32-bit IBM floats.")
    {
        Clause = "RD 5.1 and 6.4",
        Fix = Convert,
    };

    public static readonly Rule Card = new(
        "rd.segy-card", Severity.Error, "Before stack, the mandatory cards are filled.")
    {
        Clause = "RD 5.5.1, table 3",
        Fix = FillCard,
    };

    public static readonly Rule Recommended = new(
        "rd.segy-recommended", Severity.Info, "Before stack, the recommended cards are filled.")
    {
        Clause = "RD 5.5.2, table 4",
        Fix = "Fill those that are known with Set-SegYHeader.",
    };

    public static readonly Rule BinaryField = new(
        "rd.segy-binary-field", Severity.Error, "Before stack, the mandatory binary header fields are filled.")
    {
        Clause = "RD 5.5.3, table 5",
        Fix = FillBinary,
    };

    public static readonly Rule TraceField = new(
        "rd.segy-trace-field", Severity.Error, "Before stack, the mandatory trace header fields are filled.")
    {
        Clause = "RD 5.5.4, table 6",
        Fix = FillTrace,
    };

    public static readonly Rule StackCard = new(
        "rd.stack-card", Severity.Error, "After stack, the mandatory cards are filled.")
    {
        Clause = "RD 6.2, table 7",
        Fix = FillCard,
    };

    public static readonly Rule StackBinaryField = new(
        "rd.stack-binary-field", Severity.Error, "After stack, the mandatory binary header fields are filled.")
    {
        Clause = "RD 6.3, table 8",
        Fix = FillBinary,
    };

    public static readonly Rule StackTraceField = new(
        "rd.stack-trace-field", Severity.Error, "After stack, the mandatory trace header fields are filled.")
    {
        Clause = "RD 6.4, table 9",
        Fix = "Fill it with Set-SegYTraceHeader.",
    };

    public static readonly Rule StackRecord = new(
        "rd.stack-field-record", Severity.Info, "A 2D stack keeps a field record and a channel for each trace.")
    {
        Clause = "RD 6.4, table 9",
        Fix = "Fill it with Set-SegYTraceHeader, if the processing kept it.",
    };

    public static readonly Rule CardUntrue = new(
        "rd.card-untrue", Severity.Error, "What cards 5, 6 and 36-39 say agrees with the traces and with itself.")
    {
        Clause = "RD 5.5.1 and 6.2",
        Fix = "Correct the card with Set-SegYHeader.",
    };

    public static readonly Rule CardIncomplete = new(
        "rd.card-incomplete",
        Severity.Warning,
        "Card 20 of a stack says when it was processed, and cards 38 and 39 leave nothing to be inferred.")
    {
        Clause = "RD 6.2, table 7",
        Fix = "Complete the card with Set-SegYHeader.",
    };

    public static readonly Rule CardUnread = new(
        "rd.card-unread",
        Severity.Info,
        "Card 36 gives the relation of shot points to CDPs in a form that SeisPS can compare with the traces.")
    {
        Clause = "RD 6.2",
        Fix = "Write it as in 'SP 101 = CDP 1, SP 150 = CDP 99' with Set-SegYHeader.",
    };

    public static readonly Rule Sequence = new(
        "rd.stack-sequence",
        Severity.Error,
        "The sequence numbers of a stack's traces rise, and those of bytes 5-8 start at 1.")
    {
        Clause = "RD 6.4, table 9",
        Fix = "ConvertTo-SegY -RuleSet RdCgi2000 writes it so.",
    };

    public static readonly Rule StackPosition = new(
        "rd.stack-position",
        Severity.Error,
        "Bytes 73-88 of a 2D stack hold the position of the CDP, within the tolerance in grid units.")
    {
        Tolerance = 1,
        Clause = "RD 6.4, table 9",
        Fix = "Set SourceX, SourceY, ReceiverX and ReceiverY to the CDP's with Set-SegYTraceHeader.",
    };

    public static readonly Rule LineNumber = new(
        "rd.stack-line-number",
        Severity.Warning,
        "The trace headers of a 2D stack repeat the binary header's line number.")
    {
        Clause = "RD 6.4",
        Fix = "Set Inline to the line number with Set-SegYTraceHeader.",
    };

    public static readonly Rule OneLine = new(
        "rd.segy-one-line", Severity.Error, "A file holds one line, and its headers agree on which.")
    {
        Clause = "RD 5.5.3 and 6.1",
        Fix = "Correct the header with Set-SegYHeader, or split the file with ConvertTo-SegY -SplitBy.",
    };

    public static readonly Rule CdpOrder = new("rd.cdp-order", Severity.Error, "The CDP numbers of a stack rise.")
    {
        Clause = "RD 6.1 and 6.4",
        Fix = "Sort the traces by Cdp and write them with ConvertTo-SegY. If a second line starts here, give it its own file.",
    };

    public static readonly Rule CdpGap = new("rd.cdp-gap", Severity.Error, "The CDP numbers of a stack have no gaps.")
    {
        Clause = "RD 6.4",
        Fix = "ConvertTo-SegY -FillGaps inserts dead traces.",
    };

    public static readonly Rule CdpTwice = new("rd.cdp-twice", Severity.Error, "No CDP of a stack has two traces.")
    {
        Clause = "RD 6.4",
        Fix = "Leave one out, or renumber it with Set-SegYTraceHeader.",
    };

    public static readonly Rule DeadTrace = new(
        "rd.dead-trace", Severity.Error, "In a stack, a trace of zeros has the trace id 2. Needs -Samples.")
    {
        Clause = "RD 6.4",
        Fix = "Set its TraceId to 2 with Set-SegYTraceHeader.",
    };

    public static readonly Rule Rejected =
        Rule.Notice("convert.breaks-rule", "The new file has an error under the rule set.");
}
