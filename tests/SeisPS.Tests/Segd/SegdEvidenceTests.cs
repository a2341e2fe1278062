using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Segd.Writing;
using SeisPS.Survey.Conversion;
using static SeisPS.Tests.Segd.SegdBuilder;

namespace SeisPS.Tests.Segd;

/// <summary>Records whose headers say less than their layout does, or something else.</summary>
public sealed class SegdEvidenceTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Unused_channels_take_no_channel_numbers()
    {
        byte[] file = new SegdBuilder { Sets = [new(1, 2, 8), new(2, 3, 8, Type: 0), new(3, 2, 8)] }.Build();
        List<SegdTrace> traces = Read(_scratch, file).Traces;
        Assert.Equal(
            [1, 2, 3, 4], traces.Where(trace => trace.Kind == TraceKind.Seismic).Select(trace => trace.Channel));
        Assert.Equal(3, traces.Count(trace => trace.Kind == TraceKind.Dummy));
        Assert.Equal(4, RecordOf(file).ChannelCount);
    }

    [Fact]
    public void Channels_of_type_0_are_the_data_where_no_other_type_is()
    {
        byte[] file = new SegdBuilder { Sets = [new(1, 1, 8, Type: 2), new(2, 3, 8, Type: 0)] }.Build();
        Assert.Equal([1, 1, 2, 3], Read(_scratch, file).Traces.Select(trace => trace.Channel));
        Assert.Equal(3, RecordOf(file).ChannelCount);
    }

    [Fact]
    public void A_later_scan_type_goes_on_with_the_same_channels()
    {
        Set[] sets =
        [
            new(1, 2, 8), new(2, 3, 8),
            new(1, 5, 8, ScanType: 2, StartMs: 16),
            new(1, 5, 8, ScanType: 3, StartMs: 32),
        ];
        byte[] file = new SegdBuilder { Sets = sets }.Build();
        List<SegdTrace> traces = Read(_scratch, file).Traces;
        Assert.Equal([1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 1, 2, 3, 4, 5], traces.Select(trace => trace.Channel));
        Assert.Equal((5, 15, 32), (RecordOf(file).ChannelCount, RecordOf(file).TraceCount, traces[^1].Delay));
    }

    [Fact]
    public void A_set_keeps_its_channels_when_an_earlier_one_has_ended()
    {
        Set[] sets = [new(1, 2, 8), new(2, 3, 8), new(2, 3, 8, ScanType: 2, StartMs: 16)];
        List<SegdTrace> traces = Read(_scratch, new SegdBuilder { Sets = sets }.Build()).Traces;
        Assert.Equal([1, 2, 3, 4, 5, 3, 4, 5], traces.Select(trace => trace.Channel));
    }

    [Theory]
    [InlineData(0, "000109", 1 + (9 / 256.0), false)] // The example of SEG-D 5.3.
    [InlineData(400, "000000", 400, false)]
    [InlineData(400, "019140", 401.25, false)]
    [InlineData(400, "000140", 401.25, false)]
    [InlineData(65540, "000580", 65541.5, false)]
    [InlineData(0, "006400", 100, true)]
    public void The_first_timing_word_gives_the_delay(int start, string word, double delay, bool isDoubted)
    {
        var record = new SegdBuilder { Sets = [new(1, 2, 8, StartMs: start)], TimingWord = word };
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, record.Build());
        Assert.Equal([delay, delay], traces.Select(trace => trace.Delay));
        Assert.Equal(isDoubted ? ["segd.delay"] : [], findings.Select(finding => finding.Rule));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(14)]
    public void Code_8015_has_all_the_samples_of_its_last_group(int endMs)
    {
        var record = new SegdBuilder
        {
            Code = "8015",
            Revision = null,
            Extensions = 0,
            Sets = [new(1, 2, 8, EndMs: endMs)],
            Samples = (_, _) => Hex("0000 4000 4000 4000 4000  0003 4000 4000 4000 2000"),
        };
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, record.Build());
        Assert.Empty(findings);
        Assert.Equal([0.5f, 0.5f, 0.5f, 0.5f, 0.5f, 0.5f, 0.5f, 2], traces[1].GetSamples());
    }

    [Theory]
    [InlineData(20)]
    [InlineData(90)]
    public void The_spacing_of_the_headers_gives_a_count_that_the_window_does_not(int endMs)
    {
        Set[] sets = [new(1, 1, 30, Type: 2, EndMs: endMs), new(2, 3, 30, EndMs: endMs), new(3, 1, 30, EndMs: endMs)];
        (List<SegdTrace> traces, Finding[] findings) =
            Read(_scratch, new SegdBuilder { Revision = null, Extensions = 0, Sets = sets }.Build());
        Assert.Equal([129f, 229, 329, 429, 529], traces.Select(trace => trace.GetSamples()[^1]));
        Assert.All(findings, finding => Assert.Equal("segd.sample-count", finding.Rule));
        Assert.Contains("the set is read with 30", findings[0].Message);
    }

    [Fact]
    public void A_first_trace_that_has_lost_bytes_sets_no_count()
    {
        var record = new SegdBuilder { Revision = null, Extensions = 0, Sets = [new(1, 4, 30)] };
        List<byte[]> traces = record.Traces();
        byte[] file = [.. record.Header(), .. traces[0][..^16], .. traces.Skip(1).SelectMany(trace => trace)];
        (List<SegdTrace> read, Finding[] findings) = Read(_scratch, file);
        Assert.Empty(read);
        Assert.Equal("segd.bad-trace-header", Assert.Single(findings).Rule);
    }

    [Theory]
    [InlineData("8FFF")]
    [InlineData("8010")]
    public void Rev_1_is_told_by_its_layout_where_the_revision_is_left_zero(string recordLength)
    {
        byte[] file = new SegdBuilder { Revision = "0000", Sets = [new(1, 3, 9, Mp: "8088")] }.Build();
        Put(file, 26, recordLength);
        Put(file, 32 + 19, "00");
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, file);
        Assert.Equal("segd.revision", Assert.Single(findings).Rule);
        Assert.Equal((3, 203, 20.5), (traces.Count, traces[2].ReceiverPoint, traces[2].SourcePoint));
        Assert.Equal(Math.Pow(2, -2.125), traces[0].DescaleFactor);
    }

    [Theory]
    [InlineData(2, 2, 12, 8, 0, 8, "SN358")]
    [InlineData(9, 1, 44, 76, 99, 11, "SN368")]
    public void An_old_Sercel_is_told_by_its_blocks(
        int general, int scanTypes, int sets, int skew, int extended, int external, string name)
    {
        byte[] headers = new byte[32 * (1 + general + (scanTypes * (sets + skew)) + extended + external)];
        Put(headers, 1, $"0007 8015 000000000000 87 {general}041 061530 13");
        Put(headers, 23, $"20 0000 8000 {scanTypes:00} {sets:00} {skew:00} {extended:00} {external:00}");
        Put(headers, (32 * (1 + general)) + 1, "01 01 0000 0004 8800 0001 10 03");
        byte[] trace = [.. Hex("0007 01 01 0001"), .. new byte[14], .. Hex("0123 4000 C000 FFFF 8000")];
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. headers, .. trace]);
        Assert.Equal([0.5f / 4, -1f / 4, -1f / 8192 / 4, -8f / 4], Assert.Single(traces).GetSamples());
        Assert.Contains(name, Assert.Single(findings).Message);
    }

    [Theory]
    [InlineData(0x20, false)]
    [InlineData(0x40, true)]
    [InlineData(0x00, true)]
    public void The_fill_of_fixed_blocks_is_passed_over(byte fill, bool eachTraceHasItsBlock)
    {
        const int Size = 512;
        byte[] Filled(byte[] bytes) => [.. bytes, .. Enumerable.Repeat(fill, (Size - (bytes.Length % Size)) % Size)];
        byte[] InBlocks(SegdBuilder record) => eachTraceHasItsBlock
            ? [.. Filled(record.Header()), .. record.Traces().SelectMany(Filled)]
            : Filled(record.Build());

        SegdBuilder[] records = [new() { FileNumber = 1 }, new() { FileNumber = 2 }];
        byte[] file = [.. Filled(Label("SD2.0", "FIXREC", Size)), .. records.SelectMany(InBlocks)];
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, file);
        Assert.Empty(findings);
        Assert.Equal([109f, 209, 309, 409, 109, 209, 309, 409], traces.Select(trace => trace.GetSamples()[^1]));

        string copy = _scratch.PathOf("copy.segd");
        ConversionSummary summary = Conversions.Run(new SegdTarget(), copy, traces[0].Path);
        Assert.Equal(records.SelectMany(record => record.Build()), File.ReadAllBytes(copy));
        Assert.Contains("label", Assert.Single(summary.Losses));
    }

    [Fact]
    public void Hydroscience_has_a_block_before_each_record()
    {
        byte[] Prefixed(int number) =>
            [.. "SS36"u8, .. new byte[28], .. new SegdBuilder { FileNumber = number }.Build()];

        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. Prefixed(3), .. Prefixed(4)]);
        Assert.Empty(findings);
        Assert.Equal([3, 3, 3, 3, 4, 4, 4, 4], traces.Select(trace => trace.FieldRecord));
    }

    [Theory]
    [InlineData("34", false)]
    [InlineData("18", true)]
    public void Blocks_that_nothing_declares_are_passed_over_if_all_traces_follow(string maker, bool isDoubted)
    {
        var record = new SegdBuilder { External = 1, Manufacturer = maker };
        byte[] blocks = Encoding.ASCII.GetBytes(new string('N', 5 * 32));
        byte[] file = [.. record.Header(), .. blocks, .. record.Traces().SelectMany(trace => trace)];
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. file, .. file]);
        Assert.Equal([1, 2, 3, 4, 1, 2, 3, 4], traces.Select(trace => trace.Channel));
        Assert.Equal(isDoubted ? 2 : 0, findings.Count(finding => finding.Rule == "segd.undeclared-blocks"));

        (traces, findings) =
            Read(_scratch, [.. record.Header(), .. blocks, .. record.Traces().Skip(1).SelectMany(trace => trace)]);
        Assert.Empty(traces);
        Assert.Equal(Severity.Error, Assert.Single(findings).Severity);
    }

    [Theory]
    [InlineData("0105", true)]
    [InlineData("0201", true)]
    [InlineData("0106", false)]
    public void Fairfields_table_is_taken_where_the_values_bear_it_out(string version, bool hasTrueTime)
    {
        var start = new DateTime(1998, 2, 10, 6, 15, 31, DateTimeKind.Utc);
        long microseconds = hasTrueTime ? (start - DateTime.UnixEpoch).Ticks / 10 : 12345;
        var record = new SegdBuilder { Manufacturer = "20", Revision = version, Extensions = 5, Sets = [new(1, 1, 4)] };
        byte[] trace = record.Traces()[0];
        Put(trace, 20 + 64 + 1, $"{microseconds:X16}");
        Put(trace, 20 + 128 + 18, $"{5123456:X8} {61234567:X8}");
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. record.Header(), .. trace]);
        Assert.Equal(hasTrueTime ? 512345.6 : null, traces[0].ReceiverX);
        Assert.Equal(hasTrueTime ? start : start.AddSeconds(-1), traces[0].StartTime);
        Assert.Equal(hasTrueTime ? [] : ["segd.maker-layout"], findings.Select(finding => finding.Rule));
    }

    [Theory]
    [InlineData(1, 4, 2)]
    [InlineData(4, 1, 2)]
    [InlineData(2, 1, 3)]
    public void Rev_3_gives_the_most_final_position(int first, int second, int third)
    {
        int[] types = [first, second, third];
        byte[] file =
            Rev3(2, number => [.. types.SelectMany(type => Position(type, 500000 + (10 * type) + number, 6e6))]);
        Assert.Equal(500002 + (10 * types.Max()), Read(_scratch, file).Traces[1].ReceiverX);
    }

    [Fact]
    public void Rev_3_tells_a_local_grid_from_degrees_by_the_distance_between_receivers()
    {
        (List<SegdTrace> local, Finding[] findings) = Read(_scratch, Rev3(3, number => Position(2, 5 * number, 20)));
        Assert.Equal((15, 20, null), (local[2].ReceiverX, local[2].ReceiverY, local[2].Latitude));
        Assert.Empty(findings);

        SegdTrace far = Read(_scratch, Rev3(3, number => Position(2, 61.25, 73 + (number / 1024.0)))).Traces[0];
        Assert.Equal((null, 61.25, 73 + (1 / 1024.0)), (far.ReceiverX, far.Latitude, far.Longitude));
    }

    [Fact]
    public void Rev_3_may_have_a_grid_and_degrees_for_one_receiver()
    {
        SegdTrace trace = Read(_scratch, Rev3(1, _ => Position(2, 35, 20, other: (-150.5, 61.25)))).Traces[0];
        Assert.Equal((35, 20, 61.25, -150.5), (trace.ReceiverX, trace.ReceiverY, trace.Latitude, trace.Longitude));
    }

    [Fact]
    public void One_small_position_alone_is_a_guess_and_says_so()
    {
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, Rev3(1, _ => Position(2, 61.251234, 73.5)));
        Assert.Equal((61.251234, "segd.doubtful-position"), (traces[0].Latitude, Assert.Single(findings).Rule));
    }

    [Theory]
    [InlineData("SD2.0", 30, 10, "ProducerCode")]
    [InlineData("SD2.0", 40, 11, "CreationDate")]
    [InlineData("SD2.0", 51, 12, "SerialNumber")]
    [InlineData("SD3.0", 30, 10, "")]
    public void A_label_needs_the_fields_of_its_revision(string revision, int first, int width, string missing)
    {
        byte[] label = Label(revision, "RECORD", 0);
        label.AsSpan(first - 1, width).Fill((byte)' ');
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(_scratch.Write("tape", [.. label, .. new SegdBuilder().Build()]));
        SegdChecker.Check(file, log);
        string[] expected = missing == "" ? [] : [$"the label has no valid {missing}."];
        Assert.Equal(expected, log.Findings().Select(finding => finding.Message));
    }

    private static byte[] Label(string revision, string structure, int size) => Encoding.ASCII.GetBytes(
        $"   1{revision}{structure}B1  {size,10}{123,10}03-MAR-1999{"T17",12}{"",18}PARTY 3".PadRight(128));

    internal static byte[] Position(int type, double x, double y, (double X, double Y)? other = null) =>
    [
        .. Block((31, $"{type:X2} 50")),
        .. Block((1, $"{Double(x)} {Double(y)} {Double(7)} 0001 01 01"), (32, "51")),
        .. Block(
            (1, $"{Double(other?.X ?? 0)} {Double(other?.Y ?? 0)} {Double(7)} 0002 {(other is null ? "00" : "01")}"),
            (32, "52")),
    ];

    internal static byte[] Rev3(int channels, Func<int, byte[]> positions)
    {
        byte[] Trace(int number) =>
        [
            .. Hex($"0007 01 01 {number:0000} 000000 {1 + (positions(number).Length / 32):X2}"), .. new byte[10],
            .. Block((25, "00000002"), (32, "40")), .. positions(number), .. Single(1), .. Single(2),
        ];

        return
        [
            .. Block((1, "0007 8058"), (11, "21 2041 061530 50"), (23, "20"), (26, "8FFF 01 01")),
            .. Block((1, "000007"), (11, "0300"), (32, "02")),
            .. Block((32, "03")),
            .. Block((1, "01 0001 10 00000000 00000FA0 00000002 3F800000"), (21, $"{channels:X6} 0007D0"), (32, "30")),
            .. Block((32, "31")),
            .. Block((32, "32")),
            .. Enumerable.Range(1, channels).SelectMany(Trace),
        ];
    }

    private SegdRecord RecordOf(byte[] file)
    {
        using SegdReader reader =
            SegdReader.Open(_scratch.Write($"{Guid.NewGuid():N}", file), new FindingLog(RuleSet.Everything));
        reader.NextRecord();
        return new SegdRecord(reader);
    }
}
