using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Works out a <see cref="SegYLayout"/>, trying what the headers say against what the file holds.</summary>
internal sealed class SegYLayoutReader(SegYLayout layout, SegYOptions options, Reporter reporter)
{
    private const int Record = SegYText.Length;

    private readonly InputFile _file = layout.File;
    private readonly SegYLengthProbe _lengths = new(layout, options.SampleCount);

    private long TextStart => layout.HeaderOffset + B.BlockLength;

    public static SegYLayout Read(InputFile file, SegYOptions options, Reporter reporter)
    {
        SegYLayout layout = options.Format == SeisFormat.SeismicUnix ? ReadSeismicUnix(file, options) : ReadFileHeaders(file, options, reporter);
        new SegYLayoutReader(layout, options, reporter).Complete();
        return layout;
    }

    private static SegYSampleFormat? Given(SegYOptions options) => options.FormatCode is not { } code ? null
        : SegYSampleFormat.Find(code) ?? throw FileRules.BadArgument.At(Place.Nowhere, $"{code} is not a SEG-Y format code.", "Use 1 to 12, 15 or 16.");

    private static SegYLayout ReadSeismicUnix(InputFile file, SegYOptions options) => new()
    {
        File = file,
        Format = SeisFormat.SeismicUnix,
        Order = options.Order ?? SegYSignature.SeismicUnixOrder(file) ?? ByteOrder.BigEndian,
        SampleFormat = Given(options) ?? SegYSampleFormat.Find(5)!,
        Options = options,
    };

    private static SegYLayout ReadFileHeaders(InputFile file, SegYOptions options, Reporter reporter)
    {
        int start = SegYSignature.HasLabel(file.Peek(0, SegYLayout.LabelLength)) ? SegYLayout.LabelLength : 0;
        byte[] block = file.Peek(start, B.BlockLength).ToArray();
        if (block.Length < B.BlockLength)
            throw SegYRules.Truncated.At(Place.AtByte(file.Path, file.Length), $"the file ends after {block.Length} of the 3600 bytes of its headers.", "Copy the file again from its source.");
        ByteOrder order = options.Order ?? SegYSignature.OrderOf(block, file.Peek(start + B.BlockLength, F.Length));
        (string? revision, int major) = RevisionOf(block, order);
        long code = B.FormatCode.ReadInteger(block, order);
        var text = new SegYText(block, options.Encoding);
        if (text.Rival is { } rival)
            reporter.Report(SegYRules.TextEncoding, Place.AtByte(file.Path, start), $"the textual header is read as {TextEncodings.NameOf(text.Encoding)}, but may be {TextEncodings.NameOf(rival)}.");
        return new SegYLayout
        {
            File = file,
            Format = SeisFormat.SegY,
            Order = order,
            HeaderOffset = start,
            Block = block,
            Text = text,
            Revision = revision,
            MajorRevision = major,
            Options = options,
            SampleFormat = Given(options) ?? SegYSampleFormat.Find(code)
                ?? throw SegYRules.FormatCode.At(Place.AtByte(file.Path, start + B.FormatCode.First - 1), $"the format code is {code}, which SEG-Y does not define."),
        };
    }

    // Little-endian writers often treat the two bytes as one word. Others write 1, 2, 16 or 100 for rev 1 or later.
    private static (string? Name, int Major) RevisionOf(byte[] block, ByteOrder order) => (block[3500], block[3501], order != ByteOrder.BigEndian) switch
    {
        (0, 0, _) => ("0", 0),
        (1, 0, _) or (0, 1, true) => ("1.0", 1),
        (2, 0, _) or (0, 2, true) => ("2.0", 2),
        (2, 1, _) or (1, 2, true) => ("2.1", 2),
        _ when B.ByteOrderMarker.ReadBits(block, order) == B.ByteOrderMark => (null, 2),
        (0, 1 or 2 or 16 or 100, _) or (1 or 2, _, _) => (null, 1),
        _ => (null, 0),
    };

