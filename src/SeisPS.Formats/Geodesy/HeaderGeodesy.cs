using SeisPS.Formats.Cards;
using SeisPS.Formats.Geodesy.Epsg;
using SeisPS.Formats.Sps;
using SeisPS.Formats.Text;
using SeisPS.Formats.Ukooa;

namespace SeisPS.Formats.Geodesy;

/// <summary>A reference system that a file defines otherwise than by the records of SPS and P1/90.</summary>
/// <param name="Unit">Metres a grid unit; null if the file does not say.</param>
/// <param name="Problem">Why the system is missing, or has no grid.</param>
internal sealed record DefinedSystem(ReferenceSystem? System, string? UnitName, double? Unit, string? Problem);

/// <summary>
/// All that a header says of its reference system, and the system that this makes: one that is complete, and that
/// nothing contradicts.
/// </summary>
internal sealed class HeaderGeodesy
{
    private const string ProjectionCodes = "a projection code from 001 to 011, or 999";

    private readonly CardHeader _header;
    private readonly GeodeticCodes _codes;
    private readonly Dictionary<string, string> _unreadable = [];
    private readonly string? _lack;

    public HeaderGeodesy(CardHeader header)
    {
        (_header, _codes) = (header, header.Codes);
        Grads = header is UkooaHeader && header.Given("H2002") is { } unit && NamesGrads(unit);
        Prose = new HeaderProse(header);
        OwnDatum = new HeaderDatum(header, _unreadable);
        ReadUnit();
        ReadZone();
        ReadParameters();
        ReadMethod();
        if (header.Defined is { } defined)
        {
            (Likeliest, UnitName, UnitFactor, _lack) = defined;
            (System, Datum, GridProblem) = (Likeliest, Likeliest?.Datum, defined.Problem);
            return;
        }

        Datum = OwnDatum.Resolve(Prose);
        (MapGrid? grid, GridProblem, Assumption) = new HeaderGrid(this, _codes, header.Sample).Build();
        (ReferenceSystem? coded, string? codeProblem) = Coded();
        Likeliest = Datum is null ? null : Assemble(Datum, grid, coded);
        Assumption = coded is null ? Assumption : null;
        _lack = Datum is null ? $"{_codes.Datum} does not give the spheroid" : coded is null ? GridProblem : null;
        if (Likeliest?.Grid is null)
            _lack = codeProblem ?? _lack;

        Conflicts = [.. new HeaderConflicts(header, this).Find()];
        System = Conflicts.Length == 0 ? Likeliest
            : Array.Exists(Conflicts, conflict => conflict.IsOfDatum) || Datum is null ? null
            : new ReferenceSystem(Datum);
    }

    public bool Grads { get; }

    public HeaderProse Prose { get; }

    public HeaderDatum OwnDatum { get; }

    public Datum? Datum { get; }

    public ProjectionMethod? Method { get; private set; }

    /// <summary>Whether the method is given by its code in P1/90, which for UTM holds the hemisphere.</summary>
    public bool HasMethodCode { get; private set; }

    /// <summary>The projection is named Gauss-Krüger, which fixes all but the zone.</summary>
    public bool IsGaussKrueger { get; private set; }

    public int? Zone { get; private set; }

    public double? CentralMeridian { get; private set; }

    public GeoPoint? Origin { get; private set; }

    public (double Easting, double Northing)? OriginGrid { get; private set; }

    public double? Scale { get; private set; }

    public GeoPoint? ScaleAt { get; private set; }

    public (double First, double? Second)? Parallels { get; private set; }

    public (GeoPoint From, GeoPoint To)? InitialLine { get; private set; }

    public double? Bearing { get; private set; }

    public double? Skew { get; private set; }

    public string? UnitName { get; private set; }

    /// <summary>Metres a grid unit; null if the header does not say.</summary>
    public double? UnitFactor { get; private set; }

    /// <summary>Whether the header names a grid unit at all. Without one, metres are meant.</summary>
    public bool NamesUnit =>
        _header.Given(_codes.Unit) is not null || UnitName is not null && _header.Defined is not null;

