using SeisPS.Formats.Files;

namespace SeisPS.Survey.Conversion;

/// <summary>Where the files of a split conversion go: into a folder, in place of {0}, or after a file name.</summary>
/// <param name="extension">For the files of a folder.</param>
internal sealed class SplitNames(string destination, string extension)
{
    private const string Slot = "{0}";

    private readonly string _name = Path.GetFileName(destination);
    private bool _madeFolder;

    private bool HasSlot => _name.Contains(Slot, StringComparison.Ordinal);

    private bool IsFolder => Directory.Exists(destination) || (!HasSlot && !Path.HasExtension(destination));

    /// <summary>Makes the folder if it is not there.</summary>
    public string PathOf(string key, Place place)
    {
        if (!key.All(FilePaths.SuitsName))
        {
            throw FileRules.DoesNotFit.At(
                place, $"the line name '{key}' cannot be part of a file name.", "Rename the line.");
        }
        if (IsFolder)
        {
            _madeFolder |= !Directory.Exists(destination);
            Directory.CreateDirectory(destination);
            return Path.Combine(destination, key + extension);
        }
        string name = HasSlot
            ? _name.Replace(Slot, key, StringComparison.Ordinal)
            : $"{Path.GetFileNameWithoutExtension(_name)}_{key}{Path.GetExtension(_name)}";
        return Path.Combine(Path.GetDirectoryName(destination) ?? "", name);
    }

    /// <summary>Takes back a folder that was made for files that never came.</summary>
    public void RemoveEmptyFolder()
    {
        if (_madeFolder && Directory.Exists(destination) && !Directory.EnumerateFileSystemEntries(destination).Any())
            Directory.Delete(destination);
    }
}
