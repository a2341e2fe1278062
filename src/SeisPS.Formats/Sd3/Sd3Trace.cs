using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;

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
    private readonly long _samplesAt;

    internal Sd3Trace(Sd3Cursor cursor, Sd3Component component)
    {
        ReadOnlySpan<byte> header = cursor.Header;
        Layout = cursor.Layout;
        ByteOrder order = Layout.Order;
        _samplesAt = cursor.SamplesAt(component);
        (Path, ByteOffset, Record, Component) = (Layout.File.Path, cursor.Offset, cursor.Record, component);
        Number = ((Record - 1) * Sd3Fields.Components) + (int)component + 1;
        (Channel, Kind) = (Number <= int.MaxValue ? (int)Number : null, TraceKind.Seismic);
        (SampleInterval, StartTime) = (Layout.SampleInterval, Layout.StartTime);
        (SourceX, SourceY, SourceElevation) = (Layout.Metres(Sd3Fields.SourceX), Layout.Metres(Sd3Fields.SourceY), Layout.Metres(Sd3Fields.SourceElevation));
        ReceiverX = Sd3Fields.Metres(Sd3Fields.ReceiverX, header, order);
        ReceiverY = Sd3Fields.Metres(Sd3Fields.ReceiverY, header, order);
        ReceiverElevation = Sd3Fields.Metres(Sd3Fields.ReceiverElevation, header, order);
        SensorState = (int)Sd3Fields.SensorState[(int)component].ReadInteger(header, order);
        Inclination = Sd3Fields.Inclination[(int)component].ReadInteger(header, order) is not Sd3Fields.Undefined and long tenths ? tenths / 10.0 : null;
        Reserved = (int)Sd3Fields.Reserved.ReadInteger(header, order);
        UseStoredSamples(Layout.SampleCount);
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

    internal int Reserved { get; }

    internal override SeisFormat Format => SeisFormat.Sd3;

    internal override SensorReading Sensor => new(Component switch { Sd3Component.X => 3, Sd3Component.Y => 4, _ => 2 }, SensorState, Inclination);

    private protected override void ReadSamples(Span<float> destination) =>
        SampleCodec.Read(Layout.File, _samplesAt, SampleEncoding.Ieee32, Layout.Order, destination);
}
