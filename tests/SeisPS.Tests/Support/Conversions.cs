using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using SeisPS.Survey.Conversion;
using SeisPS.Survey.Traces;

namespace SeisPS.Tests.Support;

/// <summary>Runs a conversion as the cmdlets do.</summary>
internal static class Conversions
{
    public static ConversionSummary Run(ITraceTarget target, string destination, params string[] inputs) =>
        Run(new ConversionPlan(destination, target) { Force = true }, inputs).Summary;

    /// <param name="inputs">Paths, or traces as they would be piped.</param>
    public static (ConversionSummary Summary, Finding[] Findings) Run(ConversionPlan plan, IEnumerable<object> inputs)
    {
        var log = new FindingLog(RuleSet.Everything);
        using var conversion = new TraceConversion(plan, log);
        foreach (object input in inputs)
        {
            if (input is SeisTrace trace)
                conversion.Inputs.Add(trace);
            else
                conversion.Inputs.AddFile((string)input);
        }
        return (conversion.Finish().FirstOrDefault(), log.Findings());
    }

    /// <summary>The traces of a file of any format, as Get-SeisTrace gives them.</summary>
    public static List<SeisTrace> Traces(string path, TraceOptions options = null)
    {
        List<SeisTrace> traces = [];
        using TraceCursor cursor =
            TraceFiles.Open(path, options ?? new TraceOptions(), new FindingLog(RuleSet.Everything));
        while (cursor.Read())
            traces.Add(cursor.ToTrace());
        return traces;
    }
}
