using SeisPS.Formats.Samples;
using SeisPS.Survey.DataBank;
using SeisPS.Survey.DataBank.SegY;
using SeisPS.Survey.Geometry;
using SeisPS.Tests.Editing;
using SeisPS.Tests.Segd;
using SeisPS.Tests.SegY;

namespace SeisPS.Tests.Traces;

/// <summary>Traces that could take the wrong row of the geometry.</summary>
public sealed class JoinTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void Channels_that_start_again_are_those_of_the_next_streamer()
    {
        Written written = Join(Marine(streamers: 3), Shot(6).Each(13, 4, number => 1 + ((number - 1) % 2)));
        Assert.Equal([6100, 6100, 6200, 6200, 6300, 6300], written.Values("ReceiverY"));
        Assert.Equal([4010, 4020, 4010], written.Values("ReceiverX")[..3]);
        Assert.Contains("4 traces: the channels of the record start again", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void A_channel_that_the_first_streamer_lacks_is_of_the_second_once_that_has_started()
    {
        int[] channels = [1, 2, 1, 3];
        Written written = Join(Marine(streamers: 2, groups: 3), Shot(4).Each(13, 4, number => channels[number - 1]));
        Assert.Equal([6100, 6100, 6200, 6200], written.Values("ReceiverY"));
    }

    [Fact]
    public void A_file_for_each_streamer_is_joined_in_turn_and_a_second_copy_of_one_streamer_anew()
    {
        Assert.Equal(
            [6100, 6100, 6200, 6200],
            _bench.Convert(_bench.Request.ToPlan(Marine(2)), Shot(2), Shot(2)).Values("ReceiverY"));
        Assert.Equal(
            [6100, 6100, 6100, 6100],
            _bench.Convert(_bench.Request.ToPlan(Marine(1)), Shot(2), Shot(2)).Values("ReceiverY"));
    }

    [Fact]
    public void SPS_gives_each_value_to_its_own_field_and_replaces_what_followed_from_old_positions()
    {
        MadeSegY shot = Shot(1).Each(17, 4, _ => 0).Each(37, 4, _ => 999).Each(181, 4, _ => 77);
        Written written = Join(Land(), shot);
        string[] names =
        [
            "SourcePoint", "SourceStatic", "SourceDepth", "SourceDatum", "SourceUphole", "SourceWaterDepth", "SourceX",
            "SourceY", "SourceElevation", "ReceiverStatic", "ReceiverDatum", "ReceiverUphole", "ReceiverWaterDepth",
            "ReceiverX", "ReceiverY", "ReceiverElevation", "Offset", "CdpX",
        ];
        double[] values =
            [101, -11, 12.5, 13, 14, 15.5, 4000, 6000, 116.5, -21, 23, 24, 25.5, 4030, 6040, 126.5, 50, 4015];
        Assert.Equal(names.Zip(values), names.Select(name => (name, written.Values(name)[0])));
        Assert.Equal((0, ""), (written.Unmatched, written.Losses));
    }

    [Theory]
    [InlineData(8, 1, "does not have the record")]
    [InlineData(7, 2, "does not locate it")]
    [InlineData(7, 3, "no receiver")]
    public void A_trace_that_SPS_does_not_locate_is_unmatched(int record, int channel, string loss)
    {
        Written written = Join(Land(), Shot(1).Each(17, 4, _ => 0).Each(9, 4, _ => record).Each(13, 4, _ => channel));
        Assert.Equal((1, 0), (written.Unmatched, written.Values("ReceiverX")[0]));
        Assert.Contains(loss, written.Losses, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1, 50)]
    [InlineData(3, 999)]
    public void A_made_traces_offset_gives_way_only_to_both_ends(int channel, int offset)
    {
        var trace =
            new MadeTrace(new float[4]) { FieldRecord = 7, Channel = channel, SampleInterval = 2000, Offset = 999 };
        Assert.Equal([offset], Join(Land(), trace).Stored(37, 4));
    }

    [Fact]
    public void A_source_without_a_position_is_unmatched()
    {
        Written written = Join(Land(hasSource: false), Shot(1));
        Assert.Equal((1, 4030), (written.Unmatched, written.Values("ReceiverX")[0]));
        Assert.Contains("record's source", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void Channels_that_count_on_need_no_guess()
    {
        Written written = Join(Marine(streamers: 2), Shot(4));
        Assert.Equal([6100, 6100, 6200, 6200], written.Values("ReceiverY"));
        Assert.Equal([-7], written.Values("ReceiverElevation").Distinct());
        Assert.Empty(written.Warnings);
    }

    [Fact]
    public void A_trace_that_names_its_streamer_is_joined_by_that()
    {
        MadeSegY shot = Shot(4).Each(13, 4, number => (number + 1) / 2).Each(233, 4, number => 1 + (number % 2));
        Written written =
            Join(Marine(streamers: 2), shot, _bench.Request with { Reading = Workbench.Mapped("Streamer=233") });
        Assert.Equal([6200, 6100, 6200, 6100], written.Values("ReceiverY"));
    }

    [Fact]
    public void A_channel_that_repeats_for_no_reason_is_joined_once()
    {
        Written written = Join(Marine(streamers: 1), Shot(4).Each(13, 4, number => 1 + ((number - 1) % 2)));
        Assert.Equal([6100, 6100, 0, 0], written.Values("ReceiverY"));
        Assert.Contains(
            "2 traces: the record has the channel more than once", written.Losses, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(109, 100)] // The next part in time.
    [InlineData(29, 13)] // Another component.
    public void The_parts_of_one_channel_share_its_receiver(int first, int value)
    {
        MadeSegY shot =
            Shot(4).Each(13, 4, number => 1 + ((number - 1) % 2)).Trace(3, first, 2, value).Trace(4, first, 2, value);
        Assert.Equal([4010, 4020, 4010, 4020], Join(Marine(streamers: 1), shot).Values("ReceiverX"));
    }

    [Fact]
    public void Unused_channels_and_scan_types_of_SEG_D_shift_no_receiver()
    {
        SegdBuilder.Set[] sets = [new(1, 1, 8, Type: 0), new(2, 2, 8), new(2, 2, 8, ScanType: 2, StartMs: 16)];
        byte[] record = new SegdBuilder { Sets = sets, Sources = ["0000000000 0000650000 01"] }.Build();
        Assert.Equal([0, 4010, 4020, 4010, 4020], Join(Marine(streamers: 1), record).Values("ReceiverX"));
    }

    [Theory]
    [InlineData(new[] { 101, 101, 102, 102, 103, 103 }, new[] { 4000, 4015, 4030, 4045, 4060, 4075.0 })]
    [InlineData(new[] { 101, 102, 102, 102, 103, 103 }, new[] { 4020, 4030, 4040, 4050, 4060, 4070.0 })]
    [InlineData(new[] { 104, 104, 103, 103, 102, 102 }, new[] { 4090, 4075, 4060, 4045, 4030, 4015.0 })]
    [InlineData(new[] { 102, 102, 103, 103, 104, 104 }, new[] { 4030, 4045, 4060, 4075, 4090, 4105.0 })]
    [InlineData(new[] { 101, 101, 101, 102, 102, 102 }, new[] { 4000, 4010, 4020, 4030, 4040, 4050.0 })]
    public void CDPs_that_share_a_shot_point_are_spread_towards_the_next(int[] points, double[] eastings)
    {
        Written written = Join(Line(), Stack().Each(17, 4, number => points[number - 1]));
        Assert.Equal(eastings, written.Values("CdpX"));
        Assert.Equal(eastings, written.Values("SourceX"));
        Assert.Equal(points, written.Stored(17, 4).Select(point => (int)point));
        Assert.Contains("several CDPs share a shot point", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stack_lies_between_shot_points_that_are_far_apart_round_a_bend()
    {
        string[] rows =
            [.. Header, Source("10", 100, 4000, 6000), Source("10", 104, 4400, 6040), Source("10", 106, 4400, 6240)];
        Written written = Join(_bench.Geometry(rows), Stack().Each(17, 4, number => 100 + number));
        Assert.Equal([4100, 4200, 4300, 4400, 4400, 4400], written.Values("CdpX"));
        Assert.Equal([6010, 6020, 6030, 6040, 6140, 6240], written.Values("CdpY"));
        Assert.Equal(0, written.Unmatched);
    }

    [Fact]
    public void A_first_shot_point_with_more_CDPs_than_the_next_has_lost_no_start()
    {
        int[] points = [101, 101, 101, 102, 102, 103];
        Written written = Join(Line(), Stack().Each(17, 4, number => points[number - 1]).Each(21, 4, _ => 0));
        Assert.Equal([4000, 4010, 4020, 4030, 4045, 4060], written.Values("CdpX"));
    }

    [Fact]
    public void CDPs_of_a_single_shot_point_share_its_position_and_say_so()
    {
        Written written = Join(Line(), Stack(3).Each(17, 4, _ => 0).Each(197, 4, _ => 102));
        Assert.Equal([4030], written.Values("CdpX").Distinct());
        Assert.Contains("nothing shows how far apart", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shot_point_with_two_positions_is_named()
    {
        string[] rows =
            [.. Header, Source("10", 101, 4000, 6000), Source("10", 101, 4900, 6000), Source("10", 102, 4030, 6000)];
        Written written = Join(_bench.Geometry(rows), Stack(2).Each(17, 4, number => 100 + number));
        Assert.Contains("1 trace: the geometry has several positions", written.Losses, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false, 2, 700, 13_221.78, 100)]
    [InlineData(true, 1, 4000, 4030, 30)]
    public void A_stack_in_feet_keeps_its_unit_with_its_positions(
        bool replaces, int unit, double first, double second, int offset)
    {
        MadeSegY stack = Stack(2).Binary(3255, 2, 2).Each(17, 4, number => 100 + number).Each(37, 4, _ => 100);
        stack.Each(49, 4, _ => 100).Trace(1, 73, 4, 7000).Trace(1, 77, 4, 8000);
        Written written = Join(Line(), stack, _bench.Request with { ReplacePositions = replaces, Stacked = true });
        Assert.Equal([first, second], written.Values("CdpX"));
        Assert.Equal([offset], written.Stored(37, 4).Distinct());
        Assert.Equal((unit, replaces ? 30.48 : 100), (written.Bytes[3255], written.Values("SourceDepth")[1]));
    }

    [Fact]
    public void A_stack_in_feet_takes_the_metres_of_the_geometry_that_starts_it()
    {
        MadeSegY stack = Stack(2).Binary(3255, 2, 2).Each(17, 4, number => 100 + number).Each(37, 4, _ => 100);
        stack.Trace(2, 73, 4, 10_000).Trace(2, 77, 4, 20_000).Trace(2, 81, 4, 30_000).Trace(2, 85, 4, 20_000);
        Written written = Join(Line(), stack, _bench.Request with { Stacked = true });
        string[] names = ["SourceX", "ReceiverX", "CdpX", "CdpY", "Offset"];
        Assert.Equal([304.8, 914.4, 609.6, 609.6, 30], names.Select(name => written.Values(name)[1]));
    }

    [Theory]
    [InlineData(2, 7_000_000, 2)]
    [InlineData(0, 7_000_000, 1)]
    [InlineData(0, 1000, 0)]
    public void A_stacks_own_position_is_called_a_length_only_if_it_can_be_no_angle(
        int units, int northing, int written)
    {
        MadeSegY stack = Stack(1).Each(89, 2, _ => units).Each(81, 4, _ => 500).Each(85, 4, _ => northing);
        Assert.Equal(written, Join(Line(), stack, _bench.Request with { Stacked = true }).Stored(89, 2)[0]);
    }

    [Fact]
    public void A_shot_point_beyond_the_line_gets_no_position()
    {
        Written written = Join(Line(), Stack().Each(17, 4, number => 99 + number));
        Assert.Equal([0, 4000, 4030, 4060, 4090, 0], written.Values("CdpX"));
        Assert.Equal([0, 6000, 6010, 6020, 6030, 0], written.Values("CdpY"));
        Assert.Contains("2 traces: the trace has no position", written.Losses, StringComparison.Ordinal);
        Assert.Equal(2, written.Unmatched);
    }

    [Fact]
    public void A_mapped_shot_point_is_joined_with_its_fraction()
    {
        MadeSegY stack = Stack().Each(17, 4, number => 10_050 + (50 * number));
        Written written = Join(Line(), stack, _bench.Request with { Reading = Workbench.Mapped("ShotPoint=17*0.01") });
        Assert.Equal([4000, 4015, 4030], written.Values("CdpX")[..3]);
    }

    [Theory]
    [InlineData(false, 777, 777, "convert.unused-geometry")]
    [InlineData(false, 4040, 4040, null)]
    [InlineData(true, 777, 4030, null)]
    public void A_stack_keeps_its_own_positions_unless_they_are_to_be_replaced(
        bool replaces, int own, int easting, string? warning)
    {
        MadeSegY stack = Stack(1).Each(17, 4, _ => 102).Each(181, 4, _ => 10 * own).Each(185, 4, _ => 60_100);
        Written written = Join(Line(), stack, _bench.Request with { ReplacePositions = replaces, Stacked = true });
        Assert.Equal((easting, easting), (written.Values("CdpX")[0], written.Values("ReceiverX")[0]));
        Assert.Equal(warning is null ? [] : [warning], written.Warnings);
    }

    [Fact]
    public void Angles_that_the_geometry_does_not_replace_are_cleared()
    {
        Written written =
            Join(Line(), Shot(2).Each(89, 2, _ => 2).Each(81, 4, _ => 111_600).Each(85, 4, _ => 2_023_200));
        Assert.Equal(
            (4000, 0, 0),
            (written.Values("SourceX")[0], written.Values("ReceiverX")[0], written.Values("ReceiverY")[0]));
        Assert.Equal([1], written.Stored(89, 2).Distinct());
        Assert.Contains("angles", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void Feet_that_the_geometry_does_not_replace_become_its_metres()
    {
        Written written = Join(Line(), Shot(2).Binary(3255, 2, 2).Each(49, 4, _ => 100).Each(81, 4, _ => 10_000));
        Assert.Equal(
            (30.48, 304.8, 1), (written.Values("SourceDepth")[0], written.Values("ReceiverX")[0], written.Bytes[3255]));
    }

    [Fact]
    public void A_record_of_another_line_than_the_one_asked_for_is_a_conflict()
    {
        string[] rows = [.. Header, Source("10", 101, 4000, 6000), Source("20", 101, 9000, 6000)];
        byte[] record = new SegdBuilder { Sources = ["00000A0000 0000650000 01"] }.Build();
        SegYRequest request = _bench.Request with { Line = "20" };
        Written written = _bench.Convert(request.ToPlan(_bench.Geometry(rows, "20")), record);
        Assert.Equal([9000], written.Values("SourceX").Distinct());
        Assert.Contains("source line 10 and -Line is 20", written.Losses, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("KM-55", true)]
    [InlineData("LINE-10", false)]
    public void Geometry_of_another_line_than_the_files_is_named(string line, bool isOther) =>
        Assert.Equal(
            isOther,
            Join(Line(), Shot(2).Card(2, $"LINE: {line}")).Losses.Contains(
                "the file is of line", StringComparison.Ordinal));

    private static string[] Header =>
    [
        "H0100SURVEY AREA                Lesnoye",
        "H2000GRID UNITS                 1Metres                   1.000000000000",
    ];

    private static string Source(string line, int point, double x, double y) =>
        Invariant($"S{line,-12}      {point,6}{"",21}{x,9:0.0}{y,9:0.0}");

    private static MadeSegY Shot(int traces) =>
        new MadeSegY(traces).Binary(3501, 1, 1)
            .Each(17, 4, _ => 101)
            .Each(37, 4, _ => 0)
            .Each(73, 8, _ => 0)
            .Each(81, 8, _ => 0);

    private static MadeSegY Stack(int traces = 6) =>
        Shot(traces).Binary(3229, 2, 4).Each(21, 4, number => 500 + number);

    /// <summary>Shot points 101 to 104, 30 m east and 10 m north of each other.</summary>
    private ShotFinder Line() =>
        _bench.Geometry(
            [.. Header, .. Enumerable.Range(0, 4)
                .Select(step => Source("10", 101 + step, 4000 + (30 * step), 6000 + (10 * step)))]);

    /// <summary>One shot, with up to three groups on each streamer.</summary>
    private ShotFinder Marine(int streamers, int groups = 2)
    {
        static string Group(int group, int streamer) =>
            Invariant($"{group,4}{4000 + (10 * group),9:0.0}{6000 + (100 * streamer),9:0.0} 7.0");

        string Streamer(int streamer) =>
            Invariant(
                $"R{string.Concat(Enumerable.Range(1, groups).Select(group => Group(group, streamer))),-78}{streamer}");

        return _bench.Geometry(
            [.. Header, Source("10", 101, 4000, 6000), .. Enumerable.Range(1, streamers).Select(Streamer)]);
    }

    /// <summary>Record 7 in SPS, whose second channel has no receiver record.</summary>
    private ShotFinder Land(bool hasSource = true) => _bench.Geometry(
    [
        $"R{"10",-16}{"201",8}1G1 -2122.5  232425.5   4030.0    6040.0 126.5",
        $"S{"10",-16}{(hasSource ? "101" : "109"),8}1E1 -1112.5  131415.5   4000.0    6000.0 116.5",
        TextRows.Relation(7, "10", 101, 1, 2, "10", 201, 202),
    ]);

    private Written Join(ShotFinder geometry, object input, SegYRequest request = null) =>
        _bench.Convert((request ?? _bench.Request).ToPlan(geometry), input);
}
