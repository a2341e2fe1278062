using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>Copies a record byte for byte, but for the numbers that a script has set on it.</summary>
internal static class SegdRecordCopy
{
    /// <summary>The record that these traces are all of, in their order and as stored; null if they are not.</summary>
    public static SegdHeader? WholeRecordOf(List<SeisTrace> traces)
    {
        if (traces[0] is not SegdTrace { Header: { End: not null } header } || header.TraceCount != traces.Count)
            return null;
        if (header.Order != SegdCodes.OrderOf(header.FormatCode))
            return null;
        long before = -1;
        foreach (SeisTrace each in traces)
        {
            if (each is not SegdTrace trace || trace.StoredOffset <= before || !trace.IsAsStored())
                return null;
            before = trace.StoredOffset;
        }
        return header;
    }

    public static void Write(SegdHeader header, OutputFile output, Reporter reporter)
    {
        long start = output.Length;
        long end = header.End ?? throw new ArgumentException("Only a whole record can be copied.", nameof(header));
        using InputFile file = header.File.Reopen();
        bool isRenumbered = header.Edits is { } given && given.FieldRecord != header.FileNumber;
        if (isRenumbered || header.FillLength > 0)
            CopyTraceByTrace(header, file, output, reporter);
        else
            Copy(file, header.Offset, end, output, reporter);
        if (header.Edits is not { } edits)
            return;
        byte[] bytes = [.. header.Bytes];
        if (edits.ChangesSource)
            SetSource(header, bytes, edits);
        if (isRenumbered)
            SegdEdits.SetFileNumber(header, bytes, edits.FieldRecord);
        output.WriteAt(start, bytes);
    }

    private static void Copy(InputFile file, long from, long to, OutputFile output, Reporter reporter)
    {
        for (long offset = from; offset < to; offset += InputFile.Sequential)
        {
            reporter.Progress(file.Path, offset, file.Length);
            int length = (int)Math.Min(InputFile.Sequential, to - offset);
            file.ReadAhead = length;
            output.Write(file.Peek(offset, length));
        }
    }

    private static void SetSource(SegdHeader header, Span<byte> bytes, SegdRecordEdits edits)
    {
        Place place = header.Place;
        if (header.SwapsRoles || (header.Source ?? header.Sources.FirstOrDefault()) is not { } source)
        {
            throw FileRules.DoesNotFit.At(
                place,
                $"record {header.FileNumber} has no source block to take a line and point.",
                "Give -FormatCode, which writes the record anew.");
        }
        double line = SegdRecordWriter.LineNumber(edits.SourceLine, nameof(edits.SourceLine), place) ?? 0;
        SegdFields.Source.Line.Write(bytes[source.Position..], line, place);
        SegdFields.Source.Point.Write(bytes[source.Position..], edits.SourcePoint ?? 0, place);
    }

    // The fill of fixed blocks stays behind, since the copy has no label to announce it.
    private static void CopyTraceByTrace(SegdHeader header, InputFile file, OutputFile output, Reporter reporter)
    {
        Copy(file, header.Offset, header.Offset + header.Length + header.UndeclaredLength, output, reporter);
        var reader = new SegdReader(file, new FindingLog(RuleSet.Everything, reporter))
        {
            StartOffset = header.Offset,
            ReadsSamples = true,
        };
        reader.NextRecord();
        while (reader.NextTrace())
        {
            byte[] trace = reader.TraceHeader.ToArray();
            if (header.Edits is { } edits && edits.FieldRecord != header.FileNumber)
                SegdEdits.SetTraceFileNumber(header, trace, edits.FieldRecord);
            output.Write(trace);
            output.Write(reader.SampleBytes);
        }
        Copy(file, reader.RecordEnd.Traces, reader.RecordEnd.Trailer, output, reporter);
    }
}
