using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Samples;

/// <summary>A trace of any format. What the file does not say is null.</summary>
public abstract partial class SeisTrace : ISelection
{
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
        get => _samples?.Length ?? _stored.Count;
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

    internal Place Place => Path is null ? Place.Nowhere : Place.AtByte(Path, ByteOffset);

    /// <summary>The reading that gave the trace; null for one that was made.</summary>
    internal Reading? Reading { get; set; }

    /// <summary>False while nothing but its reader has had the trace, so that it is sure to be as stored.</summary>
    internal bool MayBeEdited { get; set; }

    internal abstract TraceSetInfo SetInfo { get; }

    /// <summary>Null while the positions are in the system of the trace's file.</summary>
    internal Relocation? Relocation { get; set; }

    internal LengthUnit? LengthUnit => Relocation?.Unit ?? SetInfo.LengthUnit;

    /// <summary>False if the bytes of the CDP's position were the writer's own, and hold something else.</summary>
    internal bool HasCdpPosition
    {
        get
        {
            (double, double) At(TraceField x, TraceField y) => (Value(x) ?? 0, Value(y) ?? 0);

            (double, double) source = At(TraceField.SourceX, TraceField.SourceY);
            (double, double) receiver = At(TraceField.ReceiverX, TraceField.ReceiverY);
            bool isOnlyPosition = source == (0, 0) && receiver == (0, 0);
            return SetInfo.AssignsCdpPosition
                || isOnlyPosition
                || Positions.MayBeMidpoint(At(TraceField.CdpX, TraceField.CdpY), source, receiver);
        }
    }

    /// <summary>The header's bytes, if the format keeps the trace's values in them.</summary>
    internal virtual NativeHeader NativeHeader => default;

    /// <summary>The line that the trace is on, by which a conversion is split.</summary>
    internal virtual string? Line => SourceLine;

    /// <summary>The values, and a checksum of the samples, so that Compare-Object tells any two traces apart.</summary>
    public override string ToString() => $"{RecordText.Of(this)}; Samples={Checksum()}";

    /// <summary>A value in real units. A format adds those that only its traces have.</summary>
    internal virtual double? Value(TraceField field) => field switch
    {
        TraceField.FieldRecord => FieldRecord,
        TraceField.Channel => Channel,
        TraceField.Delay => Delay,
        TraceField.SourcePoint => SourcePoint,
        TraceField.SourceX => SourceX,
        TraceField.SourceY => SourceY,
        TraceField.SourceElevation => SourceElevation,
        TraceField.ReceiverPoint => ReceiverPoint,
        TraceField.ReceiverX => ReceiverX,
        TraceField.ReceiverY => ReceiverY,
        TraceField.ReceiverElevation => ReceiverElevation,
        _ => null,
    };

    /// <summary>Sets a <see cref="Value"/>.</summary>
    internal void SetValue(TraceField field, double? value)
    {
        switch (field)
        {
            case TraceField.FieldRecord: FieldRecord = (int?)value; break;
            case TraceField.Channel: Channel = (int?)value; break;
            case TraceField.Delay: Delay = value ?? 0; break;
            case TraceField.SourcePoint: SourcePoint = value; break;
            case TraceField.SourceX: SourceX = value; break;
            case TraceField.SourceY: SourceY = value; break;
            case TraceField.SourceElevation: SourceElevation = value; break;
            case TraceField.ReceiverPoint: ReceiverPoint = value; break;
            case TraceField.ReceiverX: ReceiverX = value; break;
            case TraceField.ReceiverY: ReceiverY = value; break;
            case TraceField.ReceiverElevation: ReceiverElevation = value; break;
            default: SetOwn(field, value); break;
        }
    }

    /// <summary>Names the values that the trace has and <see cref="Value"/> does not show.</summary>
    internal virtual void NameOwnValues(OmittedValues omitted)
    {
    }

    /// <summary>A trace whose properties are its own. Samples that were taken are shared.</summary>
    internal virtual SeisTrace Copy() => (SeisTrace)MemberwiseClone();

    /// <summary>Takes the interval that the user gave in place of the file's.</summary>
    internal virtual void OverruleInterval(double interval) => SampleInterval = interval;

    private protected virtual void SetOwn(TraceField field, double? value) => throw FileRules.DoesNotFit.At(
        Place, $"a {SetInfo.FormatName} trace has no place for {field}.", "Convert the file to SEG-Y first.");

    /// <summary>Says that the first sample now lies this many milliseconds later.</summary>
    private protected virtual void Postpone(double milliseconds) => Delay = Math.Round(Delay + milliseconds, 9);
}
