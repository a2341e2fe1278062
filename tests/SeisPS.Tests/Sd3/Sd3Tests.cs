using System.Buffers.Binary;
using CsCheck;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;

namespace SeisPS.Tests.Sd3;

public sealed class Sd3Tests : IDisposable
{
    private const int Samples = 20, Size = 40 + (12 * Samples);

    private readonly Scratch _scratch = new();
    private int _files;

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Words_are_read_by_the_tables_of_the_standard_in_either_order(bool big)
    {
        (Sd3Trace[] traces, Finding[] findings) = Read(Made(big: big));
        Assert.Empty(findings);
        Assert.Equal(30, traces.Length);
        Sd3Trace y = traces[4];
        Assert.Equal((5, 2, Sd3Component.Y, 1, -4.5), (y.Number, y.Record, y.Component, y.SensorState, y.Inclination));
        Assert.Equal((1234.567, -0.001, null, 1050, 2000.5, null), (y.SourceX, y.SourceY, y.SourceElevation, y.ReceiverX, y.ReceiverY, y.ReceiverElevation));
        Assert.Equal((250, new DateTime(2011, 12, 8, 14, 30, 0)), (y.SampleInterval, y.StartTime));
        Assert.Equal(Enumerable.Range(0, Samples).Select(i => Sample(2, 1, i)), y.GetSamples());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Unchanged_traces_are_written_back_byte_for_byte(bool big) => Assert.Equal(Made(big: big), Write(Read(Made(big: big)).Traces));

    [Fact]
    public void The_other_byte_order_can_be_asked_for() => Assert.Equal(Made(big: true), Write(Read(Made()).Traces, new Sd3Target { Order = ByteOrder.BigEndian }));

    [Fact]
    public void Components_find_their_places_in_any_order() =>
        Assert.Equal(Made(), Write(Read(Made()).Traces.OrderBy(trace => trace.Record).ThenByDescending(trace => trace.Component)));

    [Fact]
    public void Traces_that_do_not_make_whole_records_of_one_shot_are_refused()
    {
        Sd3Trace[] Changed(Action<Sd3Trace> edit)
        {
            Sd3Trace[] traces = Read(Made()).Traces;
            edit(traces[4]);
            return traces;
        }
        IEnumerable<SeisTrace>[] inputs =
        [
            Changed(_ => { })[..^1], Changed(_ => { }).Where(trace => trace.Number != 2), Changed(trace => trace.SampleCount = 7),
            Changed(trace => trace.SampleInterval = 500), Changed(trace => trace.SourceX = 1), Changed(trace => trace.ReceiverX = 1),
        ];
        Assert.All(inputs, traces => Assert.Equal("sd3.mismatch", Assert.Throws<SeisException>(() => Write(traces)).Finding.Rule));
    }

    [Fact]
    public void A_full_northing_is_refused_until_an_origin_makes_it_local()
    {
        SeisTrace[] traces = [new MadeTrace([1, 2]) { SampleInterval = 1000, ReceiverX = 500_010.5, ReceiverY = 6_100_020 }];
        Assert.Equal("value.does-not-fit", Assert.Throws<SeisException>(() => Write(traces, new Sd3Target { Single = Sd3Component.Z })).Finding.Rule);
        Sd3Trace[] written = Read(Write(traces, new Sd3Target { Single = Sd3Component.Z, Origin = (500_000, 6_100_000) })).Traces;
        Assert.Equal([0, 0, 0, 0, 1, 2], written.SelectMany(trace => trace.GetSamples()));
        Assert.Equal((10.5, 20, null), (written[2].ReceiverX, written[2].ReceiverY, written[2].SourceX));
    }

    [Fact]
    public void Any_cut_is_reported_and_the_whole_records_are_given() => Gen.Int[41, 40 + (10 * Size)].Where(length => (length - 40) % Size != 0).ForAll(length =>
        AssertRecords(Read(Made()[..length]), Enumerable.Range(1, (length - 40) / Size), "sd3.truncated"), cases: 300);

    [Fact]
    public void A_record_that_lost_bytes_is_never_given_and_salvage_gives_all_the_others() => Gen.Select(Gen.Int[1, 9], Gen.Int[40, 140], Gen.Int[1, 139]).ForAll(test =>
    {
        int at = 40 + ((test.Item1 - 1) * Size) + test.Item2;
        byte[] damaged = [.. Made()[..at], .. Made()[(at + test.Item3)..]];
        AssertRecords(Read(damaged), Enumerable.Range(1, test.Item1 - 1), "sd3.damaged");
        AssertRecords(Read(damaged, salvage: true), Enumerable.Range(1, 10).Where(record => record != test.Item1), "sd3.skipped");
    }, cases: 300);

    [Fact]
    public void Junk_between_records_is_skipped_by_salvage() => Gen.Select(Gen.Int[2, 10], Gen.Byte[1, 255].Array[1, 900]).ForAll(test =>
    {
        int at = 40 + ((test.Item1 - 1) * Size);
        byte[] damaged = [.. Made()[..at], .. test.Item2, .. Made()[at..]];
        AssertRecords(Read(damaged), Enumerable.Range(1, test.Item1 - 1), "sd3.damaged");
        AssertRecords(Read(damaged, salvage: true), Enumerable.Range(1, 10), "sd3.skipped");
    }, cases: 300);

    [Theory]
    [InlineData(8, 0, "sd3.header")]
    [InlineData(8, int.MaxValue, "sd3.header")]
    [InlineData(4, -1, "sd3.header")]
    [InlineData(12, 9, "sd3.mode")]
    [InlineData(20, 20111308, "sd3.time")]
    [InlineData(28, -999999999, "sd3.coordinates")]
    [InlineData(40 + Size + 12, 3601, "sd3.inclination")]
    [InlineData(40 + Size + 44, 0x7FC00000, "sd3.not-finite")]
    public void One_bad_word_is_one_finding_at_its_byte(int offset, int word, string rule)
    {
        byte[] bytes = Made();
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(offset), word);
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(_scratch.Write("bad.sd3", bytes));
        log.Attempt(file.Path, () => Sd3Checker.Check(file, log, samples: true));
        Assert.Equal([(rule, offset)], log.Findings().Select(finding => (finding.Rule, (int)finding.ByteOffset)));
    }

