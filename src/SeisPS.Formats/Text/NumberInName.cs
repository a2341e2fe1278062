using System.Text.RegularExpressions;

namespace SeisPS.Formats.Text;

/// <summary>Tells whether a short number in the name of a file or folder may be a line's.</summary>
internal static partial class NumberInName
{
    private const int MostDigitsInDoubt = 4;
    private const RegexOptions Plain = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Day = "(?:0?[1-9]|[12][0-9]|3[01])", Month = "(?:0?[1-9]|1[0-2])", Year = "(?:19|20)[0-9]{2}";

    private const string MonthName =
        @"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?"
        + @"|nov(?:ember)?|dec(?:ember)?"
        + @"|(?:янв|фев|мар|апр|июн|июл|авг|сен|окт|ноя|дек)(?:[а-я]{0,3}[ьяаи]|т)?|ма[йя])";

    /// <summary>
    /// Whether the number at this place is part of a date or a time, or counts copies, pages or the like.
    /// </summary>
    /// <param name="followsLine">Whether the name has named a line before this place.</param>
    public static bool IsDateOrCounter(string name, int start, string number, bool followsLine = false)
    {
        if (number.Length > MostDigitsInDoubt || !number.All(char.IsAsciiDigit))
            return false;
        ReadOnlySpan<char> before = name.AsSpan(0, start);
        bool isCalledLine = LineWord().IsMatch(before);
        for (Match date = Date().Match(name); date.Success; date = Date().Match(name, date.Index + 1))
        {
            // In "line_14_02_99" the word says what the first number is, unless dots make it a date.
            bool isOverruled = isCalledLine && date.Index == start && !date.Value.Contains('.');
            if (date.Index <= start && start < date.Index + date.Length && !isOverruled)
                return true;
        }
        bool isInBrackets = before.EndsWith("(") && name.AsSpan(start + number.Length).StartsWith(")");
        return !isCalledLine && (isInBrackets || followsLine || CounterWord().IsMatch(before));
    }

    /// <summary>Those of the names found that are not dates or counters.</summary>
    public static List<(int Start, string Name)> Lines(string name, List<(int Start, string Name)> found)
    {
        List<(int Start, string Name)> lines = [];
        foreach ((int start, string line) in found)
        {
            if (!IsDateOrCounter(name, start, line, followsLine: lines.Count > 0))
                lines.Add((start, line));
        }
        return lines;
    }

    /// <summary>Whether the name has the number as a whole word, and not as a date or a counter.</summary>
    public static bool IsIn(string name, string number) =>
        Digits().Matches(name).Any(match => match.Value == number && !IsDateOrCounter(name, match.Index, number));

    /// <summary>The name with each number as a #, which files that differ only in their numbers share.</summary>
    public static string ShapeOf(string name) => Digits().Replace(name, "#");

    public static string[] All(string name) => [.. Digits().Matches(name).Select(match => match.Value)];

    [GeneratedRegex(@"(?<![\p{L}0-9])[0-9]+(?![\p{L}0-9])")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"(?<![0-9])(?:"
        + $@"{Day}(?<a>[._-]){Day}\k<a>(?:{Year}|[0-9]{{2}})"
        + $@"|(?:{Year}|[0-9]{{2}})(?<b>[._-]){Month}\k<b>{Day}"
        + $@"|{Year}[.-](?:0[1-9]|1[0-2])|(?:0[1-9]|1[0-2])[.-]{Year}|{Day}\.(?:0[1-9]|1[0-2])"
        + @"|[0-2]?[0-9](?<c>[.:-])[0-5][0-9]\k<c>[0-5][0-9]"
        + $@"|{Day}[ ._-]{MonthName}(?!\p{{L}})(?:[ ._-](?:{Year}|[0-9]{{2}}))?"
        + $@"|(?<!\p{{L}}){MonthName}[ ._-](?:{Year}|{Day}(?:,?[ ._-]{Year})?)"
        + @")(?![0-9])",
        Plain)]
    private static partial Regex Date();

    [GeneratedRegex(@"(?<!\p{L})(?:lines?|ln|l|profile|prof|pr|профиль|пр|линия)[ ._#№-]*$", Plain)]
    private static partial Regex LineWord();

    [GeneratedRegex(
        @"(?<!\p{L})(?:page|pg|p|part|copy|sheet|fig|figure|v|ver|version|rev"
        + @"|tape|reel|disk|vol|shot|rec|record|ffid|sp|day"
        + @"|стр|страница|лист|часть|копия|том|рис|версия|лента|кассета|пв)[ ._#№-]+$",
        Plain)]
    private static partial Regex CounterWord();
}
