using SeisPS.Formats.Binary;

namespace SeisPS.Formats.SegY;

/// <summary>Where a conversion from SEG-D or SD3 puts what SEG-Y has no field for. Cards of the textual header say so.</summary>
internal static class SpareFields
{
    public static readonly BinaryField SensorType = new(nameof(SensorType), 213, 214);
    public static readonly BinaryField SourceLine = new(nameof(SourceLine), 219, 222);
    public static readonly BinaryField ChannelSet = new(nameof(ChannelSet), 223, 224, BinaryType.Unsigned);
    public static readonly BinaryField Microsecond = new(nameof(Microsecond), 225, 228);
    public static readonly BinaryField ReceiverLine = new(nameof(ReceiverLine), 233, 236);
    public static readonly BinaryField ReceiverPoint = new(nameof(ReceiverPoint), 237, 240);

    // SD3 has no receiver lines and points, and uses their bytes. The inclination is in tenths of a degree, or -999999999.
    public static readonly BinaryField SensorState = ReceiverLine with { Name = nameof(SensorState) };
    public static readonly BinaryField Inclination = ReceiverPoint with { Name = nameof(Inclination) };

    /// <summary>Files keep these words for good, and <see cref="DeclaredIn"/> knows the fields by them.</summary>
    public static string[] Cards(bool sensorReadings) =>
    [
        "TRACE HEADER BYTES USED BEYOND THE STANDARD, ALL WHOLE NUMBERS:",
        "213-214 SEG-D SENSOR TYPE, 219-222 SOURCE LINE, 223-224 CHANNEL SET,",
        "225-228 MICROSECONDS AFTER THE TIME OF RECORDING,",
        sensorReadings ? "233-236 SENSOR STATE, 237-240 INCLINATION IN TENTHS OF A DEGREE" : "233-236 RECEIVER LINE, 237-240 RECEIVER POINT",
    ];

    /// <summary>The fields that a textual header declares in the words of <see cref="Cards"/>.</summary>
    public static BinaryField[] DeclaredIn(SegYText? text)
    {
        string all = string.Concat(text?.Cards ?? []);
        bool Has(bool sensorReadings) => Array.TrueForAll(Cards(sensorReadings), card => all.Contains(card, StringComparison.Ordinal));
        return Has(sensorReadings: false) ? [SensorType, SourceLine, ChannelSet, Microsecond, ReceiverLine, ReceiverPoint]
            : Has(sensorReadings: true) ? [SensorType, SourceLine, ChannelSet, Microsecond, SensorState, Inclination]
            : [];
    }
}
