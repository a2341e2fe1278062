using System.Text;
using CsCheck;
using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using static SeisPS.Tests.SegY.MadeSegY;

namespace SeisPS.Tests.SegY;

public class SegYLayoutTests
{
    [Theory]
    [InlineData(1, "C276A000", -118.625)]
    [InlineData(1, "46000001", 1)]
    [InlineData(2, "80000001", -2147483647)]
    [InlineData(3, "FFFE", -2)]
    [InlineData(4, "00018005", -2.5)]
    [InlineData(5, "3FC00000", 1.5)]
    [InlineData(6, "3FB999999999999A", 0.1)]
    [InlineData(7, "FFFFFE", -2)]
    [InlineData(8, "FE", -2)]
    [InlineData(9, "FFFFFF0000000000", -1099511627776)]
    [InlineData(10, "FFFFFFFE", 4294967294)]
    [InlineData(11, "FFFE", 65534)]
    [InlineData(12, "8000000000000000", 9223372036854775808.0)]
    [InlineData(15, "FFFFFE", 16777214)]
    [InlineData(16, "FE", 254)]
    public void Every_sample_format_is_read_in_either_order(int code, string word, double value)
    {
        foreach (bool little in new[] { false, true })
        {
            MadeSegY made = new MadeSegY(3, 2, little).Binary(3225, 2, code);
            byte[] bytes = little ? [.. Convert.FromHexString(word).Reverse()] : Convert.FromHexString(word);
            for (int i = 0; i < 3; i++)
                made.Traces[i] = [.. made.Traces[i][..240], .. bytes, .. bytes];
            Assert.Equal(Enumerable.Repeat((float)value, 6), Read(made.Bytes).Traces.SelectMany(trace => trace.GetSamples()));
        }
    }

    [Fact]
    public void Bytes_swapped_in_pairs_are_read_by_their_marker()
    {
        byte[] bytes = new MadeSegY().Binary(3297, 4, 0x01020304).Bytes;
        for (int i = 3200; i < bytes.Length; i += 2)
            (bytes[i], bytes[i + 1]) = (bytes[i + 1], bytes[i]);
        bytes[3500] = 2;
        Assert.Equal(ByteOrder.PairSwapped, ReadHeader(bytes).Header.ByteOrder);
        Assert.Equal(500000.5, AssertWhole(bytes, 6)[0].SourceX);
    }

    [Fact]
    public void A_wrong_count_in_the_binary_header_gives_way_to_the_traces() =>
        AssertWhole(new MadeSegY(8, 750).Binary(3221, 2, 1874).Binary(3501, 1, 1).Binary(3503, 2, 1).Bytes, 8, "segy.sample-count");

    [Fact]
    public void A_wrong_count_that_spans_two_traces_is_not_believed() => AssertWhole(new MadeSegY(8, 50).Binary(3221, 2, 160).Bytes, 8, "segy.sample-count");

    [Fact]
    public void A_stale_count_in_the_traces_gives_way_to_the_binary_header() =>
        Assert.Equal(50, AssertWhole(new MadeSegY(8, 50).Each(115, 2, _ => 160).Bytes, 8, "segy.sample-count")[0].SampleCount);

    [Theory]
    [InlineData(1, 70000)]
    [InlineData(3, 70000)]
    [InlineData(2, 131072)]
    public void Counts_that_wrapped_round_are_found(int traces, int samples) =>
        Assert.Equal(samples, AssertWhole(new MadeSegY(traces, samples).Bytes, traces, "segy.sample-count")[0].SampleCount);

    [Fact]
    public void Rev_2_counts_and_intervals_replace_the_narrow_ones()
    {
        MadeSegY made = new MadeSegY(2, 70000).Binary(3501, 1, 2).Binary(3221, 2, 0).Binary(3269, 4, 70000).Binary(3273, 8, BitConverter.DoubleToInt64Bits(62.5));
        SegYTrace trace = AssertWhole(made.Each(115, 2, _ => 0).Each(117, 2, _ => 62).Bytes, 2)[1];
        Assert.Equal((70000, 62.5), (trace.SampleCount, trace.SampleInterval));
    }

