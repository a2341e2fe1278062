using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>One SEG-Y file in the making. The file headers go in last, since they depend on all the traces.</summary>
internal sealed class SegYSink : ITraceSink
{
    // Enough traces to know what they can supply, and few enough to ask for the rest at once.
    private const int EarlyCheck = 500;

    private readonly SegYDraft _file;
    private readonly SegYShape _shape;
    private readonly SegYFileWriter _writer;
    private readonly TraceHeaderMaker _maker;
    private readonly OldHeaders _oldHeaders;
    private readonly SamplingGuard _sampling;
    private readonly SampleTranscoder _samples;
    private readonly ScalarPass _scalars;
    private readonly OrderPass _sorting;
    private readonly int _headerLength;
    private readonly int _extendedTextCount;

    // The standard header of the trace in hand, big-endian.
    private readonly byte[] _header = new byte[F.Length];
    private SpareWriter? _spare;
    private ValueWriter? _keptValues;

    // That of the first header that was moved; its map says which bytes are no standard fields.
    private SegYTraceFormat? _movedFormat;

    // Where the copy of the kept file has got to; null once it is no longer a copy of all its traces.
    private long? _copiedTo;

    public SegYSink(SegYTarget target, SinkStart start)
    {
        _file = new SegYDraft(target, start);
        _shape = _file.Shape;
        _maker = new TraceHeaderMaker(start.First, _file.Scaling, start.Losses);
        _oldHeaders = new OldHeaders(_file);
        _sampling = new SamplingGuard(_file);
        _samples = new SampleTranscoder(_shape.Format.Encoding, _shape.Order, start.Losses);
        _headerLength = _shape.Traces.HeaderLength;
        _copiedTo = _shape.Kept?.DataStart;
        _writer = new SegYFileWriter(start, _shape.Traces, mayPad: _shape.Lengths == UnequalLengths.Pad);
        _scalars = new ScalarPass(_writer, _file.Scaling, start);
        _sorting = new OrderPass(_writer, start);
        try
        {
            _extendedTextCount = StartFile();
        }
        catch
        {
            _writer.Dispose();
            throw;
        }
    }

    public void Add(TraceCursor trace)
    {
        NativeHeader own = trace.Header;
        _file.Totals.IsResampled |= own.IsResampled;
        if (_file.Target.Geometry is null)
            _file.Relocation ??= trace.Relocation;
        _file.UnitOfSteps ??= trace.Changes.LengthUnit;
        if (own.Layout is not SegYLayout layout)
            AddOfOtherFormat(trace);
        else if (layout == _shape.Kept)
            Copy(trace, layout, own);
        else
            AddOfOtherLayout(trace, layout, own);
    }

    public void Suspend() => _writer.Suspend();

    public WriteResult Finish()
    {
        SinkStart start = _file.Start;
        _spare?.Finish(_file.LineNumber);
        _file.Spare = _spare?.Use;
        SegYTraceFormat format = _shape.Kept?.Traces ?? WrittenFormat();
        _scalars.Run(format, endsAt180: _shape.Revision == 0);
        _file.Order = _sorting.Run(format);
        _file.Omitted.Report(start.Losses, LossRules.Omitted, start.Path, "the new file");
        bool isFixed = _writer.Pad() || _file.Totals.MinSamples >= _file.Totals.MaxSamples;
        var text = new TextHeaderMaker(_file);
        byte[] block = new BinaryHeaderMaker(_file, _extendedTextCount, isFixed).Make(text.Make());
        CopyTrailer();
        _writer.Patch(_shape.Kept?.HeaderOffset ?? 0, block);
        _writer.Suspend();
        if (_sampling.RaisedFor is { } cause)
            start.Reporter.Report(LossRules.Revision, start.Path, $"the file is written as rev 2, since {cause}");
        foreach (string assumption in _file.Assumptions)
            start.Reporter.Report(LossRules.Assumed, start.Path, $"{assumption}");
        _file.Target.Profile.Review(start.Path, _writer.UnfinishedPath, start.Reporter);
        return _file.Totals.ToResult(_writer.Length) with
        {
            Revision = _shape.Revision == 0 ? "0" : Invariant($"{_shape.Revision:0.0}"),
            SampleFormat = _shape.Format.ShortName,
            ReplacedText = text.Replaced?.Cards,
        };
    }

    public void Commit() => _writer.Commit();

    public void Dispose() => _writer.Dispose();

    /// <returns>How many records of extended text the file has.</returns>
    private int StartFile()
    {
        if (_shape.Kept is { } kept)
        {
            _writer.Copy(kept.File, 0, kept.DataStart);
            return kept.ExtendedTextCount;
        }
        _writer.Reserve(B.BlockLength);
        _file.Omitted.Note("the tape label", _shape.Parent?.HeaderOffset > 0);
        if (_shape.Parent is not { } parent || _shape.Revision < 1)
            return 0;
        long textStart = parent.HeaderOffset + B.BlockLength;
        _writer.Copy(parent.File, textStart, textStart + ((long)parent.ExtendedTextCount * SegYText.Length));
        return parent.ExtendedTextCount;
    }

    private void Copy(TraceCursor trace, SegYLayout layout, in NativeHeader own)
    {
        _sampling.Check(trace, isAsStored: !own.IsResampled);
        _scalars.Meet(layout, own, isChanged: false);
        Span<byte> bytes = _writer.NextTrace(own.Bytes.Length, trace.SampleCount);
        own.Bytes.CopyTo(bytes);
        if (own.IsResampled || layout.HasStaleCounts)
        {
            _writer.WriteSampling(bytes[..own.Bytes.Length], trace.SampleCount, trace.SampleInterval);
            _maker.WriteDelay(trace, bytes, _keptValues ??= new ValueWriter(layout.Traces, _file.Scaling));
        }
        bytes[..F.Length].CopyTo(_header);
        F.Table.Reorder(_header, layout.Order, ByteOrder.BigEndian);
        WriteSamples(trace, bytes, own.Bytes.Length);
        bool goesOn = trace.Place.ByteOffset == _copiedTo && !own.IsResampled;
        _copiedTo = goesOn ? _copiedTo + bytes.Length : null;
    }

