namespace SeisPS.Formats.Fid;

[RuleTable]
internal static class FidRules
{
    public const string Description = "RD 2.1";
    public const string Table = "RD 2.1, table 1";
    public const string Separators = "RD 2.2";
    public const string Types = "RD 2.3";

    public static readonly Rule NoHeader = new("fid.no-header", Severity.Error, "A FID file starts with its header row.")
    {
        Clause = Description,
        Fix = "Add a row such as \"TOC_FID_01.00\", \"Party 59\", \"13/06/1996\", \"PPYYLL\", \"DD/MM/YYYY\";",
    };

    public static readonly Rule Header = new("fid.header", Severity.Warning, "The header gives the contractor, a date in its stated format, and the form of line names.")
    {
        Clause = Description,
        Fix = "Complete the header row.",
    };

    public static readonly Rule NoRecords = new("fid.no-records", Severity.Error, "A FID file lists at least one record.")
    {
        Clause = Description,
        Fix = "Write it again with New-FidFile.",
    };

    public static readonly Rule BadRecord = new("fid.bad-record", Severity.Error, "A record has ten fields with commas between them, in one row.")
    {
        Clause = Separators,
        Fix = "Keep the comma of every empty field, and put text in quotes.",
    };

    public static readonly Rule BadField = new("fid.bad-field", Severity.Error, "A numeric field holds a whole number in its range.")
    {
        Clause = Table,
        Fix = "Correct the value.",
    };

    public static readonly Rule MissingField = new("fid.missing-field", Severity.Error, "A record has its mandatory fields, and those that the rule set requires.")
    {
        Clause = Table,
        Fix = "Fill in the field.",
    };

    public static readonly Rule Punctuation = new("fid.punctuation", Severity.Warning, "A record ends with a semicolon, and its text stands in straight quotes.")
    {
        Clause = Separators,
        Fix = "Pipe Get-FidRecord to New-FidFile, which writes the strict form.",
    };

    public static readonly Rule LookAlike = new("fid.look-alike", Severity.Warning, "Names hold no Cyrillic letters that look like Latin ones.")
    {
        Clause = Types,
        Fix = "Type the name again in Latin letters.",
    };

    public static readonly Rule ShortForm = new(
        "fid.short-form", Severity.Info, "The file has the form of RD 2.1, not the shorter one of the example in RD 5.")
    {
        Clause = Table,
        Fix = "For field records, pipe Get-FidRecord to New-FidFile, which writes the full form.",
    };

    public static readonly Rule BrokenInterval = new("fid.broken-interval", Severity.Error, "Every type 2 record has a later type 3 record of its line, and the records between them lie within the two.")
    {
        Clause = Table,
        Fix = "Correct the record types or the record numbers.",
    };

    public static readonly Rule UnevenInterval = new("fid.uneven-interval", Severity.Error, "The ends of an interval give every record between them a shot point, a medium and a tape file.")
    {
        Clause = Table,
        Fix = "Split the interval where the numbering changes.",
    };

    public static readonly Rule IntervalStep = new("fid.interval-step", Severity.Warning, "Within an interval, shot points rise by 1 with the record number.")
    {
        Clause = Table,
        Fix = "Check the numbers; list such records singly, as type 1.",
    };

    public static readonly Rule TooManyRecords = new("fid.too-many-records", Severity.Error, "The intervals of one file stand for at most 2,000,000 records.")
    {
        Fix = "Check the record numbers at the ends of the interval.",
    };

    public static readonly Rule DuplicateRecord = new("fid.duplicate-record", Severity.Error, "A record number occurs once on a line.")
    {
        Clause = Description,
        Fix = "Remove or renumber one of the two.",
    };

    public static readonly Rule SeveralLines = new("fid.several-lines", Severity.Error, "A FID file describes one line, unless it has the form of the example in RD 5.")
    {
        Clause = Description,
        Fix = "Pipe Get-FidRecord to New-FidFile with a folder as -Destination, which writes a file for each line.",
    };

    public static readonly Rule TimesDiffer = new("fid.times-differ", Severity.Warning, "A shot's times by the recorder and by the navigation system agree within the tolerance, in seconds.")
    {
        Tolerance = 1,
        Clause = Table,
        Fix = "Check that the record is paired with the right shot, and the offset between the two clocks.",
    };

    public static readonly Rule Incomplete = Rule.Notice("fid.incomplete", "The FID file was written, but needs attention.");
}
