using System.Text.Json;
using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;

namespace SeisPS.Tests.SegY;

public class SegYCorpusTests
{
    [Fact]
    public void Every_sound_file_gives_the_values_of_its_manifest()
    {
        Assert.All(Corpus.Manifest("segy").Where(item => item.Entry.TryGetProperty("probes", out _)), item =>
        {
            JsonElement entry = item.Entry;
            var log = new FindingLog(RuleSet.Everything);
            using InputFile file = InputFile.Open(item.Path);
            var layout = SegYLayout.Read(file, log);
            SegYHeader header = SegYHeaderReader.Read(layout, log);
            Assert.Equal(entry.GetProperty("kind").GetString() == "SU" ? SeisFormat.SeismicUnix : SeisFormat.SegY, header.Format);
            Assert.Equal(entry.GetProperty("byteOrder").GetString() == "big" ? ByteOrder.BigEndian : ByteOrder.LittleEndian, header.ByteOrder);
            Assert.Equal(entry.GetProperty("textEncoding").GetString(), header.TextEncoding);
            Assert.Equal(entry.GetProperty("textLine1").GetString(), header.Cards.FirstOrDefault());
            Assert.Equal(entry.GetProperty("revision").GetString(), header.Revision);
            Assert.Equal(
                new[] { "formatCode", "extendedHeaders", "extraTraceHeaders", "firstTraceOffset", "traces", "samples", "intervalMicroseconds" }.Select(name => entry.TryGetProperty(name, out JsonElement value) ? value.GetDouble() : 0),
                [header.FormatCode, header.ExtendedText.Length, header.ExtraTraceHeaders, header.FirstTraceOffset, header.TraceCount, header.SampleCount, header.SampleInterval]);
            Assert.Empty(log.Findings());
            AssertProbes(layout, entry.GetProperty("probes"));
        });
    }

    [Fact]
    public void A_cut_file_gives_its_whole_traces_and_the_place_of_the_cut()
    {
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(Corpus.PathOf("segy/equinor+segyio/broken.sgy"));
        Assert.Equal(3, TraceObjects.OfSegY(SegYLayout.Read(file, log), log).Count());
        Finding finding = Assert.Single(log.Findings());
        Assert.Equal(("segy.truncated", 10000 + (3 * 256)), (finding.Rule, finding.ByteOffset));
    }

    [Fact]
    public void Floats_labelled_as_format_4_are_refused_and_can_be_read_as_format_5()
    {
        (string path, JsonElement entry) = Corpus.Manifest("segy").Single(item => item.Path.EndsWith("Format4msb.sgy", StringComparison.Ordinal));
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(path);
        Assert.Equal("segy.format-code", Assert.Throws<SeisException>(() => TraceObjects.OfSegY(SegYLayout.Read(file, log), log).ToList()).Finding.Rule);
        AssertProbes(SegYLayout.Read(file, log, new SegYOptions { FormatCode = 5 }), entry.GetProperty("probesIfReadAsFormat5"));
    }

    [Fact]
    public void No_file_of_another_format_is_taken_for_SEG_Y_or_SD3()
    {
        Assert.All(Corpus.Manifest("segd").Concat(Corpus.Manifest("text")), item =>
        {
            using InputFile file = InputFile.Open(item.Path);
            var head = new FileHead(file);
            Assert.False(SegYSignature.Matches(head) || SeismicUnixSignature.OrderOf(head.File) is not null || Formats.Sd3.Sd3Signature.Matches(head));
        });
    }

    private static void AssertProbes(SegYLayout layout, JsonElement probes)
    {
        foreach (JsonElement probe in probes.EnumerateArray())
        {
            double Expected(string name) => probe.GetProperty(name).GetDouble();
            var filter = new TraceFilter { Number = [(long)Expected("traceIndex") + 1] };
            SegYTrace trace = Assert.Single(TraceObjects.OfSegY(layout, new FindingLog(RuleSet.Everything), filter));
            double[] samples = trace.GetExactSamples();
            Assert.Equal(Expected("samples"), samples.Length);
            Assert.Equal(probe.GetProperty("first").EnumerateArray().Select(value => value.GetDouble()), samples.Take(5));
            Assert.Equal(Expected("peak"), samples[(int)Expected("peakIndex")]);
            Assert.Equal(Expected("sumAbs"), samples.Sum(Math.Abs), Expected("sumAbs") * 1e-12);
            Assert.Equal(samples.Select(sample => (float)sample), trace.GetSamples());
            double scalar = Expected("coordinateScalar");
            Assert.Equal((Expected("fieldRecord"), Expected("cdp"), scalar), ((double)trace.FieldRecord, trace.Cdp, trace.CoordinateScalar));
            Assert.Equal(scalar < 0 ? Expected("sourceX") / -scalar : Expected("sourceX") * Math.Max(scalar, 1), trace.SourceX);
            Assert.Equal<(double?, double?)>(layout.Format == SeisFormat.SegY ? (Expected("inline"), Expected("crossline")) : (null, null), (trace.Inline, trace.Crossline));
        }
    }
}
