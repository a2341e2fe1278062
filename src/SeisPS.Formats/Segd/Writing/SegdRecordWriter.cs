using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Segd.SegdFields;
using static SeisPS.Formats.Segd.SegdVendorFields;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>Writes any traces as one record of SEG-D rev 2.</summary>
internal sealed class SegdRecordWriter(OutputFile output, int formatCode, LossLog losses, Reporter reporter)
{
    private const int GeneralBlocks = 3;

    private static readonly BinaryField[] KeptOfRecorder =
    [
        General1.GeneralConstants, General1.ManufacturerCode, General1.SerialNumber, General1.Polarity,
        General1.RecordType,
    ];

    private readonly SegdSampleWriter _samples = new(formatCode, losses);
    private long _written;

    public SegdLosses Losses { get; } = new(losses);

    /// <summary>The largest error that the sample code caused, as a part of its channel set's peak.</summary>
    public double LargestError => _samples.LargestError;

    public static double? LineNumber(string? line, string property, Place place)
    {
        if (line is null)
            return null;
        return LineName.BareNumber(line) ?? throw FileRules.DoesNotFit.At(
            place,
            $"{property} is '{line}', and SEG-D holds only numbers.",
            $"Set {property} to a number or to $null.");
    }

    /// <summary>A value that the narrow field cannot hold leaves it all ones, which points to the wide one.</summary>
    public static void WriteEscaped(Span<byte> block, BinaryField narrow, double value)
    {
        if (!narrow.TryWrite(block, value))
            narrow.WriteBits(block, ulong.MaxValue);
    }

    public void Write(List<SeisTrace> traces, int fileNumber)
    {
        List<SegdSetPlan> sets = SegdSetPlan.Split(traces);
        sets.ForEach(_samples.Plan);
        var record =
            new SegdRecordPlan(fileNumber, SegdSetPlan.BaseInterval(sets), SegdTraceHeaderWriter.NeedsOwn(sets));
        WriteHeaders(traces, sets, record);
        WriteTraces(sets, record);
    }

    private static void WriteTime(Span<byte> block, SeisTrace lead)
    {
        if (lead.StartTime is not { } time)
            return;
        if (time.Year - SegdTime.FirstYear is < 0 or > 99)
        {
            throw FileRules.DoesNotFit.At(
                lead.Place,
                $"the year {time.Year} does not fit two digits, "
                + $"which stand for {SegdTime.FirstYear} to {SegdTime.FirstYear + 99}.",
                "Set StartTime.");
        }
        General1.Year.Write(block, time.Year % 100, lead.Place);
        General1.Day.Write(block, time.DayOfYear, lead.Place);
        General1.Hour.Write(block, time.Hour, lead.Place);
        General1.Minute.Write(block, time.Minute, lead.Place);
        General1.Second.Write(block, time.Second, lead.Place);
    }

    private static void WriteBlock2(Span<byte> block, List<SegdSetPlan> sets, int fileNumber, Place place)
    {
        double length = Math.Min(Math.Ceiling(sets.Max(set => set.EndMs)), General2.RecordLength.Max);
        General2.FileNumber.Write(block, fileNumber, place);
        General2.ChannelSets.Write(block, sets.Count, place);
        General2.MajorRevision.Write(block, 2, place);
        General2.RecordLength.Write(block, length, place);
        General2.BlockNumber.Write(block, 2, place);
    }

    private void WriteHeaders(List<SeisTrace> traces, List<SegdSetPlan> sets, SegdRecordPlan record)
    {
        int extendedBlocks = record.HasOwnExtensions ? 1 : 0;
        Span<byte> header = new byte[BlockSize * (GeneralBlocks + sets.Count + extendedBlocks)];
        WriteBlock2(header[BlockSize..], sets, record.FileNumber, traces[0].Place);
        WriteBlock1(header, traces[0], sets.Count, record);
        WriteSource(header[(2 * BlockSize)..], traces, record.FileNumber);
        for (int i = 0; i < sets.Count; i++)
            sets[i].WriteDescriptor(header[((GeneralBlocks + i) * BlockSize)..], i + 1, record, losses);
        if (record.HasOwnExtensions)
            SeisPSMark.CopyTo(header[^BlockSize..]);
        output.Write(header);
    }

