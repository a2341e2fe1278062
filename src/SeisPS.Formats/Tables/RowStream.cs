using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Tables;

/// <summary>
/// Reads rows that come one by one, each with its own headings. A row with a number that its column has yet to settle
/// waits for those after it.
/// </summary>
/// <param name="take">Gets the rows of data, in their order.</param>
internal sealed class RowStream(Action<LooseRow> take, Reporter reporter)
{
    private const int MostWaiting = 100_000;

    private readonly Dictionary<string, TableBody> _bodies = [];
    private readonly Queue<(LooseRow Row, (TableColumn Column, TypedNumber Number)[] Open)> _waiting = [];

    public void Add(string[] headings, RawRow row)
    {
        string key = string.Join('\0', headings);
        if (!_bodies.TryGetValue(key, out TableBody? body))
        {
            RefuseWrongSeparator(headings, row.Place);
            _bodies[key] = body = new TableBody(headings, row.Place, new Dictionary<int, string>(), reporter);
        }

        Hold(row, body);
    }

    /// <summary>A row whose headings and numbers have been read before.</summary>
    public void Add(LooseRow row)
    {
        Flush();
        take(row);
    }

    /// <summary>Hands over the rows that wait, settled or not.</summary>
    public void Flush()
    {
        while (_waiting.TryDequeue(out var next))
            take(next.Row);
    }

    public void Finish()
    {
        Flush();
        foreach (TableBody body in _bodies.Values)
            body.ReportPassedOver();
    }

    // A heading such as "Easting, m" is cut in two by the wrong separator, so there may be several columns.
    private static void RefuseWrongSeparator(string[] headings, Place place)
    {
        const string Fix = "Import-SeisTable, which finds separator and encoding";
        if (headings is [var first, ..] && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
        {
            throw FileRules.BadArgument.At(
                place,
                $"the heading is '{first}', which names the separator.",
                $"Read the file with {Fix}.");
        }
        if (Array.Find(headings, heading => heading.Contains('\uFFFD')) is { } lost)
        {
            throw FileRules.BadArgument.At(
                place,
                $"the heading '{lost}' has characters that were lost in reading.",
                $"Give Import-Csv the file's -Encoding, or use {Fix}.");
        }

        char[] separators = headings.Length == 1 ? [';', '\t', ',', '|'] : [';', '\t'];
        if (headings is not [var name, ..] || name.IndexOfAny(separators) is not (>= 0 and int at))
            return;
        if (headings.Length > 1 && !Headings.IsKnown(name[..at]))
            return;
        throw FileRules.BadArgument.At(
            place,
            $"the row has a {(headings.Length == 1 ? "single " : "")}column, named '{name}'.",
            $"Read the file with Import-Csv -Delimiter {(name[at] == '\t' ? "\"`t\"" : $"'{name[at]}'")}, or with {Fix}.");
    }

    private void Hold(RawRow row, TableBody body)
    {
        if (!body.IsData(row))
            return;

        List<(TableColumn, TypedNumber)> open = [];
        foreach ((TableColumn column, object? cell) in body.Columns.Zip(row.Cells))
        {
            if (column.Learn(cell) is { } number)
                open.Add((column, number));
        }

        _waiting.Enqueue((new LooseRow(body.Columns, row), [.. open]));
        while (_waiting.TryPeek(out var next)
            && (_waiting.Count > MostWaiting || next.Open.All(cell => cell.Column.Settles(cell.Number))))
        {
            take(_waiting.Dequeue().Row);
        }
    }
}
