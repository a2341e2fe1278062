using System.Text;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Manifests;

/// <summary>Writes a folder's manifest and its cover letter: both, or neither.</summary>
internal static class ManifestWriter
{
    /// <param name="manifest">Says where everything goes; its entries are filled in here.</param>
    public static void Write(Manifest manifest, Func<Manifest, string> draftLetter, bool force, int threads, Reporter reporter)
    {
        if (manifest.Letter is not null && FilePaths.SameFile(manifest.Letter, manifest.Path))
            throw FileRules.BadArgument.At(manifest.Path, "the manifest and the cover letter cannot be one file.");
        using OutputFile output = OutputFile.Create(manifest.Path, force);
        using OutputFile? letter = manifest.Letter is null ? null : OutputFile.Create(manifest.Letter, force);
        var log = new FindingLog(RuleSet.Everything, reporter);
        string[] files = [.. FilesOf(manifest, log).Where(file => !OwnFiles.Is(file))];
        string?[] sums = FileSums.Of(files, threads, log);
        if (log.Findings() is { Length: > 0 } faults)
        {
            Array.ForEach(faults, reporter.Add);
            throw ManifestRules.Incomplete.At(manifest.Folder, $"{Words.Count(faults.Length, "name")} in it could not be read, so no manifest was written.");
        }
        if (files.Length == 0)
            throw FileRules.NoInput.At(manifest.Folder, "the folder holds no file.");
        manifest.Entries.AddRange(files.Zip(sums.OfType<string>(), (file, sum) => new ManifestEntry(file, sum)));
        manifest.Write(output);
        // The mark lets Windows editors tell the Russian text from a code page.
        letter?.Write(Encoding.UTF8.GetBytes('\uFEFF' + draftLetter(manifest)));
        output.Commit();
        letter?.Commit();
    }

    /// <summary>The files that the manifest is to list: all but itself and its letter.</summary>
    public static IEnumerable<string> FilesOf(Manifest manifest, Reporter reporter)
    {
        string[] own = manifest.Letter is null ? [manifest.Path] : [manifest.Path, manifest.Letter];
        return FolderWalk.Files(manifest.Folder, reporter).Select(entry => entry.Path)
            .Where(file => !own.Any(path => FilePaths.Comparer.Equals(Path.GetFileName(path), Path.GetFileName(file)) && FilePaths.SameFile(path, file)));
    }
}
