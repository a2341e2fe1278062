using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>Where a trace lies and what its header says of its place in the record.</summary>
internal readonly record struct SegdExtent(
    long Offset, int SetIndex, int? FileNumber, int? TraceNumber, int HeaderLength, long SampleCount, long Length)
{
    public long End => Offset + Length;

    public int Extensions => (HeaderLength - TraceHeaderSize) / BlockSize;

    /// <summary>With or without a sample at the window's very end.</summary>
    public bool FillsWindowOf(SegdChannelSet set) => SampleCount - set.WindowSampleCount is 0 or 1;
}

/// <summary>
/// Recognises the traces of one record and measures them. It reports nothing, so that it can also look ahead.
/// </summary>
/// <param name="forcedSampleCount">The user's count for traces that state none.</param>
internal sealed class SegdTraceFinder(SegdHeader header, int? forcedSampleCount)
{
    /// <summary>A day of samples at 1 ms, with room to spare.</summary>
    public const int MaxSamples = 250_000_000;

    private const int NeededBytes = TraceHeaderSize + (2 * BlockSize);
    private const int SearchStep = 64 * 1024;

    private readonly InputFile _file = header.File;

    // For a set whose traces state no count, or one that the layout of the file refutes.
    private readonly long?[] _impliedCounts = new long?[header.Sets.Count];
    private readonly SegdBlocks? _blocks = SegdBlocks.Of(header.File, header.Label);
    private int _lastSetIndex;

    /// <summary>What the traces of this record have for a file number; not always that of its general header.</summary>
    public int? FileNumber { get; set; } = header.FileNumber;

    /// <summary>Whether the count of the set's traces comes from its window and not from their headers.</summary>
    public bool IsImplied(int setIndex) => _impliedCounts[setIndex] is not null;

    /// <summary>The trace whose header stands here, if the bytes name a channel set of the record.</summary>
    public bool TryRead(long offset, out SegdExtent trace)
    {
        trace = default;
        ReadOnlySpan<byte> bytes = _file.Peek(offset, NeededBytes);
        if (bytes.Length < TraceHeaderSize || SetIndexOf(bytes) is not (>= 0 and int index))
            return false;
        int headerLength = TraceHeaderSize + (header.HasBlock2 ? BlockSize * (int)Trace.Extensions.ReadBits(bytes) : 0);
        ReadOnlySpan<byte> blocks = bytes[TraceHeaderSize..Math.Min(bytes.Length, headerLength)];
        long? number = Trace.TraceNumber.IsAllOnes(bytes)
            ? SegdVendors.WideTraceNumber(header, blocks)
            : (long?)Trace.TraceNumber.Read(bytes);
        long count = _impliedCounts[index] ?? StatedCount(header.Sets[index], blocks) ?? 0;
        trace = new SegdExtent(
            offset,
            index,
            FileNumberOf(bytes),
            number <= int.MaxValue ? (int?)number : null,
            headerLength,
            count,
            LengthOf(headerLength, count));
        return true;
    }

    /// <summary>As <see cref="TryRead"/>, but past the fill of a fixed block.</summary>
    public bool TryReadNext(long offset, out SegdExtent trace)
    {
        bool isHere = TryRead(offset, out trace);
        if (_blocks is null || (isHere && trace.FileNumber == FileNumber))
            return isHere;
        return TryRead(_blocks.AfterFill(offset), out trace);
    }

    /// <summary>Where the trailer of a record whose traces end here starts.</summary>
    public long StartOfTrailer(long end) =>
        _blocks is not null && header.TrailerBlocks > 0 ? _blocks.AfterFill(end) : end;

    /// <summary>Whether the record should have <paramref name="next"/> after the trace.</summary>
    public bool Follows(in SegdExtent next, in SegdExtent trace)
    {
        if (next.SetIndex == trace.SetIndex)
            return next.TraceNumber == trace.TraceNumber + 1;
        return next.TraceNumber == 1 && trace.TraceNumber == header.Sets[trace.SetIndex].ChannelCount;
    }

