using SeisPS.Formats.Cards;

namespace SeisPS.Formats.Ukooa;

[RuleTable]
internal static class UkooaRules
{
    private const string Header = "P1/90, section 3";
    private const string Data = "P1/90, section 4";
    private const string Relation = "P1/90, relation records";

    public static readonly Rule BadField = new("ukooa.bad-field", Severity.Error, "Every field of a record can be read.")
    {
        Clause = Data,
        Fix = "Correct the field, and check that the columns are not shifted.",
    };

    public static readonly Rule UnknownRecord = new("ukooa.unknown-record", Severity.Error, "Every row starts with a letter that the format defines.")
    {
        Fix = "Remove the row, or make it an H2600 record.",
    };

    public static readonly Rule StrayText = new("ukooa.stray-text", Severity.Warning, "No text stands above the header.")
    {
        Clause = Header,
        Fix = "Remove the row, or make it an H2600 record: other programs may take it for data.",
    };

    public static readonly Rule LongRow = new("ukooa.long-row", Severity.Warning, "A record has at most 80 columns.")
    {
        Clause = "P1/90, section 2",
        Fix = "Remove what stands after column 80.",
    };

    public static readonly Rule FieldRange = new(
        "ukooa.field-range", Severity.Error, "Every value lies in its field's range.")
    {
        Clause = Data,
        Fix = "Correct the value, and check that the columns are not shifted.",
    };

    public static readonly Rule MissingValue = new(
        "ukooa.missing-value",
        Severity.Error,
        "A point has a line name, and both coordinates of a geographic or a grid position.")
    {
        Clause = Data,
        Fix = "Fill it in from the surveyor's list, or remove the point.",
    };

    public static readonly Rule LongLineName = new("ukooa.long-line-name", Severity.Warning, "A line name ends in column 13.")
    {
        Clause = Data,
        Fix = "-Layout P184 reads the longer names of P1/84, and ConvertTo-Ukooa then moves their start to H0203.",
    };

    public static readonly Rule WidePoint = new(
        "ukooa.wide-point",
        Severity.Warning,
        "A point number starts in column 20.")
    {
        Clause = Data,
        Fix = "Renumber the points with Update-SeisNumbering. -Layout says whether the columns are those of P190 or P184.",
    };

    public static readonly Rule NoRecords = new(
        "ukooa.no-records", Severity.Warning, "The file has records of the kind that is asked for.")
    {
        Fix = "Check that it is the right file, and that it was copied whole.",
    };

    public static readonly Rule MissingHeader = new("ukooa.missing-header", Severity.Error, "The header has the records that the type of survey and the projection need.")
    {
        Clause = Header,
        Fix = "Add the record, with N/A if nothing applies.",
    };

    public static readonly Rule IncompleteHeader = new(
        "ukooa.incomplete-header",
        Severity.Warning,
        "Mandatory header records have a value, if only N/A, and H0201, H0202, H1401 and H1501 are there.")
    {
        Clause = Header,
        Fix = "Add the record or its value, with N/A if nothing applies.",
    };

    public static readonly Rule UnknownHeader = new("ukooa.unknown-header", Severity.Warning, "Every header code is one that P1/90 defines.")
    {
        Clause = Header,
        Fix = "Correct the code, or make the record an H2600.",
    };

    public static readonly Rule HeaderFormat = new(
        "ukooa.header-format", Severity.Error, "The value of every header record can be read in its format.")
    {
        Clause = Header,
        Fix = "Write the value in the format that the standard gives its record.",
    };

    public static readonly Rule HeaderColumns = new(
        "ukooa.header-columns", Severity.Warning, "The numbers of the datum records are all there, in their columns.")
    {
        Clause = Header,
        Fix = "Move the numbers to the columns of the standard, and add those that are missing.",
    };

    public static readonly Rule HeaderConflict = new("ukooa.header-conflict", Severity.Error, "Header records agree: zone with central meridian, spheroid name with its axis, unit code with its factor.")
    {
        Clause = Header,
        Fix = "Find out which is right, and correct the other.",
    };

