using System.Text.RegularExpressions;
using CsCheck;
using SeisPS.Survey.Archive;
using SeisPS.Survey.DataBank.Deliveries;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Archive;

public sealed class ArchiveRuleTests
{
    // The rules that a fault trips, the one that it is planted for first; then the words of that rule's finding.
    private static readonly Dictionary<string, (string Rules, string Message, Action<Planted> Plant)> Faults = new()
    {
        ["no files"] = ("archive.no-data", "holds no files", survey => survey.Delete(Directory.GetFileSystemEntries(survey.Root))),
        ["garbage named as SEG-Y"] = ("archive.unrecognised", "ends in .sgy", survey => survey.Write("extra.sgy", [.. Enumerable.Range(0, 5000).Select(i => (byte)(i * i / 7))])),
        ["a zip"] = ("archive.container", "a zip archive", survey => survey.Write("more.zip", [0x50, 0x4B, 3, 4, 0, 0])),
        ["an empty file"] = ("file.empty", "empty", survey => survey.Write("field/0009.segd", Array.Empty<byte>())),
        ["velocities alone"] = ("archive.not-compared", "no other file names a line", survey =>
            survey.Delete("fid", "field", "p190", "segy", "sps")),
        ["a record not in the FID"] = (
            "archive.record-not-listed archive.stack-record",
            "record 8 is not in fid",
            survey => survey.WriteFid(n => n == 8 ? null : (102 + n, 1))),
        ["records only in the FID"] = (
            "archive.record-not-present",
            "records 9-10 of line RU-599822 are not in SEG-D",
            survey => survey.WriteFid(n => (102 + n, 1), last: 10)),
        ["a FID without data"] = ("archive.record-not-present", "none of the 8 records", survey =>
            survey.Delete("field", Shots)),
        ["a lost field file"] = (
            "archive.relation-without-record archive.record-not-present",
            "record 5 of source line RU-599822 is not in SEG-D",
            survey => survey.Delete(Fifth)),
        ["a lost shot of the gathers"] = (
            "archive.record-not-present archive.relation-without-record",
            "record 8 of line RU-599822 is not in the shot gathers",
            survey => survey.Write(Shots, File.ReadAllBytes(survey[Shots])[..^(TracesInAShot * TraceLength)])),
        ["a record listed as lost"] = ("archive.record-status", "status 4", survey => survey.WriteFid(n => (102 + n, n == 5 ? 4 : 1))),
        ["a test listed as good"] = ("archive.record-status", "as a test", survey => survey.Patch(Fifth, 25, 0x2F)),
        ["a wrong shot point"] = ("archive.shot-point", "record 5 has shot point 107, but 170 in fid", survey =>
            survey.WriteFid(n => (n == 5 ? 170 : 102 + n, 1))),
        ["a copy of a record"] = ("archive.duplicate-record", "also in field", survey =>
            survey.Copy(Fifth, "spare/5.segd")),
        ["a lost relation"] = (
            "archive.no-relation sps.shot-without-relation",
            "record 5 is not in the SPS",
            survey => survey.Put(X, 'X', 5, 1, null)),
        ["a short relation"] = ("archive.channel-count", "4 seismic channels, but sps", survey =>
            survey.Replace(
                X,
                "   1   41RU-599822            101     104",
                "   1   31RU-599822            101     103")),
        ["a lost receiver"] = ("sps.unknown-receiver archive.point-missing", "105", survey =>
            survey.Put(R, 'R', 5, 1, null)),
        ["a moved source"] = ("archive.position segy.offset", "source of record 2", survey =>
            survey.Add(Shots, 7, 12, 73, 5000)),
        ["a moved receiver"] = ("archive.position segy.offset", "channel 3 of record 2", survey =>
            survey.Add(Shots, 11, 11, 85, 5000)),
        ["a moved source without SPS"] = ("archive.position rd.geometry-formats segy.offset", "in p190", survey =>
        {
            survey.Delete("sps");
            survey.Add(Shots, 7, 12, 73, 5000);
        }
        ),
        ["a moved CDP"] = ("archive.off-line rd.stack-position", "CDP 9 is", survey =>
            survey.Add(Stack, 9, 9, 185, 50_000)),
        ["two surveys of a point"] = ("archive.geometries-differ ukooa.position-mismatch", "source 104", survey =>
            survey.Put(P190, 'S', 2, 51, "99")),
        ["velocities of another line"] = (
            "archive.velocity-line rd.velocities-missing archive.file-of-other-line",
            "no other file has line RU-599832",
            survey => survey.Replace(H2, "RU-599822", "RU-599832")),
        ["velocities off the line"] = (
            "archive.velocity-point",
            "point 908 is not on line RU-599822, whose points and CDPs are 1-18 and 101-111",
            survey => survey.Replace(H2, "   108", "   908")),
        ["no VSP"] = ("rd.kind-missing", "no VSP", _ => { }
        ),
        ["no letter"] = ("rd.cover-letter", "letter", _ => { }
        ),
        ["no FID"] = ("rd.fid-missing", "the 8 records of line RU-599822 in SEG-D", survey => survey.Delete(FidFile)),
        ["two FIDs"] = ("rd.fid-twice archive.duplicate-file", "also listed by fid", survey =>
            survey.Copy(FidFile, "old/RU-599822.FID")),
        ["a line without its owner"] = ("rd.line-name", "line 599822 does not start", survey =>
            survey.Replace(H2, "RU-599822", "599822   ")),
        ["a line of another form"] = ("rd.line-name-form", "line RU-22 is not made of", survey =>
            survey.Write(
                "more.p190",
                [.. File.ReadLines(survey[P190]).Select(row => row.Replace("RU-599822", "RU-22    "))])),
        ["a nameless 3D survey"] = ("rd.survey-name", "3D survey", survey =>
        {
            survey.Delete("fid", "field", "segy", "sps", "velocity");
            survey.Replace(P190, "RU-Lesnoye-98", "Lesnoye      ");
            survey.Write(P190, [.. File.ReadLines(survey[P190]).Where(row => row[0] is not ('S' or 'X')).Select(row => row.Replace("GRU-", "QRU-"))]);
        }
        ),
        ["no geometry"] = ("rd.geometry-missing rd.stack-without-p190", "line RU-599822", survey => survey.Delete("sps", "p190")),
        ["no SPS"] = ("rd.geometry-formats", "not given in SPS", survey => survey.Delete("sps")),
        ["no P1/90"] = ("rd.stack-without-p190 rd.geometry-formats", "line RU-599822", survey =>
            survey.Delete("p190")),
        ["SEG-2"] = ("rd.format archive.channel-count archive.sampling archive.stated-channels", "SEG-2", survey =>
            survey.Write("field/9.dat", new Seg2Builder().Build())),
        ["P1/11"] = ("rd.geometry-revision rd.format", "P1/11", survey =>
            survey.Write("geometry/line.p111", Fixtures.P111Rows)),
        ["a stack in two files"] = ("rd.line-in-pieces rd.card-untrue", "goes on here at CDP 101", survey =>
        {
            survey.Copy(Stack, "segy/second.sgy");
            survey.Add("segy/second.sgy", 1, 18, 21, 100);
        }
        ),
        ["no report"] = ("rd.report-missing", "no report", survey => survey.Delete(Report)),
        ["a report as PDF"] = ("rd.report-format rd.report-missing", "a PDF document", survey => survey.Write(Report, "%PDF-1.4")),
        ["no scan"] = ("rd.log-missing", "field data", survey => survey.Delete(Scan)),
        ["a VSP without a scan"] = ("rd.log-missing archive.kind-guessed", "VSP data", survey =>
            survey.Copy(Shots, "ВСП/скв1.sgy")),
        ["a scan without a name"] = ("rd.log-of-line", "RU-599822", survey =>
            File.Move(survey[Scan], survey["scans/1.tif"])),
        ["a coarse scan"] = ("rd.tiff-resolution rd.log-missing", "150 dpi", survey =>
            survey.Write(Scan, Tiffs.Of(new Tiffs.Page(150)))),
        ["an LZW scan"] = ("rd.tiff-compression rd.log-missing", "LZW", survey =>
            survey.Write(Scan, Tiffs.Of(new Tiffs.Page(Compression: Tiffs.Lzw)))),
        ["two lines of one number"] = (
            "rd.line-number-twice rd.stack-without-p190 rd.velocities-missing rd.line-lacks-kind",
            "has the number 599822",
            survey =>
            {
                survey.Copy(Stack, "segy/YU.sgy");
                survey.Replace("segy/YU.sgy", "RU-599822", "YU-599822");
                survey.Delete("field");
            }
        ),
        ["no velocities"] = ("rd.velocities-missing", "line RU-599822", survey => survey.Delete(H2)),
    };

