using System.Collections.Concurrent;
using System.Reflection;

namespace SeisPS.Formats.Text;

/// <summary>Prints a record as its values, which is what Compare-Object compares.</summary>
internal static class RecordText
{
    // Where a record was read is none of its values: equal records of two files print alike.
    private static readonly string[] Whereabouts = ["Path", "Row", "ByteOffset"];

    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> Properties = new();

    public static string Of(object record)
    {
        IEnumerable<string> values =
            from property in Properties.GetOrAdd(record.GetType(), ValuesOf)
            let value = property.GetValue(record)
            where value is not null
            select $"{property.Name}={Print(value)}";
        return SafeText.Printable(string.Join("; ", values));
    }

    private static PropertyInfo[] ValuesOf(Type type) =>
    [
        .. type.GetProperties()
            .Where(property => property.GetIndexParameters().Length == 0)
            .Where(property => !Whereabouts.Contains(property.Name)),
    ];

    private static string Print(object? value) => value switch
    {
        string text => text,
        DateTime time => time.ToString("o", CultureInfo.InvariantCulture),
        System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Print))}]",
        _ => Invariant($"{value}"),
    };
}
