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

    public static void ReadRecord(SegdHeader header, Reporter reporter)
    {
        if (header.Vendor == SegdVendor.Fairfield)
        {
            CheckSlices(header, reporter);
            return;
        }
        if (header.Extended.AsSpan().StartsWith(SeisPSMark))
            header.Vendor = SegdVendor.SeisPS;
        if (!HasSercelLayout(header))
            return;
        if (header.Manufacturer == SegdCodes.Sercel && header.Extended.Length >= SercelRecord.GpsTime.Last)
        {
            ReadSercelRecord(header);
        }
        else if (header.Manufacturer == SegdCodes.SmartSolo)
        {
            // Where Sercel counts auxiliary traces, the real files count samples and the manual auxiliary traces.
            bool isAsInManual = Value(SercelRecord.AuxiliaryTraces, header.Extended) == header.AuxiliaryCount;
            header.Vendor = isAsInManual ? SegdVendor.SmartSoloManual : SegdVendor.SmartSolo;
            header.SwapsRoles = SmartSoloGatherType.ReadBits(header.Bytes) == 1;
        }
    }

    /// <param name="blocks">The trace's extensions, from the first.</param>
    public static void ReadTrace(SegdHeader header, ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        switch (header.Vendor)
        {
            case SegdVendor.Sercel:
                trace.SetReceiver(
                    Position(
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
                    Position(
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
                trace.SetReceiver(Position(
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

    /// <summary>
    /// The grid coordinates of the rev 3 position that starts here, if it is one and has any that are marked valid.
    /// </summary>
    public static SegdPosition? ReadPosition(ReadOnlySpan<byte> blocks)
    {
        if (blocks.Length < Rev3.PositionSize || Rev3.BlockType.ReadInteger(blocks) != Rev3.PositionType)
            return null;
        return Grid(blocks, Rev3.Position.Valid, Rev3.Position.First, Rev3.Position.Second, Rev3.Position.Third)
            ?? Grid(
                blocks,
                Rev3.Position.OtherValid,
                Rev3.Position.OtherFirst,
                Rev3.Position.OtherSecond,
                Rev3.Position.OtherThird);
    }

    private static void CheckSlices(SegdHeader header, Reporter reporter)
    {
        double slices = Value(FairfieldRecord.Slices, header.Extended) ?? 0;
        if (slices <= 0 || header.Sets.Sum(set => (long)set.ChannelCount) % slices == 0)
            return;
        reporter.Report(
            SegdRules.ChannelCount,
            header.Place,
            $"the descriptors declare {header.TraceCount} traces, "
            + $"but the extended header {slices} for each component; the descriptors are followed.");
    }

    // A maker has more than one layout, so a table is trusted only if it finds the record's own interval.
    private static bool HasSercelLayout(SegdHeader header)
    {
        if (header.IsRev3 || !header.HasBlock2)
            return false;
        double? interval = Value(SercelRecord.SampleInterval, header.Extended);
        return header.Sets.Exists(set => set.SampleInterval == interval);
    }

    private static void ReadSercelRecord(SegdHeader header)
    {
        ReadOnlySpan<byte> extended = header.Extended;
        header.Vendor = SegdVendor.Sercel;
        header.SourcePosition = Position(
            Value(SercelRecord.SourceX, extended),
            Value(SercelRecord.SourceY, extended),
            Value(SercelRecord.SourceElevation, extended));
        double? uphole = Value(SercelRecord.UpholeTime, extended);
        header.UpholeMs = uphole > 0 ? uphole / 1000 : null;

        // Some recorders write local time into the general header, which lies within a day of the true one.
        DateTime? gps = SegdTime.FromGps(SercelRecord.GpsTime.ReadInteger(extended));
        if (header.Time is null || (gps - header.Time)?.Duration().TotalDays < 1)
            header.Time = gps;
    }

    private static SegdPosition? Grid(
        ReadOnlySpan<byte> blocks, BinaryField valid, BinaryField first, BinaryField second, BinaryField third)
    {
        if (valid.ReadBits(blocks) != 1)
            return null;
        SegdPosition position = Position(Value(first, blocks), Value(second, blocks), Value(third, blocks));
        bool isBeyondAnyAngle = position.X is < -360 or > 360 || position.Y is < -360 or > 360;
        return isBeyondAnyAngle ? position : null;
    }

    private static void ReadTypedBlocks(SegdHeader header, ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        int sources = 0;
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
                trace.SetSource(default);
            }
            else if (sources <= 1 && ReadPosition(blocks) is { } position)
            {
                if (sources == 0)
                    trace.SetReceiver(position);
                else
                    trace.SetSource(position);
            }
        }
    }

    private static void ReadFairfield(SegdHeader header, ReadOnlySpan<byte> blocks, SegdTrace trace)
    {
        trace.StartTime = SegdTime.FromUnix(Whole(FairfieldTrace.StartTime, blocks)) ?? trace.StartTime;

        // The third value is a depth at sea and an elevation on land, and nothing says which: it stays among the header
        // fields.
        trace.SetReceiver(
            Position(Value(FairfieldTrace.ReceiverX, blocks) / 10, Value(FairfieldTrace.ReceiverY, blocks) / 10, null));
        if (Value(FairfieldRecord.CollectionMethod, header.Extended) is not (0 or 2)
            || Value(FairfieldTrace.SourceLineOrNode, blocks) is not { } line)
        {
            return;
        }
        trace.SourceLine = TextNumber.Format(line);
        trace.SourcePoint = Value(FairfieldTrace.SourcePointOrSlice, blocks);
        trace.SourceIndex = (int?)Whole(FairfieldTrace.SourceIndex, blocks);
        trace.SetSource(
            Position(Value(FairfieldTrace.SourceX, blocks) / 10, Value(FairfieldTrace.SourceY, blocks) / 10, null));
    }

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
        trace.Delay = Math.Round(trace.Delay + (Value(SeisPSTrace.DelayCorrection, blocks) ?? 0), 9);
        trace.SensorState = (int?)Value(SeisPSTrace.SensorState, blocks);
        trace.Inclination = Value(SeisPSTrace.Inclination, blocks);
        SetDegrees(trace, Value(SeisPSTrace.Latitude, blocks), Value(SeisPSTrace.Longitude, blocks));
    }

    // Recorders that were given no position leave zeros.
    private static SegdPosition Position(double? x, double? y, double? elevation) =>
        x is > -1e9 and < 1e9 && y is > -1e9 and < 1e9 && (x != 0 || y != 0)
            ? new(x, y, elevation is > -1e5 and < 1e5 and double height ? Math.Round(height, 3) : null)
            : default;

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

    private static double? Value(BinaryField field, ReadOnlySpan<byte> blocks) =>
        blocks.Length >= field.Last && field.Read(blocks) is { } value && double.IsFinite(value) ? value : null;

    private static long? Whole(BinaryField field, ReadOnlySpan<byte> blocks) =>
        blocks.Length >= field.Last ? field.ReadInteger(blocks) : null;
}