    public static IEnumerable<string> Rules => Faults.Values.Select(fault => fault.Rules.Split(' ')[0]);

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_sample_survey_has_no_error_or_warning(int lines)
    {
        using var survey = new Planted(lines);
        Assert.Empty(Serious(survey.Check()));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void One_planted_fault_trips_its_rule(string name)
    {
        (string expected, string message, Action<Planted> plant) = Faults[name];
        string[] rules = expected.Split(' ');
        using var survey = new Planted();
        plant(survey);

        Finding[] findings = [.. survey.Check().SelectMany(result => result.Findings).Where(finding => finding.Severity != Severity.Info || finding.Rule == rules[0])];

        string all = string.Join('\n', findings.Select(finding => $"{finding.Rule}: {finding}"));
        Assert.True(rules.Order().SequenceEqual(findings.Select(finding => finding.Rule).Distinct().Order()), all);
        Assert.True(Array.Exists(findings, finding => finding.Rule == rules[0] && finding.Message.Contains(message, StringComparison.Ordinal)), all);
    }

    [Fact]
    public void A_rule_sets_pattern_takes_the_place_of_the_RDs_form()
    {
        using var survey = new Planted();
        Finding finding = Assert.Single(Serious(survey.Check(new ArchiveOptions(new RuleSet("Own") { LineNamePattern = new Regex("^LU-") }))));
        Assert.Equal(("archive.line-pattern", "line RU-599822, also in 7 other files, does not match ^LU-."), (finding.Rule, finding.Message));
    }

    [Fact]
    public void No_damage_to_a_file_trips_the_checks_between_files()
    {
        using var survey = new Planted();
        string[] files = [FidFile, P190, H2, R, S, X, Shots, Stack, Fifth];
        Gen.Select(Gen.Int[0, files.Length - 1].Select(index => files[index]), Gen.Select(Gen.Int[0, 9999].Select(part => part / 1e4), Gen.Char["019- .\0\x7F\xFF"]).Array[1, 30]).ForAll(damage =>
        {
            byte[] sound = File.ReadAllBytes(survey[damage.Item1]), bytes = [.. sound];
            foreach ((double where, char value) in damage.Item2)
                bytes[^(1 + (int)(where * where * bytes.Length))] = (byte)value;
            survey.Write(damage.Item1, bytes);
            Assert.DoesNotContain(Serious(survey.Check()), finding => finding.Rule == "archive.check-failed");
            survey.Write(damage.Item1, sound);
        }, cases: 120);
    }

    [Fact]
    public void Tests_and_lost_shots_need_no_relations_and_no_gathers()
    {
        using var survey = new Planted();
        survey.WriteFid(n => (102 + n, n switch { 7 => 4, 8 => 5, _ => 1 }));
        survey.Delete("field/0007.segd");
        survey.Put(X, 'X', 8, 1, null);
        survey.Put(S, 'S', 8, 27, "KL");
        survey.Write(Shots, File.ReadAllBytes(survey[Shots])[..^(2 * TracesInAShot * TraceLength)]);

        Assert.Empty(Serious(survey.Check()));
    }

    [Fact]
    public void Field_records_with_a_recorders_own_line_number_are_paired_by_number()
    {
        using var survey = new Planted(lines: 2);
        foreach (string file in Directory.GetFiles(survey["field"]))
            survey.Patch(file, 64 + 3, 0, 0, 1);
        Assert.Equal(["archive.paired-by-number"], Serious(survey.Check()).Select(finding => finding.Rule).Distinct());

        survey.Delete("field/0012.segd");
        Assert.Contains(Serious(survey.Check()), finding => finding.Message == "record 12 of line RU-599823 is not in SEG-D.");
    }

    [Fact]
    public void The_records_of_one_line_do_not_stand_in_for_those_of_another()
    {
        using var survey = new Planted(lines: 2);
        survey.Delete("fid", "segy");
        survey.Write("fid/RU-599823.FID", "\"TOC_FID_01.00\", \"P\", \"10/02/1998\", \"PPYYLL\", \"DD/MM/YYYY\";", "2, 1, \"RU-599823\", 103, , , 1, \"3590\", 1,;", "3, 8, \"RU-599823\", 110, , , 1, \"3590\", 8,;");

        Assert.Equal(["archive.record-not-listed", "archive.record-not-present", "rd.fid-missing"], Serious(survey.Check()).Select(finding => finding.Rule).Order());
    }

    [Fact]
    public void CDP_gathers_are_compared_with_a_FID_file_of_the_short_form()
    {
        using var survey = new Planted();
        survey.Copy(Stack, "bins/gathers.sgy");
        survey.Patch("bins/gathers.sgy", 3228, 0, 2);
        for (int trace = 1; trace <= 18; trace++)
            survey.Add("bins/gathers.sgy", trace, trace, 21, ((trace + 1) / 2) - trace);
        survey.Write("bins/RU-599822.FID", "\"TOC_FID_01.00\", \"P\", \"10-02-1998\";", "2, 2, \"RU-599822\", 2,,1,\"3590\",1,\"\";", "3, 11, \"RU-599822\", 11,,1,\"3590\",1,\"\";");

        Assert.Equal(
            ["CDP 1 is not in the FID file of line RU-599822.", "CDPs 10-11 of line RU-599822 are not in the CDP gathers."],
            Serious(survey.Check()[^1..]).Select(finding => finding.Message));
    }

    [Fact]
    public void A_zone_number_before_the_eastings_of_SEG_Y_is_no_fault()
    {
        using var survey = new Planted();
        foreach (int position in (int[])[73, 81])
            survey.Add(Shots, 3, 6, position, 1_300_000_000);
        survey.Add(Stack, 1, 18, 181, 1_300_000_000);

        Assert.Empty(Serious(survey.Check()[^1..]));

        survey.Add(Stack, 1, 18, 181, -100_000_000);
        Assert.Equal("archive.off-line", Assert.Single(Serious(survey.Check()[^1..])).Rule);
    }

    [Theory]
    [InlineData("VSP/well 1/log.tif", DataKind.Vsp)]
    [InlineData("vsp/reports/a.txt", DataKind.Vsp)]
    [InlineData("Сейсмокаротаж/1.xls", DataKind.CheckShots)]
    [InlineData("wells/check_shots.csv", DataKind.CheckShots)]
    [InlineData("Опытные работы/1.segd", DataKind.Experimental)]
    [InlineData("reports/observers report 22.tif", DataKind.Scan)]
    [InlineData("Отчёт_1998.doc", DataKind.Report)]
    [InlineData("maps/isochrons.tif", DataKind.Interpretation)]
    [InlineData("СК-42/a.r01", DataKind.Other)]
    [InlineData("Омск/bitmap/jobs.sps", DataKind.Other)]
    public void Whole_words_of_a_path_give_the_kind(string path, DataKind kind) =>
        Assert.Equal(kind, DataKinds.ByName(path.Replace('/', Path.DirectorySeparatorChar)).Kind);

    private static Finding[] Serious(ArchiveResult[] results) => [.. results.SelectMany(result => result.Findings).Where(finding => finding.Severity != Severity.Info)];
}
