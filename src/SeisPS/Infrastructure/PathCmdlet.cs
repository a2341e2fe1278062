using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that takes files. A file that fails gives one error, and the others go on.</summary>
public abstract class PathCmdlet : SeisCmdlet
{
    internal const string PathSet = "Path";
    internal const string LiteralPathSet = "LiteralPath";

    /// <summary>The name for the parameter set of a cmdlet that also takes piped objects.</summary>
    internal const string InputObjectSet = "InputObject";

    /// <summary>The same for one that takes piped field records.</summary>
    internal const string RecordSet = "Record";

    private protected PathCmdlet()
    {
    }

    [Parameter(
        Mandatory = true,
        Position = 0,
        ParameterSetName = PathSet,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    [Parameter(Mandatory = true, ParameterSetName = LiteralPathSet, ValueFromPipelineByPropertyName = true)]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>Whether folders are handed to <see cref="ProcessFile"/> too.</summary>
    private protected virtual bool TakesFolders => false;

    private protected override void Process()
    {
        foreach (string path in GivenFiles(Reporter))
        {
            Reporter.Cancellation.ThrowIfCancellationRequested();
            Reporter.Attempt(path, () => ProcessFile(path));
        }
    }

    private protected abstract void ProcessFile(string path);

    /// <summary>The files that -Path or -LiteralPath name. A path that names none is reported.</summary>
    private protected IEnumerable<string> GivenFiles(Reporter reporter)
    {
        (string[] paths, bool isLiteral) = GivenPaths();
        return ResolveFiles(paths, isLiteral, TakesFolders, reporter);
    }

    private protected virtual (string[] Paths, bool IsLiteral) GivenPaths() => GivenPaths(upstream: []);

    /// <summary>Ends the cmdlet if what was piped is only a part of its file.</summary>
    private protected (string[] Paths, bool IsLiteral) GivenPaths(PSObject[] upstream)
    {
        RequireWholeFiles(upstream);
        if (ParameterSetName == LiteralPathSet)
            return (LiteralPath, true);
        return PipedFiles.MissedLiteralPaths(upstream, Path) is { } missed ? (missed, true) : (Path, false);
    }

    /// <summary>Writes each trace as an object, and closes the cursor.</summary>
    private protected void WriteTraces(TraceCursor cursor)
    {
        using (cursor)
        {
            while (cursor.Read())
                WriteObject(HeaderMaps.WithExtraFields(cursor.ToTrace()));
        }
    }

    private protected void WriteTraces(IEnumerable<ITraceHolder> records, TraceOptions options)
    {
        foreach (ITraceHolder record in records)
            Reporter.Attempt(record.Path, () => WriteTraces(TraceFiles.Open(record, options, Reporter)));
    }
}
