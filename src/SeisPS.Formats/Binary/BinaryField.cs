using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Binary;

/// <summary>How a header field's bytes make a number.</summary>
internal enum BinaryType
{
    Signed,
    Unsigned,

    /// <summary>Packed decimal: a digit a nibble.</summary>
    Bcd,

    /// <summary>Signed, with two bytes of binary fraction.</summary>
    Fixed,

    /// <summary>Four or eight bytes.</summary>
    Ieee,
    Ibm,
}

/// <summary>Half a byte, where a field starts or ends inside one.</summary>
internal enum Nibble
{
    Both,

    /// <summary>The field leaves out the low half of its last byte.</summary>
    High,

    /// <summary>The field leaves out the high half of its first byte.</summary>
    Low,
}

/// <summary>One line of a binary layout table. Bytes count from 1 within their block and include both ends.</summary>
internal sealed record BinaryField(string Name, int First, int Last, BinaryType Type = BinaryType.Signed, Nibble Nibble = Nibble.Both)
{
    public int Width => Last - First + 1;

    public bool IsFloat => Type is BinaryType.Ieee or BinaryType.Ibm;

    /// <summary>The least whole number that the field holds.</summary>
    public long Min => Type is BinaryType.Signed or BinaryType.Fixed ? -Max - 1 : 0;

    public long Max => Type switch
    {
        BinaryType.Bcd => FromBcd(0x9999999999999999 & Mask) ?? 0,
        BinaryType.Unsigned => (long)Math.Min(Mask, long.MaxValue),
        BinaryType.Fixed => (long)(Mask >> 17),
        _ => (long)(Mask >> 1),
    };

    private int Bits => (Width * 8) - (Nibble == Nibble.Both ? 0 : 4);

    private ulong Mask => ulong.MaxValue >> (64 - Bits);

    /// <summary>"Cdp (bytes 21-24)".</summary>
    public override string ToString() => First == Last ? Invariant($"{Name} (byte {First})") : Invariant($"{Name} (bytes {First}-{Last})");

    public bool Overlaps(BinaryField other) => First <= other.Last && other.First <= Last;

    /// <summary>The field's bits, uninterpreted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong ReadBits(ReadOnlySpan<byte> block, ByteOrder order = ByteOrder.BigEndian)
    {
        ulong bits = Load(block.Slice(First - 1, Width), order);
        return Nibble == Nibble.Both ? bits : Nibble == Nibble.High ? bits >> 4 : bits & Mask;
    }

    /// <summary>Whether every bit is set, which SEG-D uses to point to a wider field.</summary>
    public bool IsAllOnes(ReadOnlySpan<byte> block) => ReadBits(block) == Mask;

    /// <summary>A signed or unsigned field. For the others, see <see cref="Read"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReadInteger(ReadOnlySpan<byte> block, ByteOrder order = ByteOrder.BigEndian)
    {
        ulong bits = ReadBits(block, order);
        return Type is BinaryType.Signed or BinaryType.Fixed ? (long)(bits << (64 - Bits)) >> (64 - Bits) : (long)bits;
    }

    /// <summary>A field of any type. Null is a BCD field with a nibble above 9.</summary>
    public double? Read(ReadOnlySpan<byte> block, ByteOrder order = ByteOrder.BigEndian) => Type switch
    {
        BinaryType.Signed => ReadInteger(block, order),
        BinaryType.Unsigned => ReadBits(block, order),
        BinaryType.Bcd => FromBcd(ReadBits(block, order)),
        BinaryType.Fixed => ReadInteger(block, order) / 65536.0,
        BinaryType.Ibm => IbmFloat.ToDouble((uint)ReadBits(block, order)),
        _ when Width == 4 => BitConverter.UInt32BitsToSingle((uint)ReadBits(block, order)),
        _ => BitConverter.UInt64BitsToDouble(ReadBits(block, order)),
    };

    /// <summary>Whether the value can be stored: a whole number in range, or for a float or fixed field one in range.</summary>
    public bool Holds(double value) => Type switch
    {
        BinaryType.Ieee => Width == 8 || !double.IsFinite(value) || float.IsFinite((float)value),
        BinaryType.Ibm => float.IsFinite((float)value),
        BinaryType.Fixed => value >= Min && Math.Round(value * 65536) < (Max + 1) * 65536.0,
        _ => double.IsInteger(value) && value >= Min && value < Max + 1.0,
    };

