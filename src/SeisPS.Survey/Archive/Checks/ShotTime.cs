namespace SeisPS.Survey.Archive.Checks;

/// <summary>When a shot was fired, by one file's clock.</summary>
/// <param name="Year">0 if the file has none, as SPS and P1/90.</param>
/// <param name="Seconds">From midnight; NaN if the file has only the day.</param>
internal readonly record struct ShotTime(int Year, int Day, double Seconds)
{
    /// <summary>By which a local clock may differ from GMT.</summary>
    public static readonly TimeSpan FarthestZone = TimeSpan.FromHours(14);

    private const double SecondsInADay = 86_400;
    private const int MostDaysWithinAYear = 300;

    public static ShotTime Of(DateTime time) => new(time.Year, time.DayOfYear, time.TimeOfDay.TotalSeconds);

    /// <summary>Seconds after the other; NaN if either has no time of day.</summary>
    public double After(ShotTime other)
    {
        if (Year != 0 && other.Year != 0)
            return (DayNumber() - other.DayNumber()) * SecondsInADay + Seconds - other.Seconds;

        // Days start again with the year, or count on past 365.
        int days = Day - other.Day;
        double seconds = (days * SecondsInADay) + Seconds - other.Seconds;
        if (Math.Abs(days) <= MostDaysWithinAYear)
            return seconds;

        double common = seconds - (Math.Sign(days) * 365 * SecondsInADay);
        double leap = seconds - (Math.Sign(days) * 366 * SecondsInADay);
        return Math.MinMagnitude(common, leap);
    }

    /// <summary>Days alone may differ by one, as the clocks of two time zones do.</summary>
    /// <param name="offset">By which this clock is ahead of the other.</param>
    public bool Agrees(ShotTime other, double offset, double tolerance)
    {
        double seconds = After(other);
        return double.IsNaN(seconds)
            ? Math.Abs((this with { Seconds = 0 }).After(other with { Seconds = 0 })) <= SecondsInADay
            : Math.Abs(seconds - offset) <= tolerance;
    }

    public override string ToString()
    {
        string year = Year == 0 ? "" : Invariant($" of {Year}");
        string time = double.IsNaN(Seconds) ? "" : Invariant($" at {TimeSpan.FromSeconds(Seconds):hh\\:mm\\:ss}");
        return Invariant($"day {Day}{year}{time}");
    }

    private int DayNumber() => new DateOnly(Year, 1, 1).DayNumber + Day;
}
