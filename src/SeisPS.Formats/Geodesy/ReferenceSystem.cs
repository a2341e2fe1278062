namespace SeisPS.Formats.Geodesy;

/// <summary>A datum and, unless coordinates are only geographic, a grid. Longitudes count from Greenwich.</summary>
internal sealed record ReferenceSystem(Datum Datum, MapGrid? Grid = null)
{
    /// <summary>The EPSG code, where the system came by one.</summary>
    public int? Code { get; init; }

    public string? Name { get; init; }

    /// <summary>Where the system is meant to be used, if its definition says so.</summary>
    public Area? Area { get; init; }

    /// <summary>From which the system's own definition counts longitudes, in degrees east of Greenwich.</summary>
    public double PrimeMeridian { get; init; }

    /// <summary>Whether a coordinate means the same place in both.</summary>
    public bool IsSameAs(ReferenceSystem other) =>
        Datum.IsSameAs(other.Datum) && (Grid is null ? other.Grid is null : other.Grid?.IsSameAs(Grid) == true);

    /// <summary>The system with the false easting that such an easting has: with its zone prefix, or without.</summary>
    public ReferenceSystem ForEasting(double? easting)
    {
        if (easting is not { } known || Grid?.FalseEastingFor(known) is not { } origin || origin == Grid.FalseEasting)
            return this;
        return this with { Grid = Grid with { FalseEasting = origin } };
    }

    public override string ToString()
    {
        if (Grid is null)
            return Datum.Name;
        return Name is null || Grid.IsUtm || Grid.IsGaussKrueger ? $"{Datum.Name} / {Grid}" : Name;
    }
}
