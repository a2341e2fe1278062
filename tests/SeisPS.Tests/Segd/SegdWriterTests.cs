using CsCheck;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Segd.Writing;
using SeisPS.Survey.Conversion;
using static SeisPS.Tests.Segd.SegdBuilder;

namespace SeisPS.Tests.Segd;

public sealed class SegdWriterTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_record_has_the_bytes_that_the_standard_gives()
    {
        MadeTrace trace = Made([1, -118.625f]);
        (trace.FieldRecord, trace.StartTime, trace.Delay) = (12345, new DateTime(1998, 2, 10, 6, 15, 30), 100);
        (trace.SourceLine, trace.SourcePoint, trace.ReceiverLine, trace.ReceiverPoint) = ("RU-10", 20.5, "5", 201.25);
        byte[] expected = Hex(
            "FFFF 8048 000000000000 98 2041 061530 00 0000 000000 20 00 00 8FFF 01 01 00 00 00"
            + "003039 0001 0000 0000 00 0200 0000 000068 00 02 00000000000000000000000000"
            + "003039 00000A0000 0000148000 01 00 00 0000 03 01 000000000000000000000000"
            + "01 01 0032 0034 0000 0001 10 03 0000 0000 0000 0000 0000 0000 0000 0001 01 01 00 01"
            + "FFFF 01 01 0001 000000 01 00 00 000000 0001 003039"
            + "000005 FFFFFF 01 000002 0000000000 0000C94000 00 0000000000000000000000"
            + "41100000 C276A000");
        Assert.Equal(expected, Write(8048, trace).Bytes);
    }

    // Half the coarsest step of the code, at the least favourable MP, as a part of the peak.
    [Theory]
    [InlineData(8015, 3.1e-5)]
    [InlineData(8022, 0.13)]
    [InlineData(8024, 4.9e-4)]
    [InlineData(8036, 1.8e-7)]
    [InlineData(8038, 6e-8)]
    [InlineData(8042, 0.04)]
    [InlineData(8044, 1.3e-4)]
    [InlineData(8048, 1e-6)]
    [InlineData(8058, 0)]
    public void Any_amplitude_comes_back_within_the_precision_of_its_code(int code, double tolerance) =>
        Gen.Double[-1, 1].Array[8].Select(Gen.Int[0, 9]).ForAll(
            input =>
            {
                float[] samples = [.. input.Item1.Append(1).Append(-1).Append(0).Append(0.5).Select(value => (float)(value * Math.Pow(10, input.Item2)))];
                float[] read = Read(_scratch, Write(code, Made(samples)).Bytes).Traces[0].GetSamples();
                Assert.All(samples.Zip(read), pair => Assert.InRange(Math.Abs(pair.First - pair.Second), 0, tolerance * samples[8]));
            },
            30);

    [Fact]
    public void Stored_values_and_MP_survive_a_change_to_a_float_code()
    {
        byte[] file = new SegdBuilder { Code = "8036", Sets = [new(1, 1, 2, Mp: "6DAF")], Samples = (_, _) => Hex("7FFFFF 800001") }.Build();
        SegdTrace copy = Read(_scratch, Write(8058, [.. Read(_scratch, file).Traces]).Bytes, raw: true).Traces[0];
        Assert.Equal([8388607f, -8388607f], copy.GetSamples());
        Assert.Equal(-11.8564453125, copy.Set.Mp);
    }

    [Fact]
    public void Raw_samples_that_a_script_changed_are_still_descaled()
    {
        SegdTrace trace = Read(_scratch, new SegdBuilder { Sets = [new(1, 1, 2, Mp: "0088")] }.Build(), raw: true).Traces[0];
        trace.GetSamples()[0] = 8;
        Assert.Equal([2, 25.25f], Read(_scratch, Write(8058, trace).Bytes).Traces[0].GetSamples());
    }

    [Fact]
    public void Positions_and_exact_times_come_back()
    {
        MadeTrace trace = Made([1, 2]);
        (trace.ReceiverX, trace.ReceiverY, trace.SourceElevation, trace.StartTime) = (0, -12.345, 3, new DateTime(2012, 10, 9, 14, 30, 0, 330, 7));
        SegdTrace read = Read(_scratch, Write(8058, trace).Bytes).Traces[0];
        Assert.Equal((0, -12.345, 3, null, trace.StartTime), (read.ReceiverX, read.ReceiverY, read.SourceElevation, read.SourceX, read.StartTime));
    }

    [Fact]
    public void More_than_9999_channels_and_99_sets_are_split_and_escaped()
    {
        SeisTrace[] traces = [.. Enumerable.Range(0, 10200).Select(i => Made(new float[i < 10050 ? 2 : 2 + (i % 2)]))];
        (List<SegdTrace> read, Finding[] findings) = Read(_scratch, Write(8022, traces).Bytes);
        Assert.Empty(findings);
        Assert.Equal(Enumerable.Range(1, 10200), read.Select(trace => trace.Channel.Value));
        Assert.Equal(151, read[^1].ChannelSet);
    }

    [Fact]
    public void A_trace_of_NaN_is_dead_in_an_integer_code_and_the_loss_is_said()
    {
        (byte[] bytes, List<string> losses) = Write(8036, Made([float.NaN, float.NaN]), Made([1, float.NaN]));
        Assert.Equal([TraceKind.Dead, TraceKind.Seismic], Read(_scratch, bytes).Traces.Select(trace => trace.Kind));
        Assert.StartsWith("2 traces: samples that are NaN", Assert.Single(losses));
    }

    [Theory]
    [InlineData(3, "0001")]
    [InlineData(-10.5, "0000")]
    public void A_delay_that_no_descriptor_holds_comes_back_and_the_loss_for_others_is_said(double delay, string startTime)
    {
        MadeTrace trace = Made([1, 2]);
        trace.Delay = delay;
        (byte[] bytes, List<string> losses) = Write(8058, trace);
        Assert.Equal(startTime, Convert.ToHexString(bytes, (3 * 32) + 2, 2));
        Assert.Equal(delay, Read(_scratch, bytes).Traces[0].Delay);
        Assert.Contains("other programs read", Assert.Single(losses));
    }

    [Theory]
    [InlineData(100, 0, null)]
    [InlineData(16000, 0, null)]
    [InlineData(2000, double.NaN, null)]
    [InlineData(2000, 0, "North")]
    public void What_rev_2_cannot_hold_is_an_error(double interval, double delay, string? line)
    {
        MadeTrace trace = Made([1, 2]);
        (trace.SampleInterval, trace.Delay, trace.ReceiverLine) = (interval, delay, line);
        Assert.Equal("value.does-not-fit", Assert.Throws<SeisException>(() => Write(8058, trace)).Finding.Rule);
    }

    private static MadeTrace Made(float[] samples) => new(samples) { Kind = TraceKind.Seismic, SampleInterval = 2000, FieldRecord = 1 };

    private (byte[] Bytes, List<string> Losses) Write(int code, params SeisTrace[] traces)
    {
        string path = _scratch.PathOf($"{Guid.NewGuid():N}");
        using var conversion = new TraceConversion(new ConversionPlan(path, new SegdTarget(code)), new FindingLog(RuleSet.Everything));
        Array.ForEach(traces, conversion.Inputs.Add);
        List<string> losses = [.. conversion.Finish()[0].Losses];
        return (File.ReadAllBytes(path), losses);
    }
}
