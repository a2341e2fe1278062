namespace SeisPS.Formats.Seg2;

/// <summary>A source's or a receiver's place, in metres if the file names its unit.</summary>
internal readonly record struct Seg2Position(double? X, double? Y, double? Elevation)
{
    /// <summary>A single number is a distance along the line, and no easting.</summary>
    public bool IsAlongLine => X is not null && Y is null;

    public static Seg2Position Read(Seg2Strings trace, string keyword, decimal? metresPerUnit)
    {
        decimal factor = metresPerUnit ?? 1;
        double? x = trace.Scaled(keyword, factor, index: 0);
        double? y = trace.Scaled(keyword, factor, index: 1);
        double? z = trace.Scaled(keyword, factor, index: 2);
        bool wasNeverSet = x == 0 && y == 0 && z is null or 0;
        if (wasNeverSet)
            return default;
        double? elevation = z + (trace.Scaled("DATUM", factor) ?? 0);
        return new Seg2Position(x, y, elevation is { } height ? Math.Round(height, 9) : null);
    }
}
