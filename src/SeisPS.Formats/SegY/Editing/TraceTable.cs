using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Tables;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>
/// Rows of new trace header values, each for the traces whose key fields equal its own. A blank cell leaves its field.
/// </summary>
internal sealed class TraceTable(string[] keys)
{
    private const string TraceNumber = nameof(SegYTrace.Number);
    private const string Samples = "Samples";
    private static readonly StringComparer Names = StringComparer.OrdinalIgnoreCase;

    // What Get-SegYTrace | Export-Csv writes besides the header's fields.
    private static readonly string[] Descriptive = ["Path", "ByteOffset", TraceNumber, Samples, .. DerivedCells.Names];

    private readonly Dictionary<double[], TableRow> _rows = new(new KeyComparer());
    private string[]? _columns;
    private string[]? _headings;

    public int Count => _rows.Count;

    public void Add(LooseRow row)
    {
        if (row.IsBlank)
            return;

        // A whole trace brings its samples along, and means nothing by them.
        if (row[Samples] is not (null or "") && !row.Has("ByteOffset"))
        {
            throw FileRules.BadArgument.At(
                row.Place, "the row has Samples, and only headers are set.", "Write a new file with ConvertTo-SegY.");
        }

        string[] keyNames = [.. keys.Select(key => row.ColumnOf(key)?.Name ?? PropertyOf(key))];
        string[] named =
        [
            .. row.Names.Except(keyNames, Names).Except(Descriptive, Names).Where(name => !IsRemark(name)),
        ];
        _columns ??= named;
        _headings ??= [.. named.Select(name => row.ColumnOf(name)?.Heading ?? name)];
        if (named.Except(_columns, Names).FirstOrDefault() is { } extra)
            throw FileRules.BadArgument.At(row.Place, $"the row has {extra}, which the first row lacks.");

        // Adding 0 turns -0 into 0, which has another hash code.
        double[] key = [.. keyNames.Select(name => (row.Number(name) ?? throw row.Missing(name)) + 0.0)];
        double?[] values = [.. _columns.Select(row.Number)];
        var derived = DerivedCells.Of(row);
        bool isNew = _rows.TryAdd(key, new TableRow(values, derived, row.Place.Row ?? 0));
        if (!isNew && !(_rows[key].Values.SequenceEqual(values) && _rows[key].Derived == derived))
        {
            throw FileRules.BadArgument.At(
                row.Place,
                $"row {_rows[key].Number} has the same {string.Join(" and ", keys)}, and other values.",
                "Add a field to -Key.");
        }
    }

    public Match For(SegYLayout layout) => new(this, layout, keys);

    private static string PropertyOf(string heading) => Headings.Find(heading)?.Name ?? heading;

    // A header map may have a field of its own under a heading that we know otherwise.
    private static SegYField FieldOf(SegYLayout layout, string heading, string name) =>
        layout.Traces.Find(heading)
        ?? layout.Traces.Find(Headings.KeyOf(name))
        ?? TraceHeaderEdit.Require(layout, name);

    private static bool IsRemark(string name) => name is Headings.Ordinal or Headings.Comment;

    private readonly record struct TableRow(double?[] Values, DerivedCells? Derived, long Number);

    /// <summary>The table against the traces of one file.</summary>
    internal sealed class Match
    {
        private readonly TraceTable _table;
        private readonly SegYLayout _layout;
        private readonly SegYField?[] _keyFields;
        private readonly double[] _key;
        private readonly HashSet<long> _used = [];
        private double?[] _values = [];
        private long _traces;
        private long _unmatched;

        public Match(TraceTable table, SegYLayout layout, string[] keys)
        {
            _table = table;
            _layout = layout;
            HasDerived = table._rows.Values.Any(row => row.Derived is not null);
            _key = new double[keys.Length];
            _keyFields =
            [
                .. keys.Select(name =>
                    Names.Equals(name, TraceNumber) ? null : FieldOf(layout, name, PropertyOf(name))),
            ];

            string[] names = table._columns ?? [];
            foreach (int column in Enumerable.Range(0, names.Length)
                .Where(column => SetsAnything(column, names[column])))
            {
                Columns.Add(
                    (FieldOf(layout, table._headings?[column] ?? names[column], names[column]), () => _values[column]));
            }
        }

        /// <summary>Each gives its value from the row that was found last.</summary>
        public List<(SegYField Field, Func<double?> Value)> Columns { get; } = [];

        /// <summary>Those of the row that was found last.</summary>
        public DerivedCells? Derived { get; private set; }

        public bool HasDerived { get; }

        public bool Find(SegYWalker walker)
        {
            for (int i = 0; i < _keyFields.Length; i++)
                _key[i] = _keyFields[i]?.Read(walker.PaddedHeader, _layout.Order) ?? walker.Number;

            _traces++;
            if (!_table._rows.TryGetValue(_key, out TableRow row))
            {
                _unmatched++;
                return false;
            }

            (_values, Derived) = (row.Values, row.Derived);
            _used.Add(row.Number);
            return true;
        }

        public void Explain(Reporter reporter)
        {
            string path = _layout.Path;
            if (_used.Count == 0)
            {
                throw EditRules.NoMatch.At(
                    path, "no row matches a trace.", "Check -Key, and where the file keeps those fields.");
            }
            if (_unmatched > 0)
            {
                reporter.Report(
                    EditRules.LeftAlone, path, $"no row matches {_unmatched} of {Words.Count(_traces, "trace")}.");
            }
            if (_used.Count == _table.Count)
                return;

            string unused = Words.Count(_table.Count - _used.Count, "row");
            long first = _table._rows.Values.First(row => !_used.Contains(row.Number)).Number;
            reporter.Report(EditRules.LeftAlone, path, $"no trace matches {unused}, the first of them row {first}.");
        }

        private bool SetsAnything(int column, string name) =>
            _table._rows.Values.Any(row => row.Values[column] is { } value && !IsImplied(name, value));

        // Export-Csv writes the lines of a file that states them once, for all its traces.
        private bool IsImplied(string name, double value)
        {
            bool isLine = name.ToUpperInvariant() is "SOURCELINE" or "RECEIVERLINE";
            return isLine && _layout.Traces.Find(name) is null && _layout.StationLine == TextNumber.Format(value);
        }
    }

    private sealed class KeyComparer : IEqualityComparer<double[]>
    {
        public bool Equals(double[]? x, double[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(double[] key) => key.Aggregate(0, HashCode.Combine);
    }
}
