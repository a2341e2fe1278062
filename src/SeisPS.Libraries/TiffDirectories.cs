using BitMiracle.LibTiff.Classic;

namespace SeisPS.Libraries;

/// <summary>Reads the tags of a big-endian BigTIFF, the one kind of TIFF that LibTiff.NET cannot open.</summary>
internal sealed class TiffDirectories(Stream stream)
{
    private const int FirstOffsetAt = 8, EntrySize = 20, InlineSize = 8;
    private const int Rational = 5;

    public static bool AreNeededFor(Stream stream)
    {
        Span<byte> head = stackalloc byte[4];
        stream.Position = 0;
        return stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false) == head.Length
            && head is [0x4D, 0x4D, 0, 43];
    }

    /// <summary>The values of each page's tags. The file has passed <see cref="TiffBounds"/>.</summary>
    public IEnumerable<Func<TiffTag, double[]>> Read()
    {
        for (long offset = Number(FirstOffsetAt, 8); offset != 0;)
        {
            long count = Number(offset, 8);
            Dictionary<TiffTag, long> entries = [];
            for (long entry = offset + 8; entry < offset + 8 + (count * EntrySize); entry += EntrySize)
                entries[(TiffTag)Number(entry, 2)] = entry;

            yield return tag => entries.TryGetValue(tag, out long entry) ? ValuesAt(entry) : [];
            offset = Number(offset + 8 + (count * EntrySize), 8);
        }
    }

    private double[] ValuesAt(long entry)
    {
        int type = (int)Number(entry + 2, 2);
        int size = TiffBounds.SizeOf(type);
        long count = Number(entry + 4, 8);
        long start = count * size <= InlineSize ? entry + 12 : Number(entry + 12, 8);
        double ValueAt(long at) => type == Rational ? (double)Number(at, 4) / Number(at + 4, 4) : Number(at, size);

        return [.. Enumerable.Range(0, (int)count).Select(index => ValueAt(start + ((long)index * size)))];
    }

    private long Number(long offset, int size)
    {
        if (offset < 0 || offset > stream.Length - size)
        {
            throw new LibraryException(
                Invariant($"a tag reaches to byte {offset}, but the file ends at {stream.Length}."));
        }

        Span<byte> bytes = stackalloc byte[8];
        stream.Position = offset;
        stream.ReadExactly(bytes[(8 - size)..]);
        return System.Buffers.Binary.BinaryPrimitives.ReadInt64BigEndian(bytes);
    }
}
