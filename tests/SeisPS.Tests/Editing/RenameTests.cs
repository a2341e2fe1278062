using System.Text;
using SeisPS.Formats.Text;
using SeisPS.Survey.Editing;
using static SeisPS.Tests.Editing.EditSupport;
using static SeisPS.Tests.Editing.TextRows;

namespace SeisPS.Tests.Editing;

public sealed class RenameTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Folder => _scratch.Folder;

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Every_field_that_names_the_line_changes_and_no_longer_name_does()
    {
        static Dictionary<string, string[]> Files(string line) => new()
        {
            ["a.r01"] = [Sps('R', line, "101"), Sps('R', "599822", "101")],
            ["a.s01"] = [Sps('S', line, "101"), Sps('S', "15998", "101")],
            ["a.x01"] = [Relation(1, line, 101, 1, 2, line, 101, 102), Relation(2, "599822", 101, 1, 2, line, 101, 102)],
            ["a.p190"] = [UkooaHeader, Ukooa('S', line, 101), Ukooa('G', line, 101), Ukooa('S', "5998A", 101), UkooaRelation(line, 101, 1, 2, 101, 102)],
            ["a.FID"] = [FidHeader, $"1,5998 ,  \"{line}\", 5998, , , 1, \"3590\", 1, \"on 5998\"; # 5998"],
            ["a.v2"] = [Esso(line, 101, 300), Esso("599822", 101, 300)],
            ["a.h2"] = H2(line, 101, 102),
        };
        foreach ((string name, string[] rows) in Files("5998"))
            _scratch.WriteRows(name, rows);
        SeisEdit[] edits = Rename(Folder, ("5998", "RU-5998"));
        Assert.All(Files("RU-5998"), file => Assert.Equal(file.Value, Read(file.Key)));
        Assert.Equal([("SourceLine", 1L), ("ReceiverLine", 2L)], edits.Where(edit => edit.File == "a.x01").Select(edit => (edit.Field, edit.Count)));
        SeisEdit mention = Assert.Single(edits, edit => edit.Action == EditAction.Mention);
        Assert.Equal(("a.FID", 2L, 2L), (mention.File, mention.Row, mention.Count));
    }

    [Theory]
    [InlineData("CP1251", "\r\n", "", "\u001A")]
    [InlineData("CP866", "\r", "", "")]
    [InlineData("UTF8", "\n", "\uFEFF", "\n")]
    [InlineData("UTF16", "\r\n", "\uFEFF", "\r\n")]
    [InlineData("EBCDIC-Cyrillic", "", "", "")]
    public void Encoding_line_ends_and_all_other_bytes_stay(string encoding, string lineEnd, string start, string end)
    {
        byte[] Bytes(params string[] rows) =>
            TextEncodings.Parse(encoding).GetBytes(start + string.Join(lineEnd, rows.Select(row => lineEnd == "" ? row.PadRight(80) : row)) + end);
        byte[] Points(string line) => Bytes("H26 Координаты пунктов приема проверены топографом партии", Sps('R', line, "101"), Sps('R', line, "102"));
        byte[] Records(string line) => Bytes(FidHeader, $"1, 1, \"{line}\", 101, , , 1, \"3590\", 1, \"сильный ветер на профиле\";", $"1, 2, \"{line}\", 102, , , 1, \"3590\", 2, ;");
        string[] paths = [_scratch.Write("points", Points("L1")), _scratch.Write("records", Records("L1"))];
        Rename(Folder, ("L1", "RU-599822"));
        Assert.Equal([Points("RU-599822"), Records("RU-599822")], paths.Select(File.ReadAllBytes));
        Undo(Folder);
        Assert.Equal([Points("L1"), Records("L1")], paths.Select(File.ReadAllBytes));
    }

    [Fact]
    public void A_Cyrillic_name_takes_the_encoding_that_later_rows_show_and_is_refused_where_none_does()
    {
        Encoding cp866 = TextEncodings.Parse("CP866");
        string Text(string line) => $"{Sps('R', line, "101")}\nC координаты пунктов приема проверены топографом партии\n";
        string path = _scratch.Write("a", cp866.GetBytes(Text("L1")));
        Rename(Folder, ("L1", "ПР-1"));
        Assert.Equal(Text("ПР-1"), cp866.GetString(File.ReadAllBytes(path)));
        _scratch.WriteRows("b", Sps('R', "L2", "101"));
        Assert.Contains("-Encoding", Assert.Single(Obstacles(() => Rename(Folder, ("L2", "ПР-2")))).Fix);
    }

    [Fact]
    public void Numbers_keep_their_decimals_and_their_side_of_the_field()
    {
        _scratch.WriteRows("a", Sps21('R', "1001.00", "101.00"), Sps21('R', "1001      ", "102.00"), Sps21('R', "1001.50", "101.00"));
        Rename(Folder, ("1001", "77"));
        Assert.Equal([Sps21('R', "77.00", "101.00"), Sps21('R', "77        ", "102.00"), Sps21('R', "1001.50", "101.00")], Read("a"));
    }

    [Fact]
    public void Each_format_that_cannot_hold_the_name_is_named_and_nothing_changes()
    {
        _scratch.WriteRows("a.r01", Sps('R', "599822", "101"));
        _scratch.WriteRows("b.r01", Sps21('R', "599822.00", "101.00"));
        _scratch.WriteRows("c.p190", UkooaHeader, Ukooa('S', "599822", 101));
        _scratch.WriteRows("d.v2", Esso("599822", 101, 300), Esso("599822", 101, 400));
        string[] before = Snapshot(Folder);
        Finding[] obstacles = Obstacles(() => Rename(Folder, ("599822", "RU-599822-EAST")));
        Assert.Equal(["b.r01", "c.p190", "d.v2"], obstacles.Select(obstacle => Path.GetFileName(obstacle.Path)));
        Assert.All(obstacles, obstacle => Assert.Equal("value.does-not-fit", obstacle.Rule));
        Assert.Equal(before, Snapshot(Folder));
    }

    [Fact]
    public void A_bare_number_follows_its_line_where_the_name_has_no_room()
    {
        _scratch.WriteRows("a.p190", UkooaHeader, Ukooa('S', "RU-599822", 101));
        _scratch.WriteRows("b.r01", Sps21('R', "599822.00", "101.00"));
        _scratch.WriteRows("c.v2", Esso("599822", 101, 300));
        Rename(Folder, ("RU-599822", "YU-599830"));
        Assert.Equal([Sps21('R', "599830.00", "101.00"), Esso("599830", 101, 300)], Read("b.r01").Concat(Read("c.v2")));
    }

    [Theory]
    [InlineData("ST8410-", "0045", "0046", "ST8410-0045>ST8410-0099", "ST8410-", "0099", "0046")]
    [InlineData("ST8410-", "0045", "0046", "0045>0099", "ST8410-", "0099", "0046")]
    [InlineData("ST8410-", "0045", "0046", "ST8410-0045>RU8410-0045,ST8410-0046>RU8410-0046", "RU8410-", "0045", "0046")]
    [InlineData("ST8410-", "0045", "0046", "ST8410-0045>RU-1", "", "RU-1", "ST8410-0046")]
    [InlineData("L1", "L1", "L1", "L1>L22", "L22", "L22", "L22")]
    [InlineData("N/A", "L1", "L2", "L1>L22", "N/A", "L22", "L2")]
    public void The_line_prefix_of_P190_is_part_of_the_name(string prefix, string first, string second, string renames, string newPrefix, string newFirst, string newSecond)
    {
        static string[] Rows(string prefix, string first, string second) => [UkooaHeader, $"H0203LINE PREFIX                {prefix,-48}", Ukooa('S', first, 101), Ukooa('S', second, 102)];
        _scratch.WriteRows("a", Rows(prefix, first, second));
        Rename(Folder, [.. renames.Split(',').Select(pair => (pair.Split('>')[0], pair.Split('>')[1]))]);
        Assert.Equal(Rows(newPrefix, newFirst, newSecond), Read("a"));
    }

    [Fact]
    public void Files_and_folders_are_renamed_by_whole_names_only()
    {
        _scratch.WriteRows("points", Sps('R', "5998", "101"), Sps('R', "5998-2", "101"));
        foreach (string name in (string[])["5998/5998_log.txt", "5998/599822.txt", "5998-2.txt", "RU-5998.txt", "YU-5998.txt", "scan.5998", "5998A.txt"])
            _scratch.WriteRows(name, "text");
        SeisEdit[] edits = Rename(Folder, ("5998", "RU-5998"));
        Assert.Equal(
            ["5998-2.txt", "5998A.txt", "RU-5998", "RU-5998.txt", "RU-5998/599822.txt", "RU-5998/RU-5998_log.txt", "YU-5998.txt", "points", "scan.5998"],
            Snapshot(Folder).Select(entry => entry.Split(' ')[0].Replace('\\', '/')).Order(StringComparer.Ordinal));
        Assert.Equal(["scan.5998", "YU-5998.txt"], edits.Where(edit => edit.Action == EditAction.Mention).Select(edit => edit.File));
    }

    [Fact]
    public void Two_lines_of_one_format_are_not_merged_but_two_spellings_are()
    {
        _scratch.WriteRows("a.s01", Sps('S', "L1", "101"), Sps('S', "L2", "101"));
        _scratch.WriteRows("a.p190", UkooaHeader, Ukooa('S', "LINE1", 101));
        Assert.Equal("edit.collision", Assert.Single(Obstacles(() => Rename(Folder, ("L1", "L2")))).Rule);
        Assert.Equal("edit.collision", Assert.Single(Obstacles(() => Rename(Folder, ("L1", "L3"), ("L2", "L3")))).Rule);
        Rename(Folder, ("LINE1", "L1"));
        Assert.Equal(Ukooa('S', "L1", 101), Read("a.p190")[1]);
    }

    [Fact]
    public void A_name_may_keep_a_slash_but_not_gain_one()
    {
        _scratch.WriteRows("a", Sps('S', "83-604/1", "101"), Sps('S', "L1", "101"));
        Assert.Equal("edit.bad-name", Assert.Single(Obstacles(() => Rename(Folder, ("L1", "L/1")))).Rule);
        Rename(Folder, ("83-604/1", "RU-83-604/1"));
        Assert.Equal(Sps('S', "RU-83-604/1", "101"), Read("a")[0]);
    }

    [Fact]
    public void A_row_that_cannot_be_read_refuses_the_change_only_if_it_holds_the_line()
    {
        _scratch.WriteRows("a.s01", Sps('S', "L1", "101"), Sps('S', "L2", "101"), " " + Sps('S', "L2", "102"), Sps('S', "L2", "103"));
        Finding obstacle = Assert.Single(Obstacles(() => Rename(Folder, ("L2", "L3"))));
        Assert.Equal(("edit.unclear", 3L), (obstacle.Rule, obstacle.Row));
        Assert.Equal(1, Assert.Single(Rename(Folder, ("L1", "L3"))).Count);
    }

    [Fact]
    public void A_link_is_neither_written_through_nor_broken()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        string outside = _scratch.WriteRows("outside", Sps('S', "L1", "101")), inside = _scratch.WriteRows("survey/L2.s01", Sps('S', "L2", "101"));
        File.CreateSymbolicLink(_scratch.PathOf("survey/far"), outside);
        File.CreateSymbolicLink(_scratch.PathOf("survey/near"), inside);
        Finding[] obstacles = Obstacles(() => Rename(_scratch.PathOf("survey"), ("L1", "L3"), ("L2", "L4")));
        Assert.Equal([("edit.link", "far"), ("edit.link", "near")], obstacles.Select(obstacle => (obstacle.Rule, Path.GetFileName(obstacle.Path))));
    }

    private string[] Read(string name) => File.ReadAllLines(_scratch.PathOf(name));
}
