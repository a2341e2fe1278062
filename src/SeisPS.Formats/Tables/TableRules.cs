namespace SeisPS.Formats.Tables;

/// <summary>What can go wrong in a workbook or a delimited file.</summary>
[RuleTable]
internal static class TableRules
{
    public static readonly Rule Unreadable = Rule.Failure("table.unreadable", "The file is no table that can be read.");

    public static readonly Rule TooLarge = Rule.Failure(
        "table.too-large",
        "The table is past the size that is read.",
        "Split it, or save only the sheet that is needed.");

    public static readonly Rule PassedOver = Rule.Notice(
        "table.passed-over",
        "Rows or sheets of a table are not read.");

    public static readonly Rule Assumed = Rule.Notice("table.assumed", "Something that a table leaves open was taken.");

    public static readonly Rule Taken = Rule.Remark("table.taken", "How a table was read.");
}
