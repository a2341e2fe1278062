using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>Measures traces by the distance between their headers, whatever counts those state.</summary>
internal static class SegYSpacing
{
    private const int LeastReach = 256 * 1024;
    private const int MostReach = 16 * 1024 * 1024;
    private const int Probes = 8;
    private const int MostInOne = 16;

    /// <summary>The step at which the first header repeats through the file; null if there is none.</summary>
    /// <param name="statedLength">What the headers make it, which bounds the search.</param>
    public static long? Of(SegYLayout layout, long start, long statedLength)
    {
        byte[] first = layout.File.Peek(start, F.Length).ToArray();
        if (first.Length < F.Length || SegYLikeness.Stamp(first) == 0)
            return null;
        long reach = Math.Min(layout.DataEnd - start, Math.Clamp(8 * statedLength, LeastReach, MostReach));
        byte[] bytes = new byte[reach];
        layout.File.Read(start, bytes);
        ReadOnlySpan<byte> stamp = first.AsSpan(SegYLikeness.StampOffset, sizeof(uint));
        for (int step = layout.HeaderLength + 1; step + F.Length <= bytes.Length; step++)
        {
            int skip = bytes.AsSpan(step + SegYLikeness.StampOffset).IndexOf(stamp);
            if (skip < 0 || (step += skip) + F.Length > bytes.Length)
                break;
            if (SegYLikeness.Alike(first, bytes.AsSpan(step)))
                return Repeats(layout, first, start, step) ? step : null;
        }
        return null;
    }

    /// <summary>The step of shorter traces, several of which make up one of this length.</summary>
    public static long? Within(SegYLayout layout, long start, long length)
    {
        byte[] first = layout.File.Peek(start, F.Length).ToArray();
        for (int traces = MostInOne; traces >= 2 && first.Length == F.Length; traces--)
        {
            long step = length / traces;
            if (length % traces == 0 && step > layout.HeaderLength && Repeats(layout, first, start, step))
                return step;
        }
        return null;
    }

    // One trace that has lost bytes leads to a header too, so a third must follow, or else the very end.
    private static bool Repeats(SegYLayout layout, byte[] first, long start, long step)
    {
        int found = 0;
        for (long offset = start + step; found < Probes && offset + F.Length <= layout.DataEnd; offset += step)
        {
            ReadOnlySpan<byte> header = layout.File.Peek(offset, F.Length);
            if (!SegYLikeness.SameStamp(first, header) || !SegYLikeness.Alike(first, header))
                return false;
            found++;
        }
        return found > 1 || (found == 1 && start + (2 * step) == layout.DataEnd);
    }
}
