using System.Numerics;

namespace SeisPS.Formats.Samples;

/// <summary>IBM hexadecimal floats: a sign, a 7-bit exponent E and a 24-bit fraction F, worth F * 2^(4E - 280).</summary>
internal static class IbmFloat
{
    /// <summary>Exact for every word, unnormalised ones too.</summary>
    public static double ToDouble(uint word)
    {
        double scale = BitConverter.Int64BitsToDouble((long)((4 * ((word >> 24) & 0x7F)) - 280 + 1023) << 52);
        double magnitude = (word & 0xFFFFFF) * scale;
        return word >> 31 == 0 || magnitude == 0 ? magnitude : -magnitude;
    }

    /// <summary>The nearest word, ties to even. Zero, and NaN and infinity, which no word holds, give four zero bytes.</summary>
    /// <param name="spareBits">How many of the fraction's last bits must stay zero.</param>
    public static uint FromSingle(float value, int spareBits = 0)
    {
        if (value == 0 || !float.IsFinite(value))
            return 0;
        uint bits = BitConverter.SingleToUInt32Bits(value), fraction = bits & 0x7FFFFF;
        int exponent = (int)(bits >> 23) & 0xFF;
        if (exponent == 0)
        {
            int lead = BitOperations.LeadingZeroCount(fraction) - 8;
            (fraction, exponent) = (fraction << lead, 1 - lead);
        }
        else
        {
            fraction |= 0x800000;
        }

        // The value is fraction * 2^(exponent - 150). Shifting by 0 to 3 bits makes the power one of 16.
        int hexExponent = (exponent + 133) >> 2, shift = (4 * hexExponent) - exponent - 130 + spareBits;
        if (shift > 0)
            fraction = (fraction + (1u << (shift - 1)) - 1 + ((fraction >> shift) & 1)) >> shift << spareBits;
        if (fraction > 0xFFFFFF)
            (fraction, hexExponent) = (fraction >> 4, hexExponent + 1);
        return (bits & 0x80000000) | ((uint)hexExponent << 24) | fraction;
    }
}
