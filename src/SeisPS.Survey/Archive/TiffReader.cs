using SeisPS.Formats.Facts;
using SeisPS.Libraries;

namespace SeisPS.Survey.Archive;

/// <summary>Lends LibTiff to the TIFF format.</summary>
internal sealed class TiffReader : ITiffReader
{
    public List<ScanPage> ReadPages(Stream stream)
    {
        try
        {
            return [.. TiffFile.ReadPages(stream).Select(ToScanPage)];
        }
        catch (LibraryException error)
        {
            throw new InvalidDataException(error.Message, error);
        }
    }

    private static ScanPage ToScanPage(TiffPage page, int index) =>
        new(index + 1, page.Dpi, page.Compression, page.IsBilevel, page.IsThumbnail, page.DataEnd);
}
