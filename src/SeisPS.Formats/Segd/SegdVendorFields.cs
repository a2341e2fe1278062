using System.Runtime.CompilerServices;
using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.Segd;

/// <summary>Whose layout a record's extended header and trace extensions follow.</summary>
internal enum SegdVendor
{
    None,
    Sercel,
    Fairfield,

    /// <summary>The layout of the real files of 2021 and 2022.</summary>
    SmartSolo,

    /// <summary>The layout of the maker's undated manual.</summary>
    SmartSoloManual,

    /// <summary>What ConvertTo-Segd writes.</summary>
    SeisPS,
}

/// <summary>The makers' own fields. A trace table counts bytes from the start of the first extension.</summary>
internal static class SegdVendorFields
{
    private const BinaryType Int = BinaryType.Signed, UInt = BinaryType.Unsigned, Float = BinaryType.Ieee;

    public static class SercelRecord
    {
        public static readonly BinaryField AcquisitionLength = Signed(1, 4); // ms
        public static readonly BinaryField SampleInterval = Signed(5, 8); // µs
        public static readonly BinaryField Traces = Signed(9, 12);
        public static readonly BinaryField AuxiliaryTraces = Signed(13, 16);
        public static readonly BinaryField SeismicTraces = Signed(17, 20);
        public static readonly BinaryField DeadTraces = Signed(21, 24);
        public static readonly BinaryField LiveTraces = Signed(25, 28);
        public static readonly BinaryField SourceType = Signed(29, 32);
        public static readonly BinaryField SampleCount = Signed(33, 36);
        public static readonly BinaryField ShotNumber = Signed(37, 40);
        public static readonly BinaryField TestType = Signed(45, 48);
        public static readonly BinaryField TimeBreak = Signed(65, 68); // µs
        public static readonly BinaryField UpholeTime = Signed(69, 72); // µs
        public static readonly BinaryField ProcessType = Signed(141, 144);
        public static readonly BinaryField StackFold = Signed(401, 404);
        public static readonly BinaryField RecordLength = Signed(485, 488); // ms
        public static readonly BinaryField PilotLength = Signed(501, 504);
        public static readonly BinaryField SweepLength = Signed(505, 508);
        public static readonly BinaryField SourceX = Ieee(573, 580);
        public static readonly BinaryField SourceY = Ieee(581, 588);
        public static readonly BinaryField SourceElevation = Ieee(589, 592);
        public static readonly BinaryField GpsTime = Signed(877, 884);
    }

    public static class SercelTrace
    {
        public static readonly BinaryField ReceiverX = In(2, 1, 8, Float);
        public static readonly BinaryField ReceiverY = In(2, 9, 16, Float);
        public static readonly BinaryField ReceiverElevation = In(2, 17, 20, Float);
        public static readonly BinaryField ExtendedTraceNumber = In(2, 29, 32, UInt);
        public static readonly BinaryField Resistance = In(3, 9, 12, Float);
        public static readonly BinaryField Tilt = In(3, 17, 20, Float);
        public static readonly BinaryField Longitude = In(5, 9, 16, Float);
        public static readonly BinaryField Latitude = In(5, 17, 24, Float);
        public static readonly BinaryField UnitType = In(6, 1, 1, UInt);
        public static readonly BinaryField UnitSerialNumber = In(6, 2, 4, UInt);
        public static readonly BinaryField MillivoltsPerCount = In(7, 9, 12, Float);
    }

    /// <summary>Fairfield widens this field of general header block 2.</summary>
    public static readonly BinaryField FairfieldExternalBlocks = Unsigned(8, 10, name: "ExternalBlocks");

    public static class FairfieldRecord
    {
        public static readonly BinaryField DeploymentTime = In(1, 9, 16, Int); // Unix µs
        public static readonly BinaryField PickupTime = In(1, 17, 24, Int);
        public static readonly BinaryField CollectionMethod = In(2, 16, 16, UInt); // 1 is continuous, 0 and 2 are shots
        public static readonly BinaryField Slices = In(2, 17, 20, UInt);
        public static readonly BinaryField ReceiverLine = In(3, 1, 4, UInt);
        public static readonly BinaryField ReceiverPoint = In(3, 5, 8, UInt);
        public static readonly BinaryField ReceiverIndex = In(3, 9, 9, UInt);
    }

    public static class FairfieldTrace
    {
        public static readonly BinaryField TraceCount = In(1, 22, 25, UInt);
        public static readonly BinaryField SourceLineOrNode = In(2, 1, 4, UInt);
        public static readonly BinaryField SourcePointOrSlice = In(2, 5, 8, UInt);
        public static readonly BinaryField SourceIndex = In(2, 9, 9, UInt);
        public static readonly BinaryField SourceX = In(2, 18, 21, Int); // tenths, like all its coordinates
        public static readonly BinaryField SourceY = In(2, 22, 25, Int);
        public static readonly BinaryField SourceDepth = In(2, 26, 29, Int);
        public static readonly BinaryField StartTime = In(3, 1, 8, Int); // Unix µs, not GPS
        public static readonly BinaryField PreamplifierGain = In(4, 9, 9, UInt);
        public static readonly BinaryField Clipping = In(4, 10, 10, UInt);
        public static readonly BinaryField PlannedReceiverX = In(5, 10, 13, Int);
        public static readonly BinaryField PlannedReceiverY = In(5, 14, 17, Int);
        public static readonly BinaryField ReceiverX = In(5, 18, 21, Int);
        public static readonly BinaryField ReceiverY = In(5, 22, 25, Int);
        public static readonly BinaryField ReceiverDepth = In(5, 26, 29, Int);
    }

