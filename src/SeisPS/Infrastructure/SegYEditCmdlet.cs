using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Survey.Editing;

namespace SeisPS.Infrastructure;

/// <summary>A cmdlet that edits SEG-Y files in place, all as one change, or one file into a copy.</summary>
public abstract class SegYEditCmdlet : EditCmdlet
{
    private readonly List<string> _files = [];

    private protected SegYEditCmdlet()
    {
    }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Destination { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <inheritdoc cref="GuardedPathCmdlet.Upstream"/>
    [Parameter(ParameterSetName = PathCmdlet.PathSet, ValueFromPipeline = true, DontShow = true)]
    [ValidateNotNull]
    public PSObject[] Upstream { get; set; } = [];

    /// <summary>Gives the paths under which the files will be edited: links are followed.</summary>
    private protected string[] AddFiles(string[] paths, string[] literalPaths)
    {
        RequireWholeFiles(Upstream);
        string[] literal = PipedFiles.MissedLiteralPaths(Upstream, paths) ?? literalPaths;
        IEnumerable<string> files = literal.Length > 0 ? ResolveFiles(literal, literal: true) : ResolveFiles(paths);
        return [.. files.Select(AddFile)];
    }

    private protected string AddFile(string fullPath)
    {
        _files.Add(FilePaths.Real(fullPath));
        return _files[^1];
    }

    private protected void Edit(string command, Action<ChangePlan, FilePlan> edit)
    {
        string[] files = [.. _files.Distinct(FilePaths.Comparer)];
        if (Destination is not null)
        {
            if (files.Length > 1)
            {
                throw FileRules.BadArgument.At(
                    Place.Nowhere, $"-Destination takes one file, and {files.Length} were given.");
            }
            Array.ForEach(files, file => EditCopy(file, Destination, command, edit));
            return;
        }
        if (files.Length == 0)
            return;
        if (ChangeFolders.CommonTo(files) is { } common)
        {
            EditInPlace(common, files, command, edit);
            return;
        }
        Reporter.Report(
            EditRules.LeftAlone,
            Place.Nowhere,
            "the files have no folder in common that can take a journal, "
            + "so those of each folder are a change of their own.");
        foreach (IGrouping<string, string> folder in files.GroupBy(file => Path.GetDirectoryName(file) ?? file))
            EditInPlace(folder.Key, [.. folder], command, edit);
    }

    private void EditInPlace(string folder, string[] files, string command, Action<ChangePlan, FilePlan> edit)
    {
        string names = files.Length == 1 ? Path.GetFileName(files[0]) : Invariant($"({files.Length} files)");
        WriteAll(Change(folder, $"{MyInvocation.MyCommand.Name} {names}{command}", plan =>
        {
            plan.RequireIdle(ChangeFolders.JournalsBetween(plan.Root, files));
            foreach (string path in files)
                plan.Edit(path, file => edit(plan, file));
        }));
    }

    private void EditCopy(
        string path, string destination, string command, Action<ChangePlan, FilePlan> edit) => Refusable(() =>
    {
        if (FilePaths.SameFile(path, FullPath(destination)))
        {
            throw FileRules.SameAsInput.At(
                path, "the destination is the file itself.", "Leave out -Destination to change it in place.");
        }
        string? copy = ConfirmDestination(destination, Force, $"Write {Path.GetFileName(path)} with{command}");
        using var plan = new ChangePlan(Path.GetDirectoryName(path) ?? path, Reporter, preview: true);
        plan.Edit(path, file => edit(plan, file));
        RefusedException.ThrowIfAny(path, plan.Obstacles);
        if (copy is not null)
            plan.WriteCopy(path, copy, Force);
        WriteAll(plan.Edits);
    });
}
