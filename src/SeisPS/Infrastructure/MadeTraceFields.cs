using System.Reflection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;

namespace SeisPS.Infrastructure;

/// <summary>Sets the properties of a new trace by name. No value is rounded or dropped on the way.</summary>
internal sealed class MadeTraceFields(MadeTrace trace)
{
    // A made trace has no place in a file, and its samples give its length.
    private static readonly string[] NotFields =
        [nameof(MadeTrace.Path), nameof(MadeTrace.ByteOffset), nameof(MadeTrace.SampleCount)];

    private static readonly Dictionary<string, PropertyInfo> Properties = typeof(MadeTrace).GetProperties()
        .Where(property => !NotFields.Contains(property.Name))
        .ToDictionary(property => property.Name, StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<PropertyInfo> _given = [];

    public static bool Has(string name) => Properties.ContainsKey(name);

    public void Set(string name, object? value)
    {
        if (!Properties.TryGetValue(name, out PropertyInfo? property))
        {
            throw FileRules.BadArgument.At(
                Place.Nowhere, $"'{name}' is not a field of a new trace.", Spelling.Suggest(name, Properties.Keys));
        }
        if (!_given.Add(property))
            throw FileRules.BadArgument.At(Place.Nowhere, $"{property.Name} is given twice.");
        if (value is not null)
            property.SetValue(trace, Convert(value, property));
    }

    private static object Convert(object value, PropertyInfo property)
    {
        Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        bool isWhole = type == typeof(int) || type == typeof(long);
        if (isWhole || type == typeof(double))
        {
            double number = UserScript.Number(value, property.Name);
            if (isWhole && !double.IsInteger(number))
            {
                throw FileRules.BadArgument.At(
                    Place.Nowhere, $"{property.Name} is a whole number, and cannot be {number}.");
            }
            value = number;
        }
        return LanguagePrimitives.TryConvertTo(value, type, CultureInfo.InvariantCulture, out object converted)
            ? converted
            : throw FileRules.BadArgument.At(Place.Nowhere, $"{property.Name} cannot be '{value}'.");
    }

    public sealed class Completer : FieldCompleter
    {
        protected override IEnumerable<string> Names => Properties.Keys;
    }
}
