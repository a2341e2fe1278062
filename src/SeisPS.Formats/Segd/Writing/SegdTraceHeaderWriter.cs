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
        bool hasReadings = (trace.Value(TraceField.SensorState) ?? trace.Value(TraceField.Inclination)) is not null;
        bool hasOwnTime = trace.StartTime != recordTime || trace.StartTime?.Ticks % TimeSpan.TicksPerSecond > 0;
        return hasReadings || hasOwnTime || !SegdPlaces.Of(trace).IsEmpty;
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
        var places = SegdPlaces.Of(trace);
        ReadOnlySpan<(BinaryField Field, double? Value)> values =
        [
            (SeisPSTrace.ReceiverX, places.Receiver.X),
            (SeisPSTrace.ReceiverY, places.Receiver.Y),
            (SeisPSTrace.ReceiverElevation, places.Receiver.Elevation),
            (SeisPSTrace.StartTime, (trace.StartTime - DateTime.UnixEpoch)?.Ticks / TimeSpan.TicksPerMicrosecond),
            (SeisPSTrace.SourceX, places.Source.X),
            (SeisPSTrace.SourceY, places.Source.Y),
            (SeisPSTrace.SourceElevation, places.Source.Elevation),
            (SeisPSTrace.DelayCorrection, set.DelayCorrection),
            (SeisPSTrace.SensorState, trace.Value(TraceField.SensorState)),
            (SeisPSTrace.Inclination, trace.Value(TraceField.Inclination)),
            (SeisPSTrace.Latitude, places.Latitude),
            (SeisPSTrace.Longitude, places.Longitude),
        ];
        foreach ((BinaryField field, double? value) in values)
            field.Write(blocks, value ?? double.NaN, trace.Place);
    }
}
