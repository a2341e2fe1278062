using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.Segd;

/// <summary>
/// What revisions 3.0 and 3.1 lay out anew. General header block 1 and the 20-byte trace header stay as they were.
/// </summary>
internal static class SegdRev3Fields
{
    public const int DescriptorSize = 96;
    public const int PositionSize = 96;

    /// <summary>Every block after the first names its type in its last byte.</summary>
    public static readonly BinaryField BlockType = Unsigned(32, 32);

    public const int General3Type = 0x03, Extension1Type = 0x40, TimestampType = 0x42, PositionType = 0x50;

    public static bool IsSourceType(long type) => type is (>= 0x15 and <= 0x19) or 0x1F;

    public static class General2
    {
        public static readonly BinaryField FileNumber = SegdFields.General2.FileNumber;
        public static readonly BinaryField ChannelSets = SegdFields.General2.ChannelSets;
        public static readonly BinaryField ExtendedBlocks = Unsigned(6, 8);
        public static readonly BinaryField SkewBlocks = Unsigned(9, 10);
        public static readonly BinaryField MajorRevision = SegdFields.General2.MajorRevision;
        public static readonly BinaryField MinorRevision = SegdFields.General2.MinorRevision;
        public static readonly BinaryField TrailerBlocks = Unsigned(13, 16); // all ones: unknown
        public static readonly BinaryField RecordLength = Unsigned(17, 20); // µs
        public static readonly BinaryField RecordSetNumber = Unsigned(21, 22);
        public static readonly BinaryField AdditionalBlocks = Unsigned(23, 24);
        public static readonly BinaryField SampleInterval = Unsigned(25, 27); // µs
        public static readonly BinaryField ExternalBlocks = Unsigned(28, 30);
    }

    public static class General3
    {
        public static readonly BinaryField TimeZero = Signed(1, 8); // GPS µs
        public static readonly BinaryField RecordSize = Signed(9, 16);
        public static readonly BinaryField DataSize = Signed(17, 24);
        public static readonly BinaryField HeaderSize = Unsigned(25, 28);
        public static readonly BinaryField ExtendedRecordingMode = Unsigned(29, 29);
        public static readonly BinaryField RelativeTimeMode = Unsigned(30, 30);
    }

    public static class Source
    {
        public static readonly BinaryField Line = SegdFields.Source.Line;
        public static readonly BinaryField Point = SegdFields.Source.Point;
        public static readonly BinaryField Index = SegdFields.Source.Index;
        public static readonly BinaryField SourceType = Unsigned(32, 32);
    }

    public static class Descriptor
    {
        public static readonly BinaryField ScanType = SegdFields.Descriptor.ScanType;
        public static readonly BinaryField ChannelSet = Unsigned(2, 3);
        public static readonly BinaryField ChannelType = Unsigned(4, 4);
        public static readonly BinaryField StartTime = Signed(5, 8); // µs
        public static readonly BinaryField EndTime = Signed(9, 12);
        public static readonly BinaryField SampleCount = Unsigned(13, 16);
        public static readonly BinaryField DescaleFactor = Ieee(17, 20);
        public static readonly BinaryField Channels = Unsigned(21, 23);
        public static readonly BinaryField SampleInterval = Unsigned(24, 26); // µs
        public static readonly BinaryField ArrayForming = Unsigned(27, 27);
        public static readonly BinaryField TraceExtensions = Unsigned(28, 28);
        public static readonly BinaryField ExtendedHeaderFlag = Unsigned(29, 29, Nibble.High);
        public static readonly BinaryField GainControl = Unsigned(29, 29, Nibble.Low);
        public static readonly BinaryField VerticalStack = Unsigned(30, 30);
        public static readonly BinaryField Streamer = Unsigned(31, 31);
        public static readonly BinaryField AliasFrequency = Ieee(33, 36);
        public static readonly BinaryField LowCutFrequency = Ieee(37, 40);
        public static readonly BinaryField AliasSlope = Ieee(41, 44);
        public static readonly BinaryField LowCutSlope = Ieee(45, 48);
        public static readonly BinaryField NotchFrequency = Ieee(49, 52);
        public static readonly BinaryField SecondNotchFrequency = Ieee(53, 56);
        public static readonly BinaryField ThirdNotchFrequency = Ieee(57, 60);
        public static readonly BinaryField FilterPhase = Unsigned(61, 61);
        public static readonly BinaryField PhysicalUnit = Unsigned(62, 62);
        public static readonly BinaryField FilterDelay = Unsigned(65, 68); // µs
    }

    public static class Extension1
    {
        public static readonly BinaryField ReceiverLine = SegdFields.Extension1.ReceiverLine;
        public static readonly BinaryField ReceiverPoint = SegdFields.Extension1.ReceiverPoint;
        public static readonly BinaryField ReceiverIndex = SegdFields.Extension1.ReceiverIndex;
        public static readonly BinaryField ReshootIndex = Unsigned(8, 8);
        public static readonly BinaryField GroupIndex = Unsigned(9, 9);
        public static readonly BinaryField DepthIndex = Unsigned(10, 10);
        public static readonly BinaryField ExtendedReceiverLine = SegdFields.Extension1.ExtendedReceiverLine;
        public static readonly BinaryField ExtendedReceiverPoint = SegdFields.Extension1.ExtendedReceiverPoint;
        public static readonly BinaryField SensorType = SegdFields.Extension1.SensorType;
        public static readonly BinaryField ExtendedTraceNumber = Unsigned(22, 24);
        public static readonly BinaryField SampleCount = Unsigned(25, 28);
        public static readonly BinaryField SensorMoving = Unsigned(29, 29);
        public static readonly BinaryField PhysicalUnit = Unsigned(31, 31);
    }

    public static class Timestamp
    {
        public static readonly BinaryField Time = Signed(1, 8); // GPS µs
    }

    /// <summary>Three blocks. The order of the axes is that of the coordinate system.</summary>
    public static class Position
    {
        public static readonly BinaryField Time = Signed(1, 8);
        public static readonly BinaryField MeasuredTime = Signed(9, 16);
        public static readonly BinaryField PositionType = Unsigned(31, 31);
        public static readonly BinaryField First = Ieee(33, 40);
        public static readonly BinaryField Second = Ieee(41, 48);
        public static readonly BinaryField Third = Ieee(49, 56);
        public static readonly BinaryField CoordinateSystem = Unsigned(57, 58);
        public static readonly BinaryField Valid = Unsigned(59, 59);
        public static readonly BinaryField Quality = Unsigned(60, 60);
        public static readonly BinaryField OtherFirst = Ieee(65, 72);
        public static readonly BinaryField OtherSecond = Ieee(73, 80);
        public static readonly BinaryField OtherThird = Ieee(81, 88);
        public static readonly BinaryField OtherCoordinateSystem = Unsigned(89, 90);
        public static readonly BinaryField OtherValid = Unsigned(91, 91);
    }
}
