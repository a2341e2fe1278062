using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>Checks a SEG-Y or Seismic Unix file in one pass. It goes on after damage.</summary>
internal static class SegYChecker
{
    /// <param name="samples">Reads the samples too.</param>
    /// <param name="stacked">Whether the file is a stack, if it is not to be judged by its headers.</param>
    /// <param name="onTrace">Sees every trace.</param>
    public static SegYSummary Check(
        InputFile file,
        Reporter reporter,
        bool samples = false,
        SegYOptions? options = null,
        bool? stacked = null,
        Action<SegYWalker>? onTrace = null)
    {
        var layout = SegYLayout.Read(file, reporter, options);
        if (samples || layout.Encoding == SampleEncoding.FixedPointGain)
            samples &= reporter.Attempt(file.Path, () => SegYSampleProbe.Check(layout, reporter));
        var summary = new SegYSummary(layout, stacked);
        var headers = new TraceHeaderCheck(layout, reporter.Rules);
        var bins = new BinCheck(layout);
        var positions = new PositionCheck(layout);
        var shots = new ShotCheck(reporter.Rules);
        SampleCheck? values = samples ? new SampleCheck(layout) : null;
        ISegYPolicyCheck[] policies =
            [.. reporter.Rules.Policies.OfType<ISegYPolicy>().Select(policy => policy.Start(layout, reporter))];
        var walker = new SegYWalker(layout, reporter, salvage: true, headersOnly: !samples) { Checks = true };
        while (walker.Read())
        {
            summary.Add(walker);
            headers.Add(walker);
            bins.Add(walker);
            positions.Add(walker);
            shots.Add(walker);
            values?.Add(walker);
            foreach (ISegYPolicyCheck policy in policies)
                policy.Add(walker);
            onTrace?.Invoke(walker);
        }
        FileHeaderCheck.Run(summary, reporter, walker.MetDamage);
        headers.Report(reporter);
        bins.Report(summary, reporter);
        positions.Report(summary, reporter);
        shots.Report(summary, reporter);
        values?.Report(
            reporter, policies.Select(policy => policy.RuleForSilentTraces(summary)).OfType<Rule>().FirstOrDefault());
        foreach (ISegYPolicyCheck policy in policies)
            policy.Report(summary);
        return summary;
    }
}
