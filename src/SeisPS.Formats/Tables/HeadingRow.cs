namespace SeisPS.Formats.Tables;

/// <summary>Finds the headings of a table below its title.</summary>
internal static class HeadingRow
{
    private const int MostRowsAbove = 50;

    /// <summary>The index of the row; null if the table starts with its data.</summary>
    /// <param name="isKnown">Whether a text is a heading that we or the user know.</param>
    public static int? Find(List<RawRow> rows, Func<string, bool> isKnown)
    {
        int[] top = [.. Enumerable.Range(0, rows.Count).Where(index => !rows[index].IsEmpty).Take(MostRowsAbove)];
        int WidthOf(int index) => rows[index].Texts.Count();
        int KnownIn(int index) => rows[index].Texts.Distinct().Count(isKnown);

        // A title, or a line such as "Area; Ozernaya", is narrower than the table.
        int widest = top.Max(WidthOf);
        int[] wide = [.. top.Where(index => WidthOf(index) * 2 > widest || KnownIn(index) > 1)];
        int[] aboveData = [.. wide.TakeWhile(index => KnownIn(index) > 0 || !rows[index].HasNumber)];
        if (wide.Max(KnownIn) < 2)
            return aboveData.Length == 0 ? null : aboveData.Take(2).MaxBy(KnownIn);

        // Under "Coordinates" may stand X and Y.
        int best = wide.MaxBy(KnownIn);
        bool hasSecondTier = top.Contains(best + 1) && KnownIn(best + 1) > 1 && !rows[best + 1].HasNumber;
        return hasSecondTier ? best + 1 : best;
    }

    /// <summary>
    /// A cell that is empty takes the heading above it, as under a merged one, or else its column's number.
    /// </summary>
    public static string[] Read(List<RawRow> rows, int? index, int width)
    {
        RawRow? above =
            index > 0 && rows[index.Value - 1].Texts.Count(Headings.IsKnown) > 1 ? rows[index.Value - 1] : null;
        string? TextAt(RawRow? row, int column) => RawRow.TextOf(row?.Cells.ElementAtOrDefault(column));

        return
        [
            .. Enumerable.Range(0, width).Select(column =>
                (TextAt(index is { } at ? rows[at] : null, column) ?? TextAt(above, column))?.ReplaceLineEndings(" ")
                ?? Invariant($"Column{column + 1}")),
        ];
    }
}
