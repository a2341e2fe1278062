using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Samples;

/// <summary>A trace that came from no file. What was not given is null.</summary>
public sealed class MadeTrace : SeisTrace
{
    private TraceValues _values = new();

    internal MadeTrace(float[] samples) => SetSamples(samples);

    public double? SourceDepth { get => _values[TraceField.SourceDepth]; set => _values[TraceField.SourceDepth] = value; }

    public double? SourceStatic { get => _values[TraceField.SourceStatic]; set => _values[TraceField.SourceStatic] = value; }

    public double? ReceiverStatic
    {
        get => _values[TraceField.ReceiverStatic];
        set => _values[TraceField.ReceiverStatic] = value;
    }

    public double? Offset { get => _values[TraceField.Offset]; set => _values[TraceField.Offset] = value; }

    public long? Cdp { get => (long?)_values[TraceField.Cdp]; set => _values[TraceField.Cdp] = value; }

    public double? CdpX { get => _values[TraceField.CdpX]; set => _values[TraceField.CdpX] = value; }

    public double? CdpY { get => _values[TraceField.CdpY]; set => _values[TraceField.CdpY] = value; }

    public int? Inline { get => (int?)_values[TraceField.Inline]; set => _values[TraceField.Inline] = value; }

    public int? Crossline { get => (int?)_values[TraceField.Crossline]; set => _values[TraceField.Crossline] = value; }

    public double? ShotPoint { get => _values[TraceField.ShotPoint]; set => _values[TraceField.ShotPoint] = value; }

    public int? Fold { get => (int?)_values[TraceField.Fold]; set => _values[TraceField.Fold] = value; }

    /// <summary>SEG-D's code: 1 hydrophone; 2, 3 and 4 a vertical, inline and crossline geophone.</summary>
    public int? SensorType { get => (int?)_values[TraceField.SensorType]; set => _values[TraceField.SensorType] = value; }

    /// <summary>One of its own, since no other trace is known to be recorded alike.</summary>
    internal TraceSetInfo OwnSet { get; init; } = new MadeSet();

    internal override TraceSetInfo SetInfo => OwnSet;

    /// <summary>The cursor's trace, with the values that steps have changed.</summary>
    internal static MadeTrace From(TraceCursor cursor)
    {
        float[] samples = new float[cursor.SampleCount];
        cursor.Samples.Decode(samples);
        var trace = new MadeTrace(samples)
        {
            OwnSet = cursor.Set,
            Relocation = cursor.Relocation,
            Path = cursor.Place.Path,
            ByteOffset = cursor.Place.ByteOffset ?? 0,
            Number = cursor.Number,
            Kind = cursor.Kind,
            SampleInterval = cursor.SampleInterval,
            StartTime = cursor.StartTime,
            SourceLine = cursor.SourceLine,
            ReceiverLine = cursor.ReceiverLine,
        };
        foreach (TraceField field in Enum.GetValues<TraceField>())
            trace.SetValue(field, cursor.Value(field));
        return trace;
    }

    internal override double? Value(TraceField field) => _values[field] ?? base.Value(field);

    internal override SeisTrace Copy()
    {
        var copy = (MadeTrace)base.Copy();
        copy._values = _values.Copy();
        return copy;
    }

    private protected override void SetOwn(TraceField field, double? value) => _values[field] = value;

    private sealed class MadeSet : TraceSetInfo;
}
