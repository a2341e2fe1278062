using System.Text;
using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Rules;

namespace SeisPS.Tests.SegY;

/// <summary>A SEG-Y file put together by the standard's byte numbers, with none of the module's tables.</summary>
internal sealed class MadeSegY
{
    public MadeSegY(int traces = 6, int samples = 50, bool little = false)
    {
        Little = little;
        for (int card = 1; card <= 40; card++)
            Card(card, card == 1 ? "MADE FOR A TEST" : "");
        Binary(3217, 2, 2000).Binary(3221, 2, samples).Binary(3225, 2, 5);
        for (int i = 0; i < traces; i++)
            AddTrace(samples);
    }

    public bool Little { get; }

    public byte[] Head { get; } = new byte[3600];

    public List<byte[]> Traces { get; } = [];

    public byte[] ExtendedText { get; set; } = [];

    public byte[] Bytes => [.. Head, .. ExtendedText, .. Traces.SelectMany(trace => trace)];

    public static Encoding Page(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.GetEncoding(number);

    public static byte[] Record(string text, int page = 37) => Page(page).GetBytes(text.PadRight(3200));

    /// <summary>Sample i of trace n, both from 1.</summary>
    public static float Sample(long trace, int index) => (float)((trace * 1000) + index + 0.37);

    public static (SegYTrace[] Traces, Finding[] Findings) Read(byte[] bytes, bool salvage = false, SegYOptions options = null, TraceFilter filter = null) => With(bytes, RuleSet.Everything, (file, log) =>
    {
        SegYTrace[] traces = [.. TraceObjects.OfSegY(SegYLayout.Read(file, log, options), log, filter, salvage)];
        Array.ForEach(traces, trace => trace.GetSamples());
        return traces;
    });

    public static (SegYHeader Header, Finding[] Findings) ReadHeader(byte[] bytes, bool scan = false) =>
        With(bytes, RuleSet.Everything, (file, log) => SegYHeaderReader.Read(SegYLayout.Read(file, log), log, scan));

    public static (SegYSummary Summary, Finding[] Findings) Check(byte[] bytes, bool rd = false, bool samples = false) =>
        With(bytes, rd ? RuleSets.RdCgi2000 : new RuleSet("Standard") { Severities = [("rd.*", null)] }, (file, log) => SegYChecker.Check(file, log, samples));

    public MadeSegY AddTrace(int samples)
    {
        int number = Traces.Count + 1;
        Traces.Add(new byte[240 + (4 * samples)]);
        Trace(number, 1, 4, number).Trace(number, 5, 4, number).Trace(number, 9, 4, 7).Trace(number, 13, 4, number).Trace(number, 29, 2, 1).Trace(number, 37, 4, 25 * number);
        Trace(number, 71, 2, -10).Trace(number, 73, 4, 5_000_005).Trace(number, 77, 4, 61_000_000).Trace(number, 81, 4, 5_000_005 + (250 * number)).Trace(number, 85, 4, 61_000_000);
        Trace(number, 89, 2, 1).Trace(number, 115, 2, samples).Trace(number, 117, 2, 2000);
        for (int i = 1; i <= samples; i++)
            Trace(number, 237 + (4 * i), 4, BitConverter.SingleToInt32Bits(Sample(number, i)));
        return this;
    }

    public MadeSegY Card(int card, string text, int page = 37)
    {
        Page(page).GetBytes(Invariant($"C{card,2} {text}").PadRight(80)).CopyTo(Head, (card - 1) * 80);
        return this;
    }

    public MadeSegY Binary(int first, int width, long value) => Put(Head, first, width, value);

    public MadeSegY Trace(int number, int first, int width, long value) => Put(Traces[number - 1], first, width, value);

    public MadeSegY Each(int first, int width, Func<int, long> value)
    {
        for (int number = 1; number <= Traces.Count; number++)
            Trace(number, first, width, value(number));
        return this;
    }

    /// <summary>Marks the file as rev 2.1 and gives each trace an empty extension 1, whose byte 1 is then byte 241.</summary>
    public MadeSegY WithExtension()
    {
        for (int i = 0; i < Traces.Count; i++)
            Traces[i] = [.. Traces[i][..240], .. new byte[232], .. "SEG00001"u8, .. Traces[i][240..]];
        return Binary(3501, 1, 2).Binary(3502, 1, 1).Binary(3507, 2, 1);
    }

    private static (T, Finding[]) With<T>(byte[] bytes, RuleSet rules, Func<InputFile, FindingLog, T> work)
    {
        using var scratch = new Scratch();
        using InputFile file = InputFile.Open(scratch.Write("made.sgy", bytes));
        var log = new FindingLog(rules);
        T result = default;
        log.Attempt(file.Path, () => result = work(file, log));
        return (result, log.Findings());
    }

    private MadeSegY Put(byte[] block, int first, int width, long value)
    {
        for (int i = 0; i < width; i++)
            block[first - 1 + (Little ? i : width - 1 - i)] = (byte)(value >> (8 * i));
        return this;
    }
}
