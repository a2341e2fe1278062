using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>The standard trace header, with each field's Seismic Unix name. Rev 0 ends at byte 180.</summary>
internal static class SegYTraceFields
{
    public const int Length = 240;

    /// <summary>The bytes that rev 0 and Seismic Unix share with the later revisions.</summary>
    public const int CommonLength = 180;

    public static readonly SegYFieldTable Table = new("trace header");

    public static readonly BinaryField SequenceInLine = Table.Add(new(nameof(SequenceInLine), 1, 4), "tracl");
    public static readonly BinaryField SequenceInFile = Table.Add(new(nameof(SequenceInFile), 5, 8), "tracr");
    public static readonly BinaryField FieldRecord = Table.Add(new(nameof(FieldRecord), 9, 12), "fldr");
    public static readonly BinaryField Channel = Table.Add(new(nameof(Channel), 13, 16), "tracf");
    public static readonly BinaryField SourcePoint = Table.Add(new(nameof(SourcePoint), 17, 20), "ep");
    public static readonly BinaryField Cdp = Table.Add(new(nameof(Cdp), 21, 24));
    public static readonly BinaryField CdpTrace = Table.Add(new(nameof(CdpTrace), 25, 28), "cdpt");
    public static readonly BinaryField TraceId = Table.Add(new(nameof(TraceId), 29, 30), "trid");
    public static readonly BinaryField VerticalSum = Table.Add(new(nameof(VerticalSum), 31, 32), "nvs");
    public static readonly BinaryField Fold = Table.Add(new(nameof(Fold), 33, 34), "nhs");
    public static readonly BinaryField DataUse = Table.Add(new(nameof(DataUse), 35, 36), "duse");
    public static readonly BinaryField Offset = Table.Add(new(nameof(Offset), 37, 40));
    public static readonly BinaryField ReceiverElevation = Table.Add(new(nameof(ReceiverElevation), 41, 44), "gelev");
    public static readonly BinaryField SourceElevation = Table.Add(new(nameof(SourceElevation), 45, 48), "selev");
    public static readonly BinaryField SourceDepth = Table.Add(new(nameof(SourceDepth), 49, 52), "sdepth");
    public static readonly BinaryField ReceiverDatum = Table.Add(new(nameof(ReceiverDatum), 53, 56), "gdel");
    public static readonly BinaryField SourceDatum = Table.Add(new(nameof(SourceDatum), 57, 60), "sdel");
    public static readonly BinaryField SourceWaterDepth = Table.Add(new(nameof(SourceWaterDepth), 61, 64), "swdep");
    public static readonly BinaryField ReceiverWaterDepth = Table.Add(new(nameof(ReceiverWaterDepth), 65, 68), "gwdep");
    public static readonly BinaryField ElevationScalar = Table.Add(new(nameof(ElevationScalar), 69, 70), "scalel");
    public static readonly BinaryField CoordinateScalar = Table.Add(new(nameof(CoordinateScalar), 71, 72), "scalco");
    public static readonly BinaryField SourceX = Table.Add(new(nameof(SourceX), 73, 76), "sx");
    public static readonly BinaryField SourceY = Table.Add(new(nameof(SourceY), 77, 80), "sy");
    public static readonly BinaryField ReceiverX = Table.Add(new(nameof(ReceiverX), 81, 84), "gx");
    public static readonly BinaryField ReceiverY = Table.Add(new(nameof(ReceiverY), 85, 88), "gy");
    public static readonly BinaryField CoordinateUnits = Table.Add(new(nameof(CoordinateUnits), 89, 90), "counit");
    public static readonly BinaryField WeatheringVelocity = Table.Add(new(nameof(WeatheringVelocity), 91, 92), "wevel");
    public static readonly BinaryField SubweatheringVelocity = Table.Add(new(nameof(SubweatheringVelocity), 93, 94), "swevel");
    public static readonly BinaryField SourceUphole = Table.Add(new(nameof(SourceUphole), 95, 96), "sut");
    public static readonly BinaryField ReceiverUphole = Table.Add(new(nameof(ReceiverUphole), 97, 98), "gut");
    public static readonly BinaryField SourceStatic = Table.Add(new(nameof(SourceStatic), 99, 100), "sstat");
    public static readonly BinaryField ReceiverStatic = Table.Add(new(nameof(ReceiverStatic), 101, 102), "gstat");
    public static readonly BinaryField TotalStatic = Table.Add(new(nameof(TotalStatic), 103, 104), "tstat");
    public static readonly BinaryField LagA = Table.Add(new(nameof(LagA), 105, 106));
    public static readonly BinaryField LagB = Table.Add(new(nameof(LagB), 107, 108));
    public static readonly BinaryField Delay = Table.Add(new(nameof(Delay), 109, 110), "delrt");
    public static readonly BinaryField MuteStart = Table.Add(new(nameof(MuteStart), 111, 112), "muts");
    public static readonly BinaryField MuteEnd = Table.Add(new(nameof(MuteEnd), 113, 114), "mute");
    public static readonly BinaryField SampleCount = Table.Add(new(nameof(SampleCount), 115, 116, BinaryType.Unsigned), "ns");
    public static readonly BinaryField SampleInterval = Table.Add(new(nameof(SampleInterval), 117, 118, BinaryType.Unsigned), "dt");
    public static readonly BinaryField GainType = Table.Add(new(nameof(GainType), 119, 120), "gain");
    public static readonly BinaryField GainConstant = Table.Add(new(nameof(GainConstant), 121, 122), "igc");
    public static readonly BinaryField InitialGain = Table.Add(new(nameof(InitialGain), 123, 124), "igi");
    public static readonly BinaryField Correlated = Table.Add(new(nameof(Correlated), 125, 126), "corr");
    public static readonly BinaryField SweepStart = Table.Add(new(nameof(SweepStart), 127, 128), "sfs");
    public static readonly BinaryField SweepEnd = Table.Add(new(nameof(SweepEnd), 129, 130), "sfe");
    public static readonly BinaryField SweepLength = Table.Add(new(nameof(SweepLength), 131, 132), "slen");
    public static readonly BinaryField SweepType = Table.Add(new(nameof(SweepType), 133, 134), "styp");
    public static readonly BinaryField SweepStartTaper = Table.Add(new(nameof(SweepStartTaper), 135, 136), "stas");
    public static readonly BinaryField SweepEndTaper = Table.Add(new(nameof(SweepEndTaper), 137, 138), "stae");
    public static readonly BinaryField TaperType = Table.Add(new(nameof(TaperType), 139, 140), "tatyp");
    public static readonly BinaryField AliasFrequency = Table.Add(new(nameof(AliasFrequency), 141, 142), "afilf");
    public static readonly BinaryField AliasSlope = Table.Add(new(nameof(AliasSlope), 143, 144), "afils");
    public static readonly BinaryField NotchFrequency = Table.Add(new(nameof(NotchFrequency), 145, 146), "nofilf");
    public static readonly BinaryField NotchSlope = Table.Add(new(nameof(NotchSlope), 147, 148), "nofils");
    public static readonly BinaryField LowCutFrequency = Table.Add(new(nameof(LowCutFrequency), 149, 150), "lcf");
    public static readonly BinaryField HighCutFrequency = Table.Add(new(nameof(HighCutFrequency), 151, 152), "hcf");
    public static readonly BinaryField LowCutSlope = Table.Add(new(nameof(LowCutSlope), 153, 154), "lcs");
    public static readonly BinaryField HighCutSlope = Table.Add(new(nameof(HighCutSlope), 155, 156), "hcs");
    public static readonly BinaryField Year = Table.Add(new(nameof(Year), 157, 158));
    public static readonly BinaryField Day = Table.Add(new(nameof(Day), 159, 160));
    public static readonly BinaryField Hour = Table.Add(new(nameof(Hour), 161, 162));
    public static readonly BinaryField Minute = Table.Add(new(nameof(Minute), 163, 164));
    public static readonly BinaryField Second = Table.Add(new(nameof(Second), 165, 166), "sec");
    public static readonly BinaryField TimeBasis = Table.Add(new(nameof(TimeBasis), 167, 168), "timbas");
    public static readonly BinaryField Weighting = Table.Add(new(nameof(Weighting), 169, 170), "trwf");
    public static readonly BinaryField RollSwitchGroup = Table.Add(new(nameof(RollSwitchGroup), 171, 172), "grnors");
    public static readonly BinaryField FirstGroup = Table.Add(new(nameof(FirstGroup), 173, 174), "grnofr");
    public static readonly BinaryField LastGroup = Table.Add(new(nameof(LastGroup), 175, 176), "grnlof");
    public static readonly BinaryField GapSize = Table.Add(new(nameof(GapSize), 177, 178), "gaps");
    public static readonly BinaryField Overtravel = Table.Add(new(nameof(Overtravel), 179, 180), "otrav");
    public static readonly BinaryField CdpX = Table.Add(new(nameof(CdpX), 181, 184));
    public static readonly BinaryField CdpY = Table.Add(new(nameof(CdpY), 185, 188));
    public static readonly BinaryField Inline = Table.Add(new(nameof(Inline), 189, 192), "iline");
    public static readonly BinaryField Crossline = Table.Add(new(nameof(Crossline), 193, 196), "xline");
    public static readonly BinaryField ShotPoint = Table.Add(new(nameof(ShotPoint), 197, 200), "sp");
    public static readonly BinaryField ShotPointScalar = Table.Add(new(nameof(ShotPointScalar), 201, 202));
    public static readonly BinaryField SampleUnit = Table.Add(new(nameof(SampleUnit), 203, 204));
    public static readonly BinaryField TransductionMantissa = Table.Add(new(nameof(TransductionMantissa), 205, 208));
    public static readonly BinaryField TransductionExponent = Table.Add(new(nameof(TransductionExponent), 209, 210));
    public static readonly BinaryField TransductionUnit = Table.Add(new(nameof(TransductionUnit), 211, 212));
    public static readonly BinaryField DeviceId = Table.Add(new(nameof(DeviceId), 213, 214));
    public static readonly BinaryField TimeScalar = Table.Add(new(nameof(TimeScalar), 215, 216));
    public static readonly BinaryField SourceType = Table.Add(new(nameof(SourceType), 217, 218));
    public static readonly BinaryField SourceDirectionVertical = Table.Add(new(nameof(SourceDirectionVertical), 219, 220));
    public static readonly BinaryField SourceDirectionCrossline = Table.Add(new(nameof(SourceDirectionCrossline), 221, 222));
    public static readonly BinaryField SourceDirectionInline = Table.Add(new(nameof(SourceDirectionInline), 223, 224));
    public static readonly BinaryField SourceStrengthMantissa = Table.Add(new(nameof(SourceStrengthMantissa), 225, 228));
    public static readonly BinaryField SourceStrengthExponent = Table.Add(new(nameof(SourceStrengthExponent), 229, 230));
    public static readonly BinaryField SourceStrengthUnit = Table.Add(new(nameof(SourceStrengthUnit), 231, 232));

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
