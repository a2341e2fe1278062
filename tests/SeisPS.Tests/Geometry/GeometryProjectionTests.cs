using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Tests.Geometry;

public sealed class GeometryProjectionTests
{
    private const string International = "Local       Intl 1924    6378388.000 297.0000000";

    // H1800, the other records, the same in PROJ's words, and the middle of the area.
    public static TheoryData<string, string, string, double, double> Headers => new()
    {
        { "001", "H1900=31 N|H2200=  3 0 0.000E", "+proj=utm +zone=31", 58, 3 },
        { "002", "H1900=ZONE 50 SOUTH", "+proj=utm +zone=50 +south", -20, 117 },
        { "001", "H1900=15|H2000=2US SURVEY FEET          0.304800609601", "+proj=utm +zone=15 +units=us-ft", 28, -93 },
        { "003", "H2200=  2 0 0.000W|H2301= 49 0 0.000N  2 0 0.000W|H2302=  400000.00E -100000.00N|H2401=0.9996012717", "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000", 54, -2 },
        { "003 Gauss-Kruger", "H1900=13", "+proj=tmerc +lon_0=75 +x_0=500000", 61, 75 },
        { "004", "H2200= 29 0 0.000E|H2301=  0 0 0.000N 29 0 0.000E|H2302=       0.00E       0.00N|H2401=1.0", "+proj=tmerc +lon_0=29 +axis=wsu", -26, 29 },
        { "005", "H2002=2GRADS|H2100= 40.0000000N|H2200=  3.0000000E|H2301= 40.0000000N  3.0000000E|H2302=  500000.00E  300000.00N|H2401=0.9996255440", "+proj=lcc +lat_1=36 +lat_0=36 +lon_0=2.7 +k_0=0.999625544 +x_0=500000 +y_0=300000", 36, 3 },
        { "006", "H2100= 282300.000N 301700.000N|H2200= 99 0 0.000W|H2301= 275000.000N 99 0 0.000W|H2302= 2000000.00E       0.00N|H2000=2FEET                    0.304800000000", "+proj=lcc +lat_1=28.38333333333333 +lat_2=30.28333333333333 +lat_0=27.83333333333333 +lon_0=-99 +x_0=609600 +units=ft", 29, -98 },
        { "006", "H2100= 18 0 0.000S 36 0 0.000S|H2200=134 0 0.000E|H2301=  0 0 0.000N134 0 0.000E|H2302=       0.00E       0.00N", "+proj=lcc +lat_1=-18 +lat_2=-36 +lat_0=0 +lon_0=134", -25, 130 },
        { "007", "H2200=110 0 0.000E|H2301=  0 0 0.000N110 0 0.000E|H2302= 3900000.00E  900000.00N|H2401=0.9970000000", "+proj=merc +lon_0=110 +k=0.997 +x_0=3900000 +y_0=900000", -3, 118 },
        { "007", "H2200= 51 0 0.000E|H2301=  0 0 0.000N 51 0 0.000E|H2302=       0.00E       0.00N|H2401=1.0|H2402= 42 0 0.000N 51 0 0.000E", "+proj=merc +lon_0=51 +lat_ts=42", 43, 51 },
        { "008", "H2301= 102630.000N 612000.000W|H2302=   86501.46E   65379.01N", "+proj=cass +lat_0=10.44166666666667 +lon_0=-61.33333333333333 +x_0=86501.46 +y_0=65379.01", 10.5, -61.3 },
        { "009", "H2301=  4 0 0.000N115 0 0.000E|H2302=  590476.87E  442857.65N|H2401=0.9998400000|H2507= 531856.9537|H2509= 530748.3685", "+proj=omerc +lat_0=4 +lonc=115 +alpha=53.31582047222222 +gamma=53.13010236111111 +k=0.99984 +x_0=590476.87 +y_0=442857.65", 5, 116 },
        { "009", "H2301=  4 0 0.000N1021500.000E|H2302=  472830.43E  442454.10N|H2401=0.9998400000|H2508=N370000.000W|H2509=3230748.3685", "+proj=omerc +lat_0=4 +lonc=102.25 +alpha=323 +gamma=323.1301023611111 +k=0.99984 +x_0=472830.43 +y_0=442454.10", 4, 102 },
        { "009", "H2301= 20 0 0.000S 47 0 0.000E|H2302=  400000.00E  800000.00N|H2401=0.9995000000|H2507= 190000.0000|H2509= 190000.0000", "+proj=omerc +lat_0=-20 +lonc=47 +alpha=19 +gamma=19 +k=0.9995 +x_0=400000 +y_0=800000", -20, 47 },
        { "010", "H2301= 520922.178N  52315.500E|H2302=  155000.00E  463000.00N|H2401=0.9999079000", "+proj=sterea +lat_0=52.15616055555555 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000", 52, 5 },
        { "010", "H2301= 90 0 0.000N  0 0 0.000E|H2302= 2000000.00E 2000000.00N|H2401=0.9940000000", "+proj=stere +lat_0=90 +k=0.994 +x_0=2000000 +y_0=2000000", 84, 100 },
        { "010", "H2301= 90 0 0.000S 70 0 0.000E|H2302= 6000000.00E 6000000.00N|H2401=1.0|H2402= 71 0 0.000S 70 0 0.000E", "+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=70 +x_0=6000000 +y_0=6000000", -72, 120 },
        { "011", "H1900=N/A", "+proj=nzmg +lat_0=-41 +lon_0=173 +x_0=2510000 +y_0=6023150", -41, 173 },
    };

