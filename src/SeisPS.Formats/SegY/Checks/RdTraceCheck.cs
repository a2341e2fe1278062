using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>
/// The trace headers against the RD. Whether the file is a stack, and 2D or 3D, is known only at its end, so the
/// faults of each reading are counted and those of the right one reported.
/// </summary>
internal sealed class RdTraceCheck(SegYLayout layout)
{
    private static readonly Rule[] Rules =
        [RdSegYRules.TraceField, RdSegYRules.StackTraceField, RdSegYRules.StackRecord, RdSegYRules.LineNumber, RdSegYRules.CdpOrder, RdSegYRules.CdpGap, RdSegYRules.CdpTwice];

    private readonly Demand[] _demands = [.. Demands(RdHeaders.PreStack), .. Demands(RdHeaders.PostStack)];
    private readonly Sequence _line = new(1);
    private readonly Sequence _grid = new(null);
    private readonly TraceTally _lineNumber = new(RdSegYRules.LineNumber);
    private readonly double _stated = layout.Binary(SegYBinaryFields.LineNumber) ?? 0;
    private (long Number, long Cdp, long Inline, long Crossline)? _last;
    private bool? _alongInlines;

    public static bool IsWanted(Reporter reporter) => Rules.Any(reporter.Wants);

    public void Add(SegYCursor cursor)
    {
        bool live = cursor.Kind is TraceKind.Seismic or TraceKind.Unknown;
        foreach (Demand demand in _demands)
        {
            if (!live && !demand.OfEveryTrace)
                continue;
            double value = cursor.Value(demand.Field);

            // A point may lie on an axis of a local grid.
            bool missing = value == 0 ? demand.Partner is null || cursor.Value(demand.Partner) == 0 : ReferenceEquals(demand.Field, F.CoordinateUnits) && value is not (1 or 2);
            if (missing && demand.Tally.Hit())
                demand.Tally.Describe(cursor.PlaceOf(demand.Field), $"{demand.Field}{(demand.Partner is null ? "" : $" and {demand.Partner}")} of trace {cursor.Number} {(demand.Partner is null ? "is" : "are")} {value}{(value == 0 ? "" : ", not 1 (length) or 2 (seconds of arc)")}.");
        }
        var now = (cursor.Number, Cdp: cursor.Whole(F.Cdp), Inline: cursor.Whole(F.Inline), Crossline: cursor.Whole(F.Crossline));
        if (live && _stated != 0 && now.Inline != _stated && cursor.Whole(F.SequenceInFile) != _stated && _lineNumber.Hit())
            _lineNumber.Describe(cursor.PlaceOf(F.Inline), $"{F.Inline} of trace {cursor.Number} is {now.Inline}, not the line number {_stated}.");
        if (_last is { } last && last.Number + 1 == now.Number)
        {
            _line.Add(cursor, F.Cdp, last.Cdp, now.Cdp);
            _alongInlines ??= now.Inline == last.Inline;
            if (_alongInlines == true ? now.Inline == last.Inline : now.Crossline == last.Crossline)
                _grid.Add(cursor, _alongInlines == true ? F.Crossline : F.Inline, _alongInlines == true ? last.Crossline : last.Inline, _alongInlines == true ? now.Crossline : now.Inline);
        }
        _last = now;
    }

    public void Report(Reporter reporter, SegYSummary summary)
    {
        bool stacked = summary.IsStacked, is3D = summary.Is3D;
        foreach (Demand demand in _demands.Where(demand => demand.IsStacked == stacked))
        {
            // Numbering may start at 0.
            bool startsAtZero = stacked && demand.Partner is null && demand.Field.Width == 4 && demand.Tally.Count == 1 && summary.TraceCount > 1 && demand.Field.First is 17 or 21;
            if (!startsAtZero && (demand.Need == RdNeed.Mandatory || (demand.Need == RdNeed.Mandatory3D) == is3D))
                demand.Tally.Report(reporter);
        }
        if (stacked && (is3D || summary.Cdps is not null))
            (is3D ? _grid : _line).Report(reporter);
        if (stacked && !is3D)
            _lineNumber.Report(reporter);
    }

    private static IEnumerable<Demand> Demands(RdHeaders rd)
    {
        foreach ((BinaryField field, RdNeed need) in rd.Trace.Where(entry => entry.Need != RdNeed.ZeroAllowed && !entry.Field.Name.EndsWith('Y')))
        {
            Rule rule = !rd.IsStacked ? RdSegYRules.TraceField : need == RdNeed.Recommended ? RdSegYRules.StackRecord : RdSegYRules.StackTraceField;
            bool ofEveryTrace = field == F.TraceId || field == F.SampleCount || field == F.SampleInterval || field == (rd.IsStacked ? F.Cdp : F.FieldRecord);
            yield return new Demand(rd.IsStacked, field, field.Name.EndsWith('X') ? F.Table.Find(field.Name[..^1] + "Y") : null, need, ofEveryTrace, new TraceTally(rule));
        }
    }

    /// <param name="Partner">The Y of an X.</param>
    /// <param name="OfEveryTrace">Dead and auxiliary traces too.</param>
    private sealed record Demand(bool IsStacked, BinaryField Field, BinaryField? Partner, RdNeed Need, bool OfEveryTrace, TraceTally Tally);

    /// <summary>Numbers that must rise by one step: 1 along a 2D line, and on a grid whatever the first step was.</summary>
    private sealed class Sequence(long? step)
    {
        private readonly TraceTally _order = new(RdSegYRules.CdpOrder);
        private readonly TraceTally _gap = new(RdSegYRules.CdpGap);
        private readonly TraceTally _twice = new(RdSegYRules.CdpTwice);

        public void Add(SegYCursor cursor, BinaryField field, long before, long now)
        {
            if (now > before)
                step ??= now - before;
            TraceTally? tally = now == before ? _twice : now < before ? _order : now - before != step ? _gap : null;
            if (tally is not null && tally.Hit())
                tally.Describe(cursor.PlaceOf(field), $"trace {cursor.Number} has {field.Name} {now}, {(now == before ? "as has the trace before it" : Invariant($"after {before}"))}.");
        }

        public void Report(Reporter reporter) => Array.ForEach([_order, _gap, _twice], tally => tally.Report(reporter));
    }
}