    private static float Sample(int record, int component, int index) => (float)((record * 100) + (component * 30) + index + 0.37);

    internal static byte[] Made(bool big = false)
    {
        List<int> words = [2, 250, Samples, 2, 17, 20111208, 143000, 1_234_567, -1, -999_999_999];
        for (int record = 1; record <= 10; record++)
        {
            words.AddRange([0, 1, 0, 12, -45, 900, 1_000_000 + (25_000 * record), 2_000_500, -999_999_999, 7]);
            words.AddRange(Enumerable.Range(0, 3 * Samples).Select(i => BitConverter.SingleToInt32Bits(Sample(record, i / Samples, i % Samples))));
        }
        return [.. words.SelectMany(word => BitConverter.GetBytes(big == BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(word) : word))];
    }

    private static void AssertRecords((Sd3Trace[] Traces, Finding[] Findings) read, IEnumerable<int> records, string rule)
    {
        Assert.Equal([rule], read.Findings.Select(finding => finding.Rule));
        Assert.Equal(records.SelectMany(record => Enumerable.Range(0, 3 * Samples).Select(i => Sample(record, i / Samples, i % Samples))), read.Traces.SelectMany(trace => trace.GetSamples()));
    }

    private (Sd3Trace[] Traces, Finding[] Findings) Read(byte[] bytes, bool salvage = false)
    {
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(_scratch.Write(Invariant($"{++_files}.sd3"), bytes));
        return ([.. Sd3Reader.ReadTraces(Sd3Layout.Read(file), log, salvage)], log.Findings());
    }

    private byte[] Write(IEnumerable<SeisTrace> traces, Sd3Target options = null)
    {
        using OutputFile output = OutputFile.Create(_scratch.PathOf(Invariant($"{++_files}.sd3")), force: false);
        var writer = new Sd3Writer(output, options ?? new Sd3Target(), new LossLog(), new FindingLog(RuleSet.Everything));
        traces.ToList().ForEach(writer.Add);
        writer.Finish();
        output.Commit();
        return File.ReadAllBytes(output.Path);
    }
}
