using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using static SeisPS.Tests.SegY.MadeSegY;

namespace SeisPS.Tests.SegY;

public class SegYCheckerTests
{
    private static readonly Dictionary<string, (Func<MadeSegY> Make, string Rule, long Offset)> Faults = new()
    {
        ["undefined revision"] = (() => Shots().Binary(3502, 1, 100), "segy.revision", 3500),
        ["undefined sorting"] = (() => Shots().Binary(3229, 2, 77), "segy.field-value", 3228),
        ["scalar 82"] = (() => Shots().Trace(2, 71, 2, 82), "segy.scalar", At(2, 71)),
        ["day 400"] = (() => Shots().Trace(3, 157, 2, 1998).Trace(3, 159, 2, 400), "segy.time", At(3, 157)),
        ["another interval"] = (() => Shots().Trace(4, 117, 2, 4000), "segy.sample-interval", At(4, 117)),
        ["varying length under the fixed flag"] = (() => Shots(5).AddTrace(20).Binary(3501, 1, 1).Binary(3503, 2, 1), "segy.fixed-length", At(6, 115)),
        ["a lost trace"] = (() => Shots().Binary(3501, 1, 2).Binary(3513, 8, 7), "segy.trace-count", 3512),
        ["short records"] = (() => Shots().Binary(3213, 2, 48), "segy.ensemble-size", 3212),
        ["card 6 is stale"] = (() => Shots().Card(6, "SAMPLE INTERNAL 4000    SAMPLES/TRACE 50"), "segy.text-disagrees", 400),
        ["no client"] = (() => Shots().Card(1, "CLIENT                        COMPANY PARTY 59"), "rd.segy-card", 0),
        ["no line"] = (() => Shots().Card(2, "LINE            AREA NORTH                  MAP ID WGS 84"), "rd.segy-card", 80),
        ["no processor"] = (() => Shots().Card(21, "PROCESSING:"), "rd.segy-card", 1600),
        ["no end card"] = (() => Shots().Card(40, ""), "rd.segy-card", 3120),
        ["no reel"] = (() => Shots().Binary(3209, 4, 0), "rd.segy-binary-field", 3208),
        ["another line number"] = (() => Shots().Binary(3205, 4, 599823), "rd.segy-one-line", 3204),
        ["integer samples"] = (() => Shots().Binary(3225, 2, 2), "rd.segy-sample-format", 3224),
        ["no receiver"] = (() => Shots().Trace(5, 81, 8, 0), "rd.segy-trace-field", At(5, 81)),
        ["degrees"] = (() => Shots().Trace(5, 89, 2, 3), "rd.segy-trace-field", At(5, 89)),
        ["no history"] = (() => Stack().Card(24, ""), "rd.stack-card", 1600),
        ["only the template's labels"] = (() => Stack().Card(1, "CLIENT                        COMPANY                       CREW NO"), "rd.stack-card", 0),
        ["a revision in place of the datum"] = (() => Stack().Card(38, "").Card(39, "SEG Y REV1"), "rd.stack-card", 2960),
        ["no fold"] = (() => Stack().Binary(3227, 2, 0), "rd.stack-binary-field", 3226),
        ["no CDP coordinates"] = (() => Stack().Trace(2, 181, 8, 0), "rd.stack-trace-field", At(2, 181)),
        ["no line in the traces"] = (() => Stack().Each(189, 4, _ => 0), "rd.stack-line-number", At(1, 189)),
        ["a gap"] = (() => Stack().Each(21, 4, number => number < 4 ? number : number + 2), "rd.cdp-gap", At(4, 21)),
        ["a double"] = (() => Stack().Each(21, 4, number => number < 4 ? number : number - 1), "rd.cdp-twice", At(4, 21)),
        ["falling CDPs"] = (() => Stack().Each(21, 4, number => 10 - number), "rd.cdp-order", At(2, 21)),
        ["a gap in an inline"] = (() => Cube().Trace(6, 193, 4, 28), "rd.cdp-gap", At(6, 193)),
        ["no grid"] = (() => Cube().Card(39, ""), "rd.stack-card", 3040),
    };

    /// <summary>Faults that show in a second way too.</summary>
    private static readonly Dictionary<string, string[]> Echoes = new()
    {
        ["scalar 82"] = ["segy.far-position", "segy.two-shots", "segy.offset"],
        ["card 6 is stale"] = ["rd.card-untrue"],
        ["degrees"] = ["segy.mixed-units"],
        ["a gap"] = ["rd.card-untrue"],
        ["falling CDPs"] = ["rd.card-untrue"],
        ["no CDP coordinates"] = ["segy.no-position"],
        ["a double"] = ["segy.repeated-bin", "rd.card-untrue"],
    };

