using CsCheck;
using SeisPS.Formats.Files;
using SeisPS.Formats.Segd;
using SeisPS.Survey.Rules;
using static SeisPS.Tests.Segd.SegdBuilder;

namespace SeisPS.Tests.Segd;

public sealed class SegdDamageTests : IDisposable
{
    // 128 bytes of headers, then four traces of 92 bytes.
    private const int HeaderSize = 128, TraceSize = 92, RecordSize = HeaderSize + (4 * TraceSize);

    private static readonly byte[] Three = [.. Enumerable.Range(1, 3).SelectMany(number => new SegdBuilder { FileNumber = number }.Build())];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_file_cut_anywhere_gives_its_whole_traces_and_one_error_at_the_cut_part()
    {
        for (int length = 32; length < 2 * RecordSize; length++)
        {
            (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, Three[..length]);
            int rest = length % RecordSize, whole = Math.Max(0, rest - HeaderSize) / TraceSize;
            Assert.Equal((length / RecordSize * 4) + whole, traces.Count);
            if (rest == 0)
                continue;
            long offset = length - rest + (rest < HeaderSize ? 0 : HeaderSize + (whole * TraceSize));
            Finding finding = Assert.Single(findings);

            // A lone zero byte may as well be padding.
            Assert.Equal((rest == 1 ? "segd.padding" : "segd.truncated", offset), (finding.Rule, finding.ByteOffset));
        }
    }

