using SeisPS.Formats.Cards;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Geodesy;

/// <summary>What a header says about datum, projection and units, and the reference system that this makes.</summary>
internal sealed class HeaderGeodesy
{
    private readonly CardHeader _header;
    private readonly GeodeticCodes _codes;
    private readonly Dictionary<string, string> _unreadable = [];

    public HeaderGeodesy(CardHeader header)
    {
        (_header, _codes) = (header, header.Codes);
        Grads = header is UkooaHeader && header.Given("H2002") is { } unit && (unit[0] == '2' || (unit[0] != '1' && Has(Ellipsoid.Simplify(unit), "GRAD")));
        ReadDatum();
        ReadUnit();
        Zone = (int?)Read(_codes.Zone, "a zone number", HeaderValues.FirstInteger);
        CentralMeridian = Read<double>(_codes.CentralMeridian, "a longitude such as 0750000.000E", text => HeaderValues.Angles(text, Grads) is [(double degrees, 'E' or 'W')] ? Angle.Wrap(degrees) : null);
        Origin = Read(_codes.Origin, "a latitude and a longitude", OnePoint);
        ScaleAt = Read(_codes.ScaleAt, "a latitude and a longitude", OnePoint);
        OriginGrid = Read(_codes.OriginGrid, "an easting and a northing", HeaderValues.GridPoint);
        Scale = Read<double>(_codes.Scale, "a scale factor near 1", text => HeaderValues.Number(text) is > 0.5 and < 1.5 and double scale ? scale : null);
        Parallels = Read<(double, double?)>(_codes.Parallels, "one or two latitudes", text => HeaderValues.Angles(text, Grads) switch
        {
            [(double only, 'N' or 'S')] => (only, null),
            [(double first, 'N' or 'S'), (double second, 'N' or 'S')] => (first, second),
            _ => null,
        });
        InitialLine = Read<(GeoPoint, GeoPoint)>(_codes.InitialLine, "two latitudes and longitudes", text => HeaderValues.Points(text, Grads) is [var a, var b] ? (a, b) : null);
        double? quadrant = Read(_codes.QuadrantBearing, "a bearing such as S300000.000E", text => HeaderValues.QuadrantBearing(text, Grads));
        Bearing = Read(_codes.Bearing, "an angle", text => HeaderValues.Size(text, Grads)) ?? quadrant;
        Skew = Read(_codes.Skew, "an angle", text => HeaderValues.Size(text, Grads));
        ReadMethod();
        (MapGrid? grid, GridProblem) = HeaderGrid.Build(this, _codes);
        System = Datum is null ? null : new ReferenceSystem(Datum, grid is null ? null : grid with { NorthingWraps = Method == ProjectionMethod.UtmSouth && header.Remarks.Any(remark => Has(Ellipsoid.Simplify(remark), "10000000")) });
    }

    public bool Grads { get; }

    public string? DatumName { get; private set; }

    public string? SpheroidName { get; private set; }

    /// <summary>From the numbers if the header has them, else from the names.</summary>
    public Ellipsoid? Ellipsoid { get; private set; }

    public Datum? Datum { get; private set; }

    /// <summary>The shift as the header gives it, which in SPS rev 0 leads to WGS 72.</summary>
    public DatumShift? StatedShift { get; private set; }

    public ProjectionMethod? Method { get; private set; }

    /// <summary>The projection is named Gauss-Krüger, which fixes all but the zone.</summary>
    public bool IsGaussKrueger { get; private set; }

    /// <summary>The hemisphere that the zone record names.</summary>
    public bool? ZoneIsSouth => HeaderValues.IsSouth(_header.Given(_codes.Zone));

    /// <summary>False for an SPS header that says UTM and nowhere which hemisphere.</summary>
    public bool KnowsHemisphere { get; private set; } = true;

    public int? Zone { get; }

    public double? CentralMeridian { get; }

    public GeoPoint? Origin { get; }

    public (double Easting, double Northing)? OriginGrid { get; }

    public double? Scale { get; }

    public GeoPoint? ScaleAt { get; }

    public (double First, double? Second)? Parallels { get; }

    public (GeoPoint From, GeoPoint To)? InitialLine { get; }

    public double? Bearing { get; }

    public double? Skew { get; }

    public string? UnitName { get; private set; }

    /// <summary>Metres a grid unit; null if the header does not say.</summary>
    public double? UnitFactor { get; private set; }

    /// <summary>Whether the header names a grid unit at all. Without one, metres are meant.</summary>
    public bool NamesUnit => _header.Given(_codes.Unit) is not null;

    /// <summary>The records whose values cannot be read, each with what it should hold.</summary>
    public IReadOnlyDictionary<string, string> Unreadable => _unreadable;

    /// <summary>Null without a datum; without a grid if the projection cannot be built.</summary>
    public ReferenceSystem? System { get; }

    /// <summary>Why grid coordinates cannot be turned into latitude and longitude; null if they can.</summary>
    public string? Problem => Datum is null ? $"{_codes.Datum} does not give the spheroid" : GridProblem;

    public string? GridProblem { get; }

    public bool NamesProjection => _header.Given(_codes.Projection) is not null;

    public static ReadOnlySpan<int> ShiftWidths(CardHeader header) => header is UkooaHeader ? [6, 6, 6, 6, 6, 6, 10] : [8, 8, 8, 6, 6, 6, 6];

    /// <summary>SPS rev 0 gives the shift to WGS 72, unless the record's label says otherwise.</summary>
    public static bool ShiftsToWgs72(CardHeader header) =>
        header is SpsHeader { Layout.IsRevision0: true } && header.Find(header.Codes.Shift)?.Description?.Contains("84", StringComparison.Ordinal) != true;

