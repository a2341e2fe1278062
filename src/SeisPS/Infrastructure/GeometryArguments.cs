using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using SeisPS.Formats.Ukooa;
using SeisPS.Survey.Tables;

namespace SeisPS.Infrastructure;

/// <summary>Reads the parameters that the SPS, P1/90 and coordinate cmdlets share.</summary>
internal static class GeometryArguments
{
    public const string Metres = "Metres";
    public const string Decimetres = "Decimetres";
    public const string Feet = "Feet";
    public const string UsSurveyFeet = "UsSurveyFeet";
    public const string Sexagesimal = nameof(AngleUnit.Sexagesimal);
    public const string Degrees = nameof(AngleUnit.Degrees);
    public const string Grads = nameof(AngleUnit.Grads);
    public const string P190 = "P190";
    public const string P184 = "P184";

    public static NavigationOptions Navigation(INavigationParameters given)
    {
        AngleUnit? angles = given.AngleUnit is { } name ? Enum.Parse<AngleUnit>(name, ignoreCase: true) : null;
        if (given.Grads && angles is not (null or AngleUnit.Grads))
            throw FileRules.BadArgument.At(Place.Nowhere, $"-Grads and -AngleUnit {angles} contradict each other.");
        return new NavigationOptions
        {
            GridUnit = Length(given.GridUnit),
            DepthUnit = Length(given.DepthUnit),
            Angles = given.Grads ? AngleUnit.Grads : angles,
            HasP184Columns = given.Layout?.Equals(P184, StringComparison.OrdinalIgnoreCase),
        };
    }

    /// <summary>New names by the key of the old ones.</summary>
    public static Dictionary<string, string>? LineMap(
        IDictionary? table,
        Func<string, string> fullPath,
        Reporter reporter)
    {
        if (table is null)
            return null;

        IEnumerable<((string Old, string New) Names, Place Place)> pairs = table is TableArgument argument
            ? argument.Rows(fullPath, reporter).Select(row => (PairTables.Names(row), row.Place))
            : Tables
                .Entries(table)
                .Select(entry => ((entry.Key.Trim(), Invariant($"{entry.Value}").Trim()), Place.Nowhere));
        var map = new Dictionary<string, string>();
        foreach (((string old, string name), Place place) in pairs)
        {
            if (name.Length == 0 || (!map.TryAdd(LineName.Key(old), name) && map[LineName.Key(old)] != name))
            {
                throw FileRules.BadArgument.At(
                    place,
                    $"-LineMap gives line {old} {(name.Length == 0 ? "no name" : "two names")}.");
            }
        }
        return map;
    }

    private static double? Length(string? unit) => unit?.ToUpperInvariant() switch
    {
        null => null,
        "DECIMETRES" => 0.1,
        "FEET" => Positions.MetresInFoot,
        "USSURVEYFEET" => Positions.MetresInUsFoot,
        _ => 1,
    };
}
