namespace SeisPS.Formats.Sd3;

/// <summary>Hands out the header and the traces of an SD3 file.</summary>
internal static class Sd3Reader
{
    public static Sd3Header ReadHeader(Sd3Layout layout, Reporter reporter, bool salvage = false)
    {
        ReportTime(layout, reporter);
        var cursor = new Sd3Cursor(layout, reporter, salvage);
        if (!salvage)
            cursor.SkipTo(long.MaxValue);
        long records = cursor.Record;
        while (cursor.Read())
            records++;
        return new Sd3Header(layout, records);
    }

    /// <param name="numbers">Traces, three to a record; null takes all.</param>
    public static IEnumerable<Sd3Trace> ReadTraces(
        Sd3Layout layout, Reporter reporter, bool salvage = false, long[]? numbers = null, long[]? records = null, Sd3Component[]? components = null)
    {
        ReportTime(layout, reporter);
        HashSet<long>? traces = numbers?.ToHashSet();
        IEnumerable<long>? ofNumbers = numbers?.Select(number => ((number - 1) / Sd3Fields.Components) + 1);
        Queue<long>? wanted = (ofNumbers is null ? records : ofNumbers.Intersect(records ?? ofNumbers)) is { } listed ? new(listed.Distinct().Order()) : null;
        var cursor = new Sd3Cursor(layout, reporter, salvage);
        while (wanted is not { Count: 0 })
        {
            if (wanted is not null && !salvage)
                cursor.SkipTo(wanted.Peek());
            if (!cursor.Read())
                break;
            bool takes = wanted is null;
            while (wanted is { Count: > 0 } && wanted.Peek() <= cursor.Record)
                takes = wanted.Dequeue() == cursor.Record;
            for (Sd3Component component = Sd3Component.X; takes && component <= Sd3Component.Z; component++)
            {
                if (components?.Contains(component) != false && cursor.ToTrace(component) is var trace && traces?.Contains(trace.Number) != false)
                    yield return trace;
            }
        }
        if (layout.File.Length == Sd3Fields.HeaderLength)
            reporter.Report(Sd3Rules.NoRecords, Place.AtByte(layout.File.Path, Sd3Fields.HeaderLength), "the file has a header but no records.");
        else if (wanted is { Count: > 0 } && wanted.Peek() > layout.RecordCount)
            reporter.Report(Sd3Rules.NoMatch, layout.File.Path, $"there is no record {wanted.Peek()}: the file has {layout.RecordCount}, with {layout.RecordCount * Sd3Fields.Components} traces.");
    }

    /// <summary>Two zeros say that the time is not known; anything else must be one.</summary>
    public static void ReportTime(Sd3Layout layout, Reporter reporter)
    {
        (long date, long time) = (layout.Word(Sd3Fields.Date), layout.Word(Sd3Fields.Time));
        if (layout.StartTime is null && (date, time) != (0, 0))
            reporter.Report(Sd3Rules.Time, layout.PlaceOf(Sd3Fields.Date), $"date {date} and time {time} do not make a moment.");
    }
}
