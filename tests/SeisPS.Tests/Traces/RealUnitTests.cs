using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd.Writing;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.DataBank;
using SeisPS.Survey.DataBank.SegY;
using SeisPS.Tests.Losses;
using SeisPS.Tests.Segd;
using SeisPS.Tests.SegY;

namespace SeisPS.Tests.Traces;

/// <summary>Conversions in which a value could lose its unit, its scalar or its bits.</summary>
public sealed class RealUnitTests : IDisposable
{
    private readonly Workbench _bench = new();

    private SegYRequest ToIbm => _bench.Request with { SampleFormat = SampleFormat.Ibm };

    private ConversionPlan ToSegd => new(_bench.PathOf("out.segd"), new SegdTarget());

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(-10, 404, 40, true)]
    [InlineData(-10, 400, 40, false)]
    [InlineData(10, 4, 40, false)]
    public void Rev_0_gets_its_times_with_the_scalar_applied(int scalar, int stored, int delay, bool isRounded)
    {
        MadeSegY made = Rev1().Each(215, 2, _ => scalar).Each(109, 2, _ => stored);
        Written written = _bench.Convert(_bench.Request with { Revision = 0 }, made);
        Assert.Equal([delay], written.Stored(109, 2).Distinct());
        Assert.Equal([0], written.Stored(215, 2).Distinct());
        Assert.Equal(isRounded, written.Losses.Contains("Delay", StringComparison.Ordinal));
    }

    [Fact]
    public void What_rev_0_has_in_the_time_scalars_bytes_scales_nothing_in_rev_1()
    {
        MadeSegY made = new MadeSegY().Each(215, 2, _ => 100).Each(109, 2, _ => 40);
        Written written = _bench.Convert(ToIbm with { Revision = 1 }, made);
        Assert.Equal([40], written.Values("Delay").Distinct());
        Assert.Contains("215-216", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void Merged_files_get_one_scalar_and_keep_their_values()
    {
        MadeSegY whole = Rev1().Each(71, 2, _ => 1).Each(73, 4, _ => 400_001).Each(77, 4, _ => 0).Each(81, 8, _ => 0);
        Written written = _bench.Convert(ToIbm, whole, Rev1());
        Assert.Equal([-10], written.Stored(71, 2).Distinct());
        Assert.Equal([400_001, 500_000.5], written.Values("SourceX").Distinct());
    }

    [Fact]
    public void A_copy_of_one_file_keeps_its_several_scalars()
    {
        MadeSegY made = Rev1().Trace(2, 71, 2, 1);
        Assert.Equal([-10, 1, -10], _bench.Convert(ToIbm, made).Stored(71, 2)[..3]);
    }

    [Theory]
    [InlineData(181)]
    [InlineData(185)]
    public void A_merge_does_not_rescale_what_rev_0_leaves_to_the_writer(int first)
    {
        MadeSegY whole = new MadeSegY().Each(71, 2, _ => 1).Each(first, 4, _ => 12);
        Written written = _bench.Convert(ToIbm, whole, new MadeSegY());
        Assert.Equal((12, 1, -10), (written.Stored(first, 4)[0], written.Stored(71, 2)[0], written.Stored(71, 2)[6]));
        Assert.Contains("no one CoordinateScalar", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void A_merge_rescales_the_position_of_rev_0_that_lies_by_its_source()
    {
        MadeSegY whole = new MadeSegY().Each(71, 2, _ => 1).Each(181, 4, _ => 5_000_010).Each(185, 4, _ => 61_000_000);
        Written written = _bench.Convert(ToIbm, whole, new MadeSegY());
        Assert.Equal((-10, 5_000_010), (written.Stored(71, 2)[0], written.Values("CdpX")[0]));
    }

    [Fact]
    public void A_merge_leaves_bytes_197_to_202_of_rev_0()
    {
        Written written = _bench.Convert(
            ToIbm, new MadeSegY().Each(197, 4, _ => 75).Each(201, 2, _ => -10), Rev1().Each(197, 4, _ => 3));
        Assert.Equal([75, 3], written.Stored(197, 4).Distinct());
    }

    [Fact]
    public void A_value_that_a_script_had_rounded_is_a_loss_of_the_conversion()
    {
        List<SeisTrace> traces = Conversions.Traces(_bench.Write(Rev1().Bytes));
        traces[2].SourceY = 6_100_000.123;
        Written written = _bench.Convert(_bench.Request, [.. traces]);
        Assert.Equal([-100], written.Stored(71, 2).Distinct());
        Assert.Contains("SourceY", written.Losses, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3255, "convert.mixed-units")]
    [InlineData(3257, "convert.mixed-polarity")]
    [InlineData(3259, "convert.mixed-polarity")]
    public void Files_of_other_units_or_polarities_are_not_merged(int first, string rule)
    {
        var refusal = Assert.Throws<SeisException>(
            () => _bench.Convert(ToIbm, Rev1().Binary(first, 2, 1), Rev1().Binary(first, 2, 2)));
        Assert.Equal(rule, refusal.Finding.Rule);
        Assert.Empty(_bench.Convert(ToIbm, Rev1().Binary(first, 2, 2), Rev1().Binary(first, 2, 2)).Warnings);
    }

    [Theory]
    [InlineData(3255, "unit of length")]
    [InlineData(3257, "polarity")]
    public void A_unit_or_polarity_that_only_one_file_states_is_a_loss(int first, string words) =>
        Assert.Contains(
            words, _bench.Convert(ToIbm, Rev1().Binary(first, 2, 2), Rev1()).Losses, StringComparison.Ordinal);

    [Fact]
    public void Private_numbers_change_their_byte_order_by_a_map_and_are_a_loss_without()
    {
        MadeSegY made = new MadeSegY(little: true).Binary(3501, 1, 1).Each(233, 4, _ => 1500);
        Assert.Contains("233-240", _bench.Convert(ToIbm, made).Losses, StringComparison.Ordinal);

        Written mapped = _bench.Convert(ToIbm with { Reading = Workbench.Mapped("Station=233") }, made);
        Assert.Equal([1500], mapped.Stored(233, 4).Distinct());
        Assert.Equal("", mapped.Losses);
    }

    [Theory]
    [InlineData(3, -10000, 551_230, 551_260, 551_240)]
    [InlineData(4, -100, 55_595_000, 56_002_000, 56_000_000)]
    [InlineData(2, -100, 19_800_000, 19_800_030, 19_800_010)]
    public void A_filler_lies_between_its_neighbours_in_any_unit(int units, int scalar, int from, int to, int filler)
    {
        MadeSegY made =
            new MadeSegY(2).Binary(3501, 1, 1).Binary(3229, 2, 4).Each(21, 4, number => number == 1 ? 1 : 4);
        made.Each(89, 2, _ => units).Each(71, 2, _ => scalar).Each(73, 8, _ => 0).Each(81, 8, _ => 0);
        made.Each(181, 4, number => number == 1 ? from : to).Each(185, 4, _ => from);
        Written written = _bench.Convert(_bench.Request with { FillGaps = true }, made);
        Assert.Equal((filler, from), (written.Stored(181, 4)[1], written.Stored(185, 4)[1]));
        Assert.Equal((units, scalar), (written.Stored(89, 2)[1], written.Stored(71, 2)[1]));
    }

    [Fact]
    public void Sorted_traces_get_their_sorting_code_and_new_sequence_numbers()
    {
        MadeSegY shots = Rev1().Binary(3229, 2, 1).Binary(3213, 2, 3).Each(9, 4, number => 7 + (number / 4));
        shots.Each(21, 4, number => 1 + ((number - 1) % 3));
        object[] sorted =
            [.. Conversions.Traces(_bench.Write(shots.Bytes)).OrderBy(trace => trace.Value(TraceField.Cdp))];
        Written written = _bench.Convert(_bench.Request, sorted);
        Assert.Equal([1, 2, 3, 4, 5, 6], written.Stored(5, 4));
        Assert.Equal((2, 2), (written.Bytes[3229], written.Bytes[3213]));
        Assert.DoesNotContain(MadeSegY.Check(written.Bytes).Findings, finding => finding.Severity != Severity.Info);
    }

    [Theory]
    [InlineData(2, 4)]
    [InlineData(6, 8)]
    [InlineData(9, 8)]
    public void Samples_that_a_script_or_a_window_left_alone_keep_their_bits(int code, int width)
    {
        MadeSegY made = new MadeSegY(2, 10 * width / 4).Binary(3501, 1, 2).Binary(3225, 2, code).Binary(3221, 2, 10);
        long Bits(int index) => code == 6 ? BitConverter.DoubleToInt64Bits(index + 0.1) : 123_456_789 + index;
        made.Each(115, 2, _ => 10);
        for (int index = 0; index < 10; index++)
            made.Each(241 + (width * index), width, _ => Bits(index));
        string path = _bench.Write(made.Bytes);

        List<SeisTrace> traces = Conversions.Traces(path);
        traces[1].GetSamples()[3] = 0;
        Assert.Equal(
            made.Trace(2, 241 + (width * 3), width, 0).Bytes, _bench.Convert(_bench.Request, [.. traces]).Bytes);

        Written cut =
            _bench.Convert(_bench.Request with { Reading = new TraceOptions { FromTime = 4, ToTime = 8 } }, path);
        Assert.Equal((Bits(2), 3), (cut.Stored(241, width)[0], cut.Traces[0].SampleCount));
    }

    [Fact]
    public void An_IBM_number_too_small_for_IEEE_is_a_loss()
    {
        MadeSegY made = Rev1().Binary(3225, 2, 1).Trace(2, 245, 4, 0x10100000);
        Written written = _bench.Convert(_bench.Request with { SampleFormat = SampleFormat.Ieee }, made);
        Assert.StartsWith("1 trace: ", written.Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void SEG_D_has_the_samples_with_their_weights_applied()
    {
        Written written = _bench.Convert(ToSegd, new MadeSegY(3).Each(169, 2, number => number));
        Assert.Equal(
            [1, 2, 3],
            written.Traces.Select(trace => Math.Log2(MadeSegY.Sample(trace.Number, 1) / trace.GetSamples()[0])));
    }

    [Fact]
    public void The_records_of_a_stack_get_numbers_in_SEG_D()
    {
        MadeSegY stack = Rev1().Each(9, 4, _ => 0).Each(13, 4, _ => 0).Each(17, 4, number => 100 + number);
        Written written = _bench.Convert(ToSegd, stack);
        Assert.Equal([1, 2, 3, 4, 5, 6], written.Traces.Select(trace => trace.FieldRecord));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(9)]
    [InlineData(12)]
    public void An_auxiliary_type_that_SEG_Y_has_no_id_for_is_a_loss(int type)
    {
        byte[] record = new SegdBuilder { Sets = [new(1, 1, 8, Type: type), new(2, 2, 8)] }.Build();
        Assert.Contains("ChannelType", _bench.Convert(_bench.Request, record).Losses, StringComparison.Ordinal);
    }

    [Fact]
    public void Seismic_Unix_in_depth_has_its_step_as_the_interval()
    {
        MadeSegY made = new MadeSegY().Each(117, 2, _ => 0).Each(181, 4, _ => BitConverter.SingleToInt32Bits(12.5f));
        Written written = _bench.Convert(_bench.Request, made.Bytes[3600..]);
        Assert.Equal(12500, StandardBytes.Integer(written.Bytes, 3217, 2, isLittle: false));
    }

    [Fact]
    public void Two_shots_of_one_record_number_in_one_file_get_a_warning()
    {
        MadeSegY shots = Rev1().Each(17, 4, number => 101 + (number / 4));
        var request = new SegYRequest(_bench.PathOf("records")) { SplitBy = SplitKey.Record };
        Assert.Contains("convert.shared-record", _bench.Convert(request, shots).Warnings);
    }

    private static MadeSegY Rev1() => new MadeSegY().Binary(3501, 1, 1);
}
