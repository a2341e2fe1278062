using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Tests.SegY;

namespace SeisPS.Tests.Samples;

/// <summary>Samples that are stored anew: each is exact, refused, or listed as rounded.</summary>
public sealed class ExactSampleTests : IDisposable
{
    // Eight for the vectorised path, and three for the rest.
    private const int Count = 11;

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("Int8", -128, -128L)]
    [InlineData("Int8", 127, 127L)]
    [InlineData("Int8", 128, null)]
    [InlineData("Int8", -129, null)]
    [InlineData("Int16", 1.5, null)]
    [InlineData("Int24", -8388608, -8388608L)]
    [InlineData("UInt8", 255, 255L)]
    [InlineData("UInt8", 256, null)]
    [InlineData("UInt8", -1, null)]
    [InlineData("UInt16", 0, 0L)]
    [InlineData("UInt16", 65535, 65535L)]
    [InlineData("UInt24", 16777215, 16777215L)]
    [InlineData("UInt32", 4294967295, 4294967295L)]
    [InlineData("UInt64", -1, null)]
    [InlineData("FixedPointGain", 32767, 0x7FFFL)]
    [InlineData("FixedPointGain", -2.75, 0x2800BL)]
    [InlineData("FixedPointGain", 32768, null)]
    [InlineData("FixedPointGain", 0.1, null)]
    public void A_word_holds_the_value_exactly_or_there_is_none(string encoding, double value, long? word) =>
        Assert.Equal(word, (long?)ExactWords.Of(Enum.Parse<SampleEncoding>(encoding), value));

    [Theory]
    [InlineData(1, 0x41100000L, null)]
    [InlineData(1, 0x60FFFFFFL, null)]
    [InlineData(1, 0x61100000L, "infinite")]
    [InlineData(1, 0xE1100000L, "infinite")]
    [InlineData(1, 0x20123457L, "lose digits")]
    [InlineData(2, 16_777_215L, null)]
    [InlineData(2, -16_777_215L, null)]
    [InlineData(2, 33_554_432L, null)]
    [InlineData(2, 16_777_217L, "more digits")]
    [InlineData(2, -16_777_217L, "more digits")]
    public void One_sample_that_a_float_cannot_hold_is_a_loss_wherever_it_stands(int code, long word, string? loss)
    {
        foreach ((int index, bool isLittle) in new[] { (0, false), (7, true), (10, false), (9, true) })
        {
            MadeSegY made = Made(code, 4, isLittle, _ => 0).Trace(1, 241 + (4 * index), 4, word);
            string losses = _bench.Convert(_bench.Request with { SampleFormat = SampleFormat.Ieee }, made).Losses;
            Assert.True(loss is null ? losses == "" : losses.Contains(loss, StringComparison.Ordinal), losses);
        }
    }

    [Fact]
    public void An_integer_too_long_even_for_a_double_is_a_loss()
    {
        MadeSegY made = Made(9, 8, isLittle: false, _ => (1L << 60) + 1);
        Written written = _bench.Convert(_bench.Request with { SampleFormat = SampleFormat.Ieee }, made);
        Assert.Contains("more digits", written.Losses, StringComparison.Ordinal);
        Assert.Equal(MathF.Pow(2, 60), written.Traces[0].GetSamples()[10]);
    }

    [Theory]
    [InlineData(2, 4, 2, 4)]
    [InlineData(3, 2, 3, 2)]
    [InlineData(2, 4, 3, 2)]
    public void A_later_file_takes_the_first_ones_format_and_order(int code, int width, int laterCode, int laterWidth)
    {
        MadeSegY later = Made(laterCode, laterWidth, isLittle: true, index => -300 + index);
        Written written = _bench.Convert(_bench.Request, Made(code, width, isLittle: false, index => index), later);
        Assert.Equal(code, written.Bytes[3225]);
        Assert.Equal(Enumerable.Range(-300, Count).Select(value => (float)value), written.Traces[1].GetSamples());
    }

    [Fact]
    public void A_changed_sample_is_written_among_untouched_IBM_words()
    {
        // The word is not normalised, so a trip through a float would change it.
        MadeSegY made = Made(1, 4, isLittle: false, _ => 0x42010000);
        SeisTrace trace = Conversions.Traces(_bench.Write(made.Bytes))[0];
        trace.GetSamples()[4] = -118.625f;
        Assert.Equal(made.Trace(1, 257, 4, 0xC276A000).Bytes, _bench.Convert(_bench.Request, trace).Bytes);
    }

    [Fact]
    public void A_changed_sample_is_written_among_untouched_integers()
    {
        MadeSegY made = Made(2, 4, isLittle: false, _ => 123_456_789);
        SeisTrace trace = Conversions.Traces(_bench.Write(made.Bytes))[0];
        trace.GetSamples()[4] = -5;
        Written floats = _bench.Convert(_bench.Request with { SampleFormat = SampleFormat.Ieee }, trace);
        Assert.Contains("more digits", floats.Losses, StringComparison.Ordinal);
        Assert.Equal(made.Trace(1, 257, 4, -5).Bytes, _bench.Convert(_bench.Request, trace).Bytes);
    }

    [Theory]
    [InlineData(1, TraceKind.Seismic)]
    [InlineData(Count, TraceKind.Dead)]
    public void Only_a_trace_that_is_all_NaN_is_dead_in_IBM_floats(int lost, TraceKind kind)
    {
        MadeSegY made =
            Made(5, 4, isLittle: false, index => BitConverter.SingleToInt32Bits(index < lost ? float.NaN : 1));
        Written written = _bench.Convert(_bench.Request with { SampleFormat = SampleFormat.Ibm }, made);
        Assert.Equal(kind, written.Traces[0].Kind);
        Assert.Contains("NaN", written.Losses, StringComparison.Ordinal);
    }

    private static MadeSegY Made(int code, int width, bool isLittle, Func<int, long> word)
    {
        MadeSegY made =
            new MadeSegY(1, Count, isLittle).Binary(3501, 1, 2).Binary(3297, 4, 0x01020304).Binary(3225, 2, code);
        made.Traces[0] = [.. made.Traces[0][..240], .. new byte[Count * width]];
        for (int index = 0; index < Count; index++)
            made.Trace(1, 241 + (width * index), width, word(index));
        return made;
    }
}
