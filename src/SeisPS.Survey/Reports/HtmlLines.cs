using SeisPS.Formats.Files;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;

namespace SeisPS.Survey.Reports;

/// <summary>The lines of the HTML report: the verdict and the files of each, and what was compared.</summary>
internal sealed class HtmlLines(HtmlPage page)
{
    private const int MostLinesNamed = 12;

    public void Write()
    {
        Row[] rows = [.. page.Entries.GroupBy(entry => (entry.ComputerName, entry.Delivery)).SelectMany(RowsOf)];
        ReportEntry[] compared = Array.FindAll(page.Deliveries, delivery => delivery.Comparisons is { Length: > 0 });
        if (rows.Length + compared.Length > 0)
            page.Put($"<h2>{page.Say("Lines", "Профили")}</h2>");
        if (rows.Length > 0)
            WriteTable(rows);
        if (compared.Length == 0)
            return;

        page.Put($"""
            <h3>{page.Say("What was compared", "Что сверено")}</h3>
            <table id="comparisons"><tr><th>{page.Say("Lines", "Профили")}
            <th>{page.Say("Compared", "Сверено")}<th>{page.Say("Not compared, and why", "Не сверено, и почему")}
            """);
        Array.ForEach(compared, WriteComparisons);
        page.Put($"</table>");
    }

    private IEnumerable<Row> RowsOf(IEnumerable<ReportEntry> entries)
    {
        ReportEntry[] files = [.. entries.Where(entry => !entry.IsDelivery)];
        ReportEntry? delivery = entries.FirstOrDefault(entry => entry.IsDelivery);
        Finding[] findings = [.. entries.SelectMany(entry => entry.Findings)];

        // A file that holds numbers alone says 599822 for the RU-599822 of its delivery.
        string[] spellings = [.. entries.SelectMany(entry => entry.Lines ?? []).Distinct()];
        var index = new LineIndex(spellings);
        string[] LinesOf(ReportEntry file) => file.Lines is { Length: > 0 } own
            ? [.. own.Select(line => index[line] ?? line).Distinct()]
            : [.. index.NamedIn(page.NameOf(file, file.Path))];

        Dictionary<string, string[]> linesOfFile =
            files.DistinctBy(file => file.Path).ToDictionary(file => file.Path, LinesOf);
        ILookup<string, ReportEntry> filesOfLine = files
            .SelectMany(file => linesOfFile[file.Path], (file, line) => (File: file, Line: line))
            .ToLookup(item => item.Line, item => item.File);
        if (delivery?.LineResults is { } stated)
            filesOfLine = WithPairedFiles(stated, files, filesOfLine);

        LineResult[] lines = delivery?.LineResults
            ?? LineVerdicts.Of(
                filesOfLine.Select(line => line.Key).Order(FilePaths.NaturalOrder), linesOfFile, findings);
        ILookup<string?, Finding> between = (delivery?.Findings ?? []).ToLookup(finding => finding.Path);
        return lines.Select(line => new Row(delivery ?? files[0], line, [.. filesOfLine[line.Line]], between));
    }

    // The check knows the lines of a file whose own numbers are a recorder's.
    private static ILookup<string, ReportEntry> WithPairedFiles(
        LineResult[] lines, ReportEntry[] files, ILookup<string, ReportEntry> byOwnLines)
    {
        HashSet<string> known = [.. lines.Select(line => line.Line)];
        var index = new LineIndex(known);
        HashSet<ReportEntry> placed = new(
            byOwnLines.Where(line => known.Contains(line.Key)).SelectMany(line => line),
            ReferenceEqualityComparer.Instance);
        return byOwnLines.SelectMany(line => line, (line, file) => (Line: line.Key, File: file))
            .Concat(files.Where(file => !placed.Contains(file) && file.Lines is { Length: > 0 })
                .SelectMany(
                    file => index.NamedIn(System.IO.Path.GetFileName(file.Path)),
                    (file, line) => (Line: line, File: file)))
            .ToLookup(item => item.Line, item => item.File);
    }

