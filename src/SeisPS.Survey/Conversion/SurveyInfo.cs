using System.Text.RegularExpressions;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Libraries;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Conversion;

/// <summary>What a text header says of a survey and no trace does. Its keys are the names of the RD's cards.</summary>
internal sealed class SurveyInfo
{
    public const int Version = 1;

    public const string LineNumber = "lineNumber", Units = "units", Datum = "datum";

    // These come from the traces, so that a header cannot contradict its data.
    private static readonly string[] Derived = ["DataTraces", "AuxiliaryTraces", "SampleInterval", "SampleCount", "BytesPerSample", "ReelFormat", "MeasurementSystem", "CoordinateUnits", "LineName"];

    private readonly Dictionary<string, string[]> _values = new(StringComparer.OrdinalIgnoreCase);

    public static string[] Keys { get; } =
    [
        .. RdHeaders.PreStack.Cards.Concat(RdHeaders.PostStack.Cards).Select(card => card.Name).Where(name => name.Length > 0).Except(Derived).Select(KeyOf), LineNumber, Units, Datum, "version",
    ];

    public string? Path { get; private init; }

    /// <summary>SEG-Y's code, 1 for metres and 2 for feet. UTM and Gauss-Krueger grids are metric by definition.</summary>
    public int? MeasurementSystem =>
        this[Units] is { } units ? (units.Equals("feet", StringComparison.OrdinalIgnoreCase) ? 2 : 1)
        : this["projection"] is { } projection && Regex.IsMatch(projection, @"^(?!.*\b(F(EE|OO)?T|ftUS)\b).*(UTM|GAUSS|\bGK|ГАУСС)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant) ? 1
        : null;

    /// <summary>The value, with the items of a list joined.</summary>
    public string? this[string key] => Lines(key) is { Length: > 0 } lines ? string.Join(", ", lines) : null;

    public static string KeyOf(string cardName) => char.ToLowerInvariant(cardName[0]) + cardName[1..];

    public static SurveyInfo Read(YamlFile file)
    {
        var info = new SurveyInfo { Path = file.Path };
        foreach (YamlEntry entry in file.Mapping(file.Root, "the survey information", Keys))
        {
            string[] lines = [.. file.Sequence(entry.Value, entry.Key).SelectMany(item => TextEncodings.Composed(file.Text(item, entry.Key)).Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))];
            if (!info._values.TryAdd(entry.Key, lines))
                throw file.Error(entry.Line, $"'{entry.Key}' is given twice.");
            if (entry.Key == "version" && file.Number(entry.Value, "version") != Version)
                throw file.Error(entry.Line, $"the file is of version {entry.Value.Text}, and this SeisPS reads version {Version}.");
            if (entry.Key == Units)
                file.OneOf(file.Text(entry.Value, Units), entry.Line, "a unit", ["metres", "meters", "feet"]);
            if (entry.Key is LineNumber or "fold" && file.Number(entry.Value, entry.Key) is var number && !double.IsInteger(number))
                throw file.Error(entry.Line, $"{entry.Key} must be a whole number, not {number}.");
        }
        return info;
    }

    public string[] Lines(string key) => _values.GetValueOrDefault(key, []);
}