    /// <summary>In general header block 1: 0 is a shot gather, 1 a receiver gather, 2 continuous.</summary>
    public static readonly BinaryField SmartSoloGatherType = Unsigned(24, 24, Nibble.Low, "GatherType");

    public static class SmartSoloRecord
    {
        public static readonly BinaryField AcquisitionLength = Signed(1, 4); // ms
        public static readonly BinaryField SampleInterval = Signed(5, 8); // µs
        public static readonly BinaryField Traces = Signed(9, 12);
    }

    public static class SmartSoloTrace
    {
        public static readonly BinaryField GpsTime = In(2, 1, 8, Int);
        public static readonly BinaryField ExtendedTraceNumber = SercelTrace.ExtendedTraceNumber;
        public static readonly BinaryField ReceiverX = In(3, 1, 4, Int); // cm
        public static readonly BinaryField ReceiverY = In(3, 5, 8, Int);
        public static readonly BinaryField ReceiverElevation = In(3, 9, 12, Int);
        public static readonly BinaryField LatitudeDegrees = In(4, 1, 4, Int);
        public static readonly BinaryField LatitudeFraction = In(4, 5, 6, UInt); // 1/65536, away from zero
        public static readonly BinaryField LongitudeDegrees = In(4, 7, 10, Int);
        public static readonly BinaryField LongitudeFraction = In(4, 11, 12, UInt);
        public static readonly BinaryField NodeSerialNumber = In(6, 2, 5, UInt);
    }

    public static class SmartSoloManualTrace
    {
        public static readonly BinaryField ReceiverX = SercelTrace.ReceiverX;
        public static readonly BinaryField ReceiverY = SercelTrace.ReceiverY;
        public static readonly BinaryField ReceiverElevation = SercelTrace.ReceiverElevation;
        public static readonly BinaryField ExtendedTraceNumber = SercelTrace.ExtendedTraceNumber;
        public static readonly BinaryField GpsTime = In(3, 1, 8, Int);
        public static readonly BinaryField NodeSerialNumber = SmartSoloTrace.NodeSerialNumber;
    }

    /// <summary>
    /// Opens the extended header of a record whose traces have the fields of <see cref="SeisPSTrace"/>.
    /// </summary>
    public static ReadOnlySpan<byte> SeisPSMark => "SEISPS TRACE EXTENSIONS 1"u8;

    /// <summary>What rev 2 has no field for. A value that is not known is NaN.</summary>
    public static class SeisPSTrace
    {
        public static readonly BinaryField ReceiverX = In(2, 1, 8, Float);
        public static readonly BinaryField ReceiverY = In(2, 9, 16, Float);
        public static readonly BinaryField ReceiverElevation = In(2, 17, 24, Float);
        public static readonly BinaryField StartTime = In(2, 25, 32, Float); // Unix µs
        public static readonly BinaryField SourceX = In(3, 1, 8, Float);
        public static readonly BinaryField SourceY = In(3, 9, 16, Float);
        public static readonly BinaryField SourceElevation = In(3, 17, 24, Float);
        public static readonly BinaryField DelayCorrection = In(3, 25, 32, Float); // ms after the descriptor's start
        public static readonly BinaryField SensorState = In(4, 1, 8, Float);
        public static readonly BinaryField Inclination = In(4, 9, 16, Float); // degrees
        public static readonly BinaryField Latitude = In(4, 17, 24, Float);
        public static readonly BinaryField Longitude = In(4, 25, 32, Float);
    }

    public static (Type? Record, Type? Trace) TablesOf(SegdVendor vendor) => vendor switch
    {
        SegdVendor.Sercel => (typeof(SercelRecord), typeof(SercelTrace)),
        SegdVendor.Fairfield => (typeof(FairfieldRecord), typeof(FairfieldTrace)),
        SegdVendor.SmartSolo => (typeof(SmartSoloRecord), typeof(SmartSoloTrace)),
        SegdVendor.SmartSoloManual => (typeof(SmartSoloRecord), typeof(SmartSoloManualTrace)),
        SegdVendor.SeisPS => (null, typeof(SeisPSTrace)),
        _ => (null, null),
    };

    // Bytes first to last of the given 32-byte block, as the makers' documents count them.
    private static BinaryField In(
        int block, int first, int last, BinaryType type, [CallerMemberName] string name = "") =>
        new(name, ((block - 1) * SegdFields.BlockSize) + first, ((block - 1) * SegdFields.BlockSize) + last, type);
}
