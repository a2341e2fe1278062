using System.Buffers.Binary;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing;
using static SeisPS.Tests.Editing.EditSupport;
using static SeisPS.Tests.Editing.TextRows;

namespace SeisPS.Tests.Editing;

public sealed class SegYEditingTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_rename_changes_the_named_cards_and_the_line_number_and_lists_the_rest()
    {
        static byte[] Named(string line, int number) => SegY(number, [(2, $"LINE {line,-10} AREA Lesnoye"), (22, "MERGED WITH RU-599822"), (37, $"LINE NAME {line}")], [(189, number)], [(189, number)]);
        string path = _scratch.Write("a", Named("RU-599822", 599822)), other = _scratch.Write("b", Named("YU-599822", 599822));
        SeisEdit[] edits = Rename(_scratch.Folder, ("RU-599822", "RU-77"));
        Assert.Equal([Named("RU-77", 77), Named("YU-599822", 599822)], [File.ReadAllBytes(path), File.ReadAllBytes(other)]);
        Assert.Equal([("a", "Card 22"), ("b", "Card 22")], edits.Where(edit => edit.Action == EditAction.Mention).Select(edit => (edit.File, edit.Field)));
    }

    [Fact]
    public void The_line_number_waits_out_a_name_that_has_none()
    {
        string path = _scratch.Write("a", SegY(599822, [(2, "LINE RU-599822")], [(189, 599822)]));
        Assert.Equal(["LineNumber", "Inline"], Rename(_scratch.Folder, ("RU-599822", "EAST")).Where(edit => edit.Action == EditAction.Differs).Select(edit => edit.Field).Order().Reverse());
        Rename(_scratch.Folder, ("EAST", "RU-7"));
        Assert.Equal(SegY(7, [(2, "LINE RU-7")], [(189, 7)]), File.ReadAllBytes(path));
    }

    [Fact]
    public void A_file_without_a_named_card_is_known_by_its_line_number()
    {
        _scratch.Write("RU-599822.sgy", SegY(599822, [], [(21, 1)]));
        Rename(_scratch.Folder, ("RU-599822", "RU-599830"));
        Assert.Equal(SegY(599830, [], [(21, 1)]), File.ReadAllBytes(_scratch.PathOf("RU-599830.sgy")));
        SeisEdit left = Assert.Single(Rename(_scratch.Folder, ("RU-599830", "EAST")), edit => edit.Action == EditAction.Differs);
        Assert.Equal(("LineNumber", "599830"), (left.Field, left.Old));
    }

    [Fact]
    public void The_exact_shot_point_the_whole_one_and_the_relation_card_move_together()
    {
        static byte[] Stack(string tie, int whole, int tenths) => SegY(1, [(2, "LINE L1"), (36, $"SP/CDP RELATION: CDP 1 = SP {tie}")], [(17, whole), (21, 1), (197, tenths), (201, -10 << 16)]);
        string path = _scratch.Write("a", Stack("113.5", 114, 1135));
        Make(_scratch.Folder, new Renumbering(NumberKind.SourcePoint, (number, _) => 3 * number) { IsLinear = true });
        Assert.Equal(Stack("340.5", 341, 3405), File.ReadAllBytes(path));
    }

    [Fact]
    public void The_traces_of_a_file_of_several_lines_are_told_apart_by_their_records()
    {
        static byte[] Shots(int second) => SegY(1, [], [(9, 1), (17, 5)], [(9, 2), (17, second)], [(9, 2), (17, 0)]);
        string path = _scratch.Write("a", Shots(5));
        _scratch.WriteRows("x", Relation(1, "1", 5, 1, 2, "R1", 101, 102), Relation(2, "2", 5, 1, 2, "R1", 101, 102));
        SeisEdit[] edits = Make(_scratch.Folder, AddOneOn("2"));
        Assert.Equal(Shots(6), File.ReadAllBytes(path));
        Assert.Equal("0", Assert.Single(edits, edit => edit.Action == EditAction.Mention).Old);

        _scratch.Write("unknown", SegY(0, [], [(9, 70), (17, 5)]));
        Assert.Equal("edit.unclear", Assert.Single(Obstacles(() => Make(_scratch.Folder, AddOneOn("2")))).Rule);
    }

    [Fact]
    public void A_crossline_follows_the_CDP_only_if_it_is_its_copy()
    {
        static byte[] Cube(int first, int crossline, int last) => SegY(1, [], [(21, first), (193, crossline)], [(21, first + 1), (193, last)]);
        string[] paths = [_scratch.Write("copy", Cube(1, 1, 2)), _scratch.Write("own", Cube(1, 1, 1))];
        Make(_scratch.Folder, new Renumbering(NumberKind.Cdp, (number, _) => number + 10) { IsLinear = true });
        Assert.Equal([Cube(11, 11, 12), Cube(11, 1, 1)], paths.Select(File.ReadAllBytes));
    }

    [Fact]
    public void A_truncated_file_refuses_a_renumbering()
    {
        _scratch.Write("a", SegY(1, [], [(21, 1)], [(21, 2)], [(21, 3)])[..^5]);
        Assert.Equal("segy.truncated", Assert.Single(Obstacles(() => Make(_scratch.Folder, new Renumbering(NumberKind.Cdp, (number, _) => number + 10)))).Rule);
    }

    private static Renumbering AddOneOn(string line) => new(NumberKind.SourcePoint, (number, _) => number + 1) { Lines = [line], IsLinear = true };

    // Rev 1 with ten IEEE samples a trace. A trace is 32-bit values by their first byte.
    private static byte[] SegY(int line, (int Card, string Text)[] cards, params (int Byte, int Value)[][] traces)
    {
        byte[] bytes = new byte[3600 + (280 * traces.Length)];
        TextEncodings.Ebcdic.GetBytes(string.Concat(Enumerable.Range(1, 40).Select(card => Invariant($"C{card,2} {Array.Find(cards, given => given.Card == card).Text,-76}"))), bytes);
        void Put(int start, params (int Byte, int Value)[] values) => Array.ForEach(values, value => BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(start + value.Byte - 1), value.Value));
        Put(0, (3205, line), (3217, 2000 << 16), (3221, 10 << 16), (3225, 5 << 16), (3501, 0x01000001));
        for (int i = 0; i < traces.Length; i++)
            Put(3600 + (280 * i), [(1, i + 1), (29, 1 << 16), (115, (10 << 16) + 2000), .. traces[i]]);
        return bytes;
    }
}
