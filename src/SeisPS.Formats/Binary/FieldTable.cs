using System.Reflection;
using System.Runtime.CompilerServices;

namespace SeisPS.Formats.Binary;

/// <summary>Shorthand for a layout table that is a class of static fields, each of which lends its name.</summary>
internal static class FieldTable
{
    public static BinaryField Bcd(int first, int last, Nibble nibble = Nibble.Both, [CallerMemberName] string name = "") => new(name, first, last, BinaryType.Bcd, nibble);

    public static BinaryField Unsigned(int first, int last, Nibble nibble = Nibble.Both, [CallerMemberName] string name = "") => new(name, first, last, BinaryType.Unsigned, nibble);

    public static BinaryField Signed(int first, int last, [CallerMemberName] string name = "") => new(name, first, last);

    public static BinaryField Fixed(int first, int last, [CallerMemberName] string name = "") => new(name, first, last, BinaryType.Fixed);

    public static BinaryField Ieee(int first, int last, [CallerMemberName] string name = "") => new(name, first, last, BinaryType.Ieee);

    /// <summary>The table's fields in the order of their bytes.</summary>
    public static BinaryField[] Of(Type table) =>
    [
        .. table.GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => field.GetValue(null)).OfType<BinaryField>()
            .OrderBy(field => field.First).ThenBy(field => field.Nibble == Nibble.Low),
    ];
}
