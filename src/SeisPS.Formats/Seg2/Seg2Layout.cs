using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using static SeisPS.Formats.Seg2.Seg2Fields;

namespace SeisPS.Formats.Seg2;

/// <summary>The fixed start of a SEG-2 file, and its pointers to the traces.</summary>
internal sealed class Seg2Layout
{
    private const int PointersTried = 8;

    private readonly byte[] _start;

    private Seg2Layout(InputFile file, ByteOrder? order)
    {
        Input = file;
        _start = file.Peek(0, FixedLength).ToArray();
        Order = order ?? (_start[0] == FileMark >> 8 ? ByteOrder.BigEndian : ByteOrder.LittleEndian);
    }

    public InputFile Input { get; }

    public ByteOrder Order { get; }

    public int Revision => Read(Seg2Fields.File.Revision);

    public int TraceCount => Read(Seg2Fields.File.TraceCount);

    /// <summary>After all the room for pointers, of which a recorder may use little.</summary>
    public long StringsStart => FixedLength + PointerBytes;

    /// <summary>What ends each string. Some writers have none.</summary>
    public ReadOnlySpan<byte> Terminator
    {
        get
        {
            BinaryField room = Seg2Fields.File.Terminator;
            return _start.AsSpan(room.First - 1, Math.Min(Read(Seg2Fields.File.TerminatorLength), room.Width));
        }
    }

    private int PointerBytes => Read(Seg2Fields.File.PointerBytes);

    private bool HasRoomForPointers => TraceCount >= 1 && TraceCount * PointerLength <= PointerBytes;

    public static bool Matches(InputFile file)
    {
        if (file.Length < FixedLength)
            return false;
        var layout = new Seg2Layout(file, order: null);
        if (layout.Read(Seg2Fields.File.Mark) != FileMark || !layout.HasRoomForPointers)
            return false;

        // One real writer has revision 0, and a damaged file may have lost its traces. Either sign is enough.
        bool isByTheBook = layout.Revision == 1 && layout.PointerBytes % PointerLength == 0;
        return isByTheBook || Enumerable.Range(0, Math.Min(layout.TraceCount, PointersTried)).Any(layout.PointsAtTrace);
    }

    /// <param name="order">The user's, or null for that of the file's first two bytes.</param>
    public static Seg2Layout Read(InputFile file, ByteOrder? order)
    {
        if (file.Length < FixedLength)
        {
            Place end = Place.AtByte(file.Path, file.Length);
            throw Seg2Rules.Truncated.At(end, $"the file ends inside its first {FixedLength} bytes.");
        }
        var layout = new Seg2Layout(file, order);
        if (layout.HasRoomForPointers)
            return layout;
        throw Seg2Rules.Header.At(
            Place.AtByte(file.Path, Seg2Fields.File.TraceCount.First - 1),
            $"the file states {Words.Count(layout.TraceCount, "trace")} and {layout.PointerBytes} bytes of pointers.");
    }

    public static long PlaceOfPointer(int index) => FixedLength + ((long)index * PointerLength);

    /// <summary>Where a trace is said to start. A pointer that the file has lost gives the file's end.</summary>
    /// <param name="index">Counts from 0.</param>
    public long Pointer(int index)
    {
        ReadOnlySpan<byte> bytes = Input.Peek(PlaceOfPointer(index), PointerLength);
        return bytes.Length == PointerLength ? (long)BinaryField.Load(bytes, Order) : Input.Length;
    }

    private bool PointsAtTrace(int index) => Seg2Descriptor.At(this, Pointer(index)) is not null;

    private int Read(BinaryField field) => (int)field.ReadInteger(_start, Order);
}
