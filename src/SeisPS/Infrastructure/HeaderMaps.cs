using System.Collections;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Yaml;

namespace SeisPS.Infrastructure;

/// <summary>The -HeaderMap parameter: a hashtable, or the path of a YAML file.</summary>
internal static class HeaderMaps
{
    public static IReadOnlyList<SegYField>? Load(object? argument, Func<string, string> fullPath, Reporter reporter) => Unwrap(argument) switch
    {
        null => null,
        IDictionary table => FromTable(table),
        string path => FromFile(fullPath(path), reporter),
        FileInfo file => FromFile(file.FullName, reporter),
        _ => throw FileRules.BadArgument.At(Place.Nowhere, "-HeaderMap takes a hashtable or the path of a YAML file.", "For example: -HeaderMap @{ Inline = 9; CdpX = '73 ibm' }."),
    };

    /// <summary>The trace, with a property for each field that its class does not have.</summary>
    public static object WithExtraFields(SeisTrace any)
    {
        if (any is not SegYTrace { Layout.Traces.Extra.Count: > 0 } trace)
            return any;
        PSObject? wrapped = null;
        foreach (SegYField field in trace.Layout.Traces.Extra)
        {
            if (!SegYTrace.Shows(field))
                (wrapped ??= new PSObject(trace)).Properties.Add(new FieldProperty(trace, field), preValidated: true);
        }
        return wrapped ?? (object)trace;
    }

    private static IReadOnlyList<SegYField> FromFile(string path, Reporter reporter)
    {
        var map = new SegYHeaderMap();
        HeaderMapFile.Read(path, map, reporter);
        return map.Fields;
    }

    private static IReadOnlyList<SegYField> FromTable(IDictionary table)
    {
        var map = new SegYHeaderMap();
        IEnumerable<object> names = table.Keys.Cast<object>();
        foreach (object key in table is Hashtable ? names.OrderBy(TextOf, StringComparer.OrdinalIgnoreCase) : names)
        {
            string name = TextOf(key) ?? "";
            if (Unwrap(table[key]) is not IDictionary entry)
            {
                map.Add(Place.Nowhere, name, TextOf(table[key]));
                continue;
            }
            var parts = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);
            foreach (object part in entry.Keys)
            {
                string partName = TextOf(part) ?? "";
                if (!IHeaderMap.Keys.Contains(partName, StringComparer.OrdinalIgnoreCase))
                    throw FileRules.BadArgument.At(Place.Nowhere, $"header map, {name}: '{partName}' is not Byte, Type, Scalar or Scale.", Spelling.Suggest(partName, IHeaderMap.Keys));
                parts[partName] = TextOf(entry[part]);
            }
            map.Add(Place.Nowhere, name, parts.GetValueOrDefault("Byte"), parts.GetValueOrDefault("Type"), parts.GetValueOrDefault("Scalar"), parts.GetValueOrDefault("Scale"));
        }
        return map.Fields;
    }

    private static object? Unwrap(object? value) => value is PSObject wrapped ? wrapped.BaseObject : value;

    private static string? TextOf(object? value) => Unwrap(value) switch
    {
        null => null,
        Type type => type.Name,
        IList parts => string.Join(' ', parts.Cast<object>().Select(TextOf)),
        object other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };

    /// <summary>Reads and writes the trace's header, as the standard properties do.</summary>
    private sealed class FieldProperty : PSPropertyInfo
    {
        private readonly SegYTrace _trace;
        private readonly SegYField _field;

        public FieldProperty(SegYTrace trace, SegYField field)
        {
            (_trace, _field) = (trace, field);
            SetMemberName(field.Name);
        }

        public override PSMemberTypes MemberType => PSMemberTypes.Property;

        public override bool IsGettable => true;

        public override bool IsSettable => true;

        public override string TypeNameOfValue => Value.GetType().FullName!;

        public override object Value
        {
            get => _trace.ValueOf(_field);
            set => _trace.Write(_field, Unwrap(value) is null ? 0 : LanguagePrimitives.ConvertTo<double>(value));
        }

        public override PSMemberInfo Copy() => new FieldProperty(_trace, _field);

        public override string ToString() => _field.Stored.ToString();
    }
}
