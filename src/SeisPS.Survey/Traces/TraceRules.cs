namespace SeisPS.Survey.Traces;

[RuleTable]
internal static class TraceRules
{
    public static readonly Rule NoMatch =
        Rule.Notice("trace.no-match", "The file cannot have the traces or the times that were asked for.");

    public static readonly Rule MissingValue =
        Rule.Failure("convert.missing-value", "A value that the data bank demands can be derived from nothing.");

    public static readonly Rule Order = Rule.Failure(
        "convert.order",
        "The traces are not in the order that filling gaps needs.",
        "Sort them, as in Get-SegYTrace | Sort-Object Cdp.");

    public static readonly Rule MixedUnits = Rule.Failure(
        "convert.mixed-units",
        "The inputs give their lengths in different units.",
        "Write each unit to a file of its own, or give all traces their positions with -Geometry.");

    public static readonly Rule MixedPolarity = Rule.Failure(
        "convert.mixed-polarity",
        "The inputs state different polarities.",
        "Write each polarity to a file of its own, or correct the header that is wrong.");
}
