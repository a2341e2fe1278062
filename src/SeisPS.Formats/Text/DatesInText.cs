using System.Globalization;
using System.Text.RegularExpressions;

namespace SeisPS.Formats.Text;

/// <summary>The days that a free text such as "14.02.1999-16.02.1999" or "Winter 1998/99" may mean.</summary>
internal static partial class DatesInText
{
    private const int CenturyPivot = 50;
    private const int HalfAYear = 183;
    private const string Months = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";

    /// <summary>
    /// The earliest and the latest day, by any reading. One date, or years alone, may be the start or the end of the
    /// work, and so stand for half a year more on each side. Null if the text has no year.
    /// </summary>
    public static (int First, int Last)? Span(string text)
    {
        int[][] dates = [.. Date().Matches(text).Select(Readings).Where(days => days.Length > 0)];
        if (dates.Length > 1)
            return (dates.Min(days => days.Min()), dates.Max(days => days.Max()));

        int[] known = dates is [var only]
            ? only
            : [.. Year().Matches(text).SelectMany(year => EndsOf(Number(year.Value)))];
        return known.Length == 0 ? null : (known.Min() - HalfAYear, known.Max() + HalfAYear);
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static int[] EndsOf(int year) => [new DateOnly(year, 1, 1).DayNumber, new DateOnly(year, 12, 31).DayNumber];

    private static int[] Readings(Match date)
    {
        string first = date.Groups["first"].Value;
        string middle = date.Groups["middle"].Value.ToUpperInvariant();
        string last = date.Groups["last"].Value;
        bool isNamedMonth = char.IsLetter(middle[0]);
        int month = isNamedMonth ? (Months.IndexOf(middle, StringComparison.Ordinal) / 3) + 1 : Number(middle);
        if (first.Length == 4)
            return DayOf(first, month, Number(last));

        // Dots are European; slashes and dashes may have the month first.
        bool mayBeAmerican = !isNamedMonth && !date.Value.Contains('.');
        return [.. DayOf(last, month, Number(first)), .. mayBeAmerican ? DayOf(last, Number(first), month) : []];
    }

    private static int[] DayOf(string yearText, int month, int day)
    {
        int year = Number(yearText);
        if (yearText.Length == 2)
            year += year < CenturyPivot ? 2000 : 1900;
        bool isMonth = year is >= 1900 and < 2100 && month is >= 1 and <= 12;
        bool isDate = isMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isDate ? [new DateOnly(year, month, day).DayNumber] : [];
    }

    [GeneratedRegex(
        "(?<![0-9])(?:(?<first>[0-9]{4})[-./]?(?<middle>[0-9]{2})[-./]?(?<last>[0-9]{2})"
        + "|(?<first>[0-9]{1,2})(?<mark>[-./])(?<middle>[0-9]{1,2})\\k<mark>(?<last>[0-9]{4}|[0-9]{2})"
        + "|(?<first>[0-9]{1,2})[-. ]?(?<middle>JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*[-. ]?"
        + "(?<last>(?:19|20)[0-9]{2}))(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Date();

    [GeneratedRegex("(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")]
    private static partial Regex Year();
}
