using System.Diagnostics.CodeAnalysis;
using System.Text;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>
/// A change across a whole folder. Its files are read twice: for the <see cref="Inventory"/>, and then for the plan.
/// </summary>
internal abstract class SurveyChange : ISurveyChange
{
    private const int NamesInMessage = 8;

    // Formats are told by content. These only keep a damaged file from being passed over as none of ours.
    private static readonly HashSet<string> EditableExtensions = new(
        FormatRegistry.All.Where(format => format is IEditableFormat).SelectMany(format => format.Info.Extensions),
        StringComparer.OrdinalIgnoreCase);

    private ChangePlan? _plan;

    /// <summary>
    /// Takes a path from the folder, with forward slashes. What lies in an excluded folder is excluded too.
    /// </summary>
    public Func<string, bool> Excludes { get; set; } = _ => false;

    public bool IncludeFieldData { get; set; }

    /// <summary>For the text files that do not show theirs, as those in UTF-16 or EBCDIC do.</summary>
    public Encoding? Encoding { get; set; }

    public object? ForFormat { get; set; }

    public Inventory Inventory { get; } = new();

    public ChangePlan Plan => _plan ?? throw new InvalidOperationException("Fill comes first.");

    public Reporter Reporter => Plan.Reporter;

    /// <summary>Plans the change, with its obstacles.</summary>
    public void Fill(ChangePlan plan)
    {
        _plan = plan;
        WalkEntry[] all = [.. FolderWalk.Entries(plan.Root, Reporter.Cancellation)];
        plan.RequireIdle(Journal.Among(all, Disk.Real));
        WalkEntry[] entries =
            [.. all.Where(entry => entry.Kind != WalkKind.Journal && !IsExcluded(plan.Relative(entry.Path)))];

        List<(WalkEntry Entry, FileFormat Format)> files = SurveyAll(entries);
        Prepare();
        for (int index = 0; index < files.Count; index++)
        {
            Reporter.Progress("Planning the change", index, files.Count);
            PlanFile(files[index].Entry, files[index].Format);
        }

        RenameFiles(entries);
        Conclude();
    }

    public Encoding? EncodingOf(InputFile file)
    {
        bool ShowsItsOwn() => EncodingDetector.Family(file.Peek(0, FileHead.Size)).Encoding is not null;

        return Encoding is null || ShowsItsOwn() ? null : Encoding;
    }

    public abstract bool Names(string line);

    public abstract bool Concerns(ReadOnlySpan<char> damagedRow);

    /// <summary>Called once the inventory is complete.</summary>
    public abstract void Prepare();

    public abstract void Edit(FileEditor editor);

    /// <summary>Null to keep the name.</summary>
    public virtual string? NewFileName(string path, bool isFolder) => null;

    /// <summary>Called once every file is planned.</summary>
    public abstract void Conclude();

    /// <summary>The first few of many names, for a message.</summary>
    protected static string Some(IEnumerable<string> names)
    {
        string[] all = [.. names.Order(FilePaths.NaturalOrder)];
        string first = string.Join(", ", all.Take(NamesInMessage));
        return all.Length > NamesInMessage ? Invariant($"{first} and {all.Length - NamesInMessage} more") : first;
    }

    protected static bool HoldsNumberOfAny(ReadOnlySpan<char> row, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            if (row.Contains(LineName.AsNumber(line), StringComparison.Ordinal))
                return true;
        }

