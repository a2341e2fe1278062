using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Tables;

/// <summary>Turns the cells of a whole column into text, numbers, dates or times.</summary>
internal sealed class ColumnValues(TableColumn column, int index, List<RawRow> rows, Reporter reporter)
{
    private const int ExactDigits = 15;
    private const string MarkFix = "Say which with Import-SeisTable -DecimalMark.";

    /// <summary>Changes the cells in their rows.</summary>
    public void Read()
    {
        Set((cell, _) => RawRow.IsBlank(cell) ? null : cell is string ? RawRow.TextOf(cell) : cell);
        string[] texts = [.. rows.Select(row => row.Cells[index]).OfType<string>()];
        foreach (string text in texts)
            column.Learn(text);

        if (column.Holds == Quantity.Text)
            Set((cell, place) => RawRow.TextOf(column.Name == Headings.Comment ? cell : Undated(cell, place)));
        else if (column.Holds != Quantity.Unknown)
            Set((cell, place) => NumberOrText(Undated(cell, place), place));
        else if (texts.Length > 0)
            ReadOther(texts);

        bool isMeasure = column.Holds is not (Quantity.Unknown or Quantity.Text or Quantity.Count);
        if (isMeasure && rows.FindAll(row => row.Cells[index] is string) is [var first, ..] all)
        {
            reporter.Report(
                TableRules.Assumed,
                first.Place,
                $"{column.Heading} is '{first.Cells[index]}', which is no number and stays text "
                + $"({Words.Count(all.Count, "such cell")}).");
        }
    }

    // 0199 is a name, and a number of 16 digits would lose some.
    private static bool IsName(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange('0', '9') && (text is ['0', _, ..] || text.Length > ExactDigits);

    // 12E5 is as likely a name, since a spreadsheet writes 1.2E+06.
    private static bool IsPlainNumber(string text) =>
        !IsName(text)
        && TypedNumber.Parse(text) is not null
        && (!text.Any(char.IsLetter) || text.AsSpan(1).ContainsAny('+', '-'));

    private void ReadOther(string[] texts)
    {
        if (texts.All(IsPlainNumber))
        {
            if (Array.Find(texts, text => ValueOf(text) is null) is { } open)
                KeepAsText($"'{open}' may have a decimal mark or a thousands separator", MarkFix);
            else
                Set(NumberOrText);
        }
        else if (TypedDates.ReaderOf(texts, out bool isOpen) is { } read)
        {
            Set((cell, _) => cell is string text ? read(text) : cell);
        }
        else if (isOpen)
        {
            KeepAsText($"'{texts[0]}' may start with the day or with the month", "Save the dates as 1998-02-10.");
        }
    }

    private double? ValueOf(string text) => TypedNumber.Parse(text) is { } number ? column.ValueOf(number) : null;

    private object? NumberOrText(object? cell, Place place) => cell switch
    {
        double number => column.Scaled(number),
        string text when column.Holds == Quantity.Degrees && TypedAngle.Parse(text) is { } angle => angle,
        string text when column.Holds == Quantity.Count && !IsPlainNumber(text) => text,
        string text when TypedNumber.Parse(text) is not null =>
            column.Scaled(ValueOf(text) ?? throw column.TwoReadings(text, place, MarkFix)),
        _ => cell,
    };

    private object? Undated(object? cell, Place place) => cell is DateTime or TimeSpan
        ? throw FileRules.BadArgument.At(
            place,
            $"{column.Heading} is a date or a time, which Excel makes of entries such as 12.5 and 3-4.",
            "Format the column as text or as numbers, and enter the value again.")
        : cell;

    private void KeepAsText(string cause, string fix) =>
        reporter.Report(
            TableRules.Assumed,
            rows[0].Place,
            $"the column '{column.Heading}' stays text, since {cause}.",
            fix);

    private void Set(Func<object?, Place, object?> read)
    {
        foreach (RawRow row in rows)
            row.Cells[index] = read(row.Cells[index], row.Place);
    }
}
