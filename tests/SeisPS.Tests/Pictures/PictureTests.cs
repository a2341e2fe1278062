using System.Buffers.Binary;
using System.IO.Compression;
using System.Xml.Linq;
using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Samples;
using SeisPS.Survey.Pictures;

namespace SeisPS.Tests.Pictures;

public class PictureTests
{
    private readonly FindingLog _log = new(RuleSet.Everything);

    [Fact]
    public void A_spike_is_drawn_at_its_trace_and_time_with_its_sign_however_long_the_trace()
    {
        var options = new ImageOptions { Width = 450, Height = 326, Gain = ImageGain.None };
        var gather = new Gather(options.MostTraces);
        foreach ((int sample, float value, double delay) in new[] { (5_050, 1f, 0.0), (5_050, -1f, 10_000.0), (0, 0f, 0.0) })
        {
            float[] samples = new float[10_001];
            samples[sample] = value;
            gather.Add(new MadeTrace(samples) { SampleInterval = 1000, Delay = delay });
        }
        Func<int, int, byte> red = Decode(GatherPicture.Draw(gather, options, svg: false, _log));

        // The plot is 300 by 200 pixels from (72, 78), and spans 20 s.
        Assert.Equal([0, 128, 255, 128], new[] { red(122, 78 + 50), red(122, 78 + 52), red(222, 78 + 150), red(322, 78 + 50) });
    }

    [Fact]
    public void A_wiggle_is_filled_on_its_positive_side_only()
    {
        var options = new ImageOptions { Width = 496, Height = 326, Style = ImageStyle.Wiggle };
        var gather = new Gather(options.MostTraces);
        gather.Add(new MadeTrace([.. Enumerable.Range(0, 100).Select(i => i < 50 ? 1f : -1f)]) { SampleInterval = 1000 });
        Func<int, int, byte> red = Decode(GatherPicture.Draw(gather, options, svg: false, _log));
        Assert.Equal([0, 255, 255, 255], new[] { red(290, 120), red(250, 120), red(290, 230), red(250, 230) });
    }

    [Theory]
    [InlineData(ImageGain.None, 0.001, 0.01)]
    [InlineData(ImageGain.Trace, 0.001, 1)]
    [InlineData(ImageGain.Agc, 1, 1)]
    public void Gain_evens_out_traces_or_also_time(ImageGain gain, double late, double weak)
    {
        SeisTrace Made(float size) => new MadeTrace([.. Enumerable.Range(0, 1000).Select(i => size * (i < 500 ? 1000 : 1))]) { SampleInterval = 1000 };
        float[][] columns = new GatherPixels([Made(100), Made(1)], 100, new ImageOptions { Gain = gain, AgcWindow = 100 }, _log).Columns;
        Assert.Equal(late, columns[0][90] / columns[0][10], 1e-4);
        Assert.Equal(weak, columns[1][10] / columns[0][10], 1e-4);
    }

    [Fact]
    public void A_million_traces_are_thinned_evenly()
    {
        var gather = new Gather(1000);
        float[] samples = [1];
        for (int i = 0; i < 1_000_000; i++)
            gather.Add(new MadeTrace(samples) { Number = i });
        Assert.Equal(Enumerable.Range(0, 977).Select(i => 1024L * i), gather.Traces.Select(trace => trace.Number));
    }

    [Fact]
    public void A_million_points_are_thinned_and_one_that_stands_apart_is_kept()
    {
        var points = new MapPoints(5000);
        for (int i = 0; i < 1_000_000; i++)
            points.Add(i == 777_777 ? Point(-9000, 0) : Point(i % 1000 * 25, i / 1000 * 25));
        Assert.InRange(points.Kept.Count, 1250, 5000);
        Assert.Contains(points.Kept, point => point.Grid == (-9000, 0));
        Assert.Contains("of 1,000,000 points", MapPicture.Draw(points, "", _log));
    }

    [Fact]
    public void A_map_has_true_proportions_and_north_up()
    {
        Spot[] dots = Dots(Point(500_000, 6_000_000), Point(503_000, 6_001_000));
        Assert.Equal(-3, (dots[1].X - dots[0].X) / (dots[1].Y - dots[0].Y), 0.01);
    }

    [Fact]
    public void At_latitude_60_a_degree_of_longitude_is_half_as_long_also_across_the_180th_meridian()
    {
        Spot[] dots = Dots(Point(0, 0) with { Grid = null, Stated = new GeoPoint(59.5, 179.5) }, Point(0, 0) with { Grid = null, Stated = new GeoPoint(60.5, -179.5) });
        Assert.Equal(-0.5, (dots[1].X - dots[0].X) / (dots[1].Y - dots[0].Y), 0.01);
    }

    [Fact]
    public void A_report_map_rings_the_point_of_a_finding_and_keeps_its_words_as_text()
    {
        string path = Corpus.PathOf("text/sps/JohnWStockwellJr+SeisUnix/l2sall.txt");
        int row = Array.FindIndex(File.ReadAllLines(path), text => text.StartsWith('S')) + 1;
        Finding[] findings = [new() { Path = path, Row = row, Message = "<script>" }, new() { Path = path, Row = 1 }];
        var svg = XElement.Parse(FindingMap.Svg([path, path + ".gone"], findings, _log));
        XElement ring = svg.Elements().Single(element => element.Name.LocalName == "circle" && element.HasElements);
        Assert.EndsWith("<script>", ring.Value);
        Assert.Equal(SourcesIn(svg)[0], new Spot((double)ring.Attribute("cx"), (double)ring.Attribute("cy")));
        Assert.Null(FindingMap.Svg([path + ".gone"], findings, _log));
    }

    private static MapPoint Point(double x, double y) => new(MapKind.Source, "1", null, "", (x, y), null, null, Place.Nowhere);

    private static Spot[] SourcesIn(XElement svg) =>
    [
        .. svg.Elements().Single(element => (string)element.Attribute("class") == "source").Attribute("d").Value.Replace("h.01", "").Split('M', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => Array.ConvertAll(pair.Split(' '), number => double.Parse(number, CultureInfo.InvariantCulture))).Select(pair => new Spot(pair[0], pair[1])),
    ];

    // The red of a pixel, for a PNG with one data chunk whose rows all use filter 1.
    private static Func<int, int, byte> Decode(byte[] png)
    {
        int stride = 1 + (3 * BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16))), data = png.AsSpan().IndexOf("IDAT"u8) + 4;
        using var rows = new MemoryStream();
        using var zlib = new ZLibStream(new MemoryStream(png[data..]), CompressionMode.Decompress);
        zlib.CopyTo(rows);
        byte[] bytes = rows.ToArray();
        return (x, y) => (byte)Enumerable.Range(0, x + 1).Sum(i => bytes[(y * stride) + 1 + (3 * i)]);
    }

    private Spot[] Dots(params MapPoint[] given)
    {
        var points = new MapPoints(100);
        Array.ForEach(given, points.Add);
        return SourcesIn(XElement.Parse(MapPicture.Draw(points, "", _log)));
    }
}
