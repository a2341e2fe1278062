using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.Geodesy;

/// <summary>Holds what a text says against a reference system, and makes one of it.</summary>
internal static class WordedSystems
{
    private const double UtmScale = 0.9996;

    // Cards round a meridian to whole degrees.
    private const double SameMeridian = 1;

    // A zone's meridian may lie offshore.
    private const double BeyondTheLand = 3;

    /// <summary>How the text contradicts itself; null if it does not.</summary>
    public static string? Contradiction(this SystemWords words)
    {
        if (words.Zones is [var first, var second, ..])
            return Invariant($"the zone is both {first} and {second}");
        if (words.Meridian is { } meridian && !words.ZoneAllows(meridian))
            return Invariant($"zone {words.Zone} does not have the central meridian {meridian}");
        if (words.Datum is { } datum && words.Spheroid?.Matches(datum.Ellipsoid) == false)
            return $"the datum {datum.Name} is not on the {words.Spheroid.Name} spheroid";
        return null;
    }

    /// <summary>The first projected system that the text names by its code.</summary>
    public static ReferenceSystem? Coded(this SystemWords words) =>
        words.Codes.Select(code => EpsgSystems.ByCode(code).System).FirstOrDefault(system => system?.Grid is not null);

    /// <summary>
    /// The system that a file's prose names, or its datum alone, or null. What is lacking completes "the text ...".
    /// </summary>
    public static (ReferenceSystem? System, string? Lack) Stated(this SystemWords words)
    {
        if (words.Contradiction() is { } contradiction)
            return (null, $"says that {contradiction}");
        if (words.Coded() is { } coded)
            return words.Allow(coded) ? (coded, null) : (null, $"contradicts its own code, which is {coded}");
        if (words.Datum is not { } datum)
            return (null, "names no datum that SeisPS knows");

        (MapGrid? grid, string? lack) = words.GridOn(datum);
        var system = new ReferenceSystem(datum, grid);
        return words.Allow(system) ? (system, lack) : (null, $"says things that do not go with {system}");
    }

    /// <summary>Whether nothing in the text speaks against the system.</summary>
    public static bool Allow(this SystemWords words, ReferenceSystem system) =>
        words.Allow(system.Datum) && (system.Grid is not { } grid || words.Allow(grid));

    public static bool Allow(this SystemWords words, MapGrid grid)
    {
        bool hasUtmScale = grid.IsTransverseMercator && Math.Abs(grid.Scale - UtmScale) < 1e-6;
        if ((words.IsUtm && !hasUtmScale) || (words.IsGaussKrueger && (hasUtmScale || !grid.IsTransverseMercator)))
            return false;
        if ((words.Meridian ?? words.Coded()?.Grid?.CentralMeridian) is { } meridian
            && !IsNear(meridian, grid.CentralMeridian))
        {
            return false;
        }
        return words.Zone == grid.Zone || words.ZoneAllows(grid.CentralMeridian);
    }

    /// <summary>
    /// The system that the text describes, with what it leaves out from another. Null if that is none.
    /// </summary>
    public static ReferenceSystem? Complete(this SystemWords words, ReferenceSystem like)
    {
        if (words.Coded() is { } coded)
            return coded.Datum.IsSameAs(like.Datum) ? coded with { Datum = like.Datum } : coded;

        Datum? datum = words.Allow(like.Datum) ? like.Datum : words.Datum ?? UsualDatumOf(words.Spheroid);
        MapGrid? grid = like.Grid is { } own && words.Allow(own) ? own : words.ZoneLike(like.Grid);
        return datum is null || grid is null ? null : new ReferenceSystem(datum, grid);
    }

    /// <summary>
    /// The zone of UTM or Gauss-Krüger that the text gives on a datum, or else what it lacks, which completes "it ...".
    /// </summary>
    public static (MapGrid? Grid, string? Lack) GridOn(this SystemWords words, Datum datum)
    {
        if (words.LocalSystem is { } local)
            return (null, $"names {local}, whose parameters are not public");
        if (words.Zone is null && words.Meridian is null)
            return (null, "gives no zone");

        bool isUtm = words.IsUtm || (!words.NamesProjection && !datum.HasSovietZones && words.IsSouth is not null);
        if (isUtm)
            return words.UtmOn(datum);
        if (words.IsGaussKrueger || (!words.NamesProjection && datum.HasSovietZones))
            return words.GaussKruegerOn(datum);
        return (null, "names neither UTM nor Gauss-Krueger");
    }

    /// <summary>The hemisphere of a datum that is used in only one.</summary>
    public static bool? IsSouthern(Datum? datum) => datum?.Area switch
    {
        { South: >= 0 } => false,
        { North: <= 0 } => true,
        _ => null,
    };

