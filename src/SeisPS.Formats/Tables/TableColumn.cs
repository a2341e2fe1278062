using SeisPS.Formats.Files;

namespace SeisPS.Formats.Tables;

/// <summary>A column of a table, with what its cells have shown so far.</summary>
/// <param name="heading">As the table has it.</param>
internal sealed class TableColumn(string heading)
{
    public string Heading { get; } = heading;

    /// <summary>Our property, or else the heading.</summary>
    public string Name { get; set; } = heading;

    public Quantity Holds { get; set; }

    public TableUnit? Unit { get; set; }

    public NumberMarks Marks { get; set; }

    /// <summary>Whether the user has named the decimal mark, so that the cells have no say.</summary>
    public bool HasGivenMarks { get; set; }

    /// <summary>What was taken for granted, which is said when the column is first used.</summary>
    public Action? SayDoubt { get; set; }

    /// <summary>What a number is multiplied by to be in the unit of the property.</summary>
    public double Factor => Unit?.Measures == Holds ? Unit.Factor : 1;

    public void Use()
    {
        SayDoubt?.Invoke();
        SayDoubt = null;
    }

    /// <summary>Learns from a cell, and gives its number if it is one that the column must settle.</summary>
    public TypedNumber? Learn(object? cell)
    {
        if (Holds == Quantity.Text || cell is not string text || TypedNumber.Parse(text.Trim()) is not { } number)
            return null;
        if (!HasGivenMarks)
            Marks |= number.Shows;
        return number.OpenMark is null ? null : number;
    }

    /// <summary>Null if the number can be read in two ways. No angle runs into thousands.</summary>
    public double? ValueOf(TypedNumber number) => Holds == Quantity.Degrees ? number.Value : number.In(Marks);

    /// <summary>
    /// Whether the cells so far show how to read it. A lone point is a decimal one only for want of others.
    /// </summary>
    public bool Settles(TypedNumber number) =>
        Holds == Quantity.Degrees || (Marks != NumberMarks.None && ValueOf(number) is not null);

    public double Scaled(double value) => Factor == 1 ? value : Math.Round(value * Factor, 9);

    public SeisException TwoReadings(string text, Place place, string fix) => FileRules.BadArgument.At(
        place,
        $"{Heading} is '{text}', whose {(text.Contains(',') ? "comma" : "point")} may be a decimal mark or a thousands "
        + $"separator, and the other numbers of the column do not settle which.",
        fix);
}
