using SeisPS.Formats.Files;
using SeisPS.Formats.Tables;

namespace SeisPS.Formats.Text;

/// <summary>
/// Named values as a table or a script gives them: text or numbers, by our names or by their headings.
/// </summary>
internal sealed class LooseRow
{
    private static readonly string[] TimeForms = [@"h\:mm\:ss", @"h\:mm\:ss\.FFFFFFF", @"h\:mm", "hhmmss"];

    private readonly List<(TableColumn Column, object? Value)> _cells;

    public LooseRow(TableColumn[] columns, RawRow row)
    {
        Place = row.Place;
        _cells = [.. columns.Select((column, index) => (column, row.Cells.ElementAtOrDefault(index)))];
    }

    /// <summary>A row whose names are taken as they are.</summary>
    public LooseRow(IEnumerable<(string Name, object? Value)> cells, Place place)
    {
        Place = place;
        _cells = [.. cells.Select(cell => (new TableColumn(cell.Name), cell.Value))];
    }

    public Place Place { get; }

    public IEnumerable<string> Names => _cells.Select(cell => cell.Column.Name);

    /// <summary>The cells under their own headings.</summary>
    public IEnumerable<(string Heading, object? Value)> Cells =>
        _cells.Select(cell => (cell.Column.Heading, cell.Value));

    /// <summary>A spreadsheet's empty row.</summary>
    public bool IsBlank => _cells.TrueForAll(cell => RawRow.IsBlank(cell.Value));

    public object? this[string name] => Find(name).Value;

    public bool Has(string name) => Find(name).Column is not null;

    public TableColumn? ColumnOf(string name) => Find(name).Column;

    /// <summary>The name itself if the row has it, or else the only one of the others that it has.</summary>
    public string NameFor(string name, params string[] others) =>
        !Has(name) && Array.FindAll(others, Has) is [var only] ? only : name;

    /// <summary>Puts the value into the cell, if that is missing or blank.</summary>
    public LooseRow WithDefault(string name, string? value)
    {
        if (value is null || Text(name) is not null)
            return this;
        TableColumn? blank = ColumnOf(name);
        _cells.RemoveAll(cell => cell.Column == blank);
        _cells.Add((new TableColumn(name), value));
        return this;
    }

    /// <summary>Lets the only one of the other columns that the row has stand in for one that it lacks.</summary>
    public LooseRow WithStandIn(string name, params string[] others)
    {
        string other = NameFor(name, others);
        int index = other == name ? -1 : IndexOf(other);
        if (index >= 0)
        {
            (TableColumn column, object? value) = _cells[index];
            _cells[index] = (new TableColumn(column.Heading) { Name = name, Marks = column.Marks }, value);
        }

        return this;
    }

    /// <summary>The trimmed text; null if the cell is missing or blank.</summary>
    public string? Text(string name)
    {
        string? text = RawRow.TextOf(this[name]);
        if (text?.Contains('\uFFFD') == true)
        {
            throw FileRules.BadArgument.At(
                Place,
                $"{name} is '{text}', with characters that were lost in reading.",
                "Give Import-Csv the file's -Encoding.");
        }

        return text;
    }

    public double? Number(string name)
    {
        if (Text(name) is not { } text || Find(name) is not ({ } column, var value))
            return null;

        column.Use();
        if (column.Holds == Quantity.Degrees && TypedAngle.Parse(text) is { } angle)
            return angle;

        TypedNumber typed = TypedNumber.Parse(text) ?? throw Invalid(name, "a number");
        double? number = value is string ? column.ValueOf(typed) : typed.Value;
        return column.Scaled(
            number
                ?? throw column.TwoReadings(
                    text,
                    Place,
                    "Write it without a thousands separator, or read the file with Import-SeisTable -DecimalMark."));
    }

    public int? Integer(string name) => Number(name) switch
    {
        null => null,
        double value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value,
        _ => throw Invalid(name, "a whole number"),
    };

    /// <summary>A time of day: a TimeSpan, h:mm, h:mm:ss or hhmmss.</summary>
    public TimeSpan? Time(string name) =>
        this[name] is TimeSpan time ? time
        : Text(name) is not { } text ? null
        : TimeSpan.TryParseExact(text, TimeForms, CultureInfo.InvariantCulture, out time) ? time
        : throw Invalid(name, "a time of day such as 07:12:45");

    public T? Choice<T>(string name)
        where T : struct, Enum =>
        Text(name) is not { } text ? null
        : Enum.TryParse(text, ignoreCase: true, out T value) && Enum.IsDefined(value) ? value
        : throw Invalid(name, $"one of {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>Also says why columns that might have served were not taken.</summary>
    public SeisException Missing(string name)
    {
        _cells.ForEach(cell => cell.Column.Use());
        bool mayBeTitle = !Names.Any(Headings.IsKnown);
        string advice = mayBeTitle
            ? " Import-SeisTable finds the headings below a title, and takes others with -Column."
            : "";
        return FileRules.BadArgument.At(
            Place,
            $"{name} is missing.",
            $"The row has {string.Join(", ", Names)}.{advice}");
    }

    // Our name for a column goes before the heading of another.
    private int IndexOf(string name)
    {
        int byHeading = -1;
        for (int index = 0; index < _cells.Count; index++)
        {
            TableColumn column = _cells[index].Column;
            if (name.Equals(column.Name, StringComparison.OrdinalIgnoreCase))
                return index;
            if (byHeading < 0 && name.Equals(column.Heading, StringComparison.OrdinalIgnoreCase))
                byHeading = index;
        }

        return byHeading;
    }

    private (TableColumn? Column, object? Value) Find(string name) =>
        IndexOf(name) is >= 0 and int index ? _cells[index] : default;

    private SeisException Invalid(string name, string expected) =>
        FileRules.BadArgument.At(Place, $"{name} is '{Text(name)}', which is not {expected}.");
}
