using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.Archive;

/// <summary>A folder whose files are compared with each other, while its results come in.</summary>
internal sealed class Delivery
{
    private readonly List<Held> _files = [];
    private readonly ArchiveOptions _options;
    private int _litter;

    public Delivery(string root, ArchiveOptions options, CancellationToken cancellation)
    {
        Root = root;
        _options = options;
        Log = new FindingLog(options.Rules, cancellation: cancellation);
        Kinds = new SurveyKinds(root, Log);
    }

    public string Root { get; }

    public FindingLog Log { get; }

    public SurveyKinds Kinds { get; }

    /// <summary>Whether other deliveries lie within, so that it need have no data of its own.</summary>
    public bool HoldsOthers { get; set; }

    public IReadOnlyList<Held> Files => _files;

    public void Add(ArchiveFileResult result, KindClaim claim, FileStamp stamp, FileFacts facts)
    {
        string name = Path.GetRelativePath(Root, result.Path);
        _files.Add(
            new Held(result.Path, name, stamp, facts)
            {
                Claim = claim,
                Kind = result.Kind,
                Findings = result.Findings,
            });
    }

    public void PassOverLitter() => _litter++;

    /// <summary>Runs the checks between files. Null for a folder that holds only other deliveries.</summary>
    /// <param name="ofSets">What was found between the files of each set of geometry.</param>
    public DeliveryResult? Finish(IEnumerable<Finding> ofSets)
    {
        var held = new Holdings(Root, _files);
        bool hasData = _files.Exists(file => file.Kind != DataKind.Other);
        if (hasData)
        {
            Compare(held);
        }
        else if (!HoldsOthers)
        {
            Log.Report(
                ArchiveRules.NoData,
                Root,
                _files.Count == 0 ? "the folder holds no files." : "no file of the folder holds seismic data.");
        }

        ArchiveRules.Guard(Root, Log, () => ManifestChecks.Run(held, _options, Log));
        Kinds.ReportUnused(Log);
        if (HoldsOthers && _files.Count == 0 && Log.Findings().Length == 0)
            return null;

        if (_litter > 0)
        {
            Log.Report(
                ArchiveRules.Litter,
                Root,
                $"{Words.Count(_litter, "file")} that a system left, such as Thumbs.db, went unchecked.");
        }
        return ResultOf(
            held,
            hasData,
            [.. Log.Findings().Concat(ofSets).OrderBy(finding => finding.Path ?? "", FilePaths.NaturalOrder)]);
    }

    private void Compare(Holdings held)
    {
        var stations = new Stations(held);
        var bridges = new Bridges(held, Log);

        // The first two pair the records with their lists, which the others need.
        Action[] checks =
        [
            () => new RecordChecks(held, Log).Run(),
            () => new RelationChecks(held, Log).Run(),
            () => new ShotPositionChecks(held, stations, bridges, Log).Run(),
            () => new GeometryChecks(held, stations, bridges, Log).Run(),
            () => new StackChecks(held, stations, bridges, Log).Run(),
            () => new TimeChecks(held, stations, Log).Run(),
            () => new DateChecks(held, Log).Run(),
            () => new RecordingChecks(held, Log).Run(),
            () => PartyChecks.Run(held, Log),
            () => VelocityChecks.Run(held, Log),
            () => NameChecks.Run(held, Log),
            () => new FileNameChecks(held, Log).Run(),
            () => CopyChecks.Run(held, Log),
            () => WellFiles.Announce(held, Log),
            .. Log.Rules.Policies.OfType<IArchivePolicy>().Select<IArchivePolicy, Action>(
                policy => () => policy.CheckDelivery(held, Log)),
        ];
        foreach (Action check in checks)
            ArchiveRules.Guard(Root, Log, check);
        held.Ledger.Note(null, Subject.Samples, isMade: _options.Samples, Reasons.NeedsSamples);
    }

    private DeliveryResult ResultOf(Holdings held, bool hasData, Finding[] between)
    {
        Finding[] all = [.. _files.SelectMany(file => file.Findings), .. between];
        string[] lines = held.AllLines();
        LineResult[] verdicts =
            LineVerdicts.Of(lines, held.Survey.ToDictionary(file => file.Path, held.LinesAbout), all);
        foreach (LineResult verdict in verdicts)
            verdict.LostShots = held.Ledger.LostShotsOf(verdict.Line);

        return new DeliveryResult(Root, Log.Rules.Name, between)
        {
            Kinds = [.. held.Kinds.Order()],
            MissingKinds = HoldsOthers && !hasData ? [] : [.. held.MissingKinds],
            Lines = lines,
            LineResults = verdicts,
            Comparisons = held.Ledger.List(hasData ? held.Groups(lines) : []),
            Length = _files.Sum(file => file.Stamp.Length),
            FileCount = _files.Count,
            InvalidFileCount = _files.Count(file => file.Findings.Any(finding => finding.Severity == Severity.Error)),
            TotalErrorCount = Finding.CountOf(Severity.Error, all),
            TotalWarningCount = Finding.CountOf(Severity.Warning, all),
        };
    }
}