    /// <summary>Stores the value, or throws if the field cannot hold it.</summary>
    public void Write(Span<byte> block, double value, Place place, ByteOrder order = ByteOrder.BigEndian)
    {
        if (!TryWrite(block, value, order))
            throw FileRules.DoesNotFit.At(place, $"{value} does not fit {this}{(IsFloat ? "" : Invariant($", which holds {(Type == BinaryType.Fixed ? "" : "whole ")}numbers from {Min} to {Max}"))}.");
    }

    /// <summary>Stores the value, or leaves the block alone and gives false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryWrite(Span<byte> block, double value, ByteOrder order = ByteOrder.BigEndian)
    {
        // Nearly every value that is written is a small whole number.
        if (Type is BinaryType.Signed or BinaryType.Unsigned && value >= 0 && (int)value is var whole && whole == value && (ulong)whole <= Mask >> 1)
        {
            WriteBits(block, (ulong)whole, order);
            return true;
        }
        return TryWriteAny(block, value, order);
    }

    private bool TryWriteAny(Span<byte> block, double value, ByteOrder order)
    {
        if (!Holds(value))
            return false;
        ulong bits = Type switch
        {
            BinaryType.Bcd => ToBcd((long)value),
            BinaryType.Fixed => (ulong)(long)Math.Round(value * 65536),
            BinaryType.Ibm => IbmFloat.FromSingle((float)value),
            BinaryType.Ieee => Width == 4 ? BitConverter.SingleToUInt32Bits((float)value) : BitConverter.DoubleToUInt64Bits(value),
            _ => (ulong)(long)value,
        };
        WriteBits(block, bits, order);
        return true;
    }

    public void WriteBits(Span<byte> block, ulong bits, ByteOrder order = ByteOrder.BigEndian)
    {
        Span<byte> bytes = block.Slice(First - 1, Width);
        if (Nibble != Nibble.Both)
            bits = Nibble == Nibble.High ? (bits << 4) | (Load(bytes, order) & 0xF) : (bits & Mask) | (Load(bytes, order) & ~Mask);
        Store(bytes, bits, order);
    }

    /// <summary>Stores the low bytes of a number in one to eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Span<byte> bytes, ulong bits, ByteOrder order)
    {
        if (order == ByteOrder.BigEndian && bytes.Length == 4)
        {
            BinaryPrimitives.WriteUInt32BigEndian(bytes, (uint)bits);
            return;
        }
        if (order == ByteOrder.BigEndian && bytes.Length == 2)
        {
            BinaryPrimitives.WriteUInt16BigEndian(bytes, (ushort)bits);
            return;
        }
        for (int i = bytes.Length - 1; i >= 0; i--, bits >>= 8)
            bytes[Position(i, bytes.Length, order)] = (byte)bits;
    }

    /// <summary>One to eight bytes as an unsigned number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Load(ReadOnlySpan<byte> bytes, ByteOrder order)
    {
        if (order == ByteOrder.BigEndian && bytes.Length == 4)
            return BinaryPrimitives.ReadUInt32BigEndian(bytes);
        if (order == ByteOrder.BigEndian && bytes.Length == 2)
            return BinaryPrimitives.ReadUInt16BigEndian(bytes);
        ulong bits = 0;
        for (int i = 0; i < bytes.Length; i++)
            bits = (bits << 8) | bytes[Position(i, bytes.Length, order)];
        return bits;
    }

    // Where the byte of the given rank, 0 being the most significant, is stored.
    private static int Position(int rank, int width, ByteOrder order) => order switch
    {
        ByteOrder.LittleEndian => width - 1 - rank,
        ByteOrder.PairSwapped when width % 2 == 0 => rank ^ 1,
        _ => rank,
    };

    private static long? FromBcd(ulong bits)
    {
        long value = 0;
        for (long weight = 1; bits != 0; bits >>= 4, weight *= 10)
        {
            if ((bits & 0xF) > 9)
                return null;
            value += (long)(bits & 0xF) * weight;
        }
        return value;
    }

    private static ulong ToBcd(long value)
    {
        ulong bits = 0;
        for (int shift = 0; value != 0; value /= 10, shift += 4)
            bits |= (ulong)(value % 10) << shift;
        return bits;
    }
}