    [Fact]
    public void Rev_2_fields_of_an_older_file_are_not_believed() =>
        AssertWhole(new MadeSegY().Binary(3501, 1, 1).Binary(3269, 4, 999).Binary(3507, 2, 3).Binary(3513, 8, 1).Binary(3529, 4, 1).Bytes, 6);

    [Fact]
    public void Traces_of_any_lengths_are_read_and_found_by_number()
    {
        Gen.Select(Gen.Int[0, 6].Select(i => new[] { 10, 20, 30, 80, 100, 260, 700 }[i]).Array[1, 24], Gen.Bool, Gen.Bool).ForAll(test =>
        {
            (int[] lengths, bool little, bool su) = test;
            var made = new MadeSegY(0, lengths[0], little);
            Array.ForEach(lengths, length => made.AddTrace(length));
            byte[] bytes = su ? made.Bytes[3600..] : made.Bytes;
            Assert.Equal(lengths, AssertWhole(bytes, lengths.Length).Select(trace => trace.SampleCount));
            Assert.Equal(lengths.Length, ReadHeader(bytes).Header.TraceCount);
            Assert.Equal(lengths.Length, Assert.Single(Read(bytes, filter: new TraceFilter { Number = [lengths.Length] }).Traces).Channel);
        }, cases: 300);
    }

    [Theory]
    [InlineData(0, "segy.format-code")]
    [InlineData(13, "segy.format-code")]
    [InlineData(3, "segy.format-code")]
    public void A_format_code_that_cannot_be_right_is_an_error_that_the_user_can_overrule(int code, string rule)
    {
        byte[] bytes = new MadeSegY().Binary(3225, 2, code).Bytes;
        Assert.Equal((rule, 3224), Read(bytes).Findings.Select(finding => (finding.Rule, finding.ByteOffset)).Single());
        Assert.Equal(Sample(6, 50), Read(bytes, options: new SegYOptions { FormatCode = 5 }).Traces[5].GetSamples()[49]);
    }

    [Fact]
    public void Without_any_count_the_spacing_tells_it_or_the_user_must()
    {
        static byte[] Uncounted(int traces) => new MadeSegY(traces).Binary(3221, 2, 0).Each(115, 2, _ => 0).Bytes;

        AssertWhole(Uncounted(6), 6, "segy.sample-count");
        Assert.Equal("segy.unknown-length", Assert.Single(Read(Uncounted(1)).Findings).Rule);
        Assert.Single(Read(Uncounted(1), options: new SegYOptions { SampleCount = 50 }).Traces);
    }

    [Fact]
    public void A_tape_label_moves_everything_up()
    {
        byte[] bytes = [.. Encoding.ASCII.GetBytes("   1SY1.0RECORDB1".PadRight(128)), .. new MadeSegY().Bytes];
        Assert.Equal(3728, AssertWhole(bytes, 6)[0].ByteOffset);
        Assert.Equal(("   1SY1.0RECORDB1", "C 1 MADE FOR A TEST"), (ReadHeader(bytes).Header.TapeLabel, ReadHeader(bytes).Header.Cards[0]));
    }

    [Theory]
    [InlineData(2, null)]
    [InlineData(-1, null)]
    [InlineData(0, "segy.extended-text")]
    [InlineData(1, "segy.extended-text")]
    [InlineData(3, "segy.extended-text")]
    [InlineData(900, "segy.extended-text")]
    public void Extended_text_is_found_whatever_its_count_says(int count, string? rule)
    {
        var made = new MadeSegY(20) { ExtendedText = [.. Record("((SEG: Location Data))\r\nCRS = [7]", 20127), .. Record("((seg:  endtext)) junk")] };
        byte[] bytes = made.Binary(3501, 1, 1).Binary(3505, 2, count).Bytes;
        AssertWhole(bytes, 20, rule);
        Assert.Equal(["((SEG: Location Data))\nCRS = [7]", "((seg:  endtext)) junk"], ReadHeader(bytes).Header.ExtendedText);
    }

