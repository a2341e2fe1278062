using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>A line's name, with the first file that has it, which is where a fault of the name is reported.</summary>
/// <param name="Subject">"line 7", and how many other files have it.</param>
internal readonly record struct NamedLine(string Name, string Subject, string Path);

/// <summary>The names of lines against the rule set's pattern.</summary>
internal static class NameChecks
{
    public static void Run(Holdings held, Reporter reporter)
    {
        if (reporter.Rules.LineNamePattern is not { } pattern)
            return;

        foreach (NamedLine line in LinesToJudge(held).Where(line => !Matches(pattern, line.Name)))
            reporter.Report(ComparisonRules.LinePattern, line.Path, $"{line.Subject} does not match {pattern}.");
    }

    public static IEnumerable<NamedLine> LinesToJudge(Holdings held)
    {
        // A format without room for the owner is judged by the name that the other files give its line.
        string NameIn(Held file, string line) => file.Facts.HoldsFullNames ? line : held.Lines[line] ?? line;

        // The lines of a 3D grid are numbers by nature.
        bool IsGridLine(string name) => held.Is3D && LineName.Number(name) is not null;

        IEnumerable<IGrouping<string, Held>> filesByName =
            from file in held.Survey
            where !file.Facts.HoldsRecorderLines
            from line in file.Facts.Lines
            let name = NameIn(file, line)
            where !IsGridLine(name)
            group file by name;
        foreach (IGrouping<string, Held> files in filesByName)
        {
            int others = files.Distinct().Count() - 1;
            string elsewhere = others == 0 ? "" : $", also in {Words.Count(others, "other file")},";
            yield return new NamedLine(files.Key, $"line {files.Key}{elsewhere}", files.First().Path);
        }
    }

    private static bool Matches(Regex pattern, string name)
    {
        try
        {
            return pattern.IsMatch(name);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }
}
