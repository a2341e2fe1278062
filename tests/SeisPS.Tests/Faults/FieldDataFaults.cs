using System.Buffers.Binary;
using System.Text;
using SeisPS.Tests.Archive;
using SeisPS.Tests.Seg2;
using SeisPS.Tests.Segd;
using static SeisPS.Tests.Segd.SegdBuilder;

namespace SeisPS.Tests.Faults;

/// <summary>Faults of SEG-D, SEG-2 and SD3 files, each in a file of its own beside the survey.</summary>
internal static class FieldDataFaults
{
    private const int Header = 128, Trace = 92;
    private const int Sd3Samples = 20, Sd3Record = 40 + (12 * Sd3Samples);

    public static readonly PlantedFault[] All =
    [
        File("rd.segd-format-code", () => new SegdBuilder { Code = "8038" }.Build()),
        File("rd.segd-revision", () => Rev3(0)),
        File("segd.bad-field", () => Segd(14, "25")),
        File("segd.bad-record-header", () => [.. new SegdBuilder().Build(), .. Segd(96 + 9, "00A0")]),
        File("segd.bad-trace-header", () => Segd(Header + Trace + 1, "EEEEEEEEEEEEEEEEEEEE")),
        File(
            "segd.channel-count",
            () => With(
                new SegdBuilder { Sets = [new(1, 2, 10), new(2, 2, 10)] }.Build(),
                Header + 32 + (2 * Trace) + 4,
                "01 0003")),
        File("segd.delay", () => new SegdBuilder { TimingWord = "006400" }.Build()),
        File("segd.doubtful-position", () => Rev3(61.251234)),
        File(
            "segd.doubtful-scale",
            () => new SegdBuilder { Revision = null, Extensions = 0, Sets = [new(1, 2, 10, Mp: "8400")] }.Build()),
        File("segd.duplicate-record", () => [.. new SegdBuilder().Build(), .. new SegdBuilder().Build()]),
        File("segd.extension-count", () => Segd(96 + 29, "03")),
        File("segd.file-number", () => Segd(1, "0009")),
        File("segd.ieee-as-ibm", IeeeUnderCode8048),
        File(
            "segd.label",
            () => [.. Encoding.ASCII.GetBytes("   1SD2.0RECORD".PadRight(128)), .. new SegdBuilder().Build()]),
        File(
            "segd.maker-layout",
            () => With(
                new SegdBuilder { Manufacturer = "20", Revision = "0106", Extensions = 5 }.Build(),
                Header + 85,
                "0000000000003039")),
        File(
            "segd.missing-traces",
            () => [.. new SegdBuilder().Build()[..^Trace], .. new SegdBuilder { FileNumber = 8 }.Build()]),
        File("segd.multiplexed", () => With(new SegdBuilder { Code = "0015", Revision = null }.Build(), 20, "000378")),
        File("segd.not-finite", () => Segd(Header + 53, "7FC00000")),
        File(
            "segd.padding",
            () => [.. new SegdBuilder().Build(), .. new byte[16], .. new SegdBuilder { FileNumber = 8 }.Build()]),
        new("segd.required-field", _ => { }) { Rules = "required: { Segd: [SerialNumber] }" },
        File(
            "segd.revision",
            () => With(
                new SegdBuilder { Revision = "0000", Sets = [new(1, 3, 9, Mp: "8088")] }.Build(), 32 + 19, "00")),
        File("segd.sample-count", () => Segd(96 + 5, "0100")),
        File("segd.size", () => With(Rev3(0), 64 + 25, "00000880")),
        File("segd.trace-number", () => Segd(Header + (3 * Trace) + 5, "0009")),
        File("segd.truncated", () => new SegdBuilder().Build()[..^10]),
        File("segd.undeclared-blocks", WithUndeclaredBlocks),
        File("segd.unflagged-dead", () => Segd(Header + 53, new string('0', 80))),

        File("seg2.damaged", () => Seg2((bytes, starts) => Array.Clear(bytes, starts[2], 32))),
        File("seg2.dead-trace", () => Seg2Trace([Seg2Builder.Interval], new int[40])),
        File(
            "seg2.delay-sign",
            () => new Seg2Builder { FileStrings = ["INSTRUMENT SUMMIT X One"], Traces = [new(
                [Seg2Builder.Interval, "DELAY 0.01"], [1, 2])] }.Build()),
        File("seg2.interval", () => Seg2Trace(["CHANNEL_NUMBER 1"], [1, 2])),
        File(
            "seg2.not-finite",
            () => Seg2((bytes, starts) => Put(bytes, starts[4] + 9, "14000000 04"), lastSample: "0000C07F")),
        File("seg2.pointer", () => Seg2((bytes, _) => bytes[32 + 4]++)),
        File("seg2.sample-bytes", () => Seg2((bytes, starts) => bytes[starts[1] + 4] = 40)),
        File("seg2.strings", () => Seg2((bytes, starts) => bytes[starts[1] + 33] = 9)),
        File("seg2.truncated", () => new Seg2Builder().Build()[..^30]),
        File("seg2.value", () => Seg2Trace([Seg2Builder.Interval, "CHANNEL_NUMBER first"], [1, 2])),

        File("sd3.coordinates", () => Sd3(28, -999_999_999)),
        File(
            "sd3.damaged",
            () => [.. Sd3(0, 2)[..(40 + (3 * Sd3Record) + 100)], .. Sd3(0, 2)[(40 + (3 * Sd3Record) + 180)..]]),
        File("sd3.dead-trace", () => With(Sd3(0, 2), 40 + 41, new string('0', 8 * Sd3Samples))),
        File("sd3.header", () => Sd3(4, 0)),
        File("sd3.inclination", () => Sd3(40 + Sd3Record + 12, 3601)),
        File("sd3.mode", () => Sd3(12, 9)),
        File("sd3.no-records", () => Sd3(0, 2)[..40]),
        File("sd3.not-finite", () => Sd3(40 + Sd3Record + 44, 0x7FC00000)),
        File("sd3.time", () => Sd3(20, 20111308)),
        File("sd3.truncated", () => Sd3(0, 2)[..^10]),
    ];

