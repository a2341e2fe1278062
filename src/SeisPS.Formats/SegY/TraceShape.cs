namespace SeisPS.Formats.SegY;

internal enum TraceState
{
    None,
    Sound,

    /// <summary>In its place, but with a header that misstates its length.</summary>
    Misstated,

    /// <summary>In its place, but with a header of zeros.</summary>
    Blank,
}

/// <summary>What stands at an offset. The default is no trace.</summary>
internal readonly record struct TraceShape(TraceState State, int HeaderLength, int SampleCount, long Length)
{
    public bool IsTrace => State != TraceState.None;
}
