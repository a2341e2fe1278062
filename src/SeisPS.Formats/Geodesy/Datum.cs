namespace SeisPS.Formats.Geodesy;

/// <param name="ToWgs84">The shift that the file or the user gave, if any.</param>
internal sealed record Datum(string Name, Ellipsoid Ellipsoid, DatumShift? ToWgs84 = null)
{
    public static readonly Datum Wgs84 = new("WGS 84", Ellipsoid.Wgs84, DatumShift.None);
    public static readonly Datum Wgs72 = new("WGS 72", Ellipsoid.Wgs72, DatumShift.Wgs72ToWgs84);
    public static readonly Datum Ed50 = new("ED50", Ellipsoid.International);
    public static readonly Datum Pulkovo1942 = new("Pulkovo 1942", Ellipsoid.Krassovsky);
    public static readonly Datum Gsk2011 = new("GSK-2011", Ellipsoid.Gsk2011);

    // The usual shifts are EPSG transformations 1133, 5044, 9773, 1188, 1149, 1173 and 1314.
    private static readonly (string[] Spellings, Datum Value, DatumShift? Usual)[] Named =
    [
        (["WGS84", "WGS1984", "WORLDGEODETICSYSTEM1984"], Wgs84, null),
        (["WGS72", "WGS1972"], Wgs72, null),
        (["ED50", "ED1950", "EUROPEANDATUM1950", "EUROPEAN1950"], Ed50, new(-87, -98, -121)),
        (["PULKOVO1942", "PULKOVO42", "SK42", "CK42", "СК42", "ПУЛКОВО1942", "ПУЛКОВО42"], Pulkovo1942, new(23.57, -140.95, -79.8, 0, 0.35, 0.79, -0.22)),
        (["GSK2011", "ГСК2011", "GEODEZICHESKAYASISTEMAKOORDINAT2011"], Gsk2011, DatumShift.None),
        (["NAD83", "NORTHAMERICANDATUM1983", "NORTHAMERICAN1983"], new("NAD83", Ellipsoid.Grs80), DatumShift.None),
        (["ETRS89", "ETRS1989", "EUROPEANTERRESTRIALREFERENCESYSTEM1989"], new("ETRS89", Ellipsoid.Grs80), DatumShift.None),
        (["NAD27", "NORTHAMERICANDATUM1927", "NORTHAMERICAN1927"], new("NAD27", Ellipsoid.Clarke1866), new(-8, 160, 176)),
        (["OSGB36", "OSGB1936", "GREATBRITAIN1936"], new("OSGB36", Ellipsoid.Airy), new(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489)),
    ];

    /// <summary>The datum of this name, if the ellipsoid is its own.</summary>
    public Datum? Known => Find(Name) is { } known && known.Ellipsoid.Matches(Ellipsoid) ? known : null;

    /// <summary>A shift to WGS 84 that is in common use for the datum, good to some metres.</summary>
    public DatumShift? UsualShift => Known is { } known ? Array.Find(Named, entry => entry.Value == known).Usual : null;

    public static Datum? Find(string? name) =>
        Ellipsoid.Simplify(name) is var simple ? Array.Find(Named, entry => entry.Spellings.Any(spelling => simple.Contains(spelling, StringComparison.Ordinal))).Value : null;

    /// <summary>Whether latitudes and longitudes mean the same in both.</summary>
    public bool IsSameAs(Datum other) =>
        Ellipsoid.Matches(other.Ellipsoid)
        && (Ellipsoid.Simplify(Known?.Name ?? Name) == Ellipsoid.Simplify(other.Known?.Name ?? other.Name) || (ToWgs84 is not null && ToWgs84 == other.ToWgs84));
}
