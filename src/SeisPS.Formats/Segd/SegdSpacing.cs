using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Segd;

/// <summary>Measures the traces of a channel set by the distance between their headers.</summary>
internal static class SegdSpacing
{
    private const int LeastReach = 64 * 1024;
    private const int MostReach = 16 * 1024 * 1024;

    /// <summary>The count after which the next trace starts, if that one has the same length; else null.</summary>
    /// <param name="remaining">How many traces of the record follow this one.</param>
    public static long? CountOf(SegdTraceFinder finder, SegdHeader header, in SegdExtent trace, long remaining)
    {
        if (remaining == 0)
            return null;
        long start = trace.Offset + trace.HeaderLength;
        long window = SampleCodec.ByteCount(header.Encoding, header.Sets[trace.SetIndex].WindowSampleCount);
        byte[] bytes =
            new byte[Math.Clamp(header.File.Length - start, 0, Math.Clamp(4 * window, LeastReach, MostReach))];
        header.File.Read(start, bytes);
        byte[] fileNumber = header.File.Peek(trace.Offset, SegdFields.Trace.FileNumber.Width).ToArray();

        int step = header.Encoding == SampleEncoding.Binary20 ? SamplePacking.Binary20.GroupCount : 1;
        for (long count = step; SampleCodec.ByteCount(header.Encoding, count) < bytes.Length; count += step)
        {
            int length = (int)SampleCodec.ByteCount(header.Encoding, count);
            if (!bytes.AsSpan(length).StartsWith(fileNumber) || !finder.TryRead(start + length, out SegdExtent next))
                continue;
            if (!finder.Follows(next, trace))
                continue;

            // One trace that has lost bytes leads to a header too, but its neighbour does not do the same.
            return finder.IsConfirmed(next.Offset + next.HeaderLength + length, isLast: remaining == 1) ? count : null;
        }
        return null;
    }
}
