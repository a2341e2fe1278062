using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Sps;

[RuleTable]
internal static class SpsRules
{
    private const string Header = "SPS, header record specification";
    private const string Point = "SPS, point record specification";
    private const string Relation = "SPS, relation record specification";

    public static readonly Rule BadField = new("sps.bad-field", Severity.Error, "Every field of a record can be read.")
    {
        Clause = "SPS, point and relation record specifications",
        Fix = "Correct the field, and check that the columns are not shifted.",
    };

    public static readonly Rule UnknownRecord = new("sps.unknown-record", Severity.Error, "Every row is an H, R, S, X, C or EOF record.")
    {
        Fix = "Remove the row, or make it an H26 or C record.",
    };

    public static readonly Rule StrayText = new("sps.stray-text", Severity.Warning, "No text stands above the header.")
    {
        Clause = Header,
        Fix = "Remove the row, or make it an H26 record: other programs may take it for data.",
    };

    public static readonly Rule LongRow = new("sps.long-row", Severity.Warning, "A record has at most 80 columns.")
    {
        Clause = "SPS, disc specifications",
        Fix = "Remove what stands after column 80.",
    };

    public static readonly Rule FieldRange = new(
        "sps.field-range", Severity.Error, "Every value lies in its field's range.")
    {
        Clause = "SPS, point and relation record specifications",
        Fix = "Correct the value, and check that the columns are not shifted.",
    };

    public static readonly Rule MissingValue = new(
        "sps.missing-value", Severity.Error, "A point has a line name, an easting and a northing.")
    {
        Clause = Point,
        Fix = "Fill it in from the surveyor's list, or remove the point.",
    };

    public static readonly Rule EastingSpills = new(
        "sps.easting-spills",
        Severity.Warning,
        "An easting starts in column 47.")
    {
        Clause = Point,
        Fix = "Name the zone in the header, and write the points again with Export-Sps -DropZonePrefix.",
    };

    public static readonly Rule TextName = new(
        "sps.text-name",
        Severity.Warning,
        "Point numbers, and in 2.1 line names, are numbers; permanent markers are exempt.")
    {
        Clause = Point,
        Fix = "Give it a number, or the code PM if it is a permanent marker.",
    };

    public static readonly Rule NoRecords = new(
        "sps.no-records", Severity.Warning, "The file has records of the kind that is asked for.")
    {
        Fix = "Check that it is the right file, and that it was copied whole.",
    };

    public static readonly Rule MissingHeader = new("sps.missing-header", Severity.Warning, "H00 to H20 are there, and the records that the projection needs.")
    {
        Clause = Header,
        Fix = "Add the records, with N/A where nothing applies.",
    };

    public static readonly Rule HeaderFormat = new(
        "sps.header-format", Severity.Error, "The values of H12 to H259 can be read.")
    {
        Clause = Header,
        Fix = "Write the value in the format that the standard gives its record.",
    };

    public static readonly Rule HeaderConflict = new(
        "sps.header-conflict",
        Severity.Error,
        "Header records agree with each other, and the files of a set on their reference system.")
    {
        Clause = Header,
        Fix = "Find out which is right, and correct the other.",
    };

    public static readonly Rule NoProjection = new("sps.no-projection", Severity.Warning, "The projection that H18 names can be built from the header.")
    {
        Clause = Header,
        Fix = "Complete H12 to H259.",
    };

    public static readonly Rule RevisionMismatch = new("sps.revision-mismatch", Severity.Warning, "H00 names the revision that the records have.")
    {
        Fix = "Correct H00, or force a revision with -Revision.",
    };

    public static readonly Rule MixedRevisions = new("sps.mixed-revisions", Severity.Error, "All records of a file are of one revision.")
    {
        Fix = "Split the file, and join the parts again with ConvertTo-Sps.",
    };

    public static readonly Rule SortOrder = new(
        "sps.sort-order",
        Severity.Warning,
        "Receivers ascend by line, point and index; shots by day and time; relations follow the shots.")
    {
        Clause = "SPS, data record sorting order",
        Fix = "Sort the records with Sort-Object, and write them with Export-Sps.",
    };

