using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;

namespace SeisPS.Survey.Pictures;

/// <summary>Keeps every trace, or every second, fourth and so on, so that there are never more than a picture can show.</summary>
/// <param name="labelName">The property by which the user wants the traces labelled.</param>
internal sealed class Gather(int most, string? labelName = null)
{
    private static readonly (string Name, Func<SeisTrace, double?> Value)[] Labels =
    [
        ("Channel", trace => trace.Channel), ("CDP", trace => (trace as SegYTrace)?.Cdp), ("Crossline", trace => (trace as SegYTrace)?.Crossline),
        ("Inline", trace => (trace as SegYTrace)?.Inline), ("Field record", trace => trace.FieldRecord), ("Trace", trace => trace.Number),
    ];

    private readonly List<(SeisTrace Trace, double? Label)> _kept = [];

    public long Count { get; private set; }

    /// <summary>One trace in this many is kept.</summary>
    public long Stride { get; private set; } = 1;

    public IEnumerable<SeisTrace> Traces => _kept.Select(entry => entry.Trace);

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

    /// <summary>The user's label; else a number that differs from trace to trace; else one that marks the ensembles.</summary>
    public (string Name, double?[] Values) Axis()
    {
        if (labelName is not null)
            return (labelName, [.. _kept.Select(entry => entry.Label)]);

        // Auxiliary channels are counted apart, and would break the order of the others.
        (string Name, double?[] Values)[] axes = [.. Labels.Select(label => (label.Name, Traces.Select(trace => trace.Kind.IsAuxiliary() && label.Name == "Channel" ? null : label.Value(trace)).ToArray()))];
        if (_kept[0].Trace is SegYTrace segy && segy.Layout.Binary(SegYBinaryFields.Sorting) == 4)
            (axes[0], axes[1]) = (axes[1], axes[0]);
        return axes[..^1].Where(axis => IsOrdered(axis.Values, strictly: true))
            .Concat(((int[])[3, 4, 2, 1, 0, 5]).Select(i => axes[i]).Where(axis => IsOrdered(axis.Values, strictly: false)))
            .FirstOrDefault(("Trace", [.. Enumerable.Range(0, _kept.Count).Select(i => (double?)((i * Stride) + 1))]));
    }

    public static bool IsOrdered(double?[] values, bool strictly)
    {
        double[] known = [.. values.OfType<double>()];
        int[] steps = [.. known.Zip(known.Skip(1), (a, b) => b.CompareTo(a)).Distinct()];
        return strictly ? steps is [not 0] : steps.Count(step => step != 0) == 1;
    }
}
