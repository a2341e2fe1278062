using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>Neighbouring traces that one channel set descriptor can describe.</summary>
internal sealed class SegdSetPlan(SeisTrace first)
{
    /// <summary>The unit of the base scan interval, in microseconds.</summary>
    public const double IntervalStep = 62.5;

    private const int MaxSubscanExponent = 9;
    private const int FixedGain = 3;

    private static readonly TraceField[] Settings =
    [
        TraceField.AliasFrequency, TraceField.AliasSlope, TraceField.LowCutFrequency, TraceField.LowCutSlope,
        TraceField.NotchFrequency, TraceField.VerticalSum, TraceField.GainType, TraceField.Streamer,
    ];

    public List<SeisTrace> Traces { get; } = [first];

    /// <summary>As written; code 8015 pads it to a multiple of four.</summary>
    public int SampleCount { get; set; } = first.SampleCount;

    public double Mp { get; set; }

    /// <summary>Whether the stored values go out as they are, with the MP that they had.</summary>
    public bool KeepsStoredValues { get; set; }

    /// <summary>The largest magnitude in the set, in millivolts, where rounding is measured against it.</summary>
    public double Peak { get; set; }

    /// <summary>The delay as far as a descriptor can state it: an even number of milliseconds from 0.</summary>
    public double StartMs { get; } = 2 * Math.Clamp(Math.Floor(first.Delay / 2), 0, Descriptor.StartTime.Max);

    /// <summary>What the true delay has over <see cref="StartMs"/>.</summary>
    public double DelayCorrection => first.Delay - StartMs;

    /// <summary>Ends the window on the last sample or one interval after it, whichever is a whole 2 ms.</summary>
    public double EndMs
    {
        get
        {
            bool endsOnWholeStep = SampleCount * first.SampleInterval % 2000 == 0;
            return StartMs + ((endsOnWholeStep ? SampleCount : SampleCount - 1) * first.SampleInterval / 1000);
        }
    }

    public static List<SegdSetPlan> Split(List<SeisTrace> traces)
    {
        List<SegdSetPlan> sets = [];
        foreach (SeisTrace trace in traces)
        {
            if (trace.SampleCount == 0)
            {
                throw FileRules.DoesNotFit.At(
                    trace.Place,
                    "the trace has no samples, which SEG-D rev 2 cannot say.",
                    "Leave it out with Where-Object SampleCount.");
            }
            if (!double.IsFinite(trace.Delay))
                throw FileRules.DoesNotFit.At(trace.Place, $"the trace has a delay of {trace.Delay}.");
            if (sets.Count > 0 && sets[^1].Takes(trace))
                sets[^1].Traces.Add(trace);
            else
                sets.Add(new SegdSetPlan(trace));
        }
        return sets;
    }

    /// <summary>
    /// 8.1, 8.5: a whole number of 1/16 ms, of which each set's interval is a half, a quarter and so on.
    /// </summary>
    public static double BaseInterval(List<SegdSetPlan> sets)
    {
        double interval = sets.Max(set => set.Traces[0].SampleInterval);
        for (int exponent = 0; exponent < MaxSubscanExponent && interval % IntervalStep != 0; exponent++)
            interval *= 2;
        if (sets.Find(set => !IsSubscan(set.Traces[0].SampleInterval, interval))?.Traces[0] is not { } odd)
            return interval;
        throw FileRules.DoesNotFit.At(
            odd.Place,
            $"an interval of {odd.SampleInterval} µs does not fit SEG-D rev 2, "
            + $"where a record's intervals are one multiple of 62.5 µs, below 16 ms, and its halvings.",
            "ConvertTo-SegY takes any interval.");
    }

    public void WriteDescriptor(Span<byte> block, int number, SegdRecordPlan record, LossLog losses)
    {
        Place place = first.Place;
        (int high, int low) = SegdCodes.EncodeMp(Mp);
        Descriptor.ScanType.Write(block, 1, place);
        SegdRecordWriter.WriteEscaped(block, Descriptor.ChannelSet, number);
        Descriptor.ExtendedChannelSet.Write(block, number, place);
        WriteWindow(block, losses);
        Descriptor.Mp.Write(block, high, place);
        Descriptor.MpFraction.Write(block, low, place);
        Descriptor.Channels.Write(block, Traces.Count, place);
        Descriptor.ChannelType.Write(block, TypeOf(first), place);
        Descriptor.SubscanExponent.Write(block, Math.Log2(record.BaseInterval / first.SampleInterval), place);
        Descriptor.TraceExtensions.Write(block, record.Extensions, place);
        WriteSettings(block, losses);
    }

