using SeisPS.Survey.Archive;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SeisArchive", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ArchiveFileResult), typeof(DeliveryResult), typeof(bool))]
public sealed class TestSeisArchiveCommand : TestCmdlet
{
    private ArchiveCache? _cache;
    private bool? _isValid;

    [Parameter]
    [ValidateRange(1, 256)]
    public int ThrottleLimit { get; set; } = Math.Min(Environment.ProcessorCount, 16);

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Cache { get; set; }

    [Parameter]
    [ValidateRange(0, 32)]
    public int DeliveryDepth { get; set; }

    [Parameter]
    public SwitchParameter Samples { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _cache = Cache is null ? null : Own(new ArchiveCache(FullPath(Cache), Rules));
    }

    // A path that names nothing must not pass, so each is resolved by itself.
    private protected override void Process()
    {
        (string[] given, bool isLiteral) = GivenPaths();
        string[][] found = [.. given.Select(path => ResolveFiles([path], isLiteral, takeFolders: true).ToArray())];
        if (Array.Exists(found, paths => paths.Length == 0))
            _isValid = false;
        Check(found.SelectMany(paths => paths));
    }

    private protected override void ProcessFile(string path) => Check([path]);

    private protected override void End()
    {
        _cache?.Commit();
        if (Quiet)
            WriteObject(_isValid ?? false);
    }

    private void Check(IEnumerable<string> paths)
    {
        var options = new ArchiveOptions(Rules) { Workers = ThrottleLimit, DeliveryDepth = DeliveryDepth, Samples = Samples, Cache = _cache };
        foreach (ArchiveResult result in new ArchiveCheck(options, Reporter).Run(paths))
        {
            _isValid = _isValid != false && result.IsValid;
            if (!Quiet)
                WriteObject(result);
        }
    }
}
