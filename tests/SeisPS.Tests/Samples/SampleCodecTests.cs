using CsCheck;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;

namespace SeisPS.Tests.Samples;

public sealed class SampleCodecTests
{
    public static TheoryData<string> Encodings => [.. Enum.GetNames<SampleEncoding>()];

    [Theory]
    [InlineData("Binary20", "01234000BFFF7FFF8000", new[] { 0.5, -1, 3.9998779296875, -7.999755859375 })]
    [InlineData("Quaternary8", "08F77F80", new[] { 0.5, -8192, 15360, -0.9375 })]
    [InlineData("Quaternary16", "0800F7FF7FFF", new[] { 0.5, -8192, 16380 })]
    [InlineData("Int24", "FFFFFF800000", new[] { -1.0, -8388608 })]
    [InlineData("Int32", "80000000", new[] { -2147483648.0 })]
    [InlineData("Hexadecimal8", "10907F", new[] { 0.5, -0.5, 3968 })]
    [InlineData("Hexadecimal16", "1000FFFF", new[] { 0.5, -4095.5 })]
    [InlineData("Hexadecimal32", "41100000C276A000", new[] { 1, -118.625 })]
    [InlineData("Ieee32", "3F808000", new[] { 1.00390625 })]
    [InlineData("FixedPointGain", "0003001000018005", new[] { 2, -2.5 })]
    [InlineData("Ibm32", "4201000046000001B80480CC4000000060FFFFFF", new[] { 1, 1, -4.095557226690971e-12, 0, 3.4028234663852886e+38 })]
    [InlineData("Ibm32", "611000007FFFFFFF00100000", new[] { 3.402823669209385e+38, 7.2370051459731155e+75, 5.397605346934028e-79 })]
    public void Known_words_give_their_values(string name, string hex, double[] expected)
    {
        // Repeated, so that the vector kernels meet them too.
        var encoding = Enum.Parse<SampleEncoding>(name);
        byte[] bytes = Convert.FromHexString(string.Concat(Enumerable.Repeat(hex, 17)));
        expected = [.. Enumerable.Repeat(expected, 17).SelectMany(values => values)];
        double[] exact = new double[expected.Length];
        float[] floats = new float[expected.Length];
        SampleCodec.DecodeExact(encoding, ByteOrder.BigEndian, bytes, exact);
        SampleCodec.Decode(encoding, ByteOrder.BigEndian, bytes, floats);
        Assert.Equal(expected, exact);
        Assert.Equal(expected.Select(value => (float)value), floats);
        Assert.Equal(expected, ReferenceCodec.Decode(encoding, bytes));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Both_the_vector_and_the_portable_decoder_agree_with_the_reference(string name)
    {
        var encoding = Enum.Parse<SampleEncoding>(name);
        Gen.Int[0, 70].Select(Gen.Int, Gen.Bool).ForAll(test =>
        {
            (int count, int seed, bool descale) = test;
            byte[] bytes = new byte[SampleCodec.ByteCount(encoding, count)];
            new Random(seed).NextBytes(bytes);
            for (int i = 0; seed % 2 == 0 && encoding == SampleEncoding.Ibm32 && i < bytes.Length; i += 4)
                bytes[i] = (byte)((bytes[i] & 0x80) | (36 + (bytes[i] % 68)));
            double scale = descale ? Math.Pow(2, count % 2 == 0 ? -11.8564453125 : -12) : 1;
            float[] expected = [.. ReferenceCodec.Decode(encoding, bytes).Take(count).Select(value => (float)(value * scale))];
            float[] actual = new float[count];
            SampleCodec.Decode(encoding, ByteOrder.BigEndian, bytes, actual, scale);
            Assert.Equal(expected, actual);
            ScalarCodec.Decode(encoding, ByteOrder.BigEndian, bytes, actual, scale);
            Assert.Equal(expected, actual);
            if (encoding == SampleEncoding.Binary20)
                return;
            byte[] reversed = [.. bytes.Chunk(ScalarCodec.Width(encoding)).SelectMany(Enumerable.Reverse)];
            SampleCodec.Decode(encoding, ByteOrder.LittleEndian, reversed, actual, scale);
            Assert.Equal(expected, actual);
        });
    }

    [Fact]
    public void Any_float_becomes_the_nearest_IBM_value_and_what_has_none_becomes_zero() =>
        Gen.Int[0, 70].Select(Gen.Int).ForAll(test =>
        {
            var random = new Random(test.Item2);
            float[] special = [0, -0f, float.NaN, float.NegativeInfinity, float.Epsilon, float.MaxValue, 1.9999999f, 15.999999f, 1.0000005f];
            float[] samples = [.. Enumerable.Range(0, test.Item1).Select(_ =>
                random.Next(12) == 0 ? special[random.Next(special.Length)] : BitConverter.UInt32BitsToSingle((uint)random.NextInt64()))];
            byte[] vector = new byte[4 * samples.Length], portable = new byte[vector.Length], segd = new byte[vector.Length];
            int lost = samples.Count(sample => !float.IsFinite(sample));
            Assert.Equal(lost, SampleCodec.Encode(SampleEncoding.Ibm32, samples, vector));
            Assert.Equal(lost, ScalarCodec.Encode(SampleEncoding.Ibm32, ByteOrder.BigEndian, samples, portable, 1));
            Assert.Equal(lost, SampleCodec.Encode(SampleEncoding.Hexadecimal32, samples, segd));
            Assert.Equal(lost, SampleStatistics.CountNonFinite(samples));
            Assert.Equal(portable, vector);
            SampleCodec.Encode(SampleEncoding.Ibm32, samples, portable, ByteOrder.LittleEndian);
            Assert.Equal(vector.Chunk(4).SelectMany(Enumerable.Reverse), portable);
            Assert.Equal(samples.Select(s => float.IsFinite(s) ? ReferenceCodec.NearestIbm(s) : 0), ReferenceCodec.Decode(SampleEncoding.Ibm32, vector));
            Assert.Equal(samples.Select(s => float.IsFinite(s) ? ReferenceCodec.NearestIbm(s, 23) : 0), ReferenceCodec.Decode(SampleEncoding.Ibm32, segd));
        }, 500);

    [Theory]
    [InlineData("Quaternary8")]
    [InlineData("Quaternary16")]
    [InlineData("Hexadecimal8")]
    [InlineData("Hexadecimal16")]
    [InlineData("Int16")]
    public void A_value_is_stored_as_the_nearest_of_all_words(string name)
    {
        var encoding = Enum.Parse<SampleEncoding>(name);
        int width = ScalarCodec.Width(encoding);
        byte[] everyWord = [.. Enumerable.Range(0, 1 << (8 * width)).SelectMany(word => new[] { (byte)(word >> 8), (byte)word }[(2 - width)..])];
        double[] values = ReferenceCodec.Decode(encoding, everyWord);
        Gen.Int.ForAll(seed =>
        {
            var random = new Random(seed);
            float sample = (float)(((random.NextDouble() * 2) - 1) * values.Max() / (1 << random.Next(20)));
            byte[] bytes = new byte[width];
            Assert.Equal(0, SampleCodec.Encode(encoding, [sample], bytes));
            Assert.Equal(values.Min(value => Math.Abs(value - sample)), Math.Abs(ReferenceCodec.Decode(encoding, bytes)[0] - sample));
        });
    }

    [Fact]
    public void Twenty_bit_samples_are_written_in_groups_of_four()
    {
        byte[] bytes = new byte[20];
        Assert.Equal(1, SampleCodec.Encode(SampleEncoding.Binary20, [0.5f, -1, 3.9998779296875f, -7.999755859375f, 40000], bytes));
        Assert.Equal("01234000BFFF7FFF8000" + new string('0', 20), Convert.ToHexString(bytes));
    }
}
