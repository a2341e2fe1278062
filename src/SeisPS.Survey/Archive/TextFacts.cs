using System.Text.RegularExpressions;
using SeisPS.Formats.Facts;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Archive;

/// <summary>What a text without a format says of lines and records, as a processing report does (RD 5.3).</summary>
internal static partial class TextFacts
{
    private const int LongestText = 4 << 20;
    private const int MostMentions = 10_000;

    public static void Read(InputFile file, FileFacts facts, Reporter progress)
    {
        if (file.Length > LongestText)
            return;

        // A text that is odd is no fault: any file may go with a delivery.
        var quiet = new FindingLog(RuleSet.Everything, progress);
        HashSet<string> mentions = [];
        quiet.Attempt(file.Path, () => ReadRows(new RowReader(file, quiet), mentions, facts.Records));
        facts.Mentions = [.. mentions];
    }

    private static void ReadRows(RowReader rows, HashSet<string> mentions, List<RecordFact> records)
    {
        Match? heading = null;
        while (rows.Read())
        {
            string row = rows.Text.ToString();
            if (heading is not null && TwoNumbers().Match(row) is { Success: true } numbers)
            {
                records.AddRange(RecordOf(numbers, isRecordFirst: heading.Groups["recordFirst"].Success, rows.Row));
                continue;
            }

            if (row.Any(char.IsLetter))
                heading = Heading().Match(row) is { Success: true } found ? found : null;
            if (mentions.Count < MostMentions)
                mentions.UnionWith(LikeLineName().Matches(row).Select(word => word.Value));
        }
    }

    private static IEnumerable<RecordFact> RecordOf(Match numbers, bool isRecordFirst, long row)
    {
        double? record = LineName.Number(numbers.Groups[isRecordFirst ? 1 : 2].Value);
        double? point = LineName.Number(numbers.Groups[isRecordFirst ? 2 : 1].Value);
        if (record is < int.MaxValue and double number)
            yield return new RecordFact { Number = (int)number, Point = point, Row = row };
    }

    [GeneratedRegex(
        @"^\s*(?:(?<recordFirst>(?:FIELD\s)?RECORD|FFID)\W+(?:SHOT\s?POINT|SP)|(?:SHOT\s?POINT|SP)\W+(?:(?:FIELD\s)?RECORD|FFID))\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^\s*([0-9]+(?:\.[0-9]+)?)[\s;|]+([0-9]+(?:\.[0-9]+)?)\s*$")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex(@"\b(?:\p{L}[\p{L}0-9-]{0,20}[0-9]\p{L}?|[0-9]{5,8}\p{L}?)(?![\p{L}0-9])")]
    private static partial Regex LikeLineName();
}
