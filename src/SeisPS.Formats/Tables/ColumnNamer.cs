namespace SeisPS.Formats.Tables;

/// <summary>Gives the columns of a table the names of our properties.</summary>
/// <param name="place">Of the headings.</param>
internal sealed class ColumnNamer(Place place, Reporter reporter)
{
    private const string ColumnFix = "Import-SeisTable -Column names the columns.";

    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    /// <param name="given">The user's properties, by the index of their column.</param>
    /// <param name="first">The first row of data, which may belie X and Y.</param>
    public void Name(TableColumn[] columns, IReadOnlyDictionary<int, string> given, RawRow first)
    {
        string[] words = [.. columns.Select(WordsOf)];
        string?[] wanted =
        [
            .. words.Select((text, index) => given.GetValueOrDefault(index) ?? Headings.Find(text)?.Name),
        ];
        WantTimes(columns, wanted, given);
        WantAxes(columns, words, wanted, first);

        // The user's word goes before a heading that is the property's own name, and that before any other.
        int RankOf(int index) =>
            given.ContainsKey(index) ? 0
            : Names.Equals(columns[index].Heading, wanted[index]) ? 1
            : 2;

        foreach (var rivals in Enumerable.Range(0, columns.Length).GroupBy(index => wanted[index], Names))
        {
            int[] best = [.. rivals.Where(index => RankOf(index) == rivals.Min(RankOf))];
            if (rivals.Key is { } name && best is [int only])
            {
                Take(columns[only], name);
            }
            else if (rivals.Key is not null)
            {
                Doubt(
                    columns[best[0]],
                    $"{Words.Count(best.Length, "column")} may be {rivals.Key}, so none is taken for it");
                foreach (int index in best.Where(index => Names.Equals(columns[index].Name, rivals.Key)))
                    columns[index].Name = Invariant($"{rivals.Key} {Array.IndexOf(best, index) + 1}");
            }
        }

        MakeUnique(columns, given);
    }

    private static string WordsOf(TableColumn column)
    {
        if (Headings.Find(column.Heading) is not null)
            return column.Heading;

        (string words, TableUnit? unit) = TableUnit.Split(column.Heading);
        column.Unit = unit ?? column.Unit;
        return words;
    }

    private static void MakeUnique(TableColumn[] columns, IReadOnlyDictionary<int, string> given)
    {
        var taken = new HashSet<string>(Names);
        foreach (int index in Enumerable.Range(0, columns.Length).OrderBy(index => !given.ContainsKey(index)))
        {
            string name = columns[index].Name;
            for (int count = 2; !taken.Add(columns[index].Name); count++)
                columns[index].Name = Invariant($"{name} {count}");
        }
    }

    // In the latitudes of Russia a northing has seven digits. An easting has six, or eight with its zone.
    private static bool IsPlainly(double? northing, double? easting) =>
        northing is >= 4e6 and < 1e7 && easting is < 1e6 or >= 1e7;

    // Beside a velocity, a time is that of a pick, and not a time of day.
    private void WantTimes(TableColumn[] columns, string?[] wanted, IReadOnlyDictionary<int, string> given)
    {
        int time = Array.IndexOf(wanted, "Time");
        if (time >= 0 && !given.ContainsKey(time) && wanted.Contains("Velocity") && !wanted.Contains("TimeMs"))
            wanted[time] = "TimeMs";

        time = Array.IndexOf(wanted, "TimeMs");
        bool namesUnit = time < 0 || given.ContainsKey(time) || Headings.KeyOf(columns[time].Heading) == "TIMEMS";
        if (!namesUnit && columns[time].Unit is null)
        {
            Doubt(
                columns[time],
                $"'{columns[time].Heading}' is taken to be in milliseconds",
                "A heading such as 'Time, s' gives the unit.");
        }
    }

    // Russian surveyors count X to the north, and most others to the east.
    private void WantAxes(TableColumn[] columns, string[] words, string?[] wanted, RawRow first)
    {
        int x = Array.FindIndex(words, text => Headings.AxisOf(text) == 'X');
        int y = Array.FindIndex(words, text => Headings.AxisOf(text) == 'Y');
        bool hasPosition =
            wanted.Contains("Easting", Names) || columns.Any(column => Names.Equals(column.Heading, "Latitude"));
        if (x < 0 || y < 0 || hasPosition || wanted[x] is not null || wanted[y] is not null)
            return;

        bool isRussian = columns.Any(column => column.Heading.AsSpan().ContainsAnyInRange('А', 'я'));
        (int north, int east) = isRussian ? (x, y) : (y, x);
        string custom = isRussian ? "as in Russian surveying" : "as is usual outside Russia";
        string Choice(int northing, int easting) =>
            $"-Column @{{ Northing = '{columns[northing].Heading}'; Easting = '{columns[easting].Heading}' }}";

        if (IsPlainly(first.NumberAt(east), first.NumberAt(north)))
        {
            Doubt(
                columns[north],
                $"'{columns[north].Heading}' would be the northing, {custom}, but its numbers look like eastings, "
                + "so X and Y keep their names",
                $"Say which is which, as in Import-SeisTable {Choice(east, north)}.");
            return;
        }

        (wanted[north], wanted[east]) = ("Northing", "Easting");
        Doubt(
            columns[north],
            $"'{columns[north].Heading}' is taken for the northing and '{columns[east].Heading}' for "
            + $"the easting, {custom}",
            $"Import-SeisTable {Choice(east, north)} exchanges them.");
    }

    private void Take(TableColumn column, string name)
    {
        Quantity holds = Headings.Find(name)?.Holds ?? Quantity.Unknown;
        if (column.Unit is { Measures: not Quantity.Count } unit && unit.Measures != holds)
        {
            // Where the property has no unit of its own, one that would change the number stays in the heading.
            if (unit is not { Factor: 1, IsFeet: false } || holds is not (Quantity.Count or Quantity.Unknown))
            {
                Doubt(column, $"'{column.Heading}' is not in a unit of {name}, and keeps its heading");
                return;
            }
        }

        (column.Name, column.Holds) = (name, holds);
        if (column.Factor != 1)
        {
            Doubt(
                column,
                Invariant($"the numbers of '{column.Heading}' are multiplied by {column.Factor} to give {name}"),
                null);
        }
        else if (column.Unit is { IsFeet: true, Measures: Quantity.Length })
        {
            Doubt(
                column,
                $"'{column.Heading}' is in feet, and its numbers are read as they stand",
                "Write them under a header or a system in feet.");
        }
    }

    private void Doubt(TableColumn column, string cause, string? fix = ColumnFix) =>
        column.SayDoubt += () => reporter.Report(TableRules.Assumed, place, $"{cause}.", fix);
}
