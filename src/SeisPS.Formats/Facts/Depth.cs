namespace SeisPS.Formats.Facts;

/// <summary>How far to look into a file.</summary>
internal enum Depth
{
    /// <summary>The first kilobytes.</summary>
    Format,

    /// <summary>As far as its lines and counts need.</summary>
    Summary,
    Check,

    /// <summary>A check that reads every sample too.</summary>
    Samples,
}
