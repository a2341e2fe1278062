using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>The places where headers stand if all traces have the length of the last sound one.</summary>
internal sealed class HeaderPlaces(SegYLayout layout, Reporter reporter)
{
    private const int MostSteps = 4096;

    /// <summary>By how many equal bytes one place must beat another.</summary>
    private const int ClearLead = 3;

    private readonly byte[] _header = new byte[F.Length];
    private (long From, long To) _walked;

    /// <summary>The last sound header.</summary>
    public byte[] Reference { get; } = [.. layout.Reference];

    /// <summary>That of the last sound trace.</summary>
    public int SampleCount { get; set; } = layout.SampleCount;

    public long Step => layout.HeaderLength + ((long)SampleCount * layout.SampleFormat.Width);

    /// <summary>Whether the file has room for a whole number of traces like its first.</summary>
    public bool FillsTheData { get; } = (layout.DataEnd - layout.DataStart) % layout.TraceLength == 0;

    public bool LeadsToTheEnd(long offset) => (layout.DataEnd - offset) % Step == 0;

    /// <summary>Whether stepping on comes to a usual header again, or to the very end.</summary>
    public bool Resumes(long offset)
    {
        bool wasWalked = offset >= _walked.From && offset < _walked.To && (offset - _walked.From) % Step == 0;
        if (wasWalked)
            return true;
        if (NextUsual(offset) is not { } next)
            return false;
        _walked = (offset, next);
        return true;
    }

    /// <summary>
    /// For headers without a stamp to search for: counts from the first trace, and back from the end.
    /// </summary>
    public long? FindHeader(long from, long to)
    {
        if (!FillsTheData && SegYLikeness.IsBlank(Reference))
            return null;

        // A header that is shifted by a few bytes looks much like itself.
        if (Likeness(from - 1) == F.Length)
            from += F.Length - 1;
        long fromStart = OnGrid(from, layout.DataStart);
        long fromEnd = OnGrid(from, layout.DataEnd);
        long gap = Math.Abs(fromEnd - fromStart);
        for (long offset = Math.Min(fromStart, fromEnd); offset < to; offset += Step)
        {
            reporter.Progress(layout.Path, offset, layout.File.Length);
            if (IsBestAround(offset, from))
                return offset;
            if (offset + gap < to && IsBestAround(offset + gap, from))
                return offset + gap;
        }
        return null;
    }

    /// <summary>
    /// Whether the grid through the anchor has a header beside the offset that is clearly more alike.
    /// </summary>
    /// <param name="equal">The bytes that the header at the offset shares with the reference.</param>
    public bool HasBetterNearby(long offset, int equal, long anchor, long from)
    {
        long ahead = OnGrid(offset, anchor);
        if (ahead == offset)
            return false;
        if (Likeness(ahead) >= equal + ClearLead)
            return true;
        long behind = ahead - Step;
        return behind >= from && Likeness(behind) >= equal + ClearLead;
    }

    /// <summary>Reads past the file's window, which holds the trace in hand. Empty outside the traces.</summary>
    public ReadOnlySpan<byte> HeaderAt(long offset)
    {
        if (offset < layout.DataStart || offset + F.Length > layout.DataEnd)
            return [];
        layout.File.Read(offset, _header);
        return _header;
    }

    private long? NextUsual(long offset)
    {
        long next = offset + Step;
        for (int steps = 0; next < layout.DataEnd && !HasUsualStamp(next); steps++)
        {
            if (steps == MostSteps)
                return LeadsToTheEnd(offset) ? layout.DataEnd : null;
            next += Step;
        }
        return next <= layout.DataEnd ? next : null;
    }

    private bool HasUsualStamp(long offset)
    {
        ReadOnlySpan<byte> header = HeaderAt(offset);
        return !header.IsEmpty && SegYLikeness.Stamp(header) == SegYLikeness.Stamp(Reference);
    }

    private bool IsBestAround(long offset, long from)
    {
        int equal = Likeness(offset);
        return equal > 0
            && !HasBetterNearby(offset, equal, layout.DataStart, from)
            && !HasBetterNearby(offset, equal, layout.DataEnd, from);
    }

    private long OnGrid(long from, long anchor) => from + ((((anchor - from) % Step) + Step) % Step);

    // The bytes that a header without a stamp shares with the reference; 0 if there is no such header.
    private int Likeness(long offset)
    {
        ReadOnlySpan<byte> header = HeaderAt(offset);
        if (header.IsEmpty || SegYLikeness.Stamp(header) != 0 || !SegYLikeness.Alike(Reference, header))
            return 0;
        return SegYLikeness.EqualBytes(Reference, header);
    }
}
