namespace SeisPS.Formats.Seg2;

/// <summary>The time of a record, from its file's strings.</summary>
internal static class Seg2Time
{
    // The day comes first, whatever the recorder's country.
    private static readonly string[] DateForms =
        ["d/M/yyyy", "d/MMM/yyyy", "d/MMMM/yyyy", "d/M/yy", "d/MMM/yy", "yyyy/M/d"];
    private static readonly string[] TimeForms = [@"h\:m\:s", @"h\:m\:s\.FFFFFFF", @"h\:m"];

    /// <summary>In UTC only where the file says so. The standard's own time has no zone.</summary>
    public static DateTime? Of(Seg2Strings file)
    {
        if (Read(file, suffix: "_UTC") is { } utc)
            return DateTime.SpecifyKind(utc, DateTimeKind.Utc);
        if (Read(file, suffix: "") is not { } local)
            return null;

        // No source gives the unit or the sign of any other offset.
        return file["UTC_OFFSET"] == "0" ? DateTime.SpecifyKind(local, DateTimeKind.Utc) : local;
    }

    private static DateTime? Read(Seg2Strings file, string suffix)
    {
        DateTime? date = Date(file, "ACQUISITION_DATE" + suffix);
        TimeSpan? time = Time(file, "ACQUISITION_TIME" + suffix);
        return date + time + Fraction(file, suffix);
    }

    private static DateTime? Date(Seg2Strings file, string keyword)
    {
        string[] parts = file[keyword]?.Split(['/', '.', '-', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
        string text = string.Join('/', parts);
        bool isDate = DateTime.TryParseExact(text, DateForms, CultureInfo.InvariantCulture, default, out DateTime date);
        if (isDate && date < DateTime.MaxValue.Date)
            return date;
        file.Reject(keyword, "a day, a month and a year");
        return null;
    }

    private static TimeSpan? Time(Seg2Strings file, string keyword)
    {
        if (TimeSpan.TryParseExact(file[keyword], TimeForms, CultureInfo.InvariantCulture, out TimeSpan time))
            return time;
        file.Reject(keyword, "hours, minutes and seconds");
        return null;
    }

    private static TimeSpan Fraction(Seg2Strings file, string suffix)
    {
        double? microseconds = file.Number("ACQUISITION_TIME_MICROSECONDS" + suffix)
            ?? file.Number("ACQUISITION_NANOSECONDS") / 1000;
        return microseconds is > 0 and < 1e6 ? TimeSpan.FromMicroseconds(microseconds.Value) : TimeSpan.Zero;
    }
}
