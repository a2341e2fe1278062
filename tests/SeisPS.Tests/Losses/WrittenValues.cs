using System.Text.RegularExpressions;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Traces;
using SeisPS.Tests.SegY;
using static SeisPS.Tests.Losses.StandardBytes;

namespace SeisPS.Tests.Losses;

/// <summary>
/// Reads back what a conversion wrote: SEG-Y's standard fields from the bytes, the rest through the readers.
/// </summary>
internal static partial class WrittenValues
{
    private static readonly string[] Spare =
        ["SourceLine", "ReceiverLine", "ReceiverPoint", "SensorType", "SensorState", "Inclination"];

    /// <param name="wasInFeet">What the lengths are in if the new file does not say.</param>
    public static RealValues[] Of(string path, bool wasInFeet)
    {
        byte[] bytes = File.ReadAllBytes(path);
        return
        [
            .. Conversions.Traces(path).Select(trace => trace switch
            {
                SegYTrace segy => OfSegY(segy, bytes, wasInFeet),
                SegdTrace segd => OfSegd(segd, bytes),
                _ => OfSd3((Sd3Trace)trace, bytes),
            }),
        ];
    }

    [GeneratedRegex(@"SERIAL NO +(\d+)")]
    private static partial Regex SerialNumber();

    private static RealValues OfSegY(SegYTrace trace, byte[] bytes, bool wasInFeet)
    {
        bool hasFileHeaders = trace.Layout.HasFileHeaders;
        bool isLittle = Integer(bytes, (int)trace.ByteOffset + 117, 2, isLittle: true) == 2000;
        bool hasExtension = hasFileHeaders && bytes[3500] >= 2 && bytes[3506] + bytes[3507] + bytes[3509] > 0;
        byte[] header = bytes[(int)trace.ByteOffset..];
        Dictionary<string, double> values = Values(header, hasExtension ? 480 : hasFileHeaders ? 240 : 180, isLittle);
        values["Sample"] = trace.GetSamples()[0];
        values["SampleInterval"] = Integer(header, 117, 2, isLittle);

        // Rev 0 has no time scalar, and what it holds after byte 180 is a custom.
        if (hasFileHeaders && bytes[3500] == 0)
            Values(header, 180, isLittle).ToList().ForEach(pair => values[pair.Key] = pair.Value);
        foreach (Field field in hasFileHeaders ? Binary : [])
            values[OfFile(field.Name)] = Integer(bytes, field.First, field.Width, isLittle);
        foreach (string name in Spare)
            AddShown(values, trace, name);
        string[] own = hasFileHeaders ? [] : ["D1", "F1", "D2", "F2", "Ungpow", "Unscale"];
        foreach ((int index, string name) in own.Index())
            values[name] = BitConverter.Int32BitsToSingle((int)Integer(header, 181 + (4 * index), 4, isLittle));
        if (values.GetValueOrDefault("ShotPoint") is not 0 and double exact
            && Math.Truncate(exact) == values["SourcePoint"])
        {
            values["Exact.SourcePoint"] = exact;
        }
        if (hasFileHeaders
            && SerialNumber().Match(MadeSegY.Page(37).GetString(bytes, 0, 3200)) is { Success: true } card)
        {
            values["SerialNumber"] = NumberOf(card.Groups[1].Value).Value;
        }
        if (values.GetValueOrDefault(OfFile("ImpulsePolarity")) == 1)
            values["Polarity"] = 1;
        return new RealValues(values, hasFileHeaders ? values[OfFile("MeasurementSystem")] == 2 : wasInFeet);
    }

    private static RealValues OfSegd(SegdTrace trace, byte[] bytes)
    {
        RealValues values = Shown(trace);
        (values["SourceIndex"], values["ReceiverIndex"]) = (trace.SourceIndex ?? 0, trace.ReceiverIndex ?? 0);
        (values["TraceEdit"], values["SampleSkew"]) = (trace.TraceEdit, bytes[trace.ByteOffset + 10] / 256.0);
        (values["Angle.ReceiverX"], values["Angle.ReceiverY"]) = (trace.Longitude ?? 0, trace.Latitude ?? 0);
        values["GeneralConstants"] = Digits(bytes, 5, 6);
        values["SerialNumber"] = Digits(bytes, 18, 2);
        values["Polarity"] = bytes[23] >> 4;
        int descriptor = 32 * (1 + (bytes[11] >> 4));
        values["SecondNotchFrequency"] = Digits(bytes, descriptor + 23, 2) / 10;
        values["ThirdNotchFrequency"] = Digits(bytes, descriptor + 25, 2) / 10;
        values["ArrayForming"] = bytes[descriptor + 31];
        (values["PhaseControl"], values["VibratorType"], values["PhaseAngle"]) = (bytes[78], bytes[79], bytes[81]);
        return values;
    }

    private static RealValues OfSd3(Sd3Trace trace, byte[] bytes)
    {
        RealValues values = Shown(trace);
        bool isLittle = bytes[0] != 0;
        (values["Mode"], values["Address"]) = (Integer(bytes, 13, 4, isLittle), Integer(bytes, 17, 4, isLittle));
        values["Reserved"] = Integer(bytes, 77, 4, isLittle);
        return values;
    }

    private static RealValues Shown(SeisTrace trace)
    {
        Dictionary<string, double> values = new()
        {
            ["Sample"] = trace.GetSamples()[0],
            ["SampleInterval"] = trace.SampleInterval,
            ["TraceId"] = trace.Value(TraceField.SensorType) switch
            {
                1 => 11,
                2 => 12,
                _ => (int)trace.Kind,
            },
            ["Plain.TraceId"] = (int)trace.Kind,
            ["TimeBasis"] = trace.StartTime?.Kind == DateTimeKind.Utc ? 4 : 0,
            ["Plain.TimeBasis"] = trace.StartTime?.Kind == DateTimeKind.Utc ? 2 : 0,
        };
        foreach (string name in Enum.GetNames<TraceField>().Concat(Spare))
            AddShown(values, trace, name);
        var real = new RealValues(values, isInFeet: false);
        real.SetTime(trace.StartTime);
        return real;
    }

    private static void AddShown(Dictionary<string, double> values, SeisTrace trace, string name)
    {
        double? value = name switch
        {
            "SourceLine" => NumberOf(trace.SourceLine),
            "ReceiverLine" => NumberOf(trace.ReceiverLine),
            _ => trace.Value(Enum.Parse<TraceField>(name)),
        };
        if (value is { } known)
            values[name] = known;
    }

    private static double? NumberOf(string line) =>
        double.TryParse(line, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static double Digits(byte[] bytes, int first, int count) =>
        NumberOf(Convert.ToHexString(bytes, first - 1, count)) ?? 0;
}
