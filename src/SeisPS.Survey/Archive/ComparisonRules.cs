namespace SeisPS.Survey.Archive;

/// <summary>What must hold between the files of any delivery.</summary>
[RuleTable]
internal static class ComparisonRules
{
    public static readonly Rule LinePattern = new(
        "archive.line-pattern", Severity.Error, "Line names match the rule set's pattern, if it has one.")
    {
        Fix = "Rename the line with Rename-SeisLine.",
    };

    public static readonly Rule NotListed = new(
        "archive.record-not-listed", Severity.Error, "The FID file of a line lists every record of its data.")
    {
        Clause = "RD 2.1, 4 and 5",
        Fix = "Write the FID file again with New-FidFile.",
    };

    public static readonly Rule NotPresent = new(
        "archive.record-not-present", Severity.Error, "The data hold every record that a FID file lists as recorded.")
    {
        Clause = "RD 2.1, 4 and 5",
        Fix = "Restore the records, or give them status 4 in the FID file.",
    };

    public static readonly Rule RecordStatus = new(
        "archive.record-status", Severity.Warning, "A record's status in the FID file fits the record.")
    {
        Clause = "RD 2.1, table 1",
        Fix = "Correct the status.",
    };

    public static readonly Rule ShotPoint = new(
        "archive.shot-point",
        Severity.Error,
        "A record has the same shot point in its data, its FID file and its SPS relations.")
    {
        Clause = "RD 3.1 and 5.2",
        Fix = "Settle it from the observer's log, and correct the other files.",
    };

    public static readonly Rule RecordOfOtherLine = new(
        "archive.record-of-other-line",
        Severity.Error,
        "A file that is named for one line holds no records of another line of the delivery.")
    {
        Clause = "RD 3.2",
        Fix = "Settle it from the observer's log. Rename-SeisLine -IncludeFieldData changes the lines in SEG-D too.",
    };

    public static readonly Rule DuplicateRecord = new(
        "archive.duplicate-record", Severity.Warning, "A field record is in one SEG-D file only.")
    {
        Fix = "Remove the copy, or renumber the record.",
    };

    public static readonly Rule NoRelation = new(
        "archive.no-relation",
        Severity.Error,
        "Every production record of a line that has SPS relations is among them.")
    {
        Clause = "RD 3.1",
        Fix = "Add the relations, or mark the record as a test, noise or bad record in the FID file.",
    };

    public static readonly Rule RelationWithoutRecord = new(
        "archive.relation-without-record", Severity.Error, "The data hold every record of the SPS relations.")
    {
        Clause = "RD 3.1",
        Fix = "Restore the records, or give them status 4 in the FID file.",
    };

    public static readonly Rule ChannelCount = new(
        "archive.channel-count", Severity.Error, "A record has as many seismic channels as its SPS relations describe.")
    {
        Clause = "RD 3.1",
        Fix = "Correct the channel ranges of the relations, or restore the lost traces.",
    };

    public static readonly Rule Position = new(
        "archive.position",
        Severity.Error,
        "Sources and receivers in SEG-Y lie where the geometry has them, within the tolerance in grid units.")
    {
        Tolerance = 1,
        Clause = "RD 5 and 5.5.4",
        Fix = "Check the coordinate scalar, or apply the geometry again with ConvertTo-SegY -Geometry.",
    };

    public static readonly Rule OffLine = new(
        "archive.off-line",
        Severity.Error,
        "The CDPs of a SEG-Y file lie on their line in P1/90, within the tolerance in grid units.")
    {
        Tolerance = 100,
        Clause = "RD 6.1",
        Fix = "Check the coordinate scalar and the projection, and that the P1/90 file is that of this line.",
    };

    public static readonly Rule GeometriesDiffer = new(
        "archive.geometries-differ",
        Severity.Warning,
        "SPS and P1/90 give a source or receiver the same place, within the tolerance in grid units.")
    {
        Tolerance = 1,
        Clause = "RD 3.3",
        Fix = "Check that both are the final survey, in one projection.",
    };

