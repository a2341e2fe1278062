using SeisPS.Formats.Files;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Survey.Editing;

/// <summary>The changes made in a folder and in the folders under it, each of which may have a journal.</summary>
internal sealed class History(string folder, Reporter reporter, Disk? disk = null)
{
    private readonly string _root = FilePaths.Real(folder);
    private readonly Disk _disk = disk ?? Disk.Real;

    /// <summary>Newest first. A record that cannot be read is reported.</summary>
    public List<SeisChange> List()
    {
        List<SeisChange> changes = [];
        foreach (Journal journal in Journals())
        {
            foreach (JournalEntry entry in journal.Entries())
                reporter.Attempt(journal.PathOf(entry), () => changes.Add(journal.Describe(entry, journal.Load(entry))));
        }
        return [.. changes.OrderByDescending(change => change.Time)];
    }

    /// <summary>Undoes an unfinished change if there is one, or else the newest.</summary>
    /// <param name="confirm">Asked once all is checked. If it declines, the change comes back as it stands.</param>
    public SeisChange Undo(bool force, Func<SeisChange, bool> confirm)
    {
        Journal[] journals = Journals();
        Journal journal = journals.Select(journal => (Journal: journal, Entry: Newest(journal))).Where(found => found.Entry is not null)
            .OrderByDescending(found => (found.Entry?.IsUnfinished, found.Journal.Load(found.Entry.GetValueOrDefault()).Time)).FirstOrDefault().Journal ?? throw NothingToUndo(journals);
        using var held = new FolderLock(journal);
        JournalEntry entry = Newest(journal) ?? throw NothingToUndo(journals);
        foreach (Journal other in Journal.Above(journal.Root, _disk).Concat(journals.Where(other => other != journal && FolderWalk.IsWithin(other.Root, journal.Root))))
        {
            FolderLock.RequireFree(other);
            if (!entry.IsUnfinished && Newest(other) is { IsUnfinished: true } unfinished)
                throw other.Unfinished(unfinished);
        }

        ChangeRecord record = journal.Load(entry);
        if (!File.Exists(journal.BytesOf(entry)))
            throw ChangeRules.BadJournal.At(journal.BytesOf(entry), "this part of the journal is missing.", "Restore it from a backup.");
        using var runs = new FileStream(journal.BytesOf(entry), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, Runs.MaxLength);
        var transaction = new Transaction(journal, record);
        HashSet<FileRecord> proven = transaction.CheckUndo(entry, runs, force, reporter);
        if (!confirm(journal.Describe(entry, record)))
            return journal.Describe(entry, record);
        try
        {
            // Not to be stopped half-way: that would leave the folder worse than either end.
            entry = transaction.Undo(entry, runs, proven, progress: null);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            if (Newest(journal)?.Number == entry.Number)
                throw ChangeRules.Unfinished.At(journal.Root, $"change {entry.Number} could not be undone to the end: {error.Message.TrimEnd('.')}.", "Remove the cause, and run Undo-SeisChange again.");
            entry = entry with { Stage = Stage.Undone };
        }
        SeisChange undone = journal.Describe(entry, record);
        undone.NotUndone = new(transaction.ReportGone(reporter));
        return undone;
    }

    /// <summary>Throws if a change to files of the folder is under way, or was cut short.</summary>
    public void RequireFinished()
    {
        foreach (Journal journal in Journals().Concat(Journal.Above(_root, _disk)))
        {
            FolderLock.RequireFree(journal);
            if (Newest(journal) is { IsUnfinished: true } unfinished)
                throw journal.Unfinished(unfinished);
        }
    }

    private static JournalEntry? Newest(Journal journal) => journal.Entries().Where(entry => entry.Stage != Stage.Undone).Cast<JournalEntry?>().LastOrDefault();

    private Journal[] Journals()
    {
        var own = new Journal(_root, _disk);
        return [own, .. Journal.Among(FolderWalk.Entries(_root, reporter.Cancellation), _disk).Where(journal => journal.Root != own.Root)];
    }

    private SeisException NothingToUndo(Journal[] journals)
    {
        Array.ForEach(journals, FolderLock.RequireFree);
        return ChangeRules.NothingToUndo.At(
            _root,
            "there is no change to undo.",
            Journal.Above(_root, _disk).FirstOrDefault(journal => Newest(journal) is not null) is { } above ? $"There is one in {above.Root}." : null);
    }
}