    [Fact]
    public void After_any_loss_of_bytes_salvage_gives_only_true_traces_with_their_own_channels()
    {
        Gen.Int[HeaderSize, 2 * RecordSize].Select(Gen.Int[1, 300]).ForAll(
            cut =>
            {
                (int start, int end) = (cut.Item1, cut.Item1 + cut.Item2);

                // A loss of exactly some traces' length joins two halves into a trace that nothing can tell from a sound one.
                if ((end - start) % TraceSize == 0 || (end - start - HeaderSize) % TraceSize == 0)
                    return;
                (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. Three[..start], .. Three[end..]], salvage: true);
                Assert.NotEmpty(findings);
                Assert.All(traces, trace => Assert.Equal(Enumerable.Range(100 * trace.Channel.Value, 10).Select(value => (float)value), trace.GetSamples()));
                Assert.InRange(traces.Count, 4, 11);
            },
            400);
    }

    [Fact]
    public void A_destroyed_trace_header_stops_a_reader_and_costs_salvage_one_trace()
    {
        byte[] file = [.. Three];
        Array.Fill(file, (byte)0xEE, HeaderSize + TraceSize, 20);
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, file);
        Assert.Equal((1, "segd.bad-trace-header", HeaderSize + TraceSize), (traces.Count, Assert.Single(findings).Rule, findings[0].ByteOffset));

        (traces, findings) = Read(_scratch, file, salvage: true);
        Assert.Equal([1, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4], traces.Select(trace => trace.Channel));
        Assert.StartsWith("bytes 220 to 311 are skipped", Assert.Single(findings).Message);
    }

    [Theory]
    [InlineData(HeaderSize + TraceSize)]
    [InlineData(RecordSize)]
    [InlineData(3 * RecordSize)]
    public void Junk_between_traces_or_records_costs_salvage_nothing(int at)
    {
        byte[] junk = new byte[777];
        new Random(1).NextBytes(junk);
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. Three[..at], .. junk, .. Three[at..]], salvage: true);
        Assert.Equal(12, traces.Count);
        Assert.StartsWith($"bytes {at} to {at + 776} are skipped", Assert.Single(findings).Message);
    }

    [Fact]
    public void A_trace_in_which_a_fill_of_zeros_starts_is_not_given()
    {
        byte[] file = [.. Three];
        Array.Clear(file, HeaderSize + (2 * TraceSize) - 12, 40);
        Assert.Equal([1, 4], Read(_scratch, file, salvage: true).Traces.Take(2).Select(trace => trace.Channel));
    }

    [Fact]
    public void Salvage_finds_the_second_record_when_the_first_header_is_gone()
    {
        byte[] file = [.. Enumerable.Repeat((byte)0xEE, 50), .. Three[50..]];
        Assert.Equal("file.wrong-format", Assert.Single(Read(_scratch, file).Findings).Rule);
        Assert.Equal([2, 3], Read(_scratch, file, salvage: true).Traces.Select(trace => trace.FieldRecord).Distinct());
    }

    [Fact]
    public void A_trace_that_is_missing_does_not_shift_the_channels_after_it()
    {
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, [.. Three[..(HeaderSize + TraceSize)], .. Three[(HeaderSize + (2 * TraceSize))..]]);
        Assert.Equal([1, 3, 4, 1], traces.Take(4).Select(trace => trace.Channel));
        Assert.Equal((11, "segd.missing-traces"), (traces.Count, Assert.Single(findings).Rule));
    }

    [Fact]
    public void A_gap_in_the_numbers_of_a_whole_record_leaves_the_channels_counted()
    {
        byte[] file = [.. Three];
        Put(file, HeaderSize + (3 * TraceSize) + 5, "0009");
        Assert.Equal([1, 2, 3, 4], Read(_scratch, file).Traces.Take(4).Select(trace => trace.Channel));
    }

    [Fact]
    public void A_huge_sample_count_is_damage_and_allocates_nothing()
    {
        byte[] file = [.. Three];
        Put(file, HeaderSize + TraceSize + 28, "FFFFFF");
        (List<SegdTrace> traces, Finding[] findings) = Read(_scratch, file, salvage: true);
        Assert.Equal((11, "segd.skipped"), (traces.Count, Assert.Single(findings).Rule));
    }

    [Theory]
    [InlineData("segd.bad-field", 96 + 13, "00CF")]
    [InlineData("segd.bad-field", 14, "25")]
    [InlineData("segd.bad-record-header", RecordSize + 96 + 9, "00A0")]
    [InlineData("segd.sample-count", 96 + 5, "0100")]
    [InlineData("segd.sample-count", HeaderSize + 28, "000003")]
    [InlineData("segd.extension-count", 96 + 29, "03")]
    [InlineData("segd.trace-number", HeaderSize + (3 * TraceSize) + 5, "0009")]
    [InlineData("segd.file-number", 1, "0009")]
    [InlineData("segd.not-finite", HeaderSize + 53, "7FC00000")]
    [InlineData("segd.unflagged-dead", HeaderSize + 53, "00000000000000000000000000000000000000000000000000000000000000000000000000000000")]
    [InlineData("rd.segd-format-code", 3, "8038")]
    public void One_planted_fault_trips_its_rule(string rule, int first, string hex)
    {
        byte[] file = [.. Three];
        Put(file, first, hex);
        Assert.Equal([rule], Check(file));
    }

    [Fact]
    public void A_sound_file_trips_nothing_and_a_repeated_record_its_rule()
    {
        Assert.Empty(Check(Three));
        Assert.Equal(["segd.duplicate-record"], Check([.. Three, .. Three[..RecordSize]]));
    }

    [Fact]
    public void A_label_without_its_required_fields_trips_its_rule() =>
        Assert.Equal(["segd.label"], Check([.. System.Text.Encoding.ASCII.GetBytes("   1SD2.0RECORD".PadRight(128)), .. Three]));

    [Fact]
    public void A_rev_0_descriptor_with_a_low_MP_byte_is_doubted() =>
        Assert.Equal(["segd.doubtful-scale"], Check(new SegdBuilder { Revision = null, Extensions = 0, Sets = [new(1, 2, 10, Mp: "8400")] }.Build()));

    [Fact]
    public void A_set_with_a_trace_of_its_neighbour_trips_the_channel_count()
    {
        byte[] file = new SegdBuilder { Sets = [new(1, 2, 10), new(2, 2, 10)] }.Build();
        Put(file, HeaderSize + 32 + (2 * TraceSize) + 4, "01 0003");
        Assert.Equal(["segd.channel-count"], Check(file));
    }

    [Fact]
    public void IEEE_samples_under_code_8048_trip_their_rule()
    {
        var random = new Random(1);
        byte[] Noise(int n, Set set) => [.. Enumerable.Range(0, set.Samples).SelectMany(_ => Single((float)Math.Exp(8 * random.NextDouble())))];
        Assert.Equal(["segd.ieee-as-ibm"], Check(new SegdBuilder { Code = "8048", Sets = [new(1, 2, 500)], Samples = Noise }.Build()));
    }

    [Fact]
    public void A_rev_3_record_that_misstates_its_size_trips_its_rules()
    {
        byte[] record = [.. Block((1, "0001 8058"), (11, "21 2128 200600"), (23, "20"), (26, "8FFF")), .. Block((11, "0300"), (32, "02")), .. Block((25, "00000080"), (32, "03"))];
        Assert.Equal(["rd.segd-revision", "segd.size"], Check(record));
    }

    [Fact]
    public void A_field_that_the_rule_set_requires_must_not_be_zero()
    {
        var rules = new RuleSet("Own") { RequiredFields = new Dictionary<Formats.SeisFormat, string[]> { [Formats.SeisFormat.Segd] = ["serialnumber", "Streamer"] } };
        Assert.Equal(["segd.required-field"], Check(Three, rules));
    }

    private string[] Check(byte[] bytes, RuleSet rules = null)
    {
        var log = new FindingLog(rules ?? RuleSets.RdCgi2000);
        using InputFile file = InputFile.Open(_scratch.Write($"{Guid.NewGuid():N}", bytes));
        SegdChecker.Check(file, log, samples: true);
        return [.. log.Findings().Select(finding => finding.Rule).Distinct()];
    }
}
