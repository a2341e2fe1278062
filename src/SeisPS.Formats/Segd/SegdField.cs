using SeisPS.Formats.Binary;
using SeisPS.Formats.Points;
using static SeisPS.Formats.Segd.SegdFields;
using Rev3 = SeisPS.Formats.Segd.SegdRev3Fields;

namespace SeisPS.Formats.Segd;

/// <summary>One header field as it is stored: no unit is converted and no escape followed.</summary>
public sealed class SegdField
{
    private SegdField(string block, BinaryField field, long offset, ReadOnlySpan<byte> bytes)
    {
        (Block, Name, ByteOffset) = (block, field.Name, offset + field.First - 1);
        Value = field.Type is BinaryType.Signed or BinaryType.Unsigned ? field.ReadInteger(bytes)
            : field.Type == BinaryType.Bcd ? (long?)field.Read(bytes)
            : (object?)field.Read(bytes);
        Hex = field.ReadBits(bytes).ToString(
            Invariant($"X{(2 * field.Width) - (field.Nibble == Nibble.Both ? 0 : 1)}"), CultureInfo.InvariantCulture);
    }

    public string Block { get; }

    public string Name { get; }

    /// <summary>A number, or null for BCD with a nibble above 9.</summary>
    public object? Value { get; }

    public string Hex { get; }

    public long ByteOffset { get; }

    /// <summary>The standard's fields of a record's headers.</summary>
    internal static IEnumerable<string> RecordFieldNames =>
        new[] { typeof(General1), typeof(General2), typeof(Source), typeof(Descriptor) }.SelectMany(FieldTable.Of)
            .Select(each => each.Name)
            .Distinct();

    internal static SegdField[] OfRecord(SegdHeader header, long trailerOffset, byte[] trailer)
    {
        List<SegdField> fields = [.. Read("General1", typeof(General1), header.Offset, header.Bytes, 0)];
        if (header.HasBlock2)
        {
            fields.AddRange(
                Read(
                    "General2",
                    header.IsRev3 ? typeof(Rev3.General2) : typeof(General2),
                    header.Offset,
                    header.Bytes,
                    BlockSize));
        }
        for (int position = 2 * BlockSize; header.HasBlock2
            && position < header.GeneralBlocks * BlockSize; position += BlockSize)
        {
            fields.AddRange(
                Read(
                    Invariant($"General{(position / BlockSize) + 1}"),
                    header.IsRev3 ? TypedTable(header.Bytes, position) : typeof(Source),
                    header.Offset,
                    header.Bytes,
                    position));
        }
        foreach (SegdChannelSet set in header.Sets)
        {
            string name = header.ScanTypes > 1
                ? Invariant($"ScanType{set.ScanType}.ChannelSet{set.ChannelSet}")
                : Invariant($"ChannelSet{set.ChannelSet}");
            fields.AddRange(
                Read(
                    name,
                    header.IsRev3 ? typeof(Rev3.Descriptor) : typeof(Descriptor),
                    header.Offset,
                    header.Bytes,
                    set.Position));
        }
        fields.AddRange(
            Read(
                "Extended",
                SegdVendorFields.TablesOf(header.Vendor).Record,
                header.Offset + header.Bytes.Length,
                header.Extended,
                0));
        for (int position = 0; !header.IsRev3 && position < trailer.Length; position += BlockSize)
        {
            fields.AddRange(
                Read(
                    Invariant($"Trailer{(position / BlockSize) + 1}"),
                    typeof(Trailer),
                    trailerOffset,
                    trailer,
                    position));
        }
        return [.. fields];
    }

    internal static SegdField[] OfTrace(SegdHeader header, long offset, byte[] bytes)
    {
        List<SegdField> fields = [.. Read("Trace", typeof(Trace), offset, bytes, 0)];
        fields.AddRange(
            Read(
                "Extension1",
                header.IsRev3 ? typeof(Rev3.Extension1) : typeof(Extension1),
                offset,
                bytes,
                TraceHeaderSize));
        fields.AddRange(Read("Vendor", SegdVendorFields.TablesOf(header.Vendor).Trace, offset, bytes, TraceHeaderSize));
        for (int position = TraceHeaderSize + BlockSize; header.IsRev3 && position < bytes.Length; position += BlockSize)
        {
            fields.AddRange(
                Read(
                    Invariant($"Extension{(position / BlockSize) + 1}"),
                    TypedTable(bytes, position),
                    offset,
                    bytes,
                    position));
        }
        return [.. fields];
    }

    private static Type? TypedTable(byte[] bytes, int position) =>
        Rev3.BlockType.ReadInteger(bytes.AsSpan(position)) switch
        {
            Rev3.General3Type => typeof(Rev3.General3),
            Rev3.TimestampType => typeof(Rev3.Timestamp),
            Rev3.PositionType => typeof(Rev3.Position),
            long type => Rev3.IsSourceType(type) ? typeof(Rev3.Source) : null,
        };

    private static IEnumerable<SegdField> Read(string block, Type? table, long offset, byte[] bytes, int position) =>
        (table is null ? [] : FieldTable.Of(table))
            .Where(field => position + field.Last <= bytes.Length)
            .Select(field => new SegdField(block, field, offset + position, bytes.AsSpan(position)));
}
