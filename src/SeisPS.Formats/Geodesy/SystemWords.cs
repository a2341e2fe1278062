using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Geodesy;

/// <summary>
/// What a free text says of a reference system: a header record, the cards of SEG-Y, or what a user types. Each
/// statement is taken out of the text as it is read, so that the digits of one are never read as another.
/// </summary>
internal sealed partial class SystemWords
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string AnyLabel = "DATUM|SPHEROID|ELLIPSOID|PROJECTION|CENTRAL|MERIDIAN|ZONE|ЭЛЛИПСОИД|ПРОЕКЦИЯ";
    private const string Degrees = @"(?:°|DEG\w*|ГРАД\w*)";

    // N, S, or another band of latitude. E is a longitude far more often than the band.
    private const string ZoneLetter = @"(?:[ ,]{0,3}(?<letter>[NS])|\s?(?<letter>[CDF-HJ-MP-RT-X]))(?!\p{L})";

    // The first has the names of datums, and the second blanks in their place.
    private readonly char[] _rest;
    private readonly char[] _searched;

    /// <param name="isZoneRecord">Whether the text stands where a zone does, so that a bare number is one.</param>
    public SystemWords(string text, bool isZoneRecord = false)
    {
        text = OtherMeanings().Replace(text, ";");
        string? datum = ValueOf(DatumLabel(), text);
        string? spheroid = ValueOf(SpheroidLabel(), text);
        Datum = DatumNames.Find(datum) ?? DatumNames.MentionedIn(SpheroidLabel().Replace(text, ";"));
        Spheroid = Ellipsoid.Find(spheroid ?? DatumLabel().Replace(text, ";"));
        NamesDatum = Datum is not null || datum is not null || OtherDatum().IsMatch(text);
        NamesSpheroid = Spheroid is not null || spheroid is not null;

        (_rest, _searched) = (text.ToCharArray(), DatumNames.Blanked(text).ToCharArray());
        Codes = [.. Take(EpsgCode()).Select(match => Whole(match.Groups["code"]))];
        LocalSystem = Take(LocalName()).FirstOrDefault()?.Value;
        ReadMeridian(isZoneRecord);
        ZoneWidth = Take(Width()).Select(match => (int?)(match.Groups["three"].Success ? 3 : 6)).FirstOrDefault();
        ReadZone(isZoneRecord);

        IsUtm = Take(Utm()).Length > 0;
        IsGaussKrueger = Take(GaussKrueger()).Length > 0 && !IsUtm;
        NamesProjection =
            IsUtm || IsGaussKrueger || OtherProjection().IsMatch(text) || ValueOf(ProjectionLabel(), text) is not null;
        Take(Filler());
    }

    /// <summary>Null also for one that is named and that SeisPS does not know, as is <see cref="Spheroid"/>.</summary>
    public Datum? Datum { get; }

    public Ellipsoid? Spheroid { get; }

    public int[] Codes { get; }

    /// <summary>The name of SK-63 or of a local MSK, whose zones follow no public rule.</summary>
    public string? LocalSystem { get; }

    public bool IsUtm { get; }

    public bool IsGaussKrueger { get; }

    /// <summary>Every different number that the text gives as a zone.</summary>
    public int[] Zones { get; private set; } = [];

    public int? Zone => Zones is [int only] ? only : null;

    /// <summary>3 or 6 degrees.</summary>
    public int? ZoneWidth { get; }

    /// <summary>Null if the text names no hemisphere.</summary>
    public bool? IsSouth { get; private set; }

    /// <summary>Whether the south rests on an S after the zone, which is also the band from 32° to 40° north.</summary>
    public bool MayBeBandS { get; private set; }

    public double? Meridian { get; private set; }

    public bool NamesDatum { get; }

    public bool NamesSpheroid { get; }

    public bool NamesProjection { get; }

    public bool NamesMeridian { get; private set; }

    public bool NamesAnything =>
        NamesDatum || NamesSpheroid || NamesProjection || NamesMeridian || Zones.Length + Codes.Length > 0;

    /// <summary>What is left of the text but for the grid: the datum's name, and all that was not understood.</summary>
    public string Rest =>
        string.Join(' ', new string(_rest).Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Trim(" ,;:/-.".ToCharArray());

    private static string? ValueOf(Regex label, string text) =>
        label.Matches(text)
            .Select(match => match.Groups["value"].Value)
            .FirstOrDefault(value => !Placeholder.Is(value));

    private static int Whole(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static double Size(Group number) => TextNumber.TryParseTyped(number.Value, out double value) ? value : 0;

    private Match[] Take(Regex pattern)
    {
        Match[] matches = pattern.Matches(new string(_searched)).ToArray();
        foreach (Match match in matches)
        {
            _rest.AsSpan(match.Index, match.Length).Fill(' ');
            _searched.AsSpan(match.Index, match.Length).Fill(' ');
        }

        return matches;
    }

    private void ReadMeridian(bool isZoneRecord)
    {
        Match? match = Take(MeridianValue()).FirstOrDefault();
        if (isZoneRecord)
        {
            Take(LongitudeRange());
            match ??= Take(BareLongitude()).FirstOrDefault();
        }

        NamesMeridian = match is not null;
        if (match?.Groups["degrees"] is not { Success: true } degrees)
            return;

        double size = Size(degrees) + (Size(match.Groups["minutes"]) / 60) + (Size(match.Groups["seconds"]) / 3600);
        Meridian = Angle.Wrap(match.Groups["west"].Success ? -size : size);
    }

    private void ReadZone(bool isZoneRecord)
    {
        bool followsUtm = Utm().IsMatch(new string(_searched));
        Match[] zones = Take(LabelledZone());
        if (zones.Length == 0 && isZoneRecord)
            zones = Take(BareZone());
        Zones = [.. zones.Select(match => Whole(match.Groups["zone"])).Distinct()];

        // Elsewhere, north and south may be those of an area or of an azimuth.
        bool mayNameHemisphere = isZoneRecord || zones.Length > 0 || followsUtm;
        if (mayNameHemisphere && Take(isZoneRecord ? Hemisphere() : HemisphereOfZone()) is [var named, ..])
        {
            IsSouth = named.Groups["south"].Success;
        }
        else if (zones.Select(match => match.Groups["letter"]).FirstOrDefault(group => group.Success) is { } letter)
        {
            char band = char.ToUpperInvariant(letter.Value[0]);
            (IsSouth, MayBeBandS) = (band is < 'N' or 'S', band == 'S');
        }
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

    [GeneratedRegex(@"EPSG(?:\s*CODE)?[\s:=#_-]*(?<code>[0-9]{4,5})(?![0-9])", Options)]
    private static partial Regex EpsgCode();

    [GeneratedRegex(
        @"(?<!\p{L})(?:(?:[SCС][KК]|CS)[ _-]?(?:19)?63(?![0-9])|[MМ][SCС][KК](?!\p{L})(?:[ _-]?[0-9]{2})?)",
        Options
    )]
    private static partial Regex LocalName();

    [GeneratedRegex(@"(?<!\p{L})U\.?T\.?M(?!\p{L})|UNIVERSAL\s+TRANS\w*(?:\s+MERC\w*)?", Options)]
    private static partial Regex Utm();

    [GeneratedRegex(
        @"(?:GAUSS|ГАУСС)(?![\s_-]*(?:BOAGA|CONFORM|LABORDE|SCHREIBER))\p{L}*(?:[\s_–-]*(?:KR|КР)\p{L}*)?"
        + @"|(?<!\p{L})(?:G-?K|Г-?К)(?!\p{L})",
        Options)]
    private static partial Regex GaussKrueger();

    [GeneratedRegex(@"MERCATOR|МЕРКАТОР|LAMBERT|ЛАМБЕРТ|STEREOGR|CASSINI|GAUSS|\b(?:TM|LCC)\b", Options)]
    private static partial Regex OtherProjection();

    // GAUSSE6 is how Chinese crews write it.
    [GeneratedRegex(
        $@"(?<![\p{{L}}0-9.])(?:(?<three>3|THREE|ТР[ЕЁ]Х)|6|SIX|ШЕСТИ)[\s_-]*(?:(?:Х|ТИ)[\s-]*)?{Degrees}"
        + @"|(?<=GAUSSE?)(?:(?<three>3)|6)(?![0-9])",
        Options)]
    private static partial Regex Width();

    [GeneratedRegex(
        @"(?:(?<!\p{L})(?:ZONE(?:\s+(?:ID|NO|NUMBER))?|ЗОН[АЫЕ]|FUSEAU)|(?<=UTM|GK|ГК|KRUE?GER|KRÜGER|КРЮГЕРА?))"
        + $@"[\s.:=#№_-]*(?<zone>[0-9]{{1,3}})(?![0-9]|\.[0-9])(?:{ZoneLetter})?"
        + @"|(?<![0-9.])(?<zone>[0-9]{1,2})(?:-?(?:А?Я|TH))?\s*(?:ЗОНА|ZONE)(?![\s.:=#№_-]*[0-9])",
        Options)]
    private static partial Regex LabelledZone();

    [GeneratedRegex(
        $@"(?:(?<!\p{{L}})(?<letter>[NS])\s?)?(?<![0-9.])(?<zone>[0-9]{{1,9}})(?:\.0*)?(?![0-9])(?:{ZoneLetter})?",
        Options
    )]
    private static partial Regex BareZone();

    [GeneratedRegex(@"(?:NORTH|СЕВЕР|(?<south>SOUTH(?![\s-]*ORIENT)|ЮЖН))\p{L}*", Options)]
    private static partial Regex Hemisphere();

    [GeneratedRegex(
        @"(?<=^|[,(/]|\s\s|UTM\s)\s*(?:NORTH|СЕВЕР|(?<south>SOUTH|ЮЖН))\p{L}*(?=\s*(?:$|[,;).]|\s\s|HEMI|ПОЛУШ))"
        + @"|(?:NORTH|(?<south>SOUTH))(?:ERN)?\s+HEMI\w*",
        Options)]
    private static partial Regex HemisphereOfZone();

    [GeneratedRegex(
        @"(?:(?:(?:CENTRAL|ОСЕВОЙ|ЦЕНТРАЛЬНЫЙ)\s+)?(?:MERID(?:IAN)?|МЕРИДИАН)|\b(?:C\.?M|[ЦО]М)(?!\p{L})|\bLON_?0|\bL0\b)"
        + @"[\s.:=]*(?:E|(?<west>W))?(?:(?<west>-)?(?<degrees>[0-9]{1,3}(?:[.,][0-9]+)?)(?![0-9])\s*" + Degrees + "?"
        + @"(?:\s*(?<minutes>[0-9]{1,2})(?=[\s'′0-9.""″]*(?:['′]|[EW]\b))[\s'′]*(?<seconds>[0-9]{1,2}(?:\.[0-9]+)?)?[""″]?)?"
        + @"(?:\s*(?:(?:E(?:AST)?|(?<west>W(?:EST)?))\b|В\.?\s?Д\.?|(?<west>З\.?\s?Д\.?)))?|[0-9]+)",
        Options)]
    private static partial Regex MeridianValue();

    [GeneratedRegex(
        $@"[0-9]+\s*{Degrees}?\s*[EW]?\s*(?:-|TO)\s*[0-9]+\s*{Degrees}?\s*(?:E(?:AST)?|W(?:EST)?)\b",
        Options
    )]
    private static partial Regex LongitudeRange();

    // 43W is a zone with its band.
    [GeneratedRegex(
        $@"(?<![0-9.])(?<degrees>[0-9]{{1,3}}(?:\.[0-9]+)?)\s*(?:{Degrees}?\s*E(?:AST)?|{Degrees}\s*(?<west>W(?:EST)?))\b",
        Options)]
    private static partial Regex BareLongitude();

    [GeneratedRegex(
        @"(?<!\p{L})(?:ZONE|ЗОНА|PROJECTION|ПРОЕКЦИЯ|HEMISPHERE|ПОЛУШАРИЕ|МЕТРЫ|METRES|METERS)(?!\p{L})|^\s*(?:DATUM|ДАТУМ)\b",
        Options)]
    private static partial Regex Filler();
}
