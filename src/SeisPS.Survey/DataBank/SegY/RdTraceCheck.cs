using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.DataBank.SegY;

/// <summary>
/// The trace headers against the RD. Whether the file is a stack, and 2D or 3D, is known only at its end, so the
/// faults of each reading are counted and those of the right one reported.
/// </summary>
internal sealed class RdTraceCheck(SegYLayout layout)
{
    private static readonly Rule[] Rules =
    [
        RdSegYRules.TraceField, RdSegYRules.StackTraceField, RdSegYRules.StackRecord, RdSegYRules.LineNumber,
        RdSegYRules.CdpOrder, RdSegYRules.CdpGap, RdSegYRules.CdpTwice,
    ];

    private readonly Demand[] _demands = [.. Demands(RdHeaders.PreStack), .. Demands(RdHeaders.PostStack)];
    private readonly Sequence _line = new(step: 1);
    private readonly Sequence _grid = new(step: null);
    private readonly TraceTally _lineNumber = new(RdSegYRules.LineNumber);
    private readonly double _statedLine = layout.Binary(SegYBinaryFields.LineNumber) ?? 0;
    private Bin? _last;
    private bool? _runsAlongInlines;

    public static bool IsWanted(Reporter reporter) => Rules.Any(reporter.Wants);

    public void Add(SegYWalker walker)
    {
        bool isLive = walker.Kind is TraceKind.Seismic or TraceKind.Unknown;
        foreach (Demand demand in _demands)
        {
            if (isLive || demand.IsOfEveryTrace)
                demand.Check(walker);
        }
        var bin = new Bin(walker.Number, walker.Whole(F.Cdp), walker.Whole(F.Inline), walker.Whole(F.Crossline));
        if (isLive)
            CheckLineNumber(walker, bin.Inline);
        if (_last is { } last && last.Number + 1 == bin.Number)
            CheckStep(walker, last, bin);
        _last = bin;
    }

    public void Report(Reporter reporter, SegYSummary summary)
    {
        foreach (Demand demand in _demands.Where(demand => demand.AppliesTo(summary)))
            demand.Tally.Report(reporter);
        if (!summary.IsStacked)
            return;
        if (summary.Is3D)
        {
            _grid.Report(reporter);
            return;
        }
        if (summary.Cdps is not null)
            _line.Report(reporter);
        _lineNumber.Report(reporter);
    }

    // A Y is checked with its X.
    private static IEnumerable<Demand> Demands(RdHeaders rd) => rd.Trace
        .Where(entry => entry.Need != RdNeed.ZeroAllowed && !entry.Field.Name.EndsWith('Y'))
        .Select(entry => new Demand(rd.IsStacked, entry.Field, entry.Need));

    // One header may have the whole number, and the other its last digits (RD 3.2).
    private static bool AreOneLine(double first, double second) =>
        first > 0 && Math.Max(first, second) % (Math.Min(first, second) < 100 ? 100 : 1000) == Math.Min(first, second);

    private void CheckLineNumber(SegYWalker walker, long inline)
    {
        bool hasLine = _statedLine == 0 || inline == _statedLine || walker.Whole(F.SequenceInFile) == _statedLine;
        if (!hasLine && !AreOneLine(inline, _statedLine) && _lineNumber.Hit())
        {
            _lineNumber.Describe(
                walker.PlaceOf(F.Inline),
                $"{F.Inline} of trace {walker.Number} is {inline}, not the line number {_statedLine}.");
        }
    }

    private void CheckStep(SegYWalker walker, Bin last, Bin now)
    {
        _line.Add(walker, F.Cdp, last.Cdp, now.Cdp);
        _runsAlongInlines ??= now.Inline == last.Inline;
        if (_runsAlongInlines == true && now.Inline == last.Inline)
            _grid.Add(walker, F.Crossline, last.Crossline, now.Crossline);
        else if (_runsAlongInlines == false && now.Crossline == last.Crossline)
            _grid.Add(walker, F.Inline, last.Inline, now.Inline);
    }

    private readonly record struct Bin(long Number, long Cdp, long Inline, long Crossline);

    /// <summary>A field that must be filled.</summary>
    private sealed class Demand(bool isOfStack, BinaryField field, RdNeed need)
    {
        private readonly BinaryField? _y = field.Name.EndsWith('X') ? F.Table.Find(field.Name[..^1] + "Y") : null;
        private readonly bool _isUnits = field == F.CoordinateUnits;
        private readonly bool _mayStartAtZero = isOfStack && (field == F.SourcePoint || field == F.Cdp);

        public TraceTally Tally { get; } = new(RuleFor(isOfStack, need));

        /// <summary>Of dead and auxiliary traces too.</summary>
        public bool IsOfEveryTrace { get; } =
            field == F.TraceId
                || field == F.SampleCount
                || field == F.SampleInterval
                || field == (isOfStack ? F.Cdp : F.FieldRecord);

        public bool AppliesTo(SegYSummary file)
        {
            bool isOnlyTheStart = _mayStartAtZero && Tally.Count == 1 && file.TraceCount > 1;
            bool suitsKind = need == RdNeed.Mandatory || (need == RdNeed.Mandatory3D) == file.Is3D;
            return isOfStack == file.IsStacked && suitsKind && !isOnlyTheStart;
        }

        public void Check(SegYWalker walker)
        {
            double value = walker.Value(field);

            // A point may lie on an axis of a local grid.
            bool isEmpty = value == 0 && (_y is null || walker.Value(_y) == 0);
            bool isOtherUnit = _isUnits && value is not (0 or 1 or 2);
            if (!(isEmpty || isOtherUnit) || !Tally.Hit())
                return;
            string subject = _y is null ? $"{field}" : $"{field} and {_y}";
            string verb = _y is null ? "is" : "are";
            string wanted = isOtherUnit ? ", not 1 (length) or 2 (seconds of arc)" : "";
            Tally.Describe(walker.PlaceOf(field), $"{subject} of trace {walker.Number} {verb} {value}{wanted}.");
        }

        private static Rule RuleFor(bool isOfStack, RdNeed need)
        {
            if (!isOfStack)
                return RdSegYRules.TraceField;
            return need == RdNeed.Recommended ? RdSegYRules.StackRecord : RdSegYRules.StackTraceField;
        }
    }

    /// <summary>
    /// Numbers that must rise by one step: 1 along a 2D line, and on a grid whatever the first step was.
    /// </summary>
    private sealed class Sequence(long? step)
    {
        private readonly TraceTally _order = new(RdSegYRules.CdpOrder);
        private readonly TraceTally _gap = new(RdSegYRules.CdpGap);
        private readonly TraceTally _twice = new(RdSegYRules.CdpTwice);

        public void Add(SegYWalker walker, BinaryField field, long before, long now)
        {
            if (now > before)
                step ??= now - before;
            TraceTally? fault = (now - before) switch
            {
                0 => _twice,
                < 0 => _order,
                long rise => rise == step ? null : _gap,
            };
            if (fault is null || !fault.Hit())
                return;
            string relation = now == before ? "as has the trace before it" : Invariant($"after {before}");
            fault.Describe(walker.PlaceOf(field), $"trace {walker.Number} has {field.Name} {now}, {relation}.");
        }

        public void Report(Reporter reporter)
        {
            _order.Report(reporter);
            _gap.Report(reporter);
            _twice.Report(reporter);
        }
    }
}