    private void AddOfOtherLayout(TraceCursor trace, SegYLayout layout, in NativeHeader own)
    {
        Place place = trace.Place;
        HeaderMover mover = _oldHeaders.Take(layout, own.Bytes, _header, place);
        _movedFormat ??= mover.Format;
        _maker.Update(trace, own.IsResampled, _header, mover.Writer);
        _scalars.Meet(layout, own, isChanged: mover.MovesValues || !trace.Changes.IsEmpty);
        if (_file.Target.HasFillers)
            _maker.FollowScalars(_header);
        if (!trace.Changes.IsEmpty)
            SpareWriter.Update(_header, layout, trace.Changes);
        _file.Totals.AddLine(trace.Changes.SourceLine);
        bool renumbers = _file.Target.Profile.IsBinding || _file.Target.HasFillers;
        Span<byte> bytes = StartTrace(trace, mover.Format, renumbers);
        mover.NoteOverwritten(_header, place);
        _oldHeaders.CopyExtras(layout, own.Bytes, bytes[F.Length.._headerLength], place);
        EndTrace(trace, bytes);
    }

    private void AddOfOtherFormat(TraceCursor trace)
    {
        _maker.Make(trace, _header);
        _scalars.MeetOtherFormat();
        trace.NameValues(_file.Omitted);
        if (trace.Set.IsFieldRecording)
            _file.Recording ??= trace.Set;
        SpareWriter? spare = SpareWriterFor(trace);
        spare?.Write(_header, trace);
        _file.Totals.AddLine(trace.SourceLine);
        Span<byte> bytes = StartTrace(trace, SegYTraceFormat.Standard, renumbers: true);
        spare?.Written(_writer.Length - bytes.Length, bytes.Length);
        EndTrace(trace, bytes);
    }

    private SpareWriter? SpareWriterFor(TraceCursor trace)
    {
        if (trace.Set == TraceSetInfo.Filler)
            return null;
        if (_file.IsStacked)
        {
            if (SpareWriter.IsNeededBy(trace))
            {
                _file.Start.Losses.Add(
                    LossRules.Dropped,
                    trace.Place,
                    "a stack has no place for lines, receiver points, sensors and fractions of a second.");
            }
            _file.Omitted.Note(nameof(TraceField.ChannelSet), trace.Value(TraceField.ChannelSet) > 1);
            return null;
        }
        if (_spare is null)
        {
            bool hasSensorReadings = trace.Value(TraceField.SensorState) is not null;
            _spare = new SpareWriter(_writer, hasSensorReadings, _file.FirstLineNumber, _file.Start.Losses);
            _file.Spare = _spare.Use;
        }
        return _spare;
    }

    // Gives the trace's bytes in the file, with the standard header in them.
    private Span<byte> StartTrace(TraceCursor trace, SegYTraceFormat format, bool renumbers)
    {
        _sampling.Check(trace, isAsStored: false);
        _copiedTo = null;
        if (_shape.Revision == 0 && format[F.Delay]?.Scalar is not null)
            WholeTimes.Unscale(_header, _file.Start.Losses, trace.Place);
        if (renumbers)
        {
            F.SequenceInLine.Write(_header, _file.Totals.TraceCount + 1, trace.Place);
            F.SequenceInFile.Write(_header, _file.Totals.TraceCount + 1, trace.Place);
        }
        _file.Target.Profile.CompleteHeader(_header, _file, trace.Place);
        Span<byte> bytes = _writer.NextTrace(_headerLength, trace.SampleCount);
        _header.CopyTo(bytes);
        format.Reorder(bytes, ByteOrder.BigEndian, _shape.Order);
        bytes[F.Length.._headerLength].Clear();
        return bytes;
    }

    private void EndTrace(TraceCursor trace, Span<byte> bytes)
    {
        _writer.WriteSampling(bytes[.._headerLength], trace.SampleCount, trace.SampleInterval);
        WriteSamples(trace, bytes, _headerLength);

        // A value that the cards lack is asked for now, and not after the long part of the work.
        bool awaitsPositions = _file.Target.Geometry is not null && !_file.Totals.HasCoordinates;
        if (_file.Totals.TraceCount == EarlyCheck && _file.MakesCards && !awaitsPositions)
            _file.Target.Profile.MakeText(_file);
    }

    private void WriteSamples(TraceCursor trace, Span<byte> bytes, int headerLength)
    {
        bool isLost = _samples.Write(trace, bytes[headerLength..]);
        if (isLost)
            F.TraceId.WriteBits(bytes, (ulong)TraceKind.Dead, _shape.Order);
        _file.Totals.Add(_header, trace, isLost);
        _scalars.Add(_header);
        _sorting.Add(trace, _header);
    }

    private SegYTraceFormat WrittenFormat() =>
        new(_shape.Order, revision: 1, _shape.HasExtension, map: _movedFormat?.Mapped);

    // A copy of all the traces keeps the padding after them too.
    private void CopyTrailer()
    {
        if (_shape.Parent is not { } parent || (_shape.Kept is null && _shape.Revision < 2))
            return;
        long from = parent.PaddingStart is { } padding && padding == _copiedTo ? padding : parent.DataEnd;
        _writer.Copy(parent.File, from, parent.File.Length);
    }
}
