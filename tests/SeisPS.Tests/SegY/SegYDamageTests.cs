using CsCheck;
using SeisPS.Formats.SegY;
using static SeisPS.Tests.SegY.MadeSegY;

namespace SeisPS.Tests.SegY;

public class SegYDamageTests
{
    private const int Size = 240 + (4 * 50);

    [Fact]
    public void Any_cut_is_reported_and_the_whole_traces_are_given()
    {
        byte[] bytes = new MadeSegY().Bytes;
        Gen.Int[160, bytes.Length - 1].Where(length => length < 3600 || (length - 3600) % Size != 0).ForAll(length =>
        {
            (SegYTrace[] traces, Finding[] findings) = Read(bytes[..length]);
            Assert.Equal(Math.Max(length - 3600, 0) / Size, traces?.Length ?? 0);
            Assert.Equal("segy.truncated", Assert.Single(findings).Rule);
            Assert.Equal("segy.truncated", Assert.Single(ReadHeader(bytes[..length]).Findings).Rule);
        }, cases: 200);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_trace_that_lost_bytes_is_never_given_and_salvage_gives_all_the_others(bool stamped)
    {
        byte[] bytes = Made(stamped).Bytes;
        Gen.Select(Gen.Int[1, 18], Gen.Int[240, 300], Gen.Int[1, 139]).ForAll(test =>
        {
            (int trace, int from, int lost) = test;
            int at = Start(trace) + from;
            byte[] damaged = [.. bytes[..at], .. bytes[(at + lost)..]];
            AssertTraces(Read(damaged), Enumerable.Range(1, trace - 1), "segy.damaged", Start(trace));
            AssertTraces(Read(damaged, salvage: true), Enumerable.Range(1, 20).Where(number => number != trace), "segy.skipped", Start(trace));
        });
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Junk_between_traces_stops_a_read_and_is_skipped_by_salvage(bool stamped)
    {
        byte[] bytes = Made(stamped).Bytes;
        Gen.Select(Gen.Int[2, 19], Gen.Byte[1, 255].Array[1, 1500]).ForAll(test =>
        {
            (int before, byte[] junk) = test;
            byte[] damaged = [.. bytes[..Start(before)], .. junk, .. bytes[Start(before)..]];
            AssertTraces(Read(damaged), Enumerable.Range(1, before - 1), "segy.damaged", Start(before));
            Finding skipped = AssertTraces(Read(damaged, salvage: true), Enumerable.Range(1, 20), "segy.skipped", Start(before));
            Assert.Contains(Invariant($"bytes {Start(before)}-{Start(before) + junk.Length - 1} "), skipped.Message);
        });
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(11)]
    [InlineData(20)]
    public void An_overwritten_header_costs_salvage_one_trace_and_the_others_keep_their_numbers(int trace)
    {
        byte[] bytes = new MadeSegY(20).Bytes;
        new Random(trace).NextBytes(bytes.AsSpan(Start(trace), 240));
        var salvaged = Read(bytes, salvage: true);
        AssertTraces(salvaged, Enumerable.Range(1, 20).Where(number => number != trace), "segy.skipped", Start(trace));
        Assert.All(salvaged.Traces, found => Assert.Equal(found.Channel, (int)found.Number));
        Assert.Equal(("segy.damaged", Start(trace)), Check(bytes).Findings.Where(finding => finding.Severity == Severity.Error).Select(finding => (finding.Rule, finding.ByteOffset)).Single());
    }

    [Fact]
    public void Two_damaged_places_are_two_ranges()
    {
        byte[] bytes = new MadeSegY(20).Bytes;
        byte[] damaged = [.. bytes[..(Start(4) + 300)], .. bytes[(Start(4) + 333)..Start(12)], .. new byte[77], .. bytes[Start(12)..]];
        (SegYTrace[] traces, Finding[] findings) = Read(damaged, salvage: true);
        Assert.Equal(Enumerable.Range(1, 20).Where(number => number != 4), traces.Select(trace => trace.Channel.Value));
        Assert.Equal([Start(4), Start(12) - 33], findings.Select(finding => finding.ByteOffset));
    }

    [Fact]
    public void Two_joined_files_are_named_as_such()
    {
        byte[] one = new MadeSegY(20).Bytes;
        Assert.Contains("files were joined", AssertTraces(Read([.. one, .. one]), Enumerable.Range(1, 20), "segy.damaged", one.Length).Message);
        Assert.Equal(Enumerable.Range(1, 40), Read([.. one, .. one], salvage: true).Traces.Select(trace => (int)trace.Number));
    }

    [Fact]
    public void A_zeroed_trace_is_given_with_a_warning_and_left_out_by_salvage()
    {
        byte[] bytes = new MadeSegY(20).Bytes;
        Array.Clear(bytes, Start(5), Size);
        Assert.Equal((20, "segy.blank-header"), (Read(bytes).Traces.Length, Assert.Single(Read(bytes).Findings).Rule));
        AssertTraces(Read(bytes, salvage: true), Enumerable.Range(1, 20).Where(number => number != 5), "segy.skipped", Start(5));
    }

    [Fact]
    public void One_wrong_count_among_sound_traces_loses_nothing() =>
        AssertTraces(Read(new MadeSegY(20).Trace(5, 115, 2, 160).Bytes), Enumerable.Range(1, 20), "segy.sample-count", Start(5));

    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    public void Padding_after_the_last_trace_is_a_warning(int length) =>
        AssertTraces(Read([.. new MadeSegY(20).Bytes, .. new byte[length]]), Enumerable.Range(1, 20), "segy.padding", Start(21));

    [Theory]
    [InlineData("jfoshee+UnpluggedSegy/lineE.sgy")]
    [InlineData("andalevor+sedaman/1I.sgy")]
    [InlineData("equinor+segyio/f3-lsb.sgy")]
    [InlineData("equinor+segyio/small.sgy")]
    [InlineData("equinor+segyio/small-lsb.su")]
    [InlineData("equinor+segyio/rotated-small-rev2.sgy")]
    public void Bytes_lost_from_a_real_file_cost_one_trace(string name)
    {
        byte[] whole = File.ReadAllBytes(Corpus.PathOf($"segy/{name}"));
        SegYTrace[] sound = [.. Read(whole).Traces.Take(24)];
        (int size, int header) = ((int)(sound[1].ByteOffset - sound[0].ByteOffset), sound[0].GetHeaderBytes().Length);
        byte[] bytes = whole[..((int)sound[^1].ByteOffset + size)];
        static (string, float) Content(SegYTrace trace) => (Convert.ToHexString(trace.GetHeaderBytes()), trace.GetSamples().Sum());

        // Seismic Unix is known only by its first two traces.
        Gen.Select(Gen.Int[sound[0].ByteOffset == 0 ? 1 : 0, 22], Gen.Int[1, size - header]).ForAll(test =>
        {
            (int index, int lost) = test;
            int at = (int)sound[index].ByteOffset + header;
            byte[] damaged = [.. bytes[..at], .. bytes[(at + lost)..]];
            Assert.Equal(sound[..index].Select(Content), Read(damaged).Traces?.Select(Content) ?? []);
            Assert.Equal(sound.Where(trace => trace != sound[index]).Select(Content), Read(damaged, salvage: true).Traces?.Select(Content) ?? []);
        }, cases: 600);
    }

    private static int Start(int trace) => 3600 + ((trace - 1) * Size);

    // Some writers leave bytes 115-118 empty, and with them the surest sign of a header.
    private static MadeSegY Made(bool stamped) => stamped ? new MadeSegY(20) : new MadeSegY(20).Each(115, 4, _ => 0);

    private static Finding AssertTraces((SegYTrace[] Traces, Finding[] Findings) read, IEnumerable<int> channels, string rule, long offset)
    {
        Assert.Equal([(rule, offset)], read.Findings.Select(finding => (finding.Rule, finding.ByteOffset.Value)));
        Assert.Equal(channels, read.Traces.Select(trace => trace.Channel.Value));
        Assert.All(read.Traces, trace => Assert.Equal(Enumerable.Range(1, 50).Select(i => Sample(trace.Channel.Value, i)), trace.GetSamples()));
        return read.Findings[0];
    }
}
