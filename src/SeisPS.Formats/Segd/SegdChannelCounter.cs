namespace SeisPS.Formats.Segd;

/// <summary>
/// Gives each trace of a record its Channel. In a whole record that is its place in its set. Where traces are
/// missing, counting would give the later ones their neighbours' channels, so their own trace numbers decide.
/// </summary>
internal sealed class SegdChannelCounter(SegdHeader header, SegdTraceFinder finder, Reporter reporter)
{
    private readonly (int Count, int? LastNumber, int? FirstNumber)[] _sets = new (int, int?, int?)[header.Sets.Count];
    private bool? _isWhole;

    /// <summary>Says that bytes were passed over, and perhaps traces with them.</summary>
    public void Lose() => _isWhole = false;

    /// <param name="remaining">How many traces should follow this one.</param>
    public int? Next(in SegdExtent trace, long remaining)
    {
        SegdChannelSet set = header.Sets[trace.SetIndex];
        ref var seen = ref _sets[trace.SetIndex];
        bool inStep = seen.Count == 0 ? trace.TraceNumber == 1 : trace.TraceNumber == seen.LastNumber + 1;
        if (!inStep)
            _isWhole ??= AllFollow(trace, remaining);
        if (seen.Count == 0 && (_isWhole != false || inStep))
            seen.FirstNumber = trace.TraceNumber;
        seen.LastNumber = trace.TraceNumber;
        seen.Count++;

        long? place = _isWhole == false ? trace.TraceNumber - (seen.FirstNumber ?? 1) : seen.Count - 1;
        if (place >= 0 && place < set.ChannelCount)
            return (int)(set.FirstChannel + place);
        reporter.Report(
            SegdRules.ChannelCount,
            Place.AtByte(header.File.Path, trace.Offset),
            $"trace number {trace.TraceNumber} has no place among the {set.ChannelCount} channels of set "
            + $"{set.ChannelSet}; its Channel is left blank.");
        return null;
    }

    /// <summary>Whether so many traces follow this one without a break.</summary>
    public bool AllFollow(SegdExtent trace, long remaining)
    {
        for (; remaining > 0; remaining--)
        {
            // A cut, or damage further on, takes no trace from before this one; but nor does it let them be counted.
            if (!finder.TryReadNext(trace.End, out trace)
                || (trace.SampleCount == 0 && !finder.Settle(ref trace, remaining == 1)))
            {
                return false;
            }
        }
        return true;
    }
}
