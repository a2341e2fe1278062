using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Decides whether a trace starts at an offset and how long it is, by the last sound header.</summary>
internal sealed class SegYTraceFinder
{
    private const int MostPadding = 1024 * 1024;
    private const int SearchBlock = 64 * 1024;

    /// <summary>Headers that share this many bytes are near twins.</summary>
    private const int TwinBytes = 200;

    private readonly SegYLayout _layout;
    private readonly Reporter _reporter;
    private readonly InputFile _file;
    private readonly HeaderPlaces _places;
    private readonly byte[] _candidate;
    private readonly int _width;
    private uint _stamp;
    private long _stated;
    private byte[]? _block;

    public SegYTraceFinder(SegYLayout layout, Reporter reporter)
    {
        _layout = layout;
        _reporter = reporter;
        _file = layout.File;
        _places = new HeaderPlaces(layout, reporter);
        _candidate = new byte[layout.HeaderLength];
        _width = layout.SampleFormat.Width;
        _stamp = SegYLikeness.Stamp(layout.Reference);
        _stated = OwnCount(layout.Reference);
    }

    private byte[] Reference => _places.Reference;

    /// <summary>Takes a trace as the one to compare the following with.</summary>
    public void Trust(ReadOnlySpan<byte> header, TraceShape shape)
    {
        header[..F.Length].CopyTo(Reference);
        _places.SampleCount = shape.SampleCount;
        _stamp = SegYLikeness.Stamp(header);
        _stated = OwnCount(header);
    }

    public TraceShape Measure(long offset)
    {
        if (offset + _layout.HeaderLength > _layout.DataEnd)
        {
            bool mayHaveFewerHeaders = _layout.HasExtension && offset + (2 * F.Length) <= _layout.DataEnd;
            return mayHaveFewerHeaders ? MeasureUnlike(offset) : default;
        }
        ReadOnlySpan<byte> header = _file.Peek(offset, _layout.HeaderLength);
        return _layout.IsLengthGiven || IsUsual(header) ? UsualShape(TraceState.Sound, header) : MeasureUnlike(offset);
    }

    /// <summary>The first sound header that starts in the range.</summary>
    public long? FindNext(long from, long to)
    {
        to = Math.Min(to, _layout.DataEnd - F.Length + 1);
        if (_stamp == 0)
            return _places.FindHeader(from, to);
        for (long start = from; start < to; start += SearchBlock)
        {
            _reporter.Progress(_file.Path, start, _file.Length);
            if (FindStamp(start, (int)Math.Min(SearchBlock, to - start)) is { } found)
                return found;
        }
        return null;
    }

    /// <summary>Whether the data ends with a run of zeros or blanks that starts here.</summary>
    public bool IsPadding(long offset)
    {
        byte fill = _file.Peek(offset, 1)[0];
        long length = _layout.DataEnd - offset;
        if (fill is not (0 or 0x20 or 0x40) || length > MostPadding || SegYLikeness.IsBlank(Reference))
            return false;

        // A header starts with zeros too, so a few of them are a cut.
        int zerosOfHeader = Reference.AsSpan().IndexOfAnyExcept((byte)0);
        return length > zerosOfHeader && !_file.Peek(offset, (int)length).ContainsAnyExcept(fill);
    }

    private static bool IsPossibleCount(long count) => count is > 0 and <= SegYLayout.MaxSamples;

    private bool IsUsual(ReadOnlySpan<byte> header)
    {
        if (SegYLikeness.Stamp(header) != _stamp || (_layout.HasExtension && OwnCount(header) != _stated))
            return false;

        // A stamp of zeros proves nothing, unless the length of the file agrees.
        return _stamp != 0 || _places.FillsTheData;
    }

    private long OwnCount(ReadOnlySpan<byte> header)
    {
        long wide = ReadExtension(SegYExtensionFields.SampleCount, header);
        return wide > 0 ? wide : F.SampleCount.ReadInteger(header, _layout.Order);
    }

    private long ReadExtension(BinaryField field, ReadOnlySpan<byte> header) =>
        _layout.HasExtension ? field.ReadInteger(header[F.Length..], _layout.Order) : 0;

    private long? FindStamp(long start, int length)
    {
        BinaryField key = F.SampleInterval.ReadBits(Reference) != 0 ? F.SampleInterval : F.SampleCount;
        int keyOffset = key.First - 1;
        _block ??= new byte[SearchBlock + F.Length];
        Span<byte> block = _block.AsSpan(0, length + F.Length - 1);
        _file.Read(start, block);
        ReadOnlySpan<byte> keys = block.Slice(keyOffset, length + key.Width - 1);
        for (int i = 0; i < length; i++)
        {
            int skip = keys[i..].IndexOf(Reference.AsSpan(keyOffset, key.Width));
            if (skip < 0)
                break;
            i += skip;
            if (IsConvincing(block[i..], start + i))
                return start + i;
        }
        return null;
    }

