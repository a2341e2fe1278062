using SeisPS.Tests.Archive;
using SeisPS.Tests.SegY;
using static SeisPS.Tests.Archive.Planted;

namespace SeisPS.Tests.Faults;

/// <summary>Faults of one SEG-Y file, planted by the byte numbers of the standard.</summary>
internal static class SegYFaults
{
    public static readonly PlantedFault[] All =
    [
        new(
            "rd.card-untrue",
            survey => survey.Card(Stack, 36, "SP 102 = CDP 1, SP 120 = CDP 17"),
            "shot point 120 at CDP 17"),
        new("rd.card-incomplete", survey => survey.Card(Stack, 20, "PROCESSED BY PARTY 59"), "when"),
        new("rd.card-unread", survey => survey.Card(Stack, 36, "2 CDPS TO EACH SP")),
        new("rd.stack-sequence", survey => survey.Add(Stack, 6, 6, 1, -3), "trace 6 is 3, after 5"),
        new("rd.stack-position", survey => survey.Add(Stack, 6, 6, 81, 700), "bytes 81-88 of trace 6"),
        new("rd.stack-field-record", survey => survey.Set(Stack, 6, 9, 0, 0, 0, 0)),
        new("rd.dead-trace", survey => survey.Set(Stack, 6, 241, new byte[80])),
        new("rd.segy-form", survey => survey.Write("a.sgy", new MadeSegY(little: true).Bytes)),
        new("segy.blank-header", survey => survey.Set(Stack, 6, 1, new byte[240])),
        new("segy.byte-order", survey => survey.Write("a.sgy", new MadeSegY(little: true).Bytes)),
        new("segy.damaged", survey => survey.Set(Stack, 6, 1, [.. Enumerable.Repeat((byte)0xEE, 240)])),
        new("segy.extended-text", survey => survey.Patch(Stack, 3505, 3)),
        new(
            "segy.extra-headers",
            survey => survey.Write("a.sgy", new MadeSegY().WithExtension().Binary(3502, 1, 0).Bytes)),
        new("segy.far-position", survey => survey.Add(Stack, 6, 6, 185, 900_000_000)),
        new("segy.format-code", survey => survey.Patch(Stack, 3225, 77)),
        new("segy.format-revision", survey => survey.Write("a.sgy", new MadeSegY().Binary(3225, 2, 10).Bytes)),
        new("segy.ieee-as-ibm", survey => survey.Write("a.sgy", Noise().Binary(3225, 2, 1).Bytes)),
        new("segy.ieee-in-rev0", survey => survey.Write("a.sgy", new MadeSegY().Bytes)),
        new(
            "segy.limit",
            survey => survey.Write(
                "a.sgy",
                new MadeSegY(traces: 1).Binary(3501, 1, 2).Binary(3221, 2, 0).Binary(3269, 4, int.MaxValue).Each(
                    115, 2, _ => 0).Bytes[..^1])),
        new("segy.mixed-units", survey => survey.Set(Shots, 10, 90, 2), "trace 10 is 2, but 1"),
        new("segy.no-position", survey => survey.Set(Stack, 6, 181, new byte[8])),
        new("segy.no-traces", survey => survey.Cut(Stack, 18 * TraceLength)),
        new("segy.not-finite", survey => survey.Write("a.sgy", new MadeSegY().Trace(2, 249, 4, 0x7FC00000).Bytes)),
        new(
            "segy.offset",
            survey => survey.Add(Shots, 4, 4, 37, -75),
            "trace 4 is -100, but its source and receiver (bytes 73-88) are 25"),
        new("segy.padding", survey => survey.Write(Stack, [.. File.ReadAllBytes(survey[Stack]), .. new byte[100]])),
        new("segy.repeated-bin", survey => survey.Add(Stack, 6, 6, 21, -1)),
        new("segy.required-field", _ => { }) { Rules = "required: { SegY: [SweepStart] }" },
        new("segy.sample-count", survey => survey.Set(Stack, 6, 116, 19)),
        new("segy.sample-format", survey => survey.Write("a.sgy", Noise().Binary(3225, 2, 2).Bytes)),
        new("segy.text", survey => survey.Write("a.sgy", new MadeSegY().Card(1, "").Bytes)),
        new("segy.text-encoding", survey => survey.Write("a.sgy", WithOneRussianLetter().Bytes)),
        new("segy.truncated", survey => survey.Cut(Stack, 30)),
        new("segy.two-shots", survey => survey.Add(Shots, 5, 5, 17, 40), "trace 5 of record 1 has shot point 143"),
        new("segy.unflagged-dead", survey => survey.Set(Shots, 4, 241, new byte[80])),
        new(
            "segy.unknown-length",
            survey =>
                survey.Write("a.sgy", [.. new MadeSegY(traces: 1).Binary(3221, 2, 0).Each(115, 2, _ => 0).Bytes, 1])),
        new("segy.unnormalised", survey => survey.Set(Stack, 6, 241, 0x42, 0x01, 0, 0)),
    ];

    private static MadeSegY Noise()
    {
        var random = new Random(1);
        var made = new MadeSegY(samples: 500);
        for (int trace = 1; trace <= made.Traces.Count; trace++)
        {
            for (int position = 241; position < 2241; position += 4)
            {
                made.Trace(
                    trace,
                    position,
                    4,
                    BitConverter.SingleToInt32Bits((float)Math.Exp(8 * random.NextDouble()) * ((position % 8) - 3)));
            }
        }

        return made;
    }

    private static MadeSegY WithOneRussianLetter()
    {
        var made = new MadeSegY();
        for (int card = 1; card <= 40; card++)
            made.Card(card, card == 2 ? "LINE 10А" : "", page: 1251);
        return made;
    }
}
