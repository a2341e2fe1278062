using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>Checks SEG-Y files against RD 5 and 6.</summary>
internal sealed class RdSegYPolicy : ISegYPolicy
{
    public ISegYPolicyCheck Start(SegYLayout layout, Reporter reporter) => new Check(layout, reporter);

    private sealed class Check(SegYLayout layout, Reporter reporter) : ISegYPolicyCheck
    {
        private readonly RdTraceCheck? _traces = RdTraceCheck.IsWanted(reporter) ? new RdTraceCheck(layout) : null;

        private readonly RdStackTraceCheck? _stack =
            reporter.Wants(RdSegYRules.Sequence) || reporter.Wants(RdSegYRules.StackPosition)
                ? new RdStackTraceCheck(layout, reporter.Rules)
                : null;

        private readonly RdRelationCheck? _relation = reporter.Wants(RdSegYRules.CardUntrue)
            ? new RdRelationCheck(layout)
            : null;

        public void Add(SegYWalker walker)
        {
            _traces?.Add(walker);
            _stack?.Add(walker);
            _relation?.Add(walker);
        }

        public Rule? RuleForSilentTraces(SegYSummary summary) =>
            summary.IsStacked && reporter.Wants(RdSegYRules.DeadTrace) ? RdSegYRules.DeadTrace : null;

        public void Report(SegYSummary summary)
        {
            _traces?.Report(reporter, summary);
            if (summary.IsStacked)
            {
                _stack?.Report(summary, reporter);
                _relation?.Report(summary, reporter);
            }

            new RdFileCheck(summary, reporter).Run();
        }
    }
}
