using System.Diagnostics;
using SeisPS.Survey.Editing;
using static SeisPS.Tests.Editing.EditSupport;

namespace SeisPS.Tests.Editing;

/// <summary>What an undo restores, and what it refuses.</summary>
public sealed class UndoTests : MadeChange
{
    [Fact]
    public void A_file_whose_link_is_broken_keeps_its_mode_and_the_user_is_told()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The link is made with ln.");
            return;
        }
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(At("traces.bin"), Mode);
        Change();
        Process.Start("ln", [At("traces.bin"), _scratch.PathOf("backup")]).WaitForExit();
        FindingLog log = Log();
        new History(_root, log).Undo(force: false, _ => true);
        Assert.Equal(("edit.hard-link", At("traces.bin")), log.Findings().Select(each => (each.Rule, each.Path)).Single());
        Assert.Equal(Mode, File.GetUnixFileMode(At("traces.bin")));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(-1)]
    public void Undo_refuses_a_large_file_whose_changed_byte_or_length_is_not_as_it_was_left(int offset)
    {
        using (FileStream large = File.Create(At("large.bin")))
            large.SetLength(FilePlan.MaxHashedBytes + 1);
        Change(plan => plan.Edit(At("large.bin"), file => file.Replace(5, [0], [1])));

        // Even the old byte is not what the change left.
        using (FileStream large = File.OpenWrite(At("large.bin")))
        {
            large.Position = offset < 0 ? large.Length : offset;
            large.WriteByte(0);
        }
        Assert.Equal("edit.changed-since", Assert.Single(Obstacles(() => Undo(_root, force: true))).Rule);
    }

    [Fact]
    public void Undo_refuses_a_read_only_file_before_it_writes()
    {
        Change();
        string[] changed = Snapshot(_root);
        new FileInfo(At("traces.bin")).IsReadOnly = true;
        Finding[] obstacles = Obstacles(() => Undo(_root));
        new FileInfo(At("traces.bin")).IsReadOnly = false;
        Assert.Equal("file.unwritable", Assert.Single(obstacles).Rule);
        Assert.Equal(changed, Snapshot(_root));
    }

    [Fact]
    public void A_forced_undo_passes_over_a_file_that_is_gone()
    {
        Change();
        File.Delete(At("A/A.txt"));
        Assert.NotEmpty(Obstacles(() => Undo(_root)));
        Assert.Equal(["B/B.txt"], Undo(_root, force: true).NotUndone);
        Assert.Equal(_before.Where(entry => !entry.Contains("B.txt", StringComparison.Ordinal)), Snapshot(_root));
    }

    [Theory]
    [InlineData("traces.bin", 10)]
    [InlineData("traces.bin", 9000)]
    [InlineData("traces.bin", 20_000)]
    [InlineData("A/B.txt", 0)]
    public void Undo_refuses_a_file_that_has_changed_since(string name, int offset)
    {
        Change();
        Poke(name, offset);
        string[] changed = Snapshot(_root);
        Finding obstacle = Assert.Single(Obstacles(() => Undo(_root)));
        Assert.Equal(("edit.changed-since", At(name)), (obstacle.Rule, obstacle.Path));
        Assert.Equal(changed, Snapshot(_root));
    }

    [Fact]
    public void Undo_refuses_to_overwrite_what_has_taken_an_old_name()
    {
        Change(plan => plan.Rename(At("traces.bin"), "other.bin"));
        _scratch.WriteRows("survey/traces.bin", "new work");
        Assert.Equal("edit.collision", Assert.Single(Obstacles(() => Undo(_root, force: true))).Rule);
    }

    [Fact]
    public void A_large_file_is_journaled_by_its_changed_bytes_and_known_by_its_time()
    {
        using (FileStream large = File.Create(At("large.bin")))
            large.SetLength(FilePlan.MaxHashedBytes + 1);
        Change(plan => plan.Edit(At("large.bin"), file => file.Replace(5, [0], [1])));
        Change(plan => plan.Edit(At("large.bin"), file => file.Replace(6, [0], [1])));
        Assert.Equal(18, new FileInfo(At(".seisps/000001.bytes")).Length);
        Undo(_root);

        Poke("large.bin", 9000);
        File.SetLastWriteTimeUtc(At("large.bin"), DateTime.UtcNow.AddSeconds(5));
        Assert.Contains("-Force", Assert.Single(Obstacles(() => Undo(_root))).Fix);
        Undo(_root, force: true);
        Assert.Equal([9000], File.ReadAllBytes(At("large.bin")).Index().Where(b => b.Item != 0).Select(b => b.Index));
    }

    [Fact]
    public void Changes_in_folders_below_are_undone_too_newest_first_after_a_move()
    {
        Change(plan => plan.Edit(At("A/A.txt"), file => file.Replace(0, "l"u8, "L"u8)), folder: At("A"));
        Change();
        string moved = _scratch.PathOf("moved");
        Directory.Move(_root, moved);
        Assert.Equal([moved, Path.Combine(moved, "A")], [Undo(moved).Path, Undo(moved).Path], (a, b) => Path.GetFileName(a) == Path.GetFileName(b));
        Assert.Equal(_before, Snapshot(moved));
    }

    [Theory]
    [InlineData("\"path\": \"traces.bin\"", "\"path\": \"../traces.bin\"")]
    [InlineData("\"path\": \"traces.bin\"", "\"path\": \"/traces.bin\"")]
    [InlineData("\"path\": \"traces.bin\"", "\"path\": \".seisps/000001.bytes\"")]
    [InlineData("\"path\": \"traces.bin\"", "\"path\": null")]
    [InlineData("\"path\": \"A\"", "\"path\": \"..\"")]
    [InlineData("\"newName\": \"A\"", "\"newName\": \"../A\"")]
    [InlineData("\"version\": 1", "\"version\": 2")]
    [InlineData("\"bytesSha256\": \"", "\"bytesSha256\": \"0")]
    [InlineData("{", "[")]
    public void A_journal_that_is_damaged_or_points_outside_is_not_followed(string sound, string damaged)
    {
        Change();
        File.Copy(At("traces.bin"), _scratch.PathOf("traces.bin"));
        string record = At(".seisps/000001.done.json");
        File.WriteAllText(record, File.ReadAllText(record).Replace(sound, damaged));
        string[] all = Snapshot(_scratch.Folder);
        Assert.Equal("edit.bad-journal", RuleOf(() => Undo(_root, force: true)));
        Assert.Equal(all, Snapshot(_scratch.Folder));
    }

    [Theory]
    [InlineData("traces.bin")]
    [InlineData("A")]
    public void Undo_does_not_write_through_a_link(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Change();
        Directory.Move(At(name), _scratch.PathOf("outside"));
        File.CreateSymbolicLink(At(name), _scratch.PathOf("outside"));
        string[] all = Snapshot(_scratch.Folder);
        Assert.Contains(Obstacles(() => Undo(_root, force: true)), obstacle => obstacle.Rule == "edit.link");
        Assert.Equal(all, Snapshot(_scratch.Folder));
    }
}
