using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing.Traces;

/// <summary>Rows of new trace header values, each for the traces whose key fields equal its own. A blank cell leaves its field.</summary>
internal sealed class TraceTable(string[] keys)
{
    private const string TraceNumber = nameof(SegYTrace.Number);

    // What Get-SegYTrace | Export-Csv writes besides the header's fields.
    private static readonly string[] Descriptive = ["Path", "ByteOffset", TraceNumber, "Kind", "StartTime", "Samples"];

    private readonly Dictionary<double[], (double?[] Values, long Row)> _rows = new(new KeyComparer());
    private string[]? _columns;

    public int Count => _rows.Count;

    public void Add(LooseRow row)
    {
        if (row.IsBlank)
            return;
        _columns ??= [.. row.Names.Except(keys, StringComparer.OrdinalIgnoreCase).Where(name => !IsDescriptive(name))];
        if (row.Names.FirstOrDefault(name => !IsDescriptive(name) && !_columns.Concat(keys).Contains(name, StringComparer.OrdinalIgnoreCase)) is { } extra)
            throw FileRules.BadArgument.At(row.Place, $"the row has {extra}, which the first row lacks.");
        double[] key = [.. keys.Select(name => (row.Number(name) ?? throw row.Missing(name)) + 0.0)];
        double?[] values = [.. _columns.Select(row.Number)];
        if (!_rows.TryAdd(key, (values, row.Place.Row ?? 0)) && !_rows[key].Values.SequenceEqual(values))
            throw FileRules.BadArgument.At(row.Place, $"row {_rows[key].Row} has the same {string.Join(" and ", keys)}, and other values.", "Add a field to -Key.");
    }

    public Match For(SegYLayout layout) => new(this, layout, keys);

    private static bool IsDescriptive(string name) => Descriptive.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The table against the traces of one file.</summary>
    internal sealed class Match
    {
        private readonly TraceTable _table;
        private readonly SegYLayout _layout;
        private readonly SegYField?[] _keys;
        private readonly double[] _key;
        private readonly HashSet<long> _used = [];
        private double?[] _values = [];
        private long _traces;
        private long _unmatched;

        public Match(TraceTable table, SegYLayout layout, string[] keys)
        {
            (_table, _layout, _key) = (table, layout, new double[keys.Length]);
            _keys = [.. keys.Select(name => name.Equals(TraceNumber, StringComparison.OrdinalIgnoreCase) ? null : TraceHeaderEdit.Require(layout, name))];
            Setters =
            [
                .. (table._columns ?? []).Select((name, index) => (name, index))
                    .Where(column => table._rows.Values.Any(row => row.Values[column.index] is { } value && !IsImplied(column.name, value)))
                    .Select(column => (TraceHeaderEdit.Require(layout, column.name), (Func<SegYWalker, double?>)(_ => _values[column.index]))),
            ];
        }

        /// <summary>Each gives its value from the row that was found last.</summary>
        public (SegYField Field, Func<SegYWalker, double?> Value)[] Setters { get; }

        public bool Find(SegYWalker walker)
        {
            for (int i = 0; i < _keys.Length; i++)
                _key[i] = _keys[i]?.Read(walker.PaddedHeader, _layout.Order) ?? walker.Number;
            _traces++;
            if (!_table._rows.TryGetValue(_key, out var row))
            {
                _unmatched++;
                return false;
            }
            _values = row.Values;
            _used.Add(row.Row);
            return true;
        }

        public void Explain(Reporter reporter)
        {
            if (_used.Count == 0)
                throw EditRules.NoMatch.At(_layout.Path, "no row matches a trace.", "Check -Key, and where the file keeps those fields.");
            if (_unmatched > 0)
                reporter.Report(EditRules.LeftAlone, _layout.Path, $"no row matches {_unmatched} of {Words.Count(_traces, "trace")}.");
            if (_used.Count < _table.Count)
                reporter.Report(EditRules.LeftAlone, _layout.Path, $"no trace matches {Words.Count(_table.Count - _used.Count, "row")}, the first of them row {_table._rows.Values.First(row => !_used.Contains(row.Row)).Row}.");
        }

        // Export-Csv writes the lines of a file that states them once, for all its traces.
        private bool IsImplied(string name, double value) =>
            _layout.StationLine is { } line && name.ToUpperInvariant() is "SOURCELINE" or "RECEIVERLINE" && _layout.Traces.Find(name) is null && line == TextNumber.Format(value);
    }

    private sealed class KeyComparer : IEqualityComparer<double[]>
    {
        public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(double[] key) => key.Aggregate(0, HashCode.Combine);
    }
}
