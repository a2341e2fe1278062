using SeisPS.Formats.Files;

namespace SeisPS.Survey.Pictures;

[RuleTable]
internal static class PictureRules
{
    public static readonly Rule Thinned = Rule.Notice("picture.thinned", "A map file holds only some of the points.", "Raise -MaxPoints, or send fewer lines.");

    public static readonly Rule NoPosition = Rule.Notice("picture.no-position", "Points without a position are not on the map.");

    /// <summary>The format that the user named, or else the one that the path's extension names.</summary>
    public static string FormatOf(string path, string? named, params string[] formats)
    {
        string wanted = named ?? Path.GetExtension(path).TrimStart('.');
        return Array.Find(formats, format => format.Equals(wanted, StringComparison.OrdinalIgnoreCase) || (format == "GeoJson" && wanted.Equals("json", StringComparison.OrdinalIgnoreCase)))
            ?? throw FileRules.BadArgument.At(path, "the name does not tell the format.", $"End it in .{string.Join(" or .", formats).ToLowerInvariant()}, or use -Format.");
    }
}