    public bool NamesProjection => _header.Given(_codes.Projection) is not null;

    /// <summary>The records whose values cannot be read, each with what it should hold.</summary>
    public IReadOnlyDictionary<string, string> Unreadable => _unreadable;

    /// <summary>
    /// What the header most likely means, whatever contradicts it. For checks, and never for a conversion.
    /// </summary>
    public ReferenceSystem? Likeliest { get; }

    public SystemConflict[] Conflicts { get; } = [];

    /// <summary>Null without a sure datum; without a grid if that is incomplete or contradicted.</summary>
    public ReferenceSystem? System { get; }

    /// <summary>Why grid coordinates cannot be turned into latitude and longitude; null if they can.</summary>
    public string? Problem => Conflicts is [var first, ..] ? first.Cause : _lack;

    /// <summary>Why the records of the projection make no grid by themselves.</summary>
    public string? GridProblem { get; }

    /// <summary>What the header leaves open, and was taken to be as usual.</summary>
    public string? Assumption { get; }

    public static ReadOnlySpan<int> ShiftWidths(CardHeader header) =>
        header is UkooaHeader ? [6, 6, 6, 6, 6, 6, 10] : [8, 8, 8, 6, 6, 6, 6];

    /// <summary>The error for a system that is needed and not known, with the values that would settle it.</summary>
    /// <param name="parameter">The one that names a system, such as -From.</param>
    public SeisException Refusal(Place place, string parameter) => CoordinateRules.UnknownSystem.At(
        Conflicts is [var first, ..] && first.Place.Path is not null ? first.Place : place,
        $"the reference system is {(Conflicts.Length > 0 ? "in doubt" : "not known")}: {Problem}.",
        SystemChoices.Advice(this, _header.Sample, parameter));

    /// <summary>The system as far as the header gives it, for a file that is to state it again.</summary>
    public ReferenceSystem? Uncontradicted(string parameter) =>
        Conflicts.Length == 0 ? System : throw Refusal(_header.Place, parameter);

    public void ReportAssumption(Reporter reporter, string parameter)
    {
        if (Assumption is not null && System?.Grid is not null)
        {
            reporter.Report(
                CoordinateRules.Assumed,
                _header.PlaceOf(_codes.Zone),
                $"{Assumption}.",
                $"{parameter} names another system.");
        }
    }

    private static bool NamesGrads(string unit) =>
        unit[0] == '2' || (unit[0] != '1' && unit.Contains("GRAD", StringComparison.OrdinalIgnoreCase));

    private ReferenceSystem Assemble(Datum datum, MapGrid? grid, ReferenceSystem? coded)
    {
        ReferenceSystem system = coded is null
            ? new ReferenceSystem(datum, grid)
            : (coded with { Datum = datum }).ForEasting(OriginGrid?.Easting);
        bool wraps =
            system.Grid?.Method == ProjectionMethod.UtmSouth
            && _header.Remarks.Any(remark =>
                Ellipsoid.Simplify(remark).Contains("10000000", StringComparison.Ordinal));
        return wraps && system.Grid is { } southern
            ? system with
            {
                Grid = southern with { NorthingWraps = true },
            }
            : system;
    }

    private (ReferenceSystem? System, string? Problem) Coded() => Prose.Codes
        .Where(entry => EpsgSystems.IsProjected(entry.Code))
        .Select(entry => EpsgSystems.ByCode(entry.Code))
        .FirstOrDefault();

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

    private void ReadUnit()
    {
        (int? code, UnitName, double? factor) = HeaderValues.UnitParts(
            _header.DataOf(_codes.Unit)?.Trim().TrimEnd(';', ' ') ?? "");
        if (_header is SpsHeader)
            factor = Read<double>("H201", "a factor above 0", text => HeaderValues.Number(text) is > 0 and double value ? value : null);
        UnitFactor = factor > 0 ? factor : code == 1 ? 1 : HeaderValues.UnitFactor(UnitName);
    }

