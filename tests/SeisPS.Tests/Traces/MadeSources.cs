using SeisPS.Tests.Segd;
using SeisPS.Tests.SegY;

namespace SeisPS.Tests.Traces;

/// <summary>Small files of each format that holds traces, put together without the product's writers.</summary>
internal static class MadeSources
{
    public static readonly string[] Formats = ["Segd", "SegY", "SeismicUnix", "Sd3", "Seg2", "Passcal"];

    /// <summary>One record, with an interval of 2 ms.</summary>
    /// <param name="stations">SD3 has three traces for each, and the others one.</param>
    public static byte[] Of(string format, int record, int stations, int samples, bool isLittleEndian) => format switch
    {
        "Segd" => Segd(record, stations, samples),
        "SegY" => SegY(record, stations, samples, isLittleEndian).Bytes,
        "SeismicUnix" => SegY(record, stations, samples, isLittleEndian).Bytes[3600..],
        "Sd3" => Sd3(record, stations, samples),
        "Passcal" => Passcal(record, stations * samples, isLittleEndian),
        _ => Seg2(record, stations, samples, isLittleEndian),
    };

    /// <summary>One trace of 32-bit integers that count up from -20.</summary>
    public static byte[] Passcal(int record, int samples, bool isLittleEndian)
    {
        var made = new MadeSegY(1, samples, isLittleEndian);
        made.Trace(1, 9, 4, record).Trace(1, 201, 4, 2000).Trace(1, 205, 2, 1).Trace(1, 229, 4, samples);
        for (int index = 0; index < samples; index++)
            made.Trace(1, 241 + (4 * index), 4, index - 20);
        return made.Traces[0];
    }

    private static byte[] Segd(int record, int stations, int samples)
    {
        SegdBuilder.Set[] sets = [new(1, 1, samples, Type: 2), new(2, stations, samples, Mp: "008D")];
        return new SegdBuilder { FileNumber = record, Sets = sets, External = 1 }.Build();
    }

    private static MadeSegY SegY(int record, int stations, int samples, bool isLittleEndian) =>
        new MadeSegY(stations, samples, isLittleEndian).Each(9, 4, _ => record).Each(233, 4, number => 900 + number);

    private static byte[] Sd3(int record, int stations, int samples)
    {
        List<int> words = [2, 2000, samples, 1, 5, 19980210, 61530, 1000 * record, 2000, 3000];
        for (int station = 1; station <= stations; station++)
        {
            words.AddRange([0, 0, 0, 10, 20, 30, 25000 * station, 4000, 5000, 0]);
            words.AddRange(
                Enumerable.Range(100 * station, 3 * samples).Select(value => BitConverter.SingleToInt32Bits(value)));
        }
        return [.. words.SelectMany(BitConverter.GetBytes)];
    }

    private static byte[] Seg2(int record, int stations, int samples, bool isLittleEndian)
    {
        Seg2Builder.Trace Station(int channel) => new(
            [
                "SAMPLE_INTERVAL 0.002", "DESCALING_FACTOR 0.3", "DELAY -0.004", "SOURCE_LOCATION 1 2 3",
                Invariant($"SHOT_SEQUENCE_NUMBER {record}"),
                Invariant($"CHANNEL_NUMBER {channel}"),
                Invariant($"RECEIVER_LOCATION {channel}.5 4 5"),
            ],
            [.. Enumerable.Range(100 * channel, samples)]);
        return new Seg2Builder { Traces = [.. Enumerable.Range(1, stations).Select(Station)], IsBigEndian = !isLittleEndian }.Build();
    }
}
