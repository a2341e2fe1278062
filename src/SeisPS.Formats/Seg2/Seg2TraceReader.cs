using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>Turns the keywords of one trace after another into its values.</summary>
internal sealed class Seg2TraceReader(Seg2Record record, Seg2Doubts doubts)
{
    private const decimal Milliseconds = 1000, Microseconds = 1000000;

    private Seg2SetInfo? _set;

    /// <summary>In microseconds; null if the file states none that can be right.</summary>
    public double? IntervalOf(Seg2Strings strings)
    {
        double? interval = strings.Scaled("SAMPLE_INTERVAL", Microseconds) ?? record.RadarInterval;
        return interval > 0 ? interval : null;
    }

    public Seg2Trace Read(Seg2Descriptor descriptor, Seg2Strings strings)
    {
        var source = Seg2Position.Read(strings, "SOURCE_LOCATION", record.MetresPerUnit);
        var receiver = Seg2Position.Read(strings, "RECEIVER_LOCATION", record.MetresPerUnit);
        double? factor = FactorOf(strings);
        Seg2Settings settings = Seg2Settings.Read(strings) with
        {
            IsDescaled = factor is not null,
            SampleUnit = factor is null ? null : UnitOf(strings),
            IsAlongLine = source.IsAlongLine || receiver.IsAlongLine,
        };
        if (_set?.Settings != settings)
            _set = new Seg2SetInfo(record, settings);

        string? lineId = LineIdOf(strings);
        var trace = new Seg2Trace(record, descriptor, strings, _set, factor / (settings.Stack ?? 1))
        {
            FieldRecord = strings.WholeNumber("SHOT_SEQUENCE_NUMBER") ?? NumberInName(strings["RAW_RECORD"]),
            Channel = strings.WholeNumber("CHANNEL_NUMBER"),
            Kind = KindOf(strings),
            Delay = DelayOf(strings),
            StartTime = record.StartTime,
            SensorType = SensorOf(strings),
            SourceLine = LineOf(strings, "SOURCE_LINE_NUMBER") ?? (record.LineIdIsOfReceivers ? null : lineId),
            SourcePoint = strings.Number("SOURCE_STATION_NUMBER"),
            SourceX = source.X,
            SourceY = source.Y,
            SourceElevation = source.Elevation,
            ReceiverLine = LineOf(strings, "RECEIVER_LINE_NUMBER") ?? lineId,
            ReceiverPoint = strings.Number("RECEIVER_STATION_NUMBER"),
            ReceiverX = receiver.X,
            ReceiverY = receiver.Y,
            ReceiverElevation = receiver.Elevation,
        };
        ReadOthers(strings, trace.Others);
        return trace;
    }

    private void ReadOthers(Seg2Strings strings, TraceValues values)
    {
        double? datum = strings.Scaled("DATUM", record.MetresPerUnit ?? 1);
        values[TraceField.SourceDatum] = datum;
        values[TraceField.ReceiverDatum] = datum;
        values[TraceField.SourceStatic] = strings.Scaled("STATIC_CORRECTIONS", Milliseconds, index: 0);
        values[TraceField.ReceiverStatic] = strings.Scaled("STATIC_CORRECTIONS", Milliseconds, index: 1);
        values[TraceField.Cdp] = strings.WholeNumber("CDP_NUMBER");
    }

    private static double? FactorOf(Seg2Strings strings)
    {
        double? factor = strings.Number("DESCALING_FACTOR");
        if (factor != 0)
            return factor;
        strings.Reject("DESCALING_FACTOR", "a factor that leaves any signal");
        return null;
    }

    private string? UnitOf(Seg2Strings strings) =>
        strings["SCALE_UNIT"] ?? (record.DeniesSampleUnit ? null : Seg2Settings.Millivolts);

    private double DelayOf(Seg2Strings strings)
    {
        double delay = strings.Scaled("DELAY", Milliseconds) ?? 0;
        bool isFromSummitX = record.NamesSummitX || strings.Has("UNIT_UNIQUE_ID");
        if (delay <= 0 || !isFromSummitX)
            return delay;
        doubts.TurnedDelay(strings.OffsetOf("DELAY"), delay);
        return -delay;
    }

    private static TraceKind KindOf(Seg2Strings strings)
    {
        switch (strings["TRACE_TYPE"]?.ToUpperInvariant())
        {
            case null or "SEISMIC_DATA" or "RADAR_DATA" or "TEST_DATA":
                return TraceKind.Seismic;
            case "DEAD":
                return TraceKind.Dead;
            case "UPHOLE":
                return TraceKind.Uphole;
            default:
                strings.Reject("TRACE_TYPE", "a type that the standard has");
                return TraceKind.Unknown;
        }
    }

    private static int? SensorOf(Seg2Strings strings) =>
        SensorNamed(strings["RECEIVER"]) ?? SensorNamed(strings["REGISTRATION_DIRECTION"]);

    // A count of geophones may follow the name.
    private static int? SensorNamed(string? text) => text?.Split(' ')[0].ToUpperInvariant() switch
    {
        "HYDROPHONE" => TraceCodes.Hydrophone,
        "VERTICAL_GEOPHONE" or "Z" => TraceCodes.Vertical,
        "HORIZONTAL_INLINE_GEOPHONE" or "SV_HORIZONTAL_GEOPHONE" or "X" => TraceCodes.Inline,
        "HORIZONTAL_CROSSLINE_GEOPHONE" or "SH_HORIZONTAL_GEOPHONE" or "Y" => TraceCodes.Crossline,
        "HORIZONTAL_OTHER_GEOPHONE" => TraceCodes.OtherHorizontal,
        _ => null,
    };

    private static string? LineOf(Seg2Strings strings, string keyword) =>
        strings[keyword] is { } name ? LineName.Normalize(name) : null;

    // "0" and "00-00" are what a recorder has until someone types a name.
    private static string? LineIdOf(Seg2Strings strings)
    {
        string? line = LineOf(strings, "LINE_ID");
        return line.AsSpan().ContainsAnyExcept('0', '-') ? line : null;
    }

    // Older Geometrics recorders have the record's number only in the name of its file: C:\line1\1068.DAT.
    private static int? NumberInName(string? path)
    {
        string? stem = path?.Split('\\', '/')[^1].Split('.')[0];
        return int.TryParse(stem, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;
    }
}
