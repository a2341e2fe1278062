using System.Buffers.Binary;
using SeisPS.Formats;
using SeisPS.Formats.Segd;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Tests.Segd;

/// <summary>Puts records together from the standard's byte numbers, without the product's tables or writer.</summary>
internal sealed class SegdBuilder
{
    public sealed record Set(int Number, int Channels, int Samples, int Type = 1, int ScanType = 1, int Subscans = 0, string Mp = "0000", int? EndMs = null, int StartMs = 0);

    public int FileNumber { get; init; } = 7;

    public string Code { get; init; } = "8058";

    /// <summary>GH2 bytes 11-12, or null for rev 0.</summary>
    public string Revision { get; init; } = "0200";

    public Set[] Sets { get; init; } = [new(1, 4, 10)];

    public int Extensions { get; init; } = 1;

    public string Manufacturer { get; init; } = "18";

    /// <summary>Bytes 7-9 of each trace header.</summary>
    public string TimingWord { get; init; } = "000000";

    public int Skew { get; init; }

    public int Extended { get; init; }

    public int External { get; init; }

    public int Trailer { get; init; }

    public string[] Sources { get; init; } = ["00000A0000 0000148000 01"];

    /// <summary>The sample bytes of a trace, by its place in the record from 1. By default sample i of trace n is 100 n + i.</summary>
    public Func<int, Set, byte[]> Samples { get; init; } = (n, set) => [.. Enumerable.Range(0, set.Samples).SelectMany(i => Single((100 * n) + i))];

    public static byte[] Hex(string text) => Convert.FromHexString(text.Replace(" ", ""));

    public static void Put(byte[] bytes, int first, string hex) => Hex(hex).CopyTo(bytes, first - 1);

    public static byte[] Single(float value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteSingleBigEndian(bytes, value);
        return bytes;
    }

    public static string Double(double value) => $"{BitConverter.DoubleToUInt64Bits(value):X16}";

    public static (List<SegdTrace> Traces, Finding[] Findings) Read(Scratch scratch, byte[] bytes, bool salvage = false, bool raw = false)
    {
        var log = new FindingLog(RuleSet.Everything);
        List<SegdTrace> traces = [];
        string path = scratch.Write($"{Guid.NewGuid():N}", bytes);
        log.Attempt(path, () =>
        {
            var options = new TraceOptions { Format = SeisFormat.Segd, Salvage = salvage, Raw = raw };
            using TraceCursor cursor = TraceFiles.Open(SegdReader.OpenFile(path, log, salvage), options, log);
            while (cursor.Read())
                traces.Add((SegdTrace)cursor.ToTrace());
        });
        return (traces, log.Findings());
    }

    public byte[] Build() => [.. Header(), .. Traces().SelectMany(trace => trace), .. Enumerable.Range(1, Trailer).SelectMany(n => Block((1, $"{n:X4}"), (11, "C0")))];

    public byte[] Header()
    {
        var scans = Sets.GroupBy(set => set.ScanType).ToArray();
        int descriptors = scans.Max(scan => scan.Count()), extra = Revision is null ? 0 : 1 + Sources.Length;
        List<byte> bytes =
        [
            .. Block(
                (1, FileNumber > 9999 ? "FFFF" : $"{FileNumber:0000}"), (3, Code), (11, $"98 {extra:X}041 061530 {Manufacturer} 0042"), (23, "20"), (26, Revision is null ? "8000" : "8FFF"),
                (28, $"{scans.Length:00} {descriptors:00} {Skew:00} {(Extended > 99 ? "FF" : $"{Extended:00}")} {External:00}")),
        ];
        if (Revision is not null)
        {
            bytes.AddRange(Block((1, $"{FileNumber:X6}"), (6, $"{Extended:X4}"), (11, $"{Revision} {Trailer:X4}"), (19, "02")));
            bytes.AddRange(Sources.SelectMany((source, i) => Block((4, source), (19, $"{i + 3:X2} {i + 1:X2}"))));
        }
        foreach (var scan in scans)
        {
            bytes.AddRange(scan.SelectMany(set => Block(
                (1, $"{set.ScanType:00} {set.Number:00} {set.StartMs / 2:X4} {(set.EndMs ?? set.StartMs + (set.Samples * 2 >> set.Subscans)) / 2:X4} {set.Mp} {set.Channels:0000} {set.Type:X}0 {set.Subscans}3 0206 0072"),
                (29, Revision is null ? "00" : $"{Extensions:X2} 01"))));
            bytes.AddRange(new byte[32 * (descriptors - scan.Count())]);
            bytes.AddRange(Enumerable.Repeat((byte)(0x10 * scan.Key), 32 * Skew));
        }
        return [.. bytes, .. Enumerable.Repeat((byte)'E', 32 * Extended), .. Enumerable.Repeat((byte)'X', 32 * External)];
    }

    public List<byte[]> Traces()
    {
        List<byte[]> traces = [];
        foreach (Set set in Sets)
        {
            for (int number = 1; number <= set.Channels; number++)
            {
                byte[] header = new byte[20 + (32 * Extensions)];
                Put(header, 1, $"{(FileNumber > 9999 ? "FFFF" : $"{FileNumber:0000}")} {set.ScanType:00} {set.Number:00} {number:0000} {TimingWord} {Extensions:X2}");
                if (FileNumber > 9999)
                    Put(header, 18, $"{FileNumber:X6}");
                if (Extensions > 0)
                    Put(header, 21, $"000005 {200 + number:X6} 01 {set.Samples:X6} 0000000000 0000000000 02");
                traces.Add([.. header, .. Samples(traces.Count + 1, set)]);
            }
        }
        return traces;
    }

    public static byte[] Block(params (int First, string Hex)[] fields)
    {
        byte[] block = new byte[32];
        foreach ((int first, string hex) in fields)
            Put(block, first, hex);
        return block;
    }
}
