namespace SeisPS.Libraries;

/// <summary>
/// Walks the directories of a TIFF file before LibTiff sees it. LibTiff allocates whatever a count asks for, so
/// every count is first held against the size of the file.
/// </summary>
internal sealed class TiffBounds
{
    public const int MaxPages = 10_000;

    private const int MaxTags = 4096;

    // Pages may share values, such as a colour profile.
    private const double SharedBytes = 64 << 20;
    private const int Width = 256, Height = 257, BitsPerSample = 258, SamplesPerPixel = 277, RowsPerStrip = 278, TileWidth = 322, TileHeight = 323, Depth = 32997;

    private readonly Stream _stream;
    private readonly ulong _length;
    private readonly bool _bigEndian;
    private readonly int _offsetSize;
    private double _claimed, _pieces;

    private TiffBounds(Stream stream)
    {
        (_stream, _length) = (stream, (ulong)stream.Length);
        _bigEndian = Read(0, 1) == 'M';
        _offsetSize = Read(2, 2) == 43 ? 8 : 4;
    }

    // The size of a value by its type's code (TIFF 6.0, section 2, and BigTIFF).
    private static ReadOnlySpan<byte> TypeSizes => [1, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 1, 1, 8, 8, 8];

    public static int SizeOf(int type) => type < TypeSizes.Length ? TypeSizes[type] : 1;

    /// <summary>Throws <see cref="LibraryException"/> if a directory asks for more than the file holds.</summary>
    public static int CountPages(Stream stream)
    {
        var bounds = new TiffBounds(stream);
        HashSet<ulong> seen = [];
        for (ulong next = bounds.Read((ulong)bounds._offsetSize, bounds._offsetSize); next != 0; next = bounds.CheckDirectory(next, seen.Count))
        {
            if (!seen.Add(next))
                throw new LibraryException(Invariant($"page {seen.Count} points back to an earlier page."));
            if (seen.Count > MaxPages)
                throw new LibraryException(Invariant($"the file has more than {MaxPages} pages."));
        }
        return seen.Count > 0 ? seen.Count : throw new LibraryException("the file has no pages.");
    }

    private ulong CheckDirectory(ulong offset, int page)
    {
        int countSize = _offsetSize == 8 ? 8 : 2;
        ulong tags = Read(offset, countSize), entry = offset + (ulong)countSize;
        if (tags > MaxTags)
            throw new LibraryException(Invariant($"page {page} claims {tags} tags."));
        Dictionary<int, double> values = [];
        double claimed = 0;
        for (; tags > 0; tags--, entry += 4 + (2 * (ulong)_offsetSize))
        {
            int tag = (int)Read(entry, 2), type = (int)Read(entry + 2, 2), size = SizeOf(type);
            double bytes = (double)Read(entry + 4, _offsetSize) * size;
            (claimed, _claimed) = (claimed + bytes, _claimed + bytes);
            if (claimed > 2.0 * _length || _claimed > (2.0 * _length) + SharedBytes)
                throw new LibraryException(Invariant($"tag {tag} of page {page} claims more values than the file has room for."));
            ulong value = entry + 4 + (ulong)_offsetSize;
            if (tag is not (Width or Height or BitsPerSample or SamplesPerPixel or RowsPerStrip or TileWidth or TileHeight or Depth))
                continue;

            // Of a tag that stands twice LibTiff may take either, so the one that makes more pieces counts.
            double number = Read(bytes > _offsetSize ? Read(value, _offsetSize) : value, size), earlier = values.GetValueOrDefault(tag, number);
            values[tag] = tag is RowsPerStrip or TileWidth or TileHeight ? Math.Min(number, earlier) : Math.Max(number, earlier);
        }
        double Of(int tag) => Math.Max(1, values.GetValueOrDefault(tag));
        double Pieces(int whole, int piece) => values.ContainsKey(piece) ? Math.Ceiling(Of(whole) / Of(piece)) : 1;
        double tiles = Pieces(Width, TileWidth) * Pieces(Height, values.ContainsKey(TileHeight) ? TileHeight : RowsPerStrip);
        _pieces += Math.Max(Pieces(Height, RowsPerStrip), tiles) * Of(SamplesPerPixel) * Of(Depth);
        if (_pieces > _length || Of(BitsPerSample) > 64)
            throw new LibraryException(Invariant($"page {page} claims an image that the file has no room for."));
        return Read(entry, _offsetSize);
    }

    private ulong Read(ulong offset, int size)
    {
        if (offset > _length || offset + (ulong)size > _length)
            throw new LibraryException(Invariant($"a directory reaches to byte {offset}, but the file ends at {_length}."));
        Span<byte> bytes = stackalloc byte[size];
        _stream.Position = (long)offset;
        _stream.ReadExactly(bytes);
        ulong value = 0;
        for (int i = 0; i < size; i++)
            value = (value << 8) | bytes[_bigEndian ? i : size - 1 - i];
        return value;
    }
}
