namespace SeisPS.Formats.Traces;

/// <summary>What a sink wrote. Null is what its format does not have, or does not count.</summary>
internal sealed record WriteResult(long Length, long TraceCount, long RecordCount)
{
    public string? Revision { get; init; }

    public string? SampleFormat { get; init; }

    /// <summary>That of the longest trace.</summary>
    public int? SampleCount { get; init; }

    /// <summary>That of the first seismic trace, in microseconds.</summary>
    public double? SampleInterval { get; init; }

    public long? DeadCount { get; init; }

    public long UnmatchedCount { get; init; }

    /// <summary>The worst rounding by an encoding with fewer bits, as a part of the peak.</summary>
    public double? LargestError { get; init; }

    public IReadOnlyList<RecordCount> Records { get; init; } = [];

    public bool HasStatics { get; init; }

    public bool HasAppliedStatics { get; init; }

    /// <summary>The lines of a text header that a new one replaced.</summary>
    public IReadOnlyList<string>? ReplacedText { get; init; }
}

/// <summary>A run of traces with one field record number.</summary>
internal sealed class RecordCount(long number, string? path)
{
    public long Number { get; } = number;

    public string? Path { get; } = path;

    public double? ShotPoint { get; set; }

    public long Seismic { get; set; }

    public long Auxiliary { get; set; }

    public long Dead { get; set; }

    public long Unmatched { get; set; }
}