    [Fact]
    public void Junk_in_place_of_the_count_of_extended_text_is_ignored_in_rev_0() => AssertWhole(new MadeSegY(30).Binary(3505, 2, 2).Bytes, 30);

    [Theory]
    [InlineData(2, 0)]
    [InlineData(-1, 6)]
    [InlineData(-1, 0)]
    public void A_trailer_is_not_taken_for_traces(int count, int traces)
    {
        byte[] bytes = [.. new MadeSegY().Binary(3501, 1, 2).Binary(3529, 4, count).Binary(3513, 8, traces).Bytes, .. Record("((Org: Notes))"), .. Record("more")];
        AssertWhole(bytes, 6);
        Assert.Equal(["((Org: Notes))", "more"], ReadHeader(bytes).Header.Trailer);
    }

    [Fact]
    public void Private_headers_may_change_in_number()
    {
        MadeSegY made = new MadeSegY().WithExtension().Binary(3507, 2, 2).Each(397, 2, number => number % 3 == 0 ? 2 : 1);
        foreach (int i in new[] { 2, 5 })
            made.Traces[i] = [.. made.Traces[i][..480], .. new byte[232], .. "PRIVATE "u8, .. made.Traces[i][480..]];
        Assert.Equal([480, 480, 720, 480, 480, 720], AssertWhole(made.Bytes, 6).Select(trace => trace.GetHeaderBytes().Length));
    }

    [Theory]
    [InlineData(1251, "CP1251")]
    [InlineData(866, "CP866")]
    [InlineData(20866, "KOI8-R")]
    [InlineData(21025, "EBCDIC-Cyrillic")]
    public void Cyrillic_text_is_read(int page, string name)
    {
        var made = new MadeSegY();
        for (int card = 1; card <= 40; card++)
            made.Card(card, card == 2 ? "Площадь Северная, профиль 599822" : "", page);
        SegYHeader header = ReadHeader(made.Bytes).Header;
        Assert.Equal((name, "C 2 Площадь Северная, профиль 599822", "599822"), (header.TextEncoding, header.Cards[1], header.Line));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Seismic_Unix_with_a_count_that_reads_the_same_both_ways_gets_its_order(bool little)
    {
        byte[] bytes = new MadeSegY(3, 0x0404, little).Bytes[3600..];
        Assert.Equal(SeisFormat.SeismicUnix, ReadHeader(bytes).Header.Format);
        Assert.Null(AssertWhole(bytes, 3)[0].Inline);
    }

    [Fact]
    public void A_trace_beyond_4_GB_is_found_by_a_seek()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "NTFS would fill the hole with 5 GB of zeros.");
        const long Count = 1_200_000, Size = 4240;
        var made = new MadeSegY(2, 1000);
        using var scratch = new Scratch();
        string path = scratch.Write("sparse.sgy", made.Bytes[..^(int)Size]);
        using (var stream = new FileStream(path, FileMode.Open))
        {
            stream.Position = 3600 + ((Count - 1) * Size);
            stream.Write(made.Traces[1]);
        }
        using InputFile file = InputFile.Open(path);
        var log = new FindingLog(RuleSet.Everything);
        var layout = SegYLayout.Read(file, log);
        SegYTrace trace = Assert.Single(TraceObjects.OfSegY(layout, log, new TraceFilter { Number = [Count] }));
        Assert.Equal((Count, 5_087_999_360, Sample(2, 1000)), (SegYHeaderReader.Read(layout, log).TraceCount, trace.ByteOffset, trace.GetSamples()[999]));
        Assert.Empty(log.Findings());
    }

    private static SegYTrace[] AssertWhole(byte[] bytes, int count, string rule = null)
    {
        (SegYTrace[] traces, Finding[] findings) = Read(bytes);
        Assert.Equal(rule is null ? [] : [rule], findings.Select(finding => finding.Rule));
        Assert.Equal(Enumerable.Range(1, count), traces.Select(trace => trace.Channel.Value));
        Assert.All(traces, trace => Assert.Equal(Enumerable.Range(1, trace.SampleCount).Select(i => Sample(trace.Number, i)), trace.GetSamples()));
        return traces;
    }
}
