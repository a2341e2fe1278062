using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.Rules;

namespace SeisPS.Infrastructure;

/// <summary>
/// The base of every cmdlet. Ctrl+C cancels <see cref="Reporter"/>; a <see cref="SeisException"/> that leaves
/// Begin, Process or End becomes a terminating error with its rule's id; what <see cref="Own"/> took is disposed
/// however the pipeline ends, which is what removes an unfinished output.
/// </summary>
public abstract class SeisCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _cancellation = new();
    private readonly CmdletReporter _reporter;
    private readonly Stack<IDisposable> _owned = new();
    private object? _typedPath;

    private protected SeisCmdlet() => _reporter = new CmdletReporter(this, _cancellation.Token);

    private protected Reporter Reporter => _reporter;

    public void Dispose()
    {
        DisposeOwned();
        _cancellation.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(static cmdlet =>
    {
        Dictionary<string, object> typed = cmdlet.MyInvocation.BoundParameters;
        cmdlet._typedPath = typed.GetValueOrDefault(nameof(PathCmdlet.Path))
            ?? typed.GetValueOrDefault(nameof(PathCmdlet.LiteralPath));
        cmdlet.Begin();
    });

    protected sealed override void ProcessRecord() => Run(static cmdlet => cmdlet.Process());

    protected sealed override void EndProcessing() => Run(static cmdlet =>
    {
        cmdlet.End();
        cmdlet._reporter.Finish();
    });

    protected sealed override void StopProcessing()
    {
        try
        {
            _cancellation.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // Ctrl+C comes on another thread, and the cmdlet had already ended.
        }
    }

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    private protected T Own<T>(T resource)
        where T : IDisposable
    {
        _owned.Push(resource);
        return resource;
    }

    /// <summary>The full path of one file or folder, which need not exist. No wildcards.</summary>
    private protected string FullPath(string path) => PathResolver.Single(SessionState, path);

    /// <summary>
    /// The files that the paths name, with wildcards. A path that names none is an error, and the others go on.
    /// </summary>
    private protected IEnumerable<string> ResolveFiles(
        IEnumerable<string> paths, bool literal = false, bool takeFolders = false, Reporter? reporter = null)
    {
        bool skipFolders = MyInvocation.ExpectingInput;
        return paths.SelectMany(path =>
        {
            string[] found = [];
            (reporter ?? Reporter).Attempt(
                path, () => found = PathResolver.Existing(SessionState, path, literal, takeFolders, skipFolders));
            return found;
        });
    }

    /// <summary>Ends the cmdlet unless the piped object, whose path PowerShell has bound, stands for a file.</summary>
    private protected void RequireWholeFiles(PSObject[] upstream)
    {
        // With -Path { ... } the user says which file each object stands for.
        if (_typedPath is not (null or string[]))
            return;

        foreach (PSObject item in upstream)
        {
            if (_typedPath is not null)
            {
                throw FileRules.BadArgument.At(
                    Place.Nowhere,
                    $"a {PipedFiles.NameOf(item)} was piped in, though the command names its files itself.",
                    "Leave out the path, or the pipe.");
            }

            if (PipedFiles.IsPart(item))
                throw PipedFiles.RefusalOfPart(item, MyInvocation.MyCommand.Name, TakesPart);
        }
    }

    /// <summary>Whether the cmdlet works on piped parts of this type, if they are the objects themselves.</summary>
    private protected virtual bool TakesPart(Type type) => false;

    /// <summary>For a parameter whose files are all needed: a path that names none ends the cmdlet.</summary>
    private protected string[] RequireFiles(IEnumerable<string> paths) =>
    [
        .. paths.SelectMany(
            path => PathResolver.Existing(SessionState, path, literal: false, takeFolders: false, skipFolders: false)),
    ];

    /// <summary>
    /// Checks the destination and asks -WhatIf and -Confirm. Null means that nothing is to be written.
    /// </summary>
    private protected string? ConfirmDestination(string destination, bool force, string action)
    {
        string path = FullPath(destination);
        OutputFile.CheckDestination(path, force);
        return ShouldProcess(path, action) ? path : null;
    }

    private protected RuleSet LoadRuleSet(string nameOrPath) => RuleSets.Load(nameOrPath, FullPath, Reporter);

    private protected ReferenceSystem? LoadSystem(string? textOrPath) =>
        textOrPath is null ? null : ReferenceSystems.Load(textOrPath, FullPath, Reporter);

    private protected void WriteAll<T>(IEnumerable<T> items)
    {
        foreach (T item in items)
            WriteObject(item);
    }

    private void Run(Action<SeisCmdlet> step)
    {
        try
        {
            step(this);
        }
        catch (OperationCanceledException) when (_cancellation.IsCancellationRequested)
        {
            DisposeOwned();
            throw new PipelineStoppedException();
        }
        catch (Exception error) when (FileRules.Explain(error, null) is { } explained)
        {
            DisposeOwned();
            ThrowTerminatingError(CmdletReporter.ToErrorRecord(explained.Finding));
        }
    }

    private void DisposeOwned()
    {
        while (_owned.TryPop(out IDisposable? resource))
            resource.Dispose();
    }
}
