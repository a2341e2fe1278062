using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Survey.Pictures;

public enum ImageStyle
{
    /// <summary>Amplitude as colour.</summary>
    Density,

    /// <summary>A curve a trace, with its peaks filled.</summary>
    Wiggle,
}

public enum ImagePalette
{
    Gray,
    RedBlue,
}

internal sealed record ImageOptions
{
    public const int MaxSide = 5000;

    public int Width { get; init; } = 1200;

    public int Height { get; init; } = 800;

    public ImageStyle Style { get; init; }

    public ImagePalette Palette { get; init; }

    public ImageGain Gain { get; init; } = ImageGain.Trace;

    /// <summary>Milliseconds.</summary>
    public double AgcWindow { get; init; } = 500;

    /// <summary>The percentile of the amplitudes that gets the full colour, or the width of one trace.</summary>
    public double Clip { get; init; } = 99;

    public double? From { get; init; }

    public double? To { get; init; }

    public string? Title { get; init; }

    public Box Plot => new(72, 78, Width - (Style == ImageStyle.Density ? 78 : 24), Height - 48);

    /// <summary>A trace takes at least one pixel, and a wiggle three.</summary>
    public int MostTraces => (int)Plot.Width / (Style == ImageStyle.Density ? 1 : 3);
}

/// <summary>Draws traces side by side, with time downwards.</summary>
internal static class GatherPicture
{
    private const double Small = 13;
    private const double WidestSwing = 1.5;
    private const int NoSample = 0xF4EEDC;

    public static byte[] Draw(Gather gather, ImageOptions options, bool svg, Reporter reporter)
    {
        SeisTrace[] traces = [.. gather.Traces];
        if (traces.Length == 0)
            throw FileRules.NoInput.At(Place.Nowhere, "there were no traces to draw.");
        Box plot = options.Plot;
        var pixels = new GatherPixels(traces, (int)plot.Height, options, reporter);
        Canvas canvas = svg ? new SvgCanvas(options.Width, options.Height) : new PngCanvas(options.Width, options.Height);
        if (options.Style == ImageStyle.Density)
            DrawDensity(canvas, plot, pixels.Columns, options.Palette);
        else
            DrawWiggles(canvas, plot, pixels.Columns, reporter);
        canvas.Lines([new Box(plot.Left - 0.5, plot.Top - 0.5, plot.Right + 0.5, plot.Bottom + 0.5).Outline], Canvas.Ink);
        DrawTimeAxis(canvas, plot, pixels);
        DrawTraceAxis(canvas, plot, gather.Axis());

        string[] files = [.. traces.Select(trace => Path.GetFileName(trace.Path)).OfType<string>().Distinct()];
        string title = options.Title ?? (files.Length > 1 ? $"{files[0]} to {files[^1]}" : files.FirstOrDefault() ?? "");
        string content = (gather.Stride == 1 ? Ticks.Count(gather.Count, "trace") : Invariant($"One in {gather.Stride} of {Ticks.Count(gather.Count, "trace")}"))
            + (options.Style == ImageStyle.Wiggle ? "; positive values swing right and are filled." : ".");
        canvas.Text(new(plot.Left, 26), Canvas.Fit(title, 17, options.Width - plot.Left), 17);
        double size = Math.Min(Small, Math.Floor((options.Width - plot.Left) / Math.Max(Canvas.WidthOf(pixels.Caption, 1), Canvas.WidthOf(content, 1))));
        canvas.Text(new(plot.Left, plot.Bottom + 20), pixels.Caption, size, colour: Canvas.Faint);
        canvas.Text(new(plot.Left, plot.Bottom + 38), content, size, colour: Canvas.Faint);
        return canvas.Finish(title, $"{pixels.Caption} {content}");
    }

    private static void DrawDensity(Canvas canvas, Box plot, float[][] columns, ImagePalette palette)
    {
        canvas.Image(plot, columns.Length, columns[0].Length, Paint(columns, palette));
        var bar = new Box(plot.Right + 14, plot.Top, plot.Right + 28, plot.Top + Math.Min(160, plot.Height));
        canvas.Image(bar, 1, 65, Paint([[.. Enumerable.Range(0, 65).Select(row => 1 - (row / 32f))]], palette));
        canvas.Lines([new Box(bar.Left - 0.5, bar.Top - 0.5, bar.Right + 0.5, bar.Bottom + 0.5).Outline], Canvas.Ink);
        foreach ((string label, double y) in new[] { ("+clip", bar.Top + 9), ("0", bar.Top + (bar.Height / 2) + 5), ("-clip", bar.Bottom) })
            canvas.Text(new(bar.Right + 6, y), label, Small);
    }

