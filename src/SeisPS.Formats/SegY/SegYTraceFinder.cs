using SeisPS.Formats.Files;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

internal enum TraceState
{
    None,
    Sound,

    /// <summary>In its place, but with a header that misstates its length.</summary>
    Misstated,

    /// <summary>In its place, but with a header of zeros.</summary>
    Blank,
}

internal readonly record struct TraceShape(TraceState State, int HeaderLength, int SampleCount, long Length)
{
    public bool IsTrace => State != TraceState.None;
}

/// <summary>Decides whether a trace starts at an offset and how long it is, by the last sound header.</summary>
internal sealed class SegYTraceFinder(SegYLayout layout, Reporter reporter)
{
    private const int GridSteps = 4096;
    private const int ClearLead = 3;
    private const int MostPadding = 1024 * 1024;
    private const int SearchBlock = 64 * 1024;

    private readonly InputFile _file = layout.File;
    private readonly byte[] _reference = [.. layout.Reference];
    private readonly byte[] _candidate = new byte[layout.HeaderLength];
    private readonly byte[] _other = new byte[F.Length];
    private readonly bool _isEven = (layout.DataEnd - layout.DataStart) % layout.TraceLength == 0;
    private readonly int _width = layout.SampleFormat.Width;
    private uint _stamp = SegYLikeness.Stamp(layout.Reference);
    private long _stated = OwnCount(layout, layout.Reference);
    private int _count = layout.SampleCount;
    private (long From, long To) _grid;
    private byte[]? _block;

    private long GridLength => layout.HeaderLength + ((long)_count * _width);

    /// <summary>Takes a trace as the one to compare the following with.</summary>
    public void Trust(ReadOnlySpan<byte> header, TraceShape shape)
    {
        header[..F.Length].CopyTo(_reference);
        (_stamp, _stated, _count) = (SegYLikeness.Stamp(header), OwnCount(layout, header), shape.SampleCount);
    }

    public TraceShape Measure(long offset)
    {
        if (offset + layout.HeaderLength > layout.DataEnd)
            return layout.HasExtension && offset + (2 * F.Length) <= layout.DataEnd ? MeasureUnlike(offset) : default;
        ReadOnlySpan<byte> header = _file.Peek(offset, layout.HeaderLength);
        bool usual = SegYLikeness.Stamp(header) == _stamp && (!layout.HasExtension || OwnCount(layout, header) == _stated);
        if (layout.IsLengthGiven || (usual && (_stamp != 0 || _isEven)))
            return Shape(TraceState.Sound, header, _count);
        return MeasureUnlike(offset);
    }

    /// <summary>The first sound header that starts in the range.</summary>
    public long? FindNext(long from, long to)
    {
        to = Math.Min(to, layout.DataEnd - F.Length + 1);
        if (_stamp == 0)
            return FindOnGrids(from, to);
        int at = F.SampleInterval.ReadBits(_reference) != 0 ? F.SampleInterval.First - 1 : F.SampleCount.First - 1;
        _block ??= new byte[SearchBlock + F.Length];
        for (long start = from; start < to; start += SearchBlock)
        {
            reporter.Progress(_file.Path, start, _file.Length);
            int length = (int)Math.Min(SearchBlock, to - start);
            Span<byte> block = _block.AsSpan(0, length + F.Length - 1);
            _file.Read(start, block);
            for (int i = 0; i < length && block[(i + at)..(length + at + 1)].IndexOf(_reference.AsSpan(at, 2)) is >= 0 and int skip; i++)
            {
                i += skip;
                if (SegYLikeness.Alike(_reference, block[i..]) && Measure(start + i) is { State: TraceState.Sound } shape && IsConvincing(block[i..], start + i + shape.Length))
                    return start + i;
            }
        }
        return null;
    }

    /// <summary>Whether the data ends with a run of zeros or blanks that starts here.</summary>
    public bool IsPadding(long offset)
    {
        byte fill = _file.Peek(offset, 1)[0];

        // A header starts with zeros too, so a few of them are a cut.
        if (fill is not (0 or 0x20 or 0x40) || layout.DataEnd - offset <= _reference.AsSpan().IndexOfAnyExcept((byte)0) || SegYLikeness.IsBlank(_reference))
            return false;
        return layout.DataEnd - offset <= MostPadding && !_file.Peek(offset, (int)(layout.DataEnd - offset)).ContainsAnyExcept(fill);
    }

    private static long OwnCount(SegYLayout layout, ReadOnlySpan<byte> header) =>
        layout.HasExtension && SegYExtensionFields.SampleCount.ReadInteger(header[F.Length..], layout.Order) is > 0 and long wide ? wide : F.SampleCount.ReadInteger(header, layout.Order);

