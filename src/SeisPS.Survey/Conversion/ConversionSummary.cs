using SeisPS.Formats;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Conversion;

/// <summary>What a conversion wrote into one file, and what the file could not hold.</summary>
public sealed class ConversionSummary
{
    internal ConversionSummary(string path, SeisFormat format, IList<string> losses) => (Path, Format, Losses) = (path, format, new SeisList<string>(losses));

    public string Path { get; set; }

    public SeisFormat Format { get; set; }

    public string? Revision { get; set; }

    /// <summary>Ieee, Ibm or another encoding for SEG-Y; the format code for SEG-D.</summary>
    public string? SampleFormat { get; set; }

    public long TraceCount { get; set; }

    public long RecordCount { get; set; }

    /// <summary>That of the longest trace.</summary>
    public int? SampleCount { get; set; }

    /// <summary>That of the first seismic trace, in microseconds.</summary>
    public double? SampleInterval { get; set; }

    /// <summary>Traces that are marked dead in the new file.</summary>
    public long? DeadCount { get; set; }

    /// <summary>Dead traces that -FillGaps put in.</summary>
    public long? FilledCount { get; set; }

    /// <summary>Seismic traces for which -Geometry has no source or no receiver.</summary>
    public long? UnmatchedCount { get; set; }

    /// <summary>The worst rounding by a SEG-D code with fewer bits, as a part of its channel set's peak.</summary>
    public double? LargestError { get; set; }

    public long Length { get; set; }

    /// <summary>False if a file or a part of one could not be read.</summary>
    public bool IsComplete { get; set; }

    public SeisList<string> Losses { get; set; }
}
