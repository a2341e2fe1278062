using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

// The standard fields that other formats' traces lack. Those from byte 181 on are null in a Seismic Unix file.
public sealed partial class SegYTrace
{
    public long SequenceInLine { get => Whole(F.SequenceInLine) ?? 0; set => Set(F.SequenceInLine, value); }
    public long SequenceInFile { get => Whole(F.SequenceInFile) ?? 0; set => Set(F.SequenceInFile, value); }
    public long Cdp { get => Whole(F.Cdp) ?? 0; set => Set(F.Cdp, value); }
    public int CdpTrace { get => Integer(F.CdpTrace) ?? 0; set => Set(F.CdpTrace, value); }
    public int TraceId { get => Integer(F.TraceId) ?? 0; set => Set(F.TraceId, value); }
    public int VerticalSum { get => Integer(F.VerticalSum) ?? 0; set => Set(F.VerticalSum, value); }
    public int Fold { get => Integer(F.Fold) ?? 0; set => Set(F.Fold, value); }
    public int DataUse { get => Integer(F.DataUse) ?? 0; set => Set(F.DataUse, value); }
    public double Offset { get => Real(F.Offset) ?? 0; set => Set(F.Offset, value); }
    public double SourceDepth { get => Real(F.SourceDepth) ?? 0; set => Set(F.SourceDepth, value); }
    public double ReceiverDatum { get => Real(F.ReceiverDatum) ?? 0; set => Set(F.ReceiverDatum, value); }
    public double SourceDatum { get => Real(F.SourceDatum) ?? 0; set => Set(F.SourceDatum, value); }
    public double SourceWaterDepth { get => Real(F.SourceWaterDepth) ?? 0; set => Set(F.SourceWaterDepth, value); }
    public double ReceiverWaterDepth { get => Real(F.ReceiverWaterDepth) ?? 0; set => Set(F.ReceiverWaterDepth, value); }
    public int ElevationScalar { get => Integer(F.ElevationScalar) ?? 0; set => Set(F.ElevationScalar, value); }
    public int CoordinateScalar { get => Integer(F.CoordinateScalar) ?? 0; set => Set(F.CoordinateScalar, value); }
    public int CoordinateUnits { get => Integer(F.CoordinateUnits) ?? 0; set => Set(F.CoordinateUnits, value); }
    public int WeatheringVelocity { get => Integer(F.WeatheringVelocity) ?? 0; set => Set(F.WeatheringVelocity, value); }
    public int SubweatheringVelocity { get => Integer(F.SubweatheringVelocity) ?? 0; set => Set(F.SubweatheringVelocity, value); }
    public double SourceUphole { get => Real(F.SourceUphole) ?? 0; set => Set(F.SourceUphole, value); }
    public double ReceiverUphole { get => Real(F.ReceiverUphole) ?? 0; set => Set(F.ReceiverUphole, value); }
    public double SourceStatic { get => Real(F.SourceStatic) ?? 0; set => Set(F.SourceStatic, value); }
    public double ReceiverStatic { get => Real(F.ReceiverStatic) ?? 0; set => Set(F.ReceiverStatic, value); }
    public double TotalStatic { get => Real(F.TotalStatic) ?? 0; set => Set(F.TotalStatic, value); }
    public double LagA { get => Real(F.LagA) ?? 0; set => Set(F.LagA, value); }
    public double LagB { get => Real(F.LagB) ?? 0; set => Set(F.LagB, value); }
    public double MuteStart { get => Real(F.MuteStart) ?? 0; set => Set(F.MuteStart, value); }
    public double MuteEnd { get => Real(F.MuteEnd) ?? 0; set => Set(F.MuteEnd, value); }
    public int GainType { get => Integer(F.GainType) ?? 0; set => Set(F.GainType, value); }
    public int GainConstant { get => Integer(F.GainConstant) ?? 0; set => Set(F.GainConstant, value); }
    public int InitialGain { get => Integer(F.InitialGain) ?? 0; set => Set(F.InitialGain, value); }
    public int Correlated { get => Integer(F.Correlated) ?? 0; set => Set(F.Correlated, value); }
    public int SweepStart { get => Integer(F.SweepStart) ?? 0; set => Set(F.SweepStart, value); }
    public int SweepEnd { get => Integer(F.SweepEnd) ?? 0; set => Set(F.SweepEnd, value); }
    public int SweepLength { get => Integer(F.SweepLength) ?? 0; set => Set(F.SweepLength, value); }
    public int SweepType { get => Integer(F.SweepType) ?? 0; set => Set(F.SweepType, value); }
    public int SweepStartTaper { get => Integer(F.SweepStartTaper) ?? 0; set => Set(F.SweepStartTaper, value); }
    public int SweepEndTaper { get => Integer(F.SweepEndTaper) ?? 0; set => Set(F.SweepEndTaper, value); }
    public int TaperType { get => Integer(F.TaperType) ?? 0; set => Set(F.TaperType, value); }
    public int AliasFrequency { get => Integer(F.AliasFrequency) ?? 0; set => Set(F.AliasFrequency, value); }
    public int AliasSlope { get => Integer(F.AliasSlope) ?? 0; set => Set(F.AliasSlope, value); }
    public int NotchFrequency { get => Integer(F.NotchFrequency) ?? 0; set => Set(F.NotchFrequency, value); }
    public int NotchSlope { get => Integer(F.NotchSlope) ?? 0; set => Set(F.NotchSlope, value); }
    public int LowCutFrequency { get => Integer(F.LowCutFrequency) ?? 0; set => Set(F.LowCutFrequency, value); }
    public int HighCutFrequency { get => Integer(F.HighCutFrequency) ?? 0; set => Set(F.HighCutFrequency, value); }
    public int LowCutSlope { get => Integer(F.LowCutSlope) ?? 0; set => Set(F.LowCutSlope, value); }
    public int HighCutSlope { get => Integer(F.HighCutSlope) ?? 0; set => Set(F.HighCutSlope, value); }
    public int Year { get => Integer(F.Year) ?? 0; set => Set(F.Year, value); }
    public int Day { get => Integer(F.Day) ?? 0; set => Set(F.Day, value); }
    public int Hour { get => Integer(F.Hour) ?? 0; set => Set(F.Hour, value); }
    public int Minute { get => Integer(F.Minute) ?? 0; set => Set(F.Minute, value); }
    public int Second { get => Integer(F.Second) ?? 0; set => Set(F.Second, value); }
    public int TimeBasis { get => Integer(F.TimeBasis) ?? 0; set => Set(F.TimeBasis, value); }
    public int Weighting { get => Integer(F.Weighting) ?? 0; set => Set(F.Weighting, value); }
    public int RollSwitchGroup { get => Integer(F.RollSwitchGroup) ?? 0; set => Set(F.RollSwitchGroup, value); }
    public int FirstGroup { get => Integer(F.FirstGroup) ?? 0; set => Set(F.FirstGroup, value); }
    public int LastGroup { get => Integer(F.LastGroup) ?? 0; set => Set(F.LastGroup, value); }
    public int GapSize { get => Integer(F.GapSize) ?? 0; set => Set(F.GapSize, value); }
    public int Overtravel { get => Integer(F.Overtravel) ?? 0; set => Set(F.Overtravel, value); }
    public double? CdpX { get => Real(F.CdpX); set => Set(F.CdpX, value); }
    public double? CdpY { get => Real(F.CdpY); set => Set(F.CdpY, value); }
    public int? Inline { get => Integer(F.Inline); set => Set(F.Inline, value); }
    public int? Crossline { get => Integer(F.Crossline); set => Set(F.Crossline, value); }
    public double? ShotPoint { get => Real(F.ShotPoint); set => Set(F.ShotPoint, value); }
    public int? ShotPointScalar { get => Integer(F.ShotPointScalar); set => Set(F.ShotPointScalar, value); }
    public int? SampleUnit { get => Integer(F.SampleUnit); set => Set(F.SampleUnit, value); }
    public int? TransductionMantissa { get => Integer(F.TransductionMantissa); set => Set(F.TransductionMantissa, value); }
    public int? TransductionExponent { get => Integer(F.TransductionExponent); set => Set(F.TransductionExponent, value); }
    public int? TransductionUnit { get => Integer(F.TransductionUnit); set => Set(F.TransductionUnit, value); }
    public int? DeviceId { get => Integer(F.DeviceId); set => Set(F.DeviceId, value); }
    public int? TimeScalar { get => Integer(F.TimeScalar); set => Set(F.TimeScalar, value); }
    public int? SourceType { get => Integer(F.SourceType); set => Set(F.SourceType, value); }
    public int? SourceDirectionVertical { get => Integer(F.SourceDirectionVertical); set => Set(F.SourceDirectionVertical, value); }
    public int? SourceDirectionCrossline { get => Integer(F.SourceDirectionCrossline); set => Set(F.SourceDirectionCrossline, value); }
    public int? SourceDirectionInline { get => Integer(F.SourceDirectionInline); set => Set(F.SourceDirectionInline, value); }
    public int? SourceStrengthMantissa { get => Integer(F.SourceStrengthMantissa); set => Set(F.SourceStrengthMantissa, value); }
    public int? SourceStrengthExponent { get => Integer(F.SourceStrengthExponent); set => Set(F.SourceStrengthExponent, value); }
    public int? SourceStrengthUnit { get => Integer(F.SourceStrengthUnit); set => Set(F.SourceStrengthUnit, value); }
}
