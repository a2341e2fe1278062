namespace SeisPS.Formats.Seg2;

/// <summary>What can be wrong with a SEG-2 file.</summary>
[RuleTable]
internal static class Seg2Rules
{
    private const string FileBlock = "SEG-2, file descriptor block";
    private const string TraceBlock = "SEG-2, trace descriptor block";
    private const string CopyAgain = "Copy the file again from its source.";
    private const string CopyOrSalvage = CopyAgain + " With -Salvage, readers and conversions take the sound traces.";

    public static readonly Rule Header = new(
        "seg2.header", Severity.Error, "The file states at least one trace, and has room for each one's pointer.")
    {
        Clause = FileBlock,
        Fix = CopyAgain,
    };

    public static readonly Rule Truncated = new(
        "seg2.truncated", Severity.Error, "The file holds all the traces that it states.")
    {
        Clause = FileBlock,
        Fix = CopyOrSalvage,
    };

    public static readonly Rule Damaged = new(
        "seg2.damaged", Severity.Error, "Each pointer leads to a trace that ends before the next one starts.")
    {
        Clause = TraceBlock,
        Fix = CopyOrSalvage,
    };

    public static readonly Rule Skipped = Rule.Skipped("seg2.skipped", "-Salvage left out a trace.");

    public static readonly Rule Pointer = new(
        "seg2.pointer", Severity.Warning, "Each trace starts exactly where its pointer says.")
    {
        Clause = FileBlock,
        Fix = "Other programs may not find the trace. " + CopyAgain,
    };

    public static readonly Rule SampleBytes = new(
        "seg2.sample-bytes", Severity.Warning, "A trace's count of bytes agrees with its count of samples.")
    {
        Clause = TraceBlock,
        Fix = "Check the record length against the observer's log. Old DMT Summits state the bytes wrongly.",
    };

    public static readonly Rule Interval = new(
        "seg2.interval", Severity.Error, "Each trace states its sample interval.")
    {
        Clause = TraceBlock,
        Fix = "Give it in microseconds with -SampleInterval, to Get-SeisTrace or to the conversion.",
    };

    public static readonly Rule Strings = new(
        "seg2.strings", Severity.Warning, "Each string ends inside the block that holds it.")
    {
        Clause = "SEG-2, string format",
        Fix = CopyAgain,
    };

    public static readonly Rule Value = new("seg2.value", Severity.Warning, "Each keyword's value can be read.")
    {
        Clause = "SEG-2, string format",
        Fix = "A trace's GetStrings() and GetFileStrings() give the text. Set the right value in the pipeline.",
    };

    public static readonly Rule DelaySign = new(
        "seg2.delay-sign", Severity.Warning, "DELAY is negative where recording began before the shot.")
    {
        Clause = TraceBlock,
        Fix = "To keep the stated sign, pipe Get-SeisTrace through ForEach-Object { $_.Delay *= -1; $_ }.",
    };

    public static readonly Rule NotFinite = new("seg2.not-finite", Severity.Error, "No sample is NaN or infinite.")
    {
        Fix = CopyAgain,
    };

    public static readonly Rule DeadTrace = new("seg2.dead-trace", Severity.Warning, "No seismic trace is all zeros.")
    {
        Fix = "Check the channel against the observer's log.",
    };
}
