using BitMiracle.LibTiff.Classic;

namespace SeisPS.Libraries;

/// <summary>One page of a TIFF file.</summary>
/// <param name="Dpi">The lesser of the two resolutions; null if the page states none, or none with a unit.</param>
/// <param name="Compression">The name of the scheme.</param>
/// <param name="IsThumbnail">Whether it is a reduced copy of another page.</param>
/// <param name="DataEnd">The offset after the last byte of its image; 0 if it has no image data.</param>
internal sealed record TiffPage(
    int Width, int Height, double? Dpi, string Compression, bool IsBilevel, bool IsThumbnail, long DataEnd)
{
    public const string Group4 = "Group 4";
}

/// <summary>TIFF through LibTiff.NET.</summary>
internal static class TiffFile
{
    private const double CentimetresInAnInch = 2.54;

    [ThreadStatic]
    private static string? s_error;

    // LibTiff has one handler for the process, and its own writes to the console.
    static TiffFile() => Tiff.SetErrorHandler(new ErrorKeeper());

    /// <summary>
    /// Reads the directories, not the images. Throws <see cref="LibraryException"/> for a damaged file.
    /// </summary>
    public static List<TiffPage> ReadPages(Stream stream)
    {
        int count = TiffBounds.CountPages(stream);
        if (TiffDirectories.AreNeededFor(stream))
            return [.. new TiffDirectories(stream).Read().Select(Describe)];

        stream.Position = 0;
        s_error = null;
        List<TiffPage> pages = [];
        try
        {
            // Mode c keeps LibTiff from cutting one large strip into many.
            using Tiff? tiff = Tiff.ClientOpen("TIFF", "rc", stream, new OpenStream());
            while (tiff is not null && pages.Count < count && (pages.Count == 0 || tiff.ReadDirectory()))
                pages.Add(Describe(tag => ValuesOf(tiff, tag)));
        }
        catch (SystemException error) when (error is not IOException)
        {
            // LibTiff trusts the types of tags, and fails in many ways on those that a damaged file has.
            s_error = "its tags do not make sense";
        }
        return pages.Count == count
            ? pages
            : throw new LibraryException(
                Invariant(
                    $"page {pages.Count + 1} cannot be read: {s_error?.TrimEnd('.') ?? "its directory is damaged"}."));
    }

    /// <param name="pages">Rows of whole bytes, a bit a dot, 1 for black.</param>
    public static void WriteGroup4(Stream stream, int width, int height, double dpi, IEnumerable<byte[]> pages)
    {
        using Tiff tiff = Tiff.ClientOpen("TIFF", "w", stream, new OpenStream());
        foreach (byte[] page in pages)
        {
            tiff.SetField(TiffTag.IMAGEWIDTH, width);
            tiff.SetField(TiffTag.IMAGELENGTH, height);
            tiff.SetField(TiffTag.ROWSPERSTRIP, height);
            tiff.SetField(TiffTag.BITSPERSAMPLE, 1);
            tiff.SetField(TiffTag.SAMPLESPERPIXEL, 1);
            tiff.SetField(TiffTag.PLANARCONFIG, PlanarConfig.CONTIG);
            tiff.SetField(TiffTag.PHOTOMETRIC, Photometric.MINISWHITE);
            tiff.SetField(TiffTag.COMPRESSION, Compression.CCITTFAX4);
            tiff.SetField(TiffTag.RESOLUTIONUNIT, ResUnit.INCH);
            tiff.SetField(TiffTag.XRESOLUTION, dpi);
            tiff.SetField(TiffTag.YRESOLUTION, dpi);
            if (tiff.WriteEncodedStrip(0, page, page.Length) < 0 || !tiff.WriteDirectory())
                throw new IOException(s_error);
        }
    }

    // LibTiff gives the tiles of a tiled page under the tags of strips.
    private static double[] ValuesOf(Tiff tiff, TiffTag tag)
    {
        if (tag is TiffTag.TILEOFFSETS or TiffTag.TILEBYTECOUNTS)
            return [];
        if (tiff.GetField(tag) is not [var value, ..])
            return [];
        if (tag is TiffTag.STRIPOFFSETS or TiffTag.STRIPBYTECOUNTS)
            return Array.ConvertAll(value.TolongArray() ?? [], number => (double)number);
        return [tag is TiffTag.XRESOLUTION or TiffTag.YRESOLUTION ? value.ToDouble() : value.ToInt()];
    }

    private static TiffPage Describe(Func<TiffTag, double[]> valuesOf)
    {
        int Whole(TiffTag tag, int usual = 0) => valuesOf(tag) is [var first, ..] ? (int)first : usual;
        double? Resolution(TiffTag tag) =>
            valuesOf(tag) is [> 0 and < double.PositiveInfinity and var dots, ..] ? dots : null;
        double[] Pieces(TiffTag strips, TiffTag tiles) =>
            valuesOf(strips) is { Length: > 0 } values ? values : valuesOf(tiles);

        double? perUnit = Resolution(TiffTag.XRESOLUTION) is { } x && Resolution(TiffTag.YRESOLUTION) is { } y
            ? Math.Min(x, y)
            : null;
        double[] offsets = Pieces(TiffTag.STRIPOFFSETS, TiffTag.TILEOFFSETS);
        double[] lengths = Pieces(TiffTag.STRIPBYTECOUNTS, TiffTag.TILEBYTECOUNTS);
        return new TiffPage(
            Whole(TiffTag.IMAGEWIDTH),
            Whole(TiffTag.IMAGELENGTH),
            (ResUnit)Whole(TiffTag.RESOLUTIONUNIT, (int)ResUnit.INCH) switch
            {
                ResUnit.NONE => null,
                ResUnit.CENTIMETER => perUnit * CentimetresInAnInch,
                _ => perUnit,
            },
            (Compression)Whole(TiffTag.COMPRESSION, (int)Compression.NONE) switch
            {
                Compression.CCITTFAX4 => TiffPage.Group4,
                Compression.CCITTFAX3 => "Group 3",
                Compression.NONE => "none",
                var other => other.ToString(),
            },
            IsBilevel: Whole(TiffTag.BITSPERSAMPLE, 1) == 1 && Whole(TiffTag.SAMPLESPERPIXEL, 1) == 1,
            IsThumbnail: (Whole(TiffTag.SUBFILETYPE) & (int)FileType.REDUCEDIMAGE) != 0,
            (long)offsets.Zip(lengths, (offset, length) => offset + length).DefaultIfEmpty().Max());
    }

    private sealed class OpenStream : TiffStream
    {
        public override void Close(object clientData)
        {
            // The stream is the caller's.
        }
    }

    private sealed class ErrorKeeper : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) =>
            s_error ??= string.Format(CultureInfo.InvariantCulture, format, args);

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
            // Warnings are about private tags and the like, which scanners write freely.
        }
    }
}
