using System.Text;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Editing.Editors;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>A change across a whole folder. Its files are read twice: for the <see cref="Inventory"/>, and then for the plan.</summary>
internal abstract class SurveyChange
{
    // Formats are told by content. These only keep a damaged file from being passed over as none of ours.
    private static readonly HashSet<string> SeismicExtensions = new([".sgy", ".segy", ".segd", ".sgd", ".p190", ".fid", ".r01", ".s01", ".x01", ".sps", ".rps"], StringComparer.OrdinalIgnoreCase);

    private ChangePlan? _plan;

    /// <summary>Takes a path from the folder, with forward slashes. What lies in an excluded folder is excluded too.</summary>
    public Func<string, bool> Excludes { get; set; } = _ => false;

    public bool IncludeFieldData { get; set; }

    /// <summary>For the text files that do not show theirs, as those in UTF-16 or EBCDIC do.</summary>
    public Encoding? Encoding { get; set; }

    /// <summary>For every SEG-Y file of the folder.</summary>
    public IReadOnlyList<SegYField>? HeaderMap { get; set; }

    public Inventory Inventory { get; } = new();

    public ChangePlan Plan => _plan ?? throw new InvalidOperationException("Fill comes first.");

    /// <summary>Plans the change, with its obstacles.</summary>
    public void Fill(ChangePlan plan)
    {
        _plan = plan;
        WalkEntry[] all = [.. FolderWalk.Entries(plan.Root, plan.Reporter.Cancellation)];
        plan.RequireIdle(Journal.Among(all, Disk.Real));
        WalkEntry[] entries = [.. all.Where(entry => entry.Kind != WalkKind.Journal && !IsExcluded(plan.Relative(entry.Path)))];
        List<(WalkEntry Entry, SeisFormat Format)> files = [];
        foreach ((int index, WalkEntry entry) in entries.Select((entry, index) => (index, entry)))
        {
            plan.Reporter.Progress("Reading the survey", index, entries.Length);
            if (entry.Error is { } error)
                plan.Obstacles.Report(error);
            else if (entry.Kind == WalkKind.File)
                plan.Obstacles.Attempt(entry.Path, () => files.AddRange(Survey(entry) is { } format ? [(entry, format)] : []));
        }
        Prepare();
        foreach ((int index, (WalkEntry entry, SeisFormat format)) in files.Select((file, index) => (index, file)))
        {
            plan.Reporter.Progress("Planning the change", index, files.Count);
            bool isEvidence = format == SeisFormat.Segd && !IncludeFieldData;
            if (plan.Edit(entry.Path, file => Edit(FileEditor.For(format, file, this)), listOnly: isEvidence || entry.IsLinked) && entry.IsLinked && !isEvidence)
                plan.Obstacles.Report(EditRules.Link, entry.Path, $"the file would have to change, but lies outside the folder, at {FilePaths.Real(entry.Path)}.");
        }
        RenameFiles(entries);
        Conclude();
    }

    public Encoding? EncodingOf(InputFile file) => Encoding is null || EncodingDetector.Family(file.Peek(0, FileHead.Size)).Encoding is not null ? null : Encoding;

    /// <summary>Whether the change is for this line by name.</summary>
    public abstract bool Names(string line);

    /// <summary>Whether a row that cannot be read may hold what is to be changed.</summary>
    public abstract bool Concerns(ReadOnlySpan<char> damagedRow);

    /// <summary>Called once the inventory is complete.</summary>
    public abstract void Prepare();

    public abstract void Edit(FileEditor editor);

    /// <summary>Null to keep the name.</summary>
    public virtual string? NewFileName(string path, bool isFolder) => null;

    /// <summary>Called once every file is planned.</summary>
    public abstract void Conclude();

    /// <summary>The first few of many names, for a message.</summary>
    protected static string Some(IEnumerable<string> names) =>
        names.Order(FilePaths.NaturalOrder).ToArray() is var all && all.Length > 8 ? Invariant($"{string.Join(", ", all[..8])} and {all.Length - 8} more") : string.Join(", ", all);

    private bool IsExcluded(string relative) => Excludes(relative) || (relative.LastIndexOf('/') is > 0 and int slash && IsExcluded(relative[..slash]));

    // Null for a file without bytes of its own: an empty one, or a link to one that the walk meets anyway.
    private SeisFormat? Survey(WalkEntry entry)
    {
        string real = entry.IsLinked ? FilePaths.Real(entry.Path) : entry.Path;
        if ((entry.IsLinked && FolderWalk.IsWithin(real, Plan.Root)) || new FileInfo(real).Length == 0)
            return null;
        using var file = new FilePlan(entry.Path, "", runs: null, Plan.Obstacles);
        file.Input.ReadAhead = FileHead.Size;
        FileFormat kind = FormatRegistry.Identify(file.Input, EncodingOf(file.Input));
        file.Input.ReadAhead = InputFile.Sequential;
        if (kind.Info.Id == SeisFormat.Unknown && kind != FormatRegistry.Unrecognised && kind.Info.MayHoldLineNames)
            Plan.Reporter.Report(EditRules.LeftAlone, entry.Path, $"this is {kind.Info.Title}, which SeisPS does not look into.");
        else if (kind.Info.Id == SeisFormat.Unknown && SeismicExtensions.Contains(Path.GetExtension(entry.Path)))
            throw EditRules.Unclear.At(entry.Path, "the file is named as seismic data, but has no format that SeisPS knows.");
        if (kind.Info.Id != SeisFormat.Segd || IncludeFieldData)
            FileEditor.For(kind.Info.Id, file, this).Survey();
        return kind.Info.Id;
    }

    private void RenameFiles(WalkEntry[] entries)
    {
        var renamed = new HashSet<string>(FilePaths.Comparer);
        foreach (WalkEntry entry in entries.Where(entry => entry.Kind != WalkKind.Unreadable))
        {
            if (NewFileName(entry.Path, entry.Kind != WalkKind.File) is not { } name)
                continue;
            if (entry.IsLinked)
                Plan.Obstacles.Report(EditRules.Link, entry.Path, $"it would be renamed to {name}, but is a symbolic link or lies behind one.");
            else if (renamed.Add(entry.Path))
                Plan.Rename(entry.Path, name);
        }
        foreach (WalkEntry link in entries.Where(entry => entry.IsLinked && renamed.Count > 0))
        {
            Plan.Obstacles.Attempt(link.Path, () =>
            {
                for (string? target = FilePaths.Real(link.Path); target is not null; target = Path.GetDirectoryName(target))
                {
                    if (renamed.Contains(target))
                        throw EditRules.Link.At(link.Path, $"the link would break, as {Plan.Relative(target)} gets another name.");
                }
            });
        }
        if (NewFileName(Plan.Root, isFolder: true) is { } own)
            Plan.List(Plan.Root, EditAction.Differs, "Folder name", Path.GetFileName(Plan.Root), own);
    }
}
