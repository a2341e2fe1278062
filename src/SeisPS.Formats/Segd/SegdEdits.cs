using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// Stores numbers that SEG-D keeps in more than one field. Each throws if the record has no room for the value.
/// </summary>
internal static class SegdEdits
{
    /// <param name="bytes">A copy of <see cref="SegdHeader.Bytes"/>.</param>
    public static void SetFileNumber(SegdHeader header, Span<byte> bytes, int number)
    {
        SetEscaped(
            bytes,
            General1.FileNumber,
            header.HasBlock2 ? bytes[BlockSize..] : [],
            General2.FileNumber,
            number,
            header.Place);
        foreach (SegdSource source in header.Sources)
        {
            if (Source.FileNumber.ReadInteger(bytes[source.Position..]) == header.FileNumber
                || number > General1.FileNumber.Max)
            {
                Source.FileNumber.Write(bytes[source.Position..], number, header.Place);
            }
        }
    }

    /// <param name="bytes">A trace's header.</param>
    public static void SetTraceFileNumber(SegdHeader header, Span<byte> bytes, int number) =>
        SetEscaped(
            bytes, Trace.FileNumber, header.HasBlock2 ? bytes : [], Trace.ExtendedFileNumber, number, header.Place);

    /// <summary>
    /// Sets a receiver's line or point in the first extension: in its three bytes if it is whole and they are in use.
    /// </summary>
    public static void SetStation(
        Span<byte> extension, BinaryField whole, BinaryField extended, double? value, Place place)
    {
        if (value is { } number
            && number != -1
            && !whole.IsAllOnes(extension)
            && whole.TryWrite(extension, number)
            && extended.ReadBits(extension) == 0)
        {
            return;
        }
        if (value is not (not -1 and double given) || !whole.Holds(given))
            whole.WriteBits(extension, ulong.MaxValue);
        extended.Write(extension, value ?? -1, place);
    }

    // The wide field follows if it is needed, or if the recorder keeps a copy in it.
    private static void SetEscaped(
        Span<byte> block, BinaryField narrow, Span<byte> wideBlock, BinaryField wide, int number, Place place)
    {
        if (wideBlock.IsEmpty)
        {
            narrow.Write(block, number, place);
            return;
        }
        if (!wide.Holds(number))
        {
            throw FileRules.DoesNotFit.At(
                place, $"{number} does not fit a SEG-D file number, which runs from 0 to {wide.Max}.");
        }
        if (narrow.IsAllOnes(block) || !narrow.TryWrite(block, number))
            narrow.WriteBits(block, ulong.MaxValue);
        if (narrow.IsAllOnes(block) || wide.ReadBits(wideBlock) != 0)
            wide.Write(wideBlock, number, place);
    }
}
