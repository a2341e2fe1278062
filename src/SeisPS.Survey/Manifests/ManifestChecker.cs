using SeisPS.Formats.Files;

namespace SeisPS.Survey.Manifests;

/// <summary>Compares a folder with its manifest, both ways.</summary>
internal static class ManifestChecker
{
    private const int DigitsShown = 12;

    /// <param name="folder">Overrides the folder that the manifest names.</param>
    public static void Check(string path, string? folder, int threads, Reporter reporter)
    {
        Manifest manifest = Manifest.Read(path, folder, reporter);
        if (!Directory.Exists(manifest.Folder))
        {
            throw ManifestRules.Missing.At(
                manifest.Folder, "the folder that the manifest describes does not exist.", "Name it with -Folder.");
        }

        ManifestEntry[] present = CheckPresent(manifest, reporter);
        CheckListed(
            manifest, new HashSet<string>(manifest.Entries.Select(entry => entry.Path), FilePaths.Comparer), reporter);
        CheckSums(manifest, present, threads, reporter);
    }

    /// <returns>The entries whose files exist.</returns>
    public static ManifestEntry[] CheckPresent(Manifest manifest, Reporter reporter)
    {
        ILookup<bool, ManifestEntry> exists = manifest.Entries.ToLookup(entry => File.Exists(entry.Path));
        foreach (ManifestEntry entry in exists[false].Where(entry => !Litter.Is(entry.Path, manifest.Folder)))
        {
            reporter.Report(
                ManifestRules.Missing,
                entry.Path,
                $"the file is in row {entry.Row} of the manifest, but not in the folder.");
        }

        return [.. exists[true]];
    }

    /// <param name="listed">Gains the files that are reported, so that none is reported twice.</param>
    public static void CheckListed(Manifest manifest, HashSet<string> listed, Reporter reporter)
    {
        foreach (string file in ManifestWriter.FilesOf(manifest, reporter).Where(listed.Add))
        {
            if (!Litter.Is(file, manifest.Folder) && !OwnFiles.Is(file))
                reporter.Report(ManifestRules.Extra, file, "the file is in the folder, but not in the manifest.");
        }
    }

    public static void CheckSums(Manifest manifest, ManifestEntry[] entries, int threads, Reporter reporter)
    {
        string?[] sums = FileSums.Of([.. entries.Select(entry => entry.Path)], threads, reporter);
        foreach ((ManifestEntry entry, string? sum) in entries.Zip(sums))
        {
            if (sum is null || sum == entry.Sum || Litter.Is(entry.Path, manifest.Folder) || OwnFiles.Is(entry.Path))
                continue;

            reporter.Report(
                ManifestRules.Changed,
                entry.Path,
                $"the file's sum starts with {sum[..DigitsShown]}, "
                + $"and the one in row {entry.Row} of the manifest with {entry.Sum[..DigitsShown]}.");
        }
    }

    /// <summary>The manifest that a path means: the file itself, or the one in the folder.</summary>
    public static string Locate(string path) => !Directory.Exists(path) ? path : Manifest.FindIn(path) switch
    {
        [string only] => only,
        [] => throw FileRules.NotFound.At(
            path, $"the folder has no {Manifest.DefaultName} or *.sha256.", "Give the manifest's own path."),
        var several => Array.Find(several, file => Path.GetFileName(file) == Manifest.DefaultName)
            ?? throw FileRules.BadPath.At(path, $"the folder has {several.Length} manifests.", "Give the path of one."),
    };
}
