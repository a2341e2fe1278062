using System.Globalization;
using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Geodesy;

/// <summary>What a free text, such as the cards of SEG-Y, says of a reference system.</summary>
internal sealed partial class SystemWords
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string AnyLabel = "DATUM|SPHEROID|ELLIPSOID|PROJECTION|CENTRAL|MERIDIAN|ZONE|ЭЛЛИПСОИД|ПРОЕКЦИЯ";

    // Minutes of a meridian are not read.
    private const double SameMeridian = 1;

    public SystemWords(string text)
    {
        text = OtherMeanings().Replace(text, ";");
        string? datum = ValueOf(DatumLabel(), text);
        string? spheroid = ValueOf(SpheroidLabel(), text);

        Datum = Datum.Find(datum) ?? Datum.Find(SpheroidLabel().Replace(text, ";"));
        Spheroid = Ellipsoid.Find(spheroid ?? DatumLabel().Replace(text, ";"));
        NamesDatum = Datum is not null || datum is not null || OtherDatum().IsMatch(text);
        NamesSpheroid = Spheroid is not null || spheroid is not null;

        IsUtm = Utm().IsMatch(text);
        IsGaussKrueger = !IsUtm && GaussKrueger().IsMatch(text);
        NamesProjection =
            IsUtm || IsGaussKrueger || OtherProjection().IsMatch(text) || ValueOf(ProjectionLabel(), text) is not null;

        Match zone = ZoneNumber().Match(text);
        Zone = zone.Success ? int.Parse(zone.Groups["zone"].Value, CultureInfo.InvariantCulture) : null;
        IsSouth = zone.Groups["south"].Success;

        Match meridian = MeridianValue().Match(text);
        NamesMeridian = meridian.Success;
        if (meridian.Groups["degrees"] is { Success: true, Value: var degrees })
            Meridian = double.Parse(degrees, CultureInfo.InvariantCulture) * (meridian.Groups["west"].Success ? -1 : 1);
    }

    /// <summary>Null also for one that is named and that SeisPS does not know, as is <see cref="Spheroid"/>.</summary>
    public Datum? Datum { get; }

    public Ellipsoid? Spheroid { get; }

    public bool IsUtm { get; }

    public bool IsGaussKrueger { get; }

    public int? Zone { get; }

    public bool IsSouth { get; }

    public double? Meridian { get; }

    public bool NamesDatum { get; }

    public bool NamesSpheroid { get; }

    public bool NamesProjection { get; }

    public bool NamesMeridian { get; }

    public bool NamesAnything => NamesDatum || NamesSpheroid || NamesProjection || NamesMeridian || Zone is not null;

    /// <summary>How the text contradicts itself; null if it does not.</summary>
    public string? Contradiction
    {
        get
        {
            if (Meridian is { } meridian && !ZoneAllows(meridian))
                return Invariant($"zone {Zone} does not have the central meridian {meridian}");
            if (Datum is not null && Spheroid?.Matches(Datum.Ellipsoid) == false)
                return $"the datum {Datum.Name} is not on the {Spheroid.Name} spheroid";
            return null;
        }
    }

    /// <summary>Whether nothing in the text speaks against the system.</summary>
    public bool Allow(ReferenceSystem system) =>
        AllowDatum(system.Datum) && (system.Grid is not { } grid || AllowGrid(grid));

    /// <summary>
    /// The system that the text describes, with what it leaves out from another. Null if that is none.
    /// </summary>
    public ReferenceSystem? Complete(ReferenceSystem like)
    {
        Datum? datum = AllowDatum(like.Datum) ? like.Datum : Datum ?? UsualDatumOf(Spheroid);
        MapGrid? grid = like.Grid is { } own && AllowGrid(own) ? own : ZoneGrid(like.Grid);
        return datum is null || grid is null ? null : new ReferenceSystem(datum, grid);
    }

    /// <summary>The UTM or Gauss-Krueger zone that the text names. Null if it names none.</summary>
    /// <param name="like">Gives the kind, if the text has only a number.</param>
    public MapGrid? ZoneGrid(MapGrid? like)
    {
        bool isUtm = IsUtm || (!NamesProjection && like?.IsUtm == true);
        bool isGaussKrueger = IsGaussKrueger || (!NamesProjection && like?.GaussKruegerZone is not null);
        double? number = Zone ?? (isUtm ? (Meridian + 183) / 6 : (Meridian + 3) / 6);
        if (number is not (>= 1 and <= 60 and double zone) || !double.IsInteger(zone))
            return null;
        if (isUtm)
            return MapGrid.Utm((int)zone, IsSouth);
        return isGaussKrueger ? MapGrid.GaussKrueger((int)zone, prefixed: false) : null;
    }

    private static Datum? UsualDatumOf(Ellipsoid? spheroid) =>
        Array.Find([Datum.Wgs84, Datum.Pulkovo1942], datum => spheroid?.Matches(datum.Ellipsoid) == true);

    private static string? ValueOf(Regex label, string text) =>
        label.Matches(text)
            .Select(match => match.Groups["value"].Value)
            .FirstOrDefault(value => !Placeholder.Is(value));

    private static bool IsNear(double first, double second) => Math.Abs(Angle.Wrap(first - second)) < SameMeridian;

    private bool AllowDatum(Datum datum) => (Datum?.Ellipsoid ?? Spheroid)?.Matches(datum.Ellipsoid) != false;

    private bool AllowGrid(MapGrid grid)
    {
        bool hasUtmScale = grid.IsTransverseMercator && Math.Abs(grid.Scale - 0.9996) < 1e-6;
        if ((IsUtm && !hasUtmScale) || (IsGaussKrueger && (hasUtmScale || !grid.IsTransverseMercator)))
            return false;
        if (Meridian is { } meridian && !IsNear(meridian, grid.CentralMeridian))
            return false;
        return Zone == grid.Zone || ZoneAllows(grid.CentralMeridian);
    }

    // Gauss-Krueger zones are 6° or 3° wide. The zones of other projections follow no rule.
    private bool ZoneAllows(double meridian)
    {
        bool isOfOtherProjection = NamesProjection && !IsUtm && !IsGaussKrueger;
        if (Zone is not { } zone || isOfOtherProjection)
            return true;

        bool fitsUtm = IsNear((6 * zone) - 183, meridian);
        bool fitsGaussKrueger = IsNear((6 * zone) - 3, meridian) || IsNear(3 * zone, meridian);
        return (fitsUtm && !IsGaussKrueger) || (fitsGaussKrueger && !IsUtm);
    }

    [GeneratedRegex(
        @"\bTO\s+WGS[ -]?\d+|\b(?:VERTICAL|SEISMIC|FINAL|FLOATING|HEIGHT|PROCESSING)\s+DATUM|\bAND\s+DATUM\b", Options)]
    private static partial Regex OtherMeanings();

    [GeneratedRegex($@"\b(?:DATUM|ДАТУМ)\b(?<value>(?:(?!\b(?:{AnyLabel})\b)[^;,])*)", Options)]
    private static partial Regex DatumLabel();

    [GeneratedRegex(
        $@"\b(?:SPHEROID|ELLIPSOID|ЭЛЛИПСОИД)\b(?<value>(?:(?!\b(?:{AnyLabel}|GEODETIC)\b)[^;,])*)", Options)]
    private static partial Regex SpheroidLabel();

    [GeneratedRegex($@"\b(?:PROJECTION|ПРОЕКЦИЯ)\b(?<value>(?:(?!\b(?:{AnyLabel}|GEODETIC)\b)[^;,])*)", Options)]
    private static partial Regex ProjectionLabel();

    [GeneratedRegex(@"PULKOVO|ПУЛКОВО|\b(?:SK|CK|СК|PZ|ПЗ)[ -]?\d\d\b", Options)]
    private static partial Regex OtherDatum();

    [GeneratedRegex(@"\bUTM(?![A-Z])|UNIVERSAL\s+TRANS", Options)]
    private static partial Regex Utm();

    [GeneratedRegex(@"GAUSS|ГАУСС|\b(?:G-?K|Г-?К)(?!\p{L})", Options)]
    private static partial Regex GaussKrueger();

    [GeneratedRegex(@"MERCATOR|МЕРКАТОР|LAMBERT|ЛАМБЕРТ|STEREOGR|CASSINI|\b(?:TM|LCC)\b", Options)]
    private static partial Regex OtherProjection();

    [GeneratedRegex(
        @"\b(?:ZONE(?:\s+(?:ID|NO))?|ЗОНА|UTM|GK|ГК)[\s.:=#-]*(?<zone>[0-9]{1,2})(?![0-9])(?:\s?(?<south>S|SOUTH)\b)?",
        Options)]
    private static partial Regex ZoneNumber();

    [GeneratedRegex(
        @"(?:MERID(?:IAN)?|\bC\.?M\b|МЕРИДИАН|\bLON_?0)[\s.:=]*E?"
        + @"(?:(?<degrees>-?[0-9]{1,3}(?:\.[0-9]+)?)(?![0-9])(?:[\s0-9.°'""]*(?:DEG\w*)?\s*(?<west>W|WEST)\b)?|[0-9])",
        Options)]
    private static partial Regex MeridianValue();
}