    [Theory]
    [MemberData(nameof(Headers))]
    public void A_header_gives_the_projection_that_PROJ_computes(string code, string records, string proj, double latitude, double longitude)
    {
        UkooaHeader header = Header(code, records);
        Assert.Null(header.Geodesy.Problem);
        AssertAgrees(header.Geodesy.System, proj + " +ellps=intl", Around(latitude, longitude, 3), 0.01);
    }

    [Theory]
    [MemberData(nameof(Headers))]
    public void A_system_written_into_either_header_reads_back(string code, string records, string proj, double latitude, double longitude)
    {
        ReferenceSystem system = Header(code, records).Geodesy.System;
        (double Easting, double Northing) expected = Projection.Of(system).Projection.ToGrid(new GeoPoint(latitude, longitude)).Value;
        foreach (CardHeader header in new CardHeader[] { SpsHeader.New(SpsLayout.Revision0), UkooaHeader.New() })
        {
            GeodesyWriter.Apply(header, system);
            (double easting, double northing) = Projection.Of(header).Projection.ToGrid(new GeoPoint(latitude, longitude)).Value;
            Assert.True(double.Hypot(easting - expected.Easting, northing - expected.Northing) < 0.05, proj);
        }
    }

    [Fact]
    public void Two_points_on_the_initial_line_give_its_bearing()
    {
        const string Grid = "+proj=omerc +lat_0=4 +lonc=115 +alpha=53 +gamma=0 +ellps=intl";
        // Without rectification the initial line is the grid's northing axis.
        (double X, double Y)[] ends = Proj.Transform(Grid, "+proj=longlat +ellps=intl", [(0, -300_000), (0, 400_000)]);
        string line = string.Concat(ends.Select(end => Angle.Format(end.Y, Angle.NorthSouth, false, 12, 3) + Angle.Format(end.X, Angle.EastWest, false, 12, 3)));
        UkooaHeader header = Header("009", $"H2301=  4 0 0.000N115 0 0.000E|H2302=0E 0N|H2401=1.0|H2509= 530000.0000|H2506={line}");
        Assert.Equal(53, header.Geodesy.System.Grid.Azimuth, 1e-5);
    }

    [Theory]
    [InlineData(3, 0.01)]
    [InlineData(7, 0.10)]
    [InlineData(11.99, 0.50)]
    public void Transverse_Mercator_holds_away_from_its_meridian(double degrees, double metres) =>
        AssertAgrees(ReferenceSystems.ByCode(32643), "+proj=utm +zone=43 +ellps=WGS84", [.. from latitude in Enumerable.Range(0, 29) from side in new[] { -1, 1 } select new GeoPoint(latitude * 3, 75 + (side * degrees))], metres);

    [Fact]
    public void Positions_beyond_the_series_are_refused()
    {
        Projection projection = Projection.Of(ReferenceSystems.ByCode(32643)).Projection;
        Assert.Null(projection.ToGrid(new GeoPoint(61, 100)));
        Assert.Null(projection.ToGeographic(6790000, 414000));
        Assert.Null(projection.ToGeographic(414000, 67900000));
    }

