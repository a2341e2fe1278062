using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

// What a cursor shows of the trace, and whether it is still what the file holds.
public sealed partial class SegdTrace
{
    // A sink asks for it many times a trace.
    private TraceSetInfo? _setInfo;

    internal override TraceSetInfo SetInfo =>
        _setInfo ??= Set.Infos[IsRaw ? 1 : 0] ??= new SegdSetInfo(Header, Set, IsRaw);

    internal override double? Value(TraceField field) => field switch
    {
        TraceField.SourceUphole => Header.UpholeMs,
        TraceField.SensorType => SensorType,
        TraceField.SensorState => SensorState,
        TraceField.Inclination => Inclination,
        TraceField.ChannelSet => ChannelSet,
        TraceField.DataUse => SegdCodes.DataUseOf(Header.RecordType),
        TraceField.SampleUnit => IsRaw ? null : TraceCodes.Millivolts,
        TraceField.VerticalSum => Set.VerticalStack,
        TraceField.GainType => SegdCodes.GainTypeOf(Set.GainControl),
        TraceField.AliasFrequency => Set.AliasFrequency,
        TraceField.AliasSlope => Set.AliasSlope,
        TraceField.LowCutFrequency => Set.LowCutFrequency,
        TraceField.LowCutSlope => Set.LowCutSlope,
        TraceField.NotchFrequency => Set.NotchFrequency,
        _ => base.Value(field),
    };

    // An index of 1 is what every point has that was not moved or shot again.
    internal override void NameOwnValues(OmittedValues omitted)
    {
        omitted.Note(nameof(SourceIndex), SourceIndex > 1);
        omitted.Note(nameof(ReceiverIndex), ReceiverIndex is not (null or 1));
        omitted.Note(nameof(ScanType), ScanType > 1);
        omitted.Note(nameof(TraceNumber), TraceNumber != Channel - Set.FirstChannel + 1);
        omitted.Note(nameof(ChannelType), Kind is TraceKind.Auxiliary or TraceKind.Sweep);
        omitted.Note(nameof(TraceEdit), TraceEdit != 0);
        omitted.Note(nameof(SampleSkew), SampleSkew != 0);
        omitted.Note(nameof(Latitude), Latitude is not null);
        omitted.Note(nameof(Longitude), Longitude is not null);
        omitted.Note(SegdFields.Trace.TimeBreakWindow.Name, _hasTimeBreakWindow);
        omitted.Note("further trace header extensions", _extent.Extensions > 1 && Header.Vendor != SegdVendor.SeisPS);
    }

    internal override void UseStoredValues()
    {
        base.UseStoredValues();
        (IsRaw, _setInfo) = (true, null);
    }

    /// <summary>Whether a copy of the stored bytes would read back as this trace.</summary>
    internal bool IsAsStored()
    {
        if (!MayBeEdited)
            return true;
        if (SamplesWereTaken || SampleCount != _extent.SampleCount)
            return false;
        var stored = (SegdTrace)Copy();
        stored.Load(GetHeaderBytes());
        return HasNumbersOf(stored) && HasSamplingOf(stored) && HasSourceOf(stored) && HasReceiverOf(stored);
    }

    private bool HasNumbersOf(SegdTrace other) =>
        (FieldRecord, Channel, Kind, TraceEdit) == (other.FieldRecord, other.Channel, other.Kind, other.TraceEdit)
        && (ScanType, ChannelSet, ChannelType) == (other.ScanType, other.ChannelSet, other.ChannelType)
        && TraceNumber == other.TraceNumber;

    private bool HasSamplingOf(SegdTrace other) =>
        (SampleInterval, Delay, SampleSkew, StartTime) == (other.SampleInterval,
            other.Delay,
            other.SampleSkew,
            other.StartTime);

    private bool HasSourceOf(SegdTrace other) =>
        (SourceLine, SourcePoint, SourceIndex) == (other.SourceLine, other.SourcePoint, other.SourceIndex)
        && (SourceX, SourceY, SourceElevation) == (other.SourceX, other.SourceY, other.SourceElevation);

    private bool HasReceiverOf(SegdTrace other) =>
        (ReceiverLine, ReceiverPoint, ReceiverIndex) == (other.ReceiverLine, other.ReceiverPoint, other.ReceiverIndex)
        && (ReceiverX, ReceiverY, ReceiverElevation) == (other.ReceiverX, other.ReceiverY, other.ReceiverElevation)
        && (Latitude, Longitude) == (other.Latitude, other.Longitude)
        && (SensorType, SensorState, Inclination) == (other.SensorType, other.SensorState, other.Inclination);
}
