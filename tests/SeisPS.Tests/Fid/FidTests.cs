using System.Text;
using CsCheck;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Survey.Rules;

namespace SeisPS.Tests.Fid;

public sealed class FidTests : IDisposable
{
    private const string Header = "\"TOC_FID_01.00\", \"Party 59\", \"13/06/1998\", \"PPYYLL\", \"DD/MM/YYYY\";";
    private const string First = "1, 1, \"RU-599822\", 101, , , 1, \"3590\", 1,;";

    private readonly Scratch _scratch = new();

    public static TheoryData<string, string[]> Faults => new()
    {
        { "fid.no-header", [First] },
        { "fid.header", [Header.Replace("13/06", "06/13"), First] },
        { "fid.header", [Header.Replace("\"Party 59\"", ""), First] },
        { "fid.header", [Header.Replace("01.00", ""), First] },
        { "fid.no-records", [Header] },
        { "fid.bad-record", [Header, "1, 1, \"RU-599822\", 101, 1;"] },
        { "fid.bad-record", [Header, "1, 1, \"RU-599822, 101, , , 1, 3590, 1,;"] },
        { "fid.bad-record", [Header, First, "1, 2, \"RU-599822\", 102, , , 1, \"3590\", 1"] },
        { "fid.bad-field", [Header, First.Replace("101", "1O1")] },
        { "fid.bad-field", [Header, First.Replace("101", "101.5")] },
        { "fid.bad-field", [Header, "1, 1, \"RU-599822\", 101, , , 6, \"3590\", 1,;"] },
        { "fid.missing-field", [Header, First.Replace("\"3590\"", "")] },
        { "fid.punctuation", [Header, First.TrimEnd(';')] },
        { "fid.short-form", [Header, "1, 1, \"RU-599822\", 101, , 1, \"3590\", 1, \"\";"] },
        { "fid.broken-interval", [Header, Row(2, 1, 101, 1)] },
        { "fid.broken-interval", [Header, Row(3, 1, 101, 1)] },
        { "fid.broken-interval", [Header, Row(2, 5, 105, 5), Row(3, 1, 101, 1)] },
        { "fid.broken-interval", [Header, Row(2, 1, 101, 1), Row(1, 9, 109, 9), Row(3, 5, 105, 5)] },
        { "fid.uneven-interval", [Header, Row(2, 1, 101, 1), Row(3, 5, 106, 5)] },
        { "fid.interval-step", [Header, Row(2, 1, 101, 1), Row(3, 5, 109, 5)] },
        { "fid.too-many-records", [Header, Row(2, 1, 1, 1), Row(3, 2_000_000_000, 2_000_000_000, 2_000_000_000)] },
        { "fid.duplicate-record", [Header, Row(2, 1, 101, 1), Row(3, 5, 105, 5), Row(1, 3, 200, 6)] },
        { "fid.several-lines", [Header, First, First.Replace("599822", "599823")] },
        { "fid.times-differ", [Header, "1, 1, \"RU-599822\", 101, 500, 507, 1, \"3590\", 1,;"] },
        { "rd.fid-line-format", [Header.Replace("PPYYLL", "PPYYLLL"), First] },
        { "rd.fid-encoding", [Header, First.Replace(",;", ", \"сильный ветер\";")] },
        { "rd.fid-shot-point", [Header, First.Replace("101", "")] },
        { "rd.fid-name", [Header, First.Replace("599822", "599823")] },
    };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Faults))]
    public void One_planted_fault_trips_its_rule_and_no_other(string rule, string[] rows) =>
        Assert.Equal([rule], Check(rows).Select(finding => finding.Rule).Distinct());

    [Fact]
    public void A_sound_file_has_no_findings() => Assert.Empty(Check(Header, Row(2, 1, 101, 1), Row(1, 3, 103, 3), Row(3, 5, 105, 5)));

    // The numbers are those of the marine line in RD 2.1, with its kinds of letters and quotes.
    [Fact]
    public void The_marine_line_of_the_RD_expands_to_1168_records()
    {
        (int Type, int Record, int? Shot, int Status)[] stated =
            [(1, 93, null, 2), (2, 94, null, 5), (3, 107, null, 5), (2, 108, 108, 1), (1, 210, 210, 3), (3, 1249, 1249, 1), (2, 1250, null, 5), (3, 1259, null, 5), (1, 1260, null, 2)];
        string[] rows =
        [
            "“ТОС_FID_01.00”, “Vessel, Company”, “13/6/96”, “PPYYLL”, “DD/MM/YY”;",
            .. stated.Select(row => Invariant($"{row.Type}, {row.Record}, “КК9996-0754”, {row.Shot}, , , {row.Status}, “3590”, {row.Record - 92},{(row.Status == 3 ? " “whales”" : "")};")),
        ];

        FidRecord[] records = Read(_scratch.WriteRows("marine.fid", rows), out Finding[] findings);

        Assert.Equal(Enumerable.Range(93, 1168), records.Select(record => record.FieldRecord));
        Assert.Equal(Enumerable.Range(1, 1168), records.Select(record => record.TapeFile.Value));
        Assert.All(records, record => Assert.Equal(("KK9996-0754", "Vessel, Company", new DateTime(1996, 6, 13)), (record.Line, record.Contractor, record.Date)));
        Assert.Equal([(1, 1141), (2, 2), (3, 1), (5, 24)], records.CountBy(record => record.Status.Value).Select(pair => (pair.Key, pair.Value)).Order());
        Assert.Equal([(209, 1, null), (210, 3, "whales"), (211, 1, null)], records[116..119].Select(record => ((int)record.ShotPoint, record.Status.Value, record.Comment)));
        Assert.Equal(["fid.look-alike"], findings.Select(finding => finding.Rule).Distinct());
    }

    [Fact]
    public void The_short_form_may_hold_several_lines_each_under_its_header()
    {
        const string header = "\"TOC_FID_01.00\", \"Gathers \", \"29-02-2000\";";
        string[] Line(string name) => [header, $"2, 10, \"{name}\", 10,,1,\"60000\",1,\"start\";", $"3, 14, \"{name}\", 14,,1,\"60000\",1,\"end \";"];
        string[] rows = [.. Line("AA2001-101"), .. Line("AA2001-102")];

        FidRecord[] records = Read(_scratch.WriteRows("bins.fid", rows), out _);

        Assert.Equal(10, records.Length);
        Assert.Equal((12, "AA2001-102", 12, 1, "60000", 1, new DateTime(2000, 2, 29)), (records[7].FieldRecord, records[7].Line, records[7].ShotPoint, records[7].Status, records[7].Media, records[7].TapeFile, records[7].Date));
        Assert.Equal(["fid.short-form"], Check(rows).Select(finding => finding.Rule));
    }

    [Fact]
    public void Comments_may_stand_anywhere_but_inside_quotes()
    {
        string path = _scratch.WriteRows("a.fid", "# a title", Header + " # the header", "1, 1, # the line # \"RU-599822\", 101, , , 1, \"3590\", 1, \"gun #2, late; kept\"; " + Row(1, 2, 102, 2), "#" + Row(1, 3, 103, 3));

        FidRecord[] records = Read(path, out Finding[] findings);

        Assert.Equal([(1, "gun #2, late; kept"), (2, null)], records.Select(record => (record.FieldRecord, record.Comment)));
        Assert.Empty(findings);
    }

    [Fact]
    public void Packing_and_then_expanding_gives_the_same_records()
    {
        Gen<int> Mostly(int usual, Gen<int> other) => Gen.Frequency((8, Gen.Const(usual)), (1, other));
        Gen.Select(Mostly(1, Gen.Int[1, 3]), Mostly(1, Gen.Int[-2, 3]), Mostly(1, Gen.Int[0, 2]), Mostly(1, Gen.Int[-1, 5]), Mostly(0, Gen.Int[1, 4])).Array[1, 80].ForAll(steps =>
        {
            (int number, int point, int file) = (0, 100, 1);
            FidRecord[] records = [.. steps.Select(step => new FidRecord
            {
                FieldRecord = number += step.Item1,
                Line = "RU-599822",
                ShotPoint = step.Item4 == 5 ? null : point += step.Item2,
                TapeFile = file += step.Item3,
                Status = step.Item4 < 0 ? null : step.Item4,
                Comment = step.Item5 == 1 ? "Tromsø, #1; «wet»" : null,
                RecorderTime = step.Item5 == 2 ? number * 10L : null,
                NavigationTime = step.Item5 == 3 ? number * 10L : null,
                Media = step.Item5 == 4 ? "3490" : "3590",
            })];

            FidRecord[] read = Read(Write(records), out Finding[] findings);

            Assert.Equal(records.Select(Fields), read.Select(Fields));
            Assert.Empty(findings);
        }, cases: 300);
    }

    [Fact]
    public void A_run_is_written_as_one_interval_with_its_exceptions_in_Latin_1()
    {
        FidRecord[] records = [.. Enumerable.Range(1, 500).Select(n => new FidRecord { FieldRecord = n, Line = "RU-599822", ShotPoint = 100 + n, Status = n == 40 ? 3 : 1, Media = "3590", TapeFile = n, Comment = n == 40 ? "raté" : null })];

        string[] expected = [Header, Row(2, 1, 101, 1), "1, 40, \"RU-599822\", 140, , , 3, \"3590\", 40, \"raté\";", Row(3, 500, 600, 500)];
        Assert.Equal(Encoding.Latin1.GetBytes(string.Join("\r\n", expected) + "\r\n"), File.ReadAllBytes(Write(records)));
    }

    [Theory]
    [InlineData(28591, "vent à terre")]
    [InlineData(28591, "fort à Tromsø, ±2°")]
    [InlineData(1252, "“late” gun")]
    [InlineData(1251, "сильный ветер")]
    [InlineData(866, "сильный ветер")]
    [InlineData(20866, "сильный ветер")]
    [InlineData(65001, "vent à terre")]
    public void Text_is_ISO_8859_1_unless_its_bytes_say_otherwise(int codePage, string comment)
    {
        string path = _scratch.Write("a.fid", Formats.Text.TextEncodings.CodePage(codePage).GetBytes($"{Header}\n{First.Replace(",;", $", \"{comment}\";")}\n"));
        Assert.Equal(comment, Read(path, out Finding[] findings)[0].Comment);
        Assert.Empty(findings);
    }

    [Theory]
    [InlineData("say \"no\"", 1, "value.does-not-fit")]
    [InlineData("ветер", 1, "text.unencodable")]
    [InlineData(null, 1.5, "value.does-not-fit")]
    public void What_a_FID_file_cannot_hold_is_refused(string? comment, double point, string rule) =>
        Assert.Equal(rule, Assert.Throws<SeisException>(() => Write([new FidRecord { Line = "A", Comment = comment, ShotPoint = point }])).Finding.Rule);

    [Theory]
    [InlineData("06.13.96", "MM.DD.YY")]
    [InlineData("13/6/96", "DD/MM/YY")]
    [InlineData("1996-06-13", "YYYY-MM-DD")]
    [InlineData("960613", "YYMMDD")]
    public void The_date_is_read_in_the_form_that_the_header_states(string text, string form) =>
        Assert.Equal(new DateTime(1996, 6, 13), new FidHeader("", null, text, null, form).Date);

    private static string Row(int type, int record, int point, int file) => Invariant($"{type}, {record}, \"RU-599822\", {point}, , , 1, \"3590\", {file},;");

    private static object[] Fields(FidRecord record) => [.. FidLayout.Full.Select(field => field.ValueOf(record))];

    private static FidRecord[] Read(string path, out Finding[] findings)
    {
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(path);
        FidRecord[] records = [.. FidIntervals.Expand(new FidReader(file, log).Read(), log)];
        findings = log.Findings();
        return records;
    }

    private string Write(FidRecord[] records)
    {
        using OutputFile file = OutputFile.Create(_scratch.PathOf("written.FID"), force: true);
        FidWriter.Write(file, FidHeader.For("RU-599822", "Party 59", new DateTime(1998, 6, 13), null), records);
        file.Commit();
        return file.Path;
    }

    private Finding[] Check(params string[] rows)
    {
        var log = new FindingLog(RuleSets.RdCgi2000);
        using InputFile file = InputFile.Open(_scratch.WriteRows("RU-599822.FID", rows));
        log.Attempt(file.Path, () => FidChecker.Check(file, log));
        return log.Findings();
    }
}
