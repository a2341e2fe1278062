using System.Text;
using SeisPS.Formats.Editing;
using SeisPS.Formats.SegY;
using SeisPS.Survey.Editing;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that makes one change across a folder, and returns its plan whether it previews or applies it.</summary>
public abstract class SurveyChangeCmdlet : EditCmdlet
{
    private protected SurveyChangeCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath", "Folder")]
    public string Path { get; set; } = "";

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[] Exclude { get; set; } = [];

    [Parameter]
    public SwitchParameter IncludeFieldData { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? HeaderMap { get; set; }

    private protected void Make(SurveyChange change, string command)
    {
        string folder = RequireFolder(Path);
        var unused = new HashSet<string>(Exclude);
        (string Given, Func<string, bool> Matches)[] patterns = [.. Exclude.Select(pattern => (pattern, Matcher(pattern, folder)))];
        change.Excludes = relative =>
        {
            string[] matched = [.. patterns.Where(pattern => pattern.Matches(relative)).Select(pattern => pattern.Given)];
            unused.ExceptWith(matched);
            return matched.Length > 0;
        };
        change.IncludeFieldData = IncludeFieldData;
        change.Encoding = Encoding;
        change.ForFormat = new SegYOptions { HeaderMap = HeaderMaps.Load(HeaderMap, FullPath, Reporter) };
        WriteAll(Change(folder, command, plan =>
        {
            change.Fill(plan);
            foreach (string pattern in unused)
                Reporter.Report(EditRules.LeftAlone, folder, $"-Exclude {pattern} matches nothing.");
        }));
    }

    // A pattern is for a name, or for a path from the folder or from the current location.
    private Func<string, bool> Matcher(string pattern, string folder)
    {
        string[] forms = [pattern, System.IO.Path.GetRelativePath(folder, FullPath(pattern))];
        forms = [.. forms.Select(form => form.Replace('\\', '/').TrimEnd('/')).Select(form => form.StartsWith("./", StringComparison.Ordinal) ? form[2..] : form)];

        // What is no valid pattern, such as line[1, is a name.
        WildcardPattern[] wildcards = [.. forms.Select(form => Wildcards.Parse(form) ?? Wildcards.Literal(form))];
        return relative => System.IO.Path.GetFileName(relative) is var name
            && (forms.Contains(relative) || name == forms[0] || wildcards[0].IsMatch(name) || Array.Exists(wildcards, wildcard => wildcard.IsMatch(relative)));
    }
}
