namespace SeisPS.Formats.Geodesy;

/// <summary>Makes a map grid of a header's values. Nothing is assumed that the projection's name does not fix.</summary>
internal static class HeaderGrid
{
    private const double SameAngle = 1e-6;

    /// <summary>The grid, or else why there is none.</summary>
    public static (MapGrid? Grid, string? Problem) Build(HeaderGeodesy header, GeodeticCodes codes)
    {
        if (header.Method is not { } method || method == ProjectionMethod.Other)
            return (null, header.NamesProjection ? $"{codes.Projection} names no projection that can be computed" : $"{codes.Projection} does not give the projection");
        if (header.NamesUnit && header.UnitFactor is null)
            return (null, $"the length of the grid unit '{header.UnitName}' in {codes.Unit} is not given");
        double unit = header.UnitFactor ?? 1;
        bool isUtm = method is ProjectionMethod.UtmNorth or ProjectionMethod.UtmSouth;
        if (!isUtm && codes.DemandedFor(method).SelectMany(code => code).Concat([codes.Origin, codes.OriginGrid]).FirstOrDefault(header.Unreadable.ContainsKey) is { } unreadable)
            return (null, $"{unreadable} cannot be read");
        (MapGrid? grid, string? problem) = isUtm ? Utm(header, codes, method, unit) : General(header, codes, method, unit);
        return (grid is null ? null : grid with { Unit = unit, UnitName = header.UnitName ?? "Metres" }, problem);
    }

    public static bool Differ(double first, double second) => Math.Abs(Angle.Wrap(first - second)) > SameAngle;

    private static (MapGrid?, string?) Utm(HeaderGeodesy header, GeodeticCodes codes, ProjectionMethod method, double unit)
    {
        double? zone = header.Zone ?? (header.CentralMeridian + 183) / 6;
        if (zone is not (>= 1 and <= 60) || !double.IsInteger(zone.Value))
            return (null, $"neither {codes.Zone} nor {codes.CentralMeridian} gives a UTM zone");
        if (!header.KnowsHemisphere)
            return (null, $"{codes.Zone} does not give the hemisphere");
        MapGrid grid = MapGrid.Utm((int)zone, method == ProjectionMethod.UtmSouth);
        return header.CentralMeridian is { } meridian && Differ(meridian, grid.CentralMeridian)
            ? (null, $"{codes.Zone} and {codes.CentralMeridian} name different zones")
            : (grid with { FalseEasting = grid.FalseEasting / unit, FalseNorthing = grid.FalseNorthing / unit }, null);
    }

    private static (MapGrid?, string?) General(HeaderGeodesy header, GeodeticCodes codes, ProjectionMethod method, double unit)
    {
        bool centred = method is ProjectionMethod.Stereographic or ProjectionMethod.ObliqueMercator or ProjectionMethod.Cassini;
        double? meridian = centred ? header.Origin?.Longitude : header.CentralMeridian ?? header.Origin?.Longitude;
        (GeoPoint? origin, (double Easting, double Northing)? at, double? scale) = (header.Origin, header.OriginGrid, header.Scale);
        if (header.IsGaussKrueger)
        {
            meridian ??= header.Zone is >= 1 and <= 60 ? Angle.Wrap((6 * header.Zone.Value) - 3) : null;
            (origin, at, scale) = (origin ?? new GeoPoint(0, meridian ?? 0), at ?? (500_000 / unit, 0), scale ?? 1);
        }
        if (method == ProjectionMethod.NewZealandMapGrid)
            (meridian, origin, at, scale) = (173, origin ?? new GeoPoint(-41, 173), at ?? (2_510_000 / unit, 6_023_150 / unit), 1);
        if (method is ProjectionMethod.Cassini or ProjectionMethod.LambertTwoParallels)
            scale ??= 1;
        bool isLambert = method is ProjectionMethod.LambertOneParallel or ProjectionMethod.LambertTwoParallels;
        string? missing = origin is null ? codes.Origin : meridian is null ? codes.CentralMeridian : at is null ? codes.OriginGrid : scale is null ? codes.Scale
            : isLambert && (header.Parallels is null || (method == ProjectionMethod.LambertTwoParallels && header.Parallels?.Second is null)) ? codes.Parallels
            : method != ProjectionMethod.ObliqueMercator ? null
            : header.Skew is null ? codes.Skew
            : header.Bearing is null && (header.InitialLine is null || header.Ellipsoid is null) ? codes.Bearing
            : null;
        if (missing is not null)
            return (null, $"{missing} is missing or incomplete, and {MapGrid.NameOf(method)} needs it");
        var grid = new MapGrid(method)
        {
            Zone = header.Zone,
            CentralMeridian = meridian ?? 0,
            Origin = origin ?? default,
            FalseEasting = at?.Easting ?? 0,
            FalseNorthing = at?.Northing ?? 0,
            Scale = scale ?? 1,
        };
        if (grid.IsTransverseMercator && header.ScaleAt is { } scaleAt && scaleAt != default && Differ(scaleAt.Longitude, grid.CentralMeridian))
            return (null, $"{codes.ScaleAt} defines the scale away from the central meridian");
        return (method switch
        {
            _ when header.Parallels is { } parallels && isLambert => grid with { FirstParallel = parallels.First, SecondParallel = method == ProjectionMethod.LambertOneParallel ? parallels.First : parallels.Second ?? 0 },
            ProjectionMethod.Mercator => grid with { ScaleLatitude = (header.ScaleAt?.Latitude ?? header.Parallels?.First) is not 0 and double latitude ? latitude : null },
            ProjectionMethod.Stereographic when Math.Abs(grid.Origin.Latitude) == 90 && Math.Abs(header.ScaleAt?.Latitude ?? 90) < 90 => grid with { ScaleLatitude = header.ScaleAt?.Latitude },
            ProjectionMethod.ObliqueMercator => grid with { Azimuth = header.Bearing ?? AzimuthOf(header, grid.Origin.Latitude), Skew = header.Skew ?? 0 },
            _ => grid,
        }, null);
    }

    // Hotine's initial line through two points: Snyder, Map Projections: A Working Manual, equations 9-11 to 9-24.
    private static double AzimuthOf(HeaderGeodesy header, double centreLatitude)
    {
        (GeoPoint from, GeoPoint to) = header.InitialLine ?? default;
        double e2 = header.Ellipsoid?.EccentricitySquared ?? 0, e = Math.Sqrt(e2);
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
