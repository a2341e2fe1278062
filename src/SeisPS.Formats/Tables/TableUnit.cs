namespace SeisPS.Formats.Tables;

/// <summary>What a column of a table holds.</summary>
internal enum Quantity
{
    Unknown,
    Text,
    Count,
    Length,
    Milliseconds,
    Speed,
    Degrees,
}

/// <summary>A unit in a heading, or in the row below it.</summary>
/// <param name="Factor">Leads to metres, milliseconds or metres a second. Feet stay feet.</param>
internal sealed record TableUnit(Quantity Measures, double Factor = 1, bool IsFeet = false)
{
    private static readonly (TableUnit Unit, string Words)[] Known =
    [
        (new(Quantity.Length), "m м metre metres meter meters метр метры"),
        (new(Quantity.Length, 1000), "km км"),
        (new(Quantity.Length, IsFeet: true), "ft feet foot usft ftus фут футы"),
        (new(Quantity.Milliseconds), "ms мс msec мсек"),
        (new(Quantity.Milliseconds, 1000), "s с c sec сек"),
        (new(Quantity.Speed), "m/s м/с м/c m/sec м/сек"),
        (new(Quantity.Speed, 1000), "km/s км/с км/c km/sec км/сек"),
        (new(Quantity.Speed, IsFeet: true), "ft/s ft/sec фут/с"),
        (new(Quantity.Degrees), "° deg degrees град градусы"),
        (new(Quantity.Count), "- — – № no шт pcs % hz гц"),
    ];

    private static readonly Dictionary<string, TableUnit> ByWord = Known
        .SelectMany(entry => entry.Words.Split(' ').Select(word => (word, entry.Unit)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static TableUnit? Parse(string text) => ByWord.GetValueOrDefault(text.Trim(' ', '(', ')', '[', ']', '.'));

    /// <summary>Parts "Easting, m", "Easting (m)", "Easting [m]" and "Easting_m".</summary>
    public static (string Words, TableUnit? Unit) Split(string heading)
    {
        int at = heading.LastIndexOfAny([',', '(', '[', '_', ' ', '\n']);
        return at > 0 && Parse(heading[(at + 1)..]) is { Measures: not Quantity.Count } unit
            ? (heading[..at].TrimEnd(',', ' ', '\n'), unit)
            : (heading, null);
    }
}
