using System.Text.RegularExpressions;
using SeisPS.Formats.Files;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Geodesy.Epsg;
using SeisPS.Formats.Text;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Coordinates;

/// <summary>Reads the reference systems that users name: by code, in words, as WKT or in a file.</summary>
internal static partial class ReferenceSystems
{
    private const int LongestWords = 200;

    private const string Examples =
        "Give an EPSG code, words such as 'SK-42 zone 13' or 'WGS84 UTM 43N', WKT, or the path of a .prj or YAML file.";

    /// <summary>Takes all that <see cref="Parse"/> does, and the path of a file with WKT or with parameters.</summary>
    /// <param name="fullPath">Resolves a path as the user's shell does.</param>
    public static ReferenceSystem Load(string text, Func<string, string> fullPath, Reporter reporter)
    {
        if (!FileName().IsMatch(text))
            return Parse(text);

        string path = fullPath(text);
        string content = YamlFile.ReadText(path, reporter);
        return Wkt.Starts(content) ? FromWkt(content, path) : SystemFile.Read(new YamlFile(path, content));
    }

    public static ReferenceSystem Parse(string text)
    {
        text = TextEncodings.Composed(text).Trim();
        if (Code().Match(text) is { Success: true } match)
            return Coded(int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));
        if (text.Contains('['))
            return FromWkt(text, Place.Nowhere);
        if (text.Length > LongestWords)
            throw Refuse("the text is too long for the name of a reference system.", Examples);

        (ReferenceSystem? system, string? lack) = FromWords(text);
        if (text.Contains('/') && EpsgSystems.CodeNamed(text) is { } named)
            return Coded(named);
        return system ?? throw Refuse($"'{text}' is no reference system: it {lack}.", AdviceOn(text));
    }

    public static ReferenceSystem? ByCode(int code) => EpsgSystems.ByCode(code).System;

    /// <summary>The system that the words name in full, or else what they lack, which completes "it ...".</summary>
    public static (ReferenceSystem? System, string? Lack) FromWords(string text)
    {
        if (DatumNames.Exactly(text) is { } alone)
            return (new ReferenceSystem(alone), null);

        var words = new SystemWords(text);
        if (words is { Zones: [], Meridian: null, Datum: not null })
            words = new SystemWords(text, isZoneRecord: true);
        if (words.Contradiction() is { } contradiction)
            return (null, $"says that {contradiction}");
        if (words.Coded() is { } coded)
            return words.Allow(coded) ? (coded, null) : (null, $"contradicts its own code, which is {coded}");
        if (words.LocalSystem is not null)
            return (null, words.GridOn(Datum.Pulkovo1942).Lack);
        if (DatumNames.Exactly(words.Rest) is not { } datum)
        {
            return (
                null,
                words.Rest.Length == 0 ? "names no datum" : $"has '{words.Rest}', which is no datum that SeisPS knows");
        }

        (MapGrid? grid, string? lack) = words.GridOn(datum);
        return (grid is null ? null : new ReferenceSystem(datum, grid), lack);
    }

    private static string AdviceOn(string text) => new SystemWords(text).LocalSystem is null
        ? Examples
        : "Put the parameters into a file, as about_SeisPS_ReferenceSystems shows, and give its path.";

    private static ReferenceSystem Coded(int code) => EpsgSystems.ByCode(code) switch
    {
        ({ } system, _) => system,
        (_, { } problem) => throw Refuse($"{problem}."),
        _ => throw Refuse(
            $"EPSG:{code} is no projected or geographic system of the EPSG dataset {EpsgTable.Version}.",
            "Give a newer system as WKT."),
    };

    private static ReferenceSystem FromWkt(string text, Place place)
    {
        try
        {
            ReferenceSystem system = WktSystem.Read(Wkt.Parse(text));
            return system.Grid is not null && Projection.Of(system).Problem is { } problem
                ? throw new FormatException(problem)
                : system;
        }
        catch (FormatException error)
        {
            throw FileRules.BadArgument.At(place, $"the WKT cannot be used: {error.Message}.");
        }
    }

    private static SeisException Refuse(Words cause, string? fix = null) =>
        FileRules.BadArgument.At(Place.Nowhere, cause, fix);

    [GeneratedRegex(
        "^(?:(?:URN:OGC:DEF:CRS:)?EPSG *:* *)?([0-9]{1,9})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Code();

    [GeneratedRegex(@"\.(?:prj|qpj|wkt|ya?ml|txt)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FileName();
}
