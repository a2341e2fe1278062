using System.Text.RegularExpressions;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Libraries;

namespace SeisPS.Survey.Coordinates;

/// <summary>Reference systems by EPSG code or WKT.</summary>
internal static partial class ReferenceSystems
{
    /// <summary>Several times the longest WKT of a projected system, and short enough for a recursive parser.</summary>
    public const int MaxWktLength = 8192;

    private const string KnownCodes =
        "The built-in codes are 4326, 32601-32660 and 32701-32760 (WGS 84), 4230 and 23028-23038 (ED50), 4284, 28402-28432, 28462-28492 and 2494-2522 (Pulkovo 1942), "
        + "7683, 20904-20932 and 21004-21032 (GSK-2011), and 4322 (WGS 72). Give any other system as WKT.";

    /// <summary>Takes 32643, EPSG:32643, the name of a built-in datum, or WKT 1.</summary>
    public static ReferenceSystem Parse(string text)
    {
        text = text.Trim();
        if (Code().Match(text) is { Success: true } match)
            return ByCode(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)) ?? throw Refuse($"EPSG:{match.Groups[1].Value} is not built in.", KnownCodes);
        if (text.Contains('['))
            return FromWkt(text);
        return Array.Find([Datum.Wgs84, Datum.Wgs72, Datum.Ed50, Datum.Pulkovo1942, Datum.Gsk2011], datum => Ellipsoid.Simplify(datum.Name) == Ellipsoid.Simplify(text)) is { } named
            ? new ReferenceSystem(named)
            : throw Refuse($"'{text}' is neither an EPSG code nor WKT.", KnownCodes);
    }

    public static ReferenceSystem? ByCode(int code) => code switch
    {
        4326 => new(Datum.Wgs84),
        4322 => new(Datum.Wgs72),
        4230 => new(Datum.Ed50),
        4284 => new(Datum.Pulkovo1942),
        7683 => new(Datum.Gsk2011),
        >= 32601 and <= 32660 => new(Datum.Wgs84, MapGrid.Utm(code - 32600, south: false)),
        >= 32701 and <= 32760 => new(Datum.Wgs84, MapGrid.Utm(code - 32700, south: true)),
        >= 23028 and <= 23038 => new(Datum.Ed50, MapGrid.Utm(code - 23000, south: false)),
        >= 28402 and <= 28432 => new(Datum.Pulkovo1942, MapGrid.GaussKrueger(code - 28400, prefixed: true)),
        >= 28462 and <= 28492 => new(Datum.Pulkovo1942, MapGrid.GaussKrueger(code - 28460, prefixed: false)),
        >= 2494 and <= 2522 => new(Datum.Pulkovo1942, MapGrid.GaussKrueger(code - 2490, prefixed: false)),
        >= 20904 and <= 20932 => new(Datum.Gsk2011, MapGrid.GaussKrueger(code - 20900, prefixed: true)),
        >= 21004 and <= 21032 => new(Datum.Gsk2011, MapGrid.GaussKrueger(code - 21000, prefixed: false)),
        _ => null,
    };

    private static SeisException Refuse(string cause, string? fix = null) => FileRules.BadArgument.At(Place.Nowhere, cause, fix);

    private static ReferenceSystem FromWkt(string text)
    {
        if (text.Length > MaxWktLength)
            throw Refuse(Invariant($"the WKT is longer than {MaxWktLength} characters."));
        WktSystem wkt;
        try
        {
            // Axes only order the coordinates, which have names here; the parser knows neither all their forms nor extensions.
            wkt = WktSystem.Parse(text = Skipped().Replace(text, ""));
        }
        catch (FormatException error)
        {
            throw Refuse($"the WKT cannot be read: {error.Message}", "Give WKT 1, which starts with PROJCS or GEOGCS, as in a .prj file.");
        }
        if (wkt.PrimeMeridian != 0 || Math.Abs(wkt.DegreesPerUnit - 1) > 1e-9 || wkt.SemiMajorAxis is not (> 6_370_000 and < 6_390_000) || wkt.InverseFlattening is not (> 280 and < 320) || !(wkt.MetresPerUnit > 0))
            throw Refuse("the WKT is not of a spheroid with longitudes in degrees from Greenwich.");
        var datum = new Datum(wkt.Datum.Replace('_', ' '), new Ellipsoid(wkt.Spheroid.Replace('_', ' '), wkt.SemiMajorAxis, wkt.InverseFlattening));
        datum = datum with { Name = datum.Known?.Name ?? datum.Name, ToWgs84 = wkt.ToWgs84 is { } shift ? DatumShift.Of(shift) : datum.Known?.ToWgs84 };
        var system = new ReferenceSystem(datum, wkt.Projection is null ? null : GridOf(wkt, text) with { Unit = wkt.MetresPerUnit, UnitName = wkt.MetresPerUnit == 1 ? "Metres" : wkt.UnitName });
        return system.Grid is not null && Projection.Of(system).Problem is { } problem ? throw Refuse($"{problem}.") : system;
    }

    private static MapGrid GridOf(WktSystem wkt, string text)
    {
        double? Value(params string[] names) => names.Select(name => wkt.Parameters.TryGetValue(name, out double value) ? value : (double?)null).FirstOrDefault(value => value is not null);
        double meridian = Angle.Wrap(Value("central_meridian", "longitude_of_center", "longitude_of_origin") ?? 0), latitude = Value("latitude_of_origin", "latitude_of_center") ?? 0;
        double? first = Value("standard_parallel_1"), second = Value("standard_parallel_2");
        var grid = new MapGrid(ProjectionMethod.TransverseMercator)
        {
            CentralMeridian = meridian,
            Origin = new GeoPoint(latitude, meridian),
            FalseEasting = Value("false_easting") ?? 0,
            FalseNorthing = Value("false_northing") ?? 0,
            Scale = Value("scale_factor") ?? 1,
        };
        MapGrid utm = MapGrid.Utm((int)((meridian + 183) / 6), grid.FalseNorthing > 0);
        return wkt.Projection?.ToLowerInvariant() switch
        {
            "transverse_mercator" or "gauss_kruger" => wkt.MetresPerUnit == 1 && grid == utm with { Method = grid.Method, Zone = null } ? utm : grid with { Zone = grid.Scale == 1 ? grid.GaussKruegerZone : null },
            "transverse_mercator_south_orientated" => grid with { Method = ProjectionMethod.TransverseMercatorSouth },
            "lambert_conformal_conic" or "lambert_conformal_conic_1sp" or "lambert_conformal_conic_2sp" => grid with
            {
                Method = second is null ? ProjectionMethod.LambertOneParallel : ProjectionMethod.LambertTwoParallels,
                FirstParallel = first ?? latitude,
                SecondParallel = second ?? first ?? latitude,
            },
            "mercator" or "mercator_1sp" or "mercator_2sp" when !text.Contains("Pseudo", StringComparison.OrdinalIgnoreCase) => grid with { Method = ProjectionMethod.Mercator, ScaleLatitude = first },
            "cassini_soldner" or "cassini" => grid with { Method = ProjectionMethod.Cassini },
            "oblique_stereographic" or "double_stereographic" => grid with { Method = ProjectionMethod.Stereographic },
            "polar_stereographic" => grid with { Method = ProjectionMethod.Stereographic, Origin = new GeoPoint(Math.CopySign(90, latitude), meridian), ScaleLatitude = Math.Abs(latitude) < 90 ? latitude : null },
            "new_zealand_map_grid" => grid with { Method = ProjectionMethod.NewZealandMapGrid },
            "hotine_oblique_mercator_azimuth_center" or "oblique_mercator" or "rectified_skew_orthomorphic_center" => grid with
            {
                Method = ProjectionMethod.ObliqueMercator,
                Azimuth = Value("azimuth") ?? 0,
                Skew = Value("rectified_grid_angle", "xy_plane_rotation", "azimuth") ?? 0,
            },
            "albers_conic_equal_area" or "albers" or "polyconic" => grid with { Method = ProjectionMethod.Other, Scale = 1, Wkt = text },
            _ => throw Refuse($"the projection {wkt.Projection} of this WKT is not one that SeisPS computes."),
        };
    }

    [GeneratedRegex("^(?:EPSG *:? *)?([0-9]{1,9})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();

    [GeneratedRegex(@",\s*(?:AXIS|EXTENSION)\[[^\]]*\]")]
    private static partial Regex Skipped();
}
