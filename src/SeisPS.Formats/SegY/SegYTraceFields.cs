using SeisPS.Formats.Binary;
using static SeisPS.Formats.Binary.FieldTable;

namespace SeisPS.Formats.SegY;

/// <summary>The standard trace header, with each field's Seismic Unix name. Rev 0 ends at byte 180.</summary>
internal static class SegYTraceFields
{
    public const int Length = 240;

    /// <summary>The bytes that rev 0 and Seismic Unix share with the later revisions.</summary>
    public const int CommonLength = 180;

    public static readonly SegYFieldTable Table = new("trace header");

    public static readonly BinaryField SequenceInLine = Table.Add(Signed(1, 4), "tracl");
    public static readonly BinaryField SequenceInFile = Table.Add(Signed(5, 8), "tracr");
    public static readonly BinaryField FieldRecord = Table.Add(Signed(9, 12), "fldr");
    public static readonly BinaryField Channel = Table.Add(Signed(13, 16), "tracf");
    public static readonly BinaryField SourcePoint = Table.Add(Signed(17, 20), "ep");
    public static readonly BinaryField Cdp = Table.Add(Signed(21, 24));
    public static readonly BinaryField CdpTrace = Table.Add(Signed(25, 28), "cdpt");
    public static readonly BinaryField TraceId = Table.Add(Signed(29, 30), "trid");
    public static readonly BinaryField VerticalSum = Table.Add(Signed(31, 32), "nvs");
    public static readonly BinaryField Fold = Table.Add(Signed(33, 34), "nhs");
    public static readonly BinaryField DataUse = Table.Add(Signed(35, 36), "duse");
    public static readonly BinaryField Offset = Table.Add(Signed(37, 40));
    public static readonly BinaryField ReceiverElevation = Table.Add(Signed(41, 44), "gelev");
    public static readonly BinaryField SourceElevation = Table.Add(Signed(45, 48), "selev");
    public static readonly BinaryField SourceDepth = Table.Add(Signed(49, 52), "sdepth");
    public static readonly BinaryField ReceiverDatum = Table.Add(Signed(53, 56), "gdel");
    public static readonly BinaryField SourceDatum = Table.Add(Signed(57, 60), "sdel");
    public static readonly BinaryField SourceWaterDepth = Table.Add(Signed(61, 64), "swdep");
    public static readonly BinaryField ReceiverWaterDepth = Table.Add(Signed(65, 68), "gwdep");
    public static readonly BinaryField ElevationScalar = Table.Add(Signed(69, 70), "scalel");
    public static readonly BinaryField CoordinateScalar = Table.Add(Signed(71, 72), "scalco");
    public static readonly BinaryField SourceX = Table.Add(Signed(73, 76), "sx");
    public static readonly BinaryField SourceY = Table.Add(Signed(77, 80), "sy");
    public static readonly BinaryField ReceiverX = Table.Add(Signed(81, 84), "gx");
    public static readonly BinaryField ReceiverY = Table.Add(Signed(85, 88), "gy");
    public static readonly BinaryField CoordinateUnits = Table.Add(Signed(89, 90), "counit");
    public static readonly BinaryField WeatheringVelocity = Table.Add(Signed(91, 92), "wevel");
    public static readonly BinaryField SubweatheringVelocity = Table.Add(Signed(93, 94), "swevel");
    public static readonly BinaryField SourceUphole = Table.Add(Signed(95, 96), "sut");
    public static readonly BinaryField ReceiverUphole = Table.Add(Signed(97, 98), "gut");
    public static readonly BinaryField SourceStatic = Table.Add(Signed(99, 100), "sstat");
    public static readonly BinaryField ReceiverStatic = Table.Add(Signed(101, 102), "gstat");
    public static readonly BinaryField TotalStatic = Table.Add(Signed(103, 104), "tstat");
    public static readonly BinaryField LagA = Table.Add(Signed(105, 106));
    public static readonly BinaryField LagB = Table.Add(Signed(107, 108));
    public static readonly BinaryField Delay = Table.Add(Signed(109, 110), "delrt");
    public static readonly BinaryField MuteStart = Table.Add(Signed(111, 112), "muts");
    public static readonly BinaryField MuteEnd = Table.Add(Signed(113, 114), "mute");
    public static readonly BinaryField SampleCount = Table.Add(Unsigned(115, 116), "ns");
    public static readonly BinaryField SampleInterval = Table.Add(Unsigned(117, 118), "dt");
    public static readonly BinaryField GainType = Table.Add(Signed(119, 120), "gain");
    public static readonly BinaryField GainConstant = Table.Add(Signed(121, 122), "igc");
    public static readonly BinaryField InitialGain = Table.Add(Signed(123, 124), "igi");
    public static readonly BinaryField Correlated = Table.Add(Signed(125, 126), "corr");
    public static readonly BinaryField SweepStart = Table.Add(Signed(127, 128), "sfs");
    public static readonly BinaryField SweepEnd = Table.Add(Signed(129, 130), "sfe");
    public static readonly BinaryField SweepLength = Table.Add(Signed(131, 132), "slen");
    public static readonly BinaryField SweepType = Table.Add(Signed(133, 134), "styp");
    public static readonly BinaryField SweepStartTaper = Table.Add(Signed(135, 136), "stas");
    public static readonly BinaryField SweepEndTaper = Table.Add(Signed(137, 138), "stae");
    public static readonly BinaryField TaperType = Table.Add(Signed(139, 140), "tatyp");
    public static readonly BinaryField AliasFrequency = Table.Add(Signed(141, 142), "afilf");
    public static readonly BinaryField AliasSlope = Table.Add(Signed(143, 144), "afils");
    public static readonly BinaryField NotchFrequency = Table.Add(Signed(145, 146), "nofilf");
    public static readonly BinaryField NotchSlope = Table.Add(Signed(147, 148), "nofils");
    public static readonly BinaryField LowCutFrequency = Table.Add(Signed(149, 150), "lcf");
    public static readonly BinaryField HighCutFrequency = Table.Add(Signed(151, 152), "hcf");
    public static readonly BinaryField LowCutSlope = Table.Add(Signed(153, 154), "lcs");
    public static readonly BinaryField HighCutSlope = Table.Add(Signed(155, 156), "hcs");
    public static readonly BinaryField Year = Table.Add(Signed(157, 158));
    public static readonly BinaryField Day = Table.Add(Signed(159, 160));
    public static readonly BinaryField Hour = Table.Add(Signed(161, 162));
    public static readonly BinaryField Minute = Table.Add(Signed(163, 164));
    public static readonly BinaryField Second = Table.Add(Signed(165, 166), "sec");
    public static readonly BinaryField TimeBasis = Table.Add(Signed(167, 168), "timbas");
    public static readonly BinaryField Weighting = Table.Add(Signed(169, 170), "trwf");
    public static readonly BinaryField RollSwitchGroup = Table.Add(Signed(171, 172), "grnors");
    public static readonly BinaryField FirstGroup = Table.Add(Signed(173, 174), "grnofr");
    public static readonly BinaryField LastGroup = Table.Add(Signed(175, 176), "grnlof");
    public static readonly BinaryField GapSize = Table.Add(Signed(177, 178), "gaps");
    public static readonly BinaryField Overtravel = Table.Add(Signed(179, 180), "otrav");
    public static readonly BinaryField CdpX = Table.Add(Signed(181, 184));
    public static readonly BinaryField CdpY = Table.Add(Signed(185, 188));
    public static readonly BinaryField Inline = Table.Add(Signed(189, 192), "iline");
    public static readonly BinaryField Crossline = Table.Add(Signed(193, 196), "xline");
    public static readonly BinaryField ShotPoint = Table.Add(Signed(197, 200), "sp");
    public static readonly BinaryField ShotPointScalar = Table.Add(Signed(201, 202));
    public static readonly BinaryField SampleUnit = Table.Add(Signed(203, 204));
    public static readonly BinaryField TransductionMantissa = Table.Add(Signed(205, 208));
    public static readonly BinaryField TransductionExponent = Table.Add(Signed(209, 210));
    public static readonly BinaryField TransductionUnit = Table.Add(Signed(211, 212));
    public static readonly BinaryField DeviceId = Table.Add(Signed(213, 214));
    public static readonly BinaryField TimeScalar = Table.Add(Signed(215, 216));
    public static readonly BinaryField SourceType = Table.Add(Signed(217, 218));
    public static readonly BinaryField SourceDirectionVertical = Table.Add(Signed(219, 220));
    public static readonly BinaryField SourceDirectionCrossline = Table.Add(Signed(221, 222));
    public static readonly BinaryField SourceDirectionInline = Table.Add(Signed(223, 224));
    public static readonly BinaryField SourceStrengthMantissa = Table.Add(Signed(225, 228));
    public static readonly BinaryField SourceStrengthExponent = Table.Add(Signed(229, 230));
    public static readonly BinaryField SourceStrengthUnit = Table.Add(Signed(231, 232));

    public static bool IsScalar(BinaryField field) =>
        field == ElevationScalar || field == CoordinateScalar || field == ShotPointScalar || field == TimeScalar;

    public static bool IsSampling(BinaryField field) => field == SampleCount || field == SampleInterval;

    /// <summary>The field that scales a standard field, if one does.</summary>
    public static BinaryField? ScalarOf(BinaryField field) => field.First switch
    {
        >= 41 and <= 68 => ElevationScalar,
        (>= 73 and <= 88) or (>= 181 and <= 188) => CoordinateScalar,
        >= 95 and <= 114 => TimeScalar,
        197 => ShotPointScalar,
        _ => null,
    };
}
