using SeisPS.Fuzz;
using SeisPS.Tests.Segd;
using static SeisPS.Tests.Segd.SegdBuilder;

namespace SeisPS.Tests.Losses;

/// <summary>Makes files of the recorders' formats in which every field has a value of its own.</summary>
internal sealed class FullRecordings(Random random)
{
    private const int Channels = FullSegY.TraceCount, Samples = FullSegY.SampleCount;

    private readonly int _start = random.Next(1, 40);

    public FullFile Segd()
    {
        string revision = new[] { null, "0100", "0200", "0201" }[random.Next(4)];
        int delay = 4 * random.Next(3);
        var builder = new SegdBuilder
        {
            FileNumber = 100 + _start,
            Revision = revision,
            Extensions = revision is null ? 0 : 1,
            Sets = [new(1, Channels, Samples, Mp: "0088", StartMs: delay)],
            Sources = [$"{300 + _start:X6}0000 {400 + _start:X6}8000 02 01 03 0021"],
        };
        byte[] header = builder.Header();
        Put(header, 5, "123456789012");
        Put(header, 24, "10");
        int descriptor = header.Length - 32;
        Put(header, descriptor + 17, "0008 0018 0500 0600 0700");
        if (revision is not null)
            Put(header, descriptor + 30, "05 01 02");
        List<byte[]> traces = builder.Traces();
        foreach (byte[] trace in traces)
        {
            Put(trace, 11, revision is null ? "40" : "40 02");
            if (revision is not null)
                Put(trace, 27, "03");
        }

        RealValues Trace(int channel)
        {
            RealValues values = new()
            {
                ["FieldRecord"] = 100 + _start,
                ["Channel"] = channel,
                ["Delay"] = delay,
                ["SampleInterval"] = 2000,
                ["Sample"] = 100 * channel / 4.0,
                ["SampleSkew"] = 0.25,
                ["GeneralConstants"] = 123456789012,
                ["AliasFrequency"] = 206,
                ["AliasSlope"] = 72,
                ["LowCutFrequency"] = 8,
                ["LowCutSlope"] = 18,
                ["NotchFrequency"] = 50,
                ["SecondNotchFrequency"] = 60,
                ["ThirdNotchFrequency"] = 70,
                ["SerialNumber"] = 42,
                ["Polarity"] = 1,
            };
            values.SetTime(new DateTime(1998, 2, 10, 6, 15, 30));
            if (revision is null)
                return values;
            (values["SourceLine"], values["SourcePoint"], values["SourceIndex"]) = (300 + _start, 400.5 + _start, 2);
            (values["PhaseControl"], values["VibratorType"], values["PhaseAngle"]) = (1, 3, 0x21);
            (values["ReceiverLine"], values["ReceiverPoint"], values["ReceiverIndex"]) = (5, 200 + channel, 3);
            (values["VerticalSum"], values["ArrayForming"], values["TraceEdit"]) = (5, 2, 2);
            if (revision != "0100")
                values["SensorType"] = 2;
            return values;
        }

        return new FullFile(
            [.. header, .. traces.SelectMany(trace => trace)], [.. Enumerable.Range(1, Channels).Select(Trace)]);
    }

    public FullFile Sd3()
    {
        int[] words =
        [
            2, 2000, Samples, 1, 5, 19980210, 61530, 1001 + _start, 2002, 3003,
            11, 12, 13, 105, 205, 305, 25004 + _start, 4005, 5006, 77,
            .. Enumerable.Range(100, 3 * Samples).Select(value => BitConverter.SingleToInt32Bits(value)),
        ];
        bool isLittle = random.Next(2) == 0;
        byte[] Bytes(int word) => isLittle ? BitConverter.GetBytes(word) : [.. BitConverter.GetBytes(word).Reverse()];

        RealValues Trace(int component)
        {
            RealValues values = new()
            {
                ["SampleInterval"] = 2000,
                ["Sample"] = 100 + (component * Samples),
                ["Mode"] = 1,
                ["Address"] = 5,
                ["SourceX"] = (1001 + _start) / 1000.0,
                ["SourceY"] = 2.002,
                ["SourceElevation"] = 3.003,
                ["ReceiverX"] = (25004 + _start) / 1000.0,
                ["ReceiverY"] = 4.005,
                ["ReceiverElevation"] = 5.006,
                ["SensorState"] = 11 + component,
                ["Inclination"] = 10.5 + (10 * component),
                ["Reserved"] = 77,
                ["SensorType"] = new[] { 3, 4, 2 }[component],
            };
            values.SetTime(new DateTime(1998, 2, 10, 6, 15, 30));
            return values;
        }

        return new FullFile([.. words.SelectMany(Bytes)], [.. Enumerable.Range(0, 3).Select(Trace)]);
    }

    public FullFile Seg2()
    {
        bool isInFeet = random.Next(2) == 0;
        double metres = isInFeet ? 0.3048 : 1;
        Seg2Builder.Trace Made(int channel) => new(
            [
                "SAMPLE_INTERVAL 0.002", "DESCALING_FACTOR 0.25", "DELAY 0.004", "SOURCE_LOCATION 10 20 30",
                "ALIAS_FILTER 206 72", "LOW_CUT_FILTER 8 18", "HIGH_CUT_FILTER 190 24", "NOTCH_FREQUENCY 50",
                "FIXED_GAIN 36", "CDP_NUMBER 61", "SOURCE_STATION_NUMBER 62", "LINE_ID 63",
                Invariant($"SHOT_SEQUENCE_NUMBER {_start}"),
                Invariant($"CHANNEL_NUMBER {channel}"),
                Invariant($"RECEIVER_STATION_NUMBER {70 + channel}"),
                Invariant($"RECEIVER_LOCATION {channel}00 40 50"),
            ],
            [.. Enumerable.Range(100 * channel, Samples)]);

        RealValues Trace(int channel)
        {
            RealValues values = new()
            {
                ["SampleInterval"] = 2000,
                ["Sample"] = 25 * channel,
                ["Delay"] = 4,
                ["FieldRecord"] = _start,
                ["Channel"] = channel,
                ["SourceX"] = 10 * metres,
                ["SourceY"] = 20 * metres,
                ["SourceElevation"] = 30 * metres,
                ["ReceiverX"] = 100 * channel * metres,
                ["ReceiverY"] = 40 * metres,
                ["ReceiverElevation"] = 50 * metres,
                ["AliasFrequency"] = 206,
                ["AliasSlope"] = 72,
                ["LowCutFrequency"] = 8,
                ["LowCutSlope"] = 18,
                ["HighCutFrequency"] = 190,
                ["HighCutSlope"] = 24,
                ["NotchFrequency"] = 50,
                ["GainConstant"] = 36,
                ["Cdp"] = 61,
                ["SourcePoint"] = 62,
                ["SourceLine"] = 63,
                ["ReceiverPoint"] = 70 + channel,
            };
            values.SetTime(new DateTime(2018, 3, 7, 3, 12, 45));
            return values;
        }

        var builder = new Seg2Builder
        {
            FileStrings =
                ["ACQUISITION_DATE 7/MAR/2018", "ACQUISITION_TIME 3:12:45", isInFeet ? "UNITS FEET" : "UNITS METERS"],
            Traces = [.. Enumerable.Range(1, Channels).Select(Made)],
            IsBigEndian = random.Next(2) == 0,
        };
        return new FullFile(builder.Build(), [.. Enumerable.Range(1, Channels).Select(Trace)]);
    }
}