    private void WriteTable(Row[] rows)
    {
        bool namesDelivery = page.Deliveries.Length > 1;
        string?[] kinds =
            [.. rows.SelectMany(row => row.Files, (_, file) => file.Kind).Distinct().OrderBy(ReportWords.Rank)];
        Html deliveryHeading = namesDelivery ? Html.Of($"<th>{page.Say("Delivery", "Комплект")}") : default;
        page.Put($"""
            <p class="note">{page.Say("The files of each kind:", "Файлы каждого вида:")}
            <b class="ok">✓</b> {page.Say("sound", "в порядке")},
            <b class="warning">!</b> {page.Say("with warnings", "с предупреждениями")},
            <b class="error">✗</b> {page.Say("with errors", "с ошибками")}.</p>
            <table id="lines"><thead><tr><th>{page.Say("Line", "Профиль")}{deliveryHeading}
            <th>{page.Say("Verdict", "Итог")}{kinds.Select(kind =>
                Html.Of($"<th>{page.Words.Kind(kind)}")
            )}</thead><tbody>
            """);
        foreach (Row row in rows)
        {
            Html delivery = namesDelivery
                ? Html.Of($"<td>{page.NameOf(row.Entry, row.Entry.Delivery ?? "")}")
                : default;
            IEnumerable<Html> cells =
                kinds.Select(kind => CellOf(row, Array.FindAll(row.Files, file => file.Kind == kind)));
            Html verdict = page.Verdict(row.Line.ErrorCount == 0);
            page.Put($"""<tr><th>{row.Line.Line}{delivery}<td class="verdict">{verdict}{cells}""");
        }

        page.Put($"</tbody></table>");
    }

    private Html CellOf(Row row, ReportEntry[] files)
    {
        if (files.Length == 0)
            return $"<td>–";

        // A file of several lines is marked only in those that have a fault.
        Severity worst = files.SelectMany(file => file.Findings.Concat(row.Between[file.Path]))
            .Select(finding => finding.Severity)
            .Where(severity => (severity == Severity.Error ? row.Line.ErrorCount : row.Line.WarningCount) > 0)
            .DefaultIfEmpty(Severity.Info)
            .Min();
        (string style, string mark) = worst switch
        {
            Severity.Error => ("error", "✗"),
            Severity.Warning => ("warning", "!"),
            _ => ("ok", "✓"),
        };
        return $"""<td><b class="{style}">{mark} {page.Words.Number(files.Length)}</b>""";
    }

    // Most lines of a delivery have the same account, and share a row.
    private void WriteComparisons(ReportEntry delivery)
    {
        var accounts = (delivery.Comparisons ?? [])
            .GroupBy(comparison => comparison.Line)
            .GroupBy(line => string.Join('\n', line.Select(each => $"{each.Subject} {each.Reason} {each.File}")));
        foreach (var lines in accounts)
        {
            IEnumerable<string> made =
                lines.First().Where(each => each.IsMade).Select(each => page.Words.Phrase(each.Subject));
            IEnumerable<Html> notMade = lines.First()
                .Where(each => !each.IsMade)
                .GroupBy(each => (each.Reason, each.File))
                .Select(same => Html.Of(
                    $"<p><b>{string.Join(", ", same.Select(each => page.Words.Phrase(each.Subject)))}.</b> "
                    + $"{page.Words.Phrase(same.Key.Reason ?? "")} {same.Key.File}</p>"));
            Html names = NamesOf(delivery, [.. lines.Select(line => line.Key)]);
            page.Put($"<tr><td>{names}<td>{string.Join(", ", made)}<td>{notMade}");
        }
    }

    private Html NamesOf(ReportEntry delivery, string?[] lines)
    {
        string prefix = page.Deliveries.Length > 1 ? page.NameOf(delivery, delivery.Path) + ": " : "";
        string names =
            string.Join(", ", lines.Select(line => line ?? page.Say("the delivery as a whole", "комплект в целом")));
        if (lines.Length <= MostLinesNamed)
            return $"{prefix}{names}";

        string count = page.Words.Count(lines.Length, "line", "профилей");
        return $"<details><summary>{prefix}{count}</summary>{names}</details>";
    }

    /// <param name="Entry">Of the delivery, or else of one of its files.</param>
    /// <param name="Between">The delivery's own findings, by path.</param>
    private sealed record Row(
        ReportEntry Entry, LineResult Line, ReportEntry[] Files, ILookup<string?, Finding> Between);
}
