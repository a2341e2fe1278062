using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Traces;

/// <summary>The facts that an archive check needs, for a format that has nothing to tell but its traces.</summary>
internal static class TraceFacts
{
    /// <param name="check">Sees each trace.</param>
    public static void Read(TraceCursor traces, Inspection inspection, Action<TraceCursor>? check = null)
    {
        FileFacts facts = inspection.Facts;
        facts.TraceCount = 0;
        facts.RecordCount = 0;
        double? number = null;
        RecordFact? record = null;
        while (traces.Read())
        {
            check?.Invoke(traces);
            if (facts.TraceCount++ == 0 || traces.Value(TraceField.FieldRecord) != number)
            {
                number = traces.Value(TraceField.FieldRecord);
                record = StartRecord(traces, number, inspection);
            }
            if (record is not null && !traces.Kind.IsAuxiliary())
                record.Channels++;
        }
    }

    // A record without a number is counted, but cannot be matched with another file's.
    private static RecordFact? StartRecord(TraceCursor first, double? number, Inspection inspection)
    {
        inspection.Facts.RecordCount++;
        string? line = inspection.NoteLine(first.SourceLine);
        if (number is null)
            return null;
        bool isTest = first.Value(TraceField.DataUse) == TraceCodes.Test;
        var record = new RecordFact
        {
            Number = (int)number,
            Line = line,
            Point = first.Value(TraceField.SourcePoint),
            Status = (int)(isTest ? FidStatus.Test : FidStatus.Good),
            Channels = 0,
            SampleInterval = first.SampleInterval,
            SampleCount = first.SampleCount,
            ByteOffset = first.Place.ByteOffset,
        };
        inspection.Facts.Records.Add(record);
        return record;
    }
}
