using SeisPS.Formats.Binary;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Sd3;

/// <summary>How an SD3 file was recorded.</summary>
public enum Sd3Mode
{
    /// <summary>Continuous, on the recorder's own clock.</summary>
    InternalSync = 1,
    ExternalSync = 2,
    Inclinometers = 3,
    Test = 4,
}

/// <summary>The file header of an SD3 file. Coordinates are in metres.</summary>
public sealed class Sd3Header
{
    internal Sd3Header(Sd3Layout layout, long records)
    {
        (Path, ByteOrder, RecordCount) = (layout.File.Path, layout.Order, records);
        (Version, SampleInterval, SampleCount, StartTime) =
            ((int)layout.Word(Sd3Fields.Version), layout.SampleInterval, layout.SampleCount, layout.StartTime);
        (Mode, Address) = ((Sd3Mode)layout.Word(Sd3Fields.Mode), (int)layout.Word(Sd3Fields.Address));
        (SourceX, SourceY, SourceElevation) = (layout.Metres(Sd3Fields.SourceX),
            layout.Metres(Sd3Fields.SourceY),
            layout.Metres(Sd3Fields.SourceElevation));
    }

    public string Path { get; set; }

    public long ByteOffset { get; set; }

    public int Version { get; set; }

    public ByteOrder ByteOrder { get; set; }

    /// <summary>Geophones.</summary>
    public long RecordCount { get; set; }

    public long TraceCount => RecordCount * Sd3Fields.Components;

    public int SampleCount { get; set; }

    /// <summary>Microseconds.</summary>
    public double SampleInterval { get; set; }

    public Sd3Mode Mode { get; set; }

    /// <summary>The recorder's address: an IP address or a port number.</summary>
    public int Address { get; set; }

    public DateTime? StartTime { get; set; }

    public double? SourceX { get; set; }

    public double? SourceY { get; set; }

    public double? SourceElevation { get; set; }

    public override string ToString() => RecordText.Of(this);
}