    private void ReadZone()
    {
        bool isCode = Prose.Codes.Any(entry => entry.Code == entry.Where.Words.Zone);
        Zone = isCode ? null : Prose.First(words => words.Zone);
        bool saysNothing = Prose.ZoneRecord?.Words is not { NamesAnything: true } && Prose.Codes.Length == 0;
        if (_header.Given(_codes.Zone) is not null && (saysNothing || Prose.ZoneRecord?.Words.Zones.Length > 1))
            _unreadable[_codes.Zone] = "one zone number";
    }

    private void ReadParameters()
    {
        CentralMeridian = Read<double>(
            _codes.CentralMeridian,
            "a longitude such as 0750000.000E",
            text => HeaderValues.Angles(text, Grads) is [(double degrees, 'E' or 'W')] ? Angle.Wrap(degrees) : null);
        Origin = Read(_codes.Origin, "a latitude and a longitude", OnePoint);
        ScaleAt = Read(_codes.ScaleAt, "a latitude and a longitude", OnePoint);
        OriginGrid = Read(_codes.OriginGrid, "an easting and a northing", HeaderValues.GridPoint);
        Scale = Read<double>(
            _codes.Scale,
            "a scale factor near 1",
            text => HeaderValues.Number(text) is > 0.5 and < 1.5 and double scale ? scale : null);
        Parallels = Read<(double, double?)>(_codes.Parallels, "one or two latitudes", text => HeaderValues.Angles(text, Grads) switch
        {
            [(double only, 'N' or 'S')] => (only, null),
            [(double first, 'N' or 'S'), (double second, 'N' or 'S')] => (first, second),
            _ => null,
        });
        InitialLine = Read<(GeoPoint, GeoPoint)>(
            _codes.InitialLine,
            "two latitudes and longitudes",
            text => HeaderValues.Points(text, Grads) is [var from, var to] ? (from, to) : null);
        double? quadrant = Read(
            _codes.QuadrantBearing, "a bearing such as S300000.000E", text => HeaderValues.QuadrantBearing(text, Grads));
        Bearing = Read(_codes.Bearing, "an angle", text => HeaderValues.Size(text, Grads)) ?? quadrant;
        Skew = Read(_codes.Skew, "an angle", text => HeaderValues.Size(text, Grads));
    }

    private void ReadMethod()
    {
        IsGaussKrueger = Prose.LocalSystem is null && Array.Exists(Prose.Cards, saying => saying.Words.IsGaussKrueger);
        string? text = _header.Given(_codes.Projection);
        if (_header is UkooaHeader && text is [>= '0' and <= '9', ..])
        {
            var code = (ProjectionMethod)(HeaderValues.FirstInteger(text[..Math.Min(4, text.Length)]) ?? 0);
            (Method, HasMethodCode) = (Enum.IsDefined(code) ? code : null, true);
            if (Method is null)
                _unreadable[_codes.Projection] = ProjectionCodes;
            return;
        }

        if (_header is UkooaHeader && text is not null)
            _unreadable[_codes.Projection] = ProjectionCodes;
        Method = ProjectionNames.MethodOf(text);
        bool zoneNamesIt =
            Method is null or ProjectionMethod.TransverseMercator && Prose.ZoneRecord?.Words.IsUtm == true;
        if (zoneNamesIt)
            Method = ProjectionMethod.UtmNorth;
        else if (Method is null && IsGaussKrueger)
            Method = ProjectionMethod.TransverseMercator;
        else if (Method is null && ProjectionNames.IsFamilyOfGrids(text, Prose))
            Method = MethodByParameters();

        if (Method == ProjectionMethod.LambertOneParallel && Parallels?.Second is not null)
            Method = ProjectionMethod.LambertTwoParallels;
    }

    private ProjectionMethod MethodByParameters()
    {
        if (Parallels is not null)
            return ProjectionMethod.LambertOneParallel;
        return Skew is null && Bearing is null ? ProjectionMethod.TransverseMercator : ProjectionMethod.ObliqueMercator;
    }
}
