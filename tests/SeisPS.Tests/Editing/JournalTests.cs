using System.Diagnostics;
using CsCheck;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Editing.Journaling;
using static SeisPS.Tests.Editing.EditSupport;

namespace SeisPS.Tests.Editing;

public sealed class JournalTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _root;
    private readonly string[] _before;

    public JournalTests()
    {
        _root = _scratch.PathOf("survey");
        _scratch.WriteRows("survey/A/A.txt", "line A grows", "and moves this");
        _scratch.WriteRows("survey/B/B.txt", "line BBBB shrinks", "and moves this");
        _scratch.WriteRows("survey/B/A.txt", "only renamed");
        _scratch.Write("survey/traces.bin", new byte[20_000]);
        _before = Snapshot(_root);
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_change_writes_its_bytes_and_swaps_names_and_undo_restores_them()
    {
        DateTime written = File.GetLastWriteTimeUtc(At("traces.bin"));
        Change();
        Assert.Equal("line AAAAAA grows\nand moves this\n", File.ReadAllText(At("B/B.txt")));
        Assert.Equal("line B shrinks\nand moves this\n", File.ReadAllText(At("A/A.txt")));
        Assert.Equal("only renamed\n", File.ReadAllText(At("A/B.txt")));
        Assert.Equal([10, 11, 50, 51, 15_000, 15_001], File.ReadAllBytes(At("traces.bin")).Index().Where(b => b.Item != 0).Select(b => b.Index));

        Assert.Equal(ChangeState.Undone, Undo(_root).State);
        Assert.Equal(_before, Snapshot(_root));
        Assert.Equal(written, File.GetLastWriteTimeUtc(At("traces.bin")));
        Assert.Equal("edit.nothing-to-undo", RuleOf(() => Undo(_root)));
    }

    [Fact]
    public void Whichever_write_fails_the_change_takes_itself_back()
    {
        int step = 1;
        for (; Record.Exception(() => Change(new FailingDisk(step, staysBroken: false))) is { } error; step++)
        {
            Assert.Equal("edit.failed", Assert.IsType<SeisException>(error).Finding.Rule);
            Assert.Equal(_before, Snapshot(_root));
            Assert.False(Directory.Exists(At(".seisps")));
        }
        Assert.InRange(step, 40, 100);
    }

    [Fact]
    public void Wherever_a_change_is_cut_short_edits_are_refused_until_undo_restores_the_state_before()
    {
        int unfinished = 0;
        for (int step = 1; Record.Exception(() => Change(new FailingDisk(step, staysBroken: true))) is { } error; step++)
        {
            if (Assert.IsType<SeisException>(error).Finding.Rule == "edit.unfinished")
            {
                if (new History(_root, Log()).List()[0].State == ChangeState.Unfinished)
                {
                    unfinished++;
                    FindingLog log = Log();
                    Journal.ReportUnfinished(At(".seisps"), log);
                    Assert.Equal("edit.unfinished", Assert.Single(log.Findings()).Rule);
                    Assert.Equal("edit.unfinished", RuleOf(() => Change()));
                }
                Undo(_root);
            }
            Assert.Equal(_before, Snapshot(_root));
        }
        Assert.InRange(unfinished, 30, 100);
    }

    [Fact]
    public void Wherever_an_undo_is_cut_short_the_next_one_ends_it()
    {
        int step = 1;
        for (; ; step++)
        {
            Change();
            var disk = new FailingDisk(step, staysBroken: true);
            if (Record.Exception(() => Undo(_root, disk: disk)) is not null)
                Undo(_root);
            Assert.Equal(_before, Snapshot(_root));
            if (!disk.HasFailed)
                break;
        }
        Assert.InRange(step, 25, 100);
    }

    [Fact]
    public void A_change_that_is_stopped_takes_itself_back()
    {
        Assert.Throws<OperationCanceledException>(() => Change(reporter: new StopsAt("traces.bin")));
        Assert.Equal(_before, Snapshot(_root));
    }

    [Fact]
    public void A_change_that_is_stopped_after_its_last_write_takes_itself_back()
    {
        using var stop = new CancellationTokenSource();
        var log = new FindingLog(RuleSet.Everything, cancellation: stop.Token);
        Assert.Throws<OperationCanceledException>(() => Change(new StopsOnceThere(At("A/B.txt"), stop), log));
        Assert.Equal(_before, Snapshot(_root));
    }

    [Fact]
    public void No_step_of_a_change_or_its_undo_writes_through_a_hard_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The link is made with ln.");
        string backup = _scratch.PathOf("backup");
        for (int step = 1; step < 100; step++)
        {
            Process.Start("ln", ["-f", At("traces.bin"), backup]).WaitForExit();
            bool isDone = Record.Exception(() => Change(new FailingDisk(step, staysBroken: true))) is null;
            Assert.False(File.ReadAllBytes(backup).AsSpan().ContainsAnyExcept((byte)0));
            Record.Exception(() => Undo(_root));
            Assert.Equal(_before, Snapshot(_root));
            File.Delete(backup);
            if (isDone)
                return;
        }
        Assert.Fail("The change never ended.");
    }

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

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_plan_too_large_for_memory_gives_the_same_bytes_in_place_and_in_a_copy(bool isInPlace)
    {
        var random = new Random(1);
        byte[] old = new byte[11 << 20], expected = new byte[old.Length];
        random.NextBytes(old);
        old.CopyTo(expected, 0);
        string path = _scratch.Write("large/file", old), copy = _scratch.PathOf("copy");
        using (var plan = new ChangePlan(_scratch.PathOf("large"), Log(), preview: !isInPlace))
        {
            plan.Edit(path, file =>
            {
                for (int start = 100; start + 5000 < old.Length; start += 5000 + random.Next(600))
                {
                    random.NextBytes(expected.AsSpan(start, 5000));
                    file.Replace(start, old.AsSpan(start, 5000), expected.AsSpan(start, 5000));
                }
            });
            if (isInPlace)
                plan.Apply("test");
            else
                plan.WriteCopy(path, copy, force: false);
        }
        Assert.True(expected.SequenceEqual(File.ReadAllBytes(isInPlace ? path : copy)));
        if (isInPlace)
            Undo(_scratch.PathOf("large"));
        Assert.True(old.SequenceEqual(File.ReadAllBytes(path)));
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
    [InlineData("")]
    [InlineData("A")]
    [InlineData("..")]
    public void An_unfinished_change_is_seen_from_its_folder_and_those_above_and_below(string from)
    {
        var history = new History(At(from), Log());
        history.RequireFinished();
        Record.Exception(() => Change(new FailingDisk(20, staysBroken: true)));
        Assert.Equal("edit.unfinished", RuleOf(history.RequireFinished));
    }

    [Fact]
    public void Any_replacements_give_the_spliced_bytes_and_are_undone()
    {
        Gen.Select(Gen.Int[1, 200_000], Gen.Select(Gen.Int[0, 70_000], Gen.Int[0, 9], Gen.Int[0, 9]).Array[1, 6], Gen.Int).ForAll(
            given =>
            {
                var random = new Random(given.Item3);
                byte[] old = random.GetItems<byte>([1, 2, 3], given.Item1);
                string path = _scratch.Write("spliced/file", old);
                List<byte> expected = [];
                using (var plan = new ChangePlan(_scratch.PathOf("spliced"), Log(), preview: false))
                {
                    int at = 0;
                    plan.Edit(path, file =>
                    {
                        foreach ((int gap, int removed, int added) in given.Item2)
                        {
                            int start = Math.Min(at + gap, old.Length), end = Math.Min(start + removed, old.Length);
                            byte[] bytes = random.GetItems<byte>([1, 2, 3], added);
                            file.Replace(start, old.AsSpan(start..end), bytes);
                            expected.AddRange([.. old[at..start], .. bytes]);
                            at = end;
                        }
                    });
                    expected.AddRange(old[at..]);
                    plan.Apply("splice");
                    Assert.True(expected.SequenceEqual(File.ReadAllBytes(path)));
                    if (plan.IsEmpty)
                        return;
                }
                Undo(_scratch.PathOf("spliced"));
                Assert.True(old.SequenceEqual(File.ReadAllBytes(path)));
            },
            cases: 60);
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
    [InlineData("")]
    [InlineData("A")]
    public void A_second_edit_is_refused_while_the_first_runs(string below)
    {
        using (new ChangePlan(_root, Log(), preview: false))
        {
            Assert.Equal("edit.busy", RuleOf(() => Change(_ => { }, folder: At(below))));
            Assert.Equal("edit.busy", RuleOf(() => Undo(_root)));
        }
        Change();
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

    [Fact]
    public void Every_obstacle_on_the_disk_is_named_and_nothing_is_written()
    {
        File.SetAttributes(At("traces.bin"), FileAttributes.ReadOnly);
        Finding[] obstacles = Obstacles(() => Change(
            plan =>
            {
                plan.Edit(At("traces.bin"), file => file.Replace(0, [0], [1]));
                plan.Rename(At("B/B.txt"), "A.txt");
                plan.Rename(At("A/A.txt"), "../A.txt");
            },
            new FailingDisk(int.MaxValue, staysBroken: false) { Free = 1000 }));
        File.SetAttributes(At("traces.bin"), FileAttributes.Normal);
        Assert.Equal(["edit.bad-name", "edit.collision", "edit.no-space", "file.unwritable"], obstacles.Select(obstacle => obstacle.Rule).Order());
        Assert.Equal(_before, Snapshot(_root));
        Assert.False(Directory.Exists(At(".seisps")));
    }

    [Fact]
    public void A_file_that_another_program_changes_during_the_planning_refuses_the_change()
    {
        Finding[] obstacles = Obstacles(() => Change(plan =>
        {
            plan.Edit(At("traces.bin"), file => file.Replace(0, [0], [1]));
            Poke("traces.bin", 20_000);
        }));
        Assert.Equal("file.changed", Assert.Single(obstacles).Rule);
    }

    private string At(string name) => Path.GetFullPath(Path.Combine(Formats.Files.FilePaths.Real(_root), name));

    private void Poke(string name, int offset)
    {
        using FileStream file = File.OpenWrite(At(name));
        file.Position = offset;
        file.WriteByte(99);
    }

    // Files that grow, shrink and keep their length, and swapped names inside swapped folders.
    private void Change(Disk disk = null, Reporter reporter = null) => Change(
        plan =>
        {
            plan.Edit(At("A/A.txt"), file => file.Replace(5, "A"u8, "AAAAAA"u8));
            plan.Edit(At("B/B.txt"), file => file.Replace(5, "BBBB"u8, "B"u8));
            plan.Edit(At("traces.bin"), file => Array.ForEach([10, 50, 15_000], offset => file.Replace(offset, [0, 0], [1, 2])));
            foreach (string name in (string[])["A", "A/A.txt", "B", "B/A.txt", "B/B.txt"])
                plan.Rename(At(name), Path.GetFileName(name) is ['A', .. var rest] ? "B" + rest : "A" + Path.GetExtension(name));
        },
        disk,
        reporter: reporter);

    private void Change(Action<ChangePlan> fill, Disk disk = null, string folder = null, Reporter reporter = null)
    {
        using var plan = new ChangePlan(folder ?? _root, reporter ?? Log(), preview: false, disk);
        fill(plan);
        plan.Check();
        plan.Apply("test");
    }

    private sealed class StopsOnceThere(string path, CancellationTokenSource stop) : Disk
    {
        protected override void BeforeStep()
        {
            if (File.Exists(path))
                stop.Cancel();
        }
    }

    private sealed class StopsAt(string name) : Reporter(RuleSet.Everything, default)
    {
        public override void Add(Finding finding) => Assert.Fail(finding.ToString());

        public override void Progress(string activity, long done, long total)
        {
            if (activity.EndsWith(name, StringComparison.Ordinal))
                throw new OperationCanceledException();
        }
    }
}
