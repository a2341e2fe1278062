namespace SeisPS.Formats.P111;

/// <summary>A time reference system: HC,1,2,0.</summary>
internal sealed class P111Clock
{
    private const int DaysAndTime = 10, DateAndTime = 11, DayOfYearAndTime = 12;
    private const double SecondsInADay = 86_400;

    private readonly double _aheadOfUtc;
    private readonly DateTime? _start;
    private readonly P111Unit _unit;

    public P111Clock(P111Row row, P111Records records)
    {
        _aheadOfUtc = row.Number(8, "offset from UTC") ?? 0;
        _unit = records.UnitIn(row, 12);
        if (row.Raw(10) == "1")
            _start = DateIn(row.Raw(11)) ?? throw row.Bad(11, "reference date", "a date as YYYY:MM:DD");
    }

    public static DateTime? DateIn(string? text) =>
        DateTime.TryParseExact(text, "yyyy:M:d", CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime date)
            ? date
            : null;

    /// <summary>The time in a field, in UTC; null if the field is empty.</summary>
    public DateTime? Read(P111Row row, int field)
    {
        if (row.Raw(field) is not { } text)
            return null;

        double[] parts = [.. text.Split(':').Select(part => row.NumberIn(part, field, "time") ?? double.NaN)];
        (DateTime? from, double seconds) = (_unit.DataType, parts) switch
        {
            ( < DaysAndTime, [var count]) => (_start, _unit.ToBase(count)),
            (DaysAndTime, [var days, _, _, _]) => (_start, (days * SecondsInADay) + OfDay(parts)),
            (DateAndTime, [var year, var month, var day, _, _, _]) => (
                DateIn(Invariant($"{year}:{month}:{day}")),
                OfDay(parts)),
            (DayOfYearAndTime, [var year, >= 1 and <= 366 and var day, _, _, _]) => (
                DateIn(Invariant($"{year}:1:1")),
                ((day - 1) * SecondsInADay) + OfDay(parts)),
            _ => (null, double.NaN),
        };

        // A double holds seconds since 1980 to a quarter of a microsecond.
        double ticks =
            from?.Ticks + (Math.Round((seconds - _aheadOfUtc) * 1e6) * TimeSpan.TicksPerMicrosecond) ?? double.NaN;
        if (from is not { } start || !(ticks > 0 && ticks < DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay))
            throw row.Bad(field, "time", "a time as the header's time system spells it");
        long microseconds = (long)Math.Round((seconds - _aheadOfUtc) * 1e6);
        return DateTime.SpecifyKind(start.AddTicks(microseconds * TimeSpan.TicksPerMicrosecond), DateTimeKind.Utc);
    }

    // A leap second is the 60th.
    private static double OfDay(double[] parts) => parts is [.., >= 0 and < 24, >= 0 and < 60, >= 0 and < 61]
        ? (parts[^3] * 3600) + (parts[^2] * 60) + parts[^1]
        : double.NaN;
}