    [Theory]
    [InlineData(32601, 60, -177)]
    [InlineData(32760, -40, 177)]
    [InlineData(23031, 58, 3)]
    [InlineData(28413, 61, 75)]
    [InlineData(28432, 66, -171)]
    [InlineData(28469, 55, 51)]
    [InlineData(2503, 61, 75)]
    [InlineData(20913, 61, 75)]
    [InlineData(21030, 65, 177)]
    public void An_EPSG_code_means_what_it_means_to_PROJ(int code, double latitude, double longitude) =>
        AssertAgrees(ReferenceSystems.Parse(Invariant($"EPSG:{code}")), ProjString(code), Around(latitude, longitude, 3), 0.01);

    [Theory]
    [InlineData(28413, "WKT1_GDAL", 61, 75)]
    [InlineData(28413, "WKT1_ESRI", 61, 75)]
    [InlineData(32750, "WKT1_ESRI", -20, 117)]
    [InlineData(27700, "WKT1_GDAL", 54, -2)]
    [InlineData(2278, "WKT1_GDAL", 29, -98)]
    [InlineData(2278, "WKT1_ESRI", 29, -98)]
    [InlineData(24200, "WKT1_GDAL", 18, -77)]
    [InlineData(3388, "WKT1_GDAL", 42, 51)]
    [InlineData(28992, "WKT1_GDAL", 52, 5)]
    [InlineData(29873, "WKT1_GDAL", 5, 116)]
    [InlineData(3031, "WKT1_GDAL", -75, 100)]
    [InlineData(27200, "WKT1_GDAL", -41, 173)]
    [InlineData(3338, "WKT1_GDAL", 62, -150)]
    [InlineData(5880, "WKT1_GDAL", -10, -50)]
    public void WKT_means_what_it_means_to_PROJ(int code, string dialect, double latitude, double longitude) =>
        AssertAgrees(ReferenceSystems.Parse(Proj.Run("projinfo", "", "-q", "-o", dialect, Invariant($"EPSG:{code}"))), ProjString(code), Around(latitude, longitude, 2), 0.01);

    [Theory]
    [InlineData("EPSG:99999")]
    [InlineData("UTM")]
    [InlineData("PROJCS[\"x\",GEOGCS[")]
    [InlineData("PROJCRS[\"WKT 2\"]")]
    public void What_names_no_system_is_refused(string text) => Assert.Equal("argument.invalid", Assert.Throws<SeisException>(() => ReferenceSystems.Parse(text)).Finding.Rule);

    [Fact]
    public void The_worked_example_of_P190_comes_out()
    {
        Geocentric before = Ellipsoid.Wgs72.ToGeocentric(new GeoPoint(39 + (13 / 60.0) + (26.5782 / 3600), -(98 + (32 / 60.0) + (32.2870 / 3600))), 570.88);
        Geocentric after = DatumShift.Wgs72ToWgs84.Apply(before);
        AssertNear(new(-734985.205, -4893185.191, 4011976.605), before);
        AssertNear(new(-734972.229, -4893188.272, 4011982.013), after);
        Assert.Equal(39 + (13 / 60.0) + (26.6976 / 3600), Ellipsoid.Wgs84.ToGeographic(after).Latitude, 3e-8);
    }

    [Fact]
    public void Every_term_of_the_rotation_has_its_sign()
    {
        var shift = new DatumShift(-90.365, -101.130, -123.384, 0.333, 0.077, 0.894, 1.994);
        Geocentric before = new(3345097.152, 107834.491, 5411499.693), after = new(3345015.010, 107739.338, 5411386.025);
        AssertNear(after, shift.Apply(before));
        AssertNear(before, shift.Undo(after));
    }

    [Fact]
    public void A_change_between_two_datums_agrees_with_PROJ()
    {
        GeoPoint[] points = Around(55, 25, 3);
        DatumChange change = DatumChange.Between(Datum.Pulkovo1942, Datum.Ed50, null, new FindingLog(RuleSet.Everything), Place.Nowhere);
        (double X, double Y)[] expected = Proj.Transform(
            "+proj=longlat +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22", "+proj=longlat +ellps=intl +towgs84=-87,-98,-121", points.Select(point => (point.Longitude, point.Latitude)));
        Assert.All(points.Zip(expected), pair => Assert.InRange(Ellipsoid.International.Distance(change.Apply(pair.First), new GeoPoint(pair.Second.Y, pair.Second.X)), 0, 0.01));
    }