    public static readonly Rule DuplicatePoint = new("sps.duplicate-point", Severity.Error, "No two points have the same line, point and index.")
    {
        Clause = "SPS, general",
        Fix = "Remove one, or give a point that was moved or shot again the next index.",
    };

    public static readonly Rule UndefinedCode = new("sps.undefined-code", Severity.Warning, "The header's tables define every point code, and if there are instrument tables, every instrument code.")
    {
        Clause = "SPS, point record, item 5",
        Fix = "Correct the code, or add its table to the header.",
    };

    public static readonly Rule UnknownSource = new("sps.unknown-source", Severity.Error, "The shot of every relation has an S record.")
    {
        Clause = Relation,
        Fix = "Add the S record, or correct the relation's line, point or index.",
    };

    public static readonly Rule UnknownReceiver = new("sps.unknown-receiver", Severity.Error, "Every receiver of a relation has an R record.")
    {
        Clause = Relation,
        Fix = "Add the R record, or split the relation at the gap.",
    };

    public static readonly Rule ShotWithoutRelation = new("sps.shot-without-relation", Severity.Warning, "Every shot has a relation, unless its code is KL.")
    {
        Clause = Relation,
        Fix = "Add its X records, or give a shot that was not recorded the code KL.",
    };

    public static readonly Rule ChannelCount = new("sps.channel-count", Severity.Error, "A relation has as many channels as stations.")
    {
        Clause = "SPS, relation record, items 9-14",
        Fix = "Correct the channel range or the last receiver.",
    };

    public static readonly Rule ChannelTwice = new("sps.channel-assigned-twice", Severity.Error, "No channel of a record has two receivers.")
    {
        Clause = Relation,
        Fix = "Correct the channel range.",
    };

    public static readonly Rule ChannelOrder = new(
        "sps.channel-order", Severity.Warning, "A relation's channels ascend.")
    {
        Clause = Relation,
        Fix = "Exchange the first and the last channel, and their receivers.",
    };

    public static readonly Rule SharedRecord = new("sps.duplicate-record", Severity.Warning, "No field record number of a tape stands for two shots.")
    {
        Clause = "SPS, relation record, item 3",
        Fix = "Renumber the records, or their traces cannot be matched with a shot by number.",
    };

    public static readonly Rule PositionOutlier = new("sps.position-outlier", Severity.Warning, "No point lies farther from both its neighbours than this many times their usual spacing.")
    {
        Tolerance = 10,
        Fix = "Compare the coordinates with the surveyor's list.",
    };

    public static readonly Rule ElevationOutlier = new("sps.elevation-outlier", Severity.Warning, "No point lies more than this many metres above or below both its neighbours, unless the ground is that rough.")
    {
        Tolerance = 30,
        Fix = "Compare the elevation with the surveyor's list.",
    };

    public static readonly Rule NotCrossChecked = new("sps.not-cross-checked", Severity.Info, "Relations are checked together with their R and S files.")
    {
        Fix = "Give the R, S and X files in one command.",
    };

    public static readonly Rule MixedHeaders = Rule.Failure("sps.mixed-headers", "Records of different reference systems cannot share an SPS file.");

    public static readonly Rule HeaderDropped = Rule.Notice("sps.header-dropped", "Only the first of several headers is written.", "Choose the header with -Header.");

    internal static readonly CardRules Shared = new(
        BadField, UnknownRecord, StrayText, LongRow, FieldRange, NoRecords, MissingHeader, HeaderFormat, HeaderConflict, DuplicatePoint,
        UnknownSource, UnknownReceiver, ShotWithoutRelation, ChannelCount, ChannelTwice, ChannelOrder, NotCrossChecked, NoProjection)
    {
        SharedRecord = SharedRecord,
        UndefinedCode = UndefinedCode,
        SortOrder = SortOrder,
    };
}
