using System.Collections;
using System.Diagnostics.CodeAnalysis;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;

namespace SeisPS.Infrastructure;

/// <summary>Tells an object that stands for a whole file from one that is only a part of its file.</summary>
internal static class PipedFiles
{
    private static readonly string[] CopyPrefixes = ["Selected.", "Deserialized.", "CSV:"];

    // Export-Csv and ConvertTo-Json keep no type. What they leave of a part has a place in the file, and values.
    private static readonly string[] PlaceProperties = ["Row", "ByteOffset", "Number"];
    private static readonly string[] ValueProperties =
        ["Point", "Channel", "FieldRecord", "SourcePoint", "Group", "Text", "Code", "Cdp"];

    private static readonly Dictionary<string, Type> OwnTypes = typeof(ISelection).Assembly.GetExportedTypes()
        .Concat(typeof(SeisFile).Assembly.GetExportedTypes())
        .ToDictionary(type => type.FullName ?? type.Name);

    /// <summary>Whether the object is a trace, a record or a point, a copy of one, or a list of them.</summary>
    public static bool IsPart(PSObject item)
    {
        if (item.BaseObject is IList list)
            return list.OfType<object>().Any(element => IsPart(PSObject.AsPSObject(element)));
        if (OwnTypeOf(item) is { } type)
            return type.IsAssignableTo(typeof(ISelection));

        // A header has a place and a text too, but only what describes a whole file has a Format.
        if (item.BaseObject is not PSCustomObject || item.Properties["Format"] is not null)
            return false;
        return HasAny(item, PlaceProperties) && HasAny(item, ValueProperties);
    }

    /// <summary>
    /// Whether the object can be nothing but a file, as against a table's row that has a Path column.
    /// </summary>
    public static bool DescribesFile(PSObject item) =>
        item.BaseObject is string or FileSystemInfo || (OwnTypeOf(item) is not null && !IsPart(item));

    /// <summary>The file or the wildcard that the object stands for, as -Path and -LiteralPath would bind it.</summary>
    public static bool TryGetPath(PSObject item, [NotNullWhen(true)] out string? path, out bool isLiteral)
    {
        isLiteral = item.BaseObject is not string;
        path = item.BaseObject switch
        {
            string name => name,
            FileSystemInfo file => file.FullName,
            _ when IsPart(item) => null,
            _ => (LiteralPathOf(item) ?? item.Properties["Path"]?.Value)?.ToString(),
        };
        return path is not null;
    }

    /// <summary>
    /// The LiteralPath of an object that bound to -Upstream at once. That settles PowerShell on the parameter set Path,
    /// so it passes over the property, and gives -Path the object's text.
    /// </summary>
    /// <param name="bound">What -Path was given.</param>
    public static string[]? MissedLiteralPaths(PSObject[] upstream, string[] bound)
    {
        if (upstream is not [{ BaseObject: not string } item] || LiteralPathOf(item) is not { } literal)
            return null;
        bool isOwnText = bound.SequenceEqual([LanguagePrimitives.ConvertTo<string>(item)]);
        return isOwnText ? LanguagePrimitives.ConvertTo<string[]>(literal) : null;
    }

    /// <summary>"SegYTrace", or "copy of a SegYTrace".</summary>
    public static string NameOf(PSObject item)
    {
        if (item.BaseObject is not PSCustomObject)
            return item.BaseObject is IList ? "list" : item.BaseObject.GetType().Name;
        return OwnTypeOf(item) is { } type ? $"copy of a {type.Name}" : "row";
    }

    /// <summary>The error for a part that came where a file was wanted.</summary>
    /// <param name="takes">Whether the command would have worked on an original of this type.</param>
    public static SeisException RefusalOfPart(PSObject item, string command, Func<Type, bool> takes)
    {
        string wholeFiles = $"| ForEach-Object Path | Select-Object -Unique | {command}";
        string? path = item.Properties["Path"]?.Value as string;
        if (OwnTypeOf(item) is { } type && takes(type))
        {
            return FileRules.BadArgument.At(
                path,
                $"a {NameOf(item)} has lost what {command} needs of it, and does not stand for its whole file.",
                $"Pipe the objects as they were read, without selecting properties. For their whole files: {wholeFiles}");
        }

        return FileRules.BadArgument.At(
            path,
            $"a {NameOf(item)} is only a part of its file, and {command} cannot work on such a part.",
            $"For the whole files: {wholeFiles}");
    }

    private static object? LiteralPathOf(PSObject item) =>
        (item.Properties["LiteralPath"] ?? item.Properties["PSPath"] ?? item.Properties["LP"])?.Value;

    private static bool HasAny(PSObject item, string[] names) =>
        Array.Exists(names, name => item.Properties[name] is not null);

    // The type of ours that the object has, or is a copy of.
    private static Type? OwnTypeOf(PSObject item) =>
        item.TypeNames.Select(name => OwnTypes.GetValueOrDefault(WithoutPrefixes(name)))
            .FirstOrDefault(type => type is not null);

    private static string WithoutPrefixes(string typeName)
    {
        while (Array.Find(CopyPrefixes, prefix => typeName.StartsWith(prefix, StringComparison.Ordinal)) is { } found)
            typeName = typeName[found.Length..];
        return typeName;
    }
}
