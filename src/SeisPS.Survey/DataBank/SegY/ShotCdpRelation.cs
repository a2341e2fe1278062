using System.Text.RegularExpressions;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// The relation of shot points to CDPs as a card states it: at some points, or as a formula (RD 6.2).
/// </summary>
internal sealed partial class ShotCdpRelation
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Number = @"[0-9]+(?:\.[0-9]+)?";

    private ShotCdpRelation(List<(double Cdp, double Point)> ties, Func<double, double>? pointAt = null) =>
        (Ties, PointAt) = (ties, pointAt);

    public List<(double Cdp, double Point)> Ties { get; }

    /// <summary>The shot point of any CDP, if the card has a formula.</summary>
    public Func<double, double>? PointAt { get; }

    /// <summary>Whether the text speaks of shot points and of CDPs, in whatever form.</summary>
    public static bool NamesBoth(string text) =>
        Tidy(text) is var tidy
        && tidy.Contains("SP", StringComparison.Ordinal)
        && tidy.Contains("CDP", StringComparison.Ordinal);

    /// <summary>Null if the text has no form that is beyond doubt.</summary>
    public static ShotCdpRelation? Parse(string text)
    {
        text = Tidy(text);
        if (Formula(text) is { } formula)
            return new ShotCdpRelation([], formula);

        double[] points = NumbersAfter("SP", text);
        double[] cdps = NumbersAfter("CDP", text);
        if (points.Length > 0 && points.Length == cdps.Length)
            return new ShotCdpRelation([.. cdps.Zip(points)]);
        return Pairs(text) is { Count: > 1 } pairs ? new ShotCdpRelation(pairs) : null;
    }

    private static string Tidy(string text) =>
        CdpWord().Replace(ShotWord().Replace(text.ToUpperInvariant(), "SP"), "CDP");

    private static double ValueOf(Capture number) => LineName.Number(number.Value) ?? 0;

    private static double[] NumbersAfter(string label, string text) =>
    [
        .. Labelled().Matches(text)
            .Where(match => match.Groups["label"].Value == label)
            .SelectMany(match => match.Groups["number"].Captures)
            .Select(ValueOf),
    ];

    // As in "SP/CDP: 107/214, 114/228". A single pair could be a ratio.
    private static List<(double Cdp, double Point)> Pairs(string text)
    {
        bool isPointFirst = text.Contains("SP/CDP", StringComparison.Ordinal);
        if (!isPointFirst && !text.Contains("CDP/SP", StringComparison.Ordinal))
            return [];

        (int cdp, int point) = isPointFirst ? (2, 1) : (1, 2);
        return [.. Pair().Matches(text).Select(pair => (ValueOf(pair.Groups[cdp]), ValueOf(pair.Groups[point])))];
    }

    private static Func<double, double>? Formula(string text)
    {
        Match match = Equation().Match(text);
        bool givesPoint = match.Groups["left"].Value == "SP";
        if (!match.Success
            || LinearFormula.Parse(match.Groups["right"].Value, givesPoint ? "CDP" : "SP") is not var (slope, start))
        {
            return null;
        }
        return givesPoint ? cdp => (slope * cdp) + start : cdp => (cdp - start) / slope;
    }

    [GeneratedRegex(@"(?<!\p{L})(?:(?:SHOT|SOURCE)[ -]?POINTS?|SHOTS?|S\.P\.|SPS?|VP|STATION|ПВ|ПК)(?!\p{L})", Options)]
    private static partial Regex ShotWord();

    [GeneratedRegex(@"(?<!\p{L})(?:C[DM]PS?|ОГТ|ОСТ)(?!\p{L})", Options)]
    private static partial Regex CdpWord();

    [GeneratedRegex(
        $@"(?<![\p{{L}}/])(?<!PER )(?<label>SP|CDP)(?:\s*(?:NO\.?|NUMBER|RANGE))?\s*[:=#]?\s*(?<number>-?{Number})"
        + $@"(?:\s*(?:-|TO|\.\.)\s*(?<number>{Number}))?(?![0-9.]*\s*(?:M\b|(?:SP|CDP)\b(?!\s*[:=#]?\s*-?[0-9])))")]
    private static partial Regex Labelled();

    [GeneratedRegex($@"({Number})\s*[/=]\s*({Number})")]
    private static partial Regex Pair();

    [GeneratedRegex(
        @"(?<![\p{L}/0-9])(?<![0-9] )(?<left>SP|CDP)\s*=(?<right>(?>(?:\s|SP|CDP|X\b|[-+*/().0-9])+))(?![=\p{L}])")]
    private static partial Regex Equation();
}
