using System.Text.RegularExpressions;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>The names of lines and surveys (RD 3.2).</summary>
internal static partial class RdNames
{
    /// <summary>The owner's two letters and a dash, in the place of any other owner's.</summary>
    public static string WithOwner(string name, string? owner) =>
        owner is null ? name : $"{owner}-{(LineName.HasOwner(name) ? name[3..] : name)}";

    public static bool HoldsSurveyName(string text) => SurveyName().IsMatch(text);

    public static void Check(Holdings held, Reporter reporter)
    {
        // A rule set's own pattern takes the place of the RD's form.
        if (reporter.Rules.LineNamePattern is null)
        {
            foreach (NamedLine line in NameChecks.LinesToJudge(held))
                CheckLine(line, held.Is3D, reporter);
        }

        IEnumerable<string> candidates = held.Survey
            .SelectMany(file => file.Facts.SurveyNames.Concat(file.Facts.Lines))
            .Append(Path.GetFileName(held.Root));
        if (held.Is3D && !candidates.Any(HoldsSurveyName))
        {
            reporter.Report(
                DeliveryRules.SurveyName,
                held.Root,
                "neither a header nor the folder gives the 3D survey a name of owner, place and year.");
        }
    }

    private static void CheckLine(NamedLine line, bool is3D, Reporter reporter)
    {
        string name = LineIndex.Original(line.Name);
        bool hasForm = LineName2D().IsMatch(name) || (is3D && HoldsSurveyName(name));
        if (!Owned().IsMatch(name))
        {
            reporter.Report(
                DeliveryRules.LineOwner, line.Path, $"the name of {line.Subject} does not start with its owner.");
        }
        else if (!hasForm)
        {
            reporter.Report(
                DeliveryRules.LineForm,
                line.Path,
                $"the name of {line.Subject} is not made of owner, party, year and line.");
        }
    }

    // The RD's own examples also have the owner before a project number, as in ST8410-0045 and IBM123-201.
    [GeneratedRegex("^[A-Z]{2}(?:-|[A-Z]?[0-9])")]
    private static partial Regex Owned();

    [GeneratedRegex("^(?:[A-Z]{2}-[0-9][0-9A-Z]{4,5}[0-9]|[A-Z]{2,3}[0-9]{2,4}-[0-9]{2,4})[A-Z]?$")]
    private static partial Regex LineName2D();

    [GeneratedRegex("(?<![A-Za-z])[A-Z]{2}-[A-Za-z][A-Za-z0-9 _.-]{0,60}-([0-9]{2}|[0-9]{4})(?![0-9])")]
    private static partial Regex SurveyName();
}
