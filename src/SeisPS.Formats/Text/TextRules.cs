namespace SeisPS.Formats.Text;

/// <summary>What can go wrong in any text format.</summary>
[RuleTable]
internal static class TextRules
{
    public static readonly Rule RowTooLong = new("text.row-too-long", Severity.Error, "No row is longer than 65,536 bytes.")
    {
        Fix = "Check that it is a text file and that its line ends are intact.",
    };

    public static readonly Rule UncertainEncoding = new("text.uncertain-encoding", Severity.Warning, "The encoding can be told from the text.")
    {
        Fix = "Name the encoding with -Encoding, or save the file as UTF-8.",
    };

    public static readonly Rule Tab = new("text.tab", Severity.Error, "A fixed-column record holds no tabs.")
    {
        Fix = "Replace the tabs with the blanks that they stand for.",
    };

    public static readonly Rule ShiftedColumns = new("text.shifted-columns", Severity.Error, "The fields of a record stand in their columns.")
    {
        Fix = "Move the fields back to the columns of the standard.",
    };

    public static readonly Rule Unencodable = Rule.Failure("text.unencodable", "The file's encoding has no such character.", "Change the text, or choose another encoding.");

    public static readonly Rule UnusedColumn = Rule.Notice("text.unused-column", "A column of the piped rows has no field in the file.");
}