    /// <summary>
    /// Fixes the sample count of a set at its first trace: the stated count, else one that fits the window, whichever
    /// the next header confirms.
    /// </summary>
    /// <returns>False if the trace states no count and the file confirms none.</returns>
    /// <param name="remaining">How many traces follow, if the spacing of their headers may be measured too.</param>
    public bool Settle(ref SegdExtent trace, bool isLast, long remaining = 0)
    {
        SegdChannelSet set = header.Sets[trace.SetIndex];
        bool stated = trace.SampleCount > 0 || header.IsRev3 || IsImplied(trace.SetIndex);
        if (stated && (trace.FillsWindowOf(set) || IsConfirmed(trace.End, isLast)))
            return true;
        long window = set.WindowSampleCount;
        foreach (long count in forcedSampleCount is { } forced ? [forced] : Candidates(trace, remaining))
        {
            long length = LengthOf(trace.HeaderLength, count);

            // A stated count is not given up for the end of the file, which a cut can put anywhere.
            bool reachesTheEnd = trace.Offset + length + TraceHeaderSize > _file.Length;
            if (count is <= 1 or > MaxSamples || (stated && reachesTheEnd))
                continue;
            if (IsConfirmed(trace.Offset + length, isLast) || (!stated && forcedSampleCount is not null))
            {
                _impliedCounts[trace.SetIndex] = count;
                trace = trace with { SampleCount = count, Length = length };
                return true;
            }
        }
        if (!stated)
        {
            trace = trace with
            {
                SampleCount = Math.Max(window, 0),
                Length = LengthOf(trace.HeaderLength, Math.Max(window, 0)),
            };
        }
        return stated;
    }

    /// <summary>Whether what follows a trace that ends here is what should.</summary>
    public bool IsConfirmed(long end, bool isLast)
    {
        if (!isLast && TryReadNext(end, out SegdExtent next) && next.FileNumber == FileNumber)
            return true;
        long after = isLast ? StartOfTrailer(end) + (BlockSize * (header.TrailerBlocks ?? 0)) : end;
        if (after >= _file.Length)
            return after == _file.Length;
        if (SegdSignature.OpensRecord(_file, after) || (isLast && _blocks?.AfterFill(after) > after))
            return true;
        ReadOnlySpan<byte> bytes = _file.Peek(after, BlockSize);
        bool isPadding = bytes.Length > 4 && !bytes.ContainsAnyExcept((byte)0);
        return isLast && (header.TrailerBlocks is null || SegdLabel.Matches(bytes) || isPadding);
    }

    /// <summary>
    /// For a trace that no header follows: whether a fill of equal bytes starts inside it, or bytes were lost around
    /// its end. It is spared where the later headers stand just where they should, or only junk was put in between.
    /// </summary>
    public bool DamageReachesInto(in SegdExtent trace, bool isLast, Reporter reporter)
    {
        long trailer = BlockSize * (header.TrailerBlocks ?? 0);
        if (trace.End + (isLast ? trailer : 0) + BlockSize > _file.Length)
        {
            // A plain cut leaves the start of the next header, which repeats the file number.
            byte[] rest = _file.Peek(trace.End, Trace.FileNumber.Width).ToArray();
            return !isLast && !_file.Peek(trace.Offset, rest.Length).SequenceEqual(rest);
        }
        ReadOnlySpan<byte> edge = _file.Peek(trace.End - 8, 16);
        if (!edge.ContainsAnyExcept(edge[0]))
            return true;
        long next = Search(trace.End, _file.Length, reporter) ?? _file.Length;
        long gap = next - trace.End;
        if (isLast)
        {
            long lastTrace = next - trailer - trace.Length;
            bool lostWholeRecords = (gap - trailer) % (trace.End + trailer - header.Offset) == 0;
            return lastTrace > trace.End && TryRead(lastTrace, out _) && !lostWholeRecords;
        }
        if (!TryRead(next, out SegdExtent found))
            return (gap - trailer) % trace.Length != 0;
        return !Follows(found, trace) && gap % trace.Length != 0;
    }

    /// <summary>
    /// The first offset in the range at which a sound trace of this record, or another record, starts.
    /// </summary>
    public long? Search(long from, long to, Reporter reporter) => Search(_file, this, from, to, reporter);

