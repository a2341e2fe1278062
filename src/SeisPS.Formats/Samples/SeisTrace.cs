using SeisPS.Formats.Text;

namespace SeisPS.Formats.Samples;

/// <summary>What a trace says of its sensor, for a conversion to carry over.</summary>
/// <param name="Type">SEG-D's code: 1 hydrophone; 2, 3 and 4 a vertical, inline and crossline geophone.</param>
/// <param name="Inclination">Degrees.</param>
internal readonly record struct SensorReading(int? Type, int? State, double? Inclination);

/// <summary>A trace of any format. What the file does not say is null.</summary>
public abstract class SeisTrace
{
    private float[]? _samples;
    private int _storedCount;

    private protected SeisTrace()
    {
    }

    public string? Path { get; set; }

    /// <summary>Where the trace's header starts, from 0.</summary>
    public long ByteOffset { get; set; }

    /// <summary>The trace's place in its file, from 1.</summary>
    public long Number { get; set; }

    public virtual int? FieldRecord { get; set; }

    public virtual int? Channel { get; set; }

    public virtual TraceKind Kind { get; set; }

    /// <summary>The length of the samples. Setting it cuts them, or pads them with zeros.</summary>
    public int SampleCount
    {
        get => _samples?.Length ?? _storedCount;
        set
        {
            float[] samples = GetSamples();
            Array.Resize(ref samples, value);
            _samples = samples;
        }
    }

    /// <summary>Microseconds.</summary>
    public virtual double SampleInterval { get; set; }

    /// <summary>Milliseconds from the shot to the first sample.</summary>
    public virtual double Delay { get; set; }

    /// <summary>Time zero of the trace, in UTC where the format says so.</summary>
    public virtual DateTime? StartTime { get; set; }

    public virtual string? SourceLine { get; set; }

    public virtual double? SourcePoint { get; set; }

    public virtual string? ReceiverLine { get; set; }

    public virtual double? ReceiverPoint { get; set; }

    public virtual double? SourceX { get; set; }

    public virtual double? SourceY { get; set; }

    public virtual double? SourceElevation { get; set; }

    public virtual double? ReceiverX { get; set; }

    public virtual double? ReceiverY { get; set; }

    public virtual double? ReceiverElevation { get; set; }

    internal Place Place => Place.AtByte(Path, ByteOffset);

    /// <summary>The format of the file that the trace came from.</summary>
    internal virtual SeisFormat Format => SeisFormat.Unknown;

    internal virtual SensorReading Sensor => default;

    /// <summary>False if the file stores the samples more exactly than a float holds them.</summary>
    internal virtual bool SamplesFitSingle => true;

    /// <summary>Whether a script has had the samples, so that they may differ from the file's.</summary>
    internal bool SamplesWereTaken => _samples is not null;

    /// <summary>
    /// The samples, read when first asked for and then kept, so that they can be edited. PowerShell shows this as the
    /// Samples property; as a method it stays out of Export-Csv and ConvertTo-Json.
    /// </summary>
    public float[] GetSamples()
    {
        if (_samples is null)
        {
            float[] samples = new float[_storedCount];
            ReadSamples(samples);
            _samples = samples;
        }
        return _samples;
    }

    public void SetSamples(float[] samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        _samples = samples;
    }

    public override string ToString() => RecordText.Of(this);

    /// <summary>Fills <see cref="SampleCount"/> values without keeping them, for work on many traces.</summary>
    internal void CopySamplesTo(Span<float> destination)
    {
        if (_samples is null)
            ReadSamples(destination[.._storedCount]);
        else
            _samples.CopyTo(destination);
    }

    /// <summary>Says that the file holds this many samples, and forgets any that were taken.</summary>
    private protected void UseStoredSamples(int count) => (_storedCount, _samples) = (count, null);

    private protected abstract void ReadSamples(Span<float> destination);
}