    /// <summary>The projection that a description names.</summary>
    public static ProjectionMethod? MethodNamed(string? description) => Ellipsoid.Simplify(description) switch
    {
        var name when Has(name, "UTM") || Has(name, "UNIVERSALTRANS") => ProjectionMethod.UtmNorth,
        var name when Has(name, "OBLIQUEMERC") || Has(name, "SKEW") || Has(name, "HOTINE") || name == "RSO" => ProjectionMethod.ObliqueMercator,
        var name when Has(name, "TRANS") || NamesGaussKrueger(name) || name == "TM" =>
            Has(name, "SOUTHORIENT") ? ProjectionMethod.TransverseMercatorSouth : ProjectionMethod.TransverseMercator,
        var name when (Has(name, "LAMBERT") || Has(name, "ЛАМБЕРТ") || name == "LCC") && !Has(name, "EQUAL") && !Has(name, "AZIM") => ProjectionMethod.LambertOneParallel,
        var name when Has(name, "MERCATOR") || name.StartsWith("МЕРКАТОР", StringComparison.Ordinal) => ProjectionMethod.Mercator,
        var name when Has(name, "CASSINI") => ProjectionMethod.Cassini,
        var name when Has(name, "STEREO") => ProjectionMethod.Stereographic,
        var name when Has(name, "NEWZEALANDMAP") || name == "NZMG" => ProjectionMethod.NewZealandMapGrid,
        _ => null,
    };

    private static bool Has(string text, string part) => text.Contains(part, StringComparison.Ordinal);

    private static bool NamesGaussKrueger(string name) => Has(name, "GAUSSKR") || Has(name, "ГАУСС") || name == "GK";

    private GeoPoint? OnePoint(string text) => HeaderValues.Points(text, Grads) is [var point] ? point : null;

    private T? Read<T>(string code, string expected, Func<string, T?> parse)
        where T : struct
    {
        if (_header.Given(code) is not { } text)
            return null;
        T? value = text.Length <= RowReader.CardLength ? parse(text) : null;
        if (value is null)
            _unreadable[code] = expected;
        return value;
    }

    private string? Data(string code) => _header.Given(code) is null ? null : _header.Find(code)?.Data.TrimEnd() is { Length: <= RowReader.CardLength } data ? data : "?";

    private void ReadDatum()
    {
        (DatumName, SpheroidName, double? axis, double? flattening) = HeaderValues.DatumParts(Data(_codes.Datum) ?? "");
        if (axis is { } a && flattening is { } f)
        {
            if (a is > 6_370_000 and < 6_390_000 && f is > 280 and < 320)
                Ellipsoid = new Ellipsoid(SpheroidName ?? "Unnamed", a, f);
            else
                _unreadable[_codes.Datum] = "a semi-major axis near 6378000 m and an inverse flattening near 298";
        }
        else
        {
            // Names that have slipped may be split in the wrong place, so the spheroid is sought in both.
            Ellipsoid = Ellipsoid.Find(SpheroidName) ?? Ellipsoid.Find(DatumName + SpheroidName) ?? Datum.Find(DatumName)?.Ellipsoid;
        }
        if (Data(_codes.Shift) is { } shift && (StatedShift = HeaderValues.Shift(shift, ShiftWidths(_header))) is null)
            _unreadable[_codes.Shift] = "three or seven numbers";
        if (Ellipsoid is null)
            return;
        var datum = new Datum(DatumName ?? Ellipsoid.Name, Ellipsoid);
        // Zeros are what writers put for "not known", unless the datum is as good as WGS 84.
        DatumShift? stated = StatedShift == DatumShift.None && !Ellipsoid.Matches(Ellipsoid.Wgs84) ? null
            : ShiftsToWgs72(_header) && StatedShift != DatumShift.None ? StatedShift?.Plus(DatumShift.Wgs72ToWgs84)
            : StatedShift;
        Datum = datum with { ToWgs84 = datum.Known?.ToWgs84 ?? stated };
    }

    private void ReadUnit()
    {
        (int? code, UnitName, double? factor) = HeaderValues.UnitParts(Data(_codes.Unit)?.Trim().TrimEnd(';') ?? "");
        if (_header is SpsHeader)
            factor = Read<double>("H201", "a factor above 0", text => HeaderValues.Number(text) is > 0 and double value ? value : null);
        UnitFactor = factor > 0 ? factor : code == 1 ? 1 : HeaderValues.UnitFactor(UnitName);
    }

    private void ReadMethod()
    {
        if (_header.Given(_codes.Projection) is not { } text)
            return;
        IsGaussKrueger = NamesGaussKrueger(Ellipsoid.Simplify(text));
        if (_header is UkooaHeader && char.IsAsciiDigit(text[0]))
        {
            var code = (ProjectionMethod)(HeaderValues.FirstInteger(text[..Math.Min(4, text.Length)]) ?? 0);
            Method = Enum.IsDefined(code) ? code : null;
            if (Method is null)
                _unreadable[_codes.Projection] = "a projection code from 001 to 011, or 999";
            return;
        }
        if (_header is UkooaHeader)
            _unreadable[_codes.Projection] = "a projection code from 001 to 011, or 999";
        Method = MethodNamed(text);
        if (Method == ProjectionMethod.LambertOneParallel && Parallels?.Second is not null)
            Method = ProjectionMethod.LambertTwoParallels;
        if (Method != ProjectionMethod.UtmNorth)
            return;
        bool? south = ZoneIsSouth ?? HeaderValues.IsSouth(text) ?? (OriginGrid is { } origin ? origin.Northing > 0 : null);
        (Method, KnowsHemisphere) = (south == true ? ProjectionMethod.UtmSouth : ProjectionMethod.UtmNorth, south is not null);
    }
}
