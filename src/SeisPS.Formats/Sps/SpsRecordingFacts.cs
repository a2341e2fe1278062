using System.Text.RegularExpressions;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Points;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Sps;

/// <summary>The sampling and the channels that the instrument tables of an SPS header state.</summary>
internal static partial class SpsRecordingFacts
{
    private const int FirstTable = 400, LastTable = 560, TableSize = 20;
    private const int SamplingRecord = 2, ChannelsRecord = 3;

    // Recorders count a length in units of 1,024 ms, which people call seconds.
    private const double LongSecond = 1.024;
    private const double HalfAHundredthOfASecond = 5;

    /// <summary>A file with several instruments states the range of their values.</summary>
    public static IEnumerable<Statement> Of(SpsHeader header)
    {
        List<Statement> statements = [];
        for (int table = FirstTable; table <= LastTable; table += TableSize)
        {
            statements.AddRange(Sampling(header, Invariant($"H{table + SamplingRecord}")));
            statements.AddRange(Channels(header, Invariant($"H{table + ChannelsRecord}")));
        }

        return statements.GroupBy(statement => statement.Topic).Select(same => same.First() with
        {
            Low = same.Min(statement => statement.Low),
            High = same.Max(statement => statement.High),
        });
    }

    // The instrument's code comes first.
    private static string[] ValuesOf(SpsHeader header, string code) => header.Given(code)?.Split(',')[1..] ?? [];

    private static (double Number, string Unit)? Quantity(string text)
    {
        Match match = NumberAndUnit().Match(text);
        return LineName.Number(match.Groups["number"].Value) is > 0 and double number
            ? (number, match.Groups["unit"].Value.ToUpperInvariant())
            : null;
    }

    private static IEnumerable<Statement> Sampling(SpsHeader header, string code)
    {
        if (ValuesOf(header, code) is not [var interval, var length])
            yield break;

        Spot spot = HeaderFacts.SpotOf(header, code);
        if (Quantity(interval) is (var milliseconds, "MS" or "MSEC"))
            yield return Statement.OfInterval(spot, milliseconds * 1000);
        if (Quantity(length) is (var number, ("S" or "SEC" or "SECS" or "MS" or "MSEC") and var unit))
        {
            double stated = unit[0] == 'M' ? number : number * 1000;
            yield return new Statement(
                Topic.RecordLength,
                spot,
                Invariant($"{stated} ms"),
                stated - HalfAHundredthOfASecond,
                (stated * LongSecond) + HalfAHundredthOfASecond);
        }
    }

    private static IEnumerable<Statement> Channels(SpsHeader header, string code)
    {
        if (ValuesOf(header, code) is [var text] && Quantity(text) is (var count, _))
            yield return new Statement(Topic.Channels, HeaderFacts.SpotOf(header, code), text.Trim(), count, count);
    }

    [GeneratedRegex(@"^\s*(?<number>[0-9]+(?:\.[0-9]*)?)\s*(?<unit>[A-Za-z]*)\s*$")]
    private static partial Regex NumberAndUnit();
}
