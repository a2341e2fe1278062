using System.Text.RegularExpressions;
using SeisPS.Formats;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive;

/// <summary>The names of lines and surveys (RD 3.2). A name is reported once, at the first file that has it.</summary>
internal static partial class NameChecks
{
    public static bool HoldsSurveyName(string text) => SurveyName().IsMatch(text);

    public static void Run(Holdings held, Reporter reporter)
    {
        // A format without room for the owner is judged by the name that the other files give its line. SEG-D has
        // only a recorder's number, and the lines of a 3D grid are numbers by nature.
        var names = held.Survey
            .Where(file => file.Facts.Format != SeisFormat.Segd)
            .SelectMany(file => file.Facts.Lines, (file, line) => (File: file, Name: file.Facts.HoldsFullNames ? line : held.Lines[line] ?? line))
            .Where(entry => !held.Is3D || LineName.Number(entry.Name) is null)
            .ToLookup(entry => entry.Name, entry => entry.File);
        foreach (IGrouping<string, Held> files in names)
        {
            int others = files.Distinct().Count() - 1;
            CheckLine(files.Key, others == 0 ? "" : $", also in {Words.Count(others, "other file")},", files.First().Path, held.Is3D, reporter);
        }
        IEnumerable<string> candidates = held.Survey.SelectMany(file => file.Facts.SurveyNames.Concat(file.Facts.Lines)).Append(Path.GetFileName(held.Root));
        if (held.Is3D && !candidates.Any(HoldsSurveyName))
            reporter.Report(DeliveryRules.SurveyName, held.Root, "neither a header nor the folder gives the 3D survey a name of owner, place and year.");
    }

    private static void CheckLine(string name, string elsewhere, string path, bool is3D, Reporter reporter)
    {
        if (reporter.Rules.LineNamePattern is { } pattern)
        {
            if (!Matches(pattern, name))
                reporter.Report(ArchiveRules.LinePattern, path, $"line {name}{elsewhere} does not match {pattern}.");
        }
        else if (!Owned().IsMatch(name))
        {
            reporter.Report(DeliveryRules.LineOwner, path, $"the name of line {name}{elsewhere} does not start with its owner.");
        }
        else if (!LineName2D().IsMatch(name) && !(is3D && SurveyName().IsMatch(name)))
        {
            reporter.Report(DeliveryRules.LineForm, path, $"the name of line {name}{elsewhere} is not made of owner, party, year and line.");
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

    // The RD's own examples also have the owner before a project number, as in ST8410-0045.
    [GeneratedRegex("^[A-Z]{2}[-0-9]")]
    private static partial Regex Owned();

    [GeneratedRegex("^[A-Z]{2}-[0-9][0-9A-Z]{4,5}[0-9][A-Z]?$")]
    private static partial Regex LineName2D();

    [GeneratedRegex("(?<![A-Za-z])[A-Z]{2}-[A-Za-z][A-Za-z0-9 _.-]{0,60}-([0-9]{2}|[0-9]{4})(?![0-9])")]
    private static partial Regex SurveyName();
}
