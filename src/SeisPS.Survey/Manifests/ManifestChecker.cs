using SeisPS.Formats.Files;

namespace SeisPS.Survey.Manifests;

/// <summary>Compares a folder with its manifest, both ways.</summary>
internal static class ManifestChecker
{
    /// <param name="folder">Overrides the folder that the manifest names.</param>
    public static void Check(string path, string? folder, int threads, Reporter reporter)
    {
        Manifest manifest = Manifest.Read(path, folder, reporter);
        if (!Directory.Exists(manifest.Folder))
            throw ManifestRules.Missing.At(manifest.Folder, "the folder that the manifest describes does not exist.", "Name it with -Folder.");
        var listed = new HashSet<string>(manifest.Entries.Select(entry => entry.Path), FilePaths.Comparer);
        ILookup<bool, ManifestEntry> exists = manifest.Entries.ToLookup(entry => File.Exists(entry.Path));
        foreach (ManifestEntry entry in exists[false])
            reporter.Report(ManifestRules.Missing, entry.Path, $"the file is in row {entry.Row} of the manifest, but not in the folder.");
        foreach (string file in ManifestWriter.FilesOf(manifest, reporter).Where(file => !listed.Contains(file)))
            reporter.Report(ManifestRules.Extra, file, "the file is in the folder, but not in the manifest.");
        ManifestEntry[] present = [.. exists[true]];
        foreach ((ManifestEntry entry, string? sum) in present.Zip(FileSums.Of([.. present.Select(entry => entry.Path)], threads, reporter)))
        {
            if (sum is not null && sum != entry.Sum)
                reporter.Report(ManifestRules.Changed, entry.Path, $"the file's sum starts with {sum[..12]}, and the one in row {entry.Row} of the manifest with {entry.Sum[..12]}.");
        }
    }

    /// <summary>The manifest that a path means: the file itself, or the one in the folder.</summary>
    public static string Locate(string path) => !Directory.Exists(path) ? path : Manifest.FindIn(path) switch
    {
        [string only] => only,
        [] => throw FileRules.NotFound.At(path, $"the folder has no {Manifest.DefaultName} or *.sha256.", "Give the manifest's own path."),
        var several => Array.Find(several, file => Path.GetFileName(file) == Manifest.DefaultName)
            ?? throw FileRules.BadPath.At(path, $"the folder has {several.Length} manifests.", "Give the path of one."),
    };
}
