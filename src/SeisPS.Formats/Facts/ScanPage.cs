namespace SeisPS.Formats.Facts;

/// <summary>What a scan shows, as far as that is known.</summary>
internal enum ScanUse
{
    /// <summary>Nothing says.</summary>
    Unknown,

    ObserversLog,

    /// <summary>A document of a VSP or of check shots.</summary>
    Well,

    Other,
}

/// <summary>One page of a TIFF file.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Dpi">The lesser of the two resolutions; null if the page states none, or none with a unit.</param>
/// <param name="Compression">The name of the scheme, such as "Group 4".</param>
/// <param name="IsThumbnail">Whether it is a reduced copy of another page.</param>
/// <param name="DataEnd">The offset after the last byte of its image; 0 if it has no image data.</param>
internal sealed record ScanPage(
    int Number, double? Dpi, string Compression, bool IsBilevel, bool IsThumbnail, long DataEnd);

/// <summary>
/// Reads the directories of a TIFF file. That takes a library, so the format gets it from its caller.
/// </summary>
internal interface ITiffReader
{
    /// <summary>Throws <see cref="InvalidDataException"/> for a damaged file.</summary>
    List<ScanPage> ReadPages(Stream stream);
}

/// <summary>A data bank's demands of scans.</summary>
internal interface IScanPolicy : IPolicy
{
    void CheckPage(ScanPage page, Inspection inspection);
}