    private static bool IsSubscan(double interval, double baseInterval)
    {
        double exponent = Math.Log2(baseInterval / interval);
        return interval > 0
            && General1.BaseScanInterval.Holds(baseInterval / IntervalStep)
            && exponent <= MaxSubscanExponent
            && double.IsInteger(exponent);
    }

    private static int TypeOf(SeisTrace trace)
    {
        if (trace is not SegdTrace { Header.IsRev3: false } own)
            return SegdCodes.ChannelTypeOf(trace.Kind);
        bool isAsStored = own.ChannelType == own.Set.ChannelType && own.Kind == own.Set.Kind;
        if (isAsStored || own.Kind == SegdCodes.KindOf(own.ChannelType, rev3: false))
            return own.ChannelType;
        return SegdCodes.ChannelTypeOf(trace.Kind);
    }

    private bool Takes(SeisTrace trace)
    {
        bool isRecordedAlike = TypeOf(trace) == TypeOf(first) && (trace as SegdTrace)?.Set == (first as SegdTrace)?.Set;
        bool isSampledAlike =
            trace.SampleCount == first.SampleCount
                && trace.SampleInterval == first.SampleInterval
                && trace.Delay == first.Delay;
        return isRecordedAlike && isSampledAlike && HasSameSettings(trace) && Traces.Count < Descriptor.Channels.Max;
    }

    private bool HasSameSettings(SeisTrace trace) =>
        trace is SegdTrace || Array.TrueForAll(Settings, field => trace.Value(field) == first.Value(field));

    private void WriteWindow(Span<byte> block, LossLog losses)
    {
        Descriptor.StartTime.Write(block, StartMs / 2, first.Place);

        // The first extension states the sample count, so a window that outgrows its field may stop at the field's end.
        Descriptor.EndTime.Write(block, Math.Min(Math.Ceiling(EndMs / 2), Descriptor.EndTime.Max), first.Place);
        if (DelayCorrection == 0)
            return;
        losses.Add(
            LossRules.Rounded,
            first.Place,
            Invariant($"SEG-D rev 2 holds even delays from 0, so other programs read {StartMs} ms for {first.Delay}; ")
            + "an extension keeps the true delay for SeisPS.",
            "ConvertTo-SegY keeps any delay for every program.",
            Traces.Count);
    }

    private void WriteSettings(Span<byte> block, LossLog losses)
    {
        SegdChannelSet? own = (first as SegdTrace)?.Set;
        double? stack = first.Value(TraceField.VerticalSum);
        ReadOnlySpan<(BinaryField Field, double? Value)> settings =
        [
            (Descriptor.GainControl,
                own?.GainControl ?? SegdCodes.GainControlOf(first.Value(TraceField.GainType)) ?? FixedGain),
            (Descriptor.AliasFrequency, first.Value(TraceField.AliasFrequency)),
            (Descriptor.AliasSlope, first.Value(TraceField.AliasSlope)),
            (Descriptor.LowCutFrequency, first.Value(TraceField.LowCutFrequency)),
            (Descriptor.LowCutSlope, first.Value(TraceField.LowCutSlope)),
            (Descriptor.NotchFrequency, first.Value(TraceField.NotchFrequency) * 10),
            (Descriptor.VerticalStack, own is null && stack == 0 ? 1 : stack ?? 1),
            (Descriptor.Streamer, own?.Streamer ?? first.Value(TraceField.Streamer)),
            (Descriptor.ArrayForming, own?.ArrayForming ?? 1),
        ];
        foreach ((BinaryField field, double? value) in settings)
        {
            if (value is not { } given || !double.IsFinite(given))
                continue;
            if (Math.Abs(Math.Round(given) - given) > 1e-4)
                losses.Add(LossRules.Omitted, first.Place, $"{field.Name} loses its fraction.", count: Traces.Count);
            if (!field.TryWrite(block, Math.Round(given)))
            {
                losses.Add(
                    LossRules.Dropped,
                    first.Place,
                    $"{field.Name} is left zero, as the recorder's value does not fit.",
                    count: Traces.Count);
            }
        }
    }
}
