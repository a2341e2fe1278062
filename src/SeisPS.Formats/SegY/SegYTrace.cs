using System.Buffers;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>A SEG-Y or Seismic Unix trace. Its properties read and write a copy of its header, with scalars applied.</summary>
public sealed partial class SegYTrace : SeisTrace
{
    private const int Interpolated = 16384;

    // Digital recording began in the 1960s.
    private const int CenturyPivot = 60;

    private readonly byte[] _header;
    private readonly int _headerLength;
    private readonly long _samplesAt;
    private double _interval;

    internal SegYTrace(SegYCursor cursor)
    {
        (Layout, _header, _headerLength, StoredSampleCount) = (cursor.Layout, cursor.PaddedHeader.ToArray(), cursor.HeaderLength, cursor.SampleCount);
        (Path, ByteOffset, Number, _samplesAt) = (Layout.Path, cursor.Offset, cursor.Number, cursor.Offset + cursor.HeaderLength);
        _interval = StoredSampleInterval = cursor.SampleInterval;
        UseStoredSamples(StoredSampleCount);
    }

    public override int? FieldRecord { get => Integer(F.FieldRecord); set => Set(F.FieldRecord, value); }

    public override int? Channel { get => Integer(F.Channel); set => Set(F.Channel, value); }

    public override TraceKind Kind
    {
        get => KindOf(TraceId);
        set => TraceId = value == Kind ? TraceId : (int)value;
    }

    public override double SampleInterval
    {
        get => _interval;
        set
        {
            // An interval that is no whole number of microseconds can still be written as rev 2.
            bool fits = F.SampleInterval.Holds(value) || Layout.HasExtension;
            Set(F.SampleInterval, fits ? value : 0);
            _interval = value;
        }
    }

    public override double Delay { get => Real(F.Delay) ?? 0; set => Set(F.Delay, value); }

    /// <summary>Bytes 157-166; null unless they make a date. It is UTC if the time basis says UTC or GMT.</summary>
    public override DateTime? StartTime
    {
        get
        {
            long basis = TimeBasis != 0 ? TimeBasis : (long)(Layout.Binary(B.TimeBasis) ?? 0);
            long ticks = Layout.HasExtension ? SegYExtensionFields.Nanosecond.ReadInteger(_header.AsSpan(F.Length), Layout.Order) / 100 : 0;
            ticks += ticks != 0 ? 0 : (long)Math.Clamp(Extra(nameof(SpareFields.Microsecond)) ?? 0, 0, 999_999) * TimeSpan.TicksPerMicrosecond;
            return TimeOf(Layout.Traces, _header) is { } time ? DateTime.SpecifyKind(time.AddTicks(ticks), basis is 2 or 4 ? DateTimeKind.Utc : DateTimeKind.Unspecified) : null;
        }

        set
        {
            (Year, Day, Hour, Minute, Second) = value is { } time ? (time.Year, time.DayOfYear, time.Hour, time.Minute, time.Second) : default;
            TimeBasis = value?.Kind switch { DateTimeKind.Utc when TimeBasis != 2 => 4, DateTimeKind.Local => 1, _ => TimeBasis };
            if (Layout.HasExtension)
                SegYExtensionFields.Nanosecond.Write(_header.AsSpan(F.Length), (value?.Ticks ?? 0) % TimeSpan.TicksPerSecond * 100, Place, Layout.Order);
            if (ExtraField(nameof(SpareFields.Microsecond)) is { } fraction)
                Write(fraction, (value?.Ticks ?? 0) % TimeSpan.TicksPerSecond / TimeSpan.TicksPerMicrosecond);
        }
    }

    public override double? SourcePoint { get => Real(F.SourcePoint); set => Set(F.SourcePoint, value); }

    public override double? SourceX { get => Real(F.SourceX); set => Set(F.SourceX, value); }

    public override double? SourceY { get => Real(F.SourceY); set => Set(F.SourceY, value); }

    public override double? SourceElevation { get => Real(F.SourceElevation); set => Set(F.SourceElevation, value); }

    public override double? ReceiverX { get => Real(F.ReceiverX); set => Set(F.ReceiverX, value); }

    public override double? ReceiverY { get => Real(F.ReceiverY); set => Set(F.ReceiverY, value); }

    public override double? ReceiverElevation { get => Real(F.ReceiverElevation); set => Set(F.ReceiverElevation, value); }

    /// <summary>The layout of the file that the trace came from. Its file may have been closed.</summary>
    internal SegYLayout Layout { get; }

