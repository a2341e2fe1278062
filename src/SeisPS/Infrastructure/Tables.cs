using System.Collections;

namespace SeisPS.Infrastructure;

/// <summary>Reads parameters that take a hashtable.</summary>
internal static class Tables
{
    public static IEnumerable<(string Key, object? Value)> Entries(IDictionary? table)
    {
        foreach (object key in table?.Keys ?? Array.Empty<object>())
        {
            object? value = table?[key];
            yield return (Invariant($"{key}"), value is PSObject wrapped ? wrapped.BaseObject : value);
        }
    }
}
