using SeisPS.Formats.Binary;
using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>What is asked of a new Seismic Unix file.</summary>
/// <param name="Order">Null keeps that of a Seismic Unix input, and is little-endian for any other.</param>
internal sealed record SeismicUnixTarget(ByteOrder? Order = null, UnequalLengths? Lengths = null) : ITraceTarget
{
    public FormatInfo Format => SeismicUnixFormat.Description;

    public ITraceSink Create(SinkStart start) => new SeismicUnixSink(this, start);
}

/// <summary>
/// One Seismic Unix file in the making: the first 180 bytes of SEG-Y's trace headers, and IEEE floats.
/// </summary>
internal sealed class SeismicUnixSink : ITraceSink
{
    private static readonly string[] Common =
        [.. F.Table.Fields.Where(field => field.Last <= F.CommonLength).Select(field => field.Name)];

    private readonly SinkStart _start;
    private readonly LossLog _losses;
    private readonly ByteOrder _order;
    private readonly UnequalLengths _lengths;
    private readonly SegYFileWriter _writer;
    private readonly TraceHeaderMaker _maker;
    private readonly SampleTranscoder _samples;
    private readonly SegYTotals _totals;
    private readonly ScalingNotes _scaling = new();
    private readonly ScalarPass _scalars;
    private readonly OrderPass _sorting;
    private readonly Dictionary<SegYLayout, HeaderMover> _movers = [];
    private readonly byte[] _header = new byte[F.Length];
    private readonly OmittedValues _omitted =
        new(Enum.GetValues<TraceField>().Where(field => Common.Contains(field.ToString())), Common);

    private TraceSetInfo? _set;

    public SeismicUnixSink(SeismicUnixTarget target, SinkStart start)
    {
        SegYLayout? own = start.First is SegYSetInfo { Layout: { Format: SeisFormat.SeismicUnix } layout }
            ? layout
            : null;
        _start = start;
        _losses = start.Losses;
        _order = target.Order ?? own?.Order ?? ByteOrder.LittleEndian;
        _lengths = target.Lengths ?? (own is null ? UnequalLengths.Pad : UnequalLengths.Keep);
        _maker = new TraceHeaderMaker(start.First, _scaling, _losses);
        _samples = new SampleTranscoder(SampleEncoding.Ieee32, _order, _losses);
        _totals = new SegYTotals(start.ListsRecords);
        var form = new TraceForm(F.Length, HasExtension: false, sizeof(float), _order);
        _writer = new SegYFileWriter(start, form, mayPad: _lengths == UnequalLengths.Pad);
        _scalars = new ScalarPass(_writer, _scaling, start);
        _sorting = new OrderPass(_writer, start);
    }

    public void Add(TraceCursor trace)
    {
        NativeHeader own = trace.Header;
        SegYLayout? like = own.Layout is SegYLayout { Format: SeisFormat.SeismicUnix } layout ? layout : null;

        // Data in depth have their step in D1, and no interval.
        bool keepsSampling = like is not null && !own.IsResampled && F.SampleInterval.ReadBits(own.Bytes) == 0;
        double interval = keepsSampling ? 0 : trace.SampleInterval;
        CheckSampling(trace, interval);
        NoteFileHeaders(trace);
        SegYTraceFormat format = MakeHeader(trace, own);
        Span<byte> bytes = _writer.NextTrace(F.Length, trace.SampleCount);
        _header.CopyTo(bytes);
        format.Reorder(bytes, ByteOrder.BigEndian, _order);
        if (like is null)
            NameOmitted(trace);
        else
            CopyOwnFields(like, own.Bytes, bytes, trace.Place);
        _writer.WriteSampling(bytes[..F.Length], trace.SampleCount, interval);
        _samples.Write(trace, bytes[F.Length..]);
        _totals.Add(_header, trace, isLost: false);
        _scalars.Add(_header);
        _sorting.Add(trace, _header);
    }

    public void Suspend() => _writer.Suspend();

    public WriteResult Finish()
    {
        IReadOnlyList<SegYField> map = _movers.Values.FirstOrDefault()?.Format.Mapped ?? [];
        var format = new SegYTraceFormat(
            _order,
            revision: 0,
            own: SeismicUnixFields.Table,
            map: [.. map.Where(field => field.Stored.Last <= F.CommonLength)]);
        _scalars.Run(format, endsAt180: true);
        _sorting.Run(format);
        _omitted.Report(_losses, LossRules.Omitted, _start.Path, "Seismic Unix");
        _writer.Pad();
        _writer.Suspend();
        return _totals.ToResult(_writer.Length) with { SampleFormat = SegYSampleFormat.Ieee.ShortName };
    }

    public void Commit() => _writer.Commit();

    public void Dispose() => _writer.Dispose();

