using SeisPS.Formats.Files;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.Archive.Checks;

/// <summary>A delivery against the manifests that it holds.</summary>
internal static class ManifestChecks
{
    public static void Run(Holdings held, ArchiveOptions options, Reporter reporter)
    {
        List<Manifest> manifests = [];
        foreach (Held file in held.All.Where(file => Manifest.IsNamedAsOne(file.Path)))
            reporter.Attempt(file.Path, () => manifests.AddRange(Read(held, file, reporter)));

        bool hasManifest = manifests.Count > 0;
        held.Ledger.Note(null, Subject.Manifest, hasManifest, Reasons.NoManifest);
        held.Ledger.Note(
            null,
            Subject.Sums,
            hasManifest && options.Samples,
            hasManifest ? Reasons.NeedsSamples : Reasons.NoManifest);

        // Several manifests may share a folder, each with a part of its files.
        HashSet<string> listed =
            new(manifests.SelectMany(manifest => manifest.Entries).Select(entry => entry.Path), FilePaths.Comparer);
        listed.UnionWith(manifests.Select(manifest => manifest.Path));
        foreach (Manifest manifest in manifests)
        {
            ManifestEntry[] present = ManifestChecker.CheckPresent(manifest, reporter);
            if (!IsOfOneFile(manifest))
                ManifestChecker.CheckListed(manifest, listed, reporter);
            if (options.Samples)
                ManifestChecker.CheckSums(manifest, present, options.Workers, reporter);
        }
    }

    // As line.sgy.sha256 beside line.sgy, which says nothing of the rest of the folder.
    private static bool IsOfOneFile(Manifest manifest) =>
        manifest.Entries.Count == 1 && Path.GetFileName(manifest.Path) != Manifest.DefaultName;

    private static IEnumerable<Manifest> Read(Holdings held, Held file, Reporter reporter)
    {
        // Some programs write a bare sum, without a name, into such a file.
        bool isBareSum = File.Exists(Path.ChangeExtension(file.Path, null))
            && Path.HasExtension(file.Path)
            && file.Stamp.Length < 68;
        if (isBareSum)
        {
            reporter.Report(ArchiveRules.NotCompared, file.Path, "the sum is unchecked, as no name stands beside it.");
            yield break;
        }

        Manifest manifest = Manifest.Read(file.Path, null, reporter);
        if (FolderWalk.IsWithin(manifest.Folder, held.Root))
        {
            yield return manifest;
        }
        else
        {
            reporter.Report(
                ArchiveRules.NotCompared, file.Path, $"the manifest is not used, as it describes {manifest.Folder}.");
        }
    }
}
