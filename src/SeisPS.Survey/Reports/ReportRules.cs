namespace SeisPS.Survey.Reports;

[RuleTable]
internal static class ReportRules
{
    public static readonly Rule Failed =
        Rule.Failure("report.failed", "The report has findings of the level of -FailOn.");

    public static SeisException FailureOf(Report report, string path)
    {
        string errors = Words.Count(report.ErrorCount + report.UnlistedErrorCount, "error");
        return Failed.At(
            path, $"the report is written, and has {errors} and {Words.Count(report.WarningCount, "warning")}.");
    }
}
