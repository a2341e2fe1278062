using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY;

/// <summary>The fields of one header, in the order of their bytes and by name.</summary>
internal sealed class SegYFieldTable(string title)
{
    private readonly List<BinaryField> _fields = [];
    private readonly Dictionary<string, BinaryField> _byName = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<BinaryField> Fields => _fields;

    public IEnumerable<string> Names => _fields.Select(entry => entry.Name);

    public BinaryField Add(BinaryField field, string? alias = null)
    {
        _fields.Add(field);
        _byName.Add(field.Name, field);
        if (alias is not null)
            _byName.Add(alias, field);
        return field;
    }

    /// <summary>The field with this name or alias, in any case.</summary>
    public BinaryField? Find(string name) => _byName.GetValueOrDefault(name);

    /// <summary>As <see cref="Find"/>, but throws an error that suggests the nearest name.</summary>
    public BinaryField Require(string name) =>
        Find(name)
        ?? throw FileRules.BadArgument.At(
            Place.Nowhere, $"'{name}' is not a field of the SEG-Y {title}.", Spelling.Suggest(name, Names));

    /// <summary>Rewrites every field of the block in another byte order. Unassigned bytes stay as they are.</summary>
    public void Reorder(Span<byte> block, ByteOrder from, ByteOrder to)
    {
        if (from == to)
            return;
        foreach (BinaryField field in _fields)
            field.WriteBits(block, field.ReadBits(block, from), to);
    }
}