    [Theory]
    [InlineData(4230, 1133)]
    [InlineData(4284, 5044)]
    [InlineData(4267, 1173)]
    [InlineData(4277, 1314)]
    public void A_usual_shift_is_the_EPSG_transformation_that_the_help_names(int system, int transformation)
    {
        Datum datum = ReferenceSystems
            .Parse(Proj.Run("projinfo", "", "-q", "-o", "WKT1_GDAL", Invariant($"EPSG:{system}")))
            .Datum;
        string[] moved = Proj.Run(
                "cct",
                "55 25 0 0\n",
                "-d",
                "10",
                Invariant($"urn:ogc:def:coordinateOperation:EPSG::{transformation}"))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        GeoPoint ours = new DatumChange(datum, Datum.Wgs84, UsualShift.For(datum, null).Shift, DatumShift.None).Apply(
            new GeoPoint(55, 25));
        Assert.InRange(
            Ellipsoid.Wgs84.Distance(
                ours,
                new GeoPoint(
                    double.Parse(moved[0], CultureInfo.InvariantCulture),
                    double.Parse(moved[1], CultureInfo.InvariantCulture))),
            0,
            0.01);
    }

    [Theory]
    [InlineData(28413, 13414113.8)]
    [InlineData(28413, 414113.8)]
    [InlineData(28473, 13414113.8)]
    public void An_easting_is_understood_with_or_without_its_zone_prefix(int code, double easting) =>
        Assert.InRange(Ellipsoid.Krassovsky.Distance(Projection.Of(ReferenceSystems.ByCode(code)).Projection.ToGeographic(easting, 6794521.4).Value, new GeoPoint(61.25, 73.4)), 0, 0.1);

    [Theory]
    [InlineData("003", "H2200= 75 0 0.000E", "H2301")]
    [InlineData("001", "H1900=31|H2200=  9 0 0.000E", "whose central meridian is 3")]
    [InlineData("001", "H1900=31|H2000=2FEET", "grid unit")]
    [InlineData("006", "H2100= 30 0 0.000N 30 0 0.000S|H2200=0E|H2301=0N 0E|H2302=0E 0N", "make no projection")]
    [InlineData("999 Local grid", "H1900=N/A", "H1800")]
    public void A_projection_that_cannot_be_built_says_why(string code, string records, string cause) => Assert.Contains(cause, Projection.Of(Header(code, records)).Problem);

    private static UkooaHeader Header(string code, string records)
    {
        UkooaHeader header = UkooaHeader.New();
        (header["H1500"], header["H1800"]) = (International, code);
        foreach (string[] record in records.Split('|').Select(record => record.Split('=')))
            header[record[0]] = record[1];
        return header;
    }

    private static GeoPoint[] Around(double latitude, double longitude, double reach) =>
        [.. from north in Enumerable.Range(-2, 5) from east in Enumerable.Range(-2, 5) select new GeoPoint(latitude + (north * reach / 2), longitude + (east * reach / 2))];

    private static string ProjString(int code) =>
        string.Join(' ', Proj.Run("projinfo", "", "-q", "-o", "PROJ", Invariant($"EPSG:{code}")).Trim().Split(' ').Where(word => !word.StartsWith("+towgs84", StringComparison.Ordinal)));

    private static void AssertAgrees(ReferenceSystem system, string proj, GeoPoint[] points, double metres)
    {
        Projection projection = Projection.Of(system).Projection;
        string geographic = "+proj=longlat " + string.Join(' ', proj.Split(' ').Where(word => word.Split('=')[0] is "+ellps" or "+datum" or "+a" or "+rf" or "+b"));
        foreach ((GeoPoint point, (double x, double y)) in points.Zip(Proj.Transform(geographic, proj, points.Select(point => (point.Longitude, point.Latitude)))))
        {
            (double easting, double northing) = projection.ToGrid(point).Value;
            Assert.InRange(double.Hypot(easting - x, northing - y) * system.Grid.Unit, 0, metres);
            Assert.InRange(system.Datum.Ellipsoid.Distance(projection.ToGeographic(x, y).Value, point), 0, metres);
        }
    }

    private static void AssertNear(Geocentric expected, Geocentric actual) =>
        Assert.InRange(double.Hypot(double.Hypot(expected.X - actual.X, expected.Y - actual.Y), expected.Z - actual.Z), 0, 0.002);
}