    public static IEnumerable<string> Rules => Faults.Values.Select(fault => fault.Rule);

    public static TheoryData<string> FaultNames => [.. Faults.Keys];

    [Fact]
    public void Files_made_by_the_tables_of_the_RD_pass() => Assert.All([Shots(), Stack(), Cube()], made => Assert.Empty(Serious(made)));

    [Theory]
    [MemberData(nameof(FaultNames))]
    public void One_fault_is_one_finding_at_its_byte(string name)
    {
        (Func<MadeSegY> make, string rule, long offset) = Faults[name];
        IEnumerable<Finding> findings = Serious(make())
            .Where(finding => !Echoes.GetValueOrDefault(name, []).Contains(finding.Rule));
        Assert.Equal([(rule, offset)], findings.Select(finding => (finding.Rule, finding.ByteOffset.Value)));
        Assert.All(Serious(make()), finding => Assert.NotNull(finding.Fix));
    }

    [Fact]
    public void Little_endian_bytes_need_rev_2_and_its_marker()
    {
        MadeSegY made = new MadeSegY(little: true).Binary(3501, 1, 2);
        Assert.Contains(Check(made.Bytes).Findings, finding => finding.Rule == "segy.byte-order");
        Assert.DoesNotContain(Check(made.Binary(3297, 4, 0x01020304).Bytes).Findings, finding => finding.Rule == "segy.byte-order");
    }

    [Fact]
    public void Dead_and_auxiliary_traces_need_no_coordinates() =>
        Assert.Empty(
            Serious(
                Shots()
                    .Trace(1, 29, 2, 4)
                    .Trace(1, 73, 8, 0)
                    .Trace(2, 29, 2, 2)
                    .Trace(2, 81, 8, 0)
                    .Binary(3213, 2, 5)
                    .Binary(3215, 2, 1)
                    .Card(5, "DATA TRACES/RECORD 5      AUXILIARY TRACES/RECORD 1")));

    [Fact]
    public void The_summary_tells_stage_grid_records_and_ranges_without_a_sorting_code()
    {
        SegYSummary shots = Check(Shots().Binary(3229, 2, 0).Each(9, 4, number => 7 + (number / 4)).Each(21, 4, number => number).Bytes).Summary;
        SegYSummary stack = Check(Stack().Binary(3229, 2, 0).Bytes).Summary, cube = Check(Cube().Card(36, "").Bytes).Summary;
        Assert.Equal([(false, false), (true, false), (true, true)], new[] { shots, stack, cube }.Select(summary => (summary.IsStacked, summary.Is3D)));
        Assert.Equal([(7, 3), (8, 3)], shots.Records.Select(run => ((int)run.FieldRecord, run.DataTraces)));
        Assert.Equal((new ValueRange(101, 106), "RU-599822"), (stack.Cdps, Assert.Single(stack.LineNames)));
    }

    [Fact]
    public void Samples_show_NaN_and_unflagged_dead_traces()
    {
        MadeSegY made = new MadeSegY().Binary(3501, 1, 1).Trace(2, 249, 4, 0x7FC00000).Trace(5, 29, 2, 2);
        Array.Clear(made.Traces[3], 240, 200);
        Array.Clear(made.Traces[4], 240, 200);
        Assert.Empty(Check(made.Bytes).Findings);
        Assert.Equal([("segy.not-finite", At(2, 249)), ("segy.unflagged-dead", At(4, 29))], Check(made.Bytes, samples: true).Findings.Select(finding => (finding.Rule, finding.ByteOffset.Value)));
    }

    [Fact]
    public void Real_samples_stored_as_IEEE_and_labelled_IBM_are_noticed_and_the_originals_are_not()
    {
        byte[] bytes = File.ReadAllBytes(Corpus.PathOf("segy/jfoshee+UnpluggedSegy/lineE.sgy"));
        Assert.DoesNotContain(Check(bytes, samples: true).Findings, finding => finding.Rule == "segy.ieee-as-ibm");
        foreach (SegYTrace trace in Read(bytes).Traces)
            SampleCodec.Encode(SampleEncoding.Ieee32, trace.GetSamples(), bytes.AsSpan((int)trace.ByteOffset + 240, 4004));
        Assert.Contains(Check(bytes, samples: true).Findings, finding => finding.Rule == "segy.ieee-as-ibm");
        Assert.Contains(Read(bytes).Findings, finding => finding.Rule == "segy.ieee-as-ibm");
    }

