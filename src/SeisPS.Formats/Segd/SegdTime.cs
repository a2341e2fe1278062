using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>The three clocks of SEG-D files, each as UTC.</summary>
internal static class SegdTime
{
    /// <summary>Two-digit years stand for this year and the 99 after it.</summary>
    public const int FirstYear = 1970;

    // No real timestamp lies this far from its epoch, and DateTime holds every nearer one.
    private const long MaxMicroseconds = 200L * 366 * 86400 * 1_000_000;

    private static readonly DateTime GpsEpoch = new(1980, 1, 6, 0, 0, 0, DateTimeKind.Utc);

    // The first day, in UTC, on which GPS time was 1, 2, ... 18 seconds ahead.
    private static readonly DateTime[] LeapSeconds =
    [
        .. new (int Year, int Month)[]
        {
            (1981, 7), (1982, 7), (1983, 7), (1985, 7), (1988, 1), (1990, 1), (1991, 1), (1992, 7), (1993, 7),
            (1994, 7), (1996, 1), (1997, 7), (1999, 1), (2006, 1), (2009, 1), (2012, 7), (2015, 7), (2017, 1),
        }.Select(day => new DateTime(day.Year, day.Month, 1, 0, 0, 0, DateTimeKind.Utc)),
    ];

    /// <summary>
    /// Null for 0, which recorders write for "not known", and for a count that no recording can have.
    /// </summary>
    public static DateTime? FromGps(long? microseconds)
    {
        if (After(GpsEpoch, microseconds) is not { } gps)
            return null;
        int ahead = LeapSeconds.Length;
        while (ahead > 0 && gps.AddSeconds(-ahead) < LeapSeconds[ahead - 1])
            ahead--;
        return gps.AddSeconds(-ahead);
    }

    public static DateTime? FromUnix(long? microseconds) => After(DateTime.UnixEpoch, microseconds);

    /// <summary>
    /// The time in general header block 1, if it is a possible one. Second 60 runs into the next minute.
    /// </summary>
    public static DateTime? FromGeneralHeader(ReadOnlySpan<byte> block)
    {
        if (General1.Year.Read(block) is not { } twoDigits || General1.Day.Read(block) is not (>= 1 and { } day)
            || General1.Hour.Read(block) is not (< 24 and { } hour)
            || General1.Minute.Read(block) is not (< 60 and { } minute)
            || General1.Second.Read(block) is not (<= 60 and { } second))
        {
            return null;
        }
        int year = FirstYear + (((int)twoDigits + 100 - (FirstYear % 100)) % 100);
        return day > (DateTime.IsLeapYear(year) ? 366 : 365) ? null
            : new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc)
                + new TimeSpan((int)day - 1, (int)hour, (int)minute, (int)second);
    }

    private static DateTime? After(DateTime epoch, long? microseconds) =>
        microseconds is > 0 and < MaxMicroseconds
            ? epoch.AddTicks(microseconds.Value * TimeSpan.TicksPerMicrosecond)
            : null;
}
