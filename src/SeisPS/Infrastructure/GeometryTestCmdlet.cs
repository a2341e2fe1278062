using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Infrastructure;

/// <summary>A Test cmdlet that waits for all its files, since those that belong together are checked against each other.</summary>
public abstract class GeometryTestCmdlet : TestCmdlet
{
    private readonly List<string> _paths = [];

    private protected GeometryTestCmdlet()
    {
    }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public Encoding? Encoding { get; set; }

    private protected virtual GeometryCheckOptions Options => new(Projection.All);

    private protected abstract GeometryFile Scan(string path, Reporter log);

    private protected override void ProcessFile(string path) => _paths.Add(path);

    private protected override void End()
    {
        var log = new FindingLog(Rules, Reporter);
        var files = new List<GeometryFile>();
        string[] paths = [.. _paths.Distinct(FilePaths.Comparer)];
        foreach (string path in paths)
            log.Attempt(path, () => files.Add(Scan(path, log)));
        GeometryCheck.Run(files, log, Options);
        ILookup<string?, Finding> findings = log.Findings().ToLookup(finding => finding.Path);
        Dictionary<string, SeisFormat> formats = files.ToDictionary(file => file.Path, file => file.Format.Info.Id);
        foreach (string path in paths)
            WriteResult(new CheckResult(path, formats.TryGetValue(path, out SeisFormat format) ? format : FormatRegistry.FormatOf(path), Rules.Name, [.. findings[path]]));
    }
}
