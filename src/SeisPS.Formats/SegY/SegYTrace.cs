using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// A SEG-Y or Seismic Unix trace. Its properties read and write a copy of its header, with scalars applied.
/// </summary>
public sealed partial class SegYTrace : SeisTrace
{
    private byte[] _header;
    private int _headerLength;
    private int _storedCount;
    private double _storedInterval;
    private double _interval;
    private bool _isIntervalUnheld;

    // A time window moves the first sample and leaves the header alone, which may not hold the new delay.
    private double _postponed;

    // Remembers the values that a script has set, so that their scalar is chosen for all of them.
    private ValueWriter? _writer;

    internal SegYTrace(SegYWalker walker)
    {
        Layout = walker.Layout;
        Path = Layout.Path;
        _header = new byte[Layout.HeaderLength];
        Load(walker);
    }

    public override int? FieldRecord { get => Integer(F.FieldRecord); set => Set(F.FieldRecord, value); }

    public override int? Channel { get => Integer(F.Channel); set => Set(F.Channel, value); }

    public override TraceKind Kind
    {
        get => SegYCodes.KindOf(TraceId);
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
            _isIntervalUnheld = !fits;
        }
    }

    public override double Delay
    {
        get => _postponed == 0 ? Real(F.Delay) ?? 0 : Math.Round((Real(F.Delay) ?? 0) + _postponed, 9);
        set
        {
            Set(F.Delay, value);
            _postponed = 0;
        }
    }

    /// <summary>Bytes 157-166; null unless they make a date. It is UTC if the time basis says UTC or GMT.</summary>
    public override DateTime? StartTime
    {
        get
        {
            if (SegYCodes.TimeOf(Layout.Traces, _header) is not { } time)
                return null;
            long basis = TimeBasis != 0 ? TimeBasis : (long)(Layout.Binary(B.TimeBasis) ?? 0);
            bool isUtc = basis is SegYCodes.Gmt or SegYCodes.Utc;
            return DateTime.SpecifyKind(
                time.AddTicks(FractionTicks()), isUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified);
        }
        set
        {
            (Year, Day) = (value?.Year ?? 0, value?.DayOfYear ?? 0);
            (Hour, Minute, Second) = (value?.Hour ?? 0, value?.Minute ?? 0, value?.Second ?? 0);
            if (value?.Kind == DateTimeKind.Utc && TimeBasis != SegYCodes.Gmt)
                TimeBasis = SegYCodes.Utc;
            else if (value?.Kind == DateTimeKind.Local)
                TimeBasis = SegYCodes.LocalTime;
            SetFractionTicks((value?.Ticks ?? 0) % TimeSpan.TicksPerSecond);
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

    /// <summary>
    /// Where the file has the trace, whatever a script has set <see cref="SeisTrace.ByteOffset"/> to.
    /// </summary>
    internal long StoredOffset { get; private set; }

    internal long StoredNumber { get; private set; }

    /// <summary>
    /// All the headers in the file's byte order, with the edits. The sample count is as it was stated.
    /// </summary>
    internal ReadOnlySpan<byte> Header => _header.AsSpan(0, _headerLength);

    /// <summary>What it took to store the values that a script has set; null if it has set none.</summary>
    internal ScalingNotes? Scaling => _writer?.Notes;

    internal override TraceSetInfo SetInfo => Layout.SetInfo;

    internal override NativeHeader NativeHeader
    {
        get
        {
            RequireStored();
            bool isResampled = SampleCount != _storedCount || _interval != _storedInterval || _postponed != 0;
            return new NativeHeader(Layout, Header, isResampled) { Edits = Scaling };
        }
    }

    /// <summary>The samples as doubles, which hold every value of the 32-bit integer, IBM and 64-bit formats.</summary>
    public double[] GetExactSamples()
    {
        SeisTrace trace = Copy();
        trace.ForgetUnchangedSamples();
        byte[]? buffer = null;
        StoredSamples stored = trace.ReadSamples(ref buffer);
        double[] samples = new double[stored.Count];
        SampleCodec.DecodeExact(stored.Encoding, stored.Order, stored.Bytes, samples);
        return samples;
    }

    /// <summary>A copy of the header bytes, the extra headers included.</summary>
    public byte[] GetHeaderBytes() => Header.ToArray();

    /// <summary>Turns this object into the walker's current trace, so that bulk work needs no object a trace.</summary>
    internal void Load(SegYWalker walker)
    {
        walker.PaddedHeader.CopyTo(_header);
        _headerLength = walker.HeaderLength;
        _storedCount = walker.SampleCount;
        _interval = _storedInterval = walker.SampleInterval;
        _postponed = 0;
        _writer = null;
        ByteOffset = StoredOffset = walker.Offset;
        Number = StoredNumber = walker.Number;
        MayBeEdited = false;
        long samplesAt = walker.Offset + walker.HeaderLength;
        UseStoredSamples(new SampleRange(Layout.File, samplesAt, _storedCount, Layout.Encoding, Layout.SampleOrder));
    }

    /// <summary>Shows these headers in place of the file's.</summary>
    internal void UseHeader(ReadOnlySpan<byte> header) => header.CopyTo(_header);

    /// <summary>
    /// Throws if a script has changed something that writing <see cref="Header"/> back would not carry.
    /// </summary>
    internal void RequireOnlyHeaderEdits()
    {
        const string Fix = "Write a new file with ConvertTo-SegY.";
        RequireStored();
        SeisTrace copy = Copy();
        copy.ForgetUnchangedSamples();
        if (copy.SamplesWereTaken || SampleCount != Stored.Count)
            throw FileRules.BadArgument.At(Place, "the samples were changed, and only headers are set in place.", Fix);
        if (Positions.Factor(SetInfo.LengthUnit, LengthUnit) != 1)
        {
            throw FileRules.BadArgument.At(
                Place,
                $"the trace's lengths are now in {LengthUnit}, and the file's are not.",
                Fix);
        }
        if (_isIntervalUnheld)
            throw FileRules.DoesNotFit.At(Place, $"{_interval} does not fit {F.SampleInterval}.", Fix);

        bool startsLater = Stored.Offset != StoredOffset + _headerLength;
        if (startsLater && _postponed == 0)
        {
            throw FileRules.BadArgument.At(
                Place, "the Delay that was set is that of a time window.", "Leave out -FromTime.");
        }
    }

    /// <summary>A long, a ulong where only that holds it, or a double.</summary>
    internal object ValueOf(SegYField field)
    {
        if (!field.IsWhole)
            return field.Read(_header, Layout.Order);
        if (field.Stored is { Type: BinaryType.Unsigned, Width: 8 })
            return field.Stored.ReadBits(_header, Layout.Order);
        return field.ReadWhole(_header, Layout.Order);
    }

    internal void Write(SegYField field, double value)
    {
        // Most fields have no scalar, and need no memory of what was set.
        bool isPlain = _writer is null && field is { Scalar: null, Wide: null, Scale: 1 };
        if (!isPlain || !field.Stored.TryWrite(_header, value, Layout.Order))
            (_writer ??= new ValueWriter(Layout.Traces)).Write(_header, field, value, Place);
    }

    internal override SeisTrace Copy()
    {
        var copy = (SegYTrace)base.Copy();
        copy._header = [.. _header];
        copy._writer = _writer?.Copy();
        return copy;
    }

    internal override void OverruleInterval(double interval) => _interval = interval;

    private protected override void SetOwn(TraceField field, double? value) => Set(SegYCodes.FieldOf(field), value);

    private protected override void Postpone(double milliseconds) => _postponed += milliseconds;

    private protected override void Decode(in StoredSamples stored, Span<float> samples) =>
        Layout.Decode(stored.Bytes, samples[..stored.Count], Stored.Offset);

    // Extension 1 has nanoseconds, PASSCAL milliseconds, and a converted file microseconds in its spare bytes.
    private long FractionTicks()
    {
        long nanoseconds = Layout.HasExtension ? X.Nanosecond.ReadInteger(_header.AsSpan(F.Length), Layout.Order) : 0;
        long ticks = nanoseconds / TimeSpan.NanosecondsPerTick;
        double microseconds = Math.Clamp(
            Extra(nameof(SpareFields.Microsecond)) ?? (1000 * Extra(nameof(PasscalFields.Millisecond))) ?? 0,
            0,
            999_999);
        return ticks != 0 ? ticks : (long)microseconds * TimeSpan.TicksPerMicrosecond;
    }

    private void SetFractionTicks(long ticks)
    {
        if (Layout.HasExtension)
            X.Nanosecond.Write(_header.AsSpan(F.Length), ticks * TimeSpan.NanosecondsPerTick, Place, Layout.Order);
        if (ExtraField(nameof(SpareFields.Microsecond)) is { } microseconds)
            Write(microseconds, ticks / TimeSpan.TicksPerMicrosecond);
    }

    private double? Real(BinaryField standard) => Layout.Traces[standard]?.Read(_header, Layout.Order);

    private long? Whole(BinaryField standard) => Layout.Traces[standard]?.ReadWhole(_header, Layout.Order);

    private int? Integer(BinaryField standard) =>
        Whole(standard) is >= int.MinValue and <= int.MaxValue and long value ? (int)value : null;

    private void Set(BinaryField standard, double? value)
    {
        if (Layout.Traces[standard] is { } field)
            Write(field, value ?? 0);
        else if (value is not null)
            throw NoPlaceFor(standard.Name);
    }
}
