using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Segd.SegdFields;
using static SeisPS.Formats.Traces.TraceField;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>Says what records that are written anew do not have as their traces had it.</summary>
internal sealed class SegdLosses(LossLog losses)
{
    private static readonly TraceField[] Kept =
    [
        FieldRecord, Channel, Delay, SourcePoint, SourceX, SourceY, SourceElevation, ReceiverPoint, ReceiverX,
        ReceiverY,
        ReceiverElevation, CoordinateUnits, SensorType, SensorState, Inclination, ChannelSet, Weighting, DataUse,
        SampleUnit, VerticalSum, GainType, AliasFrequency, AliasSlope, LowCutFrequency, LowCutSlope, NotchFrequency,
    ];

    private static readonly string[] KeptOfSegd =
    [
        TraceSetInfo.Recorder, General1.GeneralConstants.Name, General1.Polarity.Name, General1.RecordType.Name,
        nameof(SegdChannelSet.ArrayForming), nameof(SegdChannelSet.GainControl), nameof(SegdChannelSet.DescaleFactor),
        nameof(SegdTrace.SourceIndex), nameof(SegdTrace.ReceiverIndex), nameof(SegdTrace.SampleSkew),
        nameof(SegdTrace.TraceEdit), nameof(SegdTrace.Latitude), nameof(SegdTrace.Longitude),
        nameof(SegdTrace.ChannelType), nameof(SegdChannelSet.Streamer),
    ];

    public OmittedValues Omitted { get; } = new(Kept.Append(Streamer), KeptOfSegd);

    /// <param name="lead">The first trace of its new record.</param>
    public void Note(SeisTrace trace, SeisTrace lead, int setNumber, int channel)
    {
        Omitted.Add(trace);
        if (trace.Channel > 0 && trace.Channel != channel)
        {
            Rule rule = trace.Kind.IsAuxiliary() ? LossRules.Omitted : LossRules.Renumbered;
            string whose = trace.Kind.IsAuxiliary() ? "an auxiliary trace's" : "the";
            losses.Add(
                rule,
                trace.Place,
                $"{whose} channel number changes, since SEG-D counts the channels of a record from 1.");
        }
        Omitted.Note(nameof(ChannelSet), trace.Value(ChannelSet) is not (null or 0) and var own && own != setNumber);
        Omitted.Note(nameof(DataUse), trace.Value(DataUse) is not (null or 0) and var use && use != WrittenUse(lead));
        if (trace is SegdTrace recorded)
            NoteOfSegd(recorded);
        else
            NoteOfOtherFormat(trace);
    }

    private static int WrittenUse(SeisTrace lead) =>
        lead.Value(DataUse) == TraceCodes.Test ? TraceCodes.Test : TraceCodes.Production;

    private void NoteOfSegd(SegdTrace trace)
    {
        SegdHeader origin = trace.Header;
        Omitted.Note(
            "the ChannelType of rev 3", origin.IsRev3 && trace.ChannelType != SegdCodes.ChannelTypeOf(trace.Kind) << 4);
        bool hasOwnBlocks = origin.ExtendedBlocks + origin.ExternalBlocks > 0 || origin.TrailerBlocks != 0;
        if (origin.Vendor != SegdVendor.SeisPS && (hasOwnBlocks || origin.Sources.Count > 1))
        {
            Drop(
                trace,
                "the recorder's own header blocks, the trailer and further source sets are left out.",
                "Copy whole records, without -FormatCode, to keep them.");
        }
    }

    private void NoteOfOtherFormat(SeisTrace trace)
    {
        if (trace.SetInfo.OwnContent is { } content)
            Drop(trace, $"SEG-D has no place for {content}.");
        else if (TraceFields.OfProcessing.Any(field => trace.Value(field) is not null))
            Drop(trace, "SEG-D has no place for CDPs, offsets, source depths and statics.");
        if (trace.SetInfo.IsFieldRecording && trace.StartTime is { Kind: not DateTimeKind.Utc })
        {
            Drop(
                trace,
                "the recorder's time has no zone, and that of SEG-D is read as UTC.",
                "Set StartTime to UTC in the pipeline.");
        }
        Omitted.Note(nameof(trace.Kind), trace.Kind == TraceKind.Sweep);
        Omitted.Note(
            nameof(GainType),
            trace.Value(GainType) is not (null or 0) and var gain && SegdCodes.GainControlOf(gain) is null);
        NotePositions(trace);
        NoteAmplitudes(trace);
    }

    private void NotePositions(SeisTrace trace)
    {
        if (trace.SetInfo.PositionsAreAlongLine)
            Drop(trace, "SourceX and ReceiverX are distances along the line, not eastings, which SEG-D cannot say.");
        if (trace.LengthUnit == LengthUnit.Feet && !SegdPlaces.Of(trace).IsEmpty)
        {
            losses.Add(
                LossRules.Converted,
                trace.Place,
                "SEG-D states no unit, so positions and elevations are converted from feet to metres, at 0.3048.");
        }
        if (SegdPlaces.AreAngles(trace) && (trace.Value(SourceX) ?? trace.Value(ReceiverX)) is not null)
        {
            Drop(
                trace,
                "the positions are angles: ReceiverX and ReceiverY become Longitude and Latitude, "
                + "and SourceX and SourceY are left out.");
        }
    }

    private void NoteAmplitudes(SeisTrace trace)
    {
        if (trace.Value(SampleUnit) is not (null or 0 or TraceCodes.Millivolts or TraceCodes.Volts))
        {
            Drop(
                trace,
                "the samples are not millivolts, as those of SEG-D are taken to be, and their SampleUnit is lost.");
        }
        else if (trace.Value(SampleUnit) == TraceCodes.Volts)
        {
            losses.Add(LossRules.Converted, trace.Place, "the samples are converted from volts to millivolts.");
        }
        Weights.Note(trace, losses);
    }

    private void Drop(SeisTrace trace, string what, string? fix = null) =>
        losses.Add(LossRules.Dropped, trace.Place, what, fix);
}
