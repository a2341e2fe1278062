using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;
using SeisPS.Survey.Editing;
using SeisPS.Survey.Editing.Journaling;

namespace SeisPS.Tests.Editing;

internal static class EditSupport
{
    public static FindingLog Log() => new(RuleSet.Everything);

    /// <summary>Every name under the folder with a hash of its bytes, the journal left out.</summary>
    public static string[] Snapshot(string folder) =>
    [
        .. Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0 })
            .Where(path => !path.Contains(".seisps", StringComparison.Ordinal))
            .Select(path => $"{Path.GetRelativePath(folder, path)} {(File.Exists(path) ? Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path))) : "")}")
            .Order(StringComparer.Ordinal),
    ];

    public static SeisEdit[] Make(string folder, SurveyChange change, Reporter reporter = null)
    {
        using var plan = new ChangePlan(folder, reporter ?? Log(), preview: false);
        change.Fill(plan);
        plan.Check();
        plan.Apply("test");
        return plan.Edits;
    }

    public static SeisEdit[] Rename(string folder, params (string Old, string New)[] pairs) => Make(folder, new LineRenames(_ => pairs));

    public static SeisChange Undo(string folder, bool force = false, Disk disk = null) => new History(folder, Log(), disk).Undo(force, _ => true);

    public static string RuleOf(Action action) => Assert.Throws<SeisException>(action).Finding.Rule;

    public static Finding[] Obstacles(Action action) => Assert.Throws<RefusedException>(action).Obstacles;
}

/// <summary>A disk that fails its nth write step, and if it stays broken all later ones, as a killed process makes none. A failed write is torn.</summary>
internal sealed class FailingDisk(int failingStep, bool staysBroken) : Disk
{
    private int _steps;

    public bool HasFailed => _steps >= failingStep;

    public long? Free { get; init; }

    public override long? FreeSpace(string folder) => Free;

    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        if (_steps + 1 == failingStep)
            base.Write(file, bytes[..(bytes.Length / 2)], offset);
        BeforeStep();
        base.Write(file, bytes, offset);
    }

    protected override void BeforeStep()
    {
        if (++_steps == failingStep || (staysBroken && HasFailed))
            throw new IOException("No space left on device");
    }
}
