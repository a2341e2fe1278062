namespace SeisPS.Formats.Samples;

/// <summary>Buffers that serve one trace after another.</summary>
internal static class Reused
{
    private const int AlwaysKept = 1 << 20;

    /// <summary>The start of the buffer, which is replaced if it is too small, or huge and far too large.</summary>
    public static Span<T> Take<T>(ref T[]? buffer, int length)
    {
        if (buffer is null || buffer.Length < length || buffer.Length > Math.Max(4L * length, AlwaysKept))
            buffer = new T[length];
        return buffer.AsSpan(0, length);
    }
}