    /// <summary>All the trace's headers in the file's byte order, with the edits. The sample count is as the file stated it.</summary>
    internal ReadOnlySpan<byte> Header => _header.AsSpan(0, _headerLength);

    internal int StoredSampleCount { get; }

    internal double StoredSampleInterval { get; }

    internal override SeisFormat Format => Layout.Format;

    internal override bool SamplesFitSingle => SampleCodec.FitsSingle(Layout.Encoding);

    /// <summary>The samples as doubles, which hold every value of the 32-bit integer, IBM and 64-bit float formats.</summary>
    public double[] GetExactSamples()
    {
        if (SamplesWereTaken && !GetSamples().AsSpan().SequenceEqual(StoredSamples()))
            return Array.ConvertAll(GetSamples(), sample => (double)sample);
        byte[] bytes = new byte[StoredSampleCount * Layout.SampleFormat.Width];
        ReadSampleBytes(bytes);
        double[] samples = new double[StoredSampleCount];
        SampleCodec.DecodeExact(Layout.Encoding, Layout.Order, bytes, samples);
        return samples;
    }

    /// <summary>A copy of the header bytes, the extra headers included.</summary>
    public byte[] GetHeaderBytes() => Header.ToArray();

    internal static TraceKind KindOf(long traceId) => (traceId >= Interpolated ? traceId - Interpolated : traceId) switch
    {
        >= 0 and <= 8 and long code => (TraceKind)code,
        (>= 11 and <= 17) or 25 or (>= 39 and <= 41) => TraceKind.Seismic,
        _ => TraceKind.Auxiliary,
    };

    internal static DateTime? TimeOf(SegYTraceFormat format, ReadOnlySpan<byte> header)
    {
        long year = format.ReadWhole(header, F.Year), day = format.ReadWhole(header, F.Day);
        long hour = format.ReadWhole(header, F.Hour), minute = format.ReadWhole(header, F.Minute), second = format.ReadWhole(header, F.Second);
        year += year is <= 0 or >= 100 ? 0 : year < CenturyPivot ? 2000 : 1900;
        if (year is < 1900 or > 2200 || day < 1 || day > (DateTime.IsLeapYear((int)year) ? 366 : 365) || hour is < 0 or > 23 || minute is < 0 or > 59 || second is < 0 or > 60)
            return null;
        return new DateTime((int)year, 1, 1).Add(new TimeSpan((int)day - 1, (int)hour, (int)minute, (int)second));
    }

    /// <summary>The samples as the file stores them: <see cref="StoredSampleCount"/> of the layout's format.</summary>
    internal void ReadSampleBytes(Span<byte> destination) => Layout.File.Read(_samplesAt, destination[..(StoredSampleCount * Layout.SampleFormat.Width)]);

    /// <summary>A long, a ulong where only that holds it, or a double.</summary>
    internal object ValueOf(SegYField field) =>
        !field.IsWhole ? field.Read(_header, Layout.Order)
        : field.Stored is { Type: BinaryType.Unsigned, Width: 8 } ? field.Stored.ReadBits(_header, Layout.Order)
        : (object)field.ReadWhole(_header, Layout.Order);

    internal void Write(SegYField field, double value) => Layout.Traces.Write(_header, field, value, Place);

    private protected override void ReadSamples(Span<float> destination)
    {
        int length = StoredSampleCount * Layout.SampleFormat.Width;
        byte[] bytes = ArrayPool<byte>.Shared.Rent(length);
        ReadSampleBytes(bytes);
        Layout.Decode(bytes.AsSpan(0, length), destination, _samplesAt);
        ArrayPool<byte>.Shared.Return(bytes);
    }

    private float[] StoredSamples()
    {
        float[] samples = new float[StoredSampleCount];
        ReadSamples(samples);
        return samples;
    }

    private double? Real(BinaryField standard) => Layout.Traces[standard]?.Read(_header, Layout.Order);

    private long? Whole(BinaryField standard) => Layout.Traces[standard]?.ReadWhole(_header, Layout.Order);

    private int? Integer(BinaryField standard) => Whole(standard) is >= int.MinValue and <= int.MaxValue and long value ? (int)value : null;

    private void Set(BinaryField standard, double? value)
    {
        if (Layout.Traces[standard] is { } field)
            Write(field, value ?? 0);
        else if (value is not null)
            throw NoPlaceFor(standard.Name);
    }
}
