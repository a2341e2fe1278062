using SeisPS.Formats.Facts;

namespace SeisPS.Formats.Fid;

/// <summary>Notes the records of a FID file. Those that follow from one row stay one interval.</summary>
internal sealed class FidFacts(Inspection inspection)
{
    private RecordFact? _last;

    public void Note(FidRecord record)
    {
        inspection.Facts.RecordCount++;
        string? line = inspection.NoteLine(record.Line);
        if (!inspection.Checks)
            return;
        if (_last is null)
            NoteHeader(record);
        else if (TryExtend(_last, record))
            return;

        _last = new RecordFact
        {
            Number = record.FieldRecord,
            Line = line,
            Point = record.ShotPoint,
            Status = record.Status,
            TapeFile = record.TapeFile,
            Row = record.Row,
        };
        inspection.Facts.Records.Add(_last);
    }

    private static bool TryExtend(RecordFact interval, FidRecord record)
    {
        bool followsOn = record.FieldRecord == interval.LastNumber + 1 && record.Row == interval.Row;
        if (!followsOn || !record.IsInterpolated)
            return false;

        double? pointStep = interval.Count == 1 ? record.ShotPoint - interval.Point : interval.PointStep;
        int? tapeStep = interval.Count == 1 ? record.TapeFile - interval.TapeFile : interval.TapeStep;
        bool keepsPoints = record.ShotPoint == interval.Point + (interval.Count * (pointStep ?? 0));
        bool keepsTapeFiles = record.TapeFile == interval.TapeFile + (interval.Count * (tapeStep ?? 0));
        if (!keepsPoints || !keepsTapeFiles)
            return false;

        (interval.PointStep, interval.TapeStep) = (pointStep, tapeStep);
        interval.Count++;
        return true;
    }

    private void NoteHeader(FidRecord first)
    {
        var spot = new Spot("the header row", first.Reader?.HeaderRow);
        inspection.State([Statement.OfName(Topic.Contractor, spot, first.Contractor)]);
        if (first.Date is not { } date)
            return;

        int day = DateOnly.FromDateTime(date).DayNumber;
        inspection.State([new Statement(Topic.WorkDay, spot, Invariant($"{date:yyyy-MM-dd}"), day, day)]);
    }
}