    public static readonly Rule UnknownSpheroid = new(
        "ukooa.unknown-spheroid", Severity.Warning, "The spheroid's name is not that of a geoid.")
    {
        Clause = Header,
        Fix = "Name the spheroid itself, such as WGS 84 or Krassovsky.",
    };

    public static readonly Rule DuplicatePoint = new("ukooa.duplicate-point", Severity.Error, "No two points have the same kind, line, point and ids, and no shot has a group twice.")
    {
        Clause = Data,
        Fix = "Remove one, or add a reshoot code to the line name.",
    };

    public static readonly Rule OrphanGroups = new(
        "ukooa.groups-without-shot", Severity.Error, "Receiver groups follow the S record of their shot.")
    {
        Clause = Data,
        Fix = "Put the shot's S record before its R records.",
    };

    public static readonly Rule GroupCount = new("ukooa.group-count", Severity.Warning, "Every shot has as many receiver groups as H1100 says.")
    {
        Clause = Header,
        Fix = "Correct H1100, or look for the missing R records.",
    };

    public static readonly Rule PositionMismatch = new("ukooa.position-mismatch", Severity.Error, "Latitude and longitude lie within this many metres of the grid position.")
    {
        Tolerance = 1.5,
        Fix = "If every point is off, check H1500 and H1800 to H2509; otherwise correct the point.",
    };

    public static readonly Rule NoProjection = new("ukooa.no-projection", Severity.Error, "The projection of the grid coordinates can be built from the header.")
    {
        Clause = Header,
        Fix = "Complete H1500 and H1800 to H2509, or name the system with Test-Ukooa -ReferenceSystem.",
    };

    public static readonly Rule NotCompared = new("ukooa.positions-not-compared", Severity.Warning, "The two positions of SEG-P1 records are compared, which needs the reference system.")
    {
        Fix = "Name it with Test-Ukooa -ReferenceSystem.",
    };

    public static readonly Rule UnknownSource = new(
        "ukooa.unknown-source", Severity.Error, "The shot of every relation has an S record.")
    {
        Clause = Relation,
        Fix = "Add the S record, or correct the relation's line or point.",
    };

    public static readonly Rule UnknownReceiver = new("ukooa.unknown-receiver", Severity.Error, "Every receiver group of a relation has a G record.")
    {
        Clause = Relation,
        Fix = "Add the G record, or split the relation at the gap.",
    };

    public static readonly Rule ShotWithoutRelation = new(
        "ukooa.shot-without-relation", Severity.Warning, "Where there are relations, every shot has one.")
    {
        Clause = Relation,
        Fix = "Add its X records, or remove a shot that was not recorded.",
    };

    public static readonly Rule ChannelCount = new("ukooa.channel-count", Severity.Error, "A relation has as many channels as receiver groups.")
    {
        Clause = Relation,
        Fix = "Correct the channel range or the last receiver.",
    };

    public static readonly Rule ChannelTwice = new(
        "ukooa.channel-assigned-twice", Severity.Error, "No channel of a shot has two receiver groups.")
    {
        Clause = Relation,
        Fix = "Correct the channel range.",
    };

    public static readonly Rule ChannelOrder = new(
        "ukooa.channel-order", Severity.Warning, "A relation's channels ascend.")
    {
        Clause = Relation,
        Fix = "Exchange the first and the last channel, and their receiver groups.",
    };

    public static readonly Rule NotCrossChecked = new("ukooa.not-cross-checked", Severity.Info, "Relations are checked together with their G and S records.")
    {
        Fix = "Give the three files in one command.",
    };

    public static readonly Rule SegP1Units = new(
        "ukooa.segp1-units",
        Severity.Warning,
        "A SEG-P1 header leaves no doubt of its units and angles.")
    {
        Fix = "State them with -GridUnit, -DepthUnit or -AngleUnit.",
    };

    internal static readonly CardRules Shared = new(
        BadField, UnknownRecord, StrayText, LongRow, FieldRange, NoRecords, MissingHeader, HeaderFormat, HeaderConflict, DuplicatePoint,
        UnknownSource, UnknownReceiver, ShotWithoutRelation, ChannelCount, ChannelTwice, ChannelOrder, NotCrossChecked, NoProjection);
}
