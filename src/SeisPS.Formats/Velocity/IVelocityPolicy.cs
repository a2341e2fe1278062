namespace SeisPS.Formats.Velocity;

/// <summary>A data bank's demands of velocity files.</summary>
internal interface IVelocityPolicy : IPolicy
{
    /// <summary>Sees each numbered row that a Statoil H2 header has.</summary>
    void CheckCard(H2Card card, Reporter reporter);
}

/// <summary>A numbered row of a Statoil H2 header.</summary>
/// <param name="Name">As in <see cref="H2Layout.Cards"/>.</param>
/// <param name="Value">Of the history: with the rows under it.</param>
internal sealed record H2Card(int Number, string Name, string Label, string Value, Place Place)
{
    public static IEnumerable<H2Card> In(List<StoredRow> header, string path)
    {
        foreach ((int number, string name, string label) in H2Layout.Cards)
        {
            int index = header.FindIndex(row => H2Layout.CardValue(row.Text, number) is not null);
            if (index < 0)
                continue;

            string value = H2Layout.CardValue(header[index].Text, number) ?? "";
            if (name == "History")
                value += string.Concat(RowsAfter(header, index));
            yield return new H2Card(number, name, label, value, Place.AtRow(path, index + 1));
        }
    }

    private static IEnumerable<string> RowsAfter(List<StoredRow> header, int index) =>
        header.Skip(index + 1)
            .TakeWhile(row => !H2Layout.EndsHeader(row.Text))
            .Select(row => " " + row.Text.TrimStart().TrimStart('C', 'c'));
}
