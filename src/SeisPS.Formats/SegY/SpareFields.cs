using SeisPS.Formats.Binary;
using SeisPS.Formats.Points;

namespace SeisPS.Formats.SegY;

/// <summary>Where a converted file has the lines of its sources and receivers.</summary>
internal enum StationLines
{
    Unknown,
    InTraces,

    /// <summary>All are the file's own line, so that renaming it touches no trace.</summary>
    OnFileLine,
}

/// <summary>What the spare bytes of a new file hold.</summary>
/// <param name="HasSensorReadings">Whether the last bytes hold SD3's sensor readings, and no receiver numbers.</param>
internal readonly record struct SpareUse(bool HasSensorReadings, StationLines Lines);

/// <summary>
/// Where a conversion from another format puts what SEG-Y has no field for. Cards of the textual header say so.
/// </summary>
internal static class SpareFields
{
    public static readonly BinaryField SensorType = new(nameof(SensorType), 213, 214);
    public static readonly BinaryField SourceLine = new(nameof(SourceLine), 219, 222);
    public static readonly BinaryField ChannelSet = new(nameof(ChannelSet), 223, 224, BinaryType.Unsigned);
    public static readonly BinaryField Microsecond = new(nameof(Microsecond), 225, 228);
    public static readonly BinaryField ReceiverLine = new(nameof(ReceiverLine), 233, 236);
    public static readonly BinaryField ReceiverPoint = new(nameof(ReceiverPoint), 237, 240);

    // SD3 has no receiver lines and points, and uses their bytes. The inclination is in tenths of a degree.
    public static readonly BinaryField SensorState = ReceiverLine with { Name = nameof(SensorState) };
    public static readonly BinaryField Inclination = ReceiverPoint with { Name = nameof(Inclination) };

    private const int NoInclination = -999_999_999;
    private const string Heading = "TRACE HEADER BYTES USED BEYOND THE STANDARD, ALL WHOLE NUMBERS:";
    private const string OneLine = "ALL SOURCES AND RECEIVERS ARE ON THE LINE OF BYTES 3205-3208";

    // Files keep these words for good, and the fields are known by them.
    private static readonly (BinaryField Field, string Words)[] Phrases =
    [
        (SensorType, "213-214 SEG-D SENSOR TYPE"), (SourceLine, "219-222 SOURCE LINE"),
        (ChannelSet, "223-224 CHANNEL SET"),
        (Microsecond, "225-228 MICROSECONDS OF THE TIME"), (ReceiverLine, "233-236 RECEIVER LINE"),
        (SensorState, "233-236 SENSOR STATE"),
        (ReceiverPoint, "237-240 RECEIVER POINT"), (Inclination, "237-240 INCLINATION IN 0.1 DEGREES"),
    ];

    public static double StoredInclination(double? degrees) =>
        degrees is { } known ? Math.Round(known * 10) : NoInclination;

    public static double? InclinationOf(double? stored) => stored == NoInclination ? null : stored / 10;

    public static string[] Cards(SpareUse use)
    {
        BinaryField[] unused = use.HasSensorReadings ? [ReceiverLine, ReceiverPoint] : [SensorState, Inclination];
        if (use.Lines != StationLines.InTraces)
            unused = [.. unused, SourceLine, ReceiverLine];
        IEnumerable<string> phrases =
            Phrases.Where(phrase => !unused.Contains(phrase.Field)).Select(phrase => phrase.Words);
        List<string> cards = [Heading, .. phrases.Chunk(2).Select(pair => string.Join(", ", pair))];
        if (use.Lines == StationLines.OnFileLine)
            cards.Add(OneLine);
        return [.. cards];
    }

    /// <summary>The card which says that all stations are on the file's line, or 0.</summary>
    public static int OneLineCard(SegYText? text) =>
        Array.FindIndex(text?.Cards ?? [], card => card.Contains(OneLine, StringComparison.Ordinal)) + 1;

    /// <summary>The fields that a textual header declares in the words of <see cref="Cards"/>.</summary>
    public static BinaryField[] DeclaredIn(SegYText? text)
    {
        string all = string.Concat(text?.Cards ?? []);
        return all.Contains(Heading, StringComparison.Ordinal)
            ? [.. Phrases.Where(phrase => all.Contains(phrase.Words, StringComparison.Ordinal))
                .Select(phrase => phrase.Field)]
            : [];
    }
}
