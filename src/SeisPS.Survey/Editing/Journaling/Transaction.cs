using SeisPS.Formats.Files;

namespace SeisPS.Survey.Editing.Journaling;

/// <summary>
/// The order of writes that makes a change all or nothing. Each step is on the disk before the stage moves on, and
/// going back passes through the same stages in reverse, so it too can be cut short at any moment and taken up again.
/// </summary>
internal sealed class Transaction(Journal journal, ChangeRecord record)
{
    private readonly Moves _moves = new(journal, record);

    /// <summary>Makes the change. If a write fails or the user stops it, it is taken back.</summary>
    public void Apply(Stream runs, Reporter progress)
    {
        var entry = new JournalEntry(journal.Entries().LastOrDefault().Number + 1, Stage.Writing);
        try
        {
            journal.Begin(entry, record, runs);
            foreach (FileRecord file in FilesWithRuns())
                Patcher.Write(journal.Disk, _moves.Locate(file.Path, Stage.Writing), file, runs, old: false, progress);
            journal.Store(entry, record with { Files = [.. record.Files.Select(WithNewTime)] });
            _moves.SetOldNamesAside();
            entry = journal.Advance(entry, Stage.Naming);
            _moves.GiveNewNames();

            // The user who has stopped the command sees no output, and so must find nothing done.
            progress.Cancellation.ThrowIfCancellationRequested();
            journal.Advance(entry, Stage.Done);
        }
        catch (Exception error)
        {
            TakeBack(entry.Number, runs, error);
            if (!Disk.IsFault(error))
                throw;
            throw ChangeRules.Failed.At(
                journal.Root,
                $"a write failed, and everything is as it was before: {error.Message.TrimEnd('.')}.",
                "Check the permissions and free space.");
        }
    }

    /// <summary>
    /// Throws with all that stands in the way of undoing. Gives the files that are known to be as the change left them.
    /// </summary>
    public HashSet<FileRecord> CheckUndo(JournalEntry entry, Stream runs, bool force, Reporter progress)
    {
        if (FileProof.Sha256(runs) != record.BytesSha256)
        {
            throw ChangeRules.BadJournal.At(
                journal.BytesOf(entry), "the journal's bytes are damaged.", "Restore the journal from a backup.");
        }
        var obstacles = new FindingLog(RuleSet.Everything, progress);
        HashSet<FileRecord> proven = [];
        if (force)
            FindGone(entry.Stage, obstacles);
        _moves.CheckOldNames(entry.Stage, obstacles);
        HashSet<string?> reported = [.. obstacles.Findings().Select(obstacle => obstacle.Path)];
        foreach (FileRecord file in record.Files.Where(file => !_moves.Gone.Contains(file.Path)))
        {
            obstacles.Attempt(file.Path, () =>
            {
                string path = _moves.Locate(file.Path, entry.Stage);
                if (reported.Contains(path))
                    return;
                if (FileProof.Check(path, file, runs, !entry.IsUnfinished, force, progress))
                    proven.Add(file);
                if (file.HasRuns)
                    Patcher.RequireWritable(path);
            });
        }
        RefusedException.ThrowIfAny(journal.Root, obstacles);
        HardLinks.Warn(FilesWithRuns().Select(file => _moves.Locate(file.Path, entry.Stage)), progress);
        return proven;
    }

    /// <summary>Warns of what -Force has passed over, and gives those paths as they were before the change.</summary>
    public string[] ReportGone(Reporter reporter)
    {
        string[] gone = [.. _moves.Gone.Order(FilePaths.NaturalOrder)];
        foreach (string path in gone)
        {
            reporter.Report(
                ChangeRules.NotUndone,
                Path.Join(journal.Root, path),
                "it has been moved or deleted since the change, and is not restored.");
        }
        return gone;
    }

    /// <param name="proven">The files that also get their old time back.</param>
    public JournalEntry Undo(JournalEntry entry, Stream runs, HashSet<FileRecord> proven, Reporter? progress)
    {
        if (entry.Stage == Stage.Done)
            entry = journal.Advance(entry, Stage.Naming);
        if (entry.Stage == Stage.Naming)
        {
            _moves.SetNewNamesAside();
            entry = journal.Advance(entry, Stage.Writing);
        }
        _moves.GiveOldNames();
        foreach (FileRecord file in FilesWithRuns())
        {
            string path = _moves.Locate(file.Path, Stage.Writing);
            HardLinks.RemoveCopy(journal.Disk, path);
            if (!IsUntouched(path, file, runs))
                Patcher.Write(journal.Disk, path, file, runs, old: true, progress);
            if (proven.Contains(file))
                TryRestoreTime(path, file);
        }
        entry = journal.Advance(entry, Stage.Undone);
        journal.DropBytes(entry);
        return entry;
    }

    private FileRecord WithNewTime(FileRecord file) =>
        file with { NewTime = File.GetLastWriteTimeUtc(Path.Join(journal.Root, file.Path)) };

    private IEnumerable<FileRecord> FilesWithRuns() =>
        record.Files.Where(file => file.HasRuns && !_moves.Gone.Contains(file.Path));

    private void FindGone(Stage stage, Reporter obstacles)
    {
        foreach (string path in record.Files.Select(file => file.Path).Union(record.Moves.Select(move => move.Path)))
        {
            obstacles.Attempt(path, () =>
            {
                if (!Moves.Exists(_moves.Locate(path, stage)))
                    _moves.Gone.Add(path);
            });
        }
    }

    // The file whose opening failed the change must not fail its taking back too.
    private static bool IsUntouched(string path, FileRecord file, Stream runs)
    {
        using InputFile input = InputFile.Open(path);
        var reader = new RunReader(runs, file);
        while (reader.Read())
        {
            if (!input.Peek(reader.Offset, reader.Old.Length).SequenceEqual(reader.Old))
                return false;
        }
        return input.Length == file.OldLength && File.GetLastWriteTimeUtc(path) == file.OldTime;
    }

    // An earlier change knows a large file by this time.
    private static void TryRestoreTime(string path, FileRecord file)
    {
        try
        {
            File.SetLastWriteTimeUtc(path, file.OldTime);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            // Only a file's owner may set its time. The bytes are back in any case.
        }
    }

    private void TakeBack(int number, Stream runs, Exception cause)
    {
        try
        {
            if (journal.Entries() is [.., var entry] && entry.Number == number)
                journal.Disk.Delete(journal.PathOf(Undo(entry, runs, [.. record.Files], progress: null)));
            else
                journal.DropBytes(new JournalEntry(number, Stage.Writing));
        }
        catch (Exception error) when (Disk.IsFault(error) || error is SeisException)
        {
            if (journal.Entries() is [.., { Stage: not Stage.Undone } left] && left.Number == number)
            {
                throw ChangeRules.Unfinished.At(
                    journal.Root, $"the change failed and could not be taken back: {cause.Message.TrimEnd('.')}.");
            }
        }
    }
}
