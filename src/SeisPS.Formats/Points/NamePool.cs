using System.Runtime.InteropServices;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Points;

/// <summary>
/// Gives each line name a small number, the same for all its spellings, without allocating for a name seen before.
/// </summary>
internal sealed class NamePool
{
    // Points are compared in millionths; text names take the numbers below any that a field can hold.
    private const double PointScale = 1e6;
    private const long FirstTextPoint = long.MinValue / 2;
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    private readonly (string? Spelling, int Id)[] _recent = new (string?, int)[4096];
    private readonly Dictionary<string, int> _ids = [];
    private readonly List<string> _names = [];

    public int Count => _names.Count;

    public string this[int id] => _names[id];

    public static long KeyOf(double point) => (long)Math.Round(point * PointScale);

    public static double? PointOf(long key) => key < FirstTextPoint / 2 ? null : key / PointScale;

    public int IdOf(ReadOnlySpan<char> spelling)
    {
        // Four characters at a time; the last four stand in for the rest.
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(spelling);
        ulong hash = bytes.Length >= 8
            ? MemoryMarshal.Read<ulong>(bytes[^8..])
            : bytes.Length > 0 ? bytes[0] + ((ulong)bytes[^2] << 8) : 0;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
            hash = ((hash ^ (hash >> 29)) * Mixer) + word;
        ref (string? Spelling, int Id) slot = ref _recent[((hash ^ (hash >> 29)) * Mixer) >> 52];
        if (slot.Spelling is not null && spelling.SequenceEqual(slot.Spelling))
            return slot.Id;
        string name = LineName.Normalize(spelling);
        if (!_ids.TryGetValue(LineName.Key(name), out int id))
        {
            _ids[LineName.Key(name)] = id = _names.Count;
            _names.Add(name);
        }
        slot = (spelling.ToString(), id);
        return id;
    }

    /// <param name="point">NaN if the name is text.</param>
    public long KeyOf(double point, ReadOnlySpan<char> spelling) =>
        double.IsNaN(point) ? FirstTextPoint + IdOf(spelling) : KeyOf(point);

    public string NameOf(long key) =>
        PointOf(key) is { } point ? TextNumber.Format(point) : _names[(int)(key - FirstTextPoint)];

    /// <summary>"point 104 of line 100", with the index unless that is 1.</summary>
    public string Describe(StationKey key) =>
        Invariant($"{NameOf(key.Point)}{(key.Index == 1 ? "" : $" (index {key.Index})")} of line {this[key.Line]}");
}
