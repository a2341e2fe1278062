using CsCheck;
using SeisPS.Formats.Points;
using SeisPS.Survey.Geometry;

namespace SeisPS.Tests.Geometry;

public sealed class GeometryIndexTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly FindingLog _log = new(RuleSet.Everything);

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_real_line_gives_the_source_and_receivers_of_a_record()
    {
        GeometryIndex index = GeometryIndex.Load(Directory.GetFiles(Corpus.PathOf("text/sps/stuliveshere+PySeis")), _log);
        Assert.Equal(GeometryMatch.Found, index.FindRecord(481, out GeometryShot shot));
        Assert.Equal(new GeometryStation("LINE_001", 1201, 1, 700400.1, 3840439.5, 51, -49, 0, 0, 0, 0), shot.Source);
        Assert.Equal(GeometryMatch.Found, shot.FindReceiver(282, out GeometryStation receiver));
        Assert.Equal(new GeometryStation("LINE_001", 1342, 1, 703807.7, 3841277.2, 60, -49, 0, 0, 0, 0), receiver);
        Assert.Equal(GeometryMatch.Missing, shot.FindReceiver(283, out _));
        Assert.Equal(70782, index.Shots.Sum(each => each.ChannelCount));
    }

    [Fact]
    public void A_record_number_on_two_shots_is_ambiguous_until_the_point_is_known()
    {
        GeometryIndex index = Load("l2rall.txt", "l2sall.txt", "l2xallFLDR_RESET.txt");
        Assert.Equal(GeometryMatch.Ambiguous, index.FindRecord(7, out GeometryShot shot));
        Assert.Null(shot);
        Assert.Equal(GeometryMatch.Found, index.FindRecord(7, out shot, "100", 108));
        Assert.Equal(108, shot.Source.Point);
    }

    [Fact]
    public void Faulty_relations_and_lost_receivers_give_no_position()
    {
        GeometryIndex index = Load("l2rmissing.txt", "l2sall.txt", "l2xallERRORS.txt");
        GeometryMatch Find(int record, int channel) => index.ShotsOfRecord(record)[0].FindReceiver(channel, out _);
        Assert.Equal([GeometryMatch.NotLocated, GeometryMatch.Ambiguous, GeometryMatch.Ambiguous, GeometryMatch.Found], [Find(7, 4), Find(9, 11), Find(10, 30), Find(9, 10)]);
    }

    [Fact]
    public void A_marine_shot_is_found_by_its_point_with_its_groups()
    {
        GeometryIndex index = GeometryIndex.Load([Corpus.PathOf("text/p190/rvbelefonte+Rockfish2/AnNE1.0.p190")], _log);
        Assert.False(index.HasRecordNumbers);
        Assert.Equal(GeometryMatch.Found, index.FindShotPoint(null, 140093, out GeometryShot shot));
        Assert.Equal((4063.5, "WGS-84 / UTM zone 16N"), (shot.Source.WaterDepth, shot.Frame.Description));
        shot.FindReceiver(1, out GeometryStation group);
        Assert.Equal((494351.4, 1204794.2, 5.8), (group.X, group.Y, group.Depth));
    }

    [Fact]
    public void Increments_give_further_records_and_components_and_a_look_up_allocates_nothing()
    {
        string path = _scratch.WriteRows("mixed", [
            .. Enumerable.Range(1, 4).Select(point => Invariant($"R{"RU-599822",-16}{point,8}1{"",20}{point * 25,9:0.0}{0,10:0.0}{78.7,6:0.0}")),
            Invariant($"S{"RU-599822",-16}{2,8}1{"",20}{50,9:0.0}{5,10:0.0}"),
            Invariant($"X{"1",-6}{7,4}21{"RU-599822",-16}{2,8}1{1,4}{10,4}3{"RU-599822",-16}{4,8}{1,8}1")]);
        GeometryIndex index = GeometryIndex.Load([path], _log);
        Assert.Equal(GeometryMatch.Found, index.FindShotPoint("599822", 2, out _));
        Assert.Equal(GeometryMatch.Missing, index.FindShotPoint("YU-599822", 2, out _));
        Assert.Equal(GeometryMatch.Found, index.FindRecord(8, out GeometryShot shot));
        Assert.Equal([4, 4, 4, 3, 3, 3, 2, 2, 2, 1, 1, 1], Enumerable.Range(1, 12).Select(channel => shot.FindReceiver(channel, out GeometryStation station) == GeometryMatch.Found ? station.Point : null));
        long before = GC.GetAllocatedBytesForCurrentThread();
        index.FindRecord(7, out shot);
        shot.FindReceiver(4, out GeometryStation receiver);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(78.7, receiver.Elevation);
    }

    [Fact]
    public void Counting_absent_stations_by_runs_equals_counting_them_one_by_one() =>
        Gen.Select(Gen.Int[1, 60].Array[0, 90], Gen.Int[1, 3], Gen.Int[1, 40], Gen.Int[1, 4], Gen.Int[1, 30]).ForAll(sample =>
        {
            (int[] points, int spacing, int first, int step, int count) = sample;
            var table = new StationTable(0);
            foreach (int point in points)
                table.Add(new Station { Key = new StationKey(point % 7 == 0 ? 1 : 0, 1, point * spacing) }, Place.Nowhere);
            table.Seal();
            int expected = Enumerable.Range(0, count).Count(i => !points.Any(point => point % 7 != 0 && point * spacing == first + (i * step)));
            Assert.Equal(expected, table.CountAbsent(new StationKey(0, 1, first), step, count, []));
        }, cases: 500);

    private GeometryIndex Load(params string[] names) => GeometryIndex.Load(names.Select(name => Corpus.PathOf("text/sps/JohnWStockwellJr+SeisUnix/" + name)), _log);
}