    private void CheckSampling(TraceCursor trace, double interval)
    {
        SamplingGuard.RequireSamples(trace);
        SamplingGuard.RequireAllowedLength(trace, _lengths, _totals);
        if (!F.SampleCount.Holds(trace.SampleCount) || !F.SampleInterval.Holds(interval))
        {
            throw FileRules.DoesNotFit.At(
                trace.Place,
                $"the trace has {trace.SampleCount} samples at {trace.SampleInterval} µs, "
                + $"and Seismic Unix holds whole numbers up to 65535 for both.",
                "Write a .sgy file, which can be rev 2.");
        }
        if (_totals.TraceCount > 0 && trace.SampleInterval != _totals.Interval)
            SamplingGuard.NoteOtherInterval(trace.Place, _losses);
    }

    private void NoteFileHeaders(TraceCursor trace)
    {
        if (trace.Set == _set)
            return;
        _set = trace.Set;
        if (_set is SegYSetInfo { Layout: { HasFileHeaders: true } layout })
        {
            const string Loss =
                "Seismic Unix has no file headers, so the text, the line and the unit of length are left out.";
            _losses.Add(LossRules.Dropped, layout.Path, Loss, count: 0);
        }
    }

    private void NameOmitted(TraceCursor trace)
    {
        trace.NameValues(_omitted);
        _omitted.Note(nameof(trace.SourceLine), trace.SourceLine is not null);
        _omitted.Note(nameof(trace.ReceiverLine), trace.ReceiverLine is not null);
        _omitted.Note("the fraction of SourcePoint", trace.Value(TraceField.SourcePoint) % 1 is not (null or 0));
        _omitted.Note("the fraction of StartTime", trace.StartTime?.Ticks % TimeSpan.TicksPerSecond > 0);
    }

    private void CopyOwnFields(SegYLayout layout, ReadOnlySpan<byte> old, Span<byte> bytes, Place place)
    {
        old[F.CommonLength..F.Length].CopyTo(bytes[F.CommonLength..]);
        if (layout.Order == _order)
            return;
        SeismicUnixFields.Table.Reorder(bytes, layout.Order, _order);
        foreach (SegYField field in layout.Traces.Mapped.Where(field => field.Stored.First > F.CommonLength))
            field.Stored.WriteBits(bytes, field.Stored.ReadBits(old, layout.Order), _order);
        for (int position = SeismicUnixFields.Mark.Last + 1; position <= F.Length; position++)
        {
            if (old[position - 1] == 0 || layout.Traces.Describes(position))
                continue;
            const string Loss = "bytes 211-240 keep their old byte order, as the sizes of their numbers are not known.";
            _losses.Add(LossRules.Dropped, place, Loss, "Name each such field in -HeaderMap, which turns it round.");
            return;
        }
    }

    /// <returns>The format of the header that was made.</returns>
    private SegYTraceFormat MakeHeader(TraceCursor trace, in NativeHeader own)
    {
        Place place = trace.Place;
        SegYTraceFormat format = SegYTraceFormat.Standard;
        bool losesValues;
        if (own.Layout is SegYLayout layout)
        {
            format = MoveHeader(trace, layout, own);
            bool losesOwnFields = layout.Format == SeisFormat.Passcal;
            losesValues = own.Bytes.Length > F.Length || losesOwnFields;
        }
        else
        {
            _maker.Make(trace, _header);
            _scalars.MeetOtherFormat();
            F.SequenceInLine.Write(_header, _totals.TraceCount + 1, place);
            F.SequenceInFile.Write(_header, _totals.TraceCount + 1, place);
            losesValues = SpareWriter.IsNeededBy(trace);
        }
        if (format[F.Delay]?.Scalar is not null)
            WholeTimes.Unscale(_header, _losses, place);
        Span<byte> beyond = _header.AsSpan(F.CommonLength);
        if (losesValues || beyond.ContainsAnyExcept((byte)0))
        {
            _losses.Add(
                LossRules.Dropped,
                place,
                "Seismic Unix has no place for what SEG-Y keeps beyond byte 180: CDP positions, inlines, lines, "
                + "receiver points and the like.",
                "Write a .sgy file to keep them.");
        }
        beyond.Clear();
        return format;
    }

    private SegYTraceFormat MoveHeader(TraceCursor trace, SegYLayout layout, in NativeHeader own)
    {
        // The bytes whose order would be in doubt are not kept.
        if (!_movers.TryGetValue(layout, out HeaderMover? mover))
        {
            _movers[layout] = mover = new HeaderMover(
                layout, hasTimeScalar: false, keepsExtension: false, layout.Order, _scaling, _losses);
        }
        mover.Move(own.Bytes, _header, trace.Place);
        _maker.Update(trace, own.IsResampled, _header, mover.Writer);
        _scalars.Meet(layout, own, isChanged: mover.MovesValues || !trace.Changes.IsEmpty);
        return mover.Format;
    }
}
