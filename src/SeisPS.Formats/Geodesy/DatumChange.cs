namespace SeisPS.Formats.Geodesy;

/// <summary>Moves latitudes and longitudes from one datum to another, for points on the spheroid.</summary>
internal sealed record DatumChange(Datum From, Datum To, DatumShift Out, DatumShift Back)
{
    /// <summary>Null if nothing changes. Goes through WGS 84, unless the direct shift is given.</summary>
    public static DatumChange? Between(Datum from, Datum to, DatumShift? direct, Reporter reporter, Place place)
    {
        if (direct is not null)
            return new DatumChange(from, to, direct, DatumShift.None);
        return from.IsSameAs(to)
            ? null
            : new DatumChange(from, to, ShiftOf(from, reporter, place), ShiftOf(to, reporter, place));
    }

    public GeoPoint Apply(GeoPoint point) =>
        To.Ellipsoid.ToGeographic(Back.Undo(Out.Apply(From.Ellipsoid.ToGeocentric(point))));

    private static DatumShift ShiftOf(Datum datum, Reporter reporter, Place place)
    {
        if (datum.ToWgs84 is { } stated)
            return stated;
        DatumShift usual = datum.UsualShift
            ?? throw CoordinateRules.UnknownShift.At(
                place, $"the shift from the datum '{datum.Name}' to WGS 84 is not given, and none is built in.");
        reporter.Report(
            CoordinateRules.UsualShift,
            place,
            $"no shift from {datum.Name} to WGS 84 is given, so the usual one is taken ({usual}), "
            + $"which is good to some metres.");
        return usual;
    }
}
