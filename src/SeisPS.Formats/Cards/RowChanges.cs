using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Cards;

/// <summary>A set of the 80 columns, a bit each.</summary>
internal readonly record struct ColumnSet(ulong Low, ulong High)
{
    public static ColumnSet All => new(ulong.MaxValue, ulong.MaxValue);

    public static ColumnSet Of(TextField field) =>
        ((UInt128.One << field.Width) - 1) << (field.First - 1) is var bits ? new((ulong)bits, (ulong)(bits >> 64)) : default;

    public bool Overlaps(ColumnSet other) => ((Low & other.Low) | (High & other.High)) != 0;
}

/// <summary>Tells in which columns a row differs from the one before. Most fields of a record repeat, and need no second reading.</summary>
internal sealed class RowChanges
{
    private readonly char[] _previous = new char[RowReader.CardLength];
    private readonly char[] _padded = new char[RowReader.CardLength];

    public ColumnSet Next(ReadOnlySpan<char> row)
    {
        if (row.Length < RowReader.CardLength)
        {
            row.CopyTo(_padded);
            _padded.AsSpan(row.Length).Fill(' ');
            row = _padded;
        }
        ReadOnlySpan<Vector128<ushort>> now = MemoryMarshal.Cast<char, Vector128<ushort>>(row[..RowReader.CardLength]);
        Span<Vector128<ushort>> before = MemoryMarshal.Cast<char, Vector128<ushort>>(_previous.AsSpan());
        (ulong low, ulong high) = (0, 0);
        for (int i = 0; i < now.Length; i += 2)
        {
            ulong same = Vector128.Narrow(Vector128.Equals(now[i], before[i]), Vector128.Equals(now[i + 1], before[i + 1])).ExtractMostSignificantBits();
            (before[i], before[i + 1]) = (now[i], now[i + 1]);
            (low, high) = i < 8 ? (low | (same << (i * 8)), high) : (low, same);
        }
        return new ColumnSet(~low, ~high);
    }
}
