using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Sd3;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>Makes the SEG-Y header of a trace of another format. No standard maps them; this follows Seismic Unix where it can.</summary>
/// <param name="first">Decides whether the last spare bytes hold receiver numbers or SD3's sensor readings.</param>
internal sealed class TraceHeaderMaker(SeisTrace first, LossLog losses)
{
    private const int Millivolts = 3, Utc = 4, OtherTimeBasis = 3, LocalTime = 1;

    public bool HoldsSensorReadings { get; } = first.Sensor.State is not null;

    public static (TraceStation Source, TraceStation Receiver) StationsOf(SeisTrace trace) =>
    (
        new() { Line = trace.SourceLine, Point = trace.SourcePoint, X = trace.SourceX, Y = trace.SourceY, Elevation = trace.SourceElevation, Uphole = (trace as SegdTrace)?.Header.UpholeMs },
        new() { Line = trace.ReceiverLine, Point = trace.ReceiverPoint, X = trace.ReceiverX, Y = trace.ReceiverY, Elevation = trace.ReceiverElevation }
    );

    /// <summary>Fills all but the stations, the sequence numbers and the sample count and interval.</summary>
    public void Write(SeisTrace trace, int fieldRecord, Span<byte> header)
    {
        Place place = trace.Place;
        header.Clear();
        F.FieldRecord.WriteBits(header, (ulong)fieldRecord);
        F.Channel.WriteBits(header, (ulong)(trace.Channel ?? 0));
        F.TraceId.WriteBits(header, (ulong)TraceIdOf(trace));
        if (trace.Delay != 0)
            SegYTraceFormat.Standard.Write(header, SegYTraceFormat.Standard[F.Delay]!, trace.Delay, place);
        if (trace.StartTime is { } time)
            WriteTime(header, time);
        WriteSensor(header, trace, place);
        if (trace is SegdTrace segd)
            WriteRecording(header, segd, place);
    }

    private static int TraceIdOf(SeisTrace trace) => trace.Kind switch
    {
        TraceKind.Seismic when trace.Sensor is { State: not null, Type: >= 2 and <= 4 and int type } => type == 2 ? 12 : type == 3 ? 14 : 13,
        TraceKind.Auxiliary => (int)TraceKind.Dummy,
        TraceKind kind => (int)kind,
    };

    private static void WriteTime(Span<byte> header, DateTime time)
    {
        F.Year.WriteBits(header, (ulong)time.Year);
        F.Day.WriteBits(header, (ulong)time.DayOfYear);
        F.Hour.WriteBits(header, (ulong)time.Hour);
        F.Minute.WriteBits(header, (ulong)time.Minute);
        F.Second.WriteBits(header, (ulong)time.Second);
        F.TimeBasis.WriteBits(header, (ulong)(time.Kind switch { DateTimeKind.Utc => Utc, DateTimeKind.Local => LocalTime, _ => OtherTimeBasis }));
        SpareFields.Microsecond.WriteBits(header, (ulong)(time.Ticks % TimeSpan.TicksPerSecond / TimeSpan.TicksPerMicrosecond));
    }

    private void WriteSensor(Span<byte> header, SeisTrace trace, Place place)
    {
        SensorReading sensor = trace.Sensor;
        SpareFields.SensorType.Write(header, sensor.Type ?? 0, place);
        if (HoldsSensorReadings)
        {
            SpareFields.SensorState.Write(header, sensor.State ?? 0, place);
            SpareFields.Inclination.Write(header, sensor.Inclination is { } degrees ? Math.Round(degrees * 10) : Sd3Fields.Undefined, place);
        }
        if (HoldsSensorReadings ? trace.ReceiverPoint is not null : sensor.State is not null)
            losses.Add(LossRules.Dropped, place, "bytes 233-240 hold either receiver numbers or SD3's sensor readings, as the file's first trace has them.", "Convert the two kinds of input apart.");
    }

    private void WriteRecording(Span<byte> header, SegdTrace trace, Place place)
    {
        SegdChannelSet set = trace.Set;
        F.VerticalSum.WriteBits(header, (ulong)(set.VerticalStack ?? 0));
        F.DataUse.WriteBits(header, trace.Header.RecordType switch { SegdCodes.NormalRecord => 1, SegdCodes.TestRecord or 4 or 6 => 2, _ => 0UL });
        F.GainType.WriteBits(header, set.GainControl switch { 3 => 1, 8 => 2, 9 => 3, _ => 0UL });
        F.SampleUnit.WriteBits(header, trace.IsRaw ? 0UL : Millivolts);
        SpareFields.ChannelSet.Write(header, trace.ChannelSet, place);
        WriteFilter(header, F.AliasFrequency, set.AliasFrequency, place);
        WriteFilter(header, F.AliasSlope, set.AliasSlope, place);
        WriteFilter(header, F.LowCutFrequency, set.LowCutFrequency, place);
        WriteFilter(header, F.LowCutSlope, set.LowCutSlope, place);
        WriteFilter(header, F.NotchFrequency, set.NotchFrequency, place);
    }

    private void WriteFilter(Span<byte> header, BinaryField field, double? value, Place place)
    {
        if (value is { } given and not 0 && !field.TryWrite(header, Math.Round(given)))
            losses.Add(LossRules.Dropped, place, $"{field} is left zero, as the filter's value does not fit.");
    }
}
