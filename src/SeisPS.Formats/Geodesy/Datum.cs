using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.Geodesy;

/// <param name="ToWgs84">The shift that the file or the user gave, or that defines the datum.</param>
internal sealed record Datum(string Name, Ellipsoid Ellipsoid, DatumShift? ToWgs84 = null)
{
    public static readonly Datum Wgs84 = new("WGS 84", Ellipsoid.Wgs84, DatumShift.None) { Code = 4326 };
    public static readonly Datum Wgs72 = new("WGS 72", Ellipsoid.Wgs72, DatumShift.Wgs72ToWgs84) { Code = 4322 };
    public static readonly Datum Ed50 = new("ED50", Ellipsoid.International) { Code = 4230 };
    public static readonly Datum Pulkovo1942 = new("Pulkovo 1942", Ellipsoid.Krassovsky) { Code = 4284 };
    public static readonly Datum Gsk2011 = new("GSK-2011", Ellipsoid.Gsk2011, DatumShift.None) { Code = 7683 };

    /// <summary>The EPSG code of the datum's geographic system, where the datum came by a code.</summary>
    public int? Code { get; init; }

    /// <summary>The datum of this code, or of this name if the ellipsoid is its own.</summary>
    public Datum? Known
    {
        get
        {
            if (Code is { } code)
                return DatumNames.BuiltIn(code) ?? this with { ToWgs84 = null };
            return DatumNames.Find(Name) is { } known && known.Ellipsoid.Matches(Ellipsoid) ? known : null;
        }
    }

    /// <summary>Where the datum is used; null for one that is not known, and for WGS 84.</summary>
    public Area? Area => Known?.Code is { } code && code != Wgs84.Code ? EpsgSystems.AreaOfDatum(code) : null;

    /// <summary>Whether its maps are Gauss-Krüger, in zones of 6° unless they say otherwise.</summary>
    public bool HasSovietZones => Ellipsoid.Matches(Ellipsoid.Krassovsky) || Known == Gsk2011;

    /// <summary>Whether latitudes and longitudes mean the same in both.</summary>
    public bool IsSameAs(Datum other)
    {
        bool hasSameName = DatumNames.KeyOf(Known?.Name ?? Name) == DatumNames.KeyOf(other.Known?.Name ?? other.Name);
        bool hasSameShift = ToWgs84 is not null && ToWgs84 == other.ToWgs84;
        return Ellipsoid.Matches(other.Ellipsoid) && (hasSameName || hasSameShift);
    }

    /// <summary>
    /// Whether this is the other, or a realisation of it as NAD83(HARN) is of NAD83, or its name in full.
    /// </summary>
    public bool Refines(Datum other)
    {
        string start = DatumNames.KeyOf(other.Known?.Name ?? other.Name);
        bool hasItsName = DatumNames.KeyOf(Known?.Name ?? Name).StartsWith(start, StringComparison.Ordinal);
        return hasItsName && Ellipsoid.Matches(other.Ellipsoid);
    }
}