    private static byte[] Paint(float[][] columns, ImagePalette palette)
    {
        (int negative, int zero, int positive) = palette == ImagePalette.Gray ? (0xFFFFFF, 0x808080, 0x000000) : (0x1F4E9E, 0xFFFFFF, 0xB2182B);
        byte[] pixels = new byte[3 * columns.Length * columns[0].Length];
        for (int i = 0; i < pixels.Length; i += 3)
        {
            float value = columns[i / 3 % columns.Length][i / 3 / columns.Length], share = float.IsNaN(value) ? 1 : Math.Min(Math.Abs(value), 1);
            int full = float.IsNaN(value) ? NoSample : value < 0 ? negative : positive;
            for (int channel = 0, shift = 16; channel < 3; channel++, shift -= 8)
                pixels[i + channel] = (byte)Math.Round((((zero >> shift) & 0xFF) * (1 - share)) + (((full >> shift) & 0xFF) * share));
        }
        return pixels;
    }

    private static void DrawWiggles(Canvas canvas, Box plot, float[][] columns, Reporter reporter)
    {
        double spacing = plot.Width / columns.Length, swing = Math.Min(spacing, plot.Width / 8);
        for (int i = 0; i < columns.Length; i++)
        {
            reporter.Progress("Drawing", i, columns.Length);
            double axis = plot.Left + ((i + 0.5) * spacing);
            Spot[] curve =
            [
                .. columns[i].Select((value, row) => new Spot(Math.Clamp(axis + (Math.Clamp(value, -WidestSwing, WidestSwing) * swing), plot.Left, plot.Right), plot.Top + row + 0.5))
                    .Where(spot => !double.IsNaN(spot.X)),
            ];
            canvas.Fill(Lobes(curve, axis), 0x000000);
            canvas.Lines([curve], 0x000000, spacing < 6 ? 0.4 : 0.6);
        }
    }

    private static IEnumerable<Spot[]> Lobes(Spot[] curve, double axis)
    {
        Spot Crossing(int inside, int outside) => outside < 0 || outside == curve.Length ? curve[inside] with { X = axis }
            : new(axis, curve[inside].Y + ((curve[outside].Y - curve[inside].Y) * (curve[inside].X - axis) / (curve[inside].X - curve[outside].X)));
        for (int start = 0, end; start < curve.Length; start = end + 1)
        {
            end = start;
            while (end < curve.Length && curve[end].X > axis)
                end++;
            if (end > start)
                yield return [Crossing(start, start - 1), .. curve[start..end], Crossing(end - 1, end)];
        }
    }

    private static void DrawTimeAxis(Canvas canvas, Box plot, GatherPixels pixels)
    {
        foreach (double time in Ticks.Within(pixels.From, pixels.To, plot.Height / 50))
        {
            double y = Math.Floor(plot.Top - 0.01 + (plot.Height * (time - pixels.From) / (pixels.To - pixels.From))) + 0.5;
            canvas.Lines([[new(plot.Left - 5.5, y), new(plot.Left - 0.5, y)]], Canvas.Ink);
            canvas.Text(new(plot.Left - 9, y + 4.5), Ticks.Label(time), Small, Anchor.End);
        }
        canvas.Text(new(18, plot.Top + Math.Round(plot.Height / 2)), pixels.AxisName, Small + 1, Anchor.Middle, upright: false);
    }

    // Labels stand over the traces that have them: those with round values, or else the first of each run.
    private static void DrawTraceAxis(Canvas canvas, Box plot, (string Name, double?[] Values) axis)
    {
        double?[] values = axis.Values;
        int[] starts = [.. Enumerable.Range(0, values.Length).Where(i => values[i] is { } value && double.IsFinite(value) && (i == 0 || value != values[i - 1]))];
        double room = starts.Select(i => Canvas.WidthOf(Ticks.Label(values[i] ?? 0), Small)).DefaultIfEmpty().Max() + 24;
        if (starts.Length * room > plot.Width && Gather.IsOrdered(values, strictly: false))
        {
            HashSet<double> round = [.. Ticks.Within(values.Min() ?? 0, values.Max() ?? 0, plot.Width / (room * 1.3), leastStep: 1)];
            if (starts.Where(i => round.Contains(values[i] ?? 0)).ToArray() is { Length: > 1 } marked && marked.Length * 3 > round.Count * 2)
                starts = marked;
        }
        double free = double.NegativeInfinity;
        foreach (int i in starts)
        {
            double x = Math.Floor(plot.Left + ((i + 0.5) * plot.Width / values.Length));
            if (x < free || x + (room / 2) - 12 > canvas.Width)
                continue;
            free = x + room;
            canvas.Lines([[new(x + 0.5, plot.Top - 5.5), new(x + 0.5, plot.Top - 0.5)]], Canvas.Ink);
            canvas.Text(new(x, plot.Top - 10), Ticks.Label(values[i] ?? 0), Small, Anchor.Middle);
        }
        canvas.Text(new(plot.Left + Math.Round(plot.Width / 2), plot.Top - 30), axis.Name, Small + 1, Anchor.Middle);
    }
}