    private void Complete()
    {
        layout.DataEnd = _file.Length;
        if (layout.Format == SeisFormat.SegY)
        {
            layout.ExtraHeaders = StatedExtraHeaders();
            FindDataStart();
            FindDataEnd();
            DoubtExtraHeaders();
            if (layout.ExtraHeaders > SegYLayout.MaxExtraHeaders)
                throw SegYRules.Limit.At(layout.PlaceOf(B.ExtraTraceHeaders), $"a trace is said to have {layout.ExtraHeaders} extra headers; SeisPS reads up to {SegYLayout.MaxExtraHeaders}.");
        }
        ReadOnlySpan<byte> extension = _file.Peek(layout.DataStart + F.Length, F.Length);
        layout.HasExtension = layout.ExtraHeaders > 0 && (extension.Length < F.Length || SegYExtensionFields.IsExtension(extension));
        layout.Traces = new SegYTraceFormat(
            layout.Order, layout.MajorRevision, layout.HasExtension, layout.Format == SeisFormat.SeismicUnix, options.HeaderMap, SpareFields.DeclaredIn(layout.Text));
        if (SpareFields.OneLineCard(layout.Text) > 0 && layout.Binary(B.LineNumber) is not 0 and { } line)
            layout.StationLine = TextNumber.Format(line);
        if (options.HeaderMap?.SelectMany(field => new[] { field.Stored, field.Scalar }).FirstOrDefault(field => field?.Last > layout.HeaderLength) is { } outside)
            throw FileRules.BadArgument.At(layout.Path, $"the header map has {outside}, but the headers of a trace end at byte {layout.HeaderLength}.");
        _lengths.Settle(reporter);
        double stated = layout.Binary(B.SampleInterval) ?? 0;
        layout.SampleInterval = stated > 0 ? stated : layout.Traces.Read(layout.Reference, F.SampleInterval);
        if (layout.Binary(B.TraceCount) is { } traces and > 0 && layout.TraceCount is { } held && held != traces)
            reporter.Report(SegYRules.TraceCount, layout.PlaceOf(B.TraceCount), $"the binary header states {traces} traces, but the file holds {held}.");
    }

    private int StatedExtraHeaders()
    {
        if (layout.MajorRevision < 2)
            return 0;
        long wide = B.ExtraTraceHeaders20.ReadInteger(layout.Block, layout.Order);
        return (int)(layout.Revision != "2.1" && wide <= ushort.MaxValue ? wide : B.ExtraTraceHeaders.ReadInteger(layout.Block, layout.Order));
    }

    private void DoubtExtraHeaders()
    {
        int stated = layout.ExtraHeaders;
        if (stated == 0 || _lengths.Fits(layout.DataStart))
            return;
        layout.ExtraHeaders = 0;
        if (_lengths.Fits(layout.DataStart))
            reporter.Report(SegYRules.ExtraHeaders, layout.PlaceOf(B.ExtraTraceHeaders), $"the binary header states {Words.Count(stated, "extra trace header")}, but the traces have none.");
        else
            layout.ExtraHeaders = stated;
    }

