using SeisPS.Survey.Editing;
using SeisPS.Survey.Editing.Journaling;
using static SeisPS.Tests.Editing.EditSupport;

namespace SeisPS.Tests.Editing;

/// <summary>A small folder, and a change to it that has every kind of step.</summary>
public abstract class MadeChange : IDisposable
{
    private protected readonly Scratch _scratch = new();
    private protected readonly string _root;
    private protected readonly string[] _before;

    private protected MadeChange()
    {
        _root = _scratch.PathOf("survey");
        _scratch.WriteRows("survey/A/A.txt", "line A grows", "and moves this");
        _scratch.WriteRows("survey/B/B.txt", "line BBBB shrinks", "and moves this");
        _scratch.WriteRows("survey/B/A.txt", "only renamed");
        _scratch.Write("survey/traces.bin", new byte[20_000]);
        _before = Snapshot(_root);
    }

    public void Dispose()
    {
        _scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected string At(string name) => Path.GetFullPath(Path.Combine(Formats.Files.FilePaths.Real(_root), name));

    private protected void Poke(string name, int offset)
    {
        using FileStream file = File.OpenWrite(At(name));
        file.Position = offset;
        file.WriteByte(99);
    }

    // Files that grow, shrink and keep their length, and swapped names inside swapped folders.
    private protected void Change(Disk disk = null, Reporter reporter = null) => Change(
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

    private protected void Change(Action<ChangePlan> fill, Disk disk = null, string folder = null, Reporter reporter = null)
    {
        using var plan = new ChangePlan(folder ?? _root, reporter ?? Log(), preview: false, disk);
        fill(plan);
        plan.Check();
        plan.Apply("test");
    }
}
