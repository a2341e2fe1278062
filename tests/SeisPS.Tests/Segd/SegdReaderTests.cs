using System.Text;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using static SeisPS.Tests.Segd.SegdBuilder;

namespace SeisPS.Tests.Segd;

public sealed class SegdReaderTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("8015", "0123 4000 BFFF 7FFF 8000", new[] { 0.5, -1, 3.9998779296875, -7.999755859375 })]
    [InlineData("8022", "08 F7 7F 80", new[] { 0.5, -8192, 15360, -0.9375 })]
    [InlineData("8024", "0800 F7FF 7FFF", new[] { 0.5, -8192, 16380 })]
    [InlineData("8036", "FFFFFF 800000", new[] { -1.0, -8388608 })]
    [InlineData("8038", "80000000 00000001", new[] { -2147483648.0, 1 })]
    [InlineData("8042", "10 90 7F", new[] { 0.5, -0.5, 3968 })]
    [InlineData("8044", "1000 FFFF", new[] { 0.5, -4095.5 })]
    [InlineData("8048", "41100000 C276A000", new[] { 1, -118.625 })]
    [InlineData("8058", "3F808000 BF800000", new[] { 1.00390625, -1 })]
    [InlineData("9036", "FEFFFF 000080", new[] { -2.0, -8388608 })]
    [InlineData("8080", "3FF8000000000000 C000000000000000", new[] { 1.5, -2 })]
    public void Each_code_gives_its_values_times_two_to_the_MP(string code, string hex, double[] values)
    {
        byte[] file = new SegdBuilder { Code = code, Sets = [new(1, 2, values.Length, Mp: "0088")], Samples = (_, _) => Hex(hex) }.Build();
        Assert.Equal(values.Select(value => (float)value), Read(_scratch, file, raw: true).Traces[1].GetSamples());
        Assert.Equal(values.Select(value => (float)(value / 4)), Read(_scratch, file).Traces[1].GetSamples());
    }

    [Theory]
    [InlineData("6DAF", 2.696835e-4)]
    [InlineData("6DB7", 6.742087e-5)]
    [InlineData("008C", 0.125)]
    [InlineData("0009", 4.756828)]
    public void Byte_8_is_the_high_byte_of_MP(string mp, double factor) =>
        Assert.Equal(1, Read(_scratch, new SegdBuilder { Sets = [new(1, 1, 4, Mp: mp)] }.Build()).Traces[0].DescaleFactor / factor, 6);

    [Fact]
    public void A_record_with_every_kind_of_block_is_walked_to_the_next()
    {
        var full = new SegdBuilder
        {
            FileNumber = 123456,
            Sets = [new(1, 1, 8, Type: 2), new(2, 2, 16, Subscans: 1), new(1, 3, 8, ScanType: 2)],
            Skew = 2,
            Extended = 130,
            External = 3,
            Trailer = 2,
            Sources = ["00000A0000 0000148000 01", "FFFFFE0000 0000151999 02"],
        };
        byte[] file = [.. full.Build(), .. new SegdBuilder { FileNumber = 0 }.Build()];
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, file);
        Assert.Empty(findings);
        Assert.Equal([1, 1, 2, 3, 4, 5, 1, 2, 3, 4], traces.Select(trace => trace.Channel));
        Assert.Equal([2000, 1000, 1000, 2000], traces.Take(4).Select(trace => trace.SampleInterval));
        Assert.Equal((TraceKind.TimeBreak, 123456, 2, 0), (traces[0].Kind, traces[0].FieldRecord, traces[5].ScanType, traces[6].FieldRecord));
        Assert.Equal(("10", 20.5, "5", 202, 2), (traces[2].SourceLine, traces[2].SourcePoint, traces[2].ReceiverLine, traces[2].ReceiverPoint, traces[2].SensorType));
        Assert.Equal(607, traces[5].GetSamples()[7]);

        using SegdReader reader = SegdReader.Open(traces[0].Path, new FindingLog(RuleSet.Everything));
        reader.NextRecord();
        var record = new SegdRecord(reader);
        Assert.Equal(new DateTime(1998, 2, 10, 6, 15, 30), record.StartTime);
        Assert.Equal(("Input/Output", 42, "2.0", full.Build().Length), (record.Manufacturer, record.SerialNumber, record.Revision, record.Length));
        Assert.Equal(["10/20.5", "-2/21.1"], record.Sources.Select(source => source.ToString()));
        Assert.Equal([.. Enumerable.Repeat((byte)0x10, 64), .. Enumerable.Repeat((byte)0x20, 64)], record.GetSkew());
        Assert.Equal(new string('E', 130 * 32), Encoding.ASCII.GetString(record.GetExtendedHeader()));
        Assert.Equal(new string('X', 96), Encoding.ASCII.GetString(record.GetExternalHeader()));
        SegdField[] fields = record.GetHeaderFields();
        Assert.Equal(2L, fields.Single(field => field is { Block: "Trailer2", Name: "TrailerNumber" }).Value);
        Assert.Equal(206L, fields.Single(field => field is { Block: "ScanType2.ChannelSet1", Name: "AliasFrequency" }).Value);
    }

    [Theory]
    [InlineData(null, 20)]
    [InlineData(null, 18)]
    [InlineData("0100", 20)]
    [InlineData("0100", 18)]
    public void Without_a_stated_count_the_next_header_decides_whether_the_end_is_sampled(string? revision, int endMs)
    {
        var builder = new SegdBuilder { Revision = revision, Extensions = 0, Sets = [new(1, 1, 10, Type: 3, EndMs: endMs), new(2, 1, 10, EndMs: endMs)] };
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. builder.Build(), .. builder.Build()]);
        Assert.Empty(findings);
        Assert.Equal([109f, 209, 109, 209], traces.Select(trace => trace.GetSamples()[^1]));
    }

    [Fact]
    public void A_window_that_fits_no_header_is_an_error_and_not_a_guess()
    {
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, new SegdBuilder { Revision = null, Extensions = 0, Sets = [new(1, 1, 30, EndMs: 20)] }.Build());
        Assert.Empty(traces);
        Assert.Contains("-SampleCount", Assert.Single(findings).Fix);
    }

    [Theory]
    [InlineData("FIXREC", 0)]
    [InlineData("RECORD", 2)]
    public void A_label_is_read_and_zeros_between_records_are_expected_only_after_FIXREC(string structure, int warnings)
    {
        byte[] label = Encoding.ASCII.GetBytes($"   3SD2.0{structure}B2  {512,10}{77,10} 5-MAR-1998{"TAPE42",12}{"",6}{"L1",12}{"Party 59",-24}{"",14}{1,10}");
        byte[] Padded(int number) => [.. new SegdBuilder { FileNumber = number }.Build().Concat(new byte[512]).Take(512)];
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. label, .. Padded(1), .. Padded(0)]);
        Assert.Equal([1, 1, 1, 1, 0, 0, 0, 0], traces.Select(trace => trace.FieldRecord));
        Assert.Equal(Enumerable.Repeat("segd.padding", warnings), findings.Select(finding => finding.Rule));
        var read = new SegdLabel("f", label);
        Assert.Equal((3, "SD2.0", 512, 77, new DateTime(1998, 3, 5), "TAPE42", "Party 59"), (read.SequenceNumber, read.Revision, read.MaxBlockSize, read.ProducerCode, read.CreationDate, read.SerialNumber, read.RecordingEntity));
    }

    [Fact]
    public void Multiplexed_data_is_refused_by_name()
    {
        byte[] file = new SegdBuilder { Code = "0015", Revision = null }.Build();
        Put(file, 20, "000378");
        Assert.Equal("segd.multiplexed", Assert.Single(Read(_scratch, file).Findings).Rule);
    }

    [Fact]
    public void Sets_stored_out_of_order_keep_the_channels_of_their_descriptors()
    {
        var builder = new SegdBuilder { Sets = [new(1, 1, 4), new(2, 1, 6), new(3, 1, 8)] };
        List<byte[]> stored = builder.Traces();
        Assert.Equal([(1, 4), (3, 8), (2, 6)], Read(_scratch, [.. builder.Header(), .. stored[0], .. stored[2], .. stored[1]]).Traces.Select(trace => (trace.Channel.Value, trace.SampleCount)));
    }

    [Fact]
    public void Rev_3_blocks_are_found_by_their_type()
    {
        byte[] Position(double x, double y) =>
            [.. Block((32, "50")), .. Block((1, Double(61.2) + Double(73.4) + Double(double.PositiveInfinity)), (27, "01"), (32, "51")), .. Block((1, Double(x) + Double(y) + Double(120.5)), (27, "01"), (32, "52"))];
        byte[] Trace(int number, int samples) =>
        [
            .. Hex($"0009 01 FF FFFF 000000 06 00 00 000000 0001 000000"),
            .. Block((1, "FFFFFF FFFFFF 01 070707 0000648000 0000C84000 02"), (22, $"{number:X6} {samples:X8}"), (32, "40")),
            .. Block((32, "B7")), .. Block((1, "0004A278CA246280"), (32, "42")), .. Position(500000.25, 6700000.5),
            .. Enumerable.Repeat(Hex("FEFFFFFF"), samples).SelectMany(bytes => bytes),
        ];
        byte[] record =
        [
            .. Block((1, "0009 9038"), (11, "21 F128 200600 50"), (23, "FF"), (26, "8FFF 01 FF FF FF FF")),
            .. Block((1, "000009 0001 000000 0000 0301 00000001"), (23, "0007 00007D 000001"), (32, "02")),
            .. Block((1, "0004A278CA246280"), (32, "03")), .. Block((32, "10")), .. Block((4, "0003E80000 0007D00000 01"), (32, "16")), .. Position(400000, 6600000),
            .. Block((1, "01 0001 10 00000000 00000000 00000003 3F000000 000002 00007D 01 06"), (32, "30")), .. Block((32, "31")), .. Block((32, "32")),
            .. Block(), .. Trace(10001, 3), .. Trace(10002, 5), .. Block((32, "70")),
        ];
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. record, .. record]);
        Assert.Empty(findings);
        Assert.Equal([(1, 3), (2, 5), (1, 3), (2, 5)], traces.Select(trace => (trace.Channel.Value, trace.SampleCount)));
        SegdTrace trace = traces[1];
        Assert.Equal((10002, 125, -1f, "3.1"), (trace.TraceNumber, trace.SampleInterval, trace.GetSamples()[4], trace.Header.Revision));
        Assert.Equal(("1000", 2000, 400000, "100.5", 200.25), (trace.SourceLine, trace.SourcePoint, trace.SourceX, trace.ReceiverLine, trace.ReceiverPoint));
        Assert.Equal((500000.25, 6700000.5, 120.5), (trace.ReceiverX, trace.ReceiverY, trace.ReceiverElevation));
        Assert.Equal(new DateTime(2021, 5, 8, 20, 6, 0), trace.StartTime);
    }

    [Theory]
    [InlineData(2000, 414000.5)]
    [InlineData(4000, null)]
    public void Sercel_positions_are_taken_only_from_a_layout_that_states_the_interval(int interval, double? expected)
    {
        var builder = new SegdBuilder { Revision = "0100", Extended = 32, Extensions = 7, Sets = [new(1, 1, 4)] };
        byte[] header = builder.Header(), trace = builder.Traces()[0];
        Array.Clear(header, 128, 1024);
        Put(header, 17, "13");
        Put(header, 128 + 5, $"{interval:X8}");
        Put(header, 128 + 573, Double(414000.5) + Double(6790000) + "42F10000");
        Put(trace, 20 + 32 + 1, Double(414000.5) + Double(6790025) + "FFFFFFFF");
        SegdTrace read = Assert.Single(Read(_scratch, [.. header, .. trace]).Traces);
        Assert.Equal((expected, expected, expected is null ? null : 120.5, null), (read.SourceX, read.ReceiverX, read.SourceElevation, read.ReceiverElevation));
    }

    // 1980-01-06 to 2017-01-01 is 1,167,264,000 s; GPS time was 17 s ahead before that midnight and 18 s after it.
    [Theory]
    [InlineData(1167264016, "2016-12-31T23:59:59")]
    [InlineData(1167264018, "2017-01-01T00:00:00")]
    [InlineData(86400, "1980-01-07T00:00:00")]
    [InlineData(630720013, "2000-01-01T00:00:00")]
    public void GPS_time_loses_the_leap_seconds_in_force(long seconds, string utc) =>
        Assert.Equal(DateTime.Parse(utc, CultureInfo.InvariantCulture), SegdTime.FromGps(seconds * 1_000_000));
}
