using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>A field, and its new value in real units.</summary>
/// <param name="Compute">
/// Gives the value for a trace, or null to leave the field. Without it, the constant is set.
/// </param>
internal sealed record FieldSetting(string Name, double Constant, Func<SegYTrace, double?>? Compute = null);

/// <summary>
/// New values for the trace headers of a SEG-Y file: from piped traces, a script, a table, and then fields.
/// </summary>
internal sealed class TraceHeaderEdit
{
    public IReadOnlyList<SegYField>? HeaderMap { get; init; }

    public TraceFilter Filter { get; init; } = new();

    public IReadOnlyList<FieldSetting> Fields { get; init; } = [];

    public TraceTable? Table { get; init; }

    /// <summary>Edits a trace through its properties.</summary>
    public Action<SegYTrace>? Script { get; init; }

    public static SegYField Require(SegYLayout layout, string name) =>
        layout.Traces.Find(name) ?? throw FileRules.BadArgument.At(
            layout.Path,
            $"'{name}' is not a field of the file's trace headers.",
            Spelling.Suggest(name, layout.Traces.Fields.Select(field => field.Name))
                ?? "Say where it stands with -HeaderMap.");

    /// <param name="picked">The file's traces that were piped; null for all of them.</param>
    public void Plan(FileEdits file, PickedTraces? picked, Reporter obstacles, Reporter reporter)
    {
        picked?.RequireFileUnchanged();
        SegYOptions options = picked?.Options ?? SegYOptions.None;
        options = options with { HeaderMap = HeaderMap ?? options.HeaderMap };
        SegYLayout layout = SegYLayout.Read(file.Input, new FindingLog(RuleSet.Everything, reporter), options);

        var pass = new Pass(this, file, layout, picked);
        var walked = new FindingLog(RuleSet.Everything, reporter);
        var walk =
            new TraceWalk(file, layout, walked) { Filter = picked?.Narrow(Filter) ?? Filter, Takes = pass.Takes };
        walk.Scaling.Add(picked?.Scaling);
        walk.Edit(pass.Edit);
        pass.Match?.Explain(reporter);
        foreach (Finding finding in walked.Findings())
            (finding.Severity == Severity.Error ? obstacles : reporter).Add(finding);
    }

    private readonly record struct Setter(SegYField Field, Func<double?> Value);

    /// <summary>The edit against the traces of one file.</summary>
    private sealed class Pass
    {
        private readonly SegYLayout _layout;
        private readonly PickedTraces? _picked;
        private readonly Action<SegYTrace>? _script;
        private readonly Setter[] _setters;
        private readonly (SegYField Field, Tally Tally)[] _watched;

        // The current trace before this command sets anything, so that one field's new value does not feed another's.
        private readonly byte[] _before;
        private SegYWalker? _walker;

        public Pass(TraceHeaderEdit edit, FileEdits file, SegYLayout layout, PickedTraces? picked)
        {
            _layout = layout;
            _picked = picked;
            _script = edit.Script;
            _before = new byte[layout.HeaderLength];
            Match = edit.Table?.For(layout);

            IEnumerable<Setter> ofTable = Match?.Columns.Select(column => new Setter(column.Field, column.Value)) ?? [];
            IEnumerable<Setter> all = ofTable.Concat(edit.Fields.Select(SetterFor));

            // A scalar goes first, since it changes what the bytes under it mean.
            _setters = [.. all.OrderByDescending(setter => IsScalar(setter.Field))];
            _watched = [.. layout.Traces.Fields.Where(MayChange).Select(field => (field, file.Tally(field.Name)))];
        }

        public TraceTable.Match? Match { get; }

        public bool Takes(SegYWalker walker) => Match?.Find(walker) != false;

        public void Edit(SegYWalker walker, Span<byte> header, ValueWriter values)
        {
            _walker = walker;
            _picked?.Restore(walker, header);
            header.CopyTo(_before);
            if (_script is not null)
                Change(header, values, _script);

            foreach ((SegYField field, Func<double?> valueOf) in _setters)
            {
                if (valueOf() is { } value && value != field.Read(header, _layout.Order))
                    values.Set(header, field, value, walker.Place);
            }

            values.Store(header, walker.Place);
            if (Match?.Derived is { } cells)
                Change(header, values, trace => cells.Apply(CurrentTrace(), trace));
            RequireSameLength(walker, header);
            CountChanges(walker.PaddedHeader, header);
        }

        // A wrong count may be put right, but a count that is not the trace's would hide every trace after it.
        private static void RequireSameLength(SegYWalker walker, ReadOnlySpan<byte> header)
        {
            long stated = walker.Layout.Traces.ReadWhole(header, F.SampleCount);
            if (stated != walker.Whole(F.SampleCount) && stated != walker.SampleCount)
            {
                throw FileRules.DoesNotFit.At(
                    walker.Place,
                    $"trace {walker.Number} has {walker.SampleCount} samples, so its SampleCount cannot be {stated}.");
            }
        }

        private Setter SetterFor(FieldSetting setting) => new(
            Require(_layout, setting.Name),
            setting.Compute is { } compute ? () => compute(CurrentTrace()) : () => setting.Constant);

        private bool IsScalar(SegYField field) => _layout.Traces.Fields.Any(other => other.Scalar == field.Stored);

        private bool MayChange(SegYField field)
        {
            bool Touches(SegYField set) => set == field || set.Scalar == field.Stored || set.Stored == field.Scalar;

            // The map's own field stands for these bytes.
            if (field.IsCovered)
                return Array.Exists(_setters, setter => setter.Field == field);

            bool setsAnything = _script is not null || _picked?.HasEdits == true || Match?.HasDerived == true;
            return setsAnything || _setters.Any(setter => Touches(setter.Field));
        }

        private SegYTrace CurrentTrace()
        {
            SegYTrace trace = _walker?.ToTrace() ?? throw new InvalidOperationException("Edit comes first.");
            trace.UseHeader(_before);
            return trace;
        }

        private void Change(Span<byte> header, ValueWriter values, Action<SegYTrace> change)
        {
            SegYTrace trace = CurrentTrace();
            trace.UseHeader(header);
            change(trace);
            trace.RequireOnlyHeaderEdits();
            values.Notes.Add(trace.Scaling);
            trace.Header.CopyTo(header);
        }

        private void CountChanges(ReadOnlySpan<byte> stored, ReadOnlySpan<byte> header)
        {
            foreach ((SegYField field, Tally tally) in _watched)
            {
                double old = field.Read(stored, _layout.Order);
                double value = field.Read(header, _layout.Order);
                bool isLeftAlone = field.IsUnassigned && field.Stored.ReadBits(stored) == field.Stored.ReadBits(header);
                if (!old.Equals(value) && !isLeftAlone)
                    tally.Add(old, value);
            }
        }
    }
}
