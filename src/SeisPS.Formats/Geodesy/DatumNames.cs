using System.Text.RegularExpressions;
using SeisPS.Formats.Geodesy.Epsg;

namespace SeisPS.Formats.Geodesy;

/// <summary>
/// Finds datums by name: the common ones however they are spelled, and all of EPSG's by their own names.
/// </summary>
internal static partial class DatumNames
{
    private const string Gap = "[ _,-]*";
    private const int LongestName = 100;

    // Each has a group of the same place in Common().
    private static readonly Datum[] CommonDatums =
    [
        Datum.Wgs84,
        new("WGS 72BE", Ellipsoid.Wgs72) { Code = 4324 },
        Datum.Wgs72,
        Datum.Ed50,
        Datum.Pulkovo1942,
        new("Pulkovo 1995", Ellipsoid.Krassovsky) { Code = 4200 },
        Datum.Gsk2011,
        new("NAD83", Ellipsoid.Grs80) { Code = 4269 },
        new("ETRS89", Ellipsoid.Grs80) { Code = 4258 },
        new("NAD27", Ellipsoid.Clarke1866) { Code = 4267 },
        new("OSGB36", Ellipsoid.Airy) { Code = 4277 },
    ];

    private static readonly Lazy<Dictionary<string, int>> Codes = new(IndexNames);

    public static Datum? BuiltIn(int code) => Array.Find(CommonDatums, datum => datum.Code == code);

    /// <summary>A name in capitals, without blanks and punctuation. CH1903+ is not CH1903.</summary>
    public static string KeyOf(string name) => Ellipsoid.Simplify(name.Replace("+", "PLUS"));

    /// <summary>The datum that has this name, or else a common one that the name holds.</summary>
    public static Datum? Find(string? name) => name is null ? null : Exactly(name) ?? MentionedIn(name);

    /// <summary>The datum whose name is all of the text.</summary>
    public static Datum? Exactly(string text)
    {
        if (text.Length > LongestName || KeyOf(text) is not { Length: > 0 } key)
            return null;
        if (Common().Match(text) is { Success: true } match && KeyOf(match.Value) == key)
            return DatumOf(match);
        return Codes.Value.GetValueOrDefault(key.Replace("ПЗ", "PZ")) is > 0 and int code
            ? EpsgSystems.DatumOf(code)
            : null;
    }

    /// <summary>The first of the common datums that a text names.</summary>
    public static Datum? MentionedIn(string text) =>
        Common().Match(text) is { Success: true } match ? DatumOf(match) : null;

    /// <summary>The text with blanks for the names of common datums, whose digits are no zone.</summary>
    public static string Blanked(string text) => Common().Replace(text, match => new string(' ', match.Length));

    private static Datum DatumOf(Match match) =>
        CommonDatums.Where((_, index) => match.Groups[index + 1].Success).First();

    // A name that two datums have names neither, unless it is the main name of one. "Beijing 54" is "Beijing 1954".
    private static Dictionary<string, int> IndexNames()
    {
        Dictionary<string, int> codes = [];
        foreach (string[] row in EpsgTable.Rows('N'))
        {
            int code = EpsgTable.Integer(row[1]);
            foreach (string key in row[2].Split('|').Select(KeyOf))
            {
                Add(key, code);
                if (key is [_, .., '1', '9', >= '0' and <= '9', >= '0' and <= '9'])
                    Add(key.Remove(key.Length - 4, 2), code);
            }
        }

        foreach (string[] row in EpsgTable.Rows('G').Where(row => codes.GetValueOrDefault(KeyOf(row[2]), -1) == 0))
            codes[KeyOf(row[2])] = EpsgTable.Integer(row[3]);
        return codes;

        void Add(string key, int code) => codes[key] = codes.GetValueOrDefault(key, code) == code ? code : 0;
    }

    [GeneratedRegex(
        @"(?<!\p{L})(?:"
        + $"((?:WGS|ВГС|WORLD{Gap}GEODETIC{Gap}SYSTEM){Gap}(?:19)?84)"
        + $"|(WGS{Gap}(?:19)?72{Gap}BE(?!\\p{{L}}))"
        + $"|((?:WGS|WORLD{Gap}GEODETIC{Gap}SYSTEM){Gap}(?:19)?72)"
        + $"|((?:ED|EUROPEAN(?:{Gap}DATUM)?){Gap}(?:19)?50)"
        + $"|((?:PULKOVO|ПУЛКОВО|[SCС][KК]){Gap}(?:19)?42)"
        + $"|((?:PULKOVO|ПУЛКОВО|[SCС][KК]){Gap}(?:19)?95)"
        + $"|((?:GSK|ГСК){Gap}2011)"
        + $"|((?:NAD|NORTH{Gap}AMERICAN(?:{Gap}DATUM)?(?:{Gap}OF)?){Gap}(?:19)?83)"
        + $"|((?:ETRS|EUROPEAN{Gap}TERRESTRIAL{Gap}REFERENCE{Gap}SYSTEM){Gap}(?:19)?89)"
        + $"|((?:NAD|NORTH{Gap}AMERICAN(?:{Gap}DATUM)?(?:{Gap}OF)?){Gap}(?:19)?27)"
        + $"|((?:OSGB|GREAT{Gap}BRITAIN){Gap}(?:19)?36)"
        + ")(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Common();
}
