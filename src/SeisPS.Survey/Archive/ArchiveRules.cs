namespace SeisPS.Survey.Archive;

/// <summary>What can keep the files of a delivery from being checked, or from being compared.</summary>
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

    public static readonly Rule SkippedLink = new(
        "archive.skipped-link", Severity.Info, "No link leads to a folder that the walk reaches anyway.")
    {
        Fix = "Remove the link if it is not wanted; its files are checked where they lie.",
    };

    public static readonly Rule SurveyFile = new(
        "archive.survey-file",
        Severity.Error,
        "The kinds of data in survey.yaml can be read, and each of their paths matches a file.")
    {
        Fix = "Correct survey.yaml; Get-Help about_SeisPS_Archive shows its form.",
    };

    public static readonly Rule KindGuessed = new(
        "archive.kind-guessed",
        Severity.Warning,
        "No data are left out of the comparisons on the word of a path alone.")
    {
        Fix = "State the kind under 'kinds' in survey.yaml: Vsp or CheckShots if the guess is right.",
    };

    public static readonly Rule Assumed = new(
        "archive.assumed", Severity.Info, "The comparisons rest on no assumption.")
    {
        Fix = "If it is wrong, correct the files, or state their kind in survey.yaml.",
    };

    public static readonly Rule Litter = new(
        "archive.litter", Severity.Info, "A delivery holds no files that an operating system left.")
    {
        Fix = "Remove them before the delivery is handed over.",
    };

    public static readonly Rule NotCompared = new(
        "archive.not-compared", Severity.Info, "Whatever should agree between files could be compared.")
    {
        Fix = "Nothing need be wrong; compare it by other means.",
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