    /// <summary>
    /// Whether a bare number of a Gauss-Krüger zone is by custom one of 6°. German and Chinese ones are of 3°.
    /// </summary>
    public static bool IsUsuallySixDegrees(int zone, Datum? datum)
    {
        if (zone is < 1 or > 60)
            return false;
        if (datum?.Area is not { } area)
            return true;
        var middle = new GeoPoint(area.Middle.Latitude, MapGrid.MeridianOfZone(zone));
        return datum.HasSovietZones && area.DegreesTo(middle) <= BeyondTheLand;
    }

    private static (MapGrid?, string?) UtmOn(this SystemWords words, Datum datum)
    {
        double? zone = words.Zone ?? (words.Meridian + 183) / 6;
        if (zone is not (>= 1 and <= 60) || !double.IsInteger(zone.Value))
            return (null, "gives no UTM zone from 1 to 60");
        return (words.IsSouth ?? IsSouthern(datum)) is { } south
            ? (MapGrid.Utm((int)zone, south), null)
            : (null, "does not give the hemisphere, as N or S after the zone");
    }

    // A zone by its number has the prefix, and one by its meridian or with an N has none, as in EPSG's names.
    private static (MapGrid?, string?) GaussKruegerOn(this SystemWords words, Datum datum)
    {
        if (words.IsSouth == true)
            return (null, "gives a Gauss-Krueger zone in the south, whose false northing has no custom");
        if (words.Zone is not { } zone)
        {
            double meridian = words.Meridian ?? 0;
            MapGrid plain = MapGrid.GaussKrueger(1, prefixed: false) with
            {
                CentralMeridian = meridian,
                Origin = new GeoPoint(0, meridian),
            };
            return plain.IsGaussKrueger ? (plain.WithZone(), null) : (null, "gives a meridian that no zone has");
        }

        int? width = words.ZoneWidth
            ?? (words.Meridian is { } stated ? (IsNear(stated, MapGrid.MeridianOfZone(zone)) ? 6 : 3) : (int?)null)
            ?? (IsUsuallySixDegrees(zone, datum) ? 6 : null);
        if (width is null)
            return (null, "does not say whether the zone is one of 3 degrees or of 6");
        return zone >= 1 && zone <= 360 / width
            ? (MapGrid.GaussKrueger(zone, prefixed: words.IsSouth is null, width.Value), null)
            : (null, "gives a zone that does not exist");
    }

    private static MapGrid? ZoneLike(this SystemWords words, MapGrid? like)
    {
        bool isUtm = words.IsUtm || (!words.NamesProjection && like?.IsUtm == true);
        bool isGaussKrueger = words.IsGaussKrueger || (!words.NamesProjection && like?.GaussKruegerZone is not null);
        double? number = words.Zone ?? (isUtm ? (words.Meridian + 183) / 6 : (words.Meridian + 3) / 6);
        if (number is not (>= 1 and <= 60 and double zone) || !double.IsInteger(zone) || words.LocalSystem is not null)
            return null;
        if (isUtm)
            return MapGrid.Utm((int)zone, words.IsSouth == true);
        return isGaussKrueger ? MapGrid.GaussKrueger((int)zone, prefixed: false, words.ZoneWidth ?? 6) : null;
    }

    private static Datum? UsualDatumOf(Ellipsoid? spheroid) =>
        Array.Find([Datum.Wgs84, Datum.Pulkovo1942], datum => spheroid?.Matches(datum.Ellipsoid) == true);

    private static bool IsNear(double first, double second) => Math.Abs(Angle.Wrap(first - second)) < SameMeridian;

    private static bool Allow(this SystemWords words, Datum datum) =>
        (words.Datum?.Ellipsoid ?? words.Spheroid ?? words.Coded()?.Datum.Ellipsoid)?.Matches(datum.Ellipsoid) != false;

    // Gauss-Krueger zones are 6° or 3° wide. The zones of other projections follow no rule.
    private static bool ZoneAllows(this SystemWords words, double meridian)
    {
        bool isOfOtherProjection = words is { NamesProjection: true, IsUtm: false, IsGaussKrueger: false };
        if (words.Zone is not { } zone || isOfOtherProjection || words.LocalSystem is not null)
            return true;

        bool fitsUtm = IsNear((6 * zone) - 183, meridian);
        bool fitsSix = words.ZoneWidth != 3 && IsNear(MapGrid.MeridianOfZone(zone), meridian);
        bool fitsThree = words.ZoneWidth != 6 && IsNear(MapGrid.MeridianOfZone(zone, 3), meridian);
        return (fitsUtm && !words.IsGaussKrueger) || ((fitsSix || fitsThree) && !words.IsUtm);
    }
}
