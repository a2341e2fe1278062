using SeisPS.Survey.Editing;
using static SeisPS.Tests.Editing.EditSupport;
using static SeisPS.Tests.Editing.TextRows;

namespace SeisPS.Tests.Editing;

public sealed class RenumberTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_relation_is_split_where_its_receivers_jump()
    {
        _scratch.WriteRows("x", Relation(1, "S1", 5, 1, 10, "L1", 101, 110), Relation(1, "S1", 5, 11, 20, "L2", 101, 110), Relation(2, "S1", 6, 1, 10, "L1", 110, 101));
        _scratch.WriteRows("p190", UkooaHeader, Ukooa('G', "L1", 105), Ukooa('S', "L1", 105), UkooaRelation("L1", 105, 1, 10, 101, 110));
        Add(NumberKind.ReceiverPoint, 1000, from: 105, line: "L1");
        Assert.Equal(
            [
                Relation(1, "S1", 5, 1, 4, "L1", 101, 104), Relation(1, "S1", 5, 5, 10, "L1", 1105, 1110), Relation(1, "S1", 5, 11, 20, "L2", 101, 110),
                Relation(2, "S1", 6, 1, 6, "L1", 1110, 1105), Relation(2, "S1", 6, 7, 10, "L1", 104, 101),
            ],
            Read("x"));
        Assert.Equal([UkooaHeader, Ukooa('G', "L1", 1105), Ukooa('S', "L1", 105), UkooaRelation("L1", 105, 1, 4, 101, 104), UkooaRelation("L1", 105, 5, 10, 1105, 1110)], Read("p190"));
    }

    [Fact]
    public void A_relation_of_three_components_is_split_between_stations()
    {
        _scratch.WriteRows("x", Relation(1, "L1", 5, 1, 12, "L1", 101, 104, increment: 3));
        Add(NumberKind.ReceiverPoint, 10, from: 103);
        Assert.Equal([Relation(1, "L1", 5, 1, 6, "L1", 101, 102, increment: 3), Relation(1, "L1", 5, 7, 12, "L1", 113, 114, increment: 3)], Read("x"));
    }

    [Fact]
    public void A_miscounted_relation_moves_as_a_whole_but_is_not_split()
    {
        _scratch.WriteRows("x", Relation(1, "L1", 5, 1, 13, "L1", 101, 112));
        Assert.Equal("edit.unclear", Assert.Single(Obstacles(() => Add(NumberKind.ReceiverPoint, 100, from: 105))).Rule);
        Add(NumberKind.ReceiverPoint, 100);
        Assert.Equal([Relation(1, "L1", 5, 1, 13, "L1", 201, 212)], Read("x"));
    }

    [Fact]
    public void A_FID_interval_is_split_around_its_exception_and_keeps_its_comments()
    {
        _scratch.WriteRows("fid", FidHeader, "2,1,\"L1\",101,,,1,\"T\",1,\"SOL\"; # start", "1,5,\"L1\",105,,,3,\"T\",5,\"misfire\";", "3,10,\"L1\",110,,,1,\"T\",10,\"EOL\";");
        Add(NumberKind.SourcePoint, 1000, from: 105);
        Assert.Equal(
            [
                FidHeader,
                "2,1,\"L1\",101,,,1,\"T\",1,\"SOL\"; # start",
                "3, 4, \"L1\", 104, , , 1, \"T\", 4,;",
                "1,5,\"L1\",1105,,,3,\"T\",5,\"misfire\";",
                "2, 6, \"L1\", 1106, , , 1, \"T\", 6,;",
                "3,10,\"L1\",1110,,,1,\"T\",10,\"EOL\";",
            ],
            Read("fid"));
    }

    [Fact]
    public void The_FID_file_of_CDP_gathers_follows_CDP_numbers_alone()
    {
        static string[] Rows(int first) =>
            ["\"TOC_FID_01.00\", \"Party 59\", \"29-02-2000\";", Invariant($"2, {first}, \"L1\", {first},,1,\"T\",1,\"SOL\";"), Invariant($"3, {first + 9}, \"L1\", {first + 9},,1,\"T\",1,\"EOL\";")];
        _scratch.WriteRows("fid", Rows(100));
        Assert.Empty(Add(NumberKind.SourcePoint, 5));
        Add(NumberKind.Cdp, 1000);
        Assert.Equal(Rows(1100), Read("fid"));
    }

    [Fact]
    public void The_points_of_H2_are_told_from_the_shots_or_asked_about()
    {
        _scratch.WriteRows("shots.h2", H2("L1", 101, 110));
        Assert.Contains("-MidpointsBy", Assert.Single(Obstacles(() => Add(NumberKind.Cdp, 5))).Fix);
        _scratch.WriteRows("cdps.h2", H2("L1", 105, 400));
        _scratch.WriteRows("s", Sps('S', "L1", "101"), Sps('S', "L1", "110"));
        Add(NumberKind.Cdp, 5);
        Add(NumberKind.SourcePoint, 1000);
        Assert.Equal([.. H2("L1", 1101, 1110), .. H2("L1", 110, 405)], Read("shots.h2").Concat(Read("cdps.h2")));
    }

    [Fact]
    public void Every_record_of_a_marine_shot_follows_it()
    {
        _scratch.WriteRows("p190", [UkooaHeader, .. "SVTAE".Select(id => Ukooa(id, "L1", 7)), Ukooa('Q', "L1", 7)]);
        Add(NumberKind.SourcePoint, 1000);
        Assert.Equal([UkooaHeader, .. "SVTAE".Select(id => Ukooa(id, "L1", 1007)), Ukooa('Q', "L1", 7)], Read("p190"));
    }

    [Fact]
    public void Two_points_or_records_never_become_one()
    {
        _scratch.WriteRows("x", Relation(1, "L1", 5, 1, 2, "L1", 101, 102), Relation(2, "L1", 6, 1, 2, "L1", 101, 102), Relation(3, "L2", 5, 1, 2, "L1", 101, 102));
        Assert.Contains("5 and 6 of line L1 would both be 5", Assert.Single(Obstacles(() => Add(NumberKind.SourcePoint, -1, from: 6))).Message);
        Assert.Contains("record 2 of line L1 and record 3 of line L2", Assert.Single(Obstacles(() => Add(NumberKind.FieldRecord, 1, line: "L1"))).Message);
    }

    [Theory]
    [InlineData(NumberKind.SourcePoint, 0.5, "fid")]
    [InlineData(NumberKind.SourcePoint, 0.125, "fid s")]
    [InlineData(NumberKind.FieldRecord, 10_000, "x")]
    public void A_number_is_never_rounded_or_cut_to_fit(NumberKind kind, double add, string refused)
    {
        _scratch.WriteRows("fid", FidHeader, "1,1,\"7\",101,,,1,\"T\",1,;");
        _scratch.WriteRows("s", Sps21('S', "7.00", "101.00"));
        _scratch.WriteRows("x", Relation(1, "7", 101, 1, 2, "7", 101, 102));
        Assert.Equal(refused.Split(' ').Select(name => ("value.does-not-fit", name)), Obstacles(() => Add(kind, add)).Select(obstacle => (obstacle.Rule, Path.GetFileName(obstacle.Path))));
    }

    [Fact]
    public void A_line_is_also_found_under_its_bare_number()
    {
        _scratch.WriteRows("p190", UkooaHeader, Ukooa('S', "RU-599822", 101));
        _scratch.WriteRows("s", Sps21('S', "599822.00", "101.00"), Sps21('S', "599823.00", "101.00"));
        Add(NumberKind.SourcePoint, 1, line: "RU-599822");
        Assert.Equal([Sps21('S', "599822.00", "102.00"), Sps21('S', "599823.00", "101.00")], Read("s"));
        Assert.Equal("edit.no-match", Assert.Single(Obstacles(() => Add(NumberKind.SourcePoint, 1, line: "RU-599824"))).Rule);
    }

    private SeisEdit[] Add(NumberKind kind, double add, double from = double.NegativeInfinity, string line = null) =>
        Make(_scratch.Folder, new Renumbering(kind, (number, _) => number + add) { From = from, Lines = line is null ? [] : [line], IsLinear = true });

    private string[] Read(string name) => File.ReadAllLines(_scratch.PathOf(name));
}
