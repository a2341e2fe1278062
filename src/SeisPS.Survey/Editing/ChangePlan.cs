using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing.Journaling;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.Editing;

/// <summary>
/// All that one change will do to a folder, and all that stands in its way. Nothing is written before
/// <see cref="Apply"/>.
/// </summary>
internal sealed class ChangePlan : IDisposable
{
    private const int MaxNameBytes = 255;
    private const int BlockSize = 4096;
    private const int RecordBytesAnEntry = 512;

    private readonly Journal _journal;
    private readonly FolderLock? _lock;
    private readonly RunSpool _runs = new();
    private readonly Dictionary<string, FileRecord> _files = [];
    private readonly List<MoveRecord> _moves = [];
    private readonly List<EditRecord> _edits = [];

    /// <param name="preview">Takes no lock, so that a preview writes nothing at all.</param>
    public ChangePlan(string folder, Reporter reporter, bool preview, Disk? disk = null)
    {
        (Root, Reporter) = (FilePaths.Real(folder), reporter);
        Obstacles = new FindingLog(RuleSet.Everything, reporter);
        _journal = new Journal(Root, disk ?? Disk.Real);
        _lock = preview ? null : new FolderLock(_journal);
        try
        {
            RequireIdle(Journal.Above(Root, _journal.Disk).Prepend(_journal));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Root { get; }

    /// <summary>For warnings and progress.</summary>
    public Reporter Reporter { get; }

    public FindingLog Obstacles { get; }

    public bool IsEmpty => _files.Count == 0 && _moves.Count == 0;

    public SeisEdit[] Edits => [.. _edits.Select(edit => edit.ToEdit(Root))];

    public string Relative(string path) => Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Throws if one of the journals is in use or holds an unfinished change.</summary>
    public void RequireIdle(IEnumerable<Journal> journals)
    {
        foreach (Journal journal in journals)
        {
            if (_lock is null || journal.Root != Root)
                FolderLock.RequireFree(journal);
            if (Array.Find(journal.Entries(), entry => entry.IsUnfinished) is { Number: > 0 } unfinished)
                throw journal.Unfinished(unfinished);
        }
    }

    /// <summary>Plans the edits of one file. What the work throws about the file is an obstacle.</summary>
    /// <param name="listOnly">Leaves the file alone, and lists its edits as what differs.</param>
    /// <returns>Whether the file has, or would have had, edits.</returns>
    public bool Edit(string path, Action<FilePlan> work, bool listOnly = false)
    {
        try
        {
            using var file = new FilePlan(path, Relative(path), listOnly ? null : _runs, Obstacles);
            work(file);
            if (file.Finish() is { } record)
                _files.Add(record.Path, record);
            _edits.AddRange(file.Edits);
            return file.HasChanges;
        }
        catch (Exception error) when (FileRules.Explain(error, path) is { } obstacle
            && obstacle.Finding.Source != FileRules.BadArgument)
        {
            Obstacles.Report(obstacle);
            return false;
        }
    }

    /// <summary>Plans a new name for a file or folder, after any edit of that file.</summary>
    public void Rename(string path, string newName)
    {
        string relative = Relative(path);
        if (!ChangeRecord.IsPlainName(newName) || TextEncodings.Utf8.GetByteCount(newName) > MaxNameBytes)
        {
            Obstacles.Report(ChangeRules.BadName, path, $"'{newName}' cannot be the name of a file in this folder.");
            return;
        }
        bool isFile = File.Exists(path);
        if (isFile && !_files.ContainsKey(relative))
            Obstacles.Attempt(path, () => _files.Add(relative, FilePlan.Unchanged(path, relative)));
        _moves.Add(new MoveRecord(relative, newName));
        List(path, EditAction.Rename, isFile ? "File name" : "Folder name", Path.GetFileName(path), newName);
    }

    public void List(string path, EditAction action, string field, string? old, string? @new) =>
        _edits.Add(new EditRecord(Relative(path), action, field, old, @new, 1, null));

    /// <summary>Adds what the disk has against the plan, and throws if there is any obstacle.</summary>
    public void Check()
    {
        foreach (FileRecord file in _files.Values.Where(file => file.HasRuns))
            Obstacles.Attempt(Full(file.Path), () => Patcher.RequireWritable(Full(file.Path)));
        CheckRenames();
        long needed = _runs.Length
            + (2L * RecordBytesAnEntry * (_files.Count + _moves.Count + _edits.Count))
            + (4 * BlockSize)
            + _files.Values.Where(file => file.NewLength > file.OldLength)
                .Sum(file => file.NewLength - file.OldLength + BlockSize)
            + _files.Values.Where(file => file.HasRuns && HardLinks.AreShared(Full(file.Path)))
                .Sum(file => file.OldLength);
        if (!IsEmpty && _journal.Disk.FreeSpace(Root) is { } free && free < needed)
        {
            Obstacles.Report(
                ChangeRules.NoSpace, Root, $"the change and its journal need {needed} bytes, and the disk has {free}.");
        }
        RefusedException.ThrowIfAny(Root, Obstacles);
    }

    /// <summary>
    /// Warns of what the change leaves behind: fields that differ, hard links, and manifests that it makes stale.
    /// </summary>
    public void Warn()
    {
        if (IsEmpty)
            Reporter.Report(EditRules.LeftAlone, Root, "there is nothing to change.");
        if (_edits.Where(edit => edit.Action == EditAction.Differs)
            .Select(edit => edit.File)
            .Distinct()
            .ToArray() is [var first, ..] differing)
        {
            Reporter.Report(
                EditRules.LeftAlone,
                Root,
                $"what is left alone will differ from the rest in {Words.Count(differing.Length, "place")}, "
                + $"such as {first}.",
                "See the rows whose Action is Differs.");
        }
        HardLinks.Warn(_files.Values.Where(file => file.HasRuns).Select(file => Full(file.Path)), Reporter);
        IEnumerable<string> moved = _moves.Select(move => Full(move.Path))
            .Where(Directory.Exists)
            .SelectMany(
                folder =>
                    FolderWalk.Files(folder, new FindingLog(RuleSet.Everything, Reporter)).Select(entry => entry.Path));
        foreach (string manifest in Manifest.Listing(_files.Keys.Select(Full).Concat(moved)))
        {
            Reporter.Report(
                ChangeRules.StaleManifest, manifest, "the manifest lists files that this change alters or renames.");
            List(manifest, EditAction.Differs, "Manifest", null, null);
        }
    }

    /// <summary>Makes the checked change.</summary>
    /// <param name="command">What the history shows.</param>
    public void Apply(string command)
    {
        if (_lock is null)
            throw new InvalidOperationException("A preview cannot be applied.");
        foreach (FileRecord file in _files.Values)
        {
            if (new FileInfo(Full(file.Path)) is var now
                && !(now.Exists && now.Length == file.OldLength && now.LastWriteTimeUtc == file.OldTime))
            {
                Obstacles.Report(
                    FileRules.Changed,
                    now.FullName,
                    "another program has changed the file since it was read.",
                    "Run the command again.");
            }
        }
        RefusedException.ThrowIfAny(Root, Obstacles);
        if (IsEmpty)
            return;
        var record = new ChangeRecord(
            ChangeRecord.CurrentVersion,
            Guid.NewGuid(),
            DateTime.UtcNow,
            SafeText.Printable(command),
            Environment.UserName,
            FileProof.Sha256(_runs.Stream),
            [.. _files.Values],
            [.. _moves],
            [.. _edits]);
        new Transaction(_journal, record).Apply(_runs.Stream, Reporter);
    }

    /// <summary>
    /// Writes a file as the checked plan would leave it to another place, and leaves the file itself alone.
    /// </summary>
    public void WriteCopy(string path, string destination, bool force)
    {
        using InputFile source = InputFile.Open(path);
        using OutputFile copy = OutputFile.Create(destination, force);
        Patcher.WriteCopy(
            source,
            _files.GetValueOrDefault(Relative(path))
                ?? new FileRecord("", source.Length, source.Length, default, null, 0, 0),
            _runs.Stream,
            copy,
            Reporter);
        copy.Commit();
    }

    public void Dispose()
    {
        _runs.Dispose();
        _lock?.Dispose();
    }

    private string Full(string relative) => Path.Join(Root, relative.Replace('/', Path.DirectorySeparatorChar));

    private void CheckRenames()
    {
        var leaving = new HashSet<string>(_moves.Select(move => Full(move.Path)), FilePaths.Comparer);
        var taken = new HashSet<string>(FilePaths.Comparer);
        foreach (MoveRecord move in _moves)
        {
            string from = Full(move.Path), folder = Path.GetDirectoryName(from) ?? Root;
            string to = Path.Join(folder, move.NewName);
            if (!taken.Add(to) || (Moves.Exists(to) && !leaving.Contains(to)))
            {
                Obstacles.Report(
                    ChangeRules.Collision,
                    from,
                    $"its new name, {move.NewName}, is taken.",
                    "Move the other out of the way, or leave this one out with -Exclude.");
            }
            if (!Moves.CanRenameIn(folder))
            {
                Obstacles.Report(
                    FileRules.Unwritable,
                    from,
                    "it cannot be renamed, as its folder is read-only.",
                    "Check the folder's permissions.");
            }
        }
    }
}
