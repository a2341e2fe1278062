using SeisPS.Survey.Editing;
using static SeisPS.Tests.Editing.EditSupport;

namespace SeisPS.Tests.Editing;

/// <summary>Users keep journals for years. The fixture is never written again: a new format version gets a new one beside it.</summary>
public sealed class JournalFixtureTests
{
    [Fact]
    public void A_journal_of_format_version_1_is_listed_and_undone()
    {
        string fixture = Path.Combine(AppContext.BaseDirectory, "fixtures", "journal-v1"), changed = Path.Combine(fixture, "changed");
        using var scratch = new Scratch();
        foreach (string path in Directory.EnumerateFiles(changed, "*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 }))
            scratch.Write(Path.GetRelativePath(changed, path), File.ReadAllBytes(path));

        List<SeisChange> history = new History(scratch.Folder, Log()).List();
        Assert.Equal([(4, ChangeState.Unfinished), (3, ChangeState.Done), (2, ChangeState.Undone), (1, ChangeState.Done)], history.Select(change => (change.Number, change.State)));
        Assert.Equal("Rename-SeisLine -Line 599822 -NewName RU-599822", history[3].Command);
        Assert.Contains(history[3].Edits, edit => edit is { File: "599822/599822.FID", Action: EditAction.Change, Field: "Line", Old: "599822", New: "RU-599822", Count: 2 });

        Assert.Equal([4, 3, 1], [Undo(scratch.Folder).Number, Undo(scratch.Folder).Number, Undo(scratch.Folder).Number]);
        Assert.Equal(Snapshot(Path.Combine(fixture, "original")), Snapshot(scratch.Folder));
    }
}
