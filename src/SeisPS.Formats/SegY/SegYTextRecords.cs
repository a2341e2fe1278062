using SeisPS.Formats.Files;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Finds where the traces start and end: after the records of extended text, and before those of the trailer.
/// </summary>
internal sealed class SegYTextRecords(SegYLayout layout, SegYLengthProbe lengths, Reporter reporter)
{
    private const int Record = SegYText.Length;
    private const int TrailerRecordsSearched = 1000;

    /// <summary>The count that says that the records end with an EndText stanza.</summary>
    private const int UntilEndText = -1;

    private readonly InputFile _file = layout.File;

    private long TextStart => layout.HeaderOffset + B.BlockLength;

    public void FindDataStart()
    {
        long start = StatedFirstTrace() ?? EndOf(CountRecords());
        layout.DataStart = start;
        layout.ExtendedTextCount = (int)Math.Min((start - TextStart) / Record, int.MaxValue);
    }

    public void FindDataEnd()
    {
        long stated = (long)(layout.Binary(B.TrailerCount) ?? 0);
        if (stated == 0)
            return;
        long? end = stated > 0 ? EndBeforeTrailer(stated) : EndByTraceCount();
        layout.DataEnd = end ?? FirstStanzaOfTrailer();
        if (end is null && stated > 0)
        {
            reporter.Report(
                SegYRules.ExtendedText,
                layout.PlaceOf(B.TrailerCount),
                $"the count of trailer records is {stated}, but the file has {layout.TrailerCount}.");
        }
    }

    private long EndOf(long records) => TextStart + (records * Record);

    // Rev 2 may state the offset, which counts from the textual header or, by another reading, from the label.
    private long? StatedFirstTrace()
    {
        double offset = layout.Binary(B.FirstTraceOffset) ?? 0;
        if (offset <= 0)
            return null;
        if (MayStartTraces(offset + layout.HeaderOffset))
            return (long)(offset + layout.HeaderOffset);
        if (MayStartTraces(offset))
            return (long)offset;
        reporter.Report(
            SegYRules.ExtendedText,
            layout.PlaceOf(B.FirstTraceOffset),
            $"the first trace is said to start at byte {offset}, where none does; the value is ignored.");
        return null;
    }

    private bool MayStartTraces(double offset)
    {
        if (offset < TextStart || offset > _file.Length)
            return false;
        return (offset - TextStart) % Record == 0 || lengths.Fits((long)offset);
    }

    private long CountRecords()
    {
        long stated = B.ExtendedTextCount.ReadInteger(layout.Block, layout.Order);
        bool startsWithText = IsText(TextStart);
        if (startsWithText && EndsInsideText(stated))
        {
            throw SegYRules.Truncated.At(
                Place.AtByte(layout.Path, _file.Length),
                $"the file ends inside its {Words.Count(stated, "extended text record")}.",
                "Copy the file again from its source.");
        }
        if (StatedCountHolds(stated, startsWithText))
            return stated;

        (int found, bool hasEndText) = CountText(toEndText: stated == UntilEndText && startsWithText);
        bool foundLeadsNowhere = IsPossible(stated) && !lengths.Fits(EndOf(found));
        if (foundLeadsNowhere && (lengths.Fits(EndOf(stated)) || startsWithText))
            return stated;
        if (IsWorthSaying(stated, found, hasEndText, startsWithText))
        {
            string lack = stated == UntilEndText ? " and no EndText stanza" : "";
            reporter.Report(
                SegYRules.ExtendedText,
                layout.PlaceOf(B.ExtendedTextCount),
                $"the count of extended text records is {stated}, but the file has {found}{lack}.");
        }
        return found;
    }

    private bool IsPossible(long stated) => stated > 0 && EndOf(stated) <= _file.Length;

    private bool EndsInsideText(long stated)
    {
        if (stated <= 0 || EndOf(stated) <= _file.Length)
            return false;
        bool isTextToTheEnd = EndOf(CountText(toEndText: false).Count + 1L) > _file.Length;
        return isTextToTheEnd && IsText(_file.Length - F.Length, F.Length);
    }

