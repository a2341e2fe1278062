namespace SeisPS.Survey.Archive;

/// <summary>What must hold between the files of any delivery.</summary>
[RuleTable]
internal static class ArchiveRules
{
    public static readonly Rule NoData = new(
        "archive.no-data", Severity.Error, "A delivery holds data of at least one kind that SeisPS knows.")
    {
        Fix = "Check the path, and that the disk or share is mounted.",
    };

    public static readonly Rule Unrecognised = new(
        "archive.unrecognised", Severity.Error, "A file that is named as seismic data has a format that SeisPS knows.")
    {
        Fix = "Copy it again from its source. If it is sound, its own Test cmdlet says more.",
    };

    public static readonly Rule Container = new(
        "archive.container", Severity.Warning, "No file hides others from the check, as a zip, tar or tape image does.")
    {
        Fix = "Unpack it, and check again.",
    };

    public static readonly Rule CheckFailed = new(
        "archive.check-failed", Severity.Error, "Every check runs to its end.")
    {
        Fix = "This is a fault of SeisPS; what it names is not fully checked.",
    };

    public static readonly Rule SkippedLink =
        new("archive.skipped-link", Severity.Info, "No link leads to a folder that the walk reaches anyway.");

    public static readonly Rule NotCompared =
        new("archive.not-compared", Severity.Info, "Whatever should agree between files could be compared.");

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

    /// <summary>One file that trips a checker must neither end the check of an archive nor pass.</summary>
    public static void Guard(string path, FindingLog log, Action check)
    {
        try
        {
            check();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            log.Report(CheckFailed, path, $"the check failed with {error.GetType().Name}: {error.Message}");
        }
    }
}
