using System.Diagnostics.CodeAnalysis;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// Walks the records of a file and the traces of each. A trace is handed out only once what follows it has been
/// looked at, so that one that lost bytes is not. Damage is reported and ends the walk, unless it is to salvage.
/// </summary>
internal sealed class SegdReader : IDisposable
{
    private const int HopReadAhead = 1024;

    private readonly Reporter _reporter;
    private readonly bool _salvage;
    private readonly byte[] _traceHeader = new byte[TraceHeaderSize + (255 * BlockSize)];
    private SegdHeader? _header;
    private SegdTraceFinder? _finder;
    private SegdChannelCounter? _channels;
    private SegdExtent _trace;
    private long _position;
    private bool _inRecord;
    private bool _stopped;

    /// <summary>Takes over a file that is known to be SEG-D.</summary>
    public SegdReader(InputFile file, Reporter reporter, bool salvage = false)
    {
        (File, _reporter, _salvage) = (file, reporter, salvage);
        File.ReadAhead = 8 * HopReadAhead;
        if (file.Length >= SegdLabel.Size && SegdLabel.Matches(file.Peek(0, SegdLabel.Size)))
            Label = new SegdLabel(file.Path, file.Peek(0, SegdLabel.Size));
    }

    public InputFile File { get; }

    public SegdLabel? Label { get; }

    public Reading Reading => _reporter.Reading;

    /// <summary>
    /// Set it if the samples of most traces will be asked for; otherwise the reader hops from header to header.
    /// </summary>
    public bool ReadsSamples { get; set; }

    /// <summary>The sample count of traces that state none, instead of one from the window.</summary>
    public int? ForcedSampleCount { get; init; }

    /// <summary>The order of the samples' bytes, instead of that of the format code.</summary>
    public ByteOrder? ForcedOrder { get; init; }

    /// <summary>Where the first record to be read starts.</summary>
    public long StartOffset
    {
        init => _position = value;
    }

    /// <summary>Finds the next sound trace as salvage does, but reports the damage as the error that it is.</summary>
    public bool GoesOnAfterErrors { get; init; }

    /// <summary>Whether any part of the file could not be read.</summary>
    public bool IsDamaged { get; private set; }

    public SegdHeader Header => _header ?? throw new InvalidOperationException("NextRecord comes first.");

    /// <summary>The current record's place in the file, from 1.</summary>
    public int RecordNumber { get; private set; }

    public int TracesInRecord { get; private set; }

    /// <summary>Once the record's traces are read: whether all of it was there.</summary>
    public bool RecordIsComplete { get; private set; }

    /// <summary>Once the record's traces are read: where its trailer starts, and where it ends.</summary>
    public (long Traces, long Trailer) RecordEnd { get; private set; }

    /// <summary>The current trace's place in the file, from 1. Set it to go with <see cref="StartOffset"/>.</summary>
    public long Number { get; set; }

    public ref readonly SegdExtent Trace => ref _trace;

    public SegdChannelSet Set => Header.Sets[_trace.SetIndex];

    public int? Channel { get; private set; }

    /// <summary>The 20 bytes and their extensions.</summary>
    public ReadOnlySpan<byte> TraceHeader => _traceHeader.AsSpan(0, _trace.HeaderLength);

    public ReadOnlySpan<byte> SampleBytes =>
        File.Peek(_trace.Offset + _trace.HeaderLength, (int)(_trace.Length - _trace.HeaderLength));

    public static SegdReader Open(string path, Reporter reporter, bool salvage = false, int? sampleCount = null) =>
        new(OpenFile(path, reporter, salvage), reporter, salvage) { ForcedSampleCount = sampleCount };