    private bool StatedCountHolds(long stated, bool startsWithText)
    {
        if (!IsPossible(stated))
            return false;
        if (EndsWithBlankRecords(stated))
            return true;
        if (startsWithText)
            return IsText(EndOf(stated - 1)) && !IsText(EndOf(stated));

        // Records that are no text are believed only if the traces cannot start in their place.
        return layout.MajorRevision > 0 && !lengths.Fits(TextStart);
    }

    // A writer that is given no text leaves NULs, which would also pass for traces without headers.
    private bool EndsWithBlankRecords(long stated)
    {
        if (stated > SegYLayout.MaxTextRecords || !IsBlank(EndOf(stated - 1)))
            return false;
        for (long index = 0; index < stated - 1; index++)
        {
            if (!IsText(EndOf(index)) && !IsBlank(EndOf(index)))
                return false;
        }
        return lengths.Fits(EndOf(stated));
    }

    private bool IsBlank(long offset) => !_file.Peek(offset, Record).ContainsAnyExcept((byte)0);

    // Rev 0 does not assign the bytes of the count, so there it matters only if the file has text.
    private bool IsWorthSaying(long stated, int found, bool hasEndText, bool startsWithText)
    {
        bool isAssigned = layout.MajorRevision > 0;
        if (stated == UntilEndText)
            return !hasEndText && (startsWithText || isAssigned);
        return found != stated && (found > 0 || isAssigned);
    }

    // The records through EndText, if that is wanted and found; otherwise those that look like text.
    private (int Count, bool HasEndText) CountText(bool toEndText)
    {
        int leading = 0;
        for (int index = 0; EndOf(index + 1L) <= _file.Length; index++)
        {
            bool isAllText = index == leading;
            if (!isAllText && (!toEndText || index == SegYLayout.MaxTextRecords))
                break;
            long offset = EndOf(index);
            if (index == SegYLayout.MaxTextRecords)
            {
                throw SegYRules.Limit.At(
                    Place.AtByte(layout.Path, offset),
                    $"the extended text runs past {SegYLayout.MaxTextRecords} records.");
            }
            if (!IsText(offset))
                continue;
            if (isAllText)
                leading++;
            if (IsEndText(offset))
                return (index + 1, true);
        }
        return (leading, false);
    }

    private bool IsEndText(long offset)
    {
        string opening = SegYText.DecodeRecord(_file.Peek(offset, 40)).Replace(" ", "");
        return opening.StartsWith("((SEG:EndText))", StringComparison.OrdinalIgnoreCase);
    }

    private long? EndBeforeTrailer(long records)
    {
        long end = _file.Length - (records * Record);
        if (end < layout.DataStart)
            return null;
        return IsText(end) || TracesEndAt(end) ? end : null;
    }

    private bool TracesEndAt(long end)
    {
        if (lengths.TraceLengthAt(layout.DataStart) is not { } length || (end - layout.DataStart) % length != 0)
            return false;
        byte[] first = _file.Peek(layout.DataStart, F.Length).ToArray();
        return !SegYLikeness.SameStamp(first, _file.Peek(end, F.Length));
    }

    private long? EndByTraceCount()
    {
        double traces = layout.Binary(B.TraceCount) ?? 0;
        if (traces <= 0 || lengths.TraceLengthAt(layout.DataStart) is not { } length)
            return null;
        double end = layout.DataStart + (traces * length);
        bool leavesWholeRecords = end <= _file.Length && (_file.Length - end) % Record == 0;
        return leavesWholeRecords ? (long)end : null;
    }

    // A trailer opens with a stanza, whose body may be binary.
    private long FirstStanzaOfTrailer()
    {
        long first = _file.Length;
        long limit = Math.Max(layout.DataStart, _file.Length - ((long)TrailerRecordsSearched * Record));
        for (long offset = _file.Length - Record; offset >= limit; offset -= Record)
        {
            string opening = SegYText.DecodeRecord(_file.Peek(offset, SegYText.CardLength));
            if (opening.StartsWith("((", StringComparison.Ordinal) && opening.Contains("))", StringComparison.Ordinal))
                first = offset;
        }
        return first;
    }

    private bool IsText(long offset, int length = Record) =>
        offset + length <= _file.Length && SegYText.LooksLikeText(_file.Peek(offset, F.Length));
}
