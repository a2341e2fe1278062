using System.Collections.Specialized;
using System.Text.Json;
using SeisPS.Formats.Seg2;
using SeisPS.Formats.Traces;

namespace SeisPS.Tests.Seg2;

public sealed class Seg2CorpusTests
{
    [Fact]
    public void Every_file_gives_the_values_of_its_manifest()
    {
        Assert.All(Corpus.Manifest("seg2"), file =>
        {
            (List<Seg2Trace> traces, Finding[] findings) = Seg2Reading.Read(file.Path, new TraceOptions { Raw = true });
            JsonElement entry = file.Entry;

            Assert.All(findings, finding => Assert.Equal("seg2.delay-sign", finding.Rule));
            Assert.Equal(entry.GetProperty("traces").GetInt32(), traces.Count);
            Assert.Equal(Each(entry, "formatCode", traces.Count), traces.Select(trace => (double)trace.FormatCode));
            Assert.Equal(Each(entry, "samples", traces.Count), traces.Select(trace => (double)trace.SampleCount));
            Assert.Equal(
                Each(entry, "intervalMicroseconds", traces.Count), traces.Select(trace => trace.SampleInterval));
            AssertStrings(entry.GetProperty("fileStrings"), traces[0].GetFileStrings());
            foreach (JsonElement probe in entry.GetProperty("probes").EnumerateArray())
                AssertProbe(probe, traces[probe.GetProperty("traceIndex").GetInt32()]);
        });
    }

    [Theory]
    [InlineData("HZeyen+PyRefra/Rec_00002.seg2", 2, -200, "2021-10-17T14:40:11.0000000", "")]
    [InlineData("JohnWStockwellJr+SeisUnix/File010690.dat", 258706, 0, "2012-06-11T06:40:22.5107500Z", "")]
    [InlineData("PIC-IRIS+PH5/15001.dat", 1001, -50, "2017-04-11T09:08:46.0000000", "mV")]
    [InlineData("obspy+obspy/20130107_103041000.CET.3c.cont.0.seg2", null, 0, "2013-01-07T09:30:41.0000000Z", "mm/s")]
    [InlineData("rokroskar+formikoj/Shot_01097.sg2", 1097, -10, "2021-07-27T15:06:21.0000000", "")]
    public void Each_maker_is_read_in_its_own_way(string name, int? record, double delay, string time, string unit)
    {
        List<Seg2Trace> traces = Seg2Reading.Read(Corpus.PathOf("seg2/" + name)).Traces;

        Assert.All(
            traces,
            trace => Assert.Equal((record, delay, unit), (trace.FieldRecord, trace.Delay, trace.SampleUnit ?? "")));
        Assert.Equal(time, traces[0].StartTime?.ToString("o", CultureInfo.InvariantCulture));
    }

    private static IEnumerable<double> Each(JsonElement entry, string name, int count)
    {
        JsonElement value = entry.GetProperty(name);
        return value.ValueKind == JsonValueKind.Array
            ? value.EnumerateArray().Select(item => item.GetDouble())
            : Enumerable.Repeat(value.GetDouble(), count);
    }

    private static void AssertProbe(JsonElement probe, Seg2Trace trace)
    {
        float[] first = [.. probe.GetProperty("firstRaw").EnumerateArray().Select(item => (float)item.GetDouble())];
        double sum = probe.GetProperty("sumAbsRaw").GetDouble();

        Assert.Equal(probe.GetProperty("offset").GetInt64(), trace.ByteOffset);
        Assert.Equal(first, trace.GetSamples().Take(first.Length));
        Assert.Equal(sum, trace.GetSamples().Sum(sample => Math.Abs((double)sample)), sum * 1e-6);
        AssertStrings(probe.GetProperty("strings"), trace.GetStrings());
    }

    private static void AssertStrings(JsonElement expected, OrderedDictionary actual) =>
        Assert.All(expected.EnumerateObject(), pair => Assert.Equal(pair.Value.GetString(), actual[pair.Name]));
}
