using SeisPS.Formats.Files;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>Keeps the samples from one time to another, both included. They keep their bits and their times.</summary>
/// <param name="from">Milliseconds from the shot, as a trace's delay is.</param>
internal sealed class TimeWindowCursor(
    TraceCursor inner, double? from, double? to, Reporter reporter) : TraceStep(inner)
{
    // A time that is a sample's own must not miss it by the noise of a division.
    private const double Slack = 1e-6;

    private bool _hasWarned;

    public override bool Read()
    {
        while (ReadInner())
        {
            double first = Math.Max(0, Math.Ceiling(IndexAt(from ?? double.NegativeInfinity) - Slack));
            double last = Math.Min(SampleCount - 1, Math.Floor(IndexAt(to ?? double.PositiveInfinity) + Slack));
            if (first <= last)
            {
                Trace.Narrow((int)first, (int)(last - first) + 1);
                return true;
            }
            WarnOfEmptyWindow();
        }
        return false;
    }

    private double IndexAt(double time)
    {
        if (SampleInterval > 0)
            return (time - Trace.Delay) * 1000 / SampleInterval;
        throw FileRules.BadArgument.At(
            Place,
            "the trace states no sample interval, so its samples have no times.",
            "Give it with -SampleInterval.");
    }

    private void WarnOfEmptyWindow()
    {
        if (_hasWarned)
            return;
        _hasWarned = true;
        double end = Trace.Delay + ((SampleCount - 1) * SampleInterval / 1000);
        reporter.Report(
            TraceRules.NoMatch,
            Place,
            $"trace {Number} runs from {Trace.Delay} to {end} ms, and has no sample between -FromTime and -ToTime. "
            + $"Such traces are left out.");
    }
}
