using SeisPS.Formats.Fid;
using SeisPS.Formats.Segd;

namespace SeisPS.Survey.Archive;

internal static class SegdFacts
{
    /// <summary>The three kinds of test of general header block 1 are tests to a FID file too.</summary>
    public static FidStatus StatusOf(SegdHeader header) => header.RecordType is SegdCodes.TestRecord or 4 or 6 ? FidStatus.Test : FidStatus.Good;

    /// <summary>Recorders leave a line that they were not told zero.</summary>
    public static string? LineOf(SegdRecord record) => record.SourceLine is "0" ? null : record.SourceLine;

    public static void Read(FileInspector inspector)
    {
        FileFacts facts = inspector.Facts;
        (facts.Kind, facts.RecordCount, facts.TraceCount) = (DataKind.FieldData, 0, 0);
        if (inspector.Checks)
        {
            SegdChecker.Check(inspector.File, inspector.Reporter, inspector.ReadsSamples, Note);
            return;
        }
        var reader = new SegdReader(inspector.File, inspector.Reporter);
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
                Line = inspector.NoteLine(LineOf(record)),
                Point = record.SourcePoint,
                Status = (int)StatusOf(record.Header),
                Channels = record.ChannelCount,
                ByteOffset = record.ByteOffset,
            });
        }
    }
}
