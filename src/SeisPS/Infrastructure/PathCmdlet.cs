namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that takes files. A file that fails gives one error, and the others go on.</summary>
public abstract class PathCmdlet : SeisCmdlet
{
    internal const string PathSet = "Path";
    internal const string LiteralPathSet = "LiteralPath";

    /// <summary>The name for the parameter set of a cmdlet that also takes piped objects.</summary>
    internal const string InputObjectSet = "InputObject";

    private protected PathCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = PathSet, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>Whether folders are handed to <see cref="ProcessFile"/> too.</summary>
    private protected virtual bool TakesFolders => false;

    private protected override void Process()
    {
        bool literal = ParameterSetName == LiteralPathSet;
        foreach (string path in ResolveFiles(literal ? LiteralPath : Path, literal, TakesFolders))
        {
            Reporter.Cancellation.ThrowIfCancellationRequested();
            Reporter.Attempt(path, () => ProcessFile(path));
        }
    }

    private protected abstract void ProcessFile(string path);
}
