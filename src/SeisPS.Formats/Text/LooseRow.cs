using SeisPS.Formats.Files;

namespace SeisPS.Formats.Text;

/// <summary>Named values as a CSV file or a script gives them: text or numbers, in any case, with decimal commas.</summary>
internal sealed class LooseRow
{
    private readonly Dictionary<string, object?> _cells = new(StringComparer.OrdinalIgnoreCase);

    public LooseRow(IEnumerable<(string Name, object? Value)> cells, Place place)
    {
        Place = place;
        foreach ((string name, object? value) in cells)
            _cells[name.Trim().Trim('\uFEFF')] = value;
    }

    public Place Place { get; }

    public IReadOnlyCollection<string> Names => _cells.Keys;

    /// <summary>A spreadsheet's empty row.</summary>
    public bool IsBlank => _cells.Keys.All(name => Text(name) is null);

    public object? this[string name] => _cells.GetValueOrDefault(name);

    public bool Has(string name) => _cells.ContainsKey(name);

    /// <summary>Puts the value into the cell, if that is missing or blank.</summary>
    public LooseRow WithDefault(string name, string? value)
    {
        if (value is not null && Text(name) is null)
            _cells[name] = value;
        return this;
    }

    /// <summary>The trimmed text; null if the cell is missing or blank.</summary>
    public string? Text(string name)
    {
        string? text = this[name] is double number ? TextNumber.Format(number) : Convert.ToString(this[name], CultureInfo.InvariantCulture)?.Trim();
        if (text is not null && text.Contains('\uFFFD'))
            throw FileRules.BadArgument.At(Place, $"{name} is '{text}', with characters that were lost in reading.", "Give Import-Csv the file's -Encoding.");
        return string.IsNullOrEmpty(text) ? null : TextEncodings.Composed(text);
    }

    public double? Number(string name) =>
        Text(name) is not { } text ? null
        : TextNumber.TryParseTyped(text, out double value) ? value
        : throw Invalid(name, "a number");

    /// <summary>A whole number. 1,000 is refused, since it may be one or a thousand.</summary>
    public int? Integer(string name) => Number(name) switch
    {
        null => null,
        double value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue && Text(name) is not [_, .., ',', _, _, _] => (int)value,
        _ => throw Invalid(name, "a whole number"),
    };

    /// <summary>A time of day: a TimeSpan, h:mm:ss or hhmmss.</summary>
    public TimeSpan? Time(string name) =>
        this[name] is TimeSpan time ? time
        : Text(name) is not { } text ? null
        : TimeSpan.TryParseExact(text, [@"h\:mm\:ss", @"h\:mm\:ss\.FFFFFFF", "hhmmss"], CultureInfo.InvariantCulture, out time) ? time
        : throw Invalid(name, "a time of day such as 07:12:45");

    public T? Choice<T>(string name)
        where T : struct, Enum =>
        Text(name) is not { } text ? null
        : Enum.TryParse(text, ignoreCase: true, out T value) && Enum.IsDefined(value) ? value
        : throw Invalid(name, $"one of {string.Join(", ", Enum.GetNames<T>())}");

    public SeisException Missing(string name) => FileRules.BadArgument.At(Place, $"{name} is missing.", $"The row has {string.Join(", ", Names)}.");

    private SeisException Invalid(string name, string expected) => FileRules.BadArgument.At(Place, $"{name} is '{Text(name)}', which is not {expected}.");
}
