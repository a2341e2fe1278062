namespace SeisPS.Formats.Geodesy;

/// <summary>
/// Makes a map grid of a header's records. Nothing is assumed that the projection's name does not fix.
/// </summary>
/// <param name="sample">The first point under the header.</param>
internal sealed class HeaderGrid(HeaderGeodesy header, GeodeticCodes codes, (double Easting, double Northing)? sample)
{
    private const double ZoneEasting = 500_000;

    private readonly double _unit = header.UnitFactor ?? 1;
    private readonly double? _meridian = header.CentralMeridian ?? header.Prose.First(words => words.Meridian);
    private string? _assumption;

    /// <summary>The grid, or else why there is none; and what was taken to be as usual.</summary>
    public (MapGrid? Grid, string? Problem, string? Assumption) Build()
    {
        if (header.Method is not { } method || method == ProjectionMethod.Other)
        {
            string lack = header.NamesProjection
                ? "names no projection that can be computed"
                : "does not give the projection";
            return (null, $"{codes.Projection} {lack}", null);
        }

        if (header.NamesUnit && header.UnitFactor is null)
            return (null, $"the length of the grid unit '{header.UnitName}' in {codes.Unit} is not given", null);

        bool isUtm = method is ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth;
        string[] needed = isUtm ? [] : [.. codes.Parameters.Where(code => code != codes.Zone)];
        if (Array.Find(needed, code => header.Unreadable.ContainsKey(code) && Uses(method, code)) is { } unreadable)
            return (null, $"{unreadable} cannot be read", null);

        (MapGrid? grid, string? problem) = isUtm ? Utm(method) : General(method);
        return (
            grid is null ? null : grid with { Unit = _unit, UnitName = header.UnitName ?? "Metres" },
            problem,
            _assumption);
    }

    private bool Uses(ProjectionMethod method, string code) =>
        code == codes.Origin
        || code == codes.OriginGrid
        || code == codes.CentralMeridian
        || (code == codes.Parallels && method is ProjectionMethod.Stereographic or ProjectionMethod.Mercator)
        || codes.DemandedFor(method).Any(any => any.Contains(code));

    private (MapGrid?, string?) Utm(ProjectionMethod method)
    {
        double? zone = header.Zone ?? (_meridian + 183) / 6;
        if (zone is not (>= 1 and <= 60) || !double.IsInteger(zone.Value))
            return (null, $"neither {codes.Zone} nor {codes.CentralMeridian} gives a UTM zone");
        if (IsSouth(method, (int)zone) is not { } south)
            return (null, $"{codes.Zone} does not give the hemisphere");

        MapGrid grid = MapGrid.Utm((int)zone, south);
        return (
            grid with
            {
                FalseEasting = grid.FalseEasting / _unit,
                FalseNorthing = grid.FalseNorthing / _unit,
            },
            null);
    }

    private bool? IsSouth(ProjectionMethod method, int zone)
    {
        if (header.HasMethodCode)
            return method == ProjectionMethod.UtmSouth;
        return header.Prose.First(words => words.IsSouth)
            ?? (header.OriginGrid is { } origin ? origin.Northing > 0 : (bool?)null)
            ?? Array.Find(header.Prose.Remarks, remark => remark.Words.Zone == zone)?.Words.IsSouth
            ?? WordedSystems.IsSouthern(header.Datum);
    }

    private (MapGrid?, string?) General(ProjectionMethod method)
    {
        double? meridian = MeridianOf(method);
        (GeoPoint? origin, (double Easting, double Northing)? at, double? scale) = (header.Origin, header.OriginGrid, header.Scale);
        bool isZone = header.IsGaussKrueger && method == ProjectionMethod.TransverseMercator;
        if (isZone)
        {
            if ((meridian ??= MeridianOfZone()) is not { } known)
                return (null, LackOfZone());
            (origin, at, scale) = (origin ?? new GeoPoint(0, known), at ?? (ZoneEasting / _unit, 0), scale ?? 1);
        }

        if (method == ProjectionMethod.NewZealandMapGrid)
        {
            (meridian, origin, at, scale) = (
                173,
                origin ?? new GeoPoint(-41, 173),
                at ?? (2_510_000 / _unit, 6_023_150 / _unit),
                1);
        }
        if (method is ProjectionMethod.Cassini or ProjectionMethod.LambertTwoParallels
            || TrueScaleLatitude(method) is not null)
        {
            scale ??= 1;
        }

        string? missing = origin is null ? codes.Origin
            : meridian is null ? codes.CentralMeridian
            : at is null ? codes.OriginGrid
            : scale is null ? codes.Scale
            : MissingOf(method);
        if (missing is not null)
            return (null, $"{missing} is missing or incomplete, and {header.Prose.LocalSystem ?? MapGrid.NameOf(method)} needs it");

        var grid = new MapGrid(method)
        {
            Zone = header.Zone,
            CentralMeridian = meridian ?? 0,
            Origin = origin ?? default,
            FalseEasting = at?.Easting ?? 0,
            FalseNorthing = at?.Northing ?? 0,
            Scale = scale ?? 1,
            ScaleLatitude = TrueScaleLatitude(method),
        };
        bool isScaledAside =
            header.ScaleAt is { } place && place != default && MapGrid.Differ(place.Longitude, grid.CentralMeridian);
        if (grid.IsTransverseMercator && isScaledAside)
            return (null, $"{codes.ScaleAt} defines the scale away from the central meridian");
        return (WithOwnParameters(grid), null);
    }

