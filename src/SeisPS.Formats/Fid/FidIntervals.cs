using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>Goes between the records that a file states and the records that they stand for.</summary>
internal static class FidIntervals
{
    /// <summary>The most records that the intervals of one file may stand for.</summary>
    public const int MaxExpansion = 2_000_000;

    // Ending an interval and starting another after a run of odd records takes four rows.
    private const int MostExceptionsInARow = 4;

    /// <summary>
    /// Every record, as type 1. Between the ends of an interval, shot points and tape files are interpolated, the
    /// status is that of the start, and times and comments are blank. A type 1 record there replaces that one record.
    /// </summary>
    public static IEnumerable<FidRecord> Expand(IEnumerable<FidRecord> stated, Reporter reporter)
    {
        List<FidRecord> open = [];
        long room = MaxExpansion;
        foreach (FidRecord record in stated)
        {
            if (open.Count > 0 && (record.RecordType == FidLayout.IntervalStart || record.Path != open[0].Path || !SameLine(record, open[0])))
            {
                foreach (FidRecord single in Unclosed(open, reporter))
                    yield return single;
                open = [];
            }
            if (open.Count == 0 && record.RecordType != FidLayout.IntervalStart)
            {
                if (record.RecordType == FidLayout.IntervalEnd)
                    reporter.Report(FidRules.BrokenInterval, record.Place, $"record {record.FieldRecord} ends an interval that no type 2 record of its line starts.");
                yield return record.As(FidLayout.Single);
                continue;
            }
            open.Add(record);
            if (record.RecordType != FidLayout.IntervalEnd)
                continue;
            room -= Math.Max(0, (long)record.FieldRecord - open[0].FieldRecord);
            if (room < 0)
                throw FidRules.TooManyRecords.At(open[0].Place, $"with records {open[0].FieldRecord}-{record.FieldRecord}, the intervals stand for more than {MaxExpansion} records.");
            foreach (FidRecord single in Fill(open, reporter))
                yield return single;
            open = [];
        }
        foreach (FidRecord single in Unclosed(open, reporter))
            yield return single;
    }

    /// <summary>Single records, in their order, as intervals with exceptions wherever that saves a row. <see cref="Expand"/> undoes it.</summary>
    public static IEnumerable<FidRecord> Pack(IReadOnlyList<FidRecord> records)
    {
        for (int first = 0; first < records.Count;)
        {
            int last = EndOfRun(records, first);
            FidRecord start = records[first];
            yield return start.As(last == first ? FidLayout.Single : FidLayout.IntervalStart);
            for (int i = first + 1; i <= last; i++)
            {
                if (i == last || !IsImplied(records[i], start))
                    yield return records[i].As(i == last ? FidLayout.IntervalEnd : FidLayout.Single);
            }
            first = last + 1;
        }
    }

    private static bool SameLine(FidRecord first, FidRecord second) => first.Line == second.Line || LineName.Same(first.Line, second.Line);

    private static bool IsImplied(FidRecord record, FidRecord start) =>
        record.Status == start.Status && record is { Comment: null, RecorderTime: null, NavigationTime: null };

    // Exceptions keep to the interval's numbering, so a reader that interpolates through them gets the same records.
    private static int EndOfRun(IReadOnlyList<FidRecord> records, int first)
    {
        FidRecord start = records[first];
        int tapeStep = first + 1 < records.Count && records[first + 1].TapeFile == start.TapeFile ? 0 : 1;
        int last = first;
        bool savesARow = false;
        for (int i = first + 1, exceptions = 0; i < records.Count && exceptions <= MostExceptionsInARow; i++)
        {
            FidRecord record = records[i];
            long steps = i - first;
            if (record.FieldRecord != start.FieldRecord + steps || record.ShotPoint != start.ShotPoint + steps
                || record.TapeFile != start.TapeFile + (steps * tapeStep) || record.Line != start.Line || record.Media != start.Media)
            {
                break;
            }
            if (savesARow && record.Status == start.Status)
                last = i;
            savesARow |= IsImplied(record, start);
            exceptions = IsImplied(record, start) ? 0 : exceptions + 1;
        }
        return last;
    }

