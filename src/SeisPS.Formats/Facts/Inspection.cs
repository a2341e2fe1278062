using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Facts;

/// <summary>One look at one file: how deep it goes, and where the format puts what it learns.</summary>
internal sealed class Inspection(InputFile file, FileFacts facts, Depth depth, Reporter reporter)
{
    private readonly Dictionary<string, string> _lines = [];

    public InputFile File { get; } = file;
    public FileFacts Facts { get; } = facts;
    public Reporter Reporter { get; } = reporter;
    public bool Checks { get; } = depth >= Depth.Check;
    public bool ReadsSamples { get; } = depth == Depth.Samples;

    public required IProjections Projections { get; init; }

    public required ITiffReader TiffReader { get; init; }

    /// <summary>What the file's place in its delivery says that it shows, if it is a scan.</summary>
    public ScanUse ScanUse { get; init; }

    /// <summary>Whether the user says that the traces are stacked; null leaves it to their headers.</summary>
    public bool? IsStacked { get; init; }

    /// <summary>
    /// Whether a header's text holds the name of a survey. The form of such a name is a data bank's to set.
    /// </summary>
    public Func<string, bool> HoldsSurveyName { get; init; } = _ => false;

    /// <summary>Notes that the file names the line, and gives the spelling under which it is noted.</summary>
    public string? NoteLine(string? name)
    {
        if (string.IsNullOrEmpty(name))
            return null;
        if (!_lines.TryGetValue(name, out string? noted))
            Facts.Lines.Add(_lines[name] = noted = SafeText.Printable(name));
        return noted;
    }

    /// <summary>Keeps the first of a header's texts that names a survey.</summary>
    public void NoteSurveyName(IEnumerable<string> texts)
    {
        if (Facts.SurveyNames.Count == 0)
            Facts.SurveyNames.AddRange(texts.Where(HoldsSurveyName).Take(1));
    }

    /// <summary>Notes what a header says. A null stands for what it leaves out.</summary>
    public void State(IEnumerable<Statement?> statements) => Facts.Statements.AddRange(statements.OfType<Statement>());
}
