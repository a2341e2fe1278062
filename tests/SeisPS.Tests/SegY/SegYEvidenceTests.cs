using System.Text;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Tests.Traces;
using static SeisPS.Tests.SegY.MadeSegY;

namespace SeisPS.Tests.SegY;

/// <summary>Files of which one header says other things than the rest of the file.</summary>
public sealed class SegYEvidenceTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(40, 64)]
    [InlineData(40, 80)] // As two bytes a sample would have it.
    [InlineData(20, 100)] // Two traces are as long as one is said to be.
    [InlineData(64, 40)]
    public void The_spacing_of_the_headers_overrules_both_counts(int count, int stated)
    {
        MadeSegY made = new MadeSegY(12, count).Binary(3221, 2, stated).Each(115, 2, _ => stated);
        (SegYTrace[] traces, Finding[] findings) = Read(made.Bytes);
        Assert.Equal(Enumerable.Repeat(count, 12), traces.Select(trace => trace.SampleCount));
        Assert.Equal("segy.sample-count", Assert.Single(findings).Rule);

        Written copy = _bench.Convert(_bench.Request, made);
        Assert.Equal(new MadeSegY(12, count).Bytes, copy.Bytes);
    }

    [Fact]
    public void An_extra_header_that_rev_2_does_not_count_is_not_read_as_samples()
    {
        (SegYTrace[] traces, Finding[] findings) = Read(new MadeSegY().WithExtension().Binary(3507, 2, 0).Bytes);
        Assert.DoesNotContain(traces, trace => trace.SampleCount != 50);
        Assert.Contains(findings, finding => finding.Severity == Severity.Error);
    }

    [Fact]
    public void Under_the_fixed_length_flag_the_binary_header_has_the_interval()
    {
        MadeSegY made = new MadeSegY().Binary(3501, 1, 1).Binary(3503, 2, 1).Each(117, 2, _ => 2);
        Written written = _bench.Convert(_bench.Request with { SampleFormat = SampleFormat.Ibm }, made);
        Assert.Equal([2000], written.Stored(117, 2).Distinct());
        Assert.Contains("-SampleInterval", Assert.Single(written.Findings).Fix, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(-4.0)]
    [InlineData(double.NaN)]
    public void Junk_in_the_extended_interval_gives_way_to_the_plain_field(double junk)
    {
        MadeSegY made = new MadeSegY().Binary(3501, 1, 2).Binary(3273, 8, BitConverter.DoubleToInt64Bits(junk));
        (SegYHeader header, Finding[] findings) = ReadHeader(made.Bytes);
        Assert.Equal((2000, 3272), (header.SampleInterval, Assert.Single(findings).ByteOffset));
    }

    [Fact]
    public void Bytes_after_the_stated_number_of_traces_are_a_warning()
    {
        byte[] bytes =
            [.. new MadeSegY().Binary(3501, 1, 2).Binary(3513, 8, 6).Bytes, .. Enumerable.Repeat((byte)'x', 333)];
        Assert.Equal(
            [("segy.padding", Severity.Warning)], Serious(bytes).Select(finding => (finding.Rule, finding.Severity)));
        Assert.Equal(6, Read(bytes).Traces.Length);
    }

    [Fact]
    public void Lengths_that_only_extension_1_states_may_vary()
    {
        int[] lengths = [30, 66_000, 12];
        var made = new MadeSegY(0, lengths[0]);
        Array.ForEach(lengths, length => made.AddTrace(length));
        made.WithExtension().Each(115, 2, _ => 0).Each(240 + 137, 4, number => lengths[number - 1]);
        Assert.Equal(lengths, Read(made.Bytes).Traces.Select(trace => trace.SampleCount));
    }

    [Theory]
    [InlineData(0x00, 20)]
    [InlineData(0x00, 100)]
    [InlineData(0x40, 20)]
    public void A_blank_extended_header_is_no_traces(byte fill, int samples)
    {
        MadeSegY made = new MadeSegY(samples: samples).Binary(3505, 2, 1);
        made.ExtendedText = [.. Enumerable.Repeat(fill, 3200)];
        Assert.Equal([1, 2, 3, 4, 5, 6], Read(made.Bytes).Traces.Select(trace => trace.Channel));
    }

    [Theory]
    [InlineData(1, 5, "-FormatCode 1")]
    [InlineData(5, 1, "-FormatCode 5")]
    [InlineData(5, 2, "-FormatCode 5")]
    [InlineData(1, 1, null)]
    [InlineData(5, 5, null)]
    [InlineData(2, 2, null)]
    public void Samples_that_belie_their_format_code_get_a_warning(int format, int label, string? fix)
    {
        byte[] bytes = Noise(format).Binary(3225, 2, label).Binary(3501, 1, 1).Bytes;
        Finding[] findings = [.. Read(bytes).Findings, .. Check(bytes, samples: true).Findings];
        Finding[] doubts =
            Array.FindAll(findings, finding => finding.Rule is "segy.sample-format" or "segy.ieee-as-ibm");
        Assert.Equal(fix is null ? 0 : 2, doubts.Length);
        Assert.All(doubts, doubt => Assert.Contains(fix, doubt.Fix, StringComparison.Ordinal));
    }

    [Fact]
    public void Seismic_Unix_may_have_its_samples_in_the_other_order()
    {
        MadeSegY big = Noise(5), mixed = new(6, 200, little: true);
        for (int index = 0; index < 6; index++)
            big.Traces[index].AsSpan(240).CopyTo(mixed.Traces[index].AsSpan(240));
        (SegYTrace[] traces, Finding[] findings) = Read(mixed.Bytes[3600..]);
        Assert.Equal(Read(big.Bytes).Traces[5].GetSamples(), traces[5].GetSamples());
        Assert.Equal("segy.byte-order", Assert.Single(findings).Rule);
    }

    [Fact]
    public void Seismic_Unix_is_known_with_leftovers_in_its_unused_bytes()
    {
        MadeSegY made = Noise(5);
        var random = new Random(1);
        made.Traces.ForEach(trace => random.NextBytes(trace.AsSpan(180, 60)));
        Assert.Equal(6, Conversions.Traces(_bench.Write(made.Bytes[3600..])).Count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void PASSCAL_has_integers(bool isLittle)
    {
        string path = _bench.Write(MadeSources.Passcal(record: 7, samples: 50, isLittle));
        Assert.Equal(
            Enumerable.Range(-20, 50).Select(value => (float)value), Conversions.Traces(path).Single().GetSamples());
    }

    [Theory]
    [InlineData("<!DOCTYPE html>\n<html><body>Not found</body></html>\n", "HTML")]
    [InlineData("version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "Git LFS")]
    public void What_a_failed_download_leaves_is_named(string text, string name) =>
        Assert.Contains(
            name, Assert.Single(Read(Encoding.ASCII.GetBytes(text)).Findings).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("3D LINE ACQUIRED IN 2004", "LINE: WG-77", "WG-77")]
    [InlineData("THE LINE WAS SHOT TWICE", "", null)]
    [InlineData("LINE #: 8812", "", "8812")]
    [InlineData("LINENAME: KM-03", "", "KM-03")]
    public void A_word_of_prose_is_no_lines_name(string second, string third, string? line) =>
        Assert.Equal(line, ReadHeader(new MadeSegY().Card(2, second).Card(3, third).Bytes).Header.Line);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Cards_may_end_in_line_feeds(string end)
    {
        string[] cards = [.. Enumerable.Range(1, 40).Select(card => Invariant($"C{card:00} ROW {card}"))];
        var made = new MadeSegY();
        Encoding.ASCII.GetBytes(string.Concat(cards.Select(card => card + end)).PadRight(3200)).CopyTo(made.Head, 0);
        Assert.Equal(cards, ReadHeader(made.Bytes).Header.Cards.Select(card => card.TrimEnd()));
    }

    [Fact]
    public void A_field_that_is_mapped_over_a_scalar_switches_it_off()
    {
        MadeSegY made = new MadeSegY().Binary(3501, 1, 1).Each(109, 2, _ => 40).Each(213, 4, number => 500 + number);
        SegYTrace trace =
            Read(made.Bytes, options: new SegYOptions { HeaderMap = Workbench.Map("Inline=213") }).Traces[0];
        Assert.Equal((40, 501), (trace.Delay, trace.Inline));
    }

    [Theory]
    [InlineData(null, 0, 0, 0)]
    [InlineData("segy.repeated-bin", 193, 4, 21)]
    [InlineData("segy.no-position", 181, 8, 0)]
    [InlineData("segy.far-position", 71, 2, 10)]
    public void A_cube_is_checked_for_its_bins_and_positions(string? rule, int first, int width, int value)
    {
        MadeSegY cube =
            new MadeSegY(16).Binary(3501, 1, 1).Binary(3229, 2, 4).Each(37, 4, _ => 0).Each(9, 4, number => number);
        cube.Each(189, 4, number => 10 + ((number - 1) / 4)).Each(193, 4, number => 20 + ((number - 1) % 4));
        cube.Each(181, 4, number => 4_000_000 + (250 * ((number - 1) % 4)));
        cube.Each(185, 4, number => 60_000_000 + (250 * ((number - 1) / 4)));
        if (rule is not null)
            cube.Trace(7, first, width, value);
        Finding[] findings = Serious(cube.Bytes);
        Assert.Equal(rule is null ? [] : [rule], findings.Select(finding => finding.Rule));
        Assert.All(findings, finding => Assert.StartsWith("trace 7 ", finding.Message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(new[] { 1, 2, 3, 3, 4, 5, 6, 7 }, true)]
    [InlineData(new[] { 1, 2, 2, 3, 3, 4, 4, 5 }, false)]
    public void A_line_that_repeats_its_CDPs_throughout_was_resampled(int[] cdps, bool isFault)
    {
        MadeSegY line = new MadeSegY(8).Binary(3501, 1, 1).Binary(3229, 2, 4).Each(37, 4, _ => 0);
        Finding[] findings = Serious(line.Each(21, 4, number => cdps[number - 1]).Bytes);
        Assert.Equal(isFault ? ["segy.repeated-bin"] : [], findings.Select(finding => finding.Rule));
    }

    [Fact]
    public void IEEE_floats_in_rev_0_are_only_information() =>
        Assert.Equal(
            Severity.Info,
            Assert.Single(
                Check(new MadeSegY().Bytes).Findings, finding => finding.Rule == "segy.ieee-in-rev0").Severity);

    private static Finding[] Serious(byte[] bytes) =>
        Array.FindAll(Check(bytes).Findings, finding => finding.Severity != Severity.Info);

    private static MadeSegY Noise(int format)
    {
        var made = new MadeSegY(6, 200);
        var random = new Random(format);
        for (int index = 0; index < 6 * 200; index++)
        {
            float value = (float)((random.NextDouble() - 0.5) * 2000 * random.NextDouble());
            long bits = format switch
            {
                1 => IbmBits(value),
                2 => (int)value,
                _ => BitConverter.SingleToInt32Bits(value),
            };
            made.Trace(1 + (index / 200), 241 + (4 * (index % 200)), 4, bits);
        }
        return made;
    }

    private static long IbmBits(double value)
    {
        int exponent = (int)Math.Floor(Math.Log2(Math.Abs(value)) / 4) + 1;
        long fraction = (long)(Math.Abs(value) / Math.Pow(16, exponent) * (1 << 24));
        return (value < 0 ? 1L << 31 : 0) | ((exponent + 64L) << 24) | fraction;
    }
}
