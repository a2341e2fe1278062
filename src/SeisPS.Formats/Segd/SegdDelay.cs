using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// The time of a trace's first sample. The descriptor has it in steps of 2 ms, and the trace's timing word exactly
/// (SEG-D 5.3), though many recorders leave that zero.
/// </summary>
internal static class SegdDelay
{
    private const double StepsAMillisecond = 256;
    private const double Overflow = 65536;
    private const double DescriptorStep = 2;

    public static double Of(SegdHeader header, SegdChannelSet set, ReadOnlySpan<byte> trace)
    {
        ulong bits = Trace.FirstTimingWord.ReadBits(trace);
        if (bits == 0 || set.StartMs < 0 || Trace.FirstTimingWord.IsAllOnes(trace))
            return set.StartMs;
        double word = bits / StepsAMillisecond;
        double time = word + (Overflow * Math.Max(0, Math.Round((set.StartMs - word) / Overflow)));
        if (Math.Abs(time - set.StartMs) < 1 / StepsAMillisecond)
            return set.StartMs;
        bool countsFromStart = word < SlackOf(header) && !Agrees(header, set, time);
        return countsFromStart ? set.StartMs + word : time;
    }

    /// <summary>Whether the descriptor's start is this delay, as nearly as it can be.</summary>
    public static bool Agrees(SegdHeader header, SegdChannelSet set, double delay) =>
        Math.Abs(delay - set.StartMs) < SlackOf(header);

    private static double SlackOf(SegdHeader header) => Math.Max(DescriptorStep, header.BaseInterval / 1000);
}
