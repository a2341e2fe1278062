using System.Text.RegularExpressions;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>What a textual header says of a survey and no trace does. Its keys are the names of card entries.</summary>
/// <param name="path">The file that it came from.</param>
internal sealed partial class SurveyInfo(string? path, IReadOnlyDictionary<string, string[]> values)
{
    public const string LineNumber = "lineNumber", Units = "units", Datum = "datum";

    private readonly Dictionary<string, string[]> _values = new(values, StringComparer.OrdinalIgnoreCase);

    public string? Path { get; } = path;

    /// <summary>The system that the projection names, by its EPSG code or as a zone in words.</summary>
    public ReferenceSystem? System { get; init; }

    /// <summary>Whether the projection is a bare code, which says nothing to a reader of the cards.</summary>
    public bool HasCodeAlone => Code().IsMatch(this["projection"] ?? "");

    /// <summary>As stated, or else by the projection: UTM and Gauss-Krueger grids are metric by definition.</summary>
    public LengthUnit? LengthUnit
    {
        get
        {
            if (this[Units] is { } units)
            {
                return units.Equals("feet", StringComparison.OrdinalIgnoreCase)
                    ? Traces.LengthUnit.Feet
                    : Traces.LengthUnit.Metres;
            }
            if (System?.Grid?.Unit == 1)
                return Traces.LengthUnit.Metres;
            string projection = this["projection"] ?? "";
            return MetricGrid().IsMatch(projection) && !InFeet().IsMatch(projection) ? Traces.LengthUnit.Metres : null;
        }
    }

    /// <summary>The value, with the items of a list joined.</summary>
    public string? this[string key] => Lines(key) is { Length: > 0 } lines ? string.Join(", ", lines) : null;

    public static string KeyOf(string entryName) => char.ToLowerInvariant(entryName[0]) + entryName[1..];

    public string[] Lines(string key) => _values.GetValueOrDefault(key, []);

    public double? Number(string key) => TextNumber.TryParseTyped(this[key] ?? "", out double number) ? number : null;

    [GeneratedRegex(@"^(EPSG *:? *)?[0-9]+$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();

    [GeneratedRegex(@"UTM|GAUSS|\bGK|ГАУСС", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex MetricGrid();

    [GeneratedRegex(@"\b(F(EE|OO)?T|ftUS)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex InFeet();
}