    public static readonly Rule VelocityLine = new(
        "archive.velocity-line", Severity.Error, "Stacking velocities belong to a line that the delivery has.")
    {
        Clause = "RD 7",
        Fix = "Correct the name of the line.",
    };

    public static readonly Rule VelocityPoint = new(
        "archive.velocity-point",
        Severity.Error,
        "A velocity function lies within the shot points or the CDPs of its line.")
    {
        Clause = "RD 7",
        Fix = "Correct the point.",
    };

    public static readonly Rule FileOfOtherLine = new(
        "archive.file-of-other-line", Severity.Warning, "A file that is named for a line holds that line.")
    {
        Clause = "RD 3.2",
        Fix = "Rename the file, or put the right one in its place.",
    };

    public static readonly Rule CopyAsOtherLine = new(
        "archive.copy-as-other-line", Severity.Error, "The file of one line is no copy of that of another.")
    {
        Clause = "RD 6.1 and 6.4",
        Fix = "Put the line's own file in its place.",
    };

    public static readonly Rule DuplicateFile = new(
        "archive.duplicate-file", Severity.Warning, "No two data files have the same bytes.")
    {
        Fix = "Remove one of them.",
    };

    public static readonly Rule DuplicateScan = new(
        "archive.duplicate-scan", Severity.Info, "No two scans have the same bytes.")
    {
        Fix = "Check that each line has the scan of its own log.",
    };

    public static readonly Rule PairedByNumber = new(
        "archive.paired-by-number",
        Severity.Warning,
        "The line number of a record is that of its line in the FID file, in full or its last digits.")
    {
        Clause = "RD 2.1 and 3.2",
        Fix = "Check the pairing against the observer's log. Rename-SeisLine -IncludeFieldData corrects the number.",
    };

    public static readonly Rule TapeFile = new(
        "archive.tape-file", Severity.Warning, "A file of a tape holds one field record.")
    {
        Clause = "RD 2.1, table 1",
        Fix = "Correct the tape file numbers; they start again at 1 on each tape.",
    };

    public static readonly Rule ReportDiffers = new(
        "archive.report-differs",
        Severity.Warning,
        "A report names the line that it is named for, and its table of records and shot points agrees with the data.")
    {
        Clause = "RD 5.3",
        Fix = "Write the report again with ConvertTo-SegY -Report, or correct it.",
    };

    public static readonly Rule StackRecord = new(
        "archive.stack-record", Severity.Warning, "The field records that a stack names are among those of its line.")
    {
        Clause = "RD 6.4, table 9",
        Fix = "Correct FieldRecord with Set-SegYTraceHeader.",
    };

    public static readonly Rule Spread = new(
        "archive.spread",
        Severity.Warning,
        "Each channel of a record stands on the receiver that the relations give it.")
    {
        Clause = "RD 3.1",
        Fix = "Settle it from the observer's log, and correct the relations if they are wrong.",
    };

    public static readonly Rule StatedChannels = new(
        "archive.stated-channels",
        Severity.Warning,
        "The number of channels in an SPS header is that of the full spread.")
    {
        Clause = "RD 3.3",
        Fix = "Correct H403.",
    };

    public static readonly Rule Sampling = new(
        "archive.sampling",
        Severity.Warning,
        "The files of a line agree on its sample interval and record length; processed data have no finer or longer.")
    {
        Clause = "RD 5.2",
        Fix = "Correct the header that is wrong, or say in the report how the data were resampled.",
    };

    public static readonly Rule Time = new(
        "archive.time",
        Severity.Warning,
        "The files agree on the time of a shot, within the tolerance in seconds, but for a time zone.")
    {
        Tolerance = 30,
        Clause = "RD 2.1, table 1",
        Fix = "Check that the record is paired with the right shot, and correct the time that is wrong.",
    };

