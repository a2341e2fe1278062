using CsCheck;
using SeisPS.Formats;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Velocity;

namespace SeisPS.Tests.Velocity;

// The rows are laid out here by the columns of RD tables 10 and 11, not by the writers.
public sealed class VelocityTests : IDisposable
{
    //                             1234567890123456789012345678901234567890123456789012345678901234567890123456789
    private const string Metres = "V243RUS599822    730RPBADSTCK980210  130          1          1480        55";
    private const string Feet = "V243RUS599822    730RPBADSTCK980210  275          1     10000            55";
    private const string Start = "CA-599822           136   5 0.0000 1500. 0.3200 1550. 0.6000 1670. 0.8900 1810.";
    private const string More = "                            1.1505 1900.";

    private static readonly string[] Header =
        ["C  1 CLIENT : A", "C  2 PROJECT NAME/AREA : B", "C  3 PROJECT NUMBER : 1", "C  4 CONTRACTOR : D", "C  5 DATE : 1998", "C 50 FORMAT : STATOIL H2", "C 99 PROCESSING HISTORY :", "C STACK,", "WRAPPED", "CEND"];

    private readonly Scratch _scratch = new();

    public static TheoryData<string, string[]> Faults => new()
    {
        { "velocity.bad-record", [Metres, "END", Esso(200, 1500)] },
        { "velocity.bad-record", [.. Header, More, Start, More] },
        { "velocity.bad-field", [Metres.Replace("  730", "  7E0")] },
        { "velocity.bad-field", [.. Header, Start, More.Replace("1.1505", "  1150")] },
        { "velocity.bad-field", [.. Header, Start, More[..^2]] },
        { "velocity.missing-field", [Metres.Replace("599822", "      ")] },
        { "velocity.no-picks", Header },
        { "velocity.pick-count", [.. Header, Start] },
        { "velocity.header", [.. Header[1..], Start, More] },
        { "velocity.header", ["W" + Metres[1..], Esso(200, 1500)] },
        { "velocity.time-order", [Esso(200, 1500), Esso(200, 1600)] },
        { "velocity.too-late", [Esso(99000, 1500)] },
        { "velocity.too-slow", [Esso(200, 150)] },
        { "velocity.too-fast", [Esso(200, 12000)] },
        { "velocity.inversion", [Esso(1000, 3000), Esso(1100, 2000)] },
        { "velocity.duplicate-function", [.. Header, Start, More, Start, More] },
        { "velocity.mixed-units", [Metres, Feet] },
        { "text.shifted-columns", [Metres.Insert(50, " ")] },
        { "text.shifted-columns", [.. Header, Start, " " + More] },
        { "text.tab", [Metres.Replace("    730", "\t730")] },
    };

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Faults))]
    public void One_planted_fault_trips_its_rule_and_no_other(string rule, string[] rows)
    {
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(_scratch.WriteRows("v", rows));
        VelocityChecker.Check(file, FormatRegistry.Identify(file).Info.Id, log);
        Assert.Equal([rule], log.Findings().Select(finding => finding.Rule).Distinct());
    }

    [Fact]
    public void Esso_V2_is_read_by_its_columns_and_feet_become_metres()
    {
        StackingVelocity[] picks = Read(_scratch.WriteRows("v", Metres, Feet));

        Assert.Equal([(130, 1480, VelocityUnit.Metres), (275, 3048, VelocityUnit.Feet)], picks.Select(pick => (pick.TimeMs, pick.Velocity, pick.Unit)));
        Assert.All(picks, pick => Assert.Equal(
            "43|RUS|599822|730|R|PBAD|STCK|980210|1|55",
            Invariant($"{pick.UtmZone}|{pick.Country}|{pick.Line}|{pick.Point}|{pick.Reshoot}|{pick.DataType}|{pick.Qualifier}|{pick.Date}|{pick.Weight}|{pick.WaterDepth}")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Statoil_H2_is_read_as_ASCII_rows_or_EBCDIC_cards_and_written_back_the_same(bool ebcdic)
    {
        string[] rows = [.. Header, Start, More];
        string path = ebcdic ? _scratch.Write("v", TextEncodings.Ebcdic.GetBytes(string.Concat(rows.Select(row => row.PadRight(80))))) : _scratch.WriteRows("v", rows);

        StackingVelocity[] picks = Read(path);

        Assert.Equal([(0, 1500), (320, 1550), (600, 1670), (890, 1810), (1150.5, 1900)], picks.Select(pick => (pick.TimeMs, pick.Velocity)));
        Assert.All(picks, pick => Assert.Equal(("CA-599822", 136), (pick.Line, pick.Point)));
        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(Write(picks, SeisFormat.Unknown)));
    }

    [Fact]
    public void An_edit_touches_only_its_field()
    {
        StackingVelocity[] picks = Read(_scratch.WriteRows("v", Metres + "  note", "", Feet));
        picks[1].Velocity = 1524;

        Assert.Equal($"{Metres}  note\n\n{Feet.Replace("10000", " 5000")}\n", File.ReadAllText(Write(picks, SeisFormat.Unknown)));
    }

    [Fact]
    public void New_rows_stand_in_the_columns_of_the_standard()
    {
        StackingVelocity[] picks = [.. Read(_scratch.WriteRows("v", [.. Header, Start, More])).Select(pick => new StackingVelocity { Line = pick.Line, Point = pick.Point, TimeMs = pick.TimeMs, Velocity = pick.Velocity })];
        Assert.Equal([Start, More], File.ReadAllLines(Write(picks, SeisFormat.StatoilH2))[^2..]);

        StackingVelocity pick = new() { Line = "599822", Point = 730, TimeMs = 200, Velocity = 1500 };
        Assert.Equal([Esso(200, 1500)], File.ReadAllLines(Write([pick], SeisFormat.EssoV2)));
    }

    [Fact]
    public void Picks_survive_the_way_from_one_format_to_the_other_and_back() =>
        Gen.Select(Gen.Int[1, 400], Gen.Int[1400, 7000]).Array[1, 30].Array[1, 5].ForAll(functions =>
        {
            StackingVelocity[] picks = [.. functions.SelectMany((function, point) => function.Select((step, index) =>
                new StackingVelocity { Line = "C-1", Point = point, TimeMs = function[..(index + 1)].Sum(earlier => earlier.Item1), Velocity = step.Item2 }))];

            StackingVelocity[] back = Read(Write(Read(Write(Read(Write(picks, SeisFormat.StatoilH2)), SeisFormat.EssoV2, VelocityUnit.Feet)), SeisFormat.StatoilH2));

            Assert.Equal(picks.Select(Values), back.Select(Values));
        }, cases: 50);

    [Theory]
    [InlineData(SeisFormat.EssoV2, "RU-599822", 1, 100)]
    [InlineData(SeisFormat.EssoV2, "A", 123456, 100)]
    [InlineData(SeisFormat.StatoilH2, "A", 1.5, 100)]
    [InlineData(SeisFormat.StatoilH2, "A", 1, 12345.6)]
    public void A_value_that_does_not_fit_is_refused(SeisFormat format, string line, double point, double time) => Assert.Equal(
        "value.does-not-fit",
        Assert.Throws<SeisException>(() => Write([new StackingVelocity { Line = line, Point = point, TimeMs = time, Velocity = 1500 }], format)).Finding.Rule);

    private static (string, double, double, double) Values(StackingVelocity pick) => (pick.Line, pick.Point, pick.TimeMs, pick.Velocity);

    private static string Esso(int time, int velocity) => Invariant($"V2     599822    730{time,20}{velocity,25}");

    private static StackingVelocity[] Read(string path)
    {
        var log = new FindingLog(RuleSet.Everything);
        using InputFile file = InputFile.Open(path);
        StackingVelocity[] picks = [.. VelocityReader.Open(file, FormatRegistry.Require(file, null, SeisFormat.EssoV2, SeisFormat.StatoilH2), log).Read()];
        Assert.Empty(log.Findings());
        return picks;
    }

    private string Write(StackingVelocity[] picks, SeisFormat format, VelocityUnit? unit = null)
    {
        using OutputFile file = OutputFile.Create(_scratch.PathOf("written"), force: true);
        var export = new VelocityExport(file, new VelocityOptions(format) { Unit = unit }, new FindingLog(RuleSet.Everything));
        Array.ForEach(picks, export.Write);
        export.Commit();
        return file.Path;
    }
}
