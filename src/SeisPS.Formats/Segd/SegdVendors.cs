using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Segd.SegdFields;
using static SeisPS.Formats.Segd.SegdVendorFields;
using Rev3 = SeisPS.Formats.Segd.SegdRev3Fields;

namespace SeisPS.Formats.Segd;

/// <summary>Takes positions and times from the makers' blocks and from the typed blocks of rev 3.</summary>
internal static class SegdVendors
{
    private const double SmartSoloFiller = -9999900;

    /// <param name="blocks">The trace's extensions, from the first.</param>
    public static void ReadTrace(SegdHeader header, ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        switch (header.Vendor)
        {
            case SegdVendor.Sercel:
                trace.SetReceiver(
                    SegdPosition.Of(
                        Value(SercelTrace.ReceiverX, blocks),
                        Value(SercelTrace.ReceiverY, blocks),
                        Value(SercelTrace.ReceiverElevation, blocks)));
                SetDegrees(trace, Value(SercelTrace.Latitude, blocks), Value(SercelTrace.Longitude, blocks));
                break;
            case SegdVendor.Fairfield:
                ReadFairfield(header, blocks, trace);
                break;
            case SegdVendor.SmartSolo:
                trace.StartTime = SegdTime.FromGps(Whole(SmartSoloTrace.GpsTime, blocks)) ?? trace.StartTime;
                trace.SetReceiver(
                    SegdPosition.Of(
                        Centimetres(SmartSoloTrace.ReceiverX, blocks),
                        Centimetres(SmartSoloTrace.ReceiverY, blocks),
                        Centimetres(SmartSoloTrace.ReceiverElevation, blocks)));
                SetDegrees(
                    trace,
                    Degrees(SmartSoloTrace.LatitudeDegrees, SmartSoloTrace.LatitudeFraction, blocks),
                    Degrees(SmartSoloTrace.LongitudeDegrees, SmartSoloTrace.LongitudeFraction, blocks));
                break;
            case SegdVendor.SmartSoloManual:
                trace.StartTime = SegdTime.FromGps(Whole(SmartSoloManualTrace.GpsTime, blocks)) ?? trace.StartTime;
                trace.SetReceiver(SegdPosition.Of(
                    Value(SmartSoloManualTrace.ReceiverX, blocks),
                    Value(SmartSoloManualTrace.ReceiverY, blocks),
                    Value(SmartSoloManualTrace.ReceiverElevation, blocks)));
                break;
            case SegdVendor.SeisPS:
                ReadOwn(blocks, trace);
                break;
            case SegdVendor.None when header.IsRev3:
                ReadTypedBlocks(header, blocks, trace);
                break;
        }
    }

    /// <summary>The trace number that does not fit four BCD digits, where the layout has a field for it.</summary>
    public static long? WideTraceNumber(SegdHeader header, ReadOnlySpan<byte> blocks)
    {
        if (header.IsRev3)
            return Whole(Rev3.Extension1.ExtendedTraceNumber, blocks);
        bool hasSercelLayout = header.Vendor is SegdVendor.Sercel or SegdVendor.SmartSolo or SegdVendor.SmartSoloManual;
        return hasSercelLayout ? Whole(SercelTrace.ExtendedTraceNumber, blocks) : null;
    }

    /// <summary>Null if the blocks are too short, or the value is no number.</summary>
    public static double? Value(BinaryField field, ReadOnlySpan<byte> blocks) =>
        blocks.Length >= field.Last && field.Read(blocks) is { } value && double.IsFinite(value) ? value : null;

    public static long? Whole(BinaryField field, ReadOnlySpan<byte> blocks) =>
        blocks.Length >= field.Last ? field.ReadInteger(blocks) : null;

