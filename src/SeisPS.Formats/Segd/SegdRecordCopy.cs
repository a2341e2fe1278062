using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Segd;

/// <summary>Copies a record byte for byte, but for the numbers that a script has set.</summary>
internal static class SegdRecordCopy
{
    public static void Write(SegdRecord record, OutputFile output, Reporter reporter)
    {
        SegdHeader header = record.Header;
        if (!record.IsComplete)
        {
            throw SegdRules.MissingTraces.At(
                header.Place, $"record {header.FileNumber} is not whole, so a copy of it would not be either.", "Give -FormatCode to write its sound traces as a new record.");
        }
        long start = output.Length;
        byte[] buffer = new byte[Math.Min(record.Length, InputFile.Sequential)];
        for (long done = 0; done < record.Length; done += buffer.Length)
        {
            reporter.Progress(record.Path, header.Offset + done, header.File.Length);
            Span<byte> part = buffer.AsSpan(0, (int)Math.Min(buffer.Length, record.Length - done));
            header.File.Read(header.Offset + done, part);
            output.Write(part);
        }
        if (record.FieldRecord != header.FileNumber || record.SourceLine != record.StoredSource?.Line || record.SourcePoint != record.StoredSource?.Point)
            Edit(record, output, start);
    }

    private static void Edit(SegdRecord record, OutputFile output, long start)
    {
        SegdHeader header = record.Header;
        byte[] bytes = [.. header.Bytes];
        if (record.SourceLine != record.StoredSource?.Line || record.SourcePoint != record.StoredSource?.Point)
        {
            SegdSource source = (header.SwapsRoles ? null : header.Source ?? header.Sources.FirstOrDefault())
                ?? throw FileRules.DoesNotFit.At(header.Place, $"record {header.FileNumber} has no source block to take a line and point.", "Convert its traces instead.");
            double line = record.SourceLine is null ? 0 : LineName.BareNumber(record.SourceLine)
                ?? throw FileRules.DoesNotFit.At(header.Place, $"SourceLine is '{record.SourceLine}', and SEG-D holds only numbers.");
            SegdFields.Source.Line.Write(bytes.AsSpan(source.Position), line, header.Place);
            SegdFields.Source.Point.Write(bytes.AsSpan(source.Position), record.SourcePoint ?? 0, header.Place);
        }
        if (record.FieldRecord != header.FileNumber)
        {
            SegdEdits.SetFileNumber(header, bytes, record.FieldRecord);
            using var reader = new SegdReader(InputFile.Open(record.Path), new FindingLog(RuleSet.Everything)) { StartOffset = header.Offset };
            for (reader.NextRecord(); reader.NextTrace();)
            {
                byte[] trace = reader.TraceHeader[..SegdFields.TraceHeaderSize].ToArray();
                SegdEdits.SetTraceFileNumber(header, trace, record.FieldRecord);
                output.WriteAt(start + reader.Trace.Offset - header.Offset, trace);
            }
        }
        output.WriteAt(start, bytes);
    }
}