    [Fact]
    public void The_template_has_the_labels_of_a_real_file_in_their_columns()
    {
        string[] real = ReadHeader(File.ReadAllBytes(Corpus.PathOf("segy/jfoshee+UnpluggedSegy/lineE.sgy"))).Header.Cards;
        string[] template = StandardCards.Template.Blank(TextEncodings.Ebcdic).Cards;
        Assert.All([1, 2, 3, 4, 5, 8, 9, 11, 12, 13, 14, 15, 16, 17, 18, 20], card => Assert.Equal(real[card - 1], template[card - 1]));
    }

    [Theory]
    [InlineData("RU-599822", "C 2 LINE RU-599822  AREA NORTH                  MAP ID WGS 84")]
    [InlineData("KK9996-0754", "C 2 LINE KK9996-0754 AREA NORTH                 MAP ID WGS 84")]
    [InlineData("ST8410R88-0045", "C 2 LINE ST8410R88-0045 AREA NORTH              MAP ID WGS 84")]
    public void A_line_name_of_any_length_is_written_and_found(string name, string card)
    {
        CardTemplate rd = StandardCards.Template;
        SegYText text = rd.Blank(TextEncodings.Ebcdic);
        rd.Write(text, "Area", "NORTH", Place.Nowhere);
        rd.Write(text, "MapId", "WGS 84", Place.Nowhere);
        rd.Write(text, "Line", name, Place.Nowhere);
        Assert.Equal((card, name, "NORTH"), (text.Cards[1], Assert.Single(SegYLineNames.Find(text)).Text, rd.Read(text, "Area")));
    }

    [Theory]
    [InlineData(1, "CLIENT: LITHOPROBE   AREA: ABITIBI  LINE:44", "44")]
    [InlineData(37, "SURVEY ST8410 ST8410R88-0045", "ST8410R88-0045")]
    [InlineData(9, "SURVEY NAME NORTH      LINE NAME YU-599822", "YU-599822")]
    [InlineData(2, "LINE            AREA NORTH", null)]
    [InlineData(2, "AN INLINE: 111 AND AN X-LINE: 875", null)]
    [InlineData(5, "IN LINE WITH 2 OTHERS", null)]
    public void A_line_is_named_only_where_a_card_says_so(int card, string text, string? line) => Assert.Equal(line, ReadHeader(new MadeSegY().Card(card, text).Bytes).Header.Line);

    private static long At(int trace, int position) => 3600 + ((trace - 1) * 440) + position - 1;

    private static IEnumerable<Finding> Serious(MadeSegY made) => Check(made.Bytes, rd: true).Findings.Where(finding => finding.Severity != Severity.Info);

    private static MadeSegY Common(int traces) => new MadeSegY(traces).Binary(3205, 4, 599822).Binary(3209, 4, 1).Binary(3225, 2, 1).Binary(3255, 2, 1);

    private static MadeSegY Shots(int traces = 6) => Common(traces).Binary(3213, 2, 6).Binary(3229, 2, 1)
        .Card(1, "CLIENT MINISTRY               COMPANY PARTY 59")
        .Card(2, "LINE RU-599822  AREA NORTH                  MAP ID WGS 84")
        .Card(5, "DATA TRACES/RECORD 6      AUXILIARY TRACES/RECORD 0       CDP FOLD")
        .Card(6, "SAMPLE INTERVAL 2000    SAMPLES/TRACE 50    BITS/IN      BYTES/SAMPLE")
        .Card(7, "RECORDING FORMAT SEG-D  FORMAT THIS REEL SEG-Y  MEASUREMENT SYSTEM")
        .Card(21, "PROCESSING:           PARTY 59, SEISPS")
        .Card(40, "END EBCDIC");

    private static MadeSegY Stack() =>
        Common(6)
            .Binary(3227, 2, 24)
            .Binary(3229, 2, 4)
            .Card(1, "MINISTRY")
            .Card(2, "NORTH")
            .Card(20, "PARTY 59, MOSCOW, 1999")
            .Card(24, "NMO, STACK")
            .Card(36, "CDP 101 = SP 51")
            .Card(37, "LINE RU-599822")
            .Card(38, "WGS 84, UTM 43N, CM 75 E")
            .Each(73, 4, number => 5_000_000 + number)
            .Each(81, 4, number => 5_000_000 + number)
            .Each(17, 4, number => 50 + number)
            .Each(21, 4, number => 100 + number)
            .Each(37, 4, _ => 0)
            .Each(181, 4, number => 5_000_000 + number)
            .Each(185, 4, _ => 61_000_000)
            .Each(189, 4, _ => 599822);

    private static MadeSegY Cube() =>
        Stack()
            .Card(36, "INLINE 189, CROSSLINE 193")
            .Card(39, "ORIGIN 500000 6100000, AZIMUTH 0")
            .Each(189, 4, number => (number + 2) / 3)
            .Each(193, 4, number => 20 + (2 * ((number - 1) % 3)));
}
