using Microsoft.Win32.SafeHandles;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>How far a change has come. It is part of the record's file name, so that moving on takes no room on a full disk.</summary>
internal enum Stage
{
    /// <summary>Bytes are old or new. Names are old, or set aside.</summary>
    Writing,

    /// <summary>Bytes are new. Names are set aside, or new.</summary>
    Naming,
    Done,
    Undone,
}

internal readonly record struct JournalEntry(int Number, Stage Stage)
{
    public bool IsUnfinished => Stage is Stage.Writing or Stage.Naming;
}

/// <summary>The .seisps folder of one folder. Change 1 is 000001.done.json, a <see cref="ChangeRecord"/>, and 000001.bytes, its <see cref="Runs"/>.</summary>
internal sealed class Journal(string root, Disk disk)
{
    private static readonly string[] StageNames = ["writing", "naming", "done", "undone"];

    public string Root { get; } = root;

    public Disk Disk { get; } = disk;

    public string Folder { get; } = Path.Combine(root, FolderWalk.JournalFolder);

    /// <summary>Reports each unfinished change in a .seisps folder. It reads names only.</summary>
    public static void ReportUnfinished(string journalFolder, Reporter reporter) => reporter.Attempt(journalFolder, () =>
    {
        var journal = new Journal(Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(journalFolder)) ?? journalFolder, Disk.Real);
        foreach (JournalEntry entry in journal.Entries().Where(entry => entry.IsUnfinished))
            reporter.Report(journal.Unfinished(entry));
    });

    /// <summary>The journals of the folders above, nearest first.</summary>
    public static IEnumerable<Journal> Above(string root, Disk disk)
    {
        for (string? folder = Path.GetDirectoryName(root); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (new Journal(folder, disk) is var journal && Directory.Exists(journal.Folder))
                yield return journal;
        }
    }

    /// <summary>The journals that a walk met, but none behind a link.</summary>
    public static IEnumerable<Journal> Among(IEnumerable<WalkEntry> entries, Disk disk) =>
        entries.Where(entry => entry is { Kind: WalkKind.Journal, IsLinked: false }).Select(entry => new Journal(Path.GetDirectoryName(entry.Path) ?? "", disk));

    /// <summary>Oldest first.</summary>
    public JournalEntry[] Entries() =>
        Directory.Exists(Folder) ? [.. Directory.EnumerateFiles(Folder, "*.json").Select(Parse).OfType<JournalEntry>().OrderBy(entry => entry.Number)] : [];

    public string PathOf(JournalEntry entry) => PathOf(entry.Number, StageNames[(int)entry.Stage] + ".json");

    public string BytesOf(JournalEntry entry) => PathOf(entry.Number, "bytes");

    public ChangeRecord Load(JournalEntry entry) => ChangeRecord.Load(PathOf(entry));

    public SeisException Unfinished(JournalEntry entry) =>
        ChangeRules.Unfinished.At(Root, $"change {entry.Number} was cut short, so its files may be half changed.");

    /// <summary>Puts the runs on the disk, and then the record, with which the change exists.</summary>
    public void Begin(JournalEntry entry, ChangeRecord record, Stream runs)
    {
        runs.Position = 0;
        WriteFile(BytesOf(entry), runs);
        Disk.FlushFolder(Root);
        Store(entry, record);
    }

    public void Store(JournalEntry entry, ChangeRecord record)
    {
        using var json = new MemoryStream(record.ToJson());
        WriteFile(PathOf(entry.Number, "tmp"), json);
        Disk.Replace(PathOf(entry.Number, "tmp"), PathOf(entry));
        Disk.FlushFolder(Folder);
    }

    public JournalEntry Advance(JournalEntry entry, Stage stage)
    {
        JournalEntry next = entry with { Stage = stage };
        Disk.Move(PathOf(entry), PathOf(next));
        Disk.FlushFolder(Folder);
        return next;
    }

    /// <summary>Deletes what a change that is undone, or was never begun, no longer needs.</summary>
    public void DropBytes(JournalEntry entry)
    {
        Disk.Delete(PathOf(entry.Number, "tmp"));
        Disk.Delete(BytesOf(entry));
    }

    public SeisChange Describe(JournalEntry entry, ChangeRecord record) => new()
    {
        Number = entry.Number,
        Time = record.Time,
        State = entry.IsUnfinished ? ChangeState.Unfinished : entry.Stage == Stage.Done ? ChangeState.Done : ChangeState.Undone,
        Command = record.Command,
        User = record.User,
        FileCount = record.Files.Length,
        Path = Root,
        Edits = [.. record.Edits.Select(edit => edit.ToEdit(Root))],
    };

    private JournalEntry? Parse(string path) =>
        Path.GetFileName(path).Split('.') is [var digits, var stage, "json"] && Array.IndexOf(StageNames, stage) is >= 0 and int index
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && new JournalEntry(number, (Stage)index) is var entry && PathOf(entry) == path
            ? entry
            : null;

    private string PathOf(int number, string extension) => Path.Combine(Folder, Invariant($"{number:D6}.{extension}"));

    private void WriteFile(string path, Stream content)
    {
        // A killed change may have left one. It is not opened, as it could be a link.
        Disk.Delete(path);
        using SafeFileHandle file = Disk.Create(path);
        byte[] buffer = new byte[Runs.MaxLength];
        for (long at = 0; content.Read(buffer) is > 0 and int count; at += count)
            Disk.Write(file, buffer.AsSpan(0, count), at);
        Disk.Flush(file);
    }
}
