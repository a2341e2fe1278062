using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Pictures;

/// <summary>
/// Keeps every trace, or every second, fourth and so on, so that there are never more than a picture can show.
/// </summary>
/// <param name="labelName">The property by which the user wants the traces labelled.</param>
internal sealed class Gather(int most, string? labelName = null)
{
    private static readonly AxisLabel Channel = new("Channel", ChannelOf);
    private static readonly AxisLabel Cdp = new("CDP", trace => trace.Value(TraceField.Cdp));
    private static readonly AxisLabel Crossline = new("Crossline", trace => trace.Value(TraceField.Crossline));
    private static readonly AxisLabel Inline = new("Inline", trace => trace.Value(TraceField.Inline));
    private static readonly AxisLabel Record = new("Field record", trace => trace.FieldRecord);
    private static readonly AxisLabel Number = new("Trace", trace => trace.Number);

    private readonly List<(SeisTrace Trace, double? Label)> _kept = [];

    public long Count { get; private set; }

    /// <summary>One trace in this many is kept.</summary>
    public long Stride { get; private set; } = 1;

    public IEnumerable<SeisTrace> Traces => _kept.Select(entry => entry.Trace);

    /// <summary>Takes the cursor's trace. Only one that is kept becomes an object.</summary>
    public void Add(TraceCursor trace, Func<SeisTrace, double?>? labelOf = null)
    {
        if (Count % Stride != 0)
        {
            Count++;
            return;
        }
        SeisTrace kept = trace.ToTrace();
        Add(kept, labelOf?.Invoke(kept));
    }

    public void Add(SeisTrace trace, double? label = null)
    {
        if (Count++ % Stride != 0)
            return;
        _kept.Add((trace, label));
        if (_kept.Count <= most)
            return;
        for (int i = 0; 2 * i < _kept.Count; i++)
            _kept[i] = _kept[2 * i];
        _kept.RemoveRange((_kept.Count + 1) / 2, _kept.Count / 2);
        Stride *= 2;
    }

    /// <summary>
    /// The user's label; else a number that differs from trace to trace; else one that marks the ensembles.
    /// </summary>
    public (string Name, double?[] Values) Axis()
    {
        if (labelName is not null)
            return (labelName, [.. _kept.Select(entry => entry.Label)]);
        (AxisLabel first, AxisLabel second) = _kept[0].Trace.SetInfo.IsStacked ? (Cdp, Channel) : (Channel, Cdp);
        return FirstOrdered([first, second, Crossline, Inline, Record], strictly: true)
            ?? FirstOrdered([Inline, Record, Crossline, second, first, Number], strictly: false)
            ?? (Number.Name, [.. Enumerable.Range(0, _kept.Count).Select(i => (double?)((i * Stride) + 1))]);
    }

    public static bool IsOrdered(double?[] values, bool strictly)
    {
        double[] known = [.. values.OfType<double>()];
        int[] steps = [.. known.Zip(known.Skip(1), (a, b) => b.CompareTo(a)).Distinct()];
        return strictly ? steps is [not 0] : steps.Count(step => step != 0) == 1;
    }

    // Auxiliary channels are counted apart, and would break the order of the others.
    private static double? ChannelOf(SeisTrace trace) => trace.Kind.IsAuxiliary() ? null : trace.Channel;

    private (string Name, double?[] Values)? FirstOrdered(AxisLabel[] labels, bool strictly)
    {
        foreach (AxisLabel label in labels)
        {
            double?[] values = [.. Traces.Select(label.ValueOf)];
            if (IsOrdered(values, strictly))
                return (label.Name, values);
        }
        return null;
    }

    private sealed record AxisLabel(string Name, Func<SeisTrace, double?> ValueOf);
}
