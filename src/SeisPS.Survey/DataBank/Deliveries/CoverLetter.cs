using SeisPS.Formats;
using SeisPS.Formats.Cards;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Archive.Checks;
using SeisPS.Survey.Manifests;

namespace SeisPS.Survey.DataBank.Deliveries;

/// <summary>
/// A draft of the letter that the conclusion of RD CGI-02-2000 asks for. The inventory is filled in; what no file
/// can tell stands in square brackets.
/// </summary>
internal static class CoverLetter
{
    private static readonly Dictionary<DataKind, (string Russian, string English)> Kinds = new()
    {
        [DataKind.RecordList] = ("Списки полевых записей", "Lists of field records"),
        [DataKind.Geometry] = ("Геометрия наблюдений", "Geometry"),
        [DataKind.FieldData] = ("Полевые данные", "Field data"),
        [DataKind.Gathers] = ("Сейсмограммы до суммирования", "Gathers before stack"),
        [DataKind.Stack] = ("Данные после суммирования", "Stacked data"),
        [DataKind.Velocities] = ("Скорости суммирования", "Stacking velocities"),
        [DataKind.Vsp] = ("ВСП", "VSP"),
        [DataKind.CheckShots] = ("Сейсмокаротаж", "Check shots"),
        [DataKind.Interpretation] = ("Данные интерпретации", "Interpretation"),
        [DataKind.Report] = ("Отчёты", "Reports"),
        [DataKind.Experimental] = ("Опытные работы", "Field trials"),
        [DataKind.Scan] = ("Сканы документов", "Scanned documents"),
        [DataKind.Other] = ("Прочие файлы", "Other files"),
    };

    public static string Draft(Manifest manifest, LetterLanguage language, Reporter reporter)
    {
        bool russian = language == LetterLanguage.Russian;
        var kinds = new SurveyKinds(manifest.Folder, reporter);
        Item[] files = [.. manifest.Entries.Select((entry, done) =>
        {
            reporter.Progress("Inventory", done, manifest.Entries.Count);
            return Describe(entry.Path, kinds.ClaimOf(Path.GetRelativePath(manifest.Folder, entry.Path)), reporter);
        })];
        string[] lines = LinesOf(files);
        IEnumerable<string> rowsOfLines = lines.Chunk(6).Select(row => SafeText.Printable(string.Join(", ", row)));
        string letter = string.Format(
            CultureInfo.InvariantCulture,
            Resources.Text($"Letter{language}.txt"),
            SafeText.Printable(Path.GetFileName(manifest.Folder)),
            Align(Inventory(files, russian)),
            lines.Length,
            lines.Length == 0 ? "-" : string.Join(",\n   ", rowsOfLines),
            SafeText.Printable(Path.GetFileName(manifest.Path)));
        return letter.ReplaceLineEndings("\r\n");
    }

    private static string[][] Inventory(Item[] files, bool russian)
    {
        string Title(DataKind kind) => russian ? Kinds[kind].Russian : Kinds[kind].English;
        string[] Row(string kind, string format, Item[] items) =>
            [kind, format, Invariant($"{items.Length}"), Size(items.Sum(item => item.Length), russian)];

        IEnumerable<string[]> rows = files.GroupBy(file => (file.Kind, file.Format))
            .OrderBy(group => DataKinds.RankOf(group.Key.Kind))
            .ThenBy(group => group.Key.Format, StringComparer.Ordinal)
            .Select(group => Row(Title(group.Key.Kind), group.Key.Format, [.. group]));
        string[] heading = russian ? ["Данные", "Формат", "Файлов", "Объём"] : ["Data", "Format", "Files", "Size"];
        return [heading, .. rows, Row(russian ? "Всего" : "Total", "", files)];
    }

    private static string[] LinesOf(Item[] files)
    {
        string[] names =
            [.. files.Where(file => !DataKinds.HoldsOthers(file.Kind)).SelectMany(file => file.Lines).Distinct()];
        var index = new LineIndex(names);
        return [.. names.Select(name => index[name] ?? name).Distinct().Order(FilePaths.NaturalOrder)];
    }

    private static Item Describe(string path, KindClaim claim, Reporter reporter)
    {
        // What is wrong with a file is for Test-SeisArchive to say.
        var file = SeisFile.Read(path, claim, Depth.Summary, new FindingLog(RuleSet.Everything, reporter));
        return new Item(file.Kind, FormatName(file.Format, path), file.Length, [.. file.Lines]);
    }

    private static string FormatName(SeisFormat format, string path) => format switch
    {
        SeisFormat.Unknown => SafeText.Printable(Path.GetExtension(path).ToLowerInvariant()) is { Length: > 1 and < 7 } extension
            ? "*" + extension
            : "-",
        SeisFormat.Fid or SeisFormat.Tiff => format.ToString().ToUpperInvariant(),
        SeisFormat.SeismicUnix => "Seismic Unix",
        SeisFormat.Passcal => "PASSCAL",
        _ => FormatRegistry.TitleOf(format),
    };

    private static string Size(long bytes, bool russian) =>
        russian ? ByteSize.InRussian(bytes) : ByteSize.InEnglish(bytes);

    private static string Align(string[][] rows)
    {
        int[] widths = [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length))];
        string Pad(string cell, int column) =>
            column < 2 ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        return string.Join('\n', rows.Select(row => "   " + string.Join("  ", row.Select(Pad))));
    }

    private sealed record Item(DataKind Kind, string Format, long Length, string[] Lines);
}
