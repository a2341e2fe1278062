using System.Buffers.Binary;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Writing;
using SeisPS.Formats.Traces;
using static SeisPS.Tests.SegY.MadeSegY;

namespace SeisPS.Tests.SegY;

public class SegYTraceTests
{
    [Fact]
    public void The_tables_cover_their_bytes_once()
    {
        static IEnumerable<int> Bytes(SegYFieldTable table) => table.Fields.SelectMany(field => Enumerable.Range(field.First, field.Width));
        Assert.Equal(Enumerable.Range(1, 232), Bytes(SegYTraceFields.Table));
        Assert.Equal(Enumerable.Range(1, 176), Bytes(SegYExtensionFields.Table));
        Assert.Equal(Enumerable.Range(3201, 100).Concat(Enumerable.Range(3501, 32)), Bytes(SegYBinaryFields.Table));
    }

    [Fact]
    public void Every_standard_field_is_a_property_that_reads_and_writes_its_own_bytes()
    {
        Assert.All(SegYTraceFields.Table.Fields.Where(field => field.Name != "SampleCount"), field =>
        {
            MadeSegY made = new MadeSegY(1).Binary(3501, 1, 1).Trace(1, 71, 2, 1).Trace(1, field.First, field.Width, 100);
            SegYTrace trace = Read(made.Bytes).Traces[0];
            var property = typeof(SegYTrace).GetProperty(field.Name);
            Assert.Equal(100, Convert.ToDouble(property.GetValue(trace), CultureInfo.InvariantCulture));
            property.SetValue(trace, Convert.ChangeType(10, Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType, CultureInfo.InvariantCulture));
            Assert.Equal(made.Trace(1, field.First, field.Width, 10).Traces[0][..240], trace.GetHeaderBytes());
        });
    }

    [Theory]
    [InlineData(1, 1000, null)]
    [InlineData(0, 10000, "segy.scalar")]
    public void The_time_scalar_applies_from_rev_1(int revision, double delay, string? rule)
    {
        (SegYTrace[] traces, Finding[] findings) = Read(new MadeSegY(1).Binary(3501, 1, revision).Trace(1, 109, 2, 10000).Trace(1, 215, 2, -10).Bytes);
        Assert.Equal((delay, rule), (traces[0].Delay, findings.SingleOrDefault()?.Rule));
    }

    [Fact]
    public void A_finer_value_changes_the_scalar_and_keeps_the_other_coordinates()
    {
        SegYTrace trace = Read(new MadeSegY(1).Bytes).Traces[0];
        trace.SourceX += 0.07;
        Assert.Equal((500000.57, 6100000, 500025.5, -100), (trace.SourceX, trace.SourceY, trace.ReceiverX, trace.CoordinateScalar));
        Assert.Equal(50000057, BinaryPrimitives.ReadInt32BigEndian(trace.GetHeaderBytes().AsSpan(72)));
    }

    [Fact]
    public void A_value_that_does_not_fit_is_refused_and_changes_nothing()
    {
        SegYTrace trace = Read(new MadeSegY(1).Bytes).Traces[0];
        byte[] before = trace.GetHeaderBytes();
        Action[] edits = [() => trace.SourceX = 3e9, () => trace.SourceX = double.NaN, () => trace.Fold = 40000, () => trace.SourcePoint = 10.5, () => trace.Delay = 0.5];
        Assert.All(edits, edit => Assert.Equal("value.does-not-fit", Assert.Throws<SeisException>(edit).Finding.Rule));
        Assert.Equal(before, trace.GetHeaderBytes());
    }

    [Fact]
    public void Extension_1_wins_unless_it_is_zero_and_folds_into_the_standard_header()
    {
        SegYTrace[] traces = Read(new MadeSegY(2).WithExtension().Trace(1, 240 + 97, 8, BitConverter.DoubleToInt64Bits(400000.25)).Bytes).Traces;
        Assert.Equal([400000.25, 500000.5], traces.Select(trace => trace.SourceX));
        byte[] standard = new byte[240];
        ToStandard(traces[0], standard);
        Assert.Equal((-100, 40000025, 610000000), (BinaryPrimitives.ReadInt16BigEndian(standard.AsSpan(70)), BinaryPrimitives.ReadInt32BigEndian(standard.AsSpan(72)), BinaryPrimitives.ReadInt32BigEndian(standard.AsSpan(76))));
    }

    [Fact]
    public void A_little_endian_header_becomes_its_big_endian_twin()
    {
        byte[] standard = new byte[240];
        ToStandard(Read(new MadeSegY(1, little: true).Bytes).Traces[0], standard);
        Assert.Equal(new MadeSegY(1).Traces[0][..240], standard);
    }