    private static PlantedFault File(string rule, Func<byte[]> make) =>
        new(rule, survey => survey.Write("more/a.dat", make()));

    private static byte[] With(byte[] bytes, int first, string hex)
    {
        Put(bytes, first, hex);
        return bytes;
    }

    private static byte[] Segd(int first, string hex) => With(new SegdBuilder().Build(), first, hex);

    private static byte[] IeeeUnderCode8048()
    {
        var random = new Random(1);
        byte[] Noise(int number, Set set) =>
            [.. Enumerable.Range(0, set.Samples).SelectMany(_ => Single((float)Math.Exp(8 * random.NextDouble())))];

        return new SegdBuilder { Code = "8048", Sets = [new(1, 2, 500)], Samples = Noise }.Build();
    }

    private static byte[] WithUndeclaredBlocks()
    {
        var record = new SegdBuilder { External = 1 };
        return
        [
            .. record.Header(),
            .. Encoding.ASCII.GetBytes(new string('N', 160)),
            .. record.Traces().SelectMany(trace => trace),
        ];
    }

    private static byte[] Rev3(double x) =>
        SegdEvidenceTests.Rev3(1, _ => x == 0 ? [] : SegdEvidenceTests.Position(2, x, 73.5));

    private static byte[] Seg2(Action<byte[], List<int>> spoil, string lastSample = null)
    {
        var builder = new Seg2Builder();
        byte[] bytes = builder.Build();
        spoil(bytes, builder.Starts);
        return lastSample is null ? bytes : With(bytes, bytes.Length - 3, lastSample);
    }

    private static byte[] Seg2Trace(string[] strings, int[] words) =>
        new Seg2Builder { Traces = [new(strings, words)] }.Build();

    private static byte[] Sd3(int offset, int word)
    {
        byte[] bytes = Tests.Sd3.Sd3Tests.Made();
        BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(offset), word);
        return bytes;
    }
}
