using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.SegY;

/// <summary>Moves a walker to the traces that pass a filter.</summary>
/// <param name="seeks">Whether a trace may be found by its number, without a walk.</param>
internal sealed class SegYSelection(SegYWalker walker, TraceFilter filter, bool seeks)
{
    private readonly long[]? _numbers = filter.Number?.Distinct().Order().ToArray();
    private readonly FieldTest[] _tests =
        [.. filter.Fields.Select(test => new FieldTest(Resolve(walker.Layout, test.Field), [.. test.Values.Order()]))];

    private int _wanted;
    private long _ofUnknownKind;
    private bool _anyPassed;

    public bool Read()
    {
        while (_numbers is null ? walker.Read() : ReadNumbered(_numbers))
        {
            if (PassesFields() && PassesKind())
                return _anyPassed = true;
        }
        return false;
    }

    /// <summary>Says why there was nothing, or less than was asked for.</summary>
    public void Explain(Reporter reporter)
    {
        SegYLayout layout = walker.Layout;
        bool sawAllAndTookNone = !_anyPassed && _numbers is null && walker.Number > 0;
        if (layout.DataStart == layout.DataEnd)
        {
            var place = Place.AtByte(layout.Path, layout.DataStart);
            reporter.Report(SegYRules.NoTraces, place, "the file has headers but no traces.");
        }
        else if (_wanted < _numbers?.Length && !walker.MetDamage)
        {
            reporter.Report(
                SegYRules.NoMatch,
                layout.Path,
                $"there is no trace {_numbers[_wanted]}: the file has {walker.Number}.");
        }
        else if (sawAllAndTookNone && Array.Find(_tests, test => !test.IsFilled) is { } empty)
        {
            reporter.Report(
                SegYRules.NoMatch,
                layout.Path,
                $"{empty.Field.Stored} is 0 in every trace.",
                "Find where the file keeps it with Get-SegYHeader -Scan, and say so with -HeaderMap.");
        }
        else if (_ofUnknownKind > 0 && filter.Kind?.Contains(TraceKind.Seismic) == true)
        {
            reporter.Report(
                SegYRules.NoMatch,
                layout.Path,
                $"{Words.Count(_ofUnknownKind, "trace")} with the id 0 did not count as seismic.",
                "Use -Kind Seismic, Unknown to take them.");
        }
    }

    private static SegYField Resolve(SegYLayout layout, TraceField field) =>
        layout.Traces[SegYCodes.FieldOf(field)] ?? throw FileRules.BadArgument.At(
            layout.Path, $"a Seismic Unix trace has no {field}.", "Say where this file keeps it with -HeaderMap.");

    private bool ReadNumbered(long[] numbers)
    {
        while (_wanted < numbers.Length)
        {
            if (seeks)
                walker.SkipTo(numbers[_wanted]);
            if (!walker.Read())
                return false;
            while (_wanted < numbers.Length && numbers[_wanted] <= walker.Number)
            {
                if (numbers[_wanted++] == walker.Number)
                    return true;
            }
        }
        return false;
    }

    // Every test sees every trace, so that it knows whether its field is ever filled.
    private bool PassesFields()
    {
        bool passes = true;
        foreach (FieldTest test in _tests)
            passes &= test.Passes(test.Field.ReadWhole(walker.PaddedHeader, walker.Layout.Order));
        return passes;
    }

    private bool PassesKind()
    {
        if (filter.Kind is null || filter.Kind.Takes(walker.Kind))
            return true;
        if (walker.Kind == TraceKind.Unknown)
            _ofUnknownKind++;
        return false;
    }

    private sealed class FieldTest(SegYField field, long[] sortedValues)
    {
        public SegYField Field { get; } = field;

        public bool IsFilled { get; private set; }

        public bool Passes(long value)
        {
            IsFilled |= value != 0;
            return sortedValues.AsSpan().BinarySearch(value) >= 0;
        }
    }
}
