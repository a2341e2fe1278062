using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Rules;
using static SeisPS.Survey.Reports.ReportWords;

namespace SeisPS.Survey.Reports;

/// <summary>
/// The report as one page that needs no network. The findings are data, of which report.js shows a page at a time, so
/// the size of the document does not depend on their number. The first few of each rule can be read without scripts.
/// </summary>
internal sealed class HtmlReport(Report report, ReportMaps maps, TextWriter writer, Reporter reporter)
{
    private const int FirstRows = 10;
    private const int OpenGroups = 5;

    private static readonly JsonSerializerOptions Options = new() { Encoder = JsonReport.Escaping };

    private readonly ReportEntry[] _entries = [.. report.Entries];
    private readonly bool _severalHosts = report.Entries.Select(entry => entry.ComputerName).OfType<string>().Distinct().Skip(1).Any();
    private readonly string _root = CommonFolder(report.Entries.Select(entry => entry.Delivery is { Length: > 0 } folder ? folder + SeparatorOf(folder) : entry.Path));

    public void Write()
    {
        string script = Resources.Text("report.js").ReplaceLineEndings("\n");
        Put($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{Html.Trusted(Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))))}'">
            <title>{report.Verdict}: {report.Title}</title><style>{Html.Trusted(Resources.Text("report.css"))}</style></head><body>
            """);
        WriteVerdict();
        Group[] groups = Groups();
        WriteGroups(groups);
        WriteLines();
        WriteMaps();
        WriteContents();
        Put($"""<footer>SeisPS {typeof(Report).Assembly.GetName().Version?.ToString(3)}, {report.Created.ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture)}</footer>""");
        writer.Write("<script type=\"application/json\" id=\"findings\">[");
        foreach (Group group in groups)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            writer.Write((ReferenceEquals(group, groups[0]) ? "" : ",") + JsonSerializer.Serialize(group.Items.Select(item => Cells(item, group)), Options));
        }
        writer.Write($"]</script><script>{script}</script></body></html>\n");
    }

    private static char SeparatorOf(string path) => path.Contains('/') ? '/' : '\\';

    // By text alone, since results may come from another system.
    private static string CommonFolder(IEnumerable<string> paths)
    {
        string common = paths.Aggregate((first, second) => first[..first.AsSpan().CommonPrefixLength(second)]);
        return common[..(common.AsSpan().LastIndexOfAny('/', '\\') + 1)] is { Length: > 1 } folder ? folder : "";
    }

    private static string Mark(IEnumerable<ReportEntry> files) =>
        files.Any(file => !file.IsValid) ? "error" : files.Any(file => file.WarningCount > 0) ? "warning" : "ok";

    private void Put(Html markup) => writer.Write(markup + "\n");

    private string NameOf(ReportEntry entry, string path) => SafeText.Printable(
        (_severalHosts && entry.ComputerName is not null ? entry.ComputerName + ": " : "")
        + (path.StartsWith(_root, StringComparison.Ordinal) ? path[_root.Length..] : path.Length + 1 == _root.Length && entry.IsDelivery ? "(the delivery)" : path));

    private void WriteVerdict()
    {
        string sets = string.Join(", ", _entries.Select(entry => entry.RuleSet).OfType<string>().Distinct());
        long unlisted = report.UnlistedErrorCount;
        Put($"""
            <header class="{report.Verdict.ToLowerInvariant()}"><h1 id="verdict">{report.Verdict}</h1>
            <p id="totals">{Count(report.ErrorCount, "error")} and {Count(report.WarningCount, "warning")}. {Count(report.FileCount, "file")} checked, {report.InvalidFileCount} with errors.
            {(unlisted > 0 ? $"Not shown here: {Count(unlisted, "error")} in files that were left out of the report." : "")}</p>
            <p class="note">{string.Join(" · ", new[] { report.Title, _root, sets.Length > 0 ? $"rule set {sets}" : "" }.Where(part => part.Length > 0))}</p></header>
            """);
        ReportEntry[] deliveries = [.. _entries.Where(entry => entry.IsDelivery)];
        if (deliveries.Length < 2)
            return;
        Put($"""<table id="deliveries"><tr><th>Delivery<th>Verdict<th class="number">Errors{deliveries.Select(entry => Html.Of(
            $"""<tr><td>{NameOf(entry, entry.Path)}<td>{(entry.TotalErrorCount > 0 ? Html.Of($"""<b class="error">Failed</b>""") : Html.Of($"""<b class="ok">Passed</b>"""))}<td class="number">{entry.TotalErrorCount ?? 0}"""))}</table>""");
    }

    private Group[] Groups() =>
    [
        .. _entries.SelectMany(entry => entry.Findings, (entry, finding) => (Entry: entry, Finding: finding))
            .GroupBy(item => (item.Finding.Severity, item.Finding.Rule, IsWaived: item.Finding.Waiver is not null))
            .Select(group => new Group(group.Key.Severity, group.Key.Rule, group.Key.IsWaived, [.. group]))
            .OrderBy(group => group.Severity).ThenBy(group => group.IsWaived).ThenByDescending(group => group.Count).ThenBy(group => group.Rule, StringComparer.Ordinal),
    ];

    private string[] Cells((ReportEntry Entry, Finding Finding) item, Group group)
    {
        Finding finding = item.Finding;
        string place = finding.Row is { } row ? Invariant($"row {row}") : finding.ByteOffset is { } offset ? Invariant($"byte {offset}") : "";
        string words = finding.Message + (finding.Fix is null || finding.Fix == group.Fix ? "" : $" {finding.Fix}") + (finding.Waiver is null ? "" : $" Waived: {finding.Waiver}");
        return [NameOf(item.Entry, finding.Path ?? item.Entry.Path), place, SafeText.Printable(words), item.Entry.IsDelivery ? "" : string.Join(' ', item.Entry.Lines?.Take(20) ?? [])];
    }

    private void WriteGroups(Group[] groups)
    {
        Put($"""
            <form id="filter" hidden><input type="search" id="words" placeholder="Filter by file, line, rule or words" aria-label="Filter">
            <select id="severity" aria-label="Severity"><option value="">All severities<option value="error">Errors<option value="warning">Warnings<option value="info">Notes</select>
            <output id="matches"></output></form><h2>What to mend</h2>{(groups.Length == 0 ? Html.Of($"<p>Nothing was found.</p>") : default)}
            """);
        foreach ((Group group, int index) in groups.Select((group, index) => (group, index)))
        {
            string severity = group.Severity.ToString().ToLowerInvariant();
            IEnumerable<Html> rows = group.Items.Take(FirstRows).Select(item => Cells(item, group)).Select(cells => Html.Of($"<tr><td>{cells[0]}<td>{cells[1]}<td>{cells[2]}"));
            Put($"""
                <details class="rule" data-severity="{severity}"{(index < OpenGroups && group.Severity != Severity.Info ? " open" : "")}>
                <summary><b class="{severity}">{(group.IsWaived ? "Waived" : group.Severity.ToString())}</b> <code>{group.Rule}</code> <span class="count">{group.Count}</span>
                <span class="note">{(RuleCatalog.Find(group.Rule)?.Summary is { } summary ? $"Rule: {summary}" : "")} {(group.Items[0].Finding.Clause is { } clause ? $"({clause})" : "")}</span></summary>
                {(group.Fix is null ? default : Html.Of($"""<p class="fix">{group.Fix}</p>"""))}<table><tbody>{rows}</tbody></table>
                <button type="button" disabled{(group.Items.Length > FirstRows ? "" : " hidden")}>Allow scripts to see the others</button></details>
                """);
        }
    }

    private void WriteLines()
    {
        // A file that holds numbers alone says 599822 for the RU-599822 of its delivery.
        var lines = _entries.Where(entry => !entry.IsDelivery).GroupBy(entry => (entry.ComputerName, entry.Delivery))
            .SelectMany(files =>
            {
                var index = new LineIndex([.. files.SelectMany(file => file.Lines ?? []).Distinct()]);
                return files.SelectMany(file => (file.Lines ?? []).Select(line => index[line] ?? line).Distinct(), (file, line) => (Entry: file, Line: line));
            })
            .GroupBy(item => item.Line).OrderBy(line => line.Key, FilePaths.NaturalOrder).ToArray();
        if (lines.Length == 0)
            return;
        string?[] kinds = [.. lines.SelectMany(line => line, (_, item) => item.Entry.Kind).Distinct().OrderBy(Rank)];
        Put($"""
            <h2>Lines</h2><p class="note">The files of each kind: <b class="ok">✓</b> sound, <b class="warning">!</b> with warnings, <b class="error">✗</b> with errors.</p>
            <table id="lines"><thead><tr><th>Line{kinds.Select(kind => Html.Of($"<th>{Kind(kind)}"))}</thead><tbody>
            """);
        foreach (var line in lines)
        {
            ILookup<string?, ReportEntry> files = line.ToLookup(item => item.Entry.Kind, item => item.Entry);
            Put($"<tr><th>{line.Key}{kinds.Select(kind => files.Contains(kind) && Mark(files[kind]) is var mark
                ? Html.Of($"""<td><b class="{mark}">{mark switch { "ok" => "✓", "warning" => "!", _ => "✗" }} {files[kind].Count()}</b>""")
                : Html.Of($"<td>–"))}");
        }
        Put($"</tbody></table>");
    }

    private void WriteMaps()
    {
        if (maps.Drawn.Length > 0)
            Put($"<h2>Map</h2>{maps.Drawn.Select(svg => Html.Of($"<figure>{Html.Trusted(svg)}</figure>"))}");
        if (maps.LeftOut > 0)
            Put($"""<p class="note">Left out: the {Count(maps.LeftOut, "map")} of the deliveries after the first {ReportMaps.MaxMaps}.</p>""");
    }

    private void WriteContents()
    {
        Put($"""<h2>Contents</h2><table id="contents"><tr><th>Kind<th>Format<th class="number">Files<th class="number">With errors<th class="number">Size""");
        foreach (var files in _entries.Where(entry => !entry.IsDelivery).GroupBy(entry => (entry.Kind, Format: entry.Format ?? entry.Description)).OrderBy(files => Rank(files.Key.Kind)))
        {
            string size = files.All(file => file.Length is not null) ? ByteSize.InEnglish(files.Sum(file => (double)(file.Length ?? 0))) : "";
            Put($"""<tr><td>{Kind(files.Key.Kind)}<td>{files.Key.Format}<td class="number">{files.Count()}<td class="number">{files.Count(file => !file.IsValid)}<td class="number">{size}""");
        }
        Put($"</table>");
        ReportEntry[] deliveries = [.. _entries.Where(entry => entry.IsDelivery)];
        foreach (ReportEntry entry in deliveries.Where(entry => entry.MissingKinds is { Length: > 0 }))
            Put($"""<p class="note">Not in {(deliveries.Length > 1 ? NameOf(entry, entry.Path) : "the delivery")}: {string.Join(", ", (entry.MissingKinds ?? []).Select(Kind))}.</p>""");
    }

    private sealed record Group(Severity Severity, string Rule, bool IsWaived, (ReportEntry Entry, Finding Finding)[] Items)
    {
        public long Count { get; } = Items.Sum(item => item.Finding.Count);

        /// <summary>The way out, if it is the same for all.</summary>
        public string? Fix { get; } = Items.Select(item => item.Finding.Fix).Distinct().Take(2).ToArray() is [var only] ? only : null;
    }
}
