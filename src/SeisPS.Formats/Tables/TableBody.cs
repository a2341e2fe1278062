namespace SeisPS.Formats.Tables;

/// <summary>Tells the data below a row of headings from the rows around it, and names the columns.</summary>
/// <param name="given">The user's properties, by the index of their column.</param>
internal sealed class TableBody(
    string[] headings,
    Place place,
    IReadOnlyDictionary<int, string> given,
    Reporter reporter)
{
    private const int MostRowsNamed = 5;

    private readonly Dictionary<string, List<Place>> _passedOver = [];
    private readonly List<Place> _empty = [];
    private bool _hasData;
    private long _count;
    private double _sumOfPoints;

    /// <summary>They have their names from the first row of data on.</summary>
    public TableColumn[] Columns { get; } = [.. headings.Select(heading => new TableColumn(heading))];

    /// <summary>Whether empty rows between others are reported.</summary>
    public bool CountsEmptyRows { get; init; }

    public bool IsData(RawRow row)
    {
        if (row.IsEmpty)
        {
            if (CountsEmptyRows)
                _empty.Add(row.Place);
            return false;
        }

        _empty.ForEach(empty => PassOver("empty row", empty));
        _empty.Clear();
        if (!_hasData && !Starts(row))
            return false;

        double? point = row.NumberAt(Array.FindIndex(Columns, column => column.Name is "Point" or "SourcePoint"));
        bool addsUp = _count > 1 && (point == _sumOfPoints || point == _count);
        int first = Array.FindIndex(row.Cells, cell => !RawRow.IsBlank(cell));
        bool startsWithRemark = Columns.ElementAtOrDefault(first)?.Name == Headings.Comment;
        string? kind = !startsWithRemark && row.IsTotal(hasPoint: point is not null && !addsUp) ? "total row"
            : RepeatsHeadings(row) ? "repeated heading row"
            : null;
        if (kind is null)
            (_count, _sumOfPoints) = (_count + 1, _sumOfPoints + (point ?? 0));
        else
            PassOver(kind, row.Place);
        return kind is null;
    }

    public void ReportPassedOver()
    {
        foreach ((string kind, List<Place> places) in _passedOver)
        {
            string rows = string.Join(", ", places.Take(MostRowsNamed).Select(at => at.Row));
            string others =
                places.Count == 1 ? "" : $": rows {rows}{(places.Count > MostRowsNamed ? " and more" : "")}";
            reporter.Report(
                TableRules.PassedOver,
                places[0],
                $"{Words.Count(places.Count, kind)} passed over{others}.");
        }

        _passedOver.Clear();
    }

    private bool Starts(RawRow row)
    {
        if (row.HoldsUnits)
        {
            foreach ((TableColumn column, object? cell) in Columns.Zip(row.Cells))
                column.Unit = TableUnit.Parse(RawRow.TextOf(cell) ?? "");
            bool areAllKnown = row.Texts.All(text => TableUnit.Parse(text) is not null);
            reporter.Report(
                areAllKnown ? TableRules.Taken : TableRules.Assumed,
                row.Place,
                $"the row is taken for one of units{(areAllKnown ? "" : ", and those that are not known change no number")}.");
            return false;
        }

        if (row.NumbersColumns && CountsEmptyRows)
        {
            PassOver("row of column numbers", row.Place);
            return false;
        }

        new ColumnNamer(place, reporter).Name(Columns, given, row);
        return _hasData = true;
    }

    private bool RepeatsHeadings(RawRow row) =>
        headings.Length > 1
        && row.Cells is [string first, ..]
        && first.Trim() == headings[0]
        && row.Texts.All(headings.Contains)
        && row.Texts.Count() > 1;

    private void PassOver(string kind, Place at)
    {
        _passedOver.TryAdd(kind, []);
        _passedOver[kind].Add(at);
    }
}
