using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Seg2;

/// <summary>Finds samples that are no numbers, and live traces that hold nothing.</summary>
internal sealed class Seg2SampleCheck(Reporter reporter)
{
    private float[]? _buffer;

    public void Check(TraceCursor trace)
    {
        Span<float> samples = Reused.Take(ref _buffer, trace.SampleCount);
        trace.Samples.Decode(samples);
        int notFinite = SampleStatistics.CountNonFinite(samples);
        if (notFinite > 0)
        {
            Words cause = $"trace {trace.Number} has {Words.Count(notFinite, "NaN or infinite sample")}.";
            reporter.Report(Seg2Rules.NotFinite, trace.Place, cause);
        }
        else if (trace.Kind == TraceKind.Seismic && SampleStatistics.IsSilent(samples))
        {
            reporter.Report(Seg2Rules.DeadTrace, trace.Place, $"trace {trace.Number} is all zeros.");
        }
    }
}
