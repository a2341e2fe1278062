using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;
using SeisPS.Libraries;
using SeisPS.Survey.Yaml;

namespace SeisPS.Survey.Coordinates;

/// <summary>
/// A transverse Mercator grid whose parameters the user gives in YAML, as SK-63 and the local MSK need.
/// </summary>
internal sealed class SystemFile
{
    private const int Version = 1;

    private static readonly string[] Keys =
    [
        "version", "name", "datum", "central-meridian", "false-easting", "false-northing", "origin-latitude", "scale",
        "shift", "convention",
    ];

    private readonly YamlFile _file;
    private readonly Dictionary<string, YamlEntry> _entries = [];

    private SystemFile(YamlFile file)
    {
        _file = file;
        foreach (YamlEntry entry in file.Mapping(file.Root, "a reference system", Keys))
        {
            if (!_entries.TryAdd(entry.Key, entry))
                throw file.Error(entry.Line, $"'{entry.Key}' is given twice.");
        }
    }

    public static ReferenceSystem Read(YamlFile file) => new SystemFile(file).Build();

    private ReferenceSystem Build()
    {
        if (Number("version", Version) != Version)
        {
            throw _file.Error(
                Entry("version").Line,
                $"this SeisPS reads version {Version} of such a file.",
                "Update SeisPS.");
        }

        double meridian = Angle.Wrap(Degrees("central-meridian", 360));
        double scale = Number("scale", 1);
        if (scale is not (> 0.5 and < 1.5))
            throw _file.Error(Entry("scale").Line, $"the scale must be near 1, not {scale}.");

        var grid = new MapGrid(ProjectionMethod.TransverseMercator)
        {
            CentralMeridian = meridian,
            Origin = new GeoPoint(
                _entries.ContainsKey("origin-latitude") ? Degrees("origin-latitude", 90) : 0,
                meridian),
            FalseEasting = Number("false-easting"),
            FalseNorthing = Number("false-northing"),
            Scale = scale,
        };
        return new ReferenceSystem(ReadDatum(), grid) { Name = _entries.ContainsKey("name") ? Text("name") : null };
    }

    private YamlEntry Entry(string key) =>
        _entries.GetValueOrDefault(key)
        ?? throw _file.Error(
            _file.Root.Line,
            $"'{key}' is missing, and no value is taken for it.",
            $"Add a line '{key}: ...'.");

    private string Text(string key) => TextEncodings.Composed(_file.Text(Entry(key).Value, key));

    private double Number(string key, double? usual = null) =>
        usual is { } value && !_entries.ContainsKey(key) ? value : _file.Number(Entry(key).Value, key);

    private double Degrees(string key, double limit)
    {
        bool isDecimal = TextNumber.TryParseTyped(Text(key), out double plain);
        return (isDecimal ? plain : TypedAngle.Parse(Text(key))) is { } degrees && Math.Abs(degrees) <= limit
            ? degrees
            : throw _file.Error(
                Entry(key).Line,
                $"{key} must be decimal degrees, or degrees and minutes such as 72°03'.");
    }

    private Datum ReadDatum()
    {
        Datum datum = DatumNames.Exactly(Text("datum"))
            ?? throw _file.Error(
                Entry("datum").Line,
                $"'{Text("datum")}' is no datum that SeisPS knows.",
                "Name one such as SK-42, SK-95 or GSK-2011.");
        if (!_entries.TryGetValue("shift", out YamlEntry? entry))
            return datum;

        double[] values = [.. _file.Sequence(entry.Value, "shift").Select(value => _file.Number(value, "shift"))];
        if (values.Length is not (3 or 7))
            throw _file.Error(entry.Line, "the shift must be a list of three numbers, or of seven.");

        // The signs of the rotations are worth tens of metres, and Russian standards have the other ones than P1/90.
        var shift = DatumShift.Of(values);
        bool isFrame =
            values.Length == 7
            && _file.OneOf(
                Text("convention"),
                Entry("convention").Line,
                "a convention",
                ["PositionVector", "CoordinateFrame"]
            ) == "CoordinateFrame";
        return datum with { ToWgs84 = isFrame ? shift.WithRotationsNegated() : shift };
    }
}
