using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.Segd;

/// <summary>The blocks of SEG-D up to rev 2.1, by the sections of the rev 2 standard.</summary>
internal static class SegdFields
{
    public const int BlockSize = 32;
    public const int TraceHeaderSize = 20;

    /// <summary>8.1. A count with all bits set points to the wider field of block 2.</summary>
    public static class General1
    {
        public static readonly BinaryField FileNumber = Bcd(1, 2);
        public static readonly BinaryField FormatCode = Bcd(3, 4);
        public static readonly BinaryField GeneralConstants = Bcd(5, 10);
        public static readonly BinaryField Year = Bcd(11, 11);
        public static readonly BinaryField AdditionalBlocks = Unsigned(12, 12, Nibble.High);
        public static readonly BinaryField Day = Bcd(12, 13, Nibble.Low);
        public static readonly BinaryField Hour = Bcd(14, 14);
        public static readonly BinaryField Minute = Bcd(15, 15);
        public static readonly BinaryField Second = Bcd(16, 16);
        public static readonly BinaryField ManufacturerCode = Bcd(17, 17);
        public static readonly BinaryField SerialNumber = Bcd(18, 19);
        public static readonly BinaryField BytesPerScan = Bcd(20, 22);
        public static readonly BinaryField BaseScanInterval = Unsigned(23, 23); // 1/16 ms
        public static readonly BinaryField Polarity = Unsigned(24, 24, Nibble.High);
        public static readonly BinaryField RecordType = Unsigned(26, 26, Nibble.High);
        public static readonly BinaryField RecordLength = Bcd(26, 27, Nibble.Low); // tenths of 1.024 s
        public static readonly BinaryField ScanTypes = Bcd(28, 28);
        public static readonly BinaryField ChannelSets = Bcd(29, 29);
        public static readonly BinaryField SkewBlocks = Bcd(30, 30);
        public static readonly BinaryField ExtendedBlocks = Bcd(31, 31);
        public static readonly BinaryField ExternalBlocks = Bcd(32, 32);
    }

    /// <summary>8.2.</summary>
    public static class General2
    {
        public static readonly BinaryField FileNumber = Unsigned(1, 3);
        public static readonly BinaryField ChannelSets = Unsigned(4, 5);
        public static readonly BinaryField ExtendedBlocks = Unsigned(6, 7);
        public static readonly BinaryField ExternalBlocks = Unsigned(8, 9);
        public static readonly BinaryField MajorRevision = Unsigned(11, 11);
        public static readonly BinaryField MinorRevision = Unsigned(12, 12);
        public static readonly BinaryField TrailerBlocks = Unsigned(13, 14);
        public static readonly BinaryField RecordLength = Unsigned(15, 17); // ms
        public static readonly BinaryField BlockNumber = Unsigned(19, 19);
        public static readonly BinaryField SequenceNumber = Unsigned(21, 22); // from rev 2.1
    }

    /// <summary>8.3: general header blocks 3 and up. The source blocks of rev 3 keep bytes 1-14.</summary>
    public static class Source
    {
        public static readonly BinaryField FileNumber = Unsigned(1, 3);
        public static readonly BinaryField Line = Fixed(4, 8);
        public static readonly BinaryField Point = Fixed(9, 13);
        public static readonly BinaryField Index = Unsigned(14, 14);
        public static readonly BinaryField PhaseControl = Unsigned(15, 15);
        public static readonly BinaryField VibratorType = Unsigned(16, 16);
        public static readonly BinaryField PhaseAngle = Signed(17, 18);
        public static readonly BinaryField BlockNumber = Unsigned(19, 19);
        public static readonly BinaryField SourceSet = Unsigned(20, 20);
    }

    /// <summary>8.5: the channel set descriptor.</summary>
    public static class Descriptor
    {
        public static readonly BinaryField ScanType = Bcd(1, 1);
        public static readonly BinaryField ChannelSet = Bcd(2, 2);
        public static readonly BinaryField StartTime = Unsigned(3, 4); // 2 ms
        public static readonly BinaryField EndTime = Unsigned(5, 6); // 2 ms
        public static readonly BinaryField MpFraction = Unsigned(7, 7); // the low byte of MP
        public static readonly BinaryField Mp = Unsigned(8, 8); // a sign, then quarters
        public static readonly BinaryField Channels = Bcd(9, 10);
        public static readonly BinaryField ChannelType = Unsigned(11, 11, Nibble.High);
        public static readonly BinaryField SubscanExponent = Bcd(12, 12, Nibble.High);
        public static readonly BinaryField GainControl = Unsigned(12, 12, Nibble.Low);
        public static readonly BinaryField AliasFrequency = Bcd(13, 14);
        public static readonly BinaryField AliasSlope = Bcd(15, 16);
        public static readonly BinaryField LowCutFrequency = Bcd(17, 18);
        public static readonly BinaryField LowCutSlope = Bcd(19, 20);
        public static readonly BinaryField NotchFrequency = Bcd(21, 22); // tenths of Hz
        public static readonly BinaryField SecondNotchFrequency = Bcd(23, 24);
        public static readonly BinaryField ThirdNotchFrequency = Bcd(25, 26);
        public static readonly BinaryField ExtendedChannelSet = Unsigned(27, 28);
        public static readonly BinaryField ExtendedHeaderFlag = Unsigned(29, 29, Nibble.High);
        public static readonly BinaryField TraceExtensions = Unsigned(29, 29, Nibble.Low);
        public static readonly BinaryField VerticalStack = Unsigned(30, 30);
        public static readonly BinaryField Streamer = Unsigned(31, 31);
        public static readonly BinaryField ArrayForming = Unsigned(32, 32);
    }

    /// <summary>8.6: the 20-byte trace header.</summary>
    public static class Trace
    {
        public static readonly BinaryField FileNumber = Bcd(1, 2);
        public static readonly BinaryField ScanType = Bcd(3, 3);
        public static readonly BinaryField ChannelSet = Bcd(4, 4);
        public static readonly BinaryField TraceNumber = Bcd(5, 6);
        public static readonly BinaryField FirstTimingWord = Unsigned(7, 9); // 1/256 ms
        public static readonly BinaryField Extensions = Unsigned(10, 10);
        public static readonly BinaryField SampleSkew = Unsigned(11, 11); // 1/256 of the base interval
        public static readonly BinaryField TraceEdit = Unsigned(12, 12);
        public static readonly BinaryField TimeBreakWindow = Unsigned(13, 15); // 1/256 ms
        public static readonly BinaryField ExtendedChannelSet = Unsigned(16, 17);
        public static readonly BinaryField ExtendedFileNumber = Unsigned(18, 20);
    }

    /// <summary>
    /// 8.7: the first trace header extension. A line or point of FFFFFF points to its extended field.
    /// </summary>
    public static class Extension1
    {
        public static readonly BinaryField ReceiverLine = Signed(1, 3);
        public static readonly BinaryField ReceiverPoint = Signed(4, 6);
        public static readonly BinaryField ReceiverIndex = Signed(7, 7);
        public static readonly BinaryField SampleCount = Unsigned(8, 10);
        public static readonly BinaryField ExtendedReceiverLine = Fixed(11, 15);
        public static readonly BinaryField ExtendedReceiverPoint = Fixed(16, 20);
        public static readonly BinaryField SensorType = Unsigned(21, 21);
    }

    /// <summary>8.8: a general trailer block.</summary>
    public static class Trailer
    {
        public static readonly BinaryField TrailerNumber = Unsigned(1, 2);
        public static readonly BinaryField ChannelType = Unsigned(11, 11, Nibble.High);
    }
}
