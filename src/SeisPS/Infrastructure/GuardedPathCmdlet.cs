namespace SeisPS.Infrastructure;

/// <summary>
/// A cmdlet that takes files, and refuses a piped trace, record or point, whose Path would bind as its whole file.
/// </summary>
public abstract class GuardedPathCmdlet : PathCmdlet
{
    private protected GuardedPathCmdlet()
    {
    }

    /// <summary>
    /// The piped object itself. As an array, it binds after the parameters that take objects of our types.
    /// </summary>
    [Parameter(ParameterSetName = PathSet, ValueFromPipeline = true, DontShow = true)]
    [ValidateNotNull]
    public PSObject[] Upstream { get; set; } = [];

    private protected sealed override (string[] Paths, bool IsLiteral) GivenPaths() => GivenPaths(Upstream);
}
