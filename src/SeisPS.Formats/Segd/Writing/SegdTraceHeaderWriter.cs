using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Segd.SegdFields;
using static SeisPS.Formats.Segd.SegdVendorFields;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>Makes the header and the extensions of each trace of a new record.</summary>
internal sealed class SegdTraceHeaderWriter(SegdRecordPlan record, LossLog losses)
{
    // Trace header byte 12.
    private const int ZeroedByRoll = 1, Zeroed = 2, Edited = 3;

    private readonly byte[] _header = new byte[TraceHeaderSize + (BlockSize * record.Extensions)];

    /// <summary>Whether any trace has a value that rev 2 has no field for.</summary>
    public static bool NeedsOwn(List<SegdSetPlan> sets)
    {
        DateTime? recordTime = sets[0].Traces[0].StartTime;
        return sets.Exists(set => set.DelayCorrection != 0 || set.Traces.Exists(trace => NeedsOwn(trace, recordTime)));
    }

    /// <param name="isLost">Whether none of the samples could be written.</param>
    public ReadOnlySpan<byte> Make(SeisTrace trace, SegdSetPlan set, int setNumber, int number, bool isLost)
    {
        Place place = trace.Place;
        Span<byte> header = _header;
        header.Clear();
        SegdRecordWriter.WriteEscaped(header, Trace.FileNumber, record.FileNumber);
        Trace.ExtendedFileNumber.Write(header, record.FileNumber, place);
        Trace.ScanType.Write(header, 1, place);
        SegdRecordWriter.WriteEscaped(header, Trace.ChannelSet, setNumber);
        Trace.ExtendedChannelSet.Write(header, setNumber, place);
        Trace.TraceNumber.Write(header, number, place);
        Trace.Extensions.Write(header, record.Extensions, place);
        Trace.TraceEdit.Write(header, EditOf(trace, isLost), place);
        double skew = (trace as SegdTrace)?.SampleSkew ?? 0;
        if (skew > 0 && !Trace.SampleSkew.TryWrite(header, skew * 256 / record.BaseInterval))
        {
            losses.Add(
                LossRules.Dropped, place, "the sample skew does not fit the record's base interval, and is left out.");
        }
        WriteFirstExtension(header[TraceHeaderSize..], trace, set.SampleCount);
        if (record.HasOwnExtensions)
            WriteOwnExtensions(header[TraceHeaderSize..], trace, set);
        return header;
    }

    private static bool NeedsOwn(SeisTrace trace, DateTime? recordTime)
    {
        bool hasReceiver = (trace.ReceiverX ?? trace.ReceiverY ?? trace.ReceiverElevation) is not null;
        bool hasSource = (trace.SourceX ?? trace.SourceY ?? trace.SourceElevation) is not null;
        bool hasReadings = (trace.Value(TraceField.SensorState) ?? trace.Value(TraceField.Inclination)) is not null;
        bool hasOwnTime = trace.StartTime != recordTime || trace.StartTime?.Ticks % TimeSpan.TicksPerSecond > 0;
        return hasReceiver || hasSource || hasReadings || hasOwnTime || trace is SegdTrace { Latitude: not null };
    }

    private static int EditOf(SeisTrace trace, bool isLost)
    {
        int stored = (trace as SegdTrace)?.TraceEdit ?? 0;
        if (isLost || trace.Kind == TraceKind.Dead)
            return stored == ZeroedByRoll ? ZeroedByRoll : Zeroed;
        return trace.Kind == TraceKind.Seismic && stored < Edited ? 0 : stored;
    }

    private static void WriteFirstExtension(Span<byte> block, SeisTrace trace, int sampleCount)
    {
        Place place = trace.Place;
        double? line = SegdRecordWriter.LineNumber(trace.ReceiverLine, nameof(trace.ReceiverLine), place);
        int usualIndex = trace.ReceiverPoint is null ? 0 : 1;
        SegdEdits.SetStation(block, Extension1.ReceiverLine, Extension1.ExtendedReceiverLine, line, place);
        SegdEdits.SetStation(
            block, Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint, trace.ReceiverPoint, place);
        Extension1.ReceiverIndex.Write(block, trace is SegdTrace own ? own.ReceiverIndex ?? 0 : usualIndex, place);
        Extension1.SampleCount.Write(block, sampleCount, place);
        Extension1.SensorType.Write(block, trace.Value(TraceField.SensorType) ?? 0, place);
    }

    private static void WriteOwnExtensions(Span<byte> blocks, SeisTrace trace, SegdSetPlan set)
    {
        ReadOnlySpan<(BinaryField Field, double? Value)> values =
        [
            (SeisPSTrace.ReceiverX, trace.ReceiverX),
            (SeisPSTrace.ReceiverY, trace.ReceiverY),
            (SeisPSTrace.ReceiverElevation, trace.ReceiverElevation),
            (SeisPSTrace.StartTime, (trace.StartTime - DateTime.UnixEpoch)?.Ticks / TimeSpan.TicksPerMicrosecond),
            (SeisPSTrace.SourceX, trace.SourceX),
            (SeisPSTrace.SourceY, trace.SourceY),
            (SeisPSTrace.SourceElevation, trace.SourceElevation),
            (SeisPSTrace.DelayCorrection, set.DelayCorrection),
            (SeisPSTrace.SensorState, trace.Value(TraceField.SensorState)),
            (SeisPSTrace.Inclination, trace.Value(TraceField.Inclination)),
            (SeisPSTrace.Latitude, (trace as SegdTrace)?.Latitude),
            (SeisPSTrace.Longitude, (trace as SegdTrace)?.Longitude),
        ];
        foreach ((BinaryField field, double? value) in values)
            field.Write(blocks, value ?? double.NaN, trace.Place);
    }
}