    private TraceShape MeasureUnlike(long offset)
    {
        Array.Clear(_candidate);
        _file.Peek(offset, _candidate.Length).CopyTo(_candidate);
        ReadOnlySpan<byte> header = _candidate;
        long own = OwnCount(layout, header);
        if (_stamp == 0 && SegYLikeness.Stamp(header) == 0 && own == _stated)
            return IsShifted(offset, header) ? default : Shape(TraceState.Sound, header, _count);

        // Blank headers are no measure of others, so the length of the file decides.
        if (_isEven && SegYLikeness.IsBlank(layout.Reference))
            return Shape(TraceState.Misstated, header, _count);
        if (SegYLikeness.IsBlank(header))
            return GridResumes(offset) ? Shape(TraceState.Blank, header, _count) : default;
        bool plausible = SegYLikeness.Plausible(_reference, header);
        if (own == _stated && own != 0 && plausible)
            return Shape(TraceState.Sound, header, _count);
        if (!plausible && !(own > 0 && _stamp != 0 && header.Count((byte)0) >= F.Length / 3))
            return default;

        // The next header in its usual place outweighs a count that leads to a later one.
        if (own is > 0 and <= SegYLayout.MaxSamples && !(own > _count && SegYLikeness.SameStamp(_reference, HeaderAt(offset + GridLength))))
        {
            TraceShape shape = Shape(TraceState.Sound, header, (int)own);
            if (LeadsOn(header, offset + shape.Length))
                return shape;
        }
        if (plausible && GridResumes(offset))
            return Shape(TraceState.Misstated, header, _count);

        // The last trace of a file that is cut, with a length of its own.
        TraceShape last = own is > 0 and <= SegYLayout.MaxSamples ? Shape(TraceState.Sound, header, (int)own) : default;
        return SegYLikeness.SameInterval(_reference, header) && SegYLikeness.Alike(_reference, header) && offset + last.Length + F.Length > layout.DataEnd ? last : default;
    }

    private TraceShape Shape(TraceState state, ReadOnlySpan<byte> header, int count)
    {
        int headers = layout.HeaderLength;
        if (layout.HasExtension && SegYExtensionFields.ExtraHeaders.ReadInteger(header[F.Length..], layout.Order) is > 0 and long extra && extra < layout.ExtraHeaders)
            headers = F.Length * (1 + (int)extra);
        return new TraceShape(state, headers, count, headers + ((long)count * _width));
    }

    private bool LeadsOn(ReadOnlySpan<byte> header, long next)
    {
        ReadOnlySpan<byte> following = HeaderAt(next);
        return next == layout.DataEnd || SegYLikeness.SameStamp(_reference, following)
            || (!following.IsEmpty && F.SampleCount.ReadBits(following) != 0 && SegYLikeness.Alike(header, following)
                && (F.SampleInterval.ReadBits(header) == F.SampleInterval.ReadBits(following) || SegYLikeness.EqualBytes(header, following) >= 200));
    }

    // A lone header found by search must be nearly the reference's twin.
    private bool IsConvincing(ReadOnlySpan<byte> header, long next) => LeadsOn(header, next) || SegYLikeness.EqualBytes(_reference, header) >= 200;

    // Whether stepping on at the usual length comes to a usual header again, or to the very end.
    private bool GridResumes(long offset)
    {
        if (offset >= _grid.From && offset < _grid.To && (offset - _grid.From) % GridLength == 0)
            return true;
        long next = offset + GridLength;
        for (int step = 0; next < layout.DataEnd && !(HeaderAt(next) is { IsEmpty: false } header && SegYLikeness.Stamp(header) == _stamp); step++, next += GridLength)
        {
            if (step == GridSteps)
            {
                if ((layout.DataEnd - offset) % GridLength != 0)
                    return false;
                next = layout.DataEnd;
                break;
            }
        }
        if (next > layout.DataEnd)
            return false;
        _grid = (offset, next);
        return true;
    }

    // Headers without a stamp show a shift only by looking less alike than those counted back from the end of the file.
    private bool IsShifted(long offset, ReadOnlySpan<byte> header)
    {
        if ((layout.DataEnd - offset) % GridLength == 0 || SegYLikeness.IsBlank(_reference))
            return false;
        return (SegYLikeness.IsBlank(header) && IsPadding(offset)) || HasBetterNearby(offset, SegYLikeness.EqualBytes(_reference, header), layout.DataEnd, 0);
    }

    private bool HasBetterNearby(long offset, int equal, long anchor, long from)
    {
        long ahead = OnGrid(offset, anchor);
        return ahead != offset && (Likeness(ahead) >= equal + ClearLead || (ahead - GridLength >= from && Likeness(ahead - GridLength) >= equal + ClearLead));
    }

    private long OnGrid(long from, long anchor) => from + ((((anchor - from) % GridLength) + GridLength) % GridLength);

    // Without a stamp to search for, the places are those counted from the first trace and from the end of the file.
    private long? FindOnGrids(long from, long to)
    {
        // A header that is shifted by a few bytes looks much like itself.
        from += Likeness(from - 1) == F.Length ? F.Length - 1 : 0;
        (long fromStart, long fromEnd) = (OnGrid(from, layout.DataStart), OnGrid(from, layout.DataEnd));
        for (long step = 0; Math.Min(fromStart, fromEnd) + step < to && (_isEven || !SegYLikeness.IsBlank(_reference)); step += GridLength)
        {
            reporter.Progress(_file.Path, fromStart + step, _file.Length);
            foreach (long offset in (ReadOnlySpan<long>)[Math.Min(fromStart, fromEnd) + step, Math.Max(fromStart, fromEnd) + step])
            {
                if (offset < to && Likeness(offset) is > 0 and int equal && !HasBetterNearby(offset, equal, layout.DataStart, from) && !HasBetterNearby(offset, equal, layout.DataEnd, from))
                    return offset;
            }
        }
        return null;
    }

    // The bytes that a header without a stamp shares with the reference; 0 if there is no such header.
    private int Likeness(long offset) =>
        HeaderAt(offset) is { IsEmpty: false } header && SegYLikeness.Stamp(header) == 0 && SegYLikeness.Alike(_reference, header) ? SegYLikeness.EqualBytes(_reference, header) : 0;

    // Read past the file's window, which holds the trace in hand.
    private ReadOnlySpan<byte> HeaderAt(long offset)
    {
        if (offset < layout.DataStart || offset + F.Length > layout.DataEnd)
            return [];
        _file.Read(offset, _other);
        return _other;
    }
}