    [Theory]
    [InlineData(99, 353, 4, "1999-12-19T15:07:54.0000000Z")]
    [InlineData(2004, 366, 1, "2004-12-31T15:07:54.0000000")]
    [InlineData(2005, 366, 1, null)]
    [InlineData(2005, 0, 1, null)]
    public void The_start_time_is_a_date_or_null(int year, int day, int basis, string? expected)
    {
        MadeSegY made = new MadeSegY(1).Trace(1, 157, 2, year).Trace(1, 159, 2, day).Trace(1, 161, 2, 15).Trace(1, 163, 2, 7).Trace(1, 165, 2, 54).Trace(1, 167, 2, basis);
        Assert.Equal(expected, Read(made.Bytes).Traces[0].StartTime?.ToString("O"));
    }

    [Fact]
    public void Filters_combine_and_kinds_follow_the_trace_id()
    {
        int[] ids = [1, 2, 4, 12, 21, 16385];
        byte[] bytes = new MadeSegY().Each(29, 2, number => ids[number - 1]).Each(21, 4, number => number % 2).Bytes;
        IEnumerable<long> Numbers(TraceFilter filter) => Read(bytes, filter: filter).Traces.Select(trace => trace.Number);
        Assert.Equal([1, 4, 6], Numbers(new TraceFilter { Kind = [TraceKind.Seismic] }));
        Assert.Equal([3, 5], Numbers(new TraceFilter { Kind = [TraceKind.Auxiliary] }));
        Assert.Equal([4], Numbers(new TraceFilter { Kind = [TraceKind.Seismic], Number = [4, 1, 2, 4], Fields = [(TraceField.Cdp, [0])] }));
    }

    [Fact]
    public void Traces_without_an_id_are_not_passed_over_in_silence() =>
        Assert.Equal("segy.no-match", Assert.Single(Read(new MadeSegY().Each(29, 2, _ => 0).Bytes, filter: new TraceFilter { Kind = [TraceKind.Seismic] }).Findings).Rule);

    [Theory]
    [InlineData("233", null, null, null, 0x42640000)]
    [InlineData("233-234", null, null, null, 0x4264)]
    [InlineData("233 ibm", null, null, null, 100)]
    [InlineData("233", "float", null, null, 57)]
    [InlineData("234", "uint8", "Coordinate", null, 10)]
    [InlineData("234", "uint8", "9", "0.07", 7.000000000000001)]
    [InlineData("234:int16", null, null, "0.01", 256)]
    public void A_map_reads_any_type_at_any_position(string position, string? type, string? scalar, string? scale, double expected)
    {
        var map = new SegYHeaderMap();
        map.Add(Place.Nowhere, "Own", position, type, scalar, scale);
        SegYTrace trace = Read(new MadeSegY(1).Trace(1, 233, 4, 0x42640000).Bytes, options: new SegYOptions { HeaderMap = map.Fields }).Traces[0];
        Assert.Equal(expected, Convert.ToDouble(trace.ValueOf(map.Fields[0]), CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_mapped_standard_field_keeps_its_scalar_and_moves_to_its_standard_bytes()
    {
        var map = new SegYHeaderMap();
        map.Add(Place.Nowhere, "iline", "9");
        map.Add(Place.Nowhere, "CdpX", "73");
        SegYTrace trace = Read(new MadeSegY(1).Bytes, options: new SegYOptions { HeaderMap = map.Fields }).Traces[0];
        Assert.Equal((7, 500000.5), (trace.Inline, trace.CdpX));
        byte[] standard = new byte[240];
        ToStandard(trace, standard);
        Assert.Equal(new MadeSegY(1).Trace(1, 189, 4, 7).Trace(1, 181, 4, 5_000_005).Traces[0][..240], standard);
    }

    [Fact]
    public void A_scan_gives_the_range_of_each_filled_field()
    {
        SegYFieldRange[] ranges = ReadHeader(new MadeSegY().Trace(3, 71, 2, -100).Trace(4, 21, 4, -8).Bytes, scan: true).Header.Ranges;
        (double, double, double, double) Of(string name) => ranges.Where(range => range.Name == name).Select(range => (range.Minimum, range.Maximum, range.First, range.Last)).Single();
        Assert.Equal((1, 6, 1, 6), Of("Channel"));
        Assert.Equal((-8, 0, 0, 0), Of("Cdp"));
        Assert.Equal((610000, 6100000, 6100000, 6100000), Of("SourceY"));
        Assert.DoesNotContain(ranges, range => range.Name == "Inline");
    }

    private static void ToStandard(SegYTrace trace, byte[] standard) =>
        new HeaderMover(trace.Layout, hasTimeScalar: true, keepsExtension: false, ByteOrder.BigEndian, new(), new())
            .Move(trace.Header, standard, trace.Place);
}
