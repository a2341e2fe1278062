namespace SeisPS.Formats.Sd3;

/// <summary>Hands out the header and the traces of an SD3 file.</summary>
internal static class Sd3Reader
{
    public static Sd3Header ReadHeader(Sd3Layout layout, Reporter reporter, bool salvage = false)
    {
        ReportTime(layout, reporter);
        var walker = new Sd3Walker(layout, reporter, salvage);
        if (!salvage)
            walker.SkipTo(long.MaxValue);
        long records = walker.Record;
        while (walker.Read())
            records++;
        return new Sd3Header(layout, records);
    }

    /// <param name="numbers">Traces, three to a record; null takes all.</param>
    public static IEnumerable<Sd3Trace> ReadTraces(
        Sd3Layout layout,
        Reporter reporter,
        bool salvage = false,
        long[]? numbers = null,
        long[]? records = null,
        Sd3Component[]? components = null)
    {
        ReportTime(layout, reporter);
        HashSet<long>? traces = numbers?.ToHashSet();
        IEnumerable<long>? ofNumbers = numbers?.Select(number => ((number - 1) / Sd3Fields.Components) + 1);
        Queue<long>? wanted = (ofNumbers is null ? records : ofNumbers.Intersect(records ?? ofNumbers)) is { } listed
            ? new(listed.Distinct().Order())
            : null;
        var walker = new Sd3Walker(layout, reporter, salvage);
        while (wanted is not { Count: 0 })
        {
            if (wanted is not null && !salvage)
                walker.SkipTo(wanted.Peek());
            if (!walker.Read())
                break;
            bool takes = wanted is null;
            while (wanted is { Count: > 0 } && wanted.Peek() <= walker.Record)
                takes = wanted.Dequeue() == walker.Record;
            for (Sd3Component component = Sd3Component.X; takes && component <= Sd3Component.Z; component++)
            {
                if (components?.Contains(component) != false
                    && walker.ToTrace(component) is var trace
                    && traces?.Contains(trace.Number) != false)
                {
                    yield return trace;
                }
            }
        }
        if (!ReportIfEmpty(layout, reporter) && wanted is { Count: > 0 } && wanted.Peek() > layout.RecordCount)
        {
            reporter.Report(
                Sd3Rules.NoMatch,
                layout.File.Path,
                $"there is no record {wanted.Peek()}: the file has {layout.RecordCount}, "
                + $"with {layout.RecordCount * Sd3Fields.Components} traces.");
        }
    }

    public static bool ReportIfEmpty(Sd3Layout layout, Reporter reporter)
    {
        bool isEmpty = layout.File.Length == Sd3Fields.HeaderLength;
        if (isEmpty)
        {
            reporter.Report(
                Sd3Rules.NoRecords,
                Place.AtByte(layout.File.Path, layout.File.Length),
                "the file has a header but no records.");
        }
        return isEmpty;
    }

    /// <summary>Two zeros say that the time is not known; anything else must be one.</summary>
    public static void ReportTime(Sd3Layout layout, Reporter reporter)
    {
        (long date, long time) = (layout.Word(Sd3Fields.Date), layout.Word(Sd3Fields.Time));
        if (layout.StartTime is null && (date, time) != (0, 0))
        {
            reporter.Report(
                Sd3Rules.Time, layout.PlaceOf(Sd3Fields.Date), $"date {date} and time {time} do not make a moment.");
        }
    }
}
