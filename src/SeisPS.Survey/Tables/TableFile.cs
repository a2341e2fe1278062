using SeisPS.Formats.Files;
using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Tables;

/// <summary>Reads a workbook or delimited text whole, since a column settles how each of its cells is read.</summary>
internal static class TableFile
{
    public const int MostCells = 10_000_000;

    /// <summary>The rows of data, with our names for the columns, and with numbers, dates and times as such.</summary>
    public static IEnumerable<LooseRow> Read(string path, TableOptions options, Reporter reporter)
    {
        (List<RawRow> rows, bool isText) = RowsOf(path, options, reporter);
        if (rows.TrueForAll(row => row.IsEmpty))
            throw TableRules.Unreadable.At(path, "the table is empty.");

        int? top = FindHeadings(rows, options, path, reporter);
        List<RawRow> below = rows[(top + 1 ?? 0)..];
        int width = rows.Skip(top ?? 0).Max(row => Array.FindLastIndex(row.Cells, cell => !RawRow.IsBlank(cell))) + 1;
        if ((long)width * below.Count > MostCells)
            throw TableRules.TooLarge.At(path, $"the table spans more than {MostCells} cells.");

        string[] headings = HeadingRow.Read(rows, top, width);
        Place place = rows[top ?? 0].Place;
        var body = new TableBody(headings, place, GivenColumns(headings, options, place), reporter)
        {
            CountsEmptyRows = true,
        };
        List<RawRow> data = [.. below.Where(body.IsData)];
        if (isText && top is { } index)
            CheckWidths(data, rows[index], reporter);
        data = data.ConvertAll(row => row with { Cells = Resized(row.Cells, width) });

        body.ReportPassedOver();
        if (data.Count == 0)
            reporter.Report(TableRules.PassedOver, place, "the table has headings, and no row of data.");
        for (int column = 0; column < width && data.Count > 0; column++)
            ReadColumn(body.Columns[column], column, data, options, reporter);
        return Finished(body.Columns, data);
    }

    private static (List<RawRow> Rows, bool IsText) RowsOf(string path, TableOptions options, Reporter reporter)
    {
        using var file = InputFile.Open(path);
        if (WorkbookRows.IsWorkbook(file))
            return (WorkbookRows.Read(file, options.Sheet, reporter), false);
        if (options.Sheet is not null)
            throw FileRules.BadArgument.At(path, "the file is text, and has no sheets.", "Leave out -Sheet.");
        return (TextRows.Read(file, options, reporter), true);
    }

    private static int? FindHeadings(List<RawRow> rows, TableOptions options, string path, Reporter reporter)
    {
        const string Fix = "Import-SeisTable -HeadingRow gives the row of the headings, or 0 for none.";
        if (options.HeadingRow is 0)
            return null;
        if (options.HeadingRow is { } given)
        {
            return rows.FindIndex(row => row.Place.Row == given && !row.IsEmpty) is >= 0 and int at
                ? at
                : throw FileRules.BadArgument.At(path, $"row {given} is empty, or past the end.", Fix);
        }

        HashSet<string> named =
        [
            .. options.Columns.Values.Where(text => !text.All(char.IsAsciiDigit)).Select(Headings.KeyOf),
        ];
        bool IsKnown(string text) => Headings.IsKnown(text) || named.Contains(Headings.KeyOf(text));

        if (HeadingRow.Find(rows, IsKnown) is not { } index)
        {
            reporter.Report(
                TableRules.Assumed,
                path,
                "the table has no headings, so its columns are Column1, Column2 and so on.",
                Fix);
            return null;
        }

        // A title has one cell. More may have been data.
        bool passesData = rows.Take(index).Any(row => row.Texts.Count() > 1);
        bool looksLikeData =
            !rows[index].Texts.Any(IsKnown) && rows[index].Texts.Any(text => text.Any(char.IsAsciiDigit));
        reporter.Report(
            passesData || looksLikeData ? TableRules.Assumed : TableRules.Taken,
            rows[index].Place,
            $"this row is taken for the headings{(index > 0 ? ", and what stands above it is not read" : "")}.",
            Fix);
        return index;
    }

    private static Dictionary<int, string> GivenColumns(string[] headings, TableOptions options, Place place)
    {
        Dictionary<int, string> given = [];
        foreach ((string property, string column) in options.Columns)
        {
            int[] found = ColumnsCalled(column, headings);
            if (found is not [int only] || !given.TryAdd(only, Headings.Spelled(property)))
            {
                throw FileRules.BadArgument.At(
                    place,
                    $"-Column takes {property} from '{column}', which is "
                    + $"{(found is [] ? "no column" : "not one column of its own")}.",
                    $"Give a column's number, or one of {string.Join(", ", headings.Select(heading => $"'{heading}'"))}.");
            }
        }

        return given;
    }

    // By the heading as it stands, or else whatever its case and unit, or else by number.
    private static int[] ColumnsCalled(string name, string[] headings)
    {
        int[] Matching(Func<string, string> form) =>
            [.. Enumerable.Range(0, headings.Length).Where(index => form(headings[index]) == form(name))];

        if (Matching(text => text) is [_, ..] exact)
            return exact;
        if (Matching(text => Headings.KeyOf(TableUnit.Split(text).Words)) is [_, ..] alike)
            return alike;

        bool isNumber = int.TryParse(name, CultureInfo.InvariantCulture, out int number);
        return isNumber && number >= 1 && number <= headings.Length ? [number - 1] : [];
    }

    // A separator inside a cell moves all the cells after it, and a file that was cut short lacks its last ones.
    private static void CheckWidths(List<RawRow> data, RawRow headings, Reporter reporter)
    {
        int width = headings.Cells.Length;
        if (data.Find(row => row.Cells.Skip(width).Any(cell => !RawRow.IsBlank(cell))) is { Cells: not null } wide)
        {
            throw TableRules.Unreadable.At(
                wide.Place,
                $"the row has {wide.Cells.Length} cells, and the headings are {width}.",
                "Put quotes around a cell that holds the separator, as a decimal comma may be.");
        }

        int named = Array.FindLastIndex(headings.Cells, cell => !RawRow.IsBlank(cell)) + 1;
        if (data.FindAll(row => row.Cells.Length < named) is [var first, ..] narrow)
        {
            reporter.Report(
                TableRules.Assumed,
                first.Place,
                $"the row has fewer cells than there are headings, so its last are taken to be empty "
                + $"({Words.Count(narrow.Count, "such row")}).");
        }
    }

    private static object?[] Resized(object?[] cells, int width)
    {
        Array.Resize(ref cells, width);
        return cells;
    }

    private static void ReadColumn(
        TableColumn column,
        int index,
        List<RawRow> data,
        TableOptions options,
        Reporter reporter)
    {
        if (options.DecimalMark is { } mark)
        {
            column.Marks =
                mark == ',' ? NumberMarks.DecimalComma | NumberMarks.GroupingPoint : NumberMarks.DecimalPoint;
            column.HasGivenMarks = true;
        }

        column.Use();
        new ColumnValues(column, index, data, reporter).Read();
    }

    // A velocity has a property for its unit.
    private static IEnumerable<LooseRow> Finished(TableColumn[] columns, List<RawRow> data)
    {
        TableColumn[] plain = [.. columns.Select(column => new TableColumn(column.Name))];
        bool isInFeet = columns.Any(column => column is { Holds: Quantity.Speed, Unit.IsFeet: true });
        return data.Select(row => new LooseRow(plain, row).WithDefault("Unit", isInFeet ? "Feet" : null));
    }
}
