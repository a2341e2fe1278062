using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

/// <summary>Notes the records of a SEG-D file, each with its spread, as they pass.</summary>
internal sealed class SegdFacts(Inspection inspection)
{
    private readonly SpreadBuilder _spread = new();

    public static FidStatus StatusOf(SegdHeader header) =>
        SegdCodes.DataUseOf(header.RecordType) == TraceCodes.Test ? FidStatus.Test : FidStatus.Good;

    /// <summary>Recorders leave a line that they were not told zero.</summary>
    public static string? LineOf(SegdRecord record) => record.SourceLine is "0" ? null : record.SourceLine;

    public static void Read(Inspection inspection)
    {
        FileFacts facts = inspection.Facts;
        (facts.Role, facts.RecordCount, facts.TraceCount) = (DataRole.FieldData, 0, 0);
        facts.HoldsRecorderLines = true;
        var seen = new SegdFacts(inspection);
        if (inspection.Checks)
        {
            SegdChecker.Check(inspection.File, inspection.Reporter, inspection.ReadsSamples, seen.Note, seen.NoteTrace);
            return;
        }

        var reader = new SegdReader(inspection.File, inspection.Reporter);
        while (reader.NextRecord())
            seen.Note(new SegdRecord(reader));
    }

    private void NoteTrace(SegdReader reader)
    {
        ReadOnlySpan<byte> extension = reader.TraceHeader[SegdFields.TraceHeaderSize..];
        bool hasReceiver = !extension.IsEmpty && !reader.Set.Kind.IsAuxiliary() && !reader.Header.SwapsRoles;
        if (!hasReceiver || reader.Channel is not { } channel)
            return;

        double? point = SegdTrace.ReadStation(
            extension, SegdFields.Extension1.ReceiverPoint, SegdFields.Extension1.ExtendedReceiverPoint);
        double? line = SegdTrace.ReadStation(
            extension, SegdFields.Extension1.ReceiverLine, SegdFields.Extension1.ExtendedReceiverLine);
        if (point is not 0 and { } stated)
            _spread.Add(channel, stated, line == 0 ? null : line);
    }

    private void Note(SegdRecord record)
    {
        FileFacts facts = inspection.Facts;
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
            AuxiliaryChannels = record.AuxiliaryCount,
            SampleInterval = record.SampleInterval,
            SampleCount = record.SampleCount,
            Time = record.StartTime,
            ByteOffset = record.ByteOffset,
            X = record.SourceX,
            Y = record.SourceY,
            Spread = _spread.Take(),
        });
    }
}