    /// <summary>
    /// Opens a file, or throws an error that says what else it is. Salvage takes one whose start is destroyed.
    /// </summary>
    public static InputFile OpenFile(string path, Reporter reporter, bool salvage)
    {
        InputFile file = InputFile.Open(path);
        try
        {
            file.ReadAhead = FileHead.Size;
            FileFormat format = FormatRegistry.Identify(file);
            bool maySalvage = salvage && format == FormatRegistry.Unrecognised;
            if (format is SegdFormat || (maySalvage && HoldsRecord(file, reporter)))
                return file;
            throw FormatRegistry.WrongFormat(path, format, SeisFormat.Segd);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static bool HoldsRecord(InputFile file, Reporter reporter) =>
        SegdTraceFinder.Search(file, null, 0, file.Length, reporter) is not null;

    public void Dispose() => File.Dispose();

    /// <summary>Moves to the next record, past whatever is left of this one.</summary>
    public bool NextRecord()
    {
        SkipTraces();
        while (!_stopped)
        {
            _position = SegdFiller.Skip(File, _position, Label, _reporter);
            if (_position >= File.Length)
            {
                if (RecordNumber == 0 && !IsDamaged)
                    Damage(SegdRules.Truncated.At(Here, "the file ends before its first record."), null, File.Length);
                return false;
            }
            _reporter.Progress(File.Path, _position, File.Length);
            try
            {
                StartRecord();
                return true;
            }
            catch (SeisException error) when (error.Finding.Source != FileRules.Changed)
            {
                Damage(error, null, _position + 1);
            }
        }
        return false;
    }

    public void SkipTraces()
    {
        while (NextTrace())
        {
        }
    }

    /// <summary>Moves to the record's next trace.</summary>
    public bool NextTrace()
    {
        while (_inRecord && _finder is { } finder && _channels is { } channels)
        {
            long remaining = Header.TraceCount - TracesInRecord;
            if (remaining == 0 || _stopped)
            {
                EndRecord();
            }
            else if (Locate(finder, remaining - 1, out SegdExtent trace, out SeisException? fault))
            {
                Accept(trace, finder, channels, remaining - 1);
                return true;
            }
            else if (RecordEndsEarly())
            {
                if (RecordIsComplete)
                {
                    _reporter.Report(
                        SegdRules.MissingTraces,
                        Here,
                        $"record {Header.FileNumber} ends after {TracesInRecord} of its {Header.TraceCount} traces.");
                }
                (IsDamaged, RecordIsComplete) = (true, false);
                EndRecord();
            }
            else
            {
                RecordIsComplete = false;
                channels.Lose();
                Damage(fault, finder, _position + 1);
            }
        }
        return false;
    }

    private Place Here => Place.AtByte(File.Path, _position);

    private SegdExpectedTrace Next => new(Header, _position, TracesInRecord);

    private bool RecordEndsEarly()
    {
        bool isOutOfFile = _position >= File.Length && !RecordIsComplete;
        return isOutOfFile || SegdSignature.OpensRecord(File, _position);
    }

    private void StartRecord()
    {
        ReadOnlySpan<byte> bytes = File.Peek(_position, 2 * BlockSize);
        bool hasPrefix = !SegdSignature.StartsRecord(bytes, sure: false) && SegdSignature.IsPrefix(bytes);
        if (hasPrefix)
        {
            _position += BlockSize;
        }
        else if (!SegdSignature.StartsRecord(bytes, sure: false) && !SegdSignature.CouldStartRecord(bytes))
        {
            string suspect = RecordNumber == 0 ? "" : " The damage may reach into the trace before.";
            string found = Convert.ToHexString(bytes[..Math.Min(8, bytes.Length)]);
            throw SegdRules.BadRecordHeader.At(
                Here, $"a record should start here, but the bytes {found} start none.{suspect}");
        }
        _header = SegdHeaderParser.Read(File, _position, _reporter);
        _header.Order = ForcedOrder ?? _header.Order;
        (_header.Label, _header.HasPrefix) = (Label, hasPrefix);
        _finder = new SegdTraceFinder(_header, ForcedSampleCount);
        _channels = new SegdChannelCounter(_header, _finder, _reporter);
        _header.UndeclaredLength = SegdUndeclaredBlocks.Measure(_header, _finder, _channels, _reporter);
        if (_header.IsRev3)
            SegdPositions.Read(_header, _finder, _reporter);
        _position += _header.Length + _header.UndeclaredLength;
        RecordEnd = (_position, _position);
        (_inRecord, RecordIsComplete, TracesInRecord) = (true, true, 0);
        RecordNumber++;
    }

    private bool Locate(
        SegdTraceFinder finder, long remaining, out SegdExtent trace, [NotNullWhen(false)] out SeisException? fault)
    {
        bool isLast = remaining == 0;
        bool isFirst = TracesInRecord == 0 && RecordIsComplete;
        if (!finder.TryReadNext(_position, out trace) || !(isFirst || GoesOn(finder, trace)))
        {
            fault = Next.NoHeader();
            return false;
        }
        Header.FillLength += trace.Offset - _position;
        _position = trace.Offset;
        if (isFirst)
            finder.FileNumber = trace.FileNumber;
        bool isKnown = Header.Sets[trace.SetIndex].SampleCount is not null && (trace.SampleCount > 0 || Header.IsRev3);

        // One look brings the samples and the next header too.
        if (ReadsSamples && isKnown && trace.Length < InputFile.Sequential)
            File.Peek(_position, (int)trace.Length + (4 * BlockSize));
        bool isMeasured = isKnown || finder.Settle(ref trace, isLast, remaining);
        bool isPossible = isMeasured && trace.End <= File.Length && trace.SampleCount <= SegdTraceFinder.MaxSamples;
        fault = isPossible && finder.IsConfirmed(trace.End, isLast)
            ? null
            : Next.Diagnose(finder, trace, isMeasured, isLast, _reporter);
        return fault is null;
    }

    // A trace belongs to the record by its file number, or by its place in the count.
    private bool GoesOn(SegdTraceFinder finder, in SegdExtent trace) =>
        trace.FileNumber == finder.FileNumber || trace.TraceNumber == _trace.TraceNumber + 1;

    private void Accept(in SegdExtent trace, SegdTraceFinder finder, SegdChannelCounter channels, long remaining)
    {
        bool isNewNumber = TracesInRecord == 0 || trace.FileNumber != _trace.FileNumber;
        if (trace.FileNumber != Header.FileNumber && isNewNumber)
            _reporter.Report(SegdRules.FileNumber, Here, $"{Next.Name} has the file number {trace.FileNumber}.");
        File.Peek(_position, trace.HeaderLength).CopyTo(_traceHeader);
        _trace = trace;
        if (Set.SampleCount is null)
            StartSet(finder);
        Channel = channels.Next(trace, remaining);
        _position = trace.End;
        RecordEnd = (_position, _position);
        TracesInRecord++;
        Number++;
        _reporter.Progress(File.Path, _position, File.Length);
    }

    private void StartSet(SegdTraceFinder finder)
    {
        Set.SampleCount = (int)_trace.SampleCount;
        File.ReadAhead = ReadsSamples || _trace.Length < InputFile.HopFrom ? InputFile.Sequential : HopReadAhead;
        if (finder.IsImplied(_trace.SetIndex) && !Header.IsRev3)
            DoubtSampleCount(_trace.SampleCount);
        double delay = SegdDelay.Of(Header, Set, TraceHeader);
        if (SegdDelay.Agrees(Header, Set, delay))
            return;
        _reporter.Report(
            SegdRules.Delay,
            Here,
            $"{Next.Name} has a first timing word of {delay} ms, but its channel set starts at {Set.StartMs} ms; "
            + $"the timing word is given.");
    }

    private void DoubtSampleCount(long count)
    {
        long stated = _trace.Extensions == 0 ? 0 : Extension1.SampleCount.ReadInteger(TraceHeader[TraceHeaderSize..]);
        bool isExplained = count == ForcedSampleCount || Header.CountsImpliedFor(Set).Contains(count);
        if (stated == 0 && isExplained)
            return;
        string claim = stated > 0
            ? Invariant($"states {stated} samples")
            : Invariant($"has a window of {Set.WindowSampleCount} samples");
        Set.IsCountDoubted = true;
        _reporter.Report(
            SegdRules.SampleCount,
            Here,
            $"{Next.Name} {claim}, but the next header follows after {count}; the set is read with {count}.",
            "Compare the record length with the observer's log. Get-SegdTrace -SampleCount gives another count.");
    }

    private void EndRecord()
    {
        _inRecord = false;
        if (_stopped || TracesInRecord < Header.TraceCount)
            return;
        long trailer = _finder?.StartOfTrailer(_position) ?? _position;
        Header.FillLength += trailer - _position;
        _position = trailer;
        long end = EndOfTrailer();
        if (end > File.Length)
        {
            RecordIsComplete = false;
            Damage(
                SegdRules.Truncated.At(
                    Here,
                    $"the file ends after {File.Length - _position} of the {end - _position} trailer bytes of record "
                    + $"{Header.FileNumber}."),
                null,
                _position);
            return;
        }
        RecordEnd = (_position, end);
        Header.End = RecordIsComplete ? end : null;
        _position = end;
    }

    // Rev 3 may leave the trailer's length open, and may then state that of the record.
    private long EndOfTrailer()
    {
        if (Header.TrailerBlocks is { } blocks)
            return _position + (blocks * BlockSize);
        long size = Header.General3.IsEmpty ? 0 : SegdRev3Fields.General3.RecordSize.ReadInteger(Header.General3);
        if (size >= _position - Header.Offset && size <= File.Length)
            return Header.Offset + size;
        return SegdTraceFinder.Search(File, null, _position, File.Length, _reporter) ?? File.Length;
    }

    private void Damage(SeisException fault, SegdTraceFinder? finder, long searchFrom)
    {
        IsDamaged = true;
        bool goesOn = (_salvage || GoesOnAfterErrors) && fault.Finding.Source != SegdRules.Multiplexed;
        long resume = goesOn
            ? SegdTraceFinder.Search(File, finder, searchFrom, File.Length, _reporter) ?? File.Length
            : _position;
        _stopped = resume <= _position;
        if (_salvage && !_stopped)
        {
            _reporter.Report(
                SegdRules.Skipped, Here, $"bytes {_position} to {resume - 1} are skipped: {fault.Finding.Message}");
        }
        else
        {
            _reporter.Report(fault);
        }
        _position = Math.Max(resume, _position);
    }
}
