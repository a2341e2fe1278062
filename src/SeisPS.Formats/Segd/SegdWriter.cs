using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Segd.SegdFields;
using static SeisPS.Formats.Segd.SegdVendorFields;

namespace SeisPS.Formats.Segd;

/// <summary>Writes any traces as SEG-D rev 2. Neighbours of one field record and shot make a record.</summary>
internal sealed class SegdWriter(OutputFile output, int formatCode, LossLog losses, Reporter reporter)
{
    /// <summary>A record is held, without its samples, until it is whole.</summary>
    public const int MaxRecordTraces = 1_000_000;

    private const int GeneralBlocks = 3, OwnExtensions = 4;

    private readonly SegdSampleWriter _samples = new(formatCode, losses);
    private readonly List<SeisTrace> _traces = [];

    public int RecordCount { get; private set; }

    public long TraceCount { get; private set; }

    /// <summary>The largest error that the sample code caused, as a part of its channel set's peak.</summary>
    public double LargestError => _samples.LargestError;

    public void Add(SeisTrace trace)
    {
        if (_traces.Count > 0 && !SameRecord(_traces[^1], trace))
            Flush();
        if (_traces.Count == MaxRecordTraces)
            throw FileRules.DoesNotFit.At(trace.Place, $"more than {MaxRecordTraces} traces have the same FieldRecord.", "Set FieldRecord so that they form smaller records.");
        _traces.Add(trace);
    }

    /// <summary>Writes the record that is held.</summary>
    public void Flush()
    {
        if (_traces.Count == 0)
            return;
        RecordCount++;
        List<SegdSetPlan> sets = SegdSetPlan.Split(_traces);
        double baseInterval = SegdSetPlan.BaseInterval(sets);
        int fileNumber = _traces[0].FieldRecord ?? RecordCount;
        bool own = _traces.Exists(trace => NeedsOwnExtensions(trace, _traces[0].StartTime));
        sets.ForEach(_samples.Plan);

        byte[] header = new byte[BlockSize * (GeneralBlocks + sets.Count + (own ? 1 : 0))];
        WriteGeneral(header, fileNumber, sets, baseInterval, own);
        for (int i = 0; i < sets.Count; i++)
            sets[i].WriteDescriptor(header.AsSpan((GeneralBlocks + i) * BlockSize), i + 1, baseInterval, own ? OwnExtensions : 1);
        if (own)
            SeisPSMark.CopyTo(header.AsSpan(header.Length - BlockSize));
        output.Write(header);
        WriteTraces(fileNumber, sets, own);
        _traces.Clear();
    }

    // A SEG-D record stays whole even where its traces name several shots, as those of a receiver gather do.
    private static bool SameRecord(SeisTrace first, SeisTrace second) =>
        first.FieldRecord == second.FieldRecord && first.Path == second.Path && (first as SegdTrace)?.Header == (second as SegdTrace)?.Header
        && (first is SegdTrace || first.FieldRecord > 0 || (first.SourcePoint == second.SourcePoint && first.SourceLine == second.SourceLine));

    private static bool NeedsOwnExtensions(SeisTrace trace, DateTime? recordTime) =>
        (trace.ReceiverX ?? trace.ReceiverY ?? trace.ReceiverElevation ?? trace.SourceX ?? trace.SourceY ?? trace.SourceElevation ?? (trace as SegdTrace)?.Latitude) is not null
        || trace.Sensor is not { State: null, Inclination: null } || trace.StartTime != recordTime || trace.StartTime?.Ticks % TimeSpan.TicksPerSecond > 0;

    private static double? LineNumber(string? line, string property, Place place) => line is null ? null : LineName.BareNumber(line)
        ?? throw FileRules.DoesNotFit.At(place, $"{property} is '{line}', and SEG-D holds only numbers.", $"Set {property} to a number or to $null.");

    private static void WriteEscaped(Span<byte> block, BinaryField narrow, double value)
    {
        if (!narrow.TryWrite(block, value))
            narrow.WriteBits(block, ulong.MaxValue);
    }

