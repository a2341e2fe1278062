using System.Text;
using System.Text.Json;
using System.Xml;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;
using SeisPS.Survey.Coordinates;

namespace SeisPS.Survey.Pictures;

/// <summary>Writes lines and points in WGS 84, for a GIS or a globe.</summary>
internal sealed class MapFiles(MapPoints points, Wgs84Locator locator, string title, Reporter reporter)
{
    // Eight decimals of a degree are a millimetre.
    private const int Decimals = 8;
    private const string Kml = "http://www.opengis.net/kml/2.2";

    // KML's order is alpha, blue, green, red.
    private static readonly string[] KmlColours = ["ff777777", "ff739e00", "ffb27200", "ff005ed5"];

    private readonly Dictionary<MapPoint, GeoPoint> _located = new(ReferenceEqualityComparer.Instance);

    public byte[] GeoJson()
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            void Position(GeoPoint at) => json.WriteRawValue($"[{Text(at)}]");
            void Feature(MapPoint point, bool isLine, Action coordinates)
            {
                json.WriteStartObject();
                json.WriteString("type", "Feature");
                json.WriteStartObject("properties");
                json.WriteString("kind", point.KindName);
                json.WriteString("line", point.Line);
                if (!isLine)
                    json.WriteString("point", point.Name);
                json.WriteEndObject();
                json.WriteStartObject("geometry");
                json.WriteString("type", isLine ? "LineString" : "Point");
                json.WritePropertyName("coordinates");
                coordinates();
                json.WriteEndObject();
                json.WriteEndObject();
            }
            json.WriteStartObject();
            json.WriteString("type", "FeatureCollection");
            json.WriteString("name", SafeText.Printable(title));
            json.WriteStartArray("features");
            foreach ((MapPoint first, List<GeoPoint> path) in Paths())
            {
                Feature(first, isLine: true, () =>
                {
                    json.WriteStartArray();
                    path.ForEach(Position);
                    json.WriteEndArray();
                });
            }
            foreach (MapPoint point in points.Kept)
                Feature(point, isLine: false, () => Position(Locate(point)));
            json.WriteEndArray();
            json.WriteEndObject();
        }
        return bytes.ToArray();
    }

    public byte[] KmlDocument()
    {
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, new XmlWriterSettings { Encoding = new UTF8Encoding(false) }))
        {
            void Value(string name, string? text) => xml.WriteElementString(name, Kml, SafeText.Printable(text));
            void Element(string name, Action content)
            {
                xml.WriteStartElement(name, Kml);
                content();
                xml.WriteEndElement();
            }
            void Placemark(MapPoint point, string? name, string shape, IEnumerable<GeoPoint> path) => Element("Placemark", () =>
            {
                Value("name", name);
                Value("styleUrl", $"#{point.Kind}");
                Element(shape, () => Value("coordinates", string.Join(' ', path.Select(Text))));
            });
            void Folder<T>(string name, IEnumerable<T> items, Action<T> write) => Element("Folder", () =>
            {
                Value("name", name);
                items.ToList().ForEach(write);
            });
            xml.WriteStartElement("kml", Kml);
            xml.WriteStartElement("Document", Kml);
            Value("name", title);
            foreach (MapKind kind in Enum.GetValues<MapKind>())
            {
                Element("Style", () =>
                {
                    xml.WriteAttributeString("id", kind.ToString());
                    Element("IconStyle", () => Array.ForEach([("color", KmlColours[(int)kind]), ("scale", "0.4")], entry => Value(entry.Item1, entry.Item2)));
                    Element("LabelStyle", () => Value("scale", "0"));
                    Element("LineStyle", () => Value("color", KmlColours[(int)kind]));
                });
            }
            Folder("Lines", Paths(), line => Placemark(line.First, line.First.Line, "LineString", line.Path));
            foreach (IGrouping<MapKind, MapPoint> kind in points.Kept.GroupBy(point => point.Kind).OrderByDescending(kind => kind.Key))
                Folder($"{kind.Key}s", kind, point => Placemark(point, $"{point.Line} {point.Name}".Trim(), "Point", [Locate(point)]));
        }
        return bytes.ToArray();
    }

    private static string Text(GeoPoint at) => $"{TextNumber.Format(Math.Round(at.Longitude, Decimals))},{TextNumber.Format(Math.Round(at.Latitude, Decimals))}";

    private GeoPoint Locate(MapPoint point)
    {
        reporter.Progress("Locating", _located.Count, points.Kept.Count);
        return _located.TryGetValue(point, out GeoPoint known) ? known : _located[point] = point.Locate(locator);
    }

    // A line is cut where it crosses the 180th meridian, or it would be drawn round the world.
    private IEnumerable<(MapPoint First, List<GeoPoint> Path)> Paths() => points.Lines().SelectMany(line =>
    {
        List<List<GeoPoint>> paths = [[]];
        foreach (GeoPoint at in line.Select(Locate))
        {
            if (paths[^1] is [.., var last] && Math.Abs(at.Longitude - last.Longitude) > 180)
                paths.Add([]);
            paths[^1].Add(at);
        }
        return paths.Where(path => path.Count > 1).Select(path => (line[0], path));
    });
}
