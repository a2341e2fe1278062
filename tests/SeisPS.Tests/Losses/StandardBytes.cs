using System.Buffers.Binary;

namespace SeisPS.Tests.Losses;

/// <summary>SEG-Y's fields by the standard's byte numbers, and a reader that uses none of the product's code.</summary>
internal static class StandardBytes
{
    public const int ElevationScalar = 69, CoordinateScalar = 71, ShotPointScalar = 201, TimeScalar = 215;

    public static readonly Field[] Trace =
    [
        .. Run(1, 4, "SequenceInLine SequenceInFile FieldRecord Channel SourcePoint Cdp CdpTrace"),
        .. Run(29, 2, "TraceId VerticalSum Fold DataUse"),
        .. Run(37, 4, "Offset"),
        .. Run(41, 4, "ReceiverElevation SourceElevation SourceDepth ReceiverDatum SourceDatum", ElevationScalar),
        .. Run(61, 4, "SourceWaterDepth ReceiverWaterDepth", ElevationScalar),
        .. Run(73, 4, "SourceX SourceY ReceiverX ReceiverY", CoordinateScalar),
        .. Run(91, 2, "WeatheringVelocity SubweatheringVelocity"),
        .. Run(95, 2, "SourceUphole ReceiverUphole SourceStatic ReceiverStatic TotalStatic", TimeScalar),
        .. Run(105, 2, "LagA LagB Delay MuteStart MuteEnd", TimeScalar),
        .. Run(119, 2, "GainType GainConstant InitialGain Correlated SweepStart SweepEnd SweepLength SweepType"),
        .. Run(135, 2, "SweepStartTaper SweepEndTaper TaperType AliasFrequency AliasSlope NotchFrequency NotchSlope"),
        .. Run(149, 2, "LowCutFrequency HighCutFrequency LowCutSlope HighCutSlope"),
        .. Run(157, 2, "Year Day Hour Minute Second TimeBasis Weighting"),
        .. Run(171, 2, "RollSwitchGroup FirstGroup LastGroup GapSize Overtravel"),
        .. Run(181, 4, "CdpX CdpY", CoordinateScalar),
        .. Run(189, 4, "Inline Crossline"),
        .. Run(197, 4, "ShotPoint", ShotPointScalar),
        .. Run(203, 2, "SampleUnit"),
        .. Run(205, 4, "TransductionMantissa"),
        .. Run(209, 2, "TransductionExponent TransductionUnit DeviceId"),
        .. Run(217, 2, "SourceType SourceDirectionVertical SourceDirectionCrossline SourceDirectionInline"),
        .. Run(225, 4, "SourceStrengthMantissa"),
        .. Run(229, 2, "SourceStrengthExponent SourceStrengthUnit"),
    ];

    public static readonly Field[] Binary =
    [
        .. Run(3201, 4, "JobNumber LineNumber ReelNumber"),
        .. Run(3213, 2, "DataTraces AuxiliaryTraces"),
        .. Run(3219, 2, "OriginalSampleInterval"),
        .. Run(3223, 2, "OriginalSampleCount"),
        .. Run(3227, 2, "Fold Sorting VerticalSum SweepStart SweepEnd SweepLength SweepType SweepChannel"),
        .. Run(3243, 2, "SweepStartTaper SweepEndTaper TaperType Correlated GainRecovered AmplitudeRecovery"),
        .. Run(3255, 2, "MeasurementSystem ImpulsePolarity VibratorPolarity"),
    ];

    /// <summary>The doubles of extension 1, whose byte 1 is byte 241 here.</summary>
    public static readonly Field[] Extension =
    [
        .. Run(273, 8, "ReceiverElevation ReceiverDepth SourceElevation SourceDepth ReceiverDatum SourceDatum"),
        .. Run(321, 8, "SourceWaterDepth ReceiverWaterDepth SourceX SourceY ReceiverX ReceiverY Offset"),
        .. Run(401, 8, "CdpX CdpY"),
    ];

    /// <summary>The name of a value of the binary header, as some are those of trace fields too.</summary>
    public static string OfFile(string name) => $"File.{name}";

    public static double Scaled(double stored, long scalar) =>
        scalar < 0 ? stored / -scalar : stored * Math.Max(scalar, 1);

    public static long Integer(ReadOnlySpan<byte> bytes, int first, int width, bool isLittle)
    {
        byte[] part = bytes.Slice(first - 1, width).ToArray();
        if (isLittle)
            Array.Reverse(part);
        return width switch
        {
            2 => BinaryPrimitives.ReadInt16BigEndian(part),
            4 => BinaryPrimitives.ReadInt32BigEndian(part),
            _ => BinaryPrimitives.ReadInt64BigEndian(part),
        };
    }

    /// <summary>The values of one trace's headers, with their scalars applied.</summary>
    /// <param name="last">The last byte that the file's format assigns: 180, 240 or 480.</param>
    public static Dictionary<string, double> Values(byte[] header, int last, bool isLittle)
    {
        Dictionary<string, double> values = new() { ["CoordinateUnits"] = Integer(header, 89, 2, isLittle) };
        foreach (Field field in Trace.Where(field => field.First <= last))
        {
            long scalar = field.Scalar > 0 && field.Scalar <= last ? Integer(header, field.Scalar, 2, isLittle) : 1;
            values[field.Name] = Scaled(Integer(header, field.First, field.Width, isLittle), scalar);
        }
        foreach (Field field in Extension.Where(field => field.First <= last))
        {
            if (Integer(header, field.First, 8, isLittle) is not 0 and long bits)
                values[field.Name] = BitConverter.Int64BitsToDouble(bits);
        }
        return values;
    }

    private static IEnumerable<Field> Run(int first, int width, string names, int scalar = 0) =>
        names.Split(' ').Select((name, index) => new Field(name, first + (index * width), width, scalar));

    /// <param name="Scalar">The first byte of its scalar, or 0.</param>
    public sealed record Field(string Name, int First, int Width, int Scalar);
}
