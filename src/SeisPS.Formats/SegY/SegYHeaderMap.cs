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
        (["int8", "i8", "int1"], BinaryType.Signed, 1),
        (["int16", "i16", "int2", "short"], BinaryType.Signed, 2),
        (["int24", "i24"], BinaryType.Signed, 3),
        (["int32", "i32", "int4", "int"], BinaryType.Signed, 4),
        (["int64", "i64", "long"], BinaryType.Signed, 8),
        (["uint8", "u8", "byte"], BinaryType.Unsigned, 1),
        (["uint16", "u16", "uint2"], BinaryType.Unsigned, 2),
        (["uint24", "u24"], BinaryType.Unsigned, 3),
        (["uint32", "u32", "uint4"], BinaryType.Unsigned, 4),
        (["uint64", "u64"], BinaryType.Unsigned, 8),
        (["ibm", "ibm32", "ibmfp"], BinaryType.Ibm, 4),
        (["float", "float32", "f32", "ieee", "ieee32", "single"], BinaryType.Ieee, 4),
        (["double", "float64", "f64", "ieee64"], BinaryType.Ieee, 8),
    ];

    private static readonly string[] Fixed =
        ["Path", "ByteOffset", "Number", "Kind", "SampleCount", "StartTime", "Samples"];

    private readonly List<SegYField> _fields = [];

    public IReadOnlyList<SegYField> Fields => _fields;

    /// <param name="position">"9", "9-10" or "73 ibm".</param>
    /// <param name="scalar">A standard scalar's name, the first byte of a 16-bit one, or "none".</param>
    /// <param name="scale">A constant factor.</param>
    public void Add(
        Place place, string name, string? position, string? type = null, string? scalar = null, string? scale = null)
    {
        BinaryField? standard = F.Table.Find(name);
        var entry = new Entry(place, standard?.Name ?? name);
        CheckName(entry);
        BinaryField stored = StoredField(entry, standard, position, type);
        double factor = 1;
        if (scale is not null && (!TextNumber.TryParseTyped(scale, out factor) || factor == 0))
            throw entry.Bad($"the scale '{scale}' is not a number other than 0.");

        // A moved coordinate keeps its scalar, unless it is a float or has a scale of its own.
        BinaryField? kept = standard is null || stored.IsFloat || scale is not null ? null : F.ScalarOf(standard);
        BinaryField? scaledBy = scalar is null ? kept : ScalarField(entry, scalar);
        _fields.Add(new SegYField(stored) { Scalar = scaledBy, Scale = factor, IsMapped = true });
    }

    private static BinaryField StoredField(Entry entry, BinaryField? standard, string? position, string? type)
    {
        string[] parts = (position ?? "").Split([' ', ':', ','], StringSplitOptions.RemoveEmptyEntries);
        int[] ends = [.. (parts.FirstOrDefault() ?? "").Split('-').Select(Position)];
        bool hasTooManyParts = parts.Length > (type is null ? 2 : 1);
        bool isRange = ends.Length <= 2 && !ends.Contains(0) && ends[0] <= ends[^1];
        if (hasTooManyParts || !isRange)
        {
            throw entry.Bad(
                $"'{position}' is not a position.",
                "Give the first byte, counted from 1, and perhaps a type: 9, '9-10' or '73 ibm'.");
        }

        type ??= parts.ElementAtOrDefault(1);
        int? span = ends.Length == 2 ? ends[1] - ends[0] + 1 : null;
        (BinaryType kind, int width) = type is null
            ? (standard?.Type ?? BinaryType.Signed, span ?? standard?.Width ?? 4)
            : TypeNamed(entry, type);
        if (width > 8 || width != (span ?? width))
            throw entry.Bad($"bytes {parts[0]} do not make {(type is null ? "a number" : $"one {type}")}.");
        return new BinaryField(entry.Name, ends[0], ends[0] + width - 1, kind);
    }

    private static (BinaryType Type, int Width) TypeNamed(Entry entry, string name)
    {
        foreach ((string[] names, BinaryType type, int width) in Types)
        {
            if (names.Contains(name, StringComparer.OrdinalIgnoreCase))
                return (type, width);
        }
        throw entry.Bad(
            $"'{name}' is not a type.", $"Use one of {string.Join(", ", Types.Select(type => type.Names[0]))}.");
    }

    private static BinaryField? ScalarField(Entry entry, string scalar)
    {
        if (scalar.Equals("none", StringComparison.OrdinalIgnoreCase))
            return null;
        int first = Position(scalar);
        if (first > 0)
        {
            return F.Table.Fields.FirstOrDefault(field => field.First == first && field.Width == 2)
                ?? new BinaryField(entry.Name + "Scalar", first, first + 1);
        }
        BinaryField? named = F.Table.Find(scalar) ?? F.Table.Find(scalar + "Scalar");
        if (named is not null && F.IsScalar(named))
            return named;
        throw entry.Bad(
            $"'{scalar}' is not a scalar.",
            "Use Coordinate, Elevation, Time, ShotPoint, None, or the first byte of a 16-bit scalar.");
    }

    /// <summary>0 for text that is no position.</summary>
    private static int Position(string text)
    {
        bool isNumber = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int position);
        return isNumber && position <= MaxByte ? position : 0;
    }

    private void CheckName(Entry entry)
    {
        string name = entry.Name;
        bool isIdentifier = name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c == '_');
        if (!isIdentifier || name.StartsWith("PS", StringComparison.Ordinal))
            throw entry.Bad("a name is letters, digits and underscores, and does not start with PS.");
        if (Fixed.Contains(name, StringComparer.OrdinalIgnoreCase))
            throw entry.Bad("this property cannot be mapped.", "Give the field another name.");
        if (_fields.Exists(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
            throw entry.Bad("the field is named twice.");
        if (_fields.Count == MaxFields)
            throw entry.Bad($"a map may have {MaxFields} fields.");
    }

    private readonly record struct Entry(Place Place, string Name)
    {
        public SeisException Bad(Words cause, string? fix = null) =>
            FileRules.BadArgument.At(Place, $"header map, {Name}: {cause.ToString()}", fix);
    }
}
