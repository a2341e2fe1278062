using SeisPS.Formats;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Archive;

/// <summary>What a file is and holds. A count that its format does not have is null.</summary>
public sealed class SeisFile
{
    private SeisFile(string path, FileFacts facts, DataKind kind)
    {
        (Path, Format, Description, Revision) = (path, facts.Format, facts.Description, facts.Revision);
        (RecordCount, TraceCount, Kind) = (facts.RecordCount, facts.TraceCount, kind);
        Length = FileStamp.Of(path).Length;
        Lines = new SeisList<string>([.. facts.Lines.Order(FilePaths.NaturalOrder)]);
    }

    public string Path { get; }

    public SeisFormat Format { get; }

    /// <summary>In words, also for a format that SeisPS names but does not read.</summary>
    public string? Description { get; }

    public string? Revision { get; }

    public DataKind Kind { get; }

    /// <summary>Bytes.</summary>
    public long Length { get; }

    public SeisList<string> Lines { get; }

    /// <summary>Field records, gathers, rows of points or relations, picks, or pages.</summary>
    public long? RecordCount { get; }

    public long? TraceCount { get; }

    /// <summary>A damaged file gives one error, its first, since listing them all is the work of a Test cmdlet.</summary>
    internal static SeisFile Read(string path, KindClaim claim, Depth depth, Reporter reporter)
    {
        var log = new FindingLog(RuleSet.Everything, reporter);
        FileFacts facts = FileInspector.Inspect(path, claim, depth, log);
        Finding[] errors = Array.FindAll(log.Findings(), finding => finding.Severity == Severity.Error);
        if (errors is [var only] && only.Source == FileRules.Empty)
        {
            facts.Description = "an empty file";
        }
        else if (errors is [var first, .. var others])
        {
            if (others.Length > 0)
                first.Message += $" The counts leave out this and {Words.Count(others.Sum(finding => finding.Count), "other fault")}.";
            reporter.Add(first);
        }
        return new SeisFile(path, facts, DataKinds.Of(facts, claim));
    }
}
