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
    private static readonly BinaryField[] Times = [.. F.Table.Fields.Where(field => F.ScalarOf(field) == F.TimeScalar)];

    private readonly LossLog _losses;
    private readonly ByteOrder _order;
    private readonly UnequalLengths _lengths;
    private readonly SegYFileWriter _writer;
    private readonly TraceHeaderMaker _maker;
    private readonly SampleTranscoder _samples;
    private readonly SegYTotals _totals;
    private readonly byte[] _header = new byte[F.Length];
    private TraceSetInfo? _set;

    public SeismicUnixSink(SeismicUnixTarget target, SinkStart start)
    {
        SegYLayout? own = start.First is SegYSetInfo { Layout: { IsSeismicUnix: true } layout } ? layout : null;
        _losses = start.Losses;
        _order = target.Order ?? own?.Order ?? ByteOrder.LittleEndian;
        _lengths = target.Lengths ?? (own is null ? UnequalLengths.Pad : UnequalLengths.Keep);
        _maker = new TraceHeaderMaker(start.First, _losses);
        _samples = new SampleTranscoder(SampleEncoding.Ieee32, _order, _losses);
        _totals = new SegYTotals(start.ListsRecords);
        var form = new TraceForm(F.Length, HasExtension: false, sizeof(float), _order);
        _writer = new SegYFileWriter(start, form, mayPad: _lengths == UnequalLengths.Pad);
    }

    public void Add(TraceCursor trace)
    {
        CheckSampling(trace);
        NoteFileHeaders(trace);
        NativeHeader own = trace.Header;
        MakeHeader(trace, own);
        Span<byte> bytes = _writer.NextTrace(F.Length, trace.SampleCount);
        _header.CopyTo(bytes);
        F.Table.Reorder(bytes, ByteOrder.BigEndian, _order);
        if (own.Layout is SegYLayout { IsSeismicUnix: true } layout)
        {
            own.Bytes[F.CommonLength..F.Length].CopyTo(bytes[F.CommonLength..]);
            SeismicUnixFields.Table.Reorder(bytes, layout.Order, _order);
        }
        _writer.WriteSampling(bytes[..F.Length], trace.SampleCount, trace.SampleInterval);
        _samples.Write(trace.Samples, bytes[F.Length..], trace.Place);
        _totals.Add(_header, trace, isLost: false);
    }

    public void Suspend() => _writer.Suspend();

    public WriteResult Finish()
    {
        _writer.Pad();
        _writer.Suspend();
        return _totals.ToResult(_writer.Length) with { SampleFormat = SegYSampleFormat.Ieee.ShortName };
    }

    public void Commit() => _writer.Commit();

    public void Dispose() => _writer.Dispose();

    private void CheckSampling(TraceCursor trace)
    {
        SamplingGuard.RequireSamples(trace);
        SamplingGuard.RequireAllowedLength(trace, _lengths, _totals);
        if (!F.SampleCount.Holds(trace.SampleCount) || !F.SampleInterval.Holds(trace.SampleInterval))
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
        if (_set is SegYSetInfo { Layout: { IsSeismicUnix: false } layout })
        {
            const string Loss =
                "Seismic Unix has no file headers, so the text, the line and the unit of length are left out.";
            _losses.Add(LossRules.Dropped, layout.Path, Loss, count: 0);
        }
    }

    private void MakeHeader(TraceCursor trace, in NativeHeader own)
    {
        Place place = trace.Place;
        bool losesValues;
        if (own.Layout is SegYLayout layout)
        {
            layout.Traces.ToStandard(own.Bytes, _header, place);
            losesValues = own.Bytes.Length > F.Length;
            if (layout.MajorRevision == 0)
                F.TimeScalar.WriteBits(_header, 0);
            _maker.Update(trace, own.IsResampled, _header);
        }
        else
        {
            _maker.Make(trace, _header);
            F.SequenceInLine.Write(_header, _totals.TraceCount + 1, place);
            F.SequenceInFile.Write(_header, _totals.TraceCount + 1, place);
            losesValues = SpareWriter.IsNeededBy(trace);
        }
        UnscaleTimes(place);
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
    }

    // The time scalar stands beyond byte 180.
    private void UnscaleTimes(Place place)
    {
        long scalar = F.TimeScalar.ReadInteger(_header);
        F.TimeScalar.WriteBits(_header, 0);
        if (scalar is 0 or 1)
            return;
        foreach (BinaryField field in Times)
        {
            double time = SegYScalars.Apply(field.ReadInteger(_header), scalar);
            field.Write(_header, Math.Round(time), place);
            if (!double.IsInteger(time))
                _losses.Add(LossRules.Rounded, place, $"{field} holds whole milliseconds.");
        }
    }
}
