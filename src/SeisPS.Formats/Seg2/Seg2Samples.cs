using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Seg2;

/// <summary>The five ways in which SEG-2 stores samples.</summary>
internal static class Seg2Samples
{
    private const int PackedCode = 3;

    private static readonly SamplePacking Packed = new Packed20();

    public static bool IsCode(int code) => code is >= 1 and <= 5;

    public static long ByteCount(int code, long count) =>
        code == PackedCode ? Packed.ByteCount(count) : count * SampleCodec.ByteCount(EncodingOf(code), 1);

    public static SampleRange RangeOf(Seg2Layout layout, Seg2Descriptor trace, double scale)
    {
        SampleEncoding encoding = EncodingOf(trace.FormatCode);
        return new SampleRange(layout.Input, trace.SamplesStart, (int)trace.SampleCount, encoding, layout.Order, scale)
        {
            Packing = trace.FormatCode == PackedCode ? Packed : null,
        };
    }

    // The packed samples are floats once they are unpacked.
    private static SampleEncoding EncodingOf(int code) => code switch
    {
        1 => SampleEncoding.Int16,
        2 => SampleEncoding.Int32,
        5 => SampleEncoding.Ieee64,
        _ => SampleEncoding.Ieee32,
    };

    /// <summary>
    /// Code 3: a word of four exponents, the first sample's in the lowest bits, then four whole numbers in one's
    /// complement. SEG-D's 8015 looks alike, but has fractions, and its exponents the other way round.
    /// </summary>
    private sealed class Packed20() : SamplePacking(groupCount: 4, groupLength: 10)
    {
        public override void Unpack(ReadOnlySpan<byte> bytes, ByteOrder order, Span<float> samples)
        {
            for (int i = 0; i < samples.Length; i++)
            {
                (int groups, int place) = Math.DivRem(i, GroupCount);
                ReadOnlySpan<byte> group = bytes.Slice(groups * GroupLength, GroupLength);
                int exponent = (Word(group, 0, order) >> (4 * place)) & 0xF;
                int word = Word(group, 1 + place, order);
                int number = word < 0 ? word + 1 : word;
                samples[i] = number << exponent;
            }
        }

        private static short Word(ReadOnlySpan<byte> group, int index, ByteOrder order) =>
            (short)BinaryField.Load(group.Slice(2 * index, 2), order);
    }
}
