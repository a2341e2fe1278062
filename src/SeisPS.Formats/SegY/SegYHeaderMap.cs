using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Turns the entries of a user's header map into fields, however they were typed.</summary>
internal sealed class SegYHeaderMap : IHeaderMap
{
    public const int MaxFields = 1000;

    private const int MaxByte = F.Length * (1 + SegYLayout.MaxExtraHeaders);

    // The names of C, and those of the layout stanza of rev 2.1.
    private static readonly (string[] Names, BinaryType Type, int Width)[] Types =
    [
        (["int8", "i8", "int1"], BinaryType.Signed, 1), (["int16", "i16", "int2", "short"], BinaryType.Signed, 2), (["int24", "i24"], BinaryType.Signed, 3),
        (["int32", "i32", "int4", "int"], BinaryType.Signed, 4), (["int64", "i64", "long"], BinaryType.Signed, 8),
        (["uint8", "u8", "byte"], BinaryType.Unsigned, 1), (["uint16", "u16", "uint2"], BinaryType.Unsigned, 2), (["uint24", "u24"], BinaryType.Unsigned, 3),
        (["uint32", "u32", "uint4"], BinaryType.Unsigned, 4), (["uint64", "u64"], BinaryType.Unsigned, 8),
        (["ibm", "ibm32", "ibmfp"], BinaryType.Ibm, 4), (["float", "float32", "f32", "ieee", "ieee32", "single"], BinaryType.Ieee, 4),
        (["double", "float64", "f64", "ieee64"], BinaryType.Ieee, 8),
    ];

    private static readonly string[] Fixed = ["Path", "ByteOffset", "Number", "Kind", "SampleCount", "StartTime", "Samples"];

    private readonly List<SegYField> _fields = [];

    public IReadOnlyList<SegYField> Fields => _fields;

    /// <param name="position">"9", "9-10" or "73 ibm".</param>
    /// <param name="scalar">A standard scalar's name, the first byte of a 16-bit one, or "none".</param>
    /// <param name="scale">A constant factor.</param>
    public void Add(Place place, string name, string? position, string? type = null, string? scalar = null, string? scale = null)
    {
        SeisException Bad(Words cause, string? fix = null) => FileRules.BadArgument.At(place, $"header map, {name}: {cause.ToString()}", fix);

        BinaryField? standard = F.Table.Find(name);
        name = standard?.Name ?? name;
        if (name.Length == 0 || !name.All(c => char.IsLetterOrDigit(c) || c == '_') || name.StartsWith("PS", StringComparison.Ordinal))
            throw Bad("a name is letters, digits and underscores, and does not start with PS.");
        if (Fixed.Contains(name, StringComparer.OrdinalIgnoreCase))
            throw Bad("this property cannot be mapped.", "Give the field another name.");
        if (_fields.Exists(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            throw Bad("the field is named twice.");
        if (_fields.Count == MaxFields)
            throw Bad($"a map may have {MaxFields} fields.");

        string[] parts = (position ?? "").Split([' ', ':', ','], StringSplitOptions.RemoveEmptyEntries);
        int[] ends = [.. (parts.FirstOrDefault() ?? "").Split('-').Select(Position)];
        if (parts.Length > (type is null ? 2 : 1) || ends.Length > 2 || ends.Contains(0) || ends[^1] < ends[0])
            throw Bad($"'{position}' is not a position.", "Give the first byte, counted from 1, and perhaps a type: 9, '9-10' or '73 ibm'.");
        type ??= parts.ElementAtOrDefault(1);
        int? span = ends.Length == 2 ? ends[1] - ends[0] + 1 : null;
        (BinaryType kind, int width) = (standard?.Type ?? BinaryType.Signed, span ?? standard?.Width ?? 4);
        if (type is not null)
        {
            (_, kind, width) = Array.Find(Types, entry => entry.Names.Contains(type, StringComparer.OrdinalIgnoreCase));
            if (width == 0)
                throw Bad($"'{type}' is not a type.", $"Use one of {string.Join(", ", Types.Select(entry => entry.Names[0]))}.");
        }
        if (width > 8 || width != (span ?? width))
            throw Bad($"bytes {parts[0]} do not make {(type is null ? "a number" : $"one {type}")}.");
        double factor = 1;
        if (scale is not null && (!TextNumber.TryParseTyped(scale, out factor) || factor == 0))
            throw Bad($"the scale '{scale}' is not a number other than 0.");

        // A moved coordinate keeps its scalar, unless it is a float or has a scale of its own.
        BinaryField? scaledBy = standard is null || kind is BinaryType.Ibm or BinaryType.Ieee || scale is not null ? null : F.ScalarOf(standard);
        if (scalar is not null)
        {
            scaledBy = scalar.Equals("none", StringComparison.OrdinalIgnoreCase) ? null
                : Position(scalar) is > 0 and int at ? F.Table.Fields.FirstOrDefault(field => field.First == at && field.Width == 2) ?? new BinaryField(name + "Scalar", at, at + 1)
                : (F.Table.Find(scalar) ?? F.Table.Find(scalar + "Scalar")) is { First: 69 or 71 or 201 or 215 } named ? named
                : throw Bad($"'{scalar}' is not a scalar.", "Use Coordinate, Elevation, Time, ShotPoint, None, or the first byte of a 16-bit scalar.");
        }
        _fields.Add(new SegYField(new BinaryField(name, ends[0], ends[0] + width - 1, kind)) { Scalar = scaledBy, Scale = factor, IsMapped = true });
    }

    private static int Position(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position) && position <= MaxByte ? position : 0;
}
