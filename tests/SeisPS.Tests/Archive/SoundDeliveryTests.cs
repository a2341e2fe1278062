using System.Buffers.Binary;
using System.Text.RegularExpressions;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Survey.Archive;
using SeisPS.Survey.Rules;
using SeisPS.Tests.Geometry;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Archive;

/// <summary>Deliveries that differ from the sample survey, and are as sound.</summary>
public sealed class SoundDeliveryTests
{
    private static readonly string[] Sps = [R, S, X];

    private static readonly Dictionary<string, Action<Planted>> Variants = new()
    {
        ["all in one folder"] = survey => Array.ForEach(
            [FidFile, P190, H2, R, S, X, Shots, Stack, Fifth], name => survey.Move(name, Path.GetFileName(name))),
        ["field data alone"] = survey => survey.Delete("segy", "velocity", "reports"),
        ["processed data alone"] = survey => survey.Delete("field", "fid", "sps", "scans", Shots),
        ["litter"] = survey => Array.ForEach(
            ["segy/._a.sgy", "Thumbs.db", "__MACOSX/b.segd"], name => survey.Write(name, "left over")),
        ["geometry in a folder named for a system"] = survey => survey.Move("sps", "СК-42"),
        ["field data in a folder named for a well"] = survey => survey.Move("field", "ВСП"),
        ["experimental work"] = survey => survey.Move("field", "Опытное месторождение"),
        ["a VSP that survey.yaml states"] = survey =>
        {
            survey.Copy(Shots, "well 7/a.sgy");
            survey.Write("well 7/a.tif", Tiffs.Of(new Tiffs.Page()));
            survey.Write("survey.yaml", "kinds:", "  Vsp: well 7");
        },
        ["an uncompressed scan of statics"] =
            survey => survey.Write("segy/RU-599822_statics.tif", Tiffs.Of(new Tiffs.Page(Compression: Tiffs.Lzw))),
        ["a stack without a sorting code"] = survey => survey.Patch(Stack, 3229, 0),
        ["a reprocessed stack"] = survey => survey.Card(Stack, 37, "SURVEY LESNOYE  LINE RU-599822R05"),
        ["a short number in the binary header"] =
            survey => Array.ForEach([Stack, Shots], name => survey.Patch(name, 3204, 0, 0, 0, 22)),
        ["a short number in SEG-D"] =
            survey => Array.ForEach(Directory.GetFiles(survey["field"]), name => survey.Patch(name, 67, 0, 0, 22)),
        ["a short number in SPS"] =
            survey => Array.ForEach(Sps, name => survey.Replace(name, "RU-599822", "22       ")),
        ["a part of a line, whose records start again"] = AddPartA,
        ["a relation as a formula"] = survey => survey.Card(Stack, 36, "SP = (CDP - 1) / 2 + 102"),
        ["a clock in a stated time zone"] = survey =>
        {
            survey.Replace(S, "GMT       0; ", "GMT       +5;");
            survey.PutAll(S, 'S', 75, "11");
        },
        ["P1/90 without a grid"] =
            survey => Array.ForEach(['S', 'G'], letter => survey.PutAll(P190, letter, 47, new string(' ', 18))),
        ["a stack in the next zone"] = survey => Reproject(
            survey, "+proj=utm +zone=42 +datum=WGS84", "DATUM WGS 84, UTM 42N, CM 69 E, SPHEROID WGS 84"),
        ["a stack on another datum"] = survey => Reproject(
            survey,
            "+proj=tmerc +lon_0=75 +x_0=500000 +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22",
            "PULKOVO 1942, GAUSS-KRUEGER ZONE 13, CM 75 E, SPHEROID KRASSOVSKY"),
    };

    public static TheoryData<string> Names => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_has_no_error_or_warning(string name)
    {
        using var survey = new Planted();
        Variants[name](survey);

        ArchiveResult[] results = survey.Check();

        Assert.Empty(
            results.SelectMany(result => result.Findings)
                .Where(finding => finding.Severity != Severity.Info)
                .Select(finding => $"{finding.Rule}: {finding}"));
        Assert.Contains(
            ((DeliveryResult)results[^1]).Comparisons, each => each is { Subject: "Positions", IsMade: true });
    }

    [Fact]
    public void One_line_may_come_as_shot_gathers_and_another_as_field_records()
    {
        using var survey = new Planted(lines: 2);
        survey.Delete([.. Enumerable.Range(1, 8).Select(record => Invariant($"field/{record:0000}.segd"))]);

        Assert.True(survey.Check()[^1].IsValid);
    }

    [Theory]
    [InlineData("")]
    [InlineData("CENTRAL MERIDIAN: TBD  SPHEROID: TBD")]
    public void What_follows_from_card_38_does_not_fill_card_39(string card)
    {
        using var survey = new Planted();
        survey.Card(Stack, 38, "DATUM WGS 84, UTM ZONE 43N");
        survey.Card(Stack, 39, card);

        Assert.Contains(
            survey.Check().SelectMany(result => result.Findings),
            finding => finding is { Rule: "rd.stack-card", Severity: Severity.Error });
    }

