using SeisPS.Formats.Geodesy;
using SeisPS.Formats.Text;
using SeisPS.Survey.Archive.Checks;
using SeisPS.Survey.DataBank.SegY;

namespace SeisPS.Tests.Archive;

/// <summary>What the checks read out of the free text of cards and headers.</summary>
public sealed class FreeTextTests
{
    [Theory]
    [InlineData("SP/CDP RELATION: SP 107 = CDP 214, SP 114 = CDP 228", "214=107 228=114")]
    [InlineData("CDP 1 = SP 102.5", "1=102.5")]
    [InlineData("SP=107 CDP=214", "214=107")]
    [InlineData("CMP 214 AT SHOTPOINT 107, 2 CDP PER SP", "214=107")]
    [InlineData("SP 107 = CDP 214, 1 SP = 2 CDP", "214=107")]
    [InlineData("SP 104-116  CDP 208-232", "208=104 232=116")]
    [InlineData("SP/CDP: 107/214, 114/228", "214=107 228=114")]
    [InlineData("ПВ 107 = ОГТ 214", "214=107")]
    [InlineData("SP/CDP = 1/2", null)]
    [InlineData("SP INTERVAL 50 M, CDP INTERVAL 25 M", null)]
    [InlineData("CDP = SP * SP", null)]
    public void A_relation_is_read_at_its_points(string card, string? ties) => Assert.Equal(
        ties,
        ShotCdpRelation.Parse(card) is { } relation
            ? string.Join(' ', relation.Ties.Select(tie => Invariant($"{tie.Cdp}={tie.Point}")))
            : null);

    [Theory]
    [InlineData("SP = CDP", 200)]
    [InlineData("RELATION: CDP = 2*SP-100", 150)]
    [InlineData("CDP = 2 X (SP - 50) + 4", 148)]
    [InlineData("CDP=2SP", 100)]
    [InlineData("SP = 500 - CDP / 4", 450)]
    public void A_formula_gives_the_shot_point_of_CDP_200(string card, double point) =>
        Assert.Equal(point, ShotCdpRelation.Parse(card).PointAt(200));

    [Theory]
    [InlineData(
        "GEODETIC DATUM: PULKOVO 1942  PROJECTION: GAUSS-KRUEGER ZONE 13 ; "
        + "CENTRAL MERIDIAN: 75 E  SPHEROID: KRASSOVSKY",
        "Pulkovo 1942|Krassovsky|13|75|")]
    [InlineData("ED50 UTM 31N, SHIFT TO WGS84 -87 -98 -121", "ED50||31||")]
    [InlineData("GK 13, KRASSOVSKY", "|Krassovsky|13||")]
    [InlineData("DATUM NAD27, UTM ZONE 15, CM 93 W", "NAD27||15|-93|")]
    [InlineData("VERTICAL DATUM BALTIC, POLARITY SEG", "||||")]
    [InlineData("UTM 43, CM 69", "||43|69|zone 43 does not have the central meridian 69")]
    [InlineData(
        "DATUM PULKOVO 1942 SPHEROID WGS 84",
        "Pulkovo 1942|WGS 84|||the datum Pulkovo 1942 is not on the WGS 84 spheroid")]
    public void The_words_of_a_reference_system_are_read(string text, string expected)
    {
        var words = new SystemWords(text);
        Assert.Equal(
            expected,
            Invariant(
                $"{words.Datum?.Name}|{words.Spheroid?.Name}|{words.Zone}|{words.Meridian}|{words.Contradiction()}"));
    }

    [Theory]
    [InlineData("14.02.1999-16.02.1999", "1999-02-14 1999-02-16")]
    [InlineData("19900119,19900203", "1990-01-19 1990-02-03")]
    [InlineData("03/02/99 to 04/02/99", "1999-02-03 1999-04-02")]
    [InlineData("28 DEC 1998 - 3 January 1999", "1998-12-28 1999-01-03")]
    [InlineData("Winter 1999", "1998-07-02 2000-07-01")]
    [InlineData("see the report", null)]
    public void Dates_stand_for_every_day_that_they_may_mean(string text, string? span) => Assert.Equal(
        span,
        DatesInText.Span(text) is var (first, last)
            ? Invariant($"{DateOnly.FromDayNumber(first):yyyy-MM-dd} {DateOnly.FromDayNumber(last):yyyy-MM-dd}")
            : null);

    [Theory]
    [InlineData("CLIENT: N/A", false)]
    [InlineData("PROCESSING HISTORY: ???", false)]
    [InlineData("AREA <name of the area>", false)]
    [InlineData("PROCESSED BY XXXX, TBD", false)]
    [InlineData("STACKED DATA, HEADERS SET BY SEISPS 0.1.0; EARLIER STEPS NOT STATED", false)]
    [InlineData("AREA A", true)]
    [InlineData("CLIENT NAFTA", true)]
    public void A_placeholder_says_nothing(string card, bool saysSomething) =>
        Assert.Equal(saysSomething, RdStackCards.SaysSomething(card));

    [Theory]
    [InlineData(1999, 1, 365, 20)]
    [InlineData(2001, 1, 366, 20)]
    public void A_shot_just_after_New_Year_follows_one_just_before(int year, int day, int dayBefore, double seconds) =>
        Assert.Equal(seconds, new ShotTime(year, day, 10).After(new ShotTime(0, dayBefore, 86_390)));
}
