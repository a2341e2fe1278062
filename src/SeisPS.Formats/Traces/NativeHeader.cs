namespace SeisPS.Formats.Traces;

/// <summary>A trace's header as its file stores it. A sink that knows the layout copies the bytes.</summary>
/// <param name="layout">The format's own description of the bytes; null if there are none.</param>
internal readonly ref struct NativeHeader(object? layout, ReadOnlySpan<byte> bytes, bool isResampled)
{
    public object? Layout { get; } = layout;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    /// <summary>Whether the count, the interval or the delay of the samples is no longer the file's.</summary>
    public bool IsResampled { get; } = isResampled;

    /// <summary>The format's own notes on what a script has set in the bytes.</summary>
    public object? Edits { get; init; }
}
