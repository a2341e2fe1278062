using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>The meanings of SEG-Y's coded fields, and of those that are read together.</summary>
internal static class SegYCodes
{
    // Bytes 3229-3230.
    public const int Unsorted = 0, AsRecorded = 1, CdpEnsemble = 2, SingleFold = 3, Stacked = 4, CommonSource = 5;
    public const int CommonReceiver = 6, CommonOffset = 7, CommonMidpoint = 8;

    // Bytes 167-168.
    public const int LocalTime = 1, Gmt = 2, OtherTimeBasis = 3, Utc = 4;

    // Bytes 29-30.
    private const int Pressure = 11, Vertical = 12, Crossline = 13, Inline = 14, Interpolated = 16384;

    // Digital recording began in the 1960s.
    private const int CenturyPivot = 60;

    private static readonly BinaryField?[] Fields =
        Array.ConvertAll(Enum.GetNames<TraceField>(), name => F.Table.Find(name));

    /// <summary>The standard field of the same name.</summary>
    public static BinaryField FieldOf(TraceField field) =>
        Fields[(int)field] ?? throw new ArgumentException($"SEG-Y has no field {field}.", nameof(field));

    public static TraceKind KindOf(long traceId) => (traceId >= Interpolated ? traceId - Interpolated : traceId) switch
    {
        >= 0 and <= 8 and long code => (TraceKind)code,
        (>= 11 and <= 17) or 25 or (>= 39 and <= 41) => TraceKind.Seismic,
        _ => TraceKind.Auxiliary,
    };

    public static int? SensorOf(long traceId) => traceId switch
    {
        Pressure => TraceCodes.Hydrophone,
        Vertical => TraceCodes.Vertical,
        Crossline => TraceCodes.Crossline,
        Inline => TraceCodes.Inline,
        _ => null,
    };

    /// <summary>What tells the traces of one sensor group apart: the id of a component, or else 0.</summary>
    public static int ComponentOf(long traceId) => traceId is >= Pressure and < Interpolated ? (int)traceId : 0;

    /// <summary>The trace id of one component of a geophone; null for any other sensor.</summary>
    public static int? ComponentIdOf(double? sensorType) => sensorType switch
    {
        TraceCodes.Vertical => Vertical,
        TraceCodes.Crossline => Crossline,
        TraceCodes.Inline => Inline,
        _ => null,
    };

    /// <summary>
    /// Bytes 17-20; or ShotPoint if that adds only a fraction, stands alone, or is the one that a map names. Null if
    /// both are zero.
    /// </summary>
    public static double? PointOf(SegYTraceFormat format, ReadOnlySpan<byte> header)
    {
        double whole = format.Read(header, F.SourcePoint);
        double exact = format.Read(header, F.ShotPoint);
        if (format[F.ShotPoint] is { IsCovered: true })
            exact = 0;
        bool isNamed = format[F.ShotPoint] is { IsMapped: true } && format[F.SourcePoint] is { IsMapped: false };
        if (exact != 0 && (isNamed || whole == 0 || Math.Abs(exact - whole) < 1))
            return exact;
        return whole != 0 ? whole : null;
    }

    /// <summary>Bytes 157-166, if they make a date.</summary>
    public static DateTime? TimeOf(SegYTraceFormat format, ReadOnlySpan<byte> header)
    {
        long year = format.ReadWhole(header, F.Year);
        if (year is > 0 and < 100)
            year += year < CenturyPivot ? 2000 : 1900;
        if (year is < 1900 or > 2200)
            return null;
        long day = format.ReadWhole(header, F.Day);
        long hour = format.ReadWhole(header, F.Hour);
        long minute = format.ReadWhole(header, F.Minute);
        long second = format.ReadWhole(header, F.Second);
        bool isDay = day >= 1 && day <= (DateTime.IsLeapYear((int)year) ? 366 : 365);
        bool isTime = hour is >= 0 and <= 23 && minute is >= 0 and <= 59 && second is >= 0 and <= 60;
        if (!isDay || !isTime)
            return null;
        return new DateTime((int)year, 1, 1).Add(new TimeSpan((int)day - 1, (int)hour, (int)minute, (int)second));
    }
}
