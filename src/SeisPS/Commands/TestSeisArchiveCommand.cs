using SeisPS.Survey.Archive;

namespace SeisPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SeisArchive", DefaultParameterSetName = PathSet)]
[OutputType(typeof(ArchiveFileResult), typeof(DeliveryResult), typeof(bool))]
public sealed class TestSeisArchiveCommand : TestCmdlet
{
    private readonly List<string> _pending = [];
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

    private protected override bool TakesFolders => true;

    private protected override void Begin()
    {
        base.Begin();
        _cache = Cache is null ? null : Own(new ArchiveCache(FullPath(Cache), Rules));
    }

    // The paths are checked together, so that the workers need not wait at the end of each.
    private protected override void Process()
    {
        (string[] given, bool isLiteral) = GivenPaths();
        foreach (string path in given)
            Array.ForEach(Resolve(path, isLiteral), ProcessFile);
        CheckPending();
    }

    // The results of the paths before it come first.
    private protected override CheckResult ResultOf(Finding fault)
    {
        CheckPending();
        return DeliveryResult.Of(fault, Rules.Name);
    }

    private protected override void WriteResult(CheckResult result)
    {
        _isValid = _isValid != false && result.IsValid;
        if (!Quiet)
            WriteObject(result);
    }

    private protected override void ProcessFile(string path) => _pending.Add(path);

    private protected override void End()
    {
        _cache?.Commit();
        if (Quiet)
            WriteObject(_isValid ?? false);
    }

    private void CheckPending()
    {
        string[] paths = [.. _pending];
        _pending.Clear();
        var options = new ArchiveOptions(Rules) { Workers = ThrottleLimit, DeliveryDepth = DeliveryDepth, Samples = Samples, Cache = _cache };
        foreach (ArchiveResult result in new ArchiveCheck(options, Reporter).Run(paths))
            WriteResult(result);
    }
}
