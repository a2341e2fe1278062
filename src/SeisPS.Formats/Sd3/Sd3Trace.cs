using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

/// <summary>The axis of a three-component geophone.</summary>
public enum Sd3Component
{
    X,
    Y,
    Z,
}

/// <summary>One component of one geophone. Channel counts the traces through the file, as Number does.</summary>
public sealed class Sd3Trace : SeisTrace
{
    internal Sd3Trace(Sd3Walker walker, Sd3Component component)
    {
        Layout = walker.Layout;
        Path = Layout.File.Path;
        Kind = TraceKind.Seismic;
        StartTime = Layout.StartTime;
        SourceX = Layout.Metres(Sd3Fields.SourceX);
        SourceY = Layout.Metres(Sd3Fields.SourceY);
        SourceElevation = Layout.Metres(Sd3Fields.SourceElevation);
        Load(walker, component);
    }

    /// <summary>The geophone's place in the file, from 1.</summary>
    public long Record { get; set; }

    public Sd3Component Component { get; set; }

    /// <summary>The recorder's code for the state of this component's sensor.</summary>
    public int SensorState { get; set; }

    /// <summary>Degrees about this component's axis.</summary>
    public double? Inclination { get; set; }

    /// <summary>The header of the file that the trace came from. Its file may have been closed.</summary>
    internal Sd3Layout Layout { get; }

    internal int Reserved { get; private set; }

    internal override TraceSetInfo SetInfo => Layout.SetInfo;

    internal static int SensorTypeOf(Sd3Component component) => component switch
    {
        Sd3Component.X => TraceCodes.Inline,
        Sd3Component.Y => TraceCodes.Crossline,
        _ => TraceCodes.Vertical,
    };

    internal override void NameOwnValues(OmittedValues omitted) => omitted.Note(Sd3Fields.Reserved.Name, Reserved != 0);

    internal override double? Value(TraceField field) => field switch
    {
        TraceField.SensorType => SensorTypeOf(Component),
        TraceField.SensorState => SensorState,
        TraceField.Inclination => Inclination,
        _ => base.Value(field),
    };

    /// <summary>
    /// Turns this object into a trace of the walker's record, so that bulk work needs no object a trace.
    /// </summary>
    internal void Load(Sd3Walker walker, Sd3Component component)
    {
        ReadOnlySpan<byte> header = walker.Header;
        ByteOrder order = Layout.Order;
        (ByteOffset, Record, Component) = (walker.Offset, walker.Record, component);
        Number = ((Record - 1) * Sd3Fields.Components) + (int)component + 1;
        Channel = Number <= int.MaxValue ? (int)Number : null;
        SampleInterval = Layout.SampleInterval;
        Delay = 0;
        ReceiverX = Sd3Fields.Metres(Sd3Fields.ReceiverX, header, order);
        ReceiverY = Sd3Fields.Metres(Sd3Fields.ReceiverY, header, order);
        ReceiverElevation = Sd3Fields.Metres(Sd3Fields.ReceiverElevation, header, order);
        SensorState = (int)Sd3Fields.SensorState[(int)component].ReadInteger(header, order);
        long tenths = Sd3Fields.Inclination[(int)component].ReadInteger(header, order);
        Inclination = tenths == Sd3Fields.Undefined ? null : tenths / 10.0;
        Reserved = (int)Sd3Fields.Reserved.ReadInteger(header, order);
        UseStoredSamples(
            new(Layout.File, walker.SamplesAt(component), Layout.SampleCount, SampleEncoding.Ieee32, order));
    }
}
