using System.Text;
using System.Text.RegularExpressions;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Manifests;

/// <summary>
/// Tells the reports and caches of SeisPS, which change with every run and are no part of a delivery.
/// </summary>
internal static partial class OwnFiles
{
    public const string Description = "a report or cache of SeisPS";

    private const int HeadLength = 512;

    public static bool Holds(InputFile file) => Opening().IsMatch(Encoding.UTF8.GetString(file.Peek(0, HeadLength)));

    /// <summary>False also for a file that cannot be read.</summary>
    public static bool Is(string path)
    {
        try
        {
            using InputFile file = InputFile.Open(path);
            file.ReadAhead = HeadLength;
            return Holds(file);
        }
        catch (Exception error) when (FileRules.Explain(error, path) is not null)
        {
            return false;
        }
    }

    // A cache; then a report as JSON, CSV, JUnit and HTML.
    [GeneratedRegex(
        """
        ^\uFEFF?(?:
          \{"format":"SeisPS\ archive\ cache",
        | \{\s*"FormatVersion":\ \d+,\s*"Title":
        | Severity.Rule.Path.Row.ByteOffset.Message.Fix.
        | <\?xml[^>]*>\s*<testsuites\ name=
        | <!DOCTYPE\ html>\s*<html\ lang="..">[\s\S]*content="default-src\ 'none';\ img-src\ data:;\ style-src\ 'unsafe-inline';
        )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Opening();
}
