using SeisPS.Formats.Binary;
using static SeisPS.Formats.Samples.SampleEncoding;

namespace SeisPS.Formats.Samples;

/// <summary>Every encoding, one sample at a time, on any processor.</summary>
internal static class ScalarCodec
{
    /// <summary>Bytes a sample. <see cref="Binary20"/> has no whole number; this is its fraction's.</summary>
    public static int Width(SampleEncoding encoding) => encoding switch
    {
        Int8 or UInt8 or Quaternary8 or Hexadecimal8 => 1,
        SampleEncoding.Int16 or SampleEncoding.UInt16 or Quaternary16 or Hexadecimal16 or Binary20 => 2,
        Int24 or UInt24 => 3,
        Ieee64 or SampleEncoding.Int64 or SampleEncoding.UInt64 => 8,
        _ => 4,
    };

    public static double Largest(SampleEncoding encoding) => encoding switch
    {
        Ieee32 or Ibm32 or Hexadecimal32 => float.MaxValue,
        Int8 or SampleEncoding.Int16 or Int24 or SampleEncoding.Int32 => (1L << ((8 * Width(encoding)) - 1)) - 1,
        _ => GainRanged.Of(encoding).Largest,
    };

    public static void Decode(SampleEncoding encoding, ByteOrder order, ReadOnlySpan<byte> bytes, Span<float> samples, double scale)
    {
        for (int i = 0; i < samples.Length; i++)
        {
            samples[i] = encoding == Ieee32 && scale == 1
                ? BitConverter.UInt32BitsToSingle((uint)BinaryField.Load(bytes.Slice(4 * i, 4), order))
                : (float)(Value(encoding, order, bytes, i) * scale);
        }
    }

    public static double Value(SampleEncoding encoding, ByteOrder order, ReadOnlySpan<byte> bytes, int index)
    {
        int width = Width(encoding);
        ulong word = BinaryField.Load(bytes.Slice(encoding == Binary20 ? FractionAt(index) : index * width, width), order);
        switch (encoding)
        {
            case Ieee32: return BitConverter.UInt32BitsToSingle((uint)word);
            case Ieee64: return BitConverter.UInt64BitsToDouble(word);
            case Ibm32 or Hexadecimal32: return IbmFloat.ToDouble((uint)word);
            case Int8 or SampleEncoding.Int16 or Int24 or SampleEncoding.Int32 or SampleEncoding.Int64: return (long)(word << (64 - (8 * width))) >> (64 - (8 * width));
            case UInt8 or SampleEncoding.UInt16 or UInt24 or SampleEncoding.UInt32 or SampleEncoding.UInt64: return word;
            case FixedPointGain: return Math.ScaleB((word & 0x8000) == 0 ? (long)(word & 0x7FFF) : -(long)(word & 0x7FFF), -(int)((word >> 16) & 0xFF));
            case Binary20:
                uint exponent = (uint)(bytes[ExponentAt(index)] >> ExponentShift(index)) & 0xF;
                return GainRanged.Of(encoding).Value((uint)(((word & 0x8000) << 4) | (exponent << 15) | (word & 0x7FFF)));
            default: return GainRanged.Of(encoding).Value((uint)word);
        }
    }

    public static int Encode(SampleEncoding encoding, ByteOrder order, ReadOnlySpan<float> samples, Span<byte> bytes, double scale)
    {
        int width = Width(encoding), lost = 0;
        double largest = Largest(encoding);
        bytes[..(int)SampleCodec.ByteCount(encoding, samples.Length)].Clear();
        for (int i = 0; i < samples.Length; i++)
        {
            double value = samples[i] * scale;
            if (encoding != Ieee32 && !(Math.Abs(value) <= largest) && !(IsInteger(encoding) && value == -largest - 1))
            {
                lost++;
                continue;
            }
            ulong word = encoding switch
            {
                Ieee32 => BitConverter.SingleToUInt32Bits(scale == 1 ? samples[i] : (float)value),
                Ibm32 => IbmFloat.FromSingle((float)value),
                Hexadecimal32 => IbmFloat.FromSingle((float)value, spareBits: 1),
                _ when IsInteger(encoding) => (ulong)(long)Math.Round(value),
                _ => GainRanged.Of(encoding).Word(value),
            };
            if (encoding == Binary20)
            {
                bytes[ExponentAt(i)] |= (byte)(((word >> 15) & 0xF) << ExponentShift(i));
                word = ((word >> 4) & 0x8000) | (word & 0x7FFF);
            }
            BinaryField.Store(bytes.Slice(encoding == Binary20 ? FractionAt(i) : i * width, width), word, order);
        }
        return lost;
    }

    private static bool IsInteger(SampleEncoding encoding) => encoding is Int8 or SampleEncoding.Int16 or Int24 or SampleEncoding.Int32;

    private static int ExponentAt(int index) => (index / 4 * 10) + (index % 4 / 2);

    private static int ExponentShift(int index) => index % 2 == 0 ? 4 : 0;

    private static int FractionAt(int index) => (index / 4 * 10) + 2 + (index % 4 * 2);

    /// <summary>SEG-D 6.1's small floats: a sign, an exponent that counts <paramref name="StepBits"/> bits a step, a fraction.</summary>
    private readonly record struct GainRanged(int ExponentBits, int FractionBits, int StepBits, bool IsOnesComplement)
    {
        public double Largest => Math.ScaleB(FractionMask, (StepBits * ExponentMask) - FractionBits);

        private int ExponentMask => (1 << ExponentBits) - 1;

        private uint FractionMask => (1u << FractionBits) - 1;

        private uint SignBit => 1u << (ExponentBits + FractionBits);

        public static GainRanged Of(SampleEncoding encoding) => encoding switch
        {
            Binary20 => new(4, 15, 1, true),
            Quaternary8 => new(3, 4, 2, true),
            Quaternary16 => new(3, 12, 2, true),
            Hexadecimal8 => new(2, 5, 4, false),
            Hexadecimal16 => new(2, 13, 4, false),
            _ => throw new ArgumentOutOfRangeException(nameof(encoding), encoding, "No writer uses this encoding."),
        };

        public double Value(uint word)
        {
            bool negative = (word & SignBit) != 0;
            long fraction = (negative && IsOnesComplement ? ~word : word) & FractionMask;
            return (double)((negative ? -fraction : fraction) << (StepBits * ((int)(word >> FractionBits) & ExponentMask))) / (1 << FractionBits);
        }

        // The least exponent that holds the value keeps the most bits. Negative zero is not a valid word.
        public uint Word(double value)
        {
            double exact = Math.Abs(value) * (1 << FractionBits);
            uint exponent = 0;
            for (; exact >= FractionMask + 0.5; exact /= 1 << StepBits)
                exponent++;
            uint fraction = (uint)Math.Round(exact);
            return value < 0 && fraction != 0
                ? SignBit | (exponent << FractionBits) | (IsOnesComplement ? ~fraction & FractionMask : fraction)
                : (exponent << FractionBits) | fraction;
        }
    }
}