    private void FindDataStart()
    {
        long stated = B.ExtendedTextCount.ReadInteger(layout.Block, layout.Order);
        Place place = layout.PlaceOf(B.ExtendedTextCount);
        if (layout.Binary(B.FirstTraceOffset) is { } offset and > 0)
        {
            // The offset counts from the textual header or, by another reading, from the label.
            foreach (double start in (ReadOnlySpan<double>)[offset + layout.HeaderOffset, offset])
            {
                if (start >= TextStart && start <= _file.Length && ((start - TextStart) % Record == 0 || _lengths.Fits((long)start)))
                {
                    (layout.DataStart, layout.ExtendedTextCount) = ((long)start, (int)Math.Min((start - TextStart) / Record, int.MaxValue));
                    return;
                }
            }
            reporter.Report(SegYRules.ExtendedText, layout.PlaceOf(B.FirstTraceOffset), $"the first trace is said to start at byte {offset}, where none does; the value is ignored.");
        }

        long end = TextStart + (stated * Record), count = stated;
        bool isText = IsText(TextStart);
        if (stated > 0 && end > _file.Length && isText && TextStart + ((CountText(toEndText: false).Count + 1L) * Record) > _file.Length && IsText(_file.Length - F.Length, F.Length))
            throw SegYRules.Truncated.At(Place.AtByte(layout.Path, _file.Length), $"the file ends inside its {Words.Count(stated, "extended text record")}.", "Copy the file again from its source.");
        if (stated <= 0 || end > _file.Length || !(isText ? IsText(end - Record) && !IsText(end) : layout.MajorRevision > 0 && !_lengths.Fits(TextStart)))
        {
            (count, bool ended) = CountText(toEndText: stated == -1 && isText);
            if (stated > 0 && end <= _file.Length && !_lengths.Fits(TextStart + (count * Record)) && (_lengths.Fits(end) || isText))
                count = stated;
            else if (stated == -1 ? !ended && (isText || layout.MajorRevision > 0) : count != stated && (count > 0 || layout.MajorRevision > 0))
                reporter.Report(SegYRules.ExtendedText, place, $"the count of extended text records is {stated}, but the file has {count}{(stated == -1 ? " and no EndText stanza" : "")}.");
        }
        (layout.DataStart, layout.ExtendedTextCount) = (TextStart + (count * Record), (int)count);
    }

    // The records through EndText, if that is wanted and found; otherwise those that look like text.
    private (int Count, bool Ended) CountText(bool toEndText)
    {
        int leading = 0;
        for (int index = 0; TextStart + ((index + 1L) * Record) <= _file.Length && (toEndText || index == leading); index++)
        {
            long offset = TextStart + ((long)index * Record);
            if (index == SegYLayout.MaxTextRecords)
                return index > leading ? (leading, false) : throw SegYRules.Limit.At(Place.AtByte(layout.Path, offset), $"the extended text runs past {SegYLayout.MaxTextRecords} records.");
            if (!IsText(offset))
                continue;
            leading += index == leading ? 1 : 0;
            if (SegYText.DecodeRecord(_file.Peek(offset, 40)).Replace(" ", "").StartsWith("((SEG:EndText))", StringComparison.OrdinalIgnoreCase))
                return (index + 1, true);
        }
        return (leading, false);
    }

    private void FindDataEnd()
    {
        long stated = (long)(layout.Binary(B.TrailerCount) ?? 0), end = _file.Length - (stated * Record);
        if (stated == 0)
            return;
        if (stated > 0 && end >= layout.DataStart && (IsText(end) || EndsEvenly(end)))
        {
            layout.DataEnd = end;
            return;
        }
        if (stated < 0 && layout.Binary(B.TraceCount) is { } traces and > 0 && _lengths.TraceLengthAt(layout.DataStart) is { } length
            && layout.DataStart + (traces * length) is var counted && counted <= _file.Length && (_file.Length - counted) % Record == 0)
        {
            layout.DataEnd = (long)counted;
            return;
        }

        // A trailer opens with a stanza, whose body may be binary.
        for (long offset = _file.Length - Record; offset >= Math.Max(layout.DataStart, _file.Length - (1000L * Record)); offset -= Record)
        {
            if (SegYText.DecodeRecord(_file.Peek(offset, 80)) is ['(', '(', ..] opening && opening.Contains("))", StringComparison.Ordinal))
                layout.DataEnd = offset;
        }
        if (stated > 0)
            reporter.Report(SegYRules.ExtendedText, layout.PlaceOf(B.TrailerCount), $"the count of trailer records is {stated}, but the file has {layout.TrailerCount}.");
    }

    private bool EndsEvenly(long end) =>
        _lengths.TraceLengthAt(layout.DataStart) is { } length && (end - layout.DataStart) % length == 0
        && !SegYLikeness.SameStamp(_file.Peek(layout.DataStart, F.Length).ToArray(), _file.Peek(end, F.Length));

    private bool IsText(long offset, int length = Record) => offset + length <= _file.Length && SegYText.LooksLikeText(_file.Peek(offset, F.Length));
}
