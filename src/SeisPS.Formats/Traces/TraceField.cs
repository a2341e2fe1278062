using SeisPS.Formats.Points;

namespace SeisPS.Formats.Traces;

/// <summary>
/// A number that a trace of any format may have. Lengths are in the set's unit and times in milliseconds, with all
/// scalars applied.
/// </summary>
internal enum TraceField
{
    FieldRecord,
    Channel,
    Delay,

    /// <summary>With its fraction, wherever the format keeps that.</summary>
    SourcePoint,
    SourceX,
    SourceY,
    SourceElevation,
    SourceDepth,
    SourceDatum,
    SourceWaterDepth,
    SourceStatic,
    SourceUphole,

    ReceiverPoint,
    ReceiverX,
    ReceiverY,
    ReceiverElevation,
    ReceiverDatum,
    ReceiverWaterDepth,
    ReceiverStatic,
    ReceiverUphole,

    Offset,
    Cdp,
    CdpX,
    CdpY,
    Inline,
    Crossline,

    /// <summary>The shot point nearest to a CDP, where it is stated apart from the source point.</summary>
    ShotPoint,
    Fold,

    /// <summary>1 for lengths; 2, 3 and 4 for seconds of arc, degrees, and degrees with minutes and seconds.</summary>
    CoordinateUnits,

    /// <summary>1 hydrophone; 2, 3 and 4 a vertical, inline and crossline geophone, as in SEG-D.</summary>
    SensorType,
    SensorState,

    /// <summary>Degrees.</summary>
    Inclination,
    ChannelSet,

    /// <summary>The cable, where each counts its channels anew.</summary>
    Streamer,

    /// <summary>N, where a sample of 1 stands for 2^-N of the samples' unit.</summary>
    Weighting,

    // The rest are the recorder's settings. A sink reads them once for each TraceSetInfo.

    /// <summary>1 production, 2 test.</summary>
    DataUse,

    /// <summary>3 for millivolts, -1 for another unit, as in SEG-Y.</summary>
    SampleUnit,
    VerticalSum,

    /// <summary>1 fixed, 2 binary, 3 floating point.</summary>
    GainType,

    /// <summary>Decibels.</summary>
    GainConstant,
    AliasFrequency,
    AliasSlope,
    LowCutFrequency,
    LowCutSlope,
    HighCutFrequency,
    HighCutSlope,
    NotchFrequency,
}

/// <summary>The codes of the fields that hold one.</summary>
internal static class TraceCodes
{
    public const int Lengths = 1, SecondsOfArc = 2, Degrees = 3, PackedDegrees = 4;
    public const int Production = 1, Test = 2;
    public const int Volts = 2, Millivolts = 3, OtherUnit = -1;
    public const int Hydrophone = 1, Vertical = 2, Inline = 3, Crossline = 4, OtherHorizontal = 5;
    public const int FixedGain = 1, BinaryGain = 2, FloatingGain = 3;

    public static bool AreAngles(double? coordinateUnits) => coordinateUnits is >= 2 and <= 4;
}

/// <summary>Groups of fields.</summary>
internal static class TraceFields
{
    /// <summary>Those that <see cref="TraceField.CoordinateUnits"/> applies to.</summary>
    public static readonly TraceField[] Coordinates =
    [
        TraceField.SourceX, TraceField.SourceY, TraceField.ReceiverX, TraceField.ReceiverY,
        TraceField.CdpX, TraceField.CdpY,
    ];

    /// <summary>Those that are in the set's unit of length.</summary>
    public static IReadOnlyList<TraceField> Lengths { get; } =
    [
        TraceField.SourceX, TraceField.SourceY, TraceField.SourceElevation, TraceField.SourceDepth,
        TraceField.SourceDatum, TraceField.SourceWaterDepth,
        TraceField.ReceiverX, TraceField.ReceiverY, TraceField.ReceiverElevation,
        TraceField.ReceiverDatum, TraceField.ReceiverWaterDepth,
        TraceField.Offset, TraceField.CdpX, TraceField.CdpY,
    ];

    /// <summary>Those that processing adds, and that a recorder's format has no place for.</summary>
    public static IReadOnlyList<TraceField> OfProcessing { get; } =
    [
        TraceField.Cdp, TraceField.CdpX, TraceField.CdpY, TraceField.Inline, TraceField.Crossline, TraceField.ShotPoint,
        TraceField.Fold, TraceField.Offset, TraceField.SourceDepth, TraceField.SourceStatic, TraceField.ReceiverStatic,
    ];
}