    private void WriteGeneral(Span<byte> first, int fileNumber, List<SegdSetPlan> sets, double baseInterval, bool own)
    {
        SeisTrace lead = _traces[0], shot = _traces.Find(trace => trace.SourcePoint is not null) ?? lead;
        Place place = lead.Place;
        Span<byte> second = first[BlockSize..], source = first[(2 * BlockSize)..];
        General2.FileNumber.Write(second, fileNumber, place);
        WriteEscaped(first, General1.FileNumber, fileNumber);
        General1.FormatCode.Write(first, formatCode, place);
        General1.AdditionalBlocks.Write(first, GeneralBlocks - 1, place);
        WriteTime(first, lead);
        General1.BaseScanInterval.Write(first, baseInterval / 62.5, place);
        General1.RecordType.Write(first, SegdCodes.NormalRecord, place);
        if (lead is SegdTrace { Header: var origin })
        {
            foreach (BinaryField kept in (ReadOnlySpan<BinaryField>)[General1.GeneralConstants, General1.ManufacturerCode, General1.SerialNumber, General1.Polarity, General1.RecordType])
                kept.WriteBits(first, kept.ReadBits(origin.Bytes));
        }
        General1.RecordLength.WriteBits(first, ulong.MaxValue);
        General1.ScanTypes.Write(first, 1, place);
        General2.ChannelSets.Write(second, sets.Count, place);
        WriteEscaped(first, General1.ChannelSets, sets.Count);
        General1.ExtendedBlocks.Write(first, own ? 1 : 0, place);
        General2.MajorRevision.Write(second, 2, place);
        General2.RecordLength.Write(second, Math.Min(Math.Ceiling(sets.Max(set => set.EndMs)), General2.RecordLength.Max), place);
        General2.BlockNumber.Write(second, 2, place);

        Source.FileNumber.Write(source, fileNumber, place);
        Source.Line.Write(source, LineNumber(shot.SourceLine, nameof(shot.SourceLine), shot.Place) ?? 0, shot.Place);
        Source.Point.Write(source, shot.SourcePoint ?? 0, shot.Place);
        Source.Index.Write(source, (shot as SegdTrace)?.SourceIndex ?? (shot.SourcePoint is null ? 0 : 1), shot.Place);
        Source.BlockNumber.Write(source, 3, place);
        Source.SourceSet.Write(source, 1, place);
        foreach (SeisTrace other in _traces.Where(trace => trace.SourcePoint is not null && (trace.SourcePoint != shot.SourcePoint || trace.SourceLine != shot.SourceLine)))
            losses.Add(LossRules.Dropped, other.Place, "the source line and point differ from those of the record's first trace, which alone are written.");
    }

    private static void WriteTime(Span<byte> first, SeisTrace lead)
    {
        if (lead.StartTime is not { } time)
            return;
        if (time.Year - SegdTime.FirstYear is < 0 or > 99)
            throw FileRules.DoesNotFit.At(lead.Place, $"the year {time.Year} does not fit two digits, which stand for {SegdTime.FirstYear} to {SegdTime.FirstYear + 99}.", "Set StartTime.");
        General1.Year.Write(first, time.Year % 100, lead.Place);
        General1.Day.Write(first, time.DayOfYear, lead.Place);
        General1.Hour.Write(first, time.Hour, lead.Place);
        General1.Minute.Write(first, time.Minute, lead.Place);
        General1.Second.Write(first, time.Second, lead.Place);
    }

