using System.Text.Json;

namespace SeisPS.Tests.Support;

/// <summary>The public files that SEISPS_CORPUS names. A test that asks for one is skipped without it.</summary>
internal static class Corpus
{
    public static string PathOf(string name)
    {
        string? root = Environment.GetEnvironmentVariable("SEISPS_CORPUS");
        Assert.SkipUnless(Directory.Exists(root), "SEISPS_CORPUS names no folder.");
        return Path.GetFullPath(Path.Combine(root, name));
    }

    /// <summary>The entries of the segd, segy or text manifest, each with its file's path.</summary>
    public static IEnumerable<(string Path, JsonElement Entry)> Manifest(string area) =>
        JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(PathOf($"{area}/manifest.json")))
            .Select(entry => (PathOf($"{area}/{entry.GetProperty("file").GetString()}"), entry));
}
