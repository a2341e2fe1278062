using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>Neighbouring traces that one channel set descriptor can describe.</summary>
internal sealed class SegdSetPlan(SeisTrace first)
{
    private const int MaxSubscanExponent = 9;

    public List<SeisTrace> Traces { get; } = [first];

    /// <summary>As written; code 8015 pads it to a multiple of four.</summary>
    public int SampleCount { get; set; } = first.SampleCount;

    public double Mp { get; set; }

    /// <summary>Whether the stored values go out as they are, with the MP that they had.</summary>
    public bool KeepsStoredValues { get; set; }

    /// <summary>The largest magnitude in the set, in millivolts, where rounding is measured against it.</summary>
    public double Peak { get; set; }

    /// <summary>The record's base interval, once the descriptor is written.</summary>
    public double RecordInterval { get; private set; }

    /// <summary>Ends the window on the last sample or one interval after it, whichever is a whole 2 ms.</summary>
    public double EndMs => first.Delay + ((SampleCount - (SampleCount * first.SampleInterval % 2000 == 0 ? 0 : 1)) * first.SampleInterval / 1000);

    public static List<SegdSetPlan> Split(List<SeisTrace> traces)
    {
        List<SegdSetPlan> sets = [];
        foreach (SeisTrace trace in traces)
        {
            if (trace.SampleCount == 0)
                throw FileRules.DoesNotFit.At(trace.Place, "the trace has no samples, which SEG-D rev 2 cannot say.", "Leave it out with Where-Object SampleCount.");
            if (sets.Count > 0 && sets[^1].Takes(trace))
                sets[^1].Traces.Add(trace);
            else
                sets.Add(new SegdSetPlan(trace));
        }
        return sets;
    }

    /// <summary>8.1, 8.5: a whole number of 1/16 ms, of which each set's interval is a half, a quarter and so on.</summary>
    public static double BaseInterval(List<SegdSetPlan> sets)
    {
        double interval = sets.Max(set => set.Traces[0].SampleInterval);
        for (int exponent = 0; exponent < MaxSubscanExponent && interval % 62.5 != 0; exponent++)
            interval *= 2;
        foreach (SeisTrace trace in sets.Select(set => set.Traces[0]))
        {
            if (!(trace.SampleInterval > 0 && General1.BaseScanInterval.Holds(interval / 62.5) && Math.Log2(interval / trace.SampleInterval) is <= MaxSubscanExponent and double exponent && double.IsInteger(exponent)))
            {
                throw FileRules.DoesNotFit.At(
                    trace.Place,
                    $"an interval of {trace.SampleInterval} µs does not fit SEG-D rev 2, where a record's intervals are one multiple of 62.5 µs, below 16 ms, and its halvings.",
                    "ConvertTo-SegY takes any interval.");
            }
        }
        return interval;
    }

    public void WriteDescriptor(Span<byte> block, int number, double baseInterval, int extensions)
    {
        Place place = first.Place;
        RecordInterval = baseInterval;
        if (!Descriptor.StartTime.TryWrite(block, first.Delay / 2))
            throw FileRules.DoesNotFit.At(place, $"a delay of {first.Delay} ms does not fit SEG-D rev 2, which holds even numbers from 0 to {2 * Descriptor.StartTime.Max}.", "ConvertTo-SegY takes any delay.");
        Descriptor.ScanType.Write(block, 1, place);
        if (!Descriptor.ChannelSet.TryWrite(block, number))
            Descriptor.ChannelSet.WriteBits(block, ulong.MaxValue);
        Descriptor.ExtendedChannelSet.Write(block, number, place);

        // The first extension states the sample count, so a window that outgrows its field may stop at the field's end.
        Descriptor.EndTime.Write(block, Math.Min(Math.Ceiling(EndMs / 2), Descriptor.EndTime.Max), place);
        (int high, int low) = SegdCodes.EncodeMp(Mp);
        Descriptor.Mp.Write(block, high, place);
        Descriptor.MpFraction.Write(block, low, place);
        Descriptor.Channels.Write(block, Traces.Count, place);
        Descriptor.ChannelType.Write(block, TypeOf(first), place);
        Descriptor.SubscanExponent.Write(block, Math.Log2(baseInterval / first.SampleInterval), place);
        Descriptor.TraceExtensions.Write(block, extensions, place);

        SegdChannelSet? origin = (first as SegdTrace)?.Set;
        foreach ((BinaryField field, double? value) in (ReadOnlySpan<(BinaryField, double?)>)
        [
            (Descriptor.GainControl, origin?.GainControl ?? 3), (Descriptor.AliasFrequency, origin?.AliasFrequency), (Descriptor.AliasSlope, origin?.AliasSlope),
            (Descriptor.LowCutFrequency, origin?.LowCutFrequency), (Descriptor.LowCutSlope, origin?.LowCutSlope), (Descriptor.NotchFrequency, origin?.NotchFrequency * 10),
            (Descriptor.VerticalStack, origin?.VerticalStack ?? 1), (Descriptor.Streamer, origin?.Streamer), (Descriptor.ArrayForming, origin?.ArrayForming ?? 1),
        ])
        {
            field.Write(block, value is { } given && double.IsFinite(given) ? Math.Round(given) : 0, place);
        }
    }

    private static int TypeOf(SeisTrace trace) =>
        trace is SegdTrace { Header.IsRev3: false } origin && origin.Kind == SegdCodes.KindOf(origin.ChannelType, rev3: false) ? origin.ChannelType : SegdCodes.ChannelTypeOf(trace.Kind);

    private bool Takes(SeisTrace trace) =>
        Traces.Count < Descriptor.Channels.Max && TypeOf(trace) == TypeOf(first) && (trace as SegdTrace)?.Set == (first as SegdTrace)?.Set
        && (trace.SampleCount, trace.SampleInterval, trace.Delay) == (first.SampleCount, first.SampleInterval, first.Delay);
}
