using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

/// <summary>The meanings of SEG-D's code fields.</summary>
internal static class SegdCodes
{
    public const int Sercel = 13, Fairfield = 20, Syntron = 34, SyntronEurope = 35, Hydroscience = 43, SmartSolo = 61;
    public const int NormalRecord = 8, TestRecord = 2;

    private const int ZeroDegrees = 1, HalfATurn = 5;

    private static readonly Dictionary<int, string> Manufacturers = new()
    {
        [1] = "Alpine Geophysical",
        [2] = "Applied Magnetics",
        [3] = "Western Geophysical",
        [4] = "SIE",
        [5] = "Dyna-Tronics",
        [6] = "Electronic Instrumentation",
        [7] = "Halliburton",
        [8] = "Fortune Electronics",
        [9] = "Geo Space",
        [10] = "Leach",
        [11] = "Metrix",
        [12] = "Redcor",
        [Sercel] = "Sercel",
        [14] = "Scientific Data Systems",
        [15] = "Texas Instruments",
        [17] = "GUS",
        [18] = "Input/Output",
        [19] = "Geco-Prakla",
        [Fairfield] = "Fairfield",
        [22] = "Geco-Prakla",
        [31] = "Japex",
        [32] = "Halliburton",
        [33] = "Compuseis",
        [Syntron] = "Syntron",
        [SyntronEurope] = "Syntron Europe",
        [36] = "Opseis",
        [39] = "Grant Geophysical",
        [40] = "Geo-X",
        [41] = "PGS",
        [Hydroscience] = "Hydroscience",
        [48] = "Wireless Seismic",
        [49] = "AutoSeis",
        [50] = "INOVA",
        [52] = "Troika",
        [53] = "MagSeis",
        [58] = "OCTIO",
        [59] = "inApril",
        [SmartSolo] = "DTCC SmartSolo",
    };

    public static string? ManufacturerName(int? code) =>
        code is { } known ? Manufacturers.GetValueOrDefault(known) : null;

    /// <summary>
    /// How a demultiplexed format code stores a sample. The 90xx codes of rev 3.1 are 80xx with the bytes reversed.
    /// </summary>
    public static SampleEncoding? EncodingOf(int formatCode) => formatCode switch
    {
        8015 => SampleEncoding.Binary20,
        8022 => SampleEncoding.Quaternary8,
        8024 => SampleEncoding.Quaternary16,
        8036 or 9036 => SampleEncoding.Int24,
        8038 or 9038 => SampleEncoding.Int32,
        8042 => SampleEncoding.Hexadecimal8,
        8044 => SampleEncoding.Hexadecimal16,
        8048 => SampleEncoding.Hexadecimal32,
        8058 or 9058 => SampleEncoding.Ieee32,
        8080 or 9080 => SampleEncoding.Ieee64,
        _ => null,
    };

    public static ByteOrder OrderOf(int formatCode) =>
        formatCode >= 9000 ? ByteOrder.LittleEndian : ByteOrder.BigEndian;

    public static bool IsMultiplexed(int formatCode) =>
        formatCode is 15 or 22 or 24 or 36 or 38 or 42 or 44 or 48 or 58;

    /// <summary>Rev 3 widens the type to a byte, whose high nibble keeps the old meaning.</summary>
    public static TraceKind KindOf(int channelType, bool rev3) => (rev3 ? channelType >> 4 : channelType) switch
    {
        0 => TraceKind.Unknown,
        1 => TraceKind.Seismic,
        2 => TraceKind.TimeBreak,
        3 => TraceKind.Uphole,
        4 => TraceKind.WaterBreak,
        5 => TraceKind.Timing,
        _ when rev3 && channelType is 0x96 or 0x98 or (>= 0xB0 and <= 0xB3) => TraceKind.Sweep,
        _ => TraceKind.Auxiliary,
    };

    public static int ChannelTypeOf(TraceKind kind) => kind switch
    {
        TraceKind.Unknown or TraceKind.Seismic or TraceKind.Dead => 1,
        TraceKind.Dummy => 0,
        TraceKind.TimeBreak => 2,
        TraceKind.Uphole => 3,
        TraceKind.WaterBreak => 4,
        TraceKind.Timing => 5,
        TraceKind.Sweep => 8,
        _ => 7,
    };

    /// <summary>Types 4 and 6 are the parallel and the direct channel test.</summary>
    public static int? DataUseOf(int recordType) => recordType switch
    {
        NormalRecord => TraceCodes.Production,
        TestRecord or 4 or 6 => TraceCodes.Test,
        _ => null,
    };

    public static int? GainTypeOf(int gainControl) => gainControl switch
    {
        3 => TraceCodes.FixedGain,
        8 => TraceCodes.BinaryGain,
        9 => TraceCodes.FloatingGain,
        _ => null,
    };

    public static int? GainControlOf(double? gainType) => gainType switch
    {
        TraceCodes.FixedGain => 3,
        TraceCodes.BinaryGain => 8,
        TraceCodes.FloatingGain => 9,
        _ => null,
    };

    /// <summary>
    /// 8.1, byte 24: zero degrees is the SEG's convention, in which rising pressure is a negative number.
    /// </summary>
    public static Polarity? PolarityOf(long code) => code switch
    {
        ZeroDegrees => Polarity.RiseIsNegative,
        HalfATurn => Polarity.RiseIsPositive,
        _ => null,
    };

    public static int CodeOf(Polarity? polarity) => polarity switch
    {
        Polarity.RiseIsNegative => ZeroDegrees,
        Polarity.RiseIsPositive => HalfATurn,
        _ => 0,
    };

    public static string RecordTypeName(int type) => type switch
    {
        NormalRecord => "Normal",
        TestRecord => "Test",
        4 => "ParallelChannelTest",
        6 => "DirectChannelTest",
        1 => "Other",
        _ => "Unknown",
    };

    /// <summary>8.5: sign and magnitude in 1/1024, with byte 8 the high byte.</summary>
    public static double DecodeMp(long high, long low) =>
        ((high >= 128 ? -1 : 1) * (((high % 128) * 256) + low)) / 1024.0;

    public static (int High, int Low) EncodeMp(double mp)
    {
        int magnitude = (int)Math.Round(Math.Abs(mp) * 1024);
        return ((magnitude >> 8) | (mp < 0 ? 128 : 0), magnitude & 0xFF);
    }
}
