using SeisPS.Formats.Samples;

namespace SeisPS.Formats.Segd;

/// <summary>Says which channels the sets of a record hold, counted as SPS counts them.</summary>
internal static class SegdChannels
{
    public static void Assign(SegdHeader header)
    {
        SetUnusedApart(header.Sets);
        SegdChannelSet[] earlier = [];
        (long Seismic, long Auxiliary) counted = default;
        foreach (SegdChannelSet[] scan in header.Sets.GroupBy(set => set.ScanType).Select(sets => sets.ToArray()))
        {
            // SEG-D 5.2: a further scan type goes on in time with the same channels.
            bool goesOnInTime = earlier.Length > 0 && StartOf(scan) > StartOf(earlier);
            if (!goesOnInTime || !TakeChannelsOfTwins(scan, earlier))
                counted = Count(scan, goesOnInTime ? default : counted);
            header.ChannelCount = Math.Max(header.ChannelCount, counted.Seismic);
            header.AuxiliaryCount = Math.Max(header.AuxiliaryCount, counted.Auxiliary);
            earlier = scan;
        }
        header.TraceCount = header.Sets.Sum(set => (long)set.ChannelCount);
    }

    // SEG-D 8.5, byte 11: type 0 is unused. Where no set is seismic, the recorder has only left the type blank.
    private static void SetUnusedApart(List<SegdChannelSet> sets)
    {
        if (!sets.Exists(set => set.Kind == TraceKind.Seismic))
            return;
        foreach (SegdChannelSet set in sets.Where(set => set.Kind == TraceKind.Unknown))
            set.Kind = TraceKind.Dummy;
    }

    private static double StartOf(SegdChannelSet[] scan) => scan.Min(set => set.StartMs);

    // Where a set has ended early, the others keep their channels.
    private static bool TakeChannelsOfTwins(SegdChannelSet[] scan, SegdChannelSet[] earlier)
    {
        var firstChannels = earlier.ToDictionary(ShapeOf, set => set.FirstChannel);
        if (!Array.TrueForAll(scan, set => firstChannels.ContainsKey(ShapeOf(set))))
            return false;
        foreach (SegdChannelSet set in scan)
            set.FirstChannel = firstChannels[ShapeOf(set)];
        return true;
    }

    private static (int Number, int Channels, TraceKind Kind) ShapeOf(SegdChannelSet set) =>
        (set.ChannelSet, set.ChannelCount, set.Kind);

    private static (long Seismic, long Auxiliary) Count(SegdChannelSet[] scan, (long Seismic, long Auxiliary) before)
    {
        (long seismic, long auxiliary) = before;
        foreach (SegdChannelSet set in scan)
        {
            ref long count = ref set.Kind.IsAuxiliary() ? ref auxiliary : ref seismic;
            set.FirstChannel = count + 1;
            count += set.ChannelCount;
        }
        return (seismic, auxiliary);
    }
}
