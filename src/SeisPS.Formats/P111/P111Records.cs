namespace SeisPS.Formats.P111;

/// <summary>The header records of a P1/11 file, by their keys and the reference numbers in their field 6.</summary>
internal sealed class P111Records(IEnumerable<P111Row> rows)
{
    private const int NumberField = 6;

    private readonly ILookup<string, P111Row> _byKey = rows.ToLookup(row => row.Key);

    public IEnumerable<P111Row> this[string key] => _byKey[key];

    public P111Row? First(string key) => _byKey[key].FirstOrDefault();

    public IEnumerable<P111Row> All(string key, int number) =>
        _byKey[key]
            .Where(row =>
                int.TryParse(row.Raw(NumberField), CultureInfo.InvariantCulture, out int own) && own == number);

    public P111Row? Find(string key, int number) => All(key, number).FirstOrDefault();

    /// <summary>The record that a field of another refers to.</summary>
    /// <param name="what">Such as "unit".</param>
    public P111Row Referred(string key, P111Row from, int field, string what)
    {
        int number = from.Reference(field, what);
        return Find(key, number) ?? throw from.Undefined(what, number);
    }

    public P111Unit UnitIn(P111Row from, int field) => new(Referred("HC,1,1,0", from, field, "unit"));

    /// <summary>Reports each count that the records belie.</summary>
    public void CheckCounts(Reporter reporter)
    {
        void Check(P111Row row, int field, string what, int found) => reporter.Attempt(row.Place.Path, () =>
            {
                if (row.Whole(field, what) is { } stated && stated != found)
                {
                    reporter.Report(
                        P111Rules.Count,
                        row.Place,
                        $"{row.Key} counts {stated} {what}, but the header has {found}.");
                }
            });

        int Own(P111Row row, string key) => _byKey[key].Count(other => other.Raw(NumberField) == row.Raw(NumberField));

        if (First("HC,1,0,0") is { } summary)
        {
            Check(summary, 6, "units", this["HC,1,1,0"].Count());
            Check(summary, 7, "time systems", this["HC,1,2,0"].Count());
            Check(summary, 8, "reference systems", this["HC,1,4,0"].Count());
            Check(summary, 9, "transformations", this["HC,1,8,0"].Count());
        }

        foreach (P111Row method in this["HC,1,5,1"])
            Check(method, 9, "parameters", Own(method, "HC,1,5,2"));
        foreach (P111Row method in this["HC,1,8,2"])
            Check(method, 10, "parameters", Own(method, "HC,1,8,3") + Own(method, "HC,1,8,4"));
    }
}
