using CsCheck;
using SeisPS.Formats.SegY.Editing;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Editing;
using SeisPS.Tests.Editing;
using SeisPS.Tests.Losses;

namespace SeisPS.Tests.SegY;

/// <summary>Values that need another scalar than their header has.</summary>
public sealed class ScalarTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void One_scalar_is_chosen_for_the_group_and_for_all_traces()
    {
        MadeSegY made = Rev1().Each(71, 2, _ => 1).Each(73, 4, _ => 400_000).Each(77, 4, _ => 0).Each(81, 8, _ => 0);
        Written edited = Edit(made, ("CdpX", number => 412_300 + (0.25 * (number - 1))), ("CdpY", _ => 6_100_000.123));
        Assert.Equal([-100], edited.Stored(71, 2).Distinct());
        Assert.Equal([41_230_000, 41_230_025], edited.Stored(181, 4)[..2]);
        Assert.Equal((610_000_012, 40_000_000), (edited.Stored(185, 4)[0], edited.Stored(73, 4)[0]));
        Assert.Contains("CdpY", Assert.Single(edited.Findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_scalar_that_holds_the_values_stays()
    {
        Written edited = Edit(Rev1(), ("SourceX", _ => 7));
        Assert.Equal(Rev1().Each(73, 4, _ => 70).Bytes, edited.Bytes);
        Assert.Empty(edited.Findings);
    }

    [Theory]
    [InlineData(12.5, -10, 125)]
    [InlineData(-0.125, -1000, -125)]
    [InlineData(0.0625, -10000, 625)]
    [InlineData(5e9, 10, 500_000_000)]
    public void The_plainest_scalar_that_loses_nothing_is_taken(double value, int scalar, int stored)
    {
        Written edited = Edit(Rev1(), ("SourceElevation", _ => value));
        Assert.Equal((scalar, stored), (edited.Stored(69, 2)[0], edited.Stored(45, 4)[0]));
    }

    [Fact]
    public void A_value_is_refused_that_would_round_another_or_lose_more_than_half_a_hundredth()
    {
        MadeSegY wide = Rev1().Each(69, 2, _ => 1).Each(41, 4, _ => 2_000_000_001);
        Assert.Equal(
            "value.does-not-fit",
            Assert.Single(EditSupport.Obstacles(() => Edit(wide, ("SourceDepth", _ => 1.006)))).Rule);
        Assert.Equal(
            "value.does-not-fit",
            Assert.Single(EditSupport.Obstacles(() => Edit(wide, ("SourceDepth", _ => 5e9)))).Rule);
        Assert.Equal([1], Edit(wide, ("SourceDepth", _ => 1.004)).Stored(49, 4).Distinct());
    }

    [Fact]
    public void Traces_that_no_one_scalar_serves_keep_their_own_and_say_so()
    {
        Written edited = Edit(Rev1(), ("SourceElevation", number => number == 1 ? 0.0001 : 2e9));
        Assert.Equal([0.0001, 2e9], edited.Values("SourceElevation")[..2]);
        Assert.Contains("no one ElevationScalar", Assert.Single(edited.Findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_edit_of_some_traces_leaves_the_others_and_says_that_the_scalars_differ()
    {
        var edit = new TraceHeaderEdit { Fields = [new("SourceX", 0.25)], Filter = new TraceFilter { Number = [2] } };
        Written edited = _bench.Edit(Rev1(), edit);
        Assert.Equal([-10, -100, -10], edited.Stored(71, 2)[..3]);
        Assert.Equal(["edit.scaling"], edited.Warnings);
    }

    [Theory]
    [InlineData(0, "", 12)]
    [InlineData(0, "Inline=181", 12)]
    [InlineData(1, "Inline=181", 12)]
    [InlineData(0, "CdpX=181", 120)]
    [InlineData(1, "", 120)]
    public void Bytes_181_to_184_are_rescaled_only_where_they_are_a_position(int revision, string map, int stored)
    {
        MadeSegY made = new MadeSegY().Binary(3501, 1, revision).Each(181, 4, _ => 12);
        var edit =
            new TraceHeaderEdit { Fields = [new("SourceX", 0.25)], HeaderMap = map == "" ? null : Workbench.Map(map) };
        Written edited = _bench.Edit(made, edit);
        Assert.Equal([stored], edited.Stored(181, 4).Distinct());
        Assert.Equal(revision == 0 && map == "", edited.Warnings.Length > 0);
    }

    [Fact]
    public void Rev_0_has_its_CDP_position_rescaled_where_that_lies_between_source_and_receiver()
    {
        MadeSegY made = new MadeSegY().Each(181, 4, number => 5_000_005 + (125 * number)).Each(185, 4, _ => 61_000_000);
        Assert.Equal(500_013, Edit(made, ("SourceX", _ => 500_000.25)).Values("CdpX")[0]);
    }

    [Fact]
    public void A_trace_that_needs_no_new_scalar_follows_those_that_do()
    {
        Written edited = Edit(Rev1().Each(181, 4, _ => 15), ("SourceX", number => number == 3 ? 0.25 : 7));
        Assert.Equal([-100], edited.Stored(71, 2).Distinct());
        Assert.Equal([700, 700, 25, 700, 700, 700], edited.Stored(73, 4));
        Assert.Equal([1.5], edited.Values("CdpX").Distinct());
    }

    [Fact]
    public void The_common_scalar_leaves_what_rev_0_does_not_assign()
    {
        MadeSegY made = new MadeSegY().Each(181, 4, _ => 12).Each(185, 4, _ => 34);
        Written edited = Edit(made, ("SourceX", number => number == 3 ? 0.25 : 7));
        Assert.Equal([-100], edited.Stored(71, 2).Distinct());
        Assert.Equal([(12, 34)], edited.Stored(181, 4).Zip(edited.Stored(185, 4)).Distinct());
    }

    [Fact]
    public void Another_field_is_never_rounded_to_make_room()
    {
        MadeSegY made = Rev1().Each(69, 2, _ => -1000).Each(41, 4, _ => 1001);
        Assert.Single(EditSupport.Obstacles(() => Edit(made, ("SourceElevation", _ => 3e6))));
    }

    [Fact]
    public void A_script_may_set_a_value_again_or_its_scalar_or_fail_to()
    {
        var edit = new TraceHeaderEdit
        {
            Script = trace =>
            {
                trace.SourceElevation = 0.0625;
                trace.SourceElevation = 3e6;
                trace.SourceDepth = 2.5;
                Assert.Throws<SeisException>(() => trace.SourceDepth = 1e20);
                trace.SourceDatum = 0.25;
                trace.SourceX = 12;
                trace.CoordinateScalar = 10;
                trace.SourceY = 5;
            },
        };
        Written edited = _bench.Edit(Rev1().Each(81, 8, _ => 0), edit);
        string[] names = ["SourceElevation", "SourceDepth", "SourceDatum", "SourceX", "SourceY"];
        Assert.Equal([3e6, 2.5, 0.25, 1200, 5], names.Select(name => edited.Values(name)[5]));
    }

    [Fact]
    public void Extension_1_leaves_no_stale_value_for_readers_without_it() =>
        Assert.Equal([0], Edit(new MadeSegY().WithExtension(), ("SourceX", _ => 1e12)).Stored(73, 4).Distinct());

    [Fact]
    public void Extension_1_takes_what_the_scalar_cannot()
    {
        Written edited = Edit(new MadeSegY().WithExtension(), ("SourceX", _ => 500_000.123456));
        Assert.Equal((-10, 5_000_001), (edited.Stored(71, 2)[0], edited.Stored(73, 4)[0]));
        Assert.Equal(500_000.123456, BitConverter.Int64BitsToDouble(edited.Stored(240 + 97, 8)[0]));
    }

    [Fact]
    public void An_edit_changes_the_bytes_of_the_fields_that_its_plan_lists_and_no_others()
    {
        string[] names =
            ["SourceX", "ReceiverY", "CdpX", "SourceDepth", "ReceiverDatum", "Delay", "ShotPoint", "Cdp", "GapSize"];
        Gen.Select(
            Gen.Int,
            Gen.Shuffle(names, 1, 3),
            Gen.Int[0, 2].Select(index => new[] { 7, 12.5, 0.25 }[index]),
            Gen.Int[0, 3]).ForAll(given =>
        {
            (int seed, string[] fields, double value, int onlyTrace) = given;
            FullFile input = new FullSegY(new Random(seed)).SegY();
            var edit = new TraceHeaderEdit
            {
                Fields = [.. fields.Select(name => new FieldSetting(name, name is "Cdp" or "GapSize" ? 7 : value))],
                Filter = new TraceFilter { Number = onlyTrace == 0 ? null : [onlyTrace] },
            };
            try
            {
                AssertPlanIsWhatChanged(input.Bytes, _bench.Edit(input.Bytes, edit));
            }
            catch (RefusedException refusal) when (fields.Contains("Delay") && !double.IsInteger(value))
            {
                // Rev 0 has no time scalar, and the other times may be too long for a finer one.
                Assert.Contains("does not fit Delay", refusal.Message, StringComparison.Ordinal);
            }
        }, cases: 150);
    }

    private static void AssertPlanIsWhatChanged(byte[] before, Written edited)
    {
        StandardBytes.Field[] table =
        [
            .. StandardBytes.Trace, .. StandardBytes.Extension,
            new("ElevationScalar", 69, 2, 0), new("CoordinateScalar", 71, 2, 0),
            new("ShotPointScalar", 201, 2, 0), new("TimeScalar", 215, 2, 0),
        ];
        (string Field, long Trace) Owner(int offset)
        {
            var trace = edited.Traces.Last(each => each.ByteOffset <= offset);
            long position = offset - trace.ByteOffset + 1;
            return (table.Single(field => position >= field.First && position < field.First + field.Width).Name,
                trace.Number);
        }

        Assert.Equal(before.Length, edited.Bytes.Length);
        IEnumerable<int> changed =
            Enumerable.Range(0, before.Length).Where(offset => before[offset] != edited.Bytes[offset]);
        IEnumerable<SeisEdit> rows = edited.Edits.Where(row => row.Action == EditAction.Change);
        Assert.Equal(
            changed.Select(Owner)
                .Distinct()
                .CountBy(owner => owner.Field)
                .Select(pair => (pair.Key, (long)pair.Value))
                .Order(),
            rows.GroupBy(row => row.Field, (field, each) => (field, each.Sum(row => row.Count))).Order());
    }

    private static MadeSegY Rev1() => new MadeSegY().Binary(3501, 1, 1);

    private Written Edit(MadeSegY made, params (string Name, Func<long, double> Value)[] fields) => _bench.Edit(
        made,
        new TraceHeaderEdit
        {
            Fields = [.. fields.Select(field => new FieldSetting(field.Name, 0, trace => field.Value(trace.Number)))],
        });
}
