using SeisPS.Formats.Samples;

namespace SeisPS.Tests.Samples;

/// <summary>The standards' formulas, worked on a string of ones and zeros. It shares no code with the product.</summary>
internal static class ReferenceCodec
{
    public static double[] Decode(SampleEncoding encoding, byte[] bigEndian)
    {
        string bits = string.Concat(bigEndian.Select(b => Convert.ToString(b, 2).PadLeft(8, '0')));
        return encoding switch
        {
            SampleEncoding.Binary20 => [.. Words(bits, 80).SelectMany(group => Enumerable.Range(0, 4).Select(i =>
                Fraction(group[16 + (16 * i)], group.Substring(17 + (16 * i), 15), true) * Math.Pow(2, Whole(group.Substring(4 * i, 4)))))],
            SampleEncoding.Quaternary8 => Each(8, w => Fraction(w[0], w[4..], true) * Math.Pow(4, Whole(w[1..4]))),
            SampleEncoding.Quaternary16 => Each(16, w => Fraction(w[0], w[4..], true) * Math.Pow(4, Whole(w[1..4]))),
            SampleEncoding.Hexadecimal8 => Each(8, w => Fraction(w[0], w[3..], false) * Math.Pow(16, Whole(w[1..3]))),
            SampleEncoding.Hexadecimal16 => Each(16, w => Fraction(w[0], w[3..], false) * Math.Pow(16, Whole(w[1..3]))),
            SampleEncoding.Ibm32 or SampleEncoding.Hexadecimal32 => Each(32, w => Fraction(w[0], w[8..], false) * Math.Pow(16, Whole(w[1..8]) - 64)),
            SampleEncoding.FixedPointGain => Each(32, w => Fraction(w[16], w[17..], false) * Math.Pow(2, 15 - Whole(w[8..16]))),
            SampleEncoding.Ieee32 => Each(32, w => BitConverter.UInt32BitsToSingle(Convert.ToUInt32(w, 2))),
            SampleEncoding.Ieee64 => Each(64, w => BitConverter.UInt64BitsToDouble(Convert.ToUInt64(w, 2))),
            _ when encoding.ToString().StartsWith('U') => Each(SizeInName(4), Whole),
            _ => Each(SizeInName(3), w => Convert.ToInt64(w.PadLeft(64, w[0]), 2)),
        };

        double[] Each(int size, Func<string, double> value) => [.. Words(bits, size).Select(value)];
        int SizeInName(int start) => int.Parse(encoding.ToString()[start..], CultureInfo.InvariantCulture);
    }

    /// <summary>The nearest normalised IBM value, ties to even.</summary>
    public static double NearestIbm(double value, int fractionBits = 24)
    {
        double step = Math.Pow(2, -256 - fractionBits);
        while (Math.Abs(value) >= step * Math.Pow(2, fractionBits))
            step *= 16;
        return Math.Round(value / step, MidpointRounding.ToEven) * step;
    }

    private static IEnumerable<string> Words(string bits, int size) => bits.Chunk(size).Select(word => new string(word));

    private static double Whole(string bits) => Convert.ToUInt64(bits, 2);

    private static double Fraction(char sign, string bits, bool onesComplement)
    {
        char set = sign == '1' && onesComplement ? '0' : '1';
        return (sign == '1' ? -1 : 1) * bits.Select((bit, i) => bit == set ? Math.Pow(2, -1 - i) : 0).Sum();
    }
}
