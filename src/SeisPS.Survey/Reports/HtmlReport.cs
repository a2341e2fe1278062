using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;
using SeisPS.Survey.Rules;
using static SeisPS.Survey.Reports.ReportWords;

namespace SeisPS.Survey.Reports;

/// <summary>The report as one page that needs no network.</summary>
internal sealed class HtmlReport(Report report, ReportMaps maps, TextWriter writer, Reporter reporter)
{
    private const int MostChangesListed = 500;

    private static readonly JsonSerializerOptions Options = new() { Encoder = JsonReport.Escaping };

    private readonly HtmlPage _page = new(report, writer);
    private readonly ReportWords _words = report.Words;

    public void Write()
    {
        string script = Resources.Text("report.js").ReplaceLineEndings("\n");
        Html hash = Html.Trusted(Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))));
        _page.Put($"""
            <!DOCTYPE html>
            <html lang="{_words.LanguageCode}"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <title>{_words.Verdict(report.HasPassed)}: {report.Title}</title>
            <style>{Html.Trusted(Resources.Text("report.css"))}</style></head><body>
            """);
        var findings = new HtmlFindings(_page);
        WriteVerdict();
        WriteDeliveries();
        findings.Write();
        WriteChanges();
        new HtmlLines(_page).Write();
        WriteMaps();
        WriteContents();
        string? version = typeof(Report).Assembly.GetName().Version?.ToString(3);
        _page.Put($"<footer>SeisPS {version}, {Invariant($"{report.Created:yyyy-MM-dd HH:mm zzz}")}</footer>");
        WriteData(findings);
        writer.Write($"<script>{script}</script></body></html>\n");
    }

    private string Say(string english, string russian) => _words.Say(english, russian);

    private void WriteVerdict()
    {
        string errors = _words.Count(report.ErrorCount, "error", "Ошибок");
        string warnings = _words.Count(report.WarningCount, "warning", "предупреждений");
        string files = _words.Count(report.FileCount, "file", "Проверено файлов");
        string faulty = _words.Number(
            _page.Entries.SelectMany(entry => entry.Listed())
                .Where(item => item.Finding.Severity == Severity.Error)
                .Select(report.FileOf)
                .Where(file => !file.IsDelivery)
                .DistinctBy(file => (file.ComputerName, file.Path))
                .Count());
        string totals = Say(
            $"{errors} and {warnings}. {files} checked, {faulty} with errors.",
            $"{errors}, {warnings}. {files}, с ошибками: {faulty}.");
        string unlisted = report.UnlistedErrorCount is > 0 and long count
            ? Say(
                $"Not shown here: {_words.Count(count, "error", "")} in files that were left out of the report.",
                $"Не показаны ошибки файлов, не вошедших в отчёт: {_words.Number(count)}.")
            : "";

        string sets = string.Join(", ", _page.Entries.Select(entry => entry.RuleSet).OfType<string>().Distinct());
        string[] notes = [report.Title, _page.Root, sets.Length > 0 ? $"{Say("rule set", "набор правил")} {sets}" : ""];
        _page.Put($"""
            <header class="{report.Verdict.ToLowerInvariant()}"><h1 id="verdict">{_words.Verdict(report.HasPassed)}</h1>
            <p id="totals">{totals} {unlisted}</p>{SinceBaseline()}
            <p class="note">{string.Join(" · ", notes.Where(note => note.Length > 0))}</p></header>
            """);
    }

    private Html SinceBaseline()
    {
        if (report.Baseline is not { } baseline)
            return default;

        Finding[] faults =
            [.. _page.Entries.SelectMany(entry => entry.Findings).Where(finding => finding.Severity != Severity.Info)];
        string Sum(IEnumerable<Finding> findings) => _words.Number(findings.Sum(finding => finding.Count));

        string fresh = Sum(faults.Where(baseline.IsNew));
        string known = Sum(faults.Where(finding => !baseline.IsNew(finding)));
        string mended = Sum(baseline.Mended.Select(item => item.Finding));
        string gone = _words.Number(baseline.Gone.Length);
        string name = Path.GetFileName(baseline.Path);
        string text = Say(
            $"Since {name}: {fresh} new, {known} known, {mended} mended; files or deliveries gone: {gone}.",
            $"По сравнению с {name}: новых {fresh}, известных {known}, исправлено {mended}; "
            + $"пропало файлов и комплектов: {gone}.");
        return $"""<p id="since">{text}</p>""";
    }

    private void WriteDeliveries()
    {
        if (_page.Deliveries.Length < 2)
            return;

        IEnumerable<Html> rows = _page.Deliveries.Select(entry => Html.Of($"""
            <tr><td>{_page.NameOf(entry, entry.Path)}<td>{_page.Verdict(entry.IsValid)}
            <td class="number">{_words.Number(entry.TotalErrorCount ?? 0)}
            """));
        _page.Put($"""
            <table id="deliveries"><tr><th>{Say("Delivery", "Комплект")}<th>{Say("Verdict", "Итог")}
            <th class="number">{Say("Errors", "Ошибок")}{rows}</table>
            """);
    }

    private void WriteChanges()
    {
        if (report.Baseline is not { } baseline)
            return;

        string KindOf(ReportEntry entry) => entry.IsDelivery ? Say("Delivery", "Комплект") : _words.Kind(entry.Kind);

        WriteList("gone", Say("Gone since the baseline", "Пропало с прошлой проверки"), baseline.Gone, entry =>
            $"<tr><td>{_page.NameOf(entry, entry.Path)}<td>{KindOf(entry)}");
        WriteList("mended", Say("Mended since the baseline", "Исправлено с прошлой проверки"), baseline.Mended, item =>
            $"<tr><td>{_page.NameOf(item.Entry, item.Path)}"
            + $"<td>{_words.TitleOf(item.Finding.Rule)}<td>{item.Finding.Message}");
    }

    private void WriteList<T>(string id, string heading, T[] items, Func<T, Html> rowOf)
    {
        if (items.Length == 0)
            return;

        _page.Put($"""<h2>{heading}</h2><table id="{id}">{items.Take(MostChangesListed).Select(rowOf)}</table>""");
        if (items.Length <= MostChangesListed)
            return;

        string rest = _words.Number(items.Length - MostChangesListed);
        string note = Say(
            $"A JSON or CSV report has the other {rest}.", $"Остальные ({rest}) есть в отчёте JSON или CSV.");
        _page.Put($"""<p class="note">{note}</p>""");
    }

    private void WriteMaps()
    {
        IEnumerable<Html> figures = maps.Drawn.Select(svg => Html.Of($"<figure>{Html.Trusted(svg)}</figure>"));
        if (maps.Drawn.Length > 0)
            _page.Put($"<h2>{Say("Map", "Карта")}</h2>{figures}");
        if (maps.LeftOut == 0)
            return;

        string leftOut = _words.Count(maps.LeftOut, "map", "");
        string note = Say(
            Invariant($"Left out: the {leftOut} of the deliveries after the first {ReportMaps.MaxMaps}."),
            Invariant($"Показаны карты первых {ReportMaps.MaxMaps} комплектов; не показано: {maps.LeftOut}."));
        _page.Put($"""<p class="note">{note}</p>""");
    }

    private void WriteContents()
    {
        _page.Put($"""
            <h2>{Say("Contents", "Состав")}</h2>
            <table id="contents"><tr><th>{Say("Kind", "Вид")}<th>{Say("Format", "Формат")}
            <th class="number">{Say("Files", "Файлов")}
            <th class="number">{Say("With errors of their own", "С собственными ошибками")}
            <th class="number">{Say("Size", "Объём")}
            """);
        var kinds = _page.Entries.Where(entry => !entry.IsDelivery)
            .GroupBy(entry => (entry.Kind, Format: entry.Format ?? entry.Description))
            .OrderBy(files => ReportWords.Rank(files.Key.Kind));
        foreach (var files in kinds)
        {
            string size = files.All(file => file.Length is not null)
                ? _words.Size(files.Sum(file => (double)(file.Length ?? 0)))
                : "";
            _page.Put($"""
                <tr><td>{_words.Kind(files.Key.Kind)}<td>{_words.Phrase(files.Key.Format ?? "")}
                <td class="number">{_words.Number(files.Count())}
                <td class="number">{_words.Number(files.Count(file => !file.IsValid))}<td class="number">{size}
                """);
        }

        _page.Put($"</table>");
        foreach (ReportEntry entry in _page.Deliveries.Where(entry => entry.MissingKinds is { Length: > 0 }))
        {
            string name = _page.Deliveries.Length > 1
                ? _page.NameOf(entry, entry.Path)
                : Say("the delivery", "комплекте");
            string missing = string.Join(", ", (entry.MissingKinds ?? []).Select(_words.Kind));
            _page.Put($"""<p class="note">{Say("Not in", "Нет в")} {name}: {missing}.</p>""");
        }
    }

    private void WriteData(HtmlFindings findings)
    {
        string separator = "";
        writer.Write("<script type=\"application/json\" id=\"findings\">[");
        foreach (IEnumerable<string[]> rows in findings.Data)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            writer.Write(separator + JsonSerializer.Serialize(rows, Options));
            separator = ",";
        }

        writer.Write("]</script>");
    }
}
