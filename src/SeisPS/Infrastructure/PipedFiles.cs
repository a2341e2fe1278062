using System.Diagnostics.CodeAnalysis;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive;

namespace SeisPS.Infrastructure;

/// <summary>Tells an object that stands for a whole file from one that is only a part of its file.</summary>
internal static class PipedFiles
{
    private static readonly string[] CopyPrefixes = ["Selected.", "Deserialized.", "CSV:"];

    // Export-Csv and ConvertTo-Json keep no type. What they leave of a part still has the part's place in the file.
    private static readonly string[] PlaceProperties = ["Row", "ByteOffset"];

    private static readonly Dictionary<string, bool> IsPartByTypeName = typeof(ISelection).Assembly.GetExportedTypes()
        .Concat(typeof(SeisFile).Assembly.GetExportedTypes())
        .ToDictionary(type => type.FullName ?? type.Name, type => type.IsAssignableTo(typeof(ISelection)));

    /// <summary>Whether the object is a trace, a record or a point, or a copy of one.</summary>
    public static bool IsPart(PSObject item)
    {
        if (item.BaseObject is not PSCustomObject)
            return item.BaseObject is ISelection;
        foreach (string typeName in item.TypeNames)
        {
            if (IsPartByTypeName.TryGetValue(WithoutPrefixes(typeName), out bool isPart))
                return isPart;
        }
        return PlaceProperties.Any(name => item.Properties[name] is not null) && !IsHeader(item);
    }

    /// <summary>The file or the wildcard that the object stands for, as -Path and -LiteralPath would bind it.</summary>
    public static bool TryGetPath(PSObject item, [NotNullWhen(true)] out string? path, out bool isLiteral)
    {
        isLiteral = item.BaseObject is not string;
        path = item.BaseObject switch
        {
            string name => name,
            FileSystemInfo file => file.FullName,
            _ when IsPart(item) => null,
            _ => (item.Properties["PSPath"] ?? item.Properties["Path"])?.Value?.ToString(),
        };
        return path is not null;
    }

    /// <summary>"SegYTrace", also for a copy of one.</summary>
    public static string NameOf(PSObject item)
    {
        string typeName = item.TypeNames.FirstOrDefault(name => IsPartByTypeName.ContainsKey(WithoutPrefixes(name)))
            ?? item.BaseObject.GetType().Name;
        string name = typeName[(typeName.LastIndexOf('.') + 1)..];
        return typeName == WithoutPrefixes(typeName) ? name : $"copy of a {name}";
    }

    // A file's header has a place too, and counts what the file holds.
    private static bool IsHeader(PSObject item) =>
        item.Properties["TraceCount"] is not null && item.Properties["Number"] is null;

    private static string WithoutPrefixes(string typeName)
    {
        while (Array.Find(CopyPrefixes, prefix => typeName.StartsWith(prefix, StringComparison.Ordinal)) is { } found)
            typeName = typeName[found.Length..];
        return typeName;
    }
}
