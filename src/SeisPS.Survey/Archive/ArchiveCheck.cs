using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Survey.Coordinates;
using SeisPS.Survey.Editing.Journaling;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.Archive;

internal sealed record ArchiveOptions(RuleSet Rules)
{
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>How many levels below a given folder the deliveries lie; 0 if it is one itself.</summary>
    public int DeliveryDepth { get; init; }

    public bool Samples { get; init; }

    public ArchiveCache? Cache { get; init; }
}

/// <summary>
/// Checks folders: a result for each file in the order of the walk, and one for a delivery after its last file.
/// </summary>
/// <param name="progress">Gets no findings.</param>
internal sealed class ArchiveCheck(ArchiveOptions options, Reporter progress)
{
    private long _done;

    /// <param name="paths">Folders, and files that are checked by themselves.</param>
    public IEnumerable<ArchiveResult> Run(IEnumerable<string> paths)
    {
        var done = OrderedWork.Select(
            paths.SelectMany(Steps),
            options.Workers,
            (step, stop) => (Step: step, File: step.File is null ? null : CheckFile(step.File, step, stop)),
            ShowProgress,
            progress.Cancellation);
        foreach ((Step step, Checked? file) in done)
        {
            if (file is null)
            {
                if (step.Delivery?.Finish(CheckSets(step.Delivery)) is { } whole)
                    yield return whole;
                continue;
            }

            _done++;
            if (step.Delivery is not null && file.Facts.Description == OwnFiles.Description)
                continue;

            step.Delivery?.Add(file.Result, step.Claim, file.Stamp, file.Facts);
            yield return file.Result;
        }
    }

    // A failing disk may work in the next run.
    private static bool IsSettled(Finding finding) =>
        finding.Source != FileRules.Unreadable
        && finding.Source != FileRules.NotFound
        && finding.Source != FileRules.Changed
        && finding.Source != ArchiveRules.CheckFailed;

    private void ShowProgress() => progress.Progress("Files checked", _done, 0);

    private IEnumerable<Step> Steps(string root)
    {
        if (!Directory.Exists(root))
        {
            yield return new Step(root, null, DataKinds.ByName(Path.GetFileName(root)));
            yield break;
        }
        Stack<Delivery> open = new([new Delivery(root, options, progress.Cancellation)]);
        foreach (Journal journal in Journal.Above(root, Disk.Real))
            Journal.ReportUnfinished(journal.Folder, open.Peek().Log);
        foreach (WalkEntry entry in FolderWalk.Entries(root, progress.Cancellation))
        {
            while (!FolderWalk.IsWithin(entry.Path, open.Peek().Root))
                yield return new Step(null, open.Pop());
            Delivery delivery = open.Peek();
            if (Litter.Is(entry.Path, root))
            {
                if (entry.Kind == WalkKind.File)
                    delivery.PassOverLitter();
                continue;
            }

            switch (entry.Kind)
            {
                case WalkKind.File when !FilePaths.Comparer.Equals(entry.Path, options.Cache?.Path):
                    yield return new Step(
                        entry.Path, delivery, delivery.Kinds.ClaimOf(Path.GetRelativePath(delivery.Root, entry.Path)));
                    break;
                case WalkKind.Folder when IsDelivery(entry.Path, root, isInDelivery: open.Count > 1):
                    delivery.HoldsOthers = true;
                    open.Push(new Delivery(entry.Path, options, progress.Cancellation));
                    break;
                case WalkKind.Journal:
                    Journal.ReportUnfinished(entry.Path, delivery.Log);
                    break;
                case WalkKind.SkippedLink:
                    delivery.Log.Report(
                        ArchiveRules.SkippedLink,
                        entry.Path,
                        "the link is not followed, as it leads into or above a folder that is checked.");
                    break;
                case WalkKind.Unreadable when entry.Error is { } error:
                    delivery.Log.Report(error);
                    break;
            }
        }
        options.Cache?.Walked(root);
        while (open.Count > 0)
            yield return new Step(null, open.Pop());
    }

