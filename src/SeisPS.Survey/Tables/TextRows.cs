using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;
using SeisPS.Libraries;

namespace SeisPS.Survey.Tables;

/// <summary>The rows of delimited text, whose encoding and separator are found.</summary>
internal static class TextRows
{
    public const int MostMegabytes = 200;

    private const int SampleRows = 200;
    private const int SampleBytes = 65536;
    private const string SeparatorRow = "sep=";

    // A comma comes last, since it is also in numbers and in headings.
    private static readonly char[] Separators = ['\t', ';', '|', ','];

    private static readonly Dictionary<byte, int> PagesByBlank = new() { [0xA0] = 1251, [0xFF] = 866, [0x9A] = 20866 };

    public static List<RawRow> Read(InputFile file, TableOptions options, Reporter reporter)
    {
        if (file.Length > MostMegabytes * 1024 * 1024)
            throw TableRules.TooLarge.At(file.Path, $"the file is larger than {MostMegabytes} MB.");

        var reader = new RowReader(file, reporter, options.Encoding ?? EncodingByGroups(file));
        (string text, char? stated) = ReadText(reader);
        char separator = options.Separator ?? stated ?? FindSeparator(text, file.Path);
        string encoding = reader.Style.Encoding is { } known ? TextEncodings.NameOf(known) : "ASCII";
        reporter.Report(
            TableRules.Taken,
            file.Path,
            $"the text is {encoding}, with {NameOf(separator)} between the cells.");
        try
        {
            long cells = 0;
            List<RawRow> rows = [];
            foreach (RawRow row in RowsOf(text, separator, file.Path))
            {
                rows.Add(row);
                if ((cells += row.Cells.Length) > TableFile.MostCells)
                    throw TableRules.TooLarge.At(file.Path, $"the table has more than {TableFile.MostCells} cells.");
            }

            return rows;
        }
        catch (LibraryException error)
        {
            throw TableRules.Unreadable.At(
                Place.AtRow(file.Path, error.Line),
                $"{error.Message}",
                "Close the quote, and double each quote inside the cell.");
        }
    }

    // The blank between groups of digits is a letter in other code pages, and would be taken for one.
    private static Encoding? EncodingByGroups(InputFile file)
    {
        byte[] head = file.Peek(0, SampleBytes).ToArray();
        if (EncodingDetector.Family(head).Encoding is not null || System.Text.Unicode.Utf8.IsValid(head))
            return null;

        int? page = null;
        for (int at = 1; at + 3 < head.Length; at++)
        {
            bool partsDigits =
                char.IsAsciiDigit((char)head[at - 1])
                && !head.AsSpan(at + 1, 3).ContainsAnyExceptInRange((byte)'0', (byte)'9');
            if (partsDigits && PagesByBlank.TryGetValue(head[at], out int own))
                (page, head[at]) = (own, (byte)' ');
        }

        if (page is not { } found)
            return null;
        return Ascii.IsValid(head)
            ? TextEncodings.CodePage(found)
            : EncodingDetector.Extended(head, isWhole: false).Encoding;
    }

    private static string NameOf(char separator) => separator switch
    {
        '\t' => "tabs",
        ' ' => "blanks",
        _ => $"'{separator}'",
    };

    private static (string Text, char? Separator) ReadText(RowReader reader)
    {
        var text = new StringBuilder();
        char? separator = null;
        while (reader.Read())
        {
            ReadOnlySpan<char> row = reader.Text;
            bool isMarkup = reader.Row == 1 && row.TrimStart() is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..];
            if (isMarkup || row.Contains('\0'))
            {
                throw TableRules.Unreadable.At(
                    reader.Place,
                    "the file is neither a workbook nor delimited text.",
                    "Save it as .xlsx or as CSV.");
            }
            if (row.ContainsAnyInRange(RowReader.UndecodedByte, (char)(RowReader.UndecodedByte + 0xFF))
                && !IsWellFormed(row))
            {
                throw TableRules.Unreadable.At(
                    reader.Place,
                    "the row is not in the encoding of the file.",
                    "Name the encoding with -Encoding.");
            }

            bool namesSeparator =
                reader.Row == 1 && row.TrimStart('"').StartsWith(SeparatorRow, StringComparison.OrdinalIgnoreCase);
            if (namesSeparator && row.TrimStart('"')[SeparatorRow.Length..] is [not '"' and var mark, ..])
                separator = mark;
            bool namesType = reader.Row == 1 && row.StartsWith("#TYPE ");
            text.Append(namesSeparator || namesType ? [] : row).Append('\n');
        }

        return (text.ToString(), separator);
    }

    private static bool IsWellFormed(ReadOnlySpan<char> row) =>
        !Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(row.ToArray())).Contains('\uFFFD');

    private static IEnumerable<RawRow> RowsOf(string text, char separator, string path) =>
        DelimitedText.Read(text, separator).Select(row => new RawRow(
            [.. separator == ' ' ? row.Cells.Where(cell => cell.Length > 0) : row.Cells], Place.AtRow(path, row.Row)));

    // The one that lays bare most of our headings, and then the one that cuts most rows alike.
    private static char FindSeparator(string text, string path)
    {
        var fits = Separators
            .Append(' ')
            .Select(separator => (Separator: separator, Fit: FitOf(text, separator, path)))
            .ToList();
        fits.RemoveAll(entry => entry.Fit.Alike == 0 || entry is { Separator: ' ', Fit.Known: < 2 });
        if (fits.Count > 1)
            fits.RemoveAll(entry => entry.Separator == ' ');
        return fits.Count == 0 ? Separators[0] : fits.MaxBy(entry => entry.Fit).Separator;
    }

    private static (int Known, int Alike) FitOf(string text, char separator, string path)
    {
        List<RawRow> rows = [];
        try
        {
            foreach (RawRow row in RowsOf(text, separator, path).Where(row => !row.IsEmpty).Take(SampleRows))
                rows.Add(row);
        }
        catch (LibraryException)
        {
            // Under the wrong separator, quoted cells seem not to end. The rows before still count.
        }

        RawRow[] cut = [.. rows.Where(row => row.Cells.Length > 1)];
        bool cutsOnlyNumbers =
            separator == ','
            && rows is [{ Cells.Length: 1 }, ..]
            && cut.All(row => row is { Cells.Length: 2, HasNumber: true });
        if (cut.Length == 0 || cutsOnlyNumbers)
            return (0, 0);
        return (
            cut.Max(row => row.Texts.Count(Headings.IsKnown)),
            cut.GroupBy(row => row.Cells.Length).Max(alike => alike.Count()));
    }
}
