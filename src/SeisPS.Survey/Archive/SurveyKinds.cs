using System.IO.Enumeration;
using SeisPS.Formats.Text;
using SeisPS.Libraries;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Archive;

/// <summary>The kinds of data that a delivery's survey.yaml states, which go before the words of a path.</summary>
internal sealed class SurveyKinds
{
    /// <summary>A folder that holds this file is a delivery of its own.</summary>
    public const string FileName = "survey.yaml";

    public const string Key = "kinds";

    private readonly List<Pattern> _patterns = [];
    private readonly string _path;

    /// <summary>A file that cannot be used is reported, and then states nothing.</summary>
    public SurveyKinds(string folder, Reporter reporter)
    {
        _path = Path.Combine(folder, FileName);
        if (FileStamp.Of(_path).Length == 0)
            return;

        try
        {
            Read(YamlFile.Load(_path, reporter));
        }
        catch (SeisException error)
        {
            _patterns.Clear();
            reporter.Report(ArchiveRules.SurveyFile, error.Finding.Place, error.Finding.Message, error.Finding.Fix);
        }
    }

    /// <summary>Of several patterns that match, the longest counts.</summary>
    /// <param name="relativePath">From the delivery's folder.</param>
    public KindClaim ClaimOf(string relativePath)
    {
        KindClaim byName = DataKinds.ByName(relativePath);
        List<Pattern> matching = _patterns.FindAll(pattern => pattern.Matches(relativePath));
        matching.ForEach(pattern => pattern.IsUsed = true);
        if (matching.MaxBy(pattern => pattern.Text.Length) is not { Kind: var kind })
            return byName;
        return new KindClaim(kind, DataKinds.HoldsOthers(kind) ? byName.Within : kind, IsStated: true);
    }

    /// <summary>Once every file has been asked for.</summary>
    public void ReportUnused(Reporter reporter)
    {
        foreach (Pattern pattern in _patterns.Where(pattern => !pattern.IsUsed))
        {
            reporter.Suspect(
                ArchiveRules.SurveyFile, Place.AtRow(_path, pattern.Row), $"'{pattern.Text}' matches no file.");
        }
    }

    // The other keys are those of an -Info file, which the same file may serve as.
    private void Read(YamlFile yaml)
    {
        foreach (YamlEntry section in yaml.Root.Entries ?? [])
        {
            if (section.Key.Equals("kind", StringComparison.OrdinalIgnoreCase))
                throw yaml.Error(section.Line, $"'{section.Key}' is not a key of {FileName}.", $"Write '{Key}'.");
            if (!section.Key.Equals(Key, StringComparison.OrdinalIgnoreCase))
                continue;

            foreach (YamlEntry entry in yaml.Mapping(section.Value, Key, Enum.GetNames<DataKind>()))
            {
                var kind = Enum.Parse<DataKind>(entry.Key);
                foreach (YamlValue item in yaml.Sequence(entry.Value, $"the paths of {kind}"))
                    _patterns.Add(new Pattern(Tidy(yaml.Text(item, "a path")), kind, item.Line));
            }
        }
    }

    private static string Tidy(string path)
    {
        path = TextEncodings.Composed(path).Replace('\\', '/').Trim('/');
        return path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
    }

    private sealed record Pattern(string Text, DataKind Kind, long Row)
    {
        public bool IsUsed { get; set; }

        public bool Matches(string relativePath)
        {
            string path = Tidy(relativePath);
            return FileSystemName.MatchesSimpleExpression(Text, path)
                || FileSystemName.MatchesSimpleExpression(Text + "/*", path);
        }
    }
}
