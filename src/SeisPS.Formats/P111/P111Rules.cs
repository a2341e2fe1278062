namespace SeisPS.Formats.P111;

[RuleTable]
internal static class P111Rules
{
    public static readonly Rule BadField = new(
        "p111.bad-field", Severity.Error, "Every field of a P1/11 record holds what the format has there.")
    {
        Fix = "Correct the field, or export the file again.",
    };

    public static readonly Rule Undefined = new(
        "p111.undefined",
        Severity.Error,
        "The header defines every unit, system, object and record type that is referred to.")
    {
        Fix = "Restore the header record, or correct the number.",
    };

    public static readonly Rule Count = new(
        "p111.count", Severity.Error, "The header has as many definitions and parameters as it says.")
    {
        Fix = "Restore the missing records, or correct the count.",
    };

    public static readonly Rule Extent = new(
        "p111.extent", Severity.Warning, "Every position lies within the geographic extent of HC,0,3,0.")
    {
        Fix = "Correct the position, or widen the extent.",
    };

    public static readonly Rule NotRead = new(
        "p111.not-read", Severity.Warning, "A P1/11 file has only kinds of record that SeisPS reads.")
    {
        Fix = "Keep the P1/11 file beside any that is made from it.",
    };

    public static readonly Rule Planned = Rule.Notice(
        "p111.planned", "The positions are those of a plan, and of no shots that were fired.");

    public static readonly Rule Perimeter = Rule.Remark(
        "p111.perimeter",
        "The vertices of perimeters are no points of a line.");
}
