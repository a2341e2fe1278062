using SeisPS.Formats.Traces;
using SeisPS.Libraries;

namespace SeisPS.Survey.Yaml;

/// <summary>A header map in YAML: "version: 1" and "fields:", or the fields alone.</summary>
internal static class HeaderMapFile
{
    private const int Version = 1;

    public static void Read(string path, IHeaderMap map, Reporter reporter)
    {
        var file = YamlFile.Load(path, reporter);
        IReadOnlyList<YamlEntry> entries = file.Mapping(file.Root, "a header map");
        if (entries.FirstOrDefault(entry => Is(entry, "version")) is { } version && file.Number(version.Value, "version") != Version)
            throw file.Error(version.Line, $"this header map has version {version.Value.Text}; this SeisPS reads version {Version}.", "Update SeisPS.");
        if (entries.Any(entry => Is(entry, "fields")))
            entries = file.Mapping(file.Mapping(file.Root, "a header map", ["version", "fields"]).First(entry => entry.Key == "fields").Value, "fields");
        else
            entries = [.. entries.Where(entry => !Is(entry, "version"))];
        if (entries.Count == 0)
            throw file.Error(file.Root.Line, "the header map names no field.");
        foreach ((string name, long line, YamlValue value) in entries)
        {
            IReadOnlyList<YamlEntry> parts = value.Text is null ? file.Mapping(value, name, IHeaderMap.Keys) : [];
            string? Part(string key) => parts.FirstOrDefault(part => part.Key == key) is { } found ? file.Text(found.Value, key) : null;
            map.Add(Place.AtRow(path, line), name, value.Text ?? Part("Byte"), Part("Type"), Part("Scalar"), Part("Scale"));
        }
    }

    private static bool Is(YamlEntry entry, string key) => entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
