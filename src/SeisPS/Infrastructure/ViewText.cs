using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>What the table views compute.</summary>
public static class ViewText
{
    /// <summary>
    /// The file's folder from the location. A long one keeps its end, which is what tells folders apart.
    /// </summary>
    public static string FolderOf(string path, string location, int width)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        bool isBelow = location.Length > 0 && FolderWalk.IsWithin(path, location);
        string shown = SafeText.Printable(isBelow ? Path.GetRelativePath(location, folder) : folder);
        return shown.Length <= width ? shown : $"…{shown[^(width - 1)..]}";
    }
}
