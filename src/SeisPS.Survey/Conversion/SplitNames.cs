using SeisPS.Formats.Files;

namespace SeisPS.Survey.Conversion;

/// <summary>Where the files of a split conversion go: into a folder, in place of {0}, or after a file name.</summary>
internal static class SplitNames
{
    private const string Slot = "{0}";

    public static bool IsFolder(string destination) =>
        Directory.Exists(destination) || (!Path.GetFileName(destination).Contains(Slot, StringComparison.Ordinal) && !Path.HasExtension(destination));

    public static string PathOf(string destination, string key, Place place)
    {
        if (!key.All(FilePaths.SuitsName))
            throw FileRules.DoesNotFit.At(place, $"the line name '{key}' cannot be part of a file name.", "Rename the line.");
        if (IsFolder(destination))
            return Path.Combine(destination, key + ".sgy");
        string name = Path.GetFileName(destination);
        name = name.Contains(Slot, StringComparison.Ordinal) ? name.Replace(Slot, key, StringComparison.Ordinal) : $"{Path.GetFileNameWithoutExtension(name)}_{key}{Path.GetExtension(name)}";
        return Path.Combine(Path.GetDirectoryName(destination) ?? "", name);
    }
}
