using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Traces;

/// <summary>The traces that pass a filter.</summary>
/// <param name="explainTo">Is told at the end of what the input cannot have. Null for an input that has no end.</param>
internal sealed class FilterCursor(TraceCursor inner, TraceFilter filter, Reporter? explainTo) : TraceStep(inner)
{
    private readonly SortedSet<long>? _numbersLeft = filter.Number is null ? null : [.. filter.Number];
    private readonly FieldTest[] _tests =
        [.. filter.Fields.Select(test => new FieldTest(test.Field, [.. test.Values]))];
    private (string? Path, long Number) _last;

    public override bool Read()
    {
        while (_numbersLeft is not { Count: 0 } && ReadInner())
        {
            _last = (Place.Path, Number);
            if (_numbersLeft?.Remove(Number) != false && PassesFields() && filter.Kind.Takes(Kind))
                return true;
        }
        if (explainTo is not null && _last.Number > 0 && IsComplete)
            Explain(explainTo);
        return false;
    }

    // Every test sees every trace, so that it knows whether its field is ever there.
    private bool PassesFields()
    {
        bool passes = true;
        foreach (FieldTest test in _tests)
            passes &= test.Passes(Value(test.Field));
        return passes;
    }

    private void Explain(Reporter reporter)
    {
        if (_numbersLeft is { Count: > 0 })
        {
            reporter.Report(
                TraceRules.NoMatch, _last.Path, $"there is no trace {_numbersLeft.Min}: the file has {_last.Number}.");
        }
        else if (Array.Find(_tests, test => !test.IsKnown) is { } unknown)
        {
            reporter.Report(TraceRules.NoMatch, _last.Path, $"no trace has a {unknown.Field}.");
        }
    }

    private sealed class FieldTest(TraceField field, HashSet<long> values)
    {
        public TraceField Field { get; } = field;

        public bool IsKnown { get; private set; }

        public bool Passes(double? value)
        {
            IsKnown |= value is not null;
            return value is { } number && values.Contains((long)number);
        }
    }
}
