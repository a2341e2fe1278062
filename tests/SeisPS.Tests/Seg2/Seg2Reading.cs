using SeisPS.Formats.Seg2;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Tests.Seg2;

internal static class Seg2Reading
{
    public static (List<Seg2Trace> Traces, Finding[] Findings) Read(string path, TraceOptions options = null)
    {
        var log = new FindingLog(RuleSet.Everything);
        List<Seg2Trace> traces = [];
        log.Attempt(path, () =>
        {
            using TraceCursor cursor = TraceFiles.Open(path, options ?? new TraceOptions(), log);
            traces.AddRange(TraceObjects.Of(cursor).Cast<Seg2Trace>());
        });
        return (traces, log.Findings());
    }
}
