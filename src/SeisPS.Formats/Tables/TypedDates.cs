namespace SeisPS.Formats.Tables;

/// <summary>Reads columns of dates and times as spreadsheets save them.</summary>
internal static class TypedDates
{
    private static readonly string[] Clocks =
    [
        "",
        " H:mm",
        " H:mm:ss.FFFFFFF",
        "'T'H:mm:ss.FFFFFFFK",
        " h:mm tt",
        " h:mm:ss tt",
    ];
    private static readonly string[] Times = [@"h\:mm", @"h\:mm\:ss", @"h\:mm\:ss\.FFFFFFF", @"h\:mm\:ss\,FFFFFFF"];
    private static readonly string[] Certain = Forms("yyyy-MM-dd", "d.M.yyyy", "yyyy/M/d", "d-MMM-yyyy", "d MMM yyyy");
    private static readonly string[] DayFirst = Forms("d/M/yyyy");
    private static readonly string[] MonthFirst = Forms("M/d/yyyy");

    /// <summary>How to read a column that holds nothing but dates, or nothing but times; otherwise null.</summary>
    /// <param name="isOpen">Whether the dates fit both orders of day and month, and differ by them.</param>
    public static Func<string, object?>? ReaderOf(string[] texts, out bool isOpen)
    {
        bool Fits(Func<string, object?> read) => texts.All(text => read(text) is not null);

        Func<string, object?> dayFirst = text => Date(text, DayFirst);
        Func<string, object?> monthFirst = text => Date(text, MonthFirst);
        isOpen = Fits(dayFirst) && Fits(monthFirst) && texts.Any(text => !Equals(dayFirst(text), monthFirst(text)));
        return isOpen
            ? null
            : Array.Find<Func<string, object?>>([text => Time(text), text => Date(text, Certain), dayFirst, monthFirst], Fits);
    }

    private static string[] Forms(params string[] days) =>
        [.. days.SelectMany(day => Clocks.Select(clock => day + clock))];

    private static TimeSpan? Time(string text) =>
        TimeSpan.TryParseExact(text, Times, CultureInfo.InvariantCulture, out TimeSpan time) ? time : null;

    private static DateTime? Date(string text, string[] forms) =>
        DateTime.TryParseExact(
            text,
            forms,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AdjustToUniversal,
            out DateTime date)
            ? date
            : null;
}
