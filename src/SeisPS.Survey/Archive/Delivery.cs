using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.Archive;

/// <summary>A folder whose files are compared with each other, while its results come in.</summary>
internal sealed class Delivery(string root, FindingLog log)
{
    private readonly List<Held> _files = [];
    private long _length, _errors, _warnings, _invalid;

    public string Root { get; } = root;

    public FindingLog Log { get; } = log;

    /// <summary>Whether other deliveries lie within, so that it need have no data of its own.</summary>
    public bool HoldsOthers { get; set; }

    public IReadOnlyList<Held> Files => _files;

    public void Add(ArchiveFileResult result, FileStamp stamp, FileFacts facts)
    {
        _files.Add(new Held(result.Path, Path.GetRelativePath(Root, result.Path), stamp, result.Kind, facts));
        (_length, _errors, _warnings) = (_length + result.Length, _errors + result.ErrorCount, _warnings + result.WarningCount);
        _invalid += result.IsValid ? 0 : 1;
    }

    /// <summary>Runs the checks between files. Null for a folder that holds only other deliveries.</summary>
    /// <param name="ofSets">What was found between the files of each set of geometry.</param>
    public DeliveryResult? Finish(IEnumerable<Finding> ofSets)
    {
        var held = new Holdings(Root, _files);
        DataKind[] kinds = [.. _files.Select(file => file.Kind).Distinct().Order()];
        if (kinds is [] or [DataKind.Other])
        {
            if (!HoldsOthers)
                Log.Report(ArchiveRules.NoData, Root, _files.Count == 0 ? "the folder holds no files." : "no file of the folder holds seismic data.");
        }
        else
        {
            ArchiveRules.Guard(Root, Log, () => Check(held));
        }
        var result = new DeliveryResult(Root, Log.Rules.Name, [.. Log.Findings().Concat(ofSets).OrderBy(finding => finding.Path ?? "", FilePaths.NaturalOrder)])
        {
            Kinds = kinds,
            MissingKinds = HoldsOthers && kinds is [] or [DataKind.Other] ? [] : [.. held.MissingKinds],
            Lines = [.. held.LinesOf(held.Survey.Where(file => !file.Facts.HoldsRecorderLines)).Concat(held.Field.Select(record => record.BestLine).OfType<string>()).Distinct().Order(FilePaths.NaturalOrder)],
            Length = _length,
            FileCount = _files.Count,
            InvalidFileCount = _invalid,
        };
        (result.TotalErrorCount, result.TotalWarningCount) = (_errors + result.ErrorCount, _warnings + result.WarningCount);
        return HoldsOthers && _files.Count == 0 && result.Findings.Length == 0 ? null : result;
    }

    private void Check(Holdings held)
    {
        new RecordChecks(held, Log).Run();
        new PositionChecks(held, Log).Run();
        PointChecks.Run(held, Log);
        NameChecks.Run(held, Log);
        foreach (IArchivePolicy policy in Log.Rules.Policies.OfType<IArchivePolicy>())
            policy.CheckDelivery(held, Log);
    }
}