        return false;
    }

    private bool IsExcluded(string relative)
    {
        int slash = relative.LastIndexOf('/');
        return Excludes(relative) || (slash > 0 && IsExcluded(relative[..slash]));
    }

    private bool IsEvidence(FileFormat format) =>
        format is IEditableFormat { IsFieldEvidence: true } && !IncludeFieldData;

    private FileEditor EditorFor(FileFormat format, FileEdits file) =>
        format is IEditableFormat editable ? editable.EditorFor(file, this) : new FreeTextEditor(file, this);

    private List<(WalkEntry Entry, FileFormat Format)> SurveyAll(WalkEntry[] entries)
    {
        List<(WalkEntry, FileFormat)> files = [];
        for (int index = 0; index < entries.Length; index++)
        {
            WalkEntry entry = entries[index];
            Reporter.Progress("Reading the survey", index, entries.Length);
            if (entry.Error is { } error)
                Plan.Obstacles.Report(error);
            else if (entry.Kind == WalkKind.File && TrySurvey(entry, out FileFormat? format))
                files.Add((entry, format));
        }

        return files;
    }

    private bool TrySurvey(WalkEntry entry, [NotNullWhen(true)] out FileFormat? format)
    {
        FileFormat? found = null;
        Plan.Obstacles.Attempt(entry.Path, () => found = HasOwnBytes(entry) ? Survey(entry.Path) : null);
        format = found;
        return format is not null;
    }

    // An empty file has none, nor has a link to a file that the walk meets anyway.
    private bool HasOwnBytes(WalkEntry entry)
    {
        string real = entry.IsLinked ? FilePaths.Real(entry.Path) : entry.Path;
        bool isMetAnyway = entry.IsLinked && FolderWalk.IsWithin(real, Plan.Root);
        return !isMetAnyway && new FileInfo(real).Length > 0;
    }

    private FileFormat Survey(string path)
    {
        using var file = new FilePlan(path, "", runs: null, Plan.Obstacles);
        file.Input.ReadAhead = FileHead.Size;
        FileFormat format = FormatRegistry.Identify(file.Input, EncodingOf(file.Input));
        file.Input.ReadAhead = InputFile.Sequential;

        if (format is not IEditableFormat)
            ExplainUnedited(path, format);
        else if (!IsEvidence(format))
            EditorFor(format, file).Survey();
        return format;
    }

    private void ExplainUnedited(string path, FileFormat format)
    {
        if (format != FormatRegistry.Unrecognised && format.Info.MayHoldLineNames)
        {
            string verb = format is NamedFormat ? "look into" : "change";
            Reporter.Report(EditRules.LeftAlone, path, $"this is {format.Info.Title}, which SeisPS does not {verb}.");
        }
        else if (format is NamedFormat && EditableExtensions.Contains(Path.GetExtension(path)))
        {
            throw EditRules.Unclear.At(path, "the file is named as seismic data, but has no format that SeisPS knows.");
        }
    }

    private void PlanFile(WalkEntry entry, FileFormat format)
    {
        bool isEvidence = IsEvidence(format);
        bool hasEdits =
            Plan.Edit(entry.Path, file => Edit(EditorFor(format, file)), listOnly: isEvidence || entry.IsLinked);
        if (hasEdits && entry.IsLinked && !isEvidence)
        {
            Plan.Obstacles.Report(
                ChangeRules.Link,
                entry.Path,
                $"the file would have to change, but lies outside the folder, at {FilePaths.Real(entry.Path)}.");
        }
    }

    private void RenameFiles(WalkEntry[] entries)
    {
        var renamed = new HashSet<string>(FilePaths.Comparer);
        foreach (WalkEntry entry in entries.Where(entry => entry.Kind != WalkKind.Unreadable))
        {
            if (NewFileName(entry.Path, entry.Kind != WalkKind.File) is not { } name)
                continue;

            if (entry.IsLinked)
            {
                Plan.Obstacles.Report(
                    ChangeRules.Link,
                    entry.Path,
                    $"it would be renamed to {name}, but is a symbolic link or lies behind one.");
            }
            else if (renamed.Add(entry.Path))
            {
                Plan.Rename(entry.Path, name);
            }
        }

        foreach (WalkEntry link in entries.Where(entry => entry.IsLinked && renamed.Count > 0))
            Plan.Obstacles.Attempt(link.Path, () => RequireTargetStays(link.Path, renamed));

        if (NewFileName(Plan.Root, isFolder: true) is { } own)
            Plan.List(Plan.Root, EditAction.Differs, "Folder name", Path.GetFileName(Plan.Root), own);
    }

    private void RequireTargetStays(string link, HashSet<string> renamed)
    {
        for (string? target = FilePaths.Real(link); target is not null; target = Path.GetDirectoryName(target))
        {
            if (renamed.Contains(target))
                throw ChangeRules.Link.At(link, $"the link would break, as {Plan.Relative(target)} gets another name.");
        }
    }
}
