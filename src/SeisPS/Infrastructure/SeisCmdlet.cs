using SeisPS.Formats.Files;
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

    private protected SeisCmdlet() => _reporter = new CmdletReporter(this, _cancellation.Token);

    private protected Reporter Reporter => _reporter;

    public void Dispose()
    {
        DisposeOwned();
        _cancellation.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(static cmdlet => cmdlet.Begin());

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
    private protected string FullPath(string path) => PathResolver.Literal(SessionState, path);

    /// <summary>The files that the paths name, with wildcards. A path that names none is an error, and the others go on.</summary>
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

    /// <summary>For a parameter whose files are all needed: a path that names none ends the cmdlet.</summary>
    private protected string[] RequireFiles(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => PathResolver.Existing(SessionState, path, literal: false, takeFolders: false, skipFolders: false))];

    /// <summary>Checks the destination and asks -WhatIf and -Confirm. Null means that nothing is to be written.</summary>
    private protected string? ConfirmDestination(string destination, bool force, string action)
    {
        string path = FullPath(destination);
        OutputFile.CheckDestination(path, force);
        return ShouldProcess(path, action) ? path : null;
    }

    private protected RuleSet LoadRuleSet(string nameOrPath) => RuleSets.Load(nameOrPath, FullPath, Reporter);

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
