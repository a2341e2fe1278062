using SeisPS.Libraries;

namespace SeisPS.Survey.Scans;

[RuleTable]
internal static class ScanRules
{
    public static readonly Rule Damaged = new("tiff.damaged", Severity.Error, "Every page of a TIFF file has a sound directory, and its image lies within the file.")
    {
        Fix = "Copy the file again from its source, or scan it again.",
    };

    public static readonly Rule Resolution = new("rd.tiff-resolution", Severity.Error, "Every page of a TIFF file states a resolution of at least the tolerance, in dpi.")
    {
        Tolerance = 200,
        Clause = "RD 5.4, 8.1 and 8.2",
        Fix = "Scan the page again at a higher resolution.",
    };

    public static readonly Rule Compression = new("rd.tiff-compression", Severity.Error, "Every page of a scanned observer's log is compressed as Group 4.")
    {
        Clause = "RD 5.4",
        Fix = "Save it in black and white with CCITT Group 4. If it is no observer's log, keep it in a folder named for what it is, such as maps or reports.",
    };
}

/// <summary>Reads and checks the pages of a TIFF file.</summary>
internal static class ScanChecker
{
    // 200 dpi stated in dots a centimetre is 78.74, and fax modes are 204 x 196: the first passes, the second does not.
    private const double Rounding = 0.5;

    /// <summary>The pages, thumbnails apart. A damaged file throws.</summary>
    public static List<(int Number, TiffPage Page)> ReadPages(string path, Reporter reporter)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        try
        {
            List<(int Number, TiffPage Page)> pages = [.. TiffFile.ReadPages(stream).Select((page, index) => (index + 1, page))];
            foreach ((int number, TiffPage page) in pages)
            {
                if (page.DataEnd == 0)
                    reporter.Report(ScanRules.Damaged, path, $"page {number} has no image.");
                else if (page.DataEnd > stream.Length)
                    reporter.Report(ScanRules.Damaged, path, $"the image of page {number} reaches to byte {page.DataEnd}, but the file ends at {stream.Length}.");
            }
            return pages.TrueForAll(entry => entry.Page.IsThumbnail) ? pages : pages.FindAll(entry => !entry.Page.IsThumbnail);
        }
        catch (LibraryException error)
        {
            throw ScanRules.Damaged.At(path, error.Message);
        }
    }

    /// <returns>The number of pages.</returns>
    public static int Check(string path, bool isObserversLog, Reporter reporter)
    {
        double least = reporter.Rules.ToleranceOf(ScanRules.Resolution);
        var pages = ReadPages(path, reporter);
        foreach ((int number, TiffPage page) in pages)
        {
            if (page.Dpi is null)
                reporter.Report(ScanRules.Resolution, path, $"page {number} states no resolution.", "Store the resolution at which it was scanned.");
            else if (page.Dpi < least - Rounding)
                reporter.Report(ScanRules.Resolution, path, $"page {number} has {page.Dpi:0.#} dpi, less than {least}.");
            if (isObserversLog && page.Compression != TiffPage.Group4)
                reporter.Report(ScanRules.Compression, path, $"the compression of page {number} is {page.Compression}, not Group 4{(page.IsBilevel ? "" : ", and it is not black and white")}.");
        }
        return pages.Count;
    }
}
