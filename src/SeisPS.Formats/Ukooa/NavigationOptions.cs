namespace SeisPS.Formats.Ukooa;

/// <summary>How a SEG-P1 file spells latitudes and longitudes.</summary>
internal enum AngleUnit
{
    Sexagesimal,
    Degrees,
    Grads,
}

/// <summary>What the caller says of a navigation file. Null leaves a choice to the file.</summary>
internal sealed record NavigationOptions
{
    public static NavigationOptions None { get; } = new();

    /// <summary>Metres a unit of a SEG-P1 grid.</summary>
    public double? GridUnit { get; init; }

    public double? DepthUnit { get; init; }

    public AngleUnit? Angles { get; init; }

    /// <summary>Whether point records have the columns of P1/84, and not those of P1/90.</summary>
    public bool? HasP184Columns { get; init; }
}