    // A header found by search must lead to another, or be nearly the reference's twin.
    private bool IsConvincing(ReadOnlySpan<byte> header, long offset)
    {
        if (!SegYLikeness.Alike(Reference, header))
            return false;
        TraceShape shape = Measure(offset);
        if (shape.State != TraceState.Sound)
            return false;
        return LeadsOn(header, offset + shape.Length) || SegYLikeness.EqualBytes(Reference, header) >= TwinBytes;
    }

    private TraceShape MeasureUnlike(long offset)
    {
        Array.Clear(_candidate);
        _file.Peek(offset, _candidate.Length).CopyTo(_candidate);
        ReadOnlySpan<byte> header = _candidate;
        long own = OwnCount(header);
        bool haveNoStamps = _stamp == 0 && SegYLikeness.Stamp(header) == 0;
        if (haveNoStamps && own == _stated)
            return IsShifted(offset, header) ? default : UsualShape(TraceState.Sound, header);

        // Blank headers are no measure of others, so the length of the file decides.
        if (_places.FillsTheData && SegYLikeness.IsBlank(_layout.Reference))
            return UsualShape(TraceState.Misstated, header);
        if (SegYLikeness.IsBlank(header))
            return _places.Resumes(offset) ? UsualShape(TraceState.Blank, header) : default;
        return MeasureByOwnCount(offset, header, own);
    }

    private TraceShape MeasureByOwnCount(long offset, ReadOnlySpan<byte> header, long own)
    {
        bool isPlausible = SegYLikeness.Plausible(Reference, header);
        if (isPlausible && own == _stated && own != 0)
            return UsualShape(TraceState.Sound, header);
        bool mayBeOfAnotherKind = own > 0 && _stamp != 0 && header.Count((byte)0) >= F.Length / 3;
        if (!isPlausible && !mayBeOfAnotherKind)
            return default;

        TraceShape shape = IsPossibleCount(own) ? Shape(TraceState.Sound, header, (int)own) : default;
        if (shape.IsTrace && !SkipsUsualHeader(offset, own) && LeadsOn(header, offset + shape.Length))
            return shape;
        if (isPlausible && _places.Resumes(offset))
            return UsualShape(TraceState.Misstated, header);

        // The last trace of a file that is cut, with a length of its own.
        bool isLast = offset + shape.Length + F.Length > _layout.DataEnd;
        bool isAlike = SegYLikeness.SameInterval(Reference, header) && SegYLikeness.Alike(Reference, header);
        return isLast && isAlike ? shape : default;
    }

    // The next header in its usual place outweighs a count that leads to a later one.
    private bool SkipsUsualHeader(long offset, long count) =>
        count > _places.SampleCount && SegYLikeness.SameStamp(Reference, _places.HeaderAt(offset + _places.Step));

    private TraceShape UsualShape(TraceState state, ReadOnlySpan<byte> header) =>
        Shape(state, header, _places.SampleCount);

    private TraceShape Shape(TraceState state, ReadOnlySpan<byte> header, int count)
    {
        long extra = ReadExtension(SegYExtensionFields.ExtraHeaders, header);
        bool hasFewerHeaders = extra > 0 && extra < _layout.ExtraHeaders;
        int headerLength = hasFewerHeaders ? F.Length * (1 + (int)extra) : _layout.HeaderLength;
        return new TraceShape(state, headerLength, count, headerLength + ((long)count * _width));
    }

    private bool LeadsOn(ReadOnlySpan<byte> header, long next)
    {
        ReadOnlySpan<byte> following = _places.HeaderAt(next);
        if (next == _layout.DataEnd || SegYLikeness.SameStamp(Reference, following))
            return true;
        if (following.IsEmpty || !StatesCount(following, next) || !SegYLikeness.Alike(header, following))
            return false;
        return F.SampleInterval.ReadBits(header) == F.SampleInterval.ReadBits(following)
            || SegYLikeness.EqualBytes(header, following) >= TwinBytes;
    }

    private bool StatesCount(ReadOnlySpan<byte> header, long offset)
    {
        if (F.SampleCount.ReadBits(header) != 0)
            return true;
        if (!_layout.HasExtension || offset + (2 * F.Length) > _layout.DataEnd)
            return false;
        Span<byte> extension = stackalloc byte[F.Length];
        _file.Read(offset + F.Length, extension);
        return SegYExtensionFields.SampleCount.ReadBits(extension) != 0;
    }

    // Headers without a stamp show a shift only by looking less alike than those counted back from the end of the file.
    private bool IsShifted(long offset, ReadOnlySpan<byte> header)
    {
        if (_places.LeadsToTheEnd(offset) || SegYLikeness.IsBlank(Reference))
            return false;
        if (SegYLikeness.IsBlank(header) && IsPadding(offset))
            return true;
        return _places.HasBetterNearby(offset, SegYLikeness.EqualBytes(Reference, header), _layout.DataEnd, from: 0);
    }
}
