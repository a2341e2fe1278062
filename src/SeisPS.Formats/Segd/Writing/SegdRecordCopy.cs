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
        for (long offset = header.Offset; offset < end; offset += InputFile.Sequential)
        {
            reporter.Progress(file.Path, offset, file.Length);
            int length = (int)Math.Min(InputFile.Sequential, end - offset);
            file.ReadAhead = length;
            output.Write(file.Peek(offset, length));
        }
        if (header.Edits is not { } edits)
            return;
        byte[] bytes = [.. header.Bytes];
        if (edits.ChangesSource)
            SetSource(header, bytes, edits);
        if (edits.FieldRecord != header.FileNumber)
        {
            SegdEdits.SetFileNumber(header, bytes, edits.FieldRecord);
            RenumberTraces(header, file, edits.FieldRecord, output, start - header.Offset);
        }
        output.WriteAt(start, bytes);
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

    /// <param name="shift">How much further on the copy lies than the record.</param>
    private static void RenumberTraces(SegdHeader header, InputFile file, int number, OutputFile output, long shift)
    {
        var reader = new SegdReader(file, new FindingLog(RuleSet.Everything)) { StartOffset = header.Offset };
        reader.NextRecord();
        while (reader.NextTrace())
        {
            byte[] trace = reader.TraceHeader[..SegdFields.TraceHeaderSize].ToArray();
            SegdEdits.SetTraceFileNumber(header, trace, number);
            output.WriteAt(reader.Trace.Offset + shift, trace);
        }
    }
}