    private bool IsDelivery(string folder, string root, bool isInDelivery)
    {
        static bool HasSurveyFile(string path) => File.Exists(Path.Combine(path, SurveyKinds.FileName));

        if (options.DeliveryDepth <= 0)
            return !isInDelivery && HasSurveyFile(folder) && !HasSurveyFile(root);

        int depth = Path.GetRelativePath(root, folder).Count(letter => letter == Path.DirectorySeparatorChar) + 1;
        return depth == options.DeliveryDepth;
    }

    private Checked CheckFile(string path, Step step, CancellationToken cancellation)
    {
        string delivery = step.Delivery?.Root ?? Path.GetDirectoryName(path) ?? "";
        KindClaim claim = step.Claim;
        FileStamp stamp = FileStamp.Of(path);
        Depth depth = options.Samples ? Depth.Samples : Depth.Check;
        (Outcome outcome, bool fromCache) = Cached(
            path,
            Invariant($"{stamp} {claim.Kind} {claim.Within} {claim.IsStated} {depth}"),
            stamp.IsTrusted,
            log =>
        {
            FileFacts facts = FileInspector.Inspect(path, claim, depth, log);
            if (FileStamp.Of(path) != stamp && stamp != default)
                log.Report(FileRules.Changed, path, "the file changed or vanished while it was being checked.");
            return facts;
        }, cancellation);
        var result = new ArchiveFileResult(path, outcome.Facts.Format, options.Rules.Name, outcome.Findings)
        {
            Delivery = delivery,
            Kind = DataKinds.Of(outcome.Facts, claim),
            Description = outcome.Facts.Description,
            Lines = [.. outcome.Facts.Lines.Order(FilePaths.NaturalOrder)],
            Length = stamp.Length,
            FromCache = fromCache,
        };
        return new Checked(result, stamp, outcome.Facts);
    }

    private (Outcome Outcome, bool FromCache) Cached(
        string key, string stamp, bool isTrusted, Func<FindingLog, FileFacts> check, CancellationToken cancellation)
    {
        if (isTrusted && options.Cache?.Find(key, stamp) is { } known)
            return (known, true);
        var log = new FindingLog(options.Rules, cancellation: cancellation);
        var facts = new FileFacts();
        ArchiveRules.Guard(ArchiveCache.FileOf(key), log, () => facts = check(log));
        var outcome = new Outcome(log.Findings(), facts);
        if (isTrusted && Array.TrueForAll(outcome.Findings, IsSettled))
            options.Cache?.Store(key, stamp, outcome);
        return (outcome, false);
    }

    // Relations against their sources and receivers. This reads the files again, so each set has a cache entry.
    private List<Finding> CheckSets(Delivery delivery)
    {
        Dictionary<string, FileStamp> stamps = delivery.Files.Where(file => file.Facts.RowCounts is not null)
            .ToDictionary(file => file.Path, file => file.Stamp);
        List<GeometryFile[]> sets = GeometrySets.Of(
            [.. delivery.Files.Select(file => GeometryFacts.FileOf(file.Path, file.Facts)).OfType<GeometryFile>()]);
        return
        [
            .. OrderedWork.Select(
                sets, Math.Clamp(sets.Count, 1, options.Workers), Check, ShowProgress, progress.Cancellation)
                .SelectMany(findings => findings),
        ];

        Finding[] Check(GeometryFile[] set, CancellationToken cancellation) => Cached(
            set[0].Path + ArchiveCache.SetMark,
            string.Concat(set.Select(file => $"{file.Path} {stamps[file.Path]}\n")),
            Array.TrueForAll(set, file => stamps[file.Path].IsTrusted),
            log =>
            {
                log.Attempt(
                    set[0].Path, () => GeometryCheck.Between(set, log, new GeometryCheckOptions(Projection.All)));
                return new FileFacts();
            }, cancellation).Outcome.Findings;
    }

    private sealed record Checked(ArchiveFileResult Result, FileStamp Stamp, FileFacts Facts);

    /// <summary>A file to check, or without one the end of the delivery.</summary>
    private sealed record Step(string? File, Delivery? Delivery, KindClaim Claim = default);
}
