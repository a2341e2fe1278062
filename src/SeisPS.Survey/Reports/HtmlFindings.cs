using SeisPS.Formats.Text;
using SeisPS.Survey.Rules;

namespace SeisPS.Survey.Reports;

/// <summary>
/// The findings of the HTML report. They are data, of which report.js shows a page at a time, so the size of the
/// document does not depend on their number. The first few of each rule can be read without scripts.
/// </summary>
internal sealed class HtmlFindings(HtmlPage page)
{
    private const int FirstRows = 10;
    private const int OpenGroups = 5;
    private const int MostLinesOfAFile = 20;

    private readonly FindingGroup[][] _sections = FindingGroup.InOrder(page.Entries);
    private int _written;

    /// <summary>
    /// For each group in the order of the page, its rows: file, place, words, and the lines to filter by.
    /// </summary>
    public IEnumerable<IEnumerable<string[]>> Data => _sections.SelectMany(groups => groups).Select(RowsOf);

    private Baseline? Baseline => page.Report.Baseline;

    public void Write()
    {
        WriteFilter();
        page.Put($"<h2>{page.Say("What to mend", "Что исправить")}</h2>");
        if (_sections.Length == 0)
            page.Put($"<p>{page.Say("Nothing was found.", "Ничего не найдено.")}</p>");

        foreach (FindingGroup[] groups in _sections)
        {
            if (groups[0].Command is not { } command)
            {
                WriteGroup(groups[0]);
                continue;
            }

            string mendedBy = page.Say("Mended by", "Исправляется командой");
            page.Put($"""<section class="command"><h3>{mendedBy} <kbd>{command}</kbd></h3>""");
            Array.ForEach(groups, WriteGroup);
            page.Put($"</section>");
        }
    }

    private void WriteFilter() => page.Put($"""
        <form id="filter" hidden data-found="{page.Say("# found", "найдено: #")}" data-of="{page.Say("of", "из")}"
         data-more="{page.Say("Show # more", "Показать ещё #")}">
        <input type="search" id="words" aria-label="{page.Say("Filter", "Фильтр")}"
         placeholder="{page.Say("Filter by file, line, rule or words", "Отбор по файлу, профилю, правилу или словам")}">
        <select id="severity" aria-label="{page.Say("Severity", "Важность")}">
        <option value="">{page.Say("All severities", "Все")}<option value="error">{page.Say("Errors", "Ошибки")}
        <option value="warning">{page.Say("Warnings", "Предупреждения")}
        <option value="info">{page.Say("Notes", "Замечания")}
        </select><output id="matches"></output></form>
        """);

    private void WriteGroup(FindingGroup group)
    {
        string severity = group.Severity.ToString().ToLowerInvariant();
        string level = group.IsWaived ? page.Say("Waived", "Допущено") : page.Words.Level(group.Severity);
        string open = _written++ < OpenGroups && group.Severity != Severity.Info ? " open" : "";
        string clause = group.Items[0].Finding.Clause is { } stated ? page.Words.Clause(stated) : "";
        string? fix = page.Words.TranslatedFixOf(group.Rule) ?? group.Fix;
        IEnumerable<Html> rows = RowsOf(group).Take(FirstRows)
            .Select(cells => Html.Of($"<tr><td>{cells[0]}<td>{cells[1]}<td>{cells[2]}"));
        string hidden = group.Items.Length > FirstRows ? "" : " hidden";
        string others = page.Say("Allow scripts to see the others", "Разрешите сценарии, чтобы увидеть остальные");
        page.Put($"""
            <details class="rule" data-severity="{severity}"{open}>
            <summary><b class="{severity}">{level}</b> <span class="title">{page.Words.TitleOf(group.Rule)}</span>
            <span class="count">{page.Words.Number(group.Count)}</span> {NewOf(group)}
            <span class="note"><code>{group.Rule}</code> {clause}</span></summary>
            {(fix is null ? default : Html.Of($"""<p class="fix">{fix}</p>"""))}<table><tbody>{rows}</tbody></table>
            <button type="button" disabled{hidden}>{others}</button></details>
            """);
    }

    private Html NewOf(FindingGroup group)
    {
        long count = group.Items.Where(item => Baseline?.IsNew(item.Finding) == true).Sum(item => item.Finding.Count);
        string number = page.Words.Number(count);
        return count == 0
            ? default
            : Html.Of($"""<span class="new">{page.Say($"{number} new", $"новых: {number}")}</span>""");
    }

    private IEnumerable<string[]> RowsOf(FindingGroup group) =>
        group.Items.OrderByDescending(item => Baseline?.IsNew(item.Finding)).Select(item => CellsOf(item, group));

    private string[] CellsOf(Listed item, FindingGroup group)
    {
        Finding finding = item.Finding;
        string status = Baseline?.IsNew(finding) switch
        {
            true => page.Say("New: ", "Новое: "),
            false => page.Say("Known: ", "Известное: "),
            null => "",
        };

        // A finding's own way out is more exact than that of its rule, which alone is translated.
        string? shown = page.Words.TranslatedFixOf(group.Rule) is null ? group.Fix : RuleCatalog.Find(group.Rule)?.Fix;
        string fix = finding.Fix is null || finding.Fix == shown ? "" : $" {finding.Fix}";
        string waiver = finding.Waiver is null ? "" : $" {page.Say("Waived", "Допущено")}: {finding.Waiver}";
        ReportEntry file = page.Report.FileOf(item);
        return
        [
            page.NameOf(item.Entry, item.Path),
            page.Report.PlaceOf(item),
            SafeText.Printable(status + finding.Message + fix + waiver),
            file.IsDelivery ? "" : string.Join(' ', file.Lines?.Take(MostLinesOfAFile) ?? []),
        ];
    }
}
