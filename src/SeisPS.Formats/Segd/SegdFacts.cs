using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

internal static class SegdFacts
{
    public static FidStatus StatusOf(SegdHeader header) =>
        SegdCodes.DataUseOf(header.RecordType) == TraceCodes.Test ? FidStatus.Test : FidStatus.Good;

    /// <summary>Recorders leave a line that they were not told zero.</summary>
    public static string? LineOf(SegdRecord record) => record.SourceLine is "0" ? null : record.SourceLine;

    public static void Read(Inspection inspection)
    {
        FileFacts facts = inspection.Facts;
        (facts.Role, facts.RecordCount, facts.TraceCount) = (DataRole.FieldData, 0, 0);
        facts.HoldsRecorderLines = true;
        if (inspection.Checks)
        {
            SegdChecker.Check(inspection.File, inspection.Reporter, inspection.ReadsSamples, Note);
            return;
        }
        var reader = new SegdReader(inspection.File, inspection.Reporter);
        while (reader.NextRecord())
            Note(new SegdRecord(reader));

        void Note(SegdRecord record)
        {
            facts.Revision ??= record.Revision;
            facts.RecordCount++;
            facts.TraceCount += record.TraceCount;
            facts.Records.Add(new RecordFact
            {
                Number = record.FieldRecord,
                Line = inspection.NoteLine(LineOf(record)),
                Point = record.SourcePoint,
                Status = (int)StatusOf(record.Header),
                Channels = record.ChannelCount,
                ByteOffset = record.ByteOffset,
            });
        }
    }
}
