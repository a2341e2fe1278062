using System.IO.Compression;
using SeisPS.Formats.Files;
using SeisPS.Formats.Tables;
using SeisPS.Libraries;

namespace SeisPS.Survey.Tables;

/// <summary>The rows of one sheet of an .xlsx or .xls file.</summary>
internal static class WorkbookRows
{
    public const int MostMegabytes = 32;
    public const int MostUnpackedMegabytes = 200;

    private const int Megabyte = 1024 * 1024;
    private const int MostParts = 5000;

    private static ReadOnlySpan<byte> ZipMark => [0x50, 0x4B, 0x03, 0x04];

    private static ReadOnlySpan<byte> CompoundMark => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(InputFile file) =>
        file.Peek(0, 4) is var head && (head.StartsWith(ZipMark) || head.StartsWith(CompoundMark));

    public static List<RawRow> Read(InputFile file, string? sheet, Reporter reporter)
    {
        if (file.Length > MostMegabytes * Megabyte)
            throw TableRules.TooLarge.At(file.Path, $"the workbook is larger than {MostMegabytes} MB.");

        byte[] bytes = new byte[file.Length];
        file.Read(0, bytes);
        try
        {
            if (bytes.AsSpan().StartsWith(ZipMark))
                CheckUnpackedSize(bytes, file.Path);
            using var workbook = new Workbook(new MemoryStream(bytes));
            return ReadSheet(workbook, sheet, file.Path, reporter);
        }
        catch (Exception error) when (error is LibraryException or InvalidDataException)
        {
            throw TableRules.Unreadable.At(
                file.Path,
                $"the file cannot be read as an Excel workbook: {error.Message}",
                "Save it again as .xlsx or as CSV.");
        }
    }

    // No part is unpacked beyond the size that it states.
    private static void CheckUnpackedSize(byte[] bytes, string path)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        if (zip.Entries.Count > MostParts)
            throw TableRules.TooLarge.At(path, $"the workbook has more than {MostParts} parts.");
        if (zip.Entries.Sum(entry => Math.Abs((double)entry.Length)) > MostUnpackedMegabytes * Megabyte)
        {
            throw TableRules.TooLarge.At(
                path,
                $"the workbook is larger than {MostUnpackedMegabytes} MB when unpacked.");
        }
    }

    private static List<RawRow> ReadSheet(Workbook workbook, string? wanted, string path, Reporter reporter)
    {
        List<(string Name, bool HasData)> sheets = [];
        (string Name, List<RawRow> Rows)? found = null;
        do
        {
            sheets.Add((workbook.Name, workbook.Extent > 0 && !workbook.IsHidden));
            bool isNamed = workbook.Name.Trim().Equals(wanted?.Trim(), StringComparison.OrdinalIgnoreCase);
            bool isCounted = found is null && wanted == Invariant($"{sheets.Count}");
            bool isFirst = wanted is null && sheets[^1].HasData && found?.Rows.TrueForAll(row => row.IsEmpty) != false;
            if (isNamed || isCounted || isFirst)
                found = (workbook.Name, RowsOf(workbook, path));
        }
        while (workbook.NextSheet());

        static string Listed(IEnumerable<(string Name, bool)> some) =>
            string.Join(", ", some.Select(sheet => $"'{sheet.Name}'"));

        if (found is not var (name, rows))
        {
            string lack = wanted is null ? "no visible sheet with data" : $"no sheet '{wanted}'";
            throw TableRules.Unreadable.At(path, $"the workbook has {lack}.", $"Give -Sheet one of {Listed(sheets)}.");
        }

        var others = sheets.SkipWhile(sheet => sheet.Name != name).Skip(1).Where(sheet => sheet.HasData).ToList();
        if (wanted is null && others.Count > 0)
        {
            reporter.Report(
                TableRules.PassedOver,
                path,
                $"the sheet '{name}' is read, and not {Listed(others)}.",
                "Import-SeisTable -Sheet chooses.");
        }
        return rows;
    }

    private static List<RawRow> RowsOf(Workbook workbook, string path)
    {
        if (workbook.Extent > TableFile.MostCells)
        {
            throw TableRules.TooLarge.At(
                path,
                $"the sheet '{workbook.Name}' spans more than {TableFile.MostCells} cells.");
        }
        return [.. workbook.ReadRows().Select((cells, index) => new RawRow(cells, Place.AtRow(path, index + 1)))];
    }
}