    private void WriteTraces(int fileNumber, List<SegdSetPlan> sets, bool own)
    {
        Span<byte> header = stackalloc byte[TraceHeaderSize + (BlockSize * (own ? OwnExtensions : 1))];
        int seismic = 0, auxiliary = 0;
        for (int i = 0; i < sets.Count; i++)
        {
            for (int number = 1; number <= sets[i].Traces.Count; number++)
            {
                SeisTrace trace = sets[i].Traces[number - 1];
                reporter.Progress(output.Path, TraceCount++, 0);
                NoteLosses(trace, trace.Kind.IsAuxiliary() ? ++auxiliary : ++seismic);
                ReadOnlySpan<byte> samples = _samples.Encode(sets[i], trace, out bool lost);
                header.Clear();
                WriteEscaped(header, Trace.FileNumber, fileNumber);
                Trace.ExtendedFileNumber.Write(header, fileNumber, trace.Place);
                Trace.ScanType.Write(header, 1, trace.Place);
                WriteEscaped(header, Trace.ChannelSet, i + 1);
                Trace.ExtendedChannelSet.Write(header, i + 1, trace.Place);
                Trace.TraceNumber.Write(header, number, trace.Place);
                Trace.Extensions.Write(header, own ? OwnExtensions : 1, trace.Place);
                int edit = (trace as SegdTrace)?.TraceEdit ?? 0;
                Trace.TraceEdit.Write(header, trace.Kind == TraceKind.Dead || lost ? (edit == 1 ? 1 : 2) : trace.Kind == TraceKind.Seismic && edit < 3 ? 0 : edit, trace.Place);
                if (trace is SegdTrace { SampleSkew: > 0 and double skew } && !Trace.SampleSkew.TryWrite(header, skew * 256 / sets[i].RecordInterval))
                    losses.Add(LossRules.Dropped, trace.Place, "the sample skew does not fit the record's base interval, and is left out.");
                WriteExtensions(header[TraceHeaderSize..], trace, sets[i].SampleCount, own);
                output.Write(header);
                output.Write(samples);
            }
        }
    }

    private void NoteLosses(SeisTrace trace, int channel)
    {
        if (trace.Channel > 0 && trace.Channel != channel && !trace.Kind.IsAuxiliary())
            losses.Add(LossRules.Renumbered, trace.Place, "the channel number changes, since SEG-D counts the channels of a record from 1.");
        if (trace is SegdTrace { Header: { Vendor: not SegdVendor.SeisPS } origin } && (origin.ExtendedBlocks + origin.ExternalBlocks > 0 || origin.TrailerBlocks != 0 || origin.Sources.Count > 1))
            losses.Add(LossRules.Dropped, trace.Place, "the recorder's own header blocks, the trailer and further source sets are left out.", "Copy whole records, without -FormatCode, to keep them.");
        if (trace.Format is SeisFormat.SegY or SeisFormat.SeismicUnix)
            losses.Add(LossRules.Dropped, trace.Place, "SEG-D has no place for the text header, nor for CDP numbers, statics and other SEG-Y fields.");
    }

    private static void WriteExtensions(Span<byte> blocks, SeisTrace trace, int sampleCount, bool own)
    {
        Place place = trace.Place;
        SegdEdits.SetStation(blocks, Extension1.ReceiverLine, Extension1.ExtendedReceiverLine, LineNumber(trace.ReceiverLine, nameof(trace.ReceiverLine), place), place);
        SegdEdits.SetStation(blocks, Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint, trace.ReceiverPoint, place);
        Extension1.ReceiverIndex.Write(blocks, trace is SegdTrace origin ? origin.ReceiverIndex ?? 0 : trace.ReceiverPoint is null ? 0 : 1, place);
        Extension1.SampleCount.Write(blocks, sampleCount, place);
        Extension1.SensorType.Write(blocks, trace.Sensor.Type ?? 0, place);
        if (!own)
            return;
        foreach ((BinaryField field, double? value) in (ReadOnlySpan<(BinaryField, double?)>)
        [
            (SeisPSTrace.ReceiverX, trace.ReceiverX), (SeisPSTrace.ReceiverY, trace.ReceiverY), (SeisPSTrace.ReceiverElevation, trace.ReceiverElevation),
            (SeisPSTrace.SourceX, trace.SourceX), (SeisPSTrace.SourceY, trace.SourceY), (SeisPSTrace.SourceElevation, trace.SourceElevation),
            (SeisPSTrace.StartTime, (trace.StartTime - DateTime.UnixEpoch)?.Ticks / TimeSpan.TicksPerMicrosecond),
            (SeisPSTrace.SensorState, trace.Sensor.State), (SeisPSTrace.Inclination, trace.Sensor.Inclination),
            (SeisPSTrace.Latitude, (trace as SegdTrace)?.Latitude), (SeisPSTrace.Longitude, (trace as SegdTrace)?.Longitude),
        ])
        {
            field.Write(blocks, value ?? double.NaN, place);
        }
    }
}
