using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Survey.Pictures;

/// <summary>How amplitudes are evened out before they are drawn.</summary>
public enum ImageGain
{
    /// <summary>One scale for all traces.</summary>
    None,

    /// <summary>Each trace is divided by its RMS amplitude.</summary>
    Trace,

    /// <summary>Each sample is divided by the RMS amplitude of a window around it.</summary>
    Agc,
}

/// <summary>The traces on one time axis, a value a row, gained, and scaled so that 1 is the clip.</summary>
internal sealed class GatherPixels
{
    private readonly ImageOptions _options;
    private readonly bool _inSamples;
    private readonly double _clip;
    private long _notFinite;

    public GatherPixels(SeisTrace[] traces, int rows, ImageOptions options, Reporter reporter)
    {
        _options = options;
        _inSamples = traces.Any(trace => !(trace.SampleInterval > 0 && double.IsFinite(trace.SampleInterval + trace.Delay)));
        From = options.From ?? traces.Min(StartOf);
        To = options.To ?? Math.Max(traces.Max(EndOf), traces.Min(trace => StartOf(trace) + StepOf(trace)));
        if (!(From < To) || !double.IsFinite(To - From) || To < traces.Min(StartOf) || From > Math.Max(traces.Max(EndOf), traces.Min(StartOf)))
            throw FileRules.BadArgument.At(Place.Nowhere, $"there is nothing from {From} to {To}: the traces run from {traces.Min(StartOf)} to {traces.Max(EndOf)}{(_inSamples ? "" : " ms")}.");
        float[] samples = new float[traces.Max(trace => trace.SampleCount)];
        Columns = new float[traces.Length][];
        for (int i = 0; i < traces.Length; i++)
        {
            reporter.Progress("Drawing", i, traces.Length);
            traces[i].CopySamplesTo(samples);
            Columns[i] = Resample(traces[i], Gain(samples.AsSpan(0, traces[i].SampleCount), StepOf(traces[i])), rows);
        }
        _clip = Percentile(options.Clip);
        foreach (float[] column in Columns)
        {
            for (int row = 0; row < rows; row++)
                column[row] = (float)(column[row] / _clip);
        }
    }

    /// <summary>NaN where a trace has no sample.</summary>
    public float[][] Columns { get; }

    public double From { get; }

    public double To { get; }

    public string AxisName => _inSamples ? "Sample" : "Time, ms";

    public string Caption => _options.Gain switch
    {
        ImageGain.None => Invariant($"Gain: none; clip at ±{_clip:G4}, percentile {_options.Clip}."),
        ImageGain.Trace => Invariant($"Gain: each trace scaled to its RMS; clip at percentile {_options.Clip}."),
        _ => Invariant($"Gain: AGC over {_options.AgcWindow} {(_inSamples ? "samples" : "ms")}; clip at percentile {_options.Clip}."),
    } + (_notFinite > 0 ? $" {Ticks.Count(_notFinite, "sample")} not finite, drawn as 0." : "");

    private double StepOf(SeisTrace trace) => _inSamples ? 1 : trace.SampleInterval / 1000;

    private double StartOf(SeisTrace trace) => _inSamples ? 1 : trace.Delay;

    private double EndOf(SeisTrace trace) => StartOf(trace) + ((trace.SampleCount - 1) * StepOf(trace));

    private Span<float> Gain(Span<float> samples, double step)
    {
        double energy = 0;
        foreach (ref float sample in samples)
        {
            _notFinite += float.IsFinite(sample) ? 0 : 1;
            sample = float.IsFinite(sample) ? sample : 0;
            energy += (double)sample * sample;
        }
        if (_options.Gain == ImageGain.None || energy == 0)
            return samples;
        double[] before = _options.Gain == ImageGain.Agc ? new double[samples.Length + 1] : [];
        for (int i = 1; i < before.Length; i++)
            before[i] = before[i - 1] + ((double)samples[i - 1] * samples[i - 1]);
        int half = (int)Math.Clamp(_options.AgcWindow / step / 2, 1, samples.Length);
        for (int i = 0; i < samples.Length; i++)
        {
            // The floor keeps the rounding of the running sum from being raised to full scale.
            (int first, int end) = (Math.Max(0, i - half), Math.Min(samples.Length, i + half + 1));
            double power = before.Length == 0 ? energy / samples.Length : Math.Max(before[end] - before[first], energy * 1e-14) / (end - first);
            samples[i] = (float)(samples[i] / Math.Sqrt(power));
        }
        return samples;
    }

    // A row that spans several samples shows the largest, so that no spike is lost; rows between samples are interpolated.
    private float[] Resample(SeisTrace trace, ReadOnlySpan<float> samples, int rows)
    {
        float[] column = new float[rows];
        double perRow = (To - From) / rows / StepOf(trace), start = (From - StartOf(trace)) / StepOf(trace);
        for (int row = 0; row < rows; row++)
        {
            double top = start + (row * perRow), middle = top + (perRow / 2);
            column[row] = float.NaN;
            if (perRow > 1.5)
            {
                for (int i = (int)Math.Clamp(Math.Ceiling(top), 0, samples.Length); i < samples.Length && i <= top + perRow; i++)
                    column[row] = Math.Abs(column[row]) >= Math.Abs(samples[i]) ? column[row] : samples[i];
            }
            else if (middle >= 0 && middle <= Math.Max(samples.Length - 1, 0.99) && !samples.IsEmpty)
            {
                column[row] = Interpolate(samples, middle);
            }
        }
        return column;
    }

    // Catmull-Rom: a cubic through the samples.
    private static float Interpolate(ReadOnlySpan<float> samples, double position)
    {
        int i = (int)position, last = samples.Length - 1;
        double t = position - i, a = samples[Math.Max(i - 1, 0)], b = samples[i], c = samples[Math.Min(i + 1, last)], d = samples[Math.Min(i + 2, last)];
        return (float)Math.Clamp(b + (0.5 * t * (c - a + (t * ((2 * a) - (5 * b) + (4 * c) - d + (t * ((3 * (b - c)) + d - a)))))), -float.MaxValue, float.MaxValue);
    }

    // Of the values other than zero, as mutes and dead traces would drag it down. Up to 200,000 stand for all.
    private double Percentile(double percent)
    {
        int stride = (int)((long)Columns.Length * Columns[0].Length / 200_000) | 1;
        float[] sizes = [.. Columns.SelectMany(column => column).Where((value, index) => (percent == 100 || index % stride == 0) && Math.Abs(value) > 0).Select(Math.Abs)];
        if (sizes.Length == 0 || percent == 100)
            return sizes.DefaultIfEmpty(1).Max();
        Array.Sort(sizes);
        return sizes[(int)Math.Round((sizes.Length - 1) * percent / 100)];
    }
}
