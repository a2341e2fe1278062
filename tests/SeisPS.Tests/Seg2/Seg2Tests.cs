using SeisPS.Formats.Samples;
using SeisPS.Formats.Seg2;
using SeisPS.Formats.Traces;

namespace SeisPS.Tests.Seg2;

public sealed class Seg2Tests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Code_3_is_whole_numbers_in_ones_complement_with_the_first_exponent_lowest(bool isBigEndian)
    {
        Seg2Builder.Trace packed = new([Seg2Builder.Interval], [0x3210, 0x0001, 0xFFFE, 0x7FFF, 0x8000], Code: 3);
        string path = Write(new Seg2Builder { Traces = [packed], IsBigEndian = isBigEndian }.Build());
        var window = new TraceOptions { FromTime = 0.125, ToTime = 0.25 };

        Assert.Equal([1, -2, 131068, -262136], Seg2Reading.Read(path).Traces.Single().GetSamples());
        Assert.Equal([-2, 131068], Seg2Reading.Read(path, window).Traces.Single().GetSamples());
    }

    [Fact]
    public void Each_keyword_gives_its_value_in_real_units()
    {
        (Seg2Trace trace, Finding[] findings) = ReadOne(
            ["UNITS CENTIMETERS"],
            "SHOT_SEQUENCE_NUMBER 11", "CHANNEL_NUMBER 12", "DELAY -0,013", "STACK 4", "DESCALING_FACTOR 2.0E-001",
            "SOURCE_LINE_NUMBER 14",
            "SOURCE_STATION_NUMBER 15.5",
            "RECEIVER_LINE_NUMBER 16",
            "RECEIVER_STATION_NUMBER 17",
            "SOURCE_LOCATION 1801 1902 2003", "RECEIVER_LOCATION -2104 2205 2306", "DATUM 10000", "CDP_NUMBER 24",
            "STATIC_CORRECTIONS 0.025 -0.026 0", "FIXED_GAIN 27 DB", "ALIAS_FILTER 2800 29", "LOW_CUT_FILTER 30 31",
            "HIGH_CUT_FILTER 320 33", "NOTCH_FREQUENCY 34", "TRACE_TYPE UPHOLE", "RECEIVER SH_HORIZONTAL_GEOPHONE 3");
        Dictionary<TraceField, double?> expected = new()
        {
            [TraceField.FieldRecord] = 11,
            [TraceField.Channel] = 12,
            [TraceField.Delay] = -13,
            [TraceField.VerticalSum] = 4,
            [TraceField.SourcePoint] = 15.5,
            [TraceField.ReceiverPoint] = 17,
            [TraceField.SourceX] = 18.01,
            [TraceField.SourceY] = 19.02,
            [TraceField.SourceElevation] = 120.03,
            [TraceField.ReceiverX] = -21.04,
            [TraceField.ReceiverY] = 22.05,
            [TraceField.ReceiverElevation] = 123.06,
            [TraceField.ReceiverDatum] = 100,
            [TraceField.Cdp] = 24,
            [TraceField.SourceStatic] = 25,
            [TraceField.ReceiverStatic] = -26,
            [TraceField.GainConstant] = 27,
            [TraceField.AliasFrequency] = 2800,
            [TraceField.AliasSlope] = 29,
            [TraceField.LowCutFrequency] = 30,
            [TraceField.LowCutSlope] = 31,
            [TraceField.HighCutFrequency] = 320,
            [TraceField.HighCutSlope] = 33,
            [TraceField.NotchFrequency] = 34,
            [TraceField.SensorType] = 4,
        };

        Assert.Empty(findings);
        Assert.Equal(expected, expected.Keys.ToDictionary(field => field, trace.Value));
        Assert.Equal(("14", "16", TraceKind.Uphole), (trace.SourceLine, trace.ReceiverLine, trace.Kind));
        Assert.Equal(125, trace.SampleInterval);
        Assert.Equal([5, -10], trace.GetSamples());
        Assert.False(trace.SetInfo.PositionsAreAlongLine);
    }

    [Fact]
    public void One_number_is_a_distance_along_the_line_and_three_zeros_are_no_position()
    {
        Seg2Trace trace = ReadOne(["UNITS FEET"], "SOURCE_LOCATION 0 0 0", "RECEIVER_LOCATION 10.5").Trace;

        Assert.Equal((null, 3.2004, null), (trace.SourceX, trace.ReceiverX, trace.ReceiverY));
        Assert.True(trace.SetInfo.PositionsAreAlongLine);
    }

    [Theory]
    [InlineData("11/06/2012", "2012-06-11")]
    [InlineData("7/MAR/2018", "2018-03-07")]
    [InlineData("01.04.88", "1988-04-01")]
    [InlineData("9 Jun 2017", "2017-06-09")]
    public void A_date_starts_with_its_day_and_has_no_zone(string text, string date)
    {
        Seg2Trace trace = ReadOne(["ACQUISITION_DATE " + text, "ACQUISITION_TIME  3:12:45"]).Trace;

        Assert.Equal(date + "T03:12:45.0000000", trace.StartTime?.ToString("o", CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData("ACQUISITION_DATE 06/13/2012", "")]
    [InlineData("UNITS YARDS", "")]
    [InlineData("", "DELAY soon")]
    [InlineData("", "DESCALING_FACTOR 0")]
    [InlineData("", "CHANNEL_NUMBER 1.5")]
    [InlineData("", "SOURCE_LOCATION 1e300")]
    public void A_value_that_cannot_be_read_is_named(string ofFile, string ofTrace)
    {
        (Seg2Trace trace, Finding[] findings) = ReadOne([ofFile], ofTrace);

        Assert.Equal("seg2.value", Assert.Single(findings).Rule);
        Assert.Contains((ofFile + ofTrace).Split(' ')[0], findings[0].Message);
        Assert.Equal([100, -200], trace.GetSamples());
    }

    [Theory]
    [InlineData("INSTRUMENT SUMMIT X One", "", -200)]
    [InlineData("", "UNIT_UNIQUE_ID ", -200)]
    [InlineData("INSTRUMENT DMT_SUMMIT", "", 200)]
    public void The_delay_of_a_Summit_X_is_turned_with_a_warning(string ofFile, string ofTrace, double delay)
    {
        (Seg2Trace trace, Finding[] findings) = ReadOne([ofFile], ofTrace, "DELAY 0.2");

        Assert.Equal(delay, trace.Delay);
        Assert.Equal(delay < 0, findings.Any(finding => finding.Rule == "seg2.delay-sign"));
    }

    [Fact]
    public void A_trace_without_an_interval_is_read_only_when_the_user_gives_one()
    {
        string path = Write(new Seg2Builder { Traces = [new(["CHANNEL_NUMBER 1"], [1, 2])] }.Build());
        (List<Seg2Trace> without, Finding[] findings) = Seg2Reading.Read(path);

        Assert.Empty(without);
        Assert.Equal("seg2.interval", Assert.Single(findings).Rule);
        Assert.Equal(
            50, Seg2Reading.Read(path, new TraceOptions { SampleInterval = 50 }).Traces.Single().SampleInterval);
    }

    [Theory]
    [InlineData("cut in the samples", new[] { 1, 2 }, "seg2.truncated")]
    [InlineData("cut between traces", new[] { 1, 2 }, "seg2.truncated")]
    [InlineData("descriptor wiped", new[] { 1, 2, 4, 5 }, "seg2.damaged")]
    [InlineData("count too large", new[] { 1, 2, 4, 5 }, "seg2.damaged")]
    [InlineData("bytes lost", new[] { 1, 2, 4, 5 }, "seg2.damaged")]
    [InlineData("bytes added", new[] { 1, 2, 4, 5 }, "seg2.damaged")]
    public void Damage_to_the_third_trace_gives_the_sound_ones_and_one_error(string damage, int[] channels, string rule)
    {
        var builder = new Seg2Builder();
        byte[] sound = builder.Build();
        (int third, int inSamples) = (builder.Starts[2], builder.Starts[3] - 30);
        string path = Write(damage switch
        {
            "cut in the samples" => sound[..inSamples],
            "cut between traces" => sound[..third],
            "descriptor wiped" => [.. sound[..third], .. new byte[32], .. sound[(third + 32)..]],
            "count too large" => [.. sound[..(third + 8)], 90, .. sound[(third + 9)..]],
            "bytes lost" => [.. sound[..inSamples], .. sound[(inSamples + 7)..]],
            _ => [.. sound[..inSamples], .. new byte[7], .. sound[inSamples..]],
        });

        (List<Seg2Trace> traces, Finding[] findings) = Seg2Reading.Read(path);
        Finding error = Assert.Single(findings, finding => finding.Severity == Severity.Error);
        Assert.Equal((rule, third), (error.Rule, error.ByteOffset));
        Assert.Equal(channels, traces.Select(trace => trace.Channel.Value));
        Assert.All(traces, trace => Assert.Equal((100 * trace.Number) + 39, trace.GetSamples()[^1]));

        (traces, findings) = Seg2Reading.Read(path, new TraceOptions { Salvage = true });
        Assert.Equal(channels.Length, traces.Count);
        Assert.Contains(findings, finding => finding is { Rule: "seg2.skipped", Severity: Severity.Warning });
    }

    [Fact]
    public void A_pointer_that_is_one_byte_off_costs_no_trace()
    {
        byte[] bytes = new Seg2Builder().Build();
        bytes[32 + 4]++;

        (List<Seg2Trace> traces, Finding[] findings) = Seg2Reading.Read(Write(bytes));

        Assert.Equal([1, 2, 3, 4, 5], traces.Select(trace => trace.Channel.Value));
        Assert.Equal("seg2.pointer", Assert.Single(findings).Rule);
    }

    private string Write(byte[] bytes) => _scratch.Write("record.dat", bytes);

    private (Seg2Trace Trace, Finding[] Findings) ReadOne(string[] ofFile, params string[] ofTrace)
    {
        var builder =
            new Seg2Builder { FileStrings = ofFile, Traces = [new([Seg2Builder.Interval, .. ofTrace], [100, -200])] };
        (List<Seg2Trace> traces, Finding[] findings) = Seg2Reading.Read(Write(builder.Build()));
        return (traces.Single(), findings);
    }
}
