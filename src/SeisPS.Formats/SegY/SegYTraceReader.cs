using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;

namespace SeisPS.Formats.SegY;

/// <summary>Which traces are wanted. A trace must pass every filter that is given.</summary>
internal sealed record SegYFilter
{
    public long[]? Number { get; init; }

    /// <summary>Standard fields, each with the values that pass.</summary>
    public IReadOnlyList<(BinaryField Field, long[] Values)> Fields { get; init; } = [];

    public TraceKind[]? Kind { get; init; }
}

/// <summary>Hands out the traces that pass a filter, in the order of the file.</summary>
internal static class SegYTraceReader
{
    public static IEnumerable<SegYTrace> Read(SegYLayout layout, Reporter reporter, SegYFilter? filter = null, bool salvage = false)
    {
        SegYSampleProbe.Check(layout, reporter);
        var cursor = new SegYCursor(layout, reporter, salvage, headersOnly: true);
        var selection = new Selection(cursor, filter ?? new SegYFilter(), seeks: !salvage);
        var doubts = new SegYDoubts(layout, reporter);
        while (selection.Read())
        {
            doubts.Check(cursor);
            yield return cursor.ToTrace();
        }
        selection.Explain(reporter);
    }

    /// <summary>Moves a cursor to the traces that pass.</summary>
    internal sealed class Selection(SegYCursor cursor, SegYFilter filter, bool seeks)
    {
        private readonly long[]? _numbers = filter.Number?.Distinct().Order().ToArray();
        private readonly (SegYField Field, long[] Values)[] _tests = [.. filter.Fields.Select(test => (Resolve(cursor.Layout, test.Field), test.Values.Order().ToArray()))];
        private readonly bool[] _filled = new bool[filter.Fields.Count];
        private int _wanted;
        private long _unknown;
        private bool _passed;

        public bool Read()
        {
            while (_numbers is null ? cursor.Read() : ReadNumbered(_numbers))
            {
                if (Passes())
                    return _passed = true;
            }
            return false;
        }

        /// <summary>Says why there was nothing, or less than was asked for.</summary>
        public void Explain(Reporter reporter)
        {
            SegYLayout layout = cursor.Layout;
            if (layout.DataStart == layout.DataEnd)
                reporter.Report(SegYRules.NoTraces, Place.AtByte(layout.Path, layout.DataStart), "the file has headers but no traces.");
            else if (_wanted < _numbers?.Length && !cursor.MetDamage)
                reporter.Report(SegYRules.NoMatch, layout.Path, $"there is no trace {_numbers[_wanted]}: the file has {cursor.Number}.");
            else if (!_passed && _numbers is null && cursor.Number > 0 && Array.IndexOf(_filled, false) is >= 0 and int empty)
                reporter.Report(SegYRules.NoMatch, layout.Path, $"{_tests[empty].Field.Stored} is 0 in every trace.", "Find where the file keeps it with Get-SegYHeader -Scan, and say so with -HeaderMap.");
            else if (_unknown > 0 && filter.Kind?.Contains(TraceKind.Seismic) == true)
                reporter.Report(SegYRules.NoMatch, layout.Path, $"{Words.Count(_unknown, "trace")} with the id 0 did not count as seismic.", "Use -Kind Seismic, Unknown to take them.");
        }

        private static SegYField Resolve(SegYLayout layout, BinaryField field) =>
            layout.Traces[field] ?? throw FileRules.BadArgument.At(layout.Path, $"a Seismic Unix trace has no {field.Name}.", "Say where this file keeps it with -HeaderMap.");

        private bool ReadNumbered(long[] numbers)
        {
            while (_wanted < numbers.Length)
            {
                if (seeks)
                    cursor.SkipTo(numbers[_wanted]);
                if (!cursor.Read())
                    return false;
                while (_wanted < numbers.Length && numbers[_wanted] <= cursor.Number)
                {
                    if (numbers[_wanted++] == cursor.Number)
                        return true;
                }
            }
            return false;
        }

        private bool Passes()
        {
            bool passes = true;
            for (int i = 0; i < _tests.Length; i++)
            {
                (SegYField field, long[] values) = _tests[i];
                long value = field.ReadWhole(cursor.PaddedHeader, cursor.Layout.Order);
                _filled[i] |= value != 0;
                passes &= value >= values[0] && value <= values[^1] && values.AsSpan().BinarySearch(value) >= 0;
            }
            if (!passes || filter.Kind is null || filter.Kind.Takes(cursor.Kind))
                return passes;
            _unknown += cursor.Kind == TraceKind.Unknown ? 1 : 0;
            return false;
        }
    }
}
