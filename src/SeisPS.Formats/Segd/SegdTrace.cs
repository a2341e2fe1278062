using SeisPS.Formats.Binary;
using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>A trace of a SEG-D record. Its samples are millivolts unless <see cref="IsRaw"/>.</summary>
public sealed partial class SegdTrace : SeisTrace
{
    // Traces come line by line, so one remembered name saves a string a trace.
    private static Tuple<double, string> _lastLine = new(0, "0");

    private SegdExtent _extent;
    private int? _storedChannel;
    private bool _hasTimeBreakWindow;

    internal SegdTrace(SegdReader reader)
    {
        Header = reader.Header;
        Load(reader);
    }

    public int ScanType { get; set; }

    public int ChannelSet { get; set; }

    /// <summary>As stored; it starts again in each channel set.</summary>
    public int? TraceNumber { get; set; }

    public int ChannelType { get; set; }

    /// <summary>1 hydrophone; 2-5 geophone and 6-9 accelerometer, each vertical, inline, crossline, other.</summary>
    public int? SensorType { get; set; }

    /// <summary>1 or 2 if the recorder zeroed the trace, 3 if it changed samples.</summary>
    public int TraceEdit { get; set; }

    /// <summary>Microseconds from the timing word to the first sample.</summary>
    public double SampleSkew { get; set; }

    public int? SourceIndex { get; set; }

    public int? ReceiverIndex { get; set; }

    public double? Latitude { get; set; }

    public double? Longitude { get; set; }

    /// <summary>Of a trace that was converted from SD3.</summary>
    public int? SensorState { get; set; }

    /// <summary>Of a trace that was converted from SD3, in degrees.</summary>
    public double? Inclination { get; set; }

    /// <summary>Millivolts for a stored value of 1.</summary>
    public double DescaleFactor => Set.DescaleFactor;

    public bool IsRaw { get; private set; }

    internal SegdHeader Header { get; private set; }

    internal SegdChannelSet Set => Header.Sets[_extent.SetIndex];

    /// <summary>
    /// Where the file has the trace, whatever a script has set <see cref="SeisTrace.ByteOffset"/> to.
    /// </summary>
    internal long StoredOffset => _extent.Offset;

    /// <summary>The 20 bytes of the trace header and its extensions, as stored.</summary>
    public byte[] GetHeaderBytes()
    {
        byte[] bytes = new byte[_extent.HeaderLength];
        Header.File.Read(_extent.Offset, bytes);
        return bytes;
    }

    /// <summary>Every field of the trace's headers that SeisPS has a name for, as stored.</summary>
    public SegdField[] GetHeaderFields() => SegdField.OfTrace(Header, _extent.Offset, GetHeaderBytes());

    /// <summary>Turns this object into the reader's current trace, so that bulk work needs no object a trace.</summary>
    internal void Load(SegdReader reader)
    {
        Header = reader.Header;
        _extent = reader.Trace;
        _storedChannel = reader.Channel;
        Number = reader.Number;
        Load(reader.TraceHeader);
    }

    internal static TraceKind KindOf(SegdReader reader) => KindOf(reader.Header, reader.Set, reader.TraceHeader);

    /// <summary>
    /// A receiver's line or point from the first extension. Null if it points to an extended field that is not set.
    /// </summary>
    internal static double? ReadStation(ReadOnlySpan<byte> extension, BinaryField whole, BinaryField extended)
    {
        if (!whole.IsAllOnes(extension))
            return whole.ReadInteger(extension);
        double? value = SegdSource.ReadFixed(extended, extension);
        return value is -1 or 0 || extended.IsAllOnes(extension) ? null : value;
    }

    internal void SetSource(SegdPosition position) => (SourceX, SourceY, SourceElevation) = position;

    internal void SetReceiver(SegdPosition position) => (ReceiverX, ReceiverY, ReceiverElevation) = position;

    private static TraceKind KindOf(SegdHeader header, SegdChannelSet set, ReadOnlySpan<byte> bytes)
    {
        bool isZeroed = header.HasBlock2 && Trace.TraceEdit.ReadBits(bytes) is 1 or 2;
        return set.Kind == TraceKind.Seismic && isZeroed ? TraceKind.Dead : set.Kind;
    }

    private static string NameOf(double line)
    {
        Tuple<double, string> last = _lastLine;
        return (last.Item1 == line ? last : _lastLine = new(line, TextNumber.Format(line))).Item2;
    }

    /// <param name="bytes">The trace header and its extensions.</param>
    private void Load(ReadOnlySpan<byte> bytes)
    {
        SegdChannelSet set = Set;
        (Path, ByteOffset) = (Header.File.Path, _extent.Offset);
        (FieldRecord, Channel, Kind) = (Header.FileNumber, _storedChannel, KindOf(Header, set, bytes));
        (SampleInterval, Delay, StartTime) = (set.SampleInterval, SegdDelay.Of(Header, set, bytes), Header.Time);
        (ScanType, ChannelSet, ChannelType) = (set.ScanType, set.ChannelSet, set.ChannelType);
        TraceNumber = _extent.TraceNumber;
        TraceEdit = Header.HasBlock2 ? (int)Trace.TraceEdit.ReadBits(bytes) : 0;
        SampleSkew = Trace.SampleSkew.ReadBits(bytes) * Header.BaseInterval / 256;
        _hasTimeBreakWindow = Trace.TimeBreakWindow.ReadBits(bytes) != 0;
        (IsRaw, MayBeEdited, _setInfo) = (false, false, null);
        long samplesAt = _extent.Offset + _extent.HeaderLength;
        UseStoredSamples(
            new(Header.File, samplesAt, (int)_extent.SampleCount, Header.Encoding, Header.Order, set.DescaleFactor)
            {
                Packing = Header.Packing,
            });
        LoadStations(bytes[TraceHeaderSize..]);
        if (Header.Edits is not { } edits)
            return;
        FieldRecord = edits.FieldRecord;
        if (edits.ChangesSource)
            (SourceLine, SourcePoint) = (edits.SourceLine, edits.SourcePoint);
    }

    private void LoadStations(ReadOnlySpan<byte> extensions)
    {
        (SourceLine, SourcePoint, SourceIndex) = (Header.Source?.Line, Header.Source?.Point, Header.Source?.Index);
        (ReceiverLine, ReceiverPoint, ReceiverIndex, SensorType) = (null, null, null, null);
        (Latitude, Longitude, SensorState, Inclination) = (null, null, null, null);
        SetSource(Header.SourcePosition);
        SetReceiver(default);
        if (extensions.IsEmpty)
            return;
        ReadStation(extensions);
        SegdVendors.ReadTrace(Header, extensions, this);
    }

    private void ReadStation(ReadOnlySpan<byte> extension)
    {
        ReceiverLine = ReadStation(extension, Extension1.ReceiverLine, Extension1.ExtendedReceiverLine) is { } line
            ? NameOf(line)
            : null;
        ReceiverPoint = ReadStation(extension, Extension1.ReceiverPoint, Extension1.ExtendedReceiverPoint);
        ReceiverIndex = Extension1.ReceiverIndex.ReadInteger(extension) is not 0 and long index ? (int)index : null;
        SensorType = (int)Extension1.SensorType.ReadBits(extension);
        if (!Header.SwapsRoles)
            return;
        (SourceLine, ReceiverLine) = (ReceiverLine, SourceLine);
        (SourcePoint, ReceiverPoint) = (ReceiverPoint, SourcePoint);
        (SourceIndex, ReceiverIndex) = (ReceiverIndex, SourceIndex);
    }
}
