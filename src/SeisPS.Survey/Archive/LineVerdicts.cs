using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.Archive;

/// <summary>Counts each finding against the lines that it is about.</summary>
internal static class LineVerdicts
{
    /// <param name="linesOfFile">By path.</param>
    public static LineResult[] Of(
        IEnumerable<string> lines, IReadOnlyDictionary<string, string[]> linesOfFile, IEnumerable<Finding> findings)
    {
        Dictionary<string, LineResult> results =
            lines.ToDictionary(line => line, line => new LineResult { Line = line });
        var index = new LineIndex(results.Keys);
        foreach (Finding finding in findings.Where(finding => finding.Severity != Severity.Info))
        {
            string[] ofFile = linesOfFile.GetValueOrDefault(finding.Path ?? "", []);
            foreach (string line in LinesOf(finding, ofFile, index).Where(results.ContainsKey))
            {
                if (finding.Severity == Severity.Error)
                    results[line].ErrorCount += finding.Count;
                else
                    results[line].WarningCount += finding.Count;
            }
        }

        return [.. results.Values];
    }

    // Of a file with several lines, a finding that names none is about all.
    private static string[] LinesOf(Finding finding, string[] ofFile, LineIndex index)
    {
        if (ofFile.Length == 1)
            return ofFile;

        string[] named = [.. index.NamedIn(finding.Message).Where(line => ofFile.Length == 0 || ofFile.Contains(line))];
        return named.Length > 0 ? named : ofFile;
    }
}