    public static long? Search(InputFile file, SegdTraceFinder? traces, long from, long to, Reporter reporter)
    {
        byte[] chunk = new byte[Math.Clamp(Math.Min(to, file.Length) - from, 0, SearchStep) + NeededBytes];
        for (long start = from; start < Math.Min(to, file.Length); start += SearchStep)
        {
            reporter.Progress(file.Path, start, file.Length);
            Span<byte> bytes = chunk.AsSpan(0, (int)Math.Min(chunk.Length, file.Length - start));
            file.Read(start, bytes);
            for (int i = 0; i < SearchStep && start + i < to && i + TraceHeaderSize <= bytes.Length; i++)
            {
                bool mayHaveFormatCode = bytes[i + 2] is 0x80 or 0x90;
                bool startsRecord = mayHaveFormatCode && SegdSignature.StartsRecord(bytes[i..], sure: true);
                if (startsRecord || traces?.IsSound(bytes[i..], start + i) == true)
                    return start + i;
            }
        }
        return null;
    }

    // The counts that the headers imply, then those of sets that were sampled alike, then that of the spacing.
    private IEnumerable<long> Candidates(SegdExtent trace, long remaining)
    {
        SegdChannelSet set = header.Sets[trace.SetIndex];
        foreach (long count in header.CountsImpliedFor(set))
            yield return count;
        for (int index = 0; index < _impliedCounts.Length; index++)
        {
            if (_impliedCounts[index] is { } count && header.Sets[index].WindowSampleCount == set.WindowSampleCount)
                yield return count;
        }
        if (SegdSpacing.CountOf(this, header, trace, remaining) is { } measured)
            yield return measured;
    }

    // Stricter than TryRead, since samples may hold any bytes: the numbers and the length must all be those of the set.
    private bool IsSound(ReadOnlySpan<byte> bytes, long offset)
    {
        bool namesSetOfRecord = bytes[3] != 0 && SetIndexOf(bytes) >= 0 && FileNumberOf(bytes) == FileNumber;
        if (!namesSetOfRecord || !TryRead(offset, out SegdExtent trace) || trace.TraceNumber is not > 0)
            return false;
        SegdChannelSet set = header.Sets[trace.SetIndex];
        if (header.HasBlock2 && set.TraceExtensions > 0 && trace.Extensions != set.TraceExtensions)
            return false;
        if (trace.SampleCount == 0)
            return trace.TraceNumber <= header.TraceCount && Settle(ref trace, isLast: false);
        bool inWindow = trace.SampleCount == set.SampleCount || trace.FillsWindowOf(set);
        return (inWindow && !IsImplied(trace.SetIndex))
            || IsConfirmed(trace.End, isLast: false)
            || IsConfirmed(trace.End, isLast: true);
    }

    private static int? FileNumberOf(ReadOnlySpan<byte> bytes) =>
        Trace.FileNumber.IsAllOnes(bytes)
            ? (int)Trace.ExtendedFileNumber.ReadBits(bytes)
            : (int?)Trace.FileNumber.Read(bytes);

    // Each trace names its own set: recorders do not always store the sets in the order of their descriptors.
    private int SetIndexOf(ReadOnlySpan<byte> bytes)
    {
        BinaryField field = Trace.ChannelSet.IsAllOnes(bytes) ? Trace.ExtendedChannelSet : Trace.ChannelSet;
        if (header.Sets.Count == 0 || field.Read(bytes) is not { } number)
            return -1;
        SegdChannelSet last = header.Sets[_lastSetIndex];

        // The standard's own text puts the FF escape into the scan type by mistake.
        double? scanType = header.ScanTypes == 1 && Trace.ScanType.IsAllOnes(bytes)
            ? last.ScanType
            : Trace.ScanType.Read(bytes);
        if (scanType is null || (number == 0 && !bytes[..TraceHeaderSize].ContainsAnyExcept((byte)0)))
            return -1;
        if (scanType == last.ScanType && number == last.ChannelSet)
            return _lastSetIndex;
        return header.SetIndexes.TryGetValue(((int)scanType, (int)number), out int index) ? _lastSetIndex = index : -1;
    }

    private long? StatedCount(SegdChannelSet set, ReadOnlySpan<byte> blocks)
    {
        BinaryField field = header.IsRev3 ? SegdRev3Fields.Extension1.SampleCount : Extension1.SampleCount;
        long count = blocks.Length < BlockSize ? 0 : field.ReadInteger(blocks);
        return count > 0 ? count : set.StatedSampleCount;
    }

    private long LengthOf(int headerLength, long count) => headerLength + SampleCodec.ByteCount(header.Encoding, count);
}
