using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>
/// The renames of a change. Every name is first set aside, deepest first, and then given its new one, shallowest first.
/// So swaps need no care, and the <see cref="Stage"/> and the names on the disk tell at any moment where everything is.
/// </summary>
internal sealed class Moves(Journal journal, ChangeRecord record)
{
    private readonly Dictionary<string, int> _indexOf =
        record.Moves.Select((move, index) => (move.Path, index)).ToDictionary();
    private readonly MoveRecord[] _shallowestFirst = [.. record.Moves.OrderBy(move => move.Path.AsSpan().Count('/'))];

    /// <summary>The old paths of what is no longer there, and is passed over.</summary>
    public HashSet<string> Gone { get; } = [];

    public static bool Exists(string path) => Path.Exists(path) || new FileInfo(path).LinkTarget is not null;

    /// <summary>
    /// Whether names in the folder may be changed. On Windows a folder's read-only mark means nothing.
    /// </summary>
    public static bool CanRenameIn(string folder) =>
        OperatingSystem.IsWindows() || !new DirectoryInfo(folder).Attributes.HasFlag(FileAttributes.ReadOnly);

    /// <summary>
    /// Where what had this path before the change is now. Throws if the way there leads through a link.
    /// </summary>
    public string Locate(string oldPath, Stage stage)
    {
        string path = journal.Root;
        for (int start = 0, end; start < oldPath.Length; start = end + 1)
        {
            end = oldPath.IndexOf('/', start) is >= 0 and int slash ? slash : oldPath.Length;
            string name = oldPath[start..end];
            if (_indexOf.TryGetValue(oldPath[..end], out int index))
            {
                name = stage != Stage.Done && Exists(Path.Join(path, AsideName(index)))
                    ? AsideName(index)
                    : stage == Stage.Writing ? name : record.Moves[index].NewName;
            }
            path = Path.Join(path, name);
            if (new FileInfo(path).LinkTarget is not null)
            {
                throw ChangeRules.Link.At(
                    path,
                    "this is a symbolic link, and a journal is never followed through one.",
                    "Put back the file or folder itself.");
            }
        }
        return path;
    }

    public void SetOldNamesAside() => Rename(_shallowestFirst.AsEnumerable().Reverse(), Stage.Writing, aside: true);

    public void GiveNewNames() => Rename(_shallowestFirst, Stage.Naming, aside: false);

    public void SetNewNamesAside() => Rename(_shallowestFirst.AsEnumerable().Reverse(), Stage.Naming, aside: true);

    public void GiveOldNames() => Rename(_shallowestFirst, Stage.Writing, aside: false);

    /// <summary>Reports what is missing, and each old name that something else has taken.</summary>
    public void CheckOldNames(Stage stage, Reporter obstacles)
    {
        var leaving = new HashSet<string>(FilePaths.Comparer);
        var wanted = new List<string>();
        foreach (MoveRecord move in record.Moves.Where(move => !Gone.Contains(move.Path)))
        {
            obstacles.Attempt(move.Path, () =>
            {
                string now = Locate(move.Path, stage), folder = Path.GetDirectoryName(now) ?? "";
                if (!Exists(now))
                {
                    throw ChangeRules.ChangedSince.At(
                        now, "it has been moved or deleted since the change.", FileProof.PutBack);
                }
                if (!CanRenameIn(folder))
                    throw FileRules.Unwritable.At(now, "its folder is read-only.", "Check the folder's permissions.");
                leaving.Add(now);
                wanted.Add(Path.Join(folder, Path.GetFileName(move.Path)));
            });
        }
        foreach (string taken in wanted.Where(path => Exists(path) && !leaving.Contains(path)))
        {
            obstacles.Report(
                ChangeRules.Collision,
                taken,
                "this name is needed again, and something else has it now.",
                "Move that out of the way.");
        }
    }

    private string AsideName(int index) => Invariant($"seisps-renaming-{record.Id:N}-{index}");

    private void Rename(IEnumerable<MoveRecord> moves, Stage stage, bool aside)
    {
        var touched = new HashSet<string>();
        foreach (MoveRecord move in moves.Where(move => !Gone.Contains(move.Path)))
        {
            string from = Locate(move.Path, stage), folder = Path.GetDirectoryName(from) ?? "";
            string to = Path.Join(
                folder,
                aside
                    ? AsideName(_indexOf[move.Path])
                    : stage == Stage.Writing ? Path.GetFileName(move.Path) : move.NewName);
            if (from != to)
                journal.Disk.Move(from, to);
            touched.Add(move.Path[..Math.Max(0, move.Path.LastIndexOf('/'))]);
        }
        foreach (string folder in touched)
            journal.Disk.FlushFolder(Locate(folder, stage));
    }
}
