namespace SeisPS.Formats.Geodesy;

/// <summary>A box of latitudes and longitudes. It runs east from West, across 180° if it must.</summary>
internal sealed record Area(double South, double North, double West, double East)
{
    public double Width => East >= West ? East - West : East - West + 360;

    public GeoPoint Middle => new((South + North) / 2, Angle.Wrap(West + (Width / 2)));

    public double Size => Width * (North - South);

    /// <summary>By how many degrees of latitude and of longitude the point lies beyond the box.</summary>
    public (double Latitude, double Longitude) Excess(GeoPoint point)
    {
        double eastOfWest = point.Longitude - West;
        eastOfWest -= 360 * Math.Floor(eastOfWest / 360);
        return (
            Math.Max(0, Math.Max(South - point.Latitude, point.Latitude - North)),
            Math.Max(0, Math.Min(eastOfWest - Width, 360 - eastOfWest)));
    }

    public double DegreesTo(GeoPoint point)
    {
        (double latitude, double longitude) = Excess(point);
        return Math.Max(latitude, longitude);
    }

    public override string ToString() =>
        Invariant($"latitudes {South} to {North}, longitudes {Angle.Wrap(West)} to {Angle.Wrap(East)}");
}