    private static IEnumerable<FidRecord> Unclosed(List<FidRecord> open, Reporter reporter)
    {
        if (open is [var start, ..])
            reporter.Report(FidRules.BrokenInterval, start.Place, $"record {start.FieldRecord} starts an interval that no type 3 record of its line ends.");
        return open.Select(record => record.As(FidLayout.Single));
    }

    private static IEnumerable<FidRecord> Fill(List<FidRecord> interval, Reporter reporter)
    {
        FidRecord start = interval[0], end = interval[^1];
        long steps = (long)end.FieldRecord - start.FieldRecord;
        if (steps <= 0)
        {
            reporter.Report(FidRules.BrokenInterval, end.Place, $"the interval ends at record {end.FieldRecord}, which is not after its start, record {start.FieldRecord}.");
            foreach (FidRecord record in interval)
                yield return record.As(FidLayout.Single);
            yield break;
        }
        double? shotStep = Step(FidLayout.ShotPoint, start.ShotPoint, end.ShotPoint), tapeStep = Step(FidLayout.TapeFile, start.TapeFile, end.TapeFile);
        if (shotStep is not (null or 1))
            reporter.Report(FidRules.IntervalStep, end.Place, $"over records {start.FieldRecord}-{end.FieldRecord}, shot points go from {start.ShotPoint} to {end.ShotPoint}, a step of {shotStep}.");
        if (start.Media != end.Media)
            reporter.Report(FidRules.UnevenInterval, end.Place, $"the interval starts on medium '{start.Media}' and ends on '{end.Media}', so that of the records between is unknown.");

        ILookup<bool, FidRecord> inner = interval[1..^1].ToLookup(record => record.FieldRecord >= start.FieldRecord && record.FieldRecord <= end.FieldRecord);
        ILookup<int, FidRecord> exceptions = inner[true].ToLookup(record => record.FieldRecord);
        for (int step = 0; step <= steps; step++)
        {
            reporter.Cancellation.ThrowIfCancellationRequested();
            FidRecord implied = step == 0 ? start.As(FidLayout.Single) : step == steps ? end.As(FidLayout.Single) : Between(step);
            if (!exceptions.Contains(implied.FieldRecord))
            {
                yield return implied;
                continue;
            }
            foreach (FidRecord exception in exceptions[implied.FieldRecord])
            {
                if (exception.ShotPoint - implied.ShotPoint is not (null or 0))
                    reporter.Report(FidRules.IntervalStep, exception.Place, $"record {exception.FieldRecord} has shot point {exception.ShotPoint}, where its interval has {implied.ShotPoint}.");
                yield return exception.As(FidLayout.Single);
            }
        }
        foreach (FidRecord stray in inner[false])
        {
            reporter.Report(FidRules.BrokenInterval, stray.Place, $"record {stray.FieldRecord} stands inside the interval of records {start.FieldRecord}-{end.FieldRecord}, but is not one of them.");
            yield return stray.As(FidLayout.Single);
        }

        double? Step(FidField field, double? from, double? to)
        {
            double? step = (to - from) / steps;
            if ((from is null && to is null) || (step is { } even && double.IsInteger(even)))
                return step;
            reporter.Report(FidRules.UnevenInterval, end.Place,
                $"over records {start.FieldRecord}-{end.FieldRecord}, {field} goes from {(object?)from ?? "empty"} to {(object?)to ?? "empty"}, which gives the records between no value.");
            return null;
        }

        FidRecord Between(int step)
        {
            FidRecord record = start.As(FidLayout.Single);
            (record.FieldRecord, record.ShotPoint, record.TapeFile) = (start.FieldRecord + step, start.ShotPoint + (step * shotStep), (int?)(start.TapeFile + (step * tapeStep)));
            (record.RecorderTime, record.NavigationTime, record.Comment, record.IsInterpolated) = (null, null, null, true);
            record.Media = start.Media == end.Media ? start.Media : null;
            return record;
        }
    }
}