    private void WriteBlock1(Span<byte> block, SeisTrace lead, int setCount, SegdRecordPlan record)
    {
        Place place = lead.Place;
        bool isTest = lead.Value(TraceField.DataUse) == TraceCodes.Test;
        WriteEscaped(block, General1.FileNumber, record.FileNumber);
        General1.FormatCode.Write(block, formatCode, place);
        General1.AdditionalBlocks.Write(block, GeneralBlocks - 1, place);
        WriteTime(block, lead);
        General1.BaseScanInterval.Write(block, record.BaseInterval / SegdSetPlan.IntervalStep, place);
        General1.RecordType.Write(block, isTest ? SegdCodes.TestRecord : SegdCodes.NormalRecord, place);
        General1.RecordLength.WriteBits(block, ulong.MaxValue);
        General1.ScanTypes.Write(block, 1, place);
        WriteEscaped(block, General1.ChannelSets, setCount);
        General1.ExtendedBlocks.Write(block, record.HasOwnExtensions ? 1 : 0, place);
        if (lead is not SegdTrace { Header: var origin })
        {
            General1.Polarity.Write(block, SegdCodes.CodeOf(lead.SetInfo.Polarity), place);
            return;
        }
        foreach (BinaryField field in KeptOfRecorder)
            field.WriteBits(block, field.ReadBits(origin.Bytes));
    }

    private void WriteSource(Span<byte> block, List<SeisTrace> traces, int fileNumber)
    {
        static double? PointOf(SeisTrace trace) => trace.Value(TraceField.SourcePoint);

        SeisTrace shot = traces.Find(trace => PointOf(trace) is not null) ?? traces[0];
        Place place = shot.Place;
        Source.FileNumber.Write(block, fileNumber, place);
        Source.Line.Write(block, LineNumber(shot.SourceLine, nameof(shot.SourceLine), place) ?? 0, place);
        Source.Point.Write(block, PointOf(shot) ?? 0, place);
        Source.Index.Write(block, (shot as SegdTrace)?.SourceIndex ?? (PointOf(shot) is null ? 0 : 1), place);
        Source.BlockNumber.Write(block, 3, place);
        Source.SourceSet.Write(block, 1, place);
        foreach (SeisTrace trace in traces.Where(trace => PointOf(trace) is not null))
        {
            if (PointOf(trace) != PointOf(shot) || trace.SourceLine != shot.SourceLine)
            {
                Drop(
                    trace,
                    "the source line and point differ from those of the record's first trace, which alone are written.");
            }
        }
    }

    private void WriteTraces(List<SegdSetPlan> sets, SegdRecordPlan record)
    {
        var headers = new SegdTraceHeaderWriter(record, losses);
        int channel = 0, auxiliaryChannel = 0;
        for (int i = 0; i < sets.Count; i++)
        {
            SegdSetPlan set = sets[i];
            for (int number = 1; number <= set.Traces.Count; number++)
            {
                SeisTrace trace = set.Traces[number - 1];
                reporter.Progress(output.Path, _written++, 0);
                Losses.Note(trace, sets[0].Traces[0], i + 1, trace.Kind.IsAuxiliary() ? ++auxiliaryChannel : ++channel);
                ReadOnlySpan<byte> samples = _samples.Encode(set, trace, out bool isLost);
                output.Write(headers.Make(trace, set, setNumber: i + 1, number, isLost));
                output.Write(samples);
            }
        }
    }

    private void Drop(SeisTrace trace, string what, string? fix = null) =>
        losses.Add(LossRules.Dropped, trace.Place, what, fix);
}

/// <summary>What all the headers of a new record share.</summary>
/// <param name="BaseInterval">Microseconds.</param>
/// <param name="HasOwnExtensions">Whether the traces have values that only SeisPS's extensions hold.</param>
internal sealed record SegdRecordPlan(int FileNumber, double BaseInterval, bool HasOwnExtensions)
{
    public int Extensions => HasOwnExtensions ? 4 : 1;
}
