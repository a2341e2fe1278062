using System.Diagnostics;
using CsCheck;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Editing.Journaling;
using static SeisPS.Tests.Editing.EditSupport;

namespace SeisPS.Tests.Editing;

/// <summary>That a change is made whole or not at all.</summary>
public sealed class JournalTests : MadeChange
{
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
