using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.Geodesy;

/// <summary>Moves latitudes and longitudes from one datum to another, for points on the spheroid.</summary>
internal sealed record DatumChange(Datum From, Datum To, DatumShift Out, DatumShift Back)
{
    /// <summary>
    /// Null if nothing changes. Goes through WGS 84, unless the direct shift is given, and says which shifts it takes.
    /// </summary>
    /// <param name="near">A point of the survey, by which a usual shift is chosen.</param>
    public static DatumChange? Between(
        Datum from, Datum to, DatumShift? direct, Reporter reporter, Place place, GeoPoint? near = null)
    {
        if (direct is not null)
        {
            reporter.Report(
                CoordinateRules.Taken,
                place,
                $"the shift from {from.Name} to {to.Name} is the one that was given ({direct}), of unknown accuracy.");
            return new DatumChange(from, to, direct, DatumShift.None);
        }

        return from.IsSameAs(to)
            ? null
            : new DatumChange(from, to, ShiftOf(from, near, reporter, place), ShiftOf(to, near, reporter, place));
    }

    public GeoPoint Apply(GeoPoint point)
    {
        Geocentric moved = Out.Apply(From.Ellipsoid.ToGeocentric(point));
        return To.Ellipsoid.ToGeographic(Back == DatumShift.None ? moved : Back.Undo(moved));
    }

    private static DatumShift ShiftOf(Datum datum, GeoPoint? near, Reporter reporter, Place place)
    {
        if (datum.Known == Datum.Wgs84)
            return datum.ToWgs84 ?? DatumShift.None;
        if (datum.ToWgs84 is { } stated)
        {
            string source = UsualShift.Like(datum, stated)?.ToString() ?? "of unknown accuracy";
            reporter.Report(
                CoordinateRules.Taken,
                place,
                $"the shift from {datum.Name} to WGS 84 is {stated}: {source}.");
            return stated;
        }

        UsualShift usual = UsualShift.For(datum, near)
            ?? throw CoordinateRules.UnknownShift.At(
                place, $"the shift from the datum '{datum.Name}' to WGS 84 is not given, and none is known for here.");
        string caveat = near is { } point && !usual.Holds(point) ? " in its own area, which the point is not in" : "";
        reporter.Report(
            CoordinateRules.UsualShift,
            place,
            $"no shift from {datum.Name} to WGS 84 is given, so the usual one is taken "
            + $"({usual.Shift}): {usual}{caveat}.");
        return usual.Shift;
    }
}
