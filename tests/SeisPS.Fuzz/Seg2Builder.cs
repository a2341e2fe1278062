using System.Text;

namespace SeisPS.Fuzz;

/// <summary>Puts SEG-2 files together from the standard's byte numbers, without the product's tables.</summary>
internal sealed class Seg2Builder
{
    public const string Interval = "SAMPLE_INTERVAL 0.000125";

    public string[] FileStrings { get; init; } =
        ["ACQUISITION_DATE 7/MAR/2018", "ACQUISITION_TIME 3:12:45", "UNITS METERS"];

    public Trace[] Traces { get; init; } = [.. Enumerable.Range(1, 5).Select(Numbered)];

    public bool IsBigEndian { get; init; }

    /// <summary>Where each trace of the last file that was built starts.</summary>
    public List<int> Starts { get; } = [];

    /// <summary>Sample i of channel n is 100 n + i.</summary>
    public static Trace Numbered(int channel) => new(
        [Interval, Invariant($"CHANNEL_NUMBER {channel}"), "SHOT_SEQUENCE_NUMBER 7"],
        Words: [.. Enumerable.Range(100 * channel, 40)]);

    public byte[] Build()
    {
        int room = 4 * (Traces.Length + 2);
        byte[] strings = Strings(FileStrings);
        List<byte> traces = [];
        Starts.Clear();
        foreach (Trace trace in Traces)
        {
            Starts.Add(32 + room + strings.Length + traces.Count);
            traces.AddRange(Bytes(trace));
        }
        byte[] start = [.. Short(0x3A55), .. Short(1), .. Short(room), .. Short(Traces.Length), 1, 0, 0, 1, 10, 0];
        return [.. start, .. new byte[18], .. Starts.SelectMany(Long), .. new byte[8], .. strings, .. traces];
    }

    private byte[] Bytes(Trace trace)
    {
        byte[] strings = Strings(trace.Strings);
        byte[] samples = [.. trace.Words.SelectMany(Short)];
        int count = trace.Code == 3 ? trace.Words.Length / 5 * 4 : trace.Words.Length;
        byte[] start = [.. Short(0x4422), .. Short(32 + strings.Length), .. Long(samples.Length), .. Long(count)];
        return [.. start, trace.Code, .. new byte[19], .. strings, .. samples];
    }

    private byte[] Strings(string[] texts) => [.. texts.SelectMany(String), 0, 0];

    private byte[] String(string text) => [.. Short(text.Length + 3), .. Encoding.ASCII.GetBytes(text), 0];

    private byte[] Short(int value) =>
        IsBigEndian ? [(byte)(value >> 8), (byte)value] : [(byte)value, (byte)(value >> 8)];

    private byte[] Long(int value) =>
        IsBigEndian ? [.. Short(value >> 16), .. Short(value)] : [.. Short(value), .. Short(value >> 16)];

    /// <param name="Words">The 16-bit words of the samples, in code 1 or 3.</param>
    public sealed record Trace(string[] Strings, int[] Words, byte Code = 1);
}