    public static readonly Rule Date = new(
        "archive.date", Severity.Warning, "The dates of the work in the headers fit the records and each other.")
    {
        Clause = "RD 2.1",
        Fix = "Correct the date that is wrong.",
    };

    public static readonly Rule Party = new(
        "archive.party", Severity.Warning, "The headers of a line name the same client, contractor and area.")
    {
        Fix = "Correct the header that is wrong, or spell the name alike in all.",
    };

    public static readonly Rule Height = new(
        "archive.height",
        Severity.Warning,
        "The files give a source or receiver the same elevation, within the tolerance.")
    {
        Tolerance = 1,
        Clause = "RD 3.3",
        Fix = "Check the elevation scalar, and correct the file that is wrong.",
    };

    public static readonly Rule RecordedPosition = new(
        "archive.recorded-position",
        Severity.Warning,
        "A source position that the recorder stored lies where the geometry has the shot.")
    {
        Clause = "RD 3.1",
        Fix = "Check that the record is paired with the right shot. A recorder may hold planned positions.",
    };

    public static readonly Rule SystemsDiffer = new(
        "archive.systems-differ",
        Severity.Error,
        "Files that have the same coordinates name the same reference system.")
    {
        Clause = "RD 3.3 and 6.2",
        Fix = "Find out which system is right, and correct the header of the other file.",
    };

    public static readonly Rule UnitsDiffer = new(
        "archive.units-differ", Severity.Error, "Files that have the same coordinates name the same unit.")
    {
        Clause = "RD 3.3, 5.5.3 and 6.3",
        Fix = "Correct the unit: MeasurementSystem with Set-SegYHeader, or the header of the geometry.",
    };

    public static readonly Rule UnknownSystem = new(
        "archive.unknown-system",
        Severity.Warning,
        "Coordinates that should agree can be brought into one reference system.")
    {
        Clause = "RD 3.3 and 6.2",
        Fix = "Name the datum, the projection and the zone in the headers of both files.",
    };

    public static readonly Rule ShotsDiffer = new(
        "archive.shots-differ", Severity.Error, "SPS, P1/90 and the records number the points of a line alike.")
    {
        Clause = "RD 3.1 and 3.3",
        Fix = "Write the P1/90 file again with ConvertTo-Ukooa, or put the line's own geometry in its place.",
    };

    public static readonly Rule PointMissing = new(
        "archive.point-missing",
        Severity.Warning,
        "SPS and P1/90 have the same points of a line, and the shot of every record is among them.")
    {
        Clause = "RD 3.3",
        Fix = "Add the points, or write the P1/90 file again with ConvertTo-Ukooa.",
    };

    public static readonly Rule UnusedReceiver = new(
        "archive.unused-receiver", Severity.Info, "Every receiver station lies within the spreads of its line.")
    {
        Fix = "Check that no relations are lost; a station may have been surveyed and never used.",
    };

    public static readonly Rule StackNotTied = new(
        "archive.stack-not-tied",
        Severity.Error,
        "The positions of a 2D stack advance with its shot points as in the geometry, within the tolerance in "
        + "grid units.")
    {
        Tolerance = 500,
        Clause = "RD 6.1 and table 9",
        Fix = "Give the traces the positions of their shot points with ConvertTo-SegY -Geometry -ReplacePositions.",
    };

    public static readonly Rule StackShort = new(
        "archive.stack-short", Severity.Warning, "A 2D stack covers at least half of the shot points of its line.")
    {
        Clause = "RD 6.1",
        Fix = "Restore the rest of the stack, or give the part a line name of its own.",
    };

    public static readonly Rule StackShifted = new(
        "archive.stack-shifted",
        Severity.Warning,
        "Each trace of a 2D stack lies at its shot point, within one point and the tolerance in grid units.")
    {
        Tolerance = 40,
        Clause = "RD 6.4, table 9",
        Fix = "Correct SourcePoint with Set-SegYTraceHeader, or the positions with ConvertTo-SegY -Geometry "
            + "-ReplacePositions.",
    };
}