    private MapGrid WithOwnParameters(MapGrid grid) => grid.Method switch
    {
        ProjectionMethod.LambertOneParallel when header.Parallels is var (only, _) =>
            grid with { FirstParallel = only, SecondParallel = only },
        ProjectionMethod.LambertTwoParallels when header.Parallels is var (first, second) =>
            grid with { FirstParallel = first, SecondParallel = second ?? 0 },
        ProjectionMethod.ObliqueMercator =>
            grid with { Azimuth = header.Bearing ?? AzimuthOf(grid.Origin.Latitude), Skew = header.Skew ?? 0 },
        _ when grid.IsPolar => grid with { Origin = grid.Origin with { Longitude = grid.CentralMeridian } },
        _ => grid,
    };

    private string? MissingOf(ProjectionMethod method) =>
        method switch
        {
            ProjectionMethod.LambertOneParallel when header.Parallels is null => codes.Parallels,
            ProjectionMethod.LambertTwoParallels when header.Parallels?.Second is null => codes.Parallels,
            ProjectionMethod.ObliqueMercator when header.Skew is null => codes.Skew,
            ProjectionMethod.ObliqueMercator
                when header.Bearing is null && (header.InitialLine is null || header.Datum is null) => codes.Bearing,
            _ => null,
        };

    private bool IsPolar(ProjectionMethod method) =>
        method == ProjectionMethod.Stereographic && header.Origin is { Latitude: 90 or -90 };

    // A pole has no longitude of its own, so there the meridian's record counts.
    private double? MeridianOf(ProjectionMethod method)
    {
        bool isCentred =
            method is ProjectionMethod.Stereographic or ProjectionMethod.ObliqueMercator or ProjectionMethod.Cassini;
        return isCentred && !IsPolar(method) ? header.Origin?.Longitude : _meridian ?? header.Origin?.Longitude;
    }

    // Where the scale holds, if that is not at the equator or the pole.
    private double? TrueScaleLatitude(ProjectionMethod method)
    {
        if (method != ProjectionMethod.Mercator && !IsPolar(method))
            return null;
        double natural = method == ProjectionMethod.Mercator ? 0 : 90;
        return new[] { header.ScaleAt?.Latitude, header.Parallels?.First }
            .FirstOrDefault(latitude => latitude is { } known && known != 0 && Math.Abs(known) != natural);
    }

    private int? ZoneOrPrefix()
    {
        static int? PrefixOf(double? easting) => easting is >= 1e6 and < 121e6 ? (int)(easting / 1e6) : null;

        // A northing in the easting's place has millions too.
        bool mayBeSwapped = sample?.Northing < 1e6;
        return header.Zone ?? PrefixOf(header.OriginGrid?.Easting) ?? (mayBeSwapped ? null : PrefixOf(sample?.Easting));
    }

    private double? MeridianOfZone()
    {
        if (ZoneOrPrefix() is not { } zone)
            return null;
        if (header.Prose.First(words => words.ZoneWidth) is { } width)
            return zone >= 1 && zone <= 360 / width ? MapGrid.MeridianOfZone(zone, width) : null;
        if (!WordedSystems.IsUsuallySixDegrees(zone, header.Datum))
            return null;

        double meridian = MapGrid.MeridianOfZone(zone);
        _assumption =
            Invariant($"the header gives no central meridian, so Gauss-Krueger zone {zone} is taken for one of 6 ")
            + Invariant($"degrees, at {meridian}");
        return meridian;
    }

    private string LackOfZone() =>
        ZoneOrPrefix() is { } zone
            ? Invariant(
                $"{codes.CentralMeridian} is missing, and nothing else gives the meridian of Gauss-Krueger zone {zone}")
            : $"neither {codes.Zone} nor {codes.CentralMeridian} gives the Gauss-Krueger zone";

    // Hotine's initial line through two points: Snyder, Map Projections: A Working Manual, equations 9-11 to 9-24.
    private double AzimuthOf(double centreLatitude)
    {
        (GeoPoint from, GeoPoint to) = header.InitialLine ?? default;
        double e2 = header.Datum?.Ellipsoid.EccentricitySquared ?? 0, e = Math.Sqrt(e2);
        (double sin, double cos) = Math.SinCos(centreLatitude * Angle.Radian);
        double b = Math.Sqrt(1 + (e2 * Math.Pow(cos, 4) / (1 - e2)));
        double T(double latitude) => Math.Pow(Math.Exp((e * Math.Atanh(e * Math.Sin(latitude * Angle.Radian))) - Math.Atanh(Math.Sin(latitude * Angle.Radian))), b);
        double d = Math.Max(1, b * Math.Sqrt(1 - e2) / (cos * Math.Sqrt(1 - (e2 * sin * sin))));
        double big = (d + Math.CopySign(Math.Sqrt((d * d) - 1), centreLatitude)) * T(centreLatitude);
        double h = T(from.Latitude), l = T(to.Latitude), f = big / h;
        double j = ((big * big) - (l * h)) / ((big * big) + (l * h)), p = (l - h) / (l + h), apart = Angle.Wrap(from.Longitude - to.Longitude) * Angle.Radian;
        double fromNode = (b * apart / 2) + Math.Atan(j * Math.Tan(b * apart / 2) / p);
        return Math.Asin(d * Math.Sin(Math.Atan(Math.Sin(fromNode) / ((f - (1 / f)) / 2)))) / Angle.Radian;
    }
}