    private static void ReadTypedBlocks(SegdHeader header, ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        int sources = 0;
        SegdFix receiver = default, shot = default;
        bool relative = !header.General3.IsEmpty && Rev3.General3.RelativeTimeMode.ReadBits(header.General3) == 1;
        for (; blocks.Length >= BlockSize; blocks = blocks[BlockSize..])
        {
            long type = Rev3.BlockType.ReadInteger(blocks);
            if (type == Rev3.TimestampType
                && sources == 0
                && !relative
                && SegdTime.FromGps(Rev3.Timestamp.Time.ReadInteger(blocks)) is { } firstSample)
            {
                trace.StartTime = firstSample.AddMilliseconds(-trace.Delay);
            }
            else if (Rev3.IsSourceType(type) && ++sources == 1)
            {
                var source = new SegdSource(blocks, 0, rev3: true);
                (trace.SourceLine, trace.SourcePoint, trace.SourceIndex) = (source.Line, source.Point, source.Index);
            }
            else if (sources == 0)
            {
                receiver.Add(blocks, header.HasDegreesFirst);
            }
            else if (sources == 1)
            {
                shot.Add(blocks, header.HasDegreesFirst);
            }
        }
        trace.SetReceiver(receiver.Grid);
        SetDegrees(trace, receiver.Degrees.Latitude, receiver.Degrees.Longitude);
        if (sources > 0)
            trace.SetSource(shot.Grid);
    }

    private static void ReadFairfield(SegdHeader header, ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        trace.StartTime = SegdTime.FromUnix(Whole(FairfieldTrace.StartTime, blocks)) ?? trace.StartTime;

        // The third value is a depth at sea and an elevation on land, and nothing says which: it stays among the header
        // fields.
        trace.SetReceiver(Tenths(FairfieldTrace.ReceiverX, FairfieldTrace.ReceiverY, blocks));
        if (Value(FairfieldRecord.CollectionMethod, header.Extended) is not (0 or 2)
            || Value(FairfieldTrace.SourceLineOrNode, blocks) is not { } line)
        {
            return;
        }
        trace.SourceLine = TextNumber.Format(line);
        trace.SourcePoint = Value(FairfieldTrace.SourcePointOrSlice, blocks);
        trace.SourceIndex = (int?)Whole(FairfieldTrace.SourceIndex, blocks);
        trace.SetSource(Tenths(FairfieldTrace.SourceX, FairfieldTrace.SourceY, blocks));
    }

    private static SegdPosition Tenths(BinaryField x, BinaryField y, ReadOnlySpan<byte> blocks) =>
        SegdPosition.Of(Value(x, blocks) / 10, Value(y, blocks) / 10, elevation: null);

    private static void ReadOwn(ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        trace.SetReceiver(
            new(
                Value(SeisPSTrace.ReceiverX, blocks),
                Value(SeisPSTrace.ReceiverY, blocks),
                Value(SeisPSTrace.ReceiverElevation, blocks)));
        trace.SetSource(
            new(
                Value(SeisPSTrace.SourceX, blocks),
                Value(SeisPSTrace.SourceY, blocks),
                Value(SeisPSTrace.SourceElevation, blocks)));
        trace.StartTime = SegdTime.FromUnix((long?)Value(SeisPSTrace.StartTime, blocks)) ?? trace.StartTime;
        trace.Delay = Math.Round(trace.Set.StartMs + (Value(SeisPSTrace.DelayCorrection, blocks) ?? 0), 9);
        trace.SensorState = (int?)Value(SeisPSTrace.SensorState, blocks);
        trace.Inclination = Value(SeisPSTrace.Inclination, blocks);
        SetDegrees(trace, Value(SeisPSTrace.Latitude, blocks), Value(SeisPSTrace.Longitude, blocks));
    }

    private static void SetDegrees(SegdTrace trace, double? latitude, double? longitude)
    {
        if (latitude is >= -90 and <= 90 && longitude is >= -180 and <= 180 && (latitude != 0 || longitude != 0))
            (trace.Latitude, trace.Longitude) = (latitude, longitude);
    }

    // Within a degree of zero the sign is lost, and so the value is unknown.
    private static double? Degrees(BinaryField whole, BinaryField fraction, ReadOnlySpan<byte> blocks) =>
        Value(whole, blocks) is not 0 and double degrees
            ? degrees + (Math.Sign(degrees) * Value(fraction, blocks) / 65536)
            : null;

    private static double? Centimetres(BinaryField field, ReadOnlySpan<byte> blocks) =>
        Value(field, blocks) is not SmartSoloFiller and double value ? value / 100 : null;
}
