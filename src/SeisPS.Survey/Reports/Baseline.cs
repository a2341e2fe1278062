using System.Text.RegularExpressions;
using SeisPS.Formats.Files;

namespace SeisPS.Survey.Reports;

/// <summary>
/// A report against an earlier one: which findings are new, which were mended, and which files have gone.
/// </summary>
internal sealed partial class Baseline
{
    private readonly HashSet<Finding> _known = new(ReferenceEqualityComparer.Instance);
    private readonly bool _tellsHosts;

    public Baseline(string path, ReportEntry[] earlier, ReportEntry[] entries)
    {
        Path = path;

        // A machine that is built anew each night has a new name each night.
        _tellsHosts = ReportEntry.AreOfSeveralHosts(earlier) || ReportEntry.AreOfSeveralHosts(entries);
        var open = earlier.SelectMany(Keyed)
            .GroupBy(item => item.Key)
            .ToDictionary(same => same.Key, same => new Queue<Listed>(same.Select(item => item.Listed)));
        foreach ((Key key, Listed listed) in entries.SelectMany(Keyed))
        {
            if (open.TryGetValue(key, out Queue<Listed>? same) && same.TryDequeue(out _))
                _known.Add(listed.Finding);
        }

        var present = entries.Where(entry => !IsMissing(entry)).Select(entry => PlaceOf(entry, entry.Path)).ToHashSet();
        ReportEntry[] gone =
            Array.FindAll(earlier, entry => !IsMissing(entry) && !present.Contains(PlaceOf(entry, entry.Path)));
        var gonePlaces = gone.Select(entry => PlaceOf(entry, entry.Path)).ToHashSet();
        Gone = Array.FindAll(
            gone, entry => entry.IsDelivery || !gonePlaces.Contains(PlaceOf(entry, entry.Delivery ?? "")));

        // A fault that went with its file is not mended.
        bool WasChecked(Listed item) =>
            present.Contains(PlaceOf(item.Entry, item.Entry.Path))
            && !gonePlaces.Contains(PlaceOf(item.Entry, item.Path));

        Mended =
        [
            .. open.Values.SelectMany(rest => rest)
                .Where(item => item.Finding.Severity != Severity.Info && WasChecked(item)),
        ];
    }

    public string Path { get; }

    /// <summary>The errors and warnings of the earlier report that this one no longer has.</summary>
    public Listed[] Mended { get; }

    /// <summary>A delivery stands for all its files.</summary>
    public ReportEntry[] Gone { get; }

    public bool IsNew(Finding finding) => !_known.Contains(finding);

    public string StatusOf(Finding finding) => IsNew(finding) ? "New" : "Known";

    private static bool IsMissing(ReportEntry entry) =>
        entry.Findings.Any(
            finding => finding.Rule == FileRules.NotFound.Id && (finding.Path ?? entry.Path) == entry.Path);

    // An edit above a fault moves its rows, and leaves it the same fault.
    // So do the other files, in brackets at the end.
    [GeneratedRegex(@"\brow [0-9]+| \([^()]*\)(?=\.$)")]
    private static partial Regex Incidental();

    private (string? Host, string Path) PlaceOf(ReportEntry entry, string path) =>
        (_tellsHosts ? entry.ComputerName : null, path);

    private IEnumerable<(Key Key, Listed Listed)> Keyed(ReportEntry entry) =>
        from listed in entry.Listed()
        let finding = listed.Finding
        let message = Incidental().Replace(finding.Message, "")
        select (new Key(PlaceOf(entry, listed.Path), finding.Rule, finding.Severity, message), listed);

    private readonly record struct Key(
        (string? Host, string Path) Place, string Rule, Severity Severity, string Message);
}