    [Fact]
    public void A_word_in_a_path_hides_no_fault()
    {
        foreach (string folder in (string[])["Опытное месторождение", "VSP"])
        {
            using var survey = new Planted();
            survey.Delete(Fifth, FidFile);
            survey.Move("field", folder);

            IEnumerable<string> errors = survey.Check()[^1].Findings.Where(
                finding => finding.Severity == Severity.Error)
                .Select(finding => finding.Rule);

            Assert.Equal(["archive.relation-without-record", "rd.fid-missing"], errors.Distinct().Order());
        }
    }

    [Fact]
    public void Every_comparison_of_a_whole_line_is_made_and_a_missing_one_has_its_reason()
    {
        using var survey = new Planted();
        IEnumerable<string> NotMade() => ((DeliveryResult)survey.Check()[^1]).Comparisons
            .Where(each => each is { Line: "RU-599822", IsMade: false })
            .Select(each => $"{each.Subject}: {each.Reason}");

        Assert.Empty(NotMade());
        survey.Delete(Stack);
        Assert.Equal(["Stack: It needs a 2D stack with positions, and its geometry."], NotMade());
    }

    [Fact]
    public void A_fault_between_files_fails_its_own_line_alone()
    {
        using var survey = new Planted(lines: 2);
        survey.Delete("field/0012.segd");

        var delivery = (DeliveryResult)survey.Check()[^1];

        Assert.Equal(["RU-599822: Passed", "RU-599823: Failed"], delivery.LineResults.Select(line => line.ToString()));
        Assert.Equal([106], delivery.LineResults[1].LostShots);
    }

    [Fact]
    public void An_interval_of_two_million_records_stays_an_interval()
    {
        using var survey = new Planted();
        survey.Write(
            FidFile,
            File.ReadLines(survey[FidFile]).First(),
            "2, 1, \"RU-599822\", 103, , , 1, \"3590\", 1,;",
            "3, 2000000, \"RU-599822\", 2000102, , , 1, \"3590\", 2000000,;");

        FileFacts facts =
            FileInspector.Inspect(survey[FidFile], default, Depth.Check, new FindingLog(RuleSets.RdCgi2000));

        Assert.Equal([(1, 1_999_999), (2_000_000, 1)], facts.Records.Select(record => (record.Number, record.Count)));
        Assert.Contains(
            survey.Check()[^1].Findings,
            finding => finding.Message == "records 9-2000000 of line RU-599822 are not in SEG-D.");
    }

    [Fact]
    public void A_linked_folder_is_walked_though_an_earlier_link_leads_into_it()
    {
        using var outside = new Scratch();
        using var scratch = new Scratch();
        outside.WriteRows("sub/1.txt", "one");
        outside.WriteRows("2.txt", "two");
        Directory.CreateSymbolicLink(scratch.PathOf("first"), outside.PathOf("sub"));
        Directory.CreateSymbolicLink(scratch.PathOf("second"), outside.Folder);

        IEnumerable<WalkEntry> files = FolderWalk.Files(scratch.Folder, new FindingLog(RuleSet.Everything));

        Assert.Equal(["1.txt", "2.txt"], files.Select(file => Path.GetFileName(file.Path)));
    }

    // Part A has the same stations under numbers that are 100 greater, and the same record numbers on a tape of its
    // own.
    private static void AddPartA(Planted survey)
    {
        survey.Delete("segy", "velocity", "reports");
        foreach (string name in (string[])[FidFile, P190, R, S, X])
        {
            string text = Regex.Replace(
                File.ReadAllText(survey[name]), @"(?<=RU-599822(?:"",|  ) *|  )1(?=[01][0-9](?:[ ,1]|61))", "2");
            string[] rows =
            [
                .. File.ReadLines(survey[name])
                    .Zip(text.Split('\n'), (old, part) => old[0] is 'H' ? old : Renamed(old, part)),
            ];
            survey.Write(name.Replace("599822", "599822A"), rows);
        }

        for (int record = 1; record <= 8; record++)
        {
            string copy = Invariant($"field/A/{record}.segd");
            survey.Copy(Invariant($"field/{record:0000}.segd"), copy);
            survey.Patch(copy, 74, (byte)(202 + record));
            for (int channel = 1; channel <= 4; channel++)
                survey.Patch(copy, ReceiverPointAt(channel), (byte)(199 + record + channel));
        }

        static string Renamed(string old, string part) =>
            char.IsDigit(old[0])
                ? part.TrimEnd('\r').Replace("599822", "599822A")
                : part.TrimEnd('\r').Replace("599822 ", "599822A");
    }

    private static void Reproject(Planted survey, string target, string card)
    {
        byte[] bytes = File.ReadAllBytes(survey[Stack]);
        double Coordinate(int trace, int position) =>
            BinaryPrimitives.ReadInt32BigEndian(
                bytes.AsSpan(3600 + ((trace - 1) * TraceLength) + position - 1)) / 100.0;

        (double X, double Y)[] old =
            [.. Enumerable.Range(1, 18).Select(trace => (Coordinate(trace, 181), Coordinate(trace, 185)))];
        (double X, double Y)[] moved = Proj.Transform("+proj=utm +zone=43 +datum=WGS84", target, old);
        for (int trace = 1; trace <= old.Length; trace++)
        {
            (double east, double north) =
                (moved[trace - 1].X - old[trace - 1].X, moved[trace - 1].Y - old[trace - 1].Y);
            survey.AddToPositions(Stack, trace, trace, (int)(100 * east), (int)(100 * north));
        }

        survey.Card(Stack, 38, card);
    }
}
