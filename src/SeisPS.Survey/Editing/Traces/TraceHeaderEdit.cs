using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Editing.Traces;

/// <summary>New values for the trace headers of a SEG-Y file, in real units: from a script, then a table, then fields.</summary>
internal sealed class TraceHeaderEdit
{
    public SegYOptions Options { get; init; } = SegYOptions.None;

    public SegYFilter Filter { get; init; } = new();

    /// <summary>Each field's name with its value for a trace as the file has it; null leaves the field.</summary>
    public IReadOnlyList<(string Name, Func<SegYCursor, double?> Value)> Fields { get; init; } = [];

    public TraceTable? Table { get; init; }

    /// <summary>Edits a trace through its properties.</summary>
    public Action<SegYTrace>? Script { get; init; }

    public static SegYField Require(SegYLayout layout, string name) =>
        layout.Traces.Find(name) ?? throw FileRules.BadArgument.At(
            layout.Path, $"'{name}' is not a field of the file's trace headers.", Spelling.Suggest(name, layout.Traces.Fields.Select(field => field.Name)) ?? "Say where it stands with -HeaderMap.");

    public void Plan(FilePlan file, Reporter obstacles, Reporter reporter)
    {
        var log = new FindingLog(RuleSet.Everything, reporter);
        SegYLayout layout = SegYLayout.Read(file.Input, new FindingLog(RuleSet.Everything, reporter), Options);
        TraceTable.Match? match = Table?.For(layout);
        (SegYField Field, Func<SegYCursor, double?> Value)[] setters = [.. match?.Setters ?? [], .. Fields.Select(field => (Require(layout, field.Name), field.Value))];

        // A scalar goes first, since it changes what the bytes under it mean.
        setters = [.. setters.OrderBy(setter => !layout.Traces.Fields.Any(other => other.Scalar == setter.Field.Stored))];
        SegYField[] watched = [.. layout.Traces.Fields.Where(field => Script is not null
            || setters.Any(setter => setter.Field == field || setter.Field.Scalar == field.Stored || setter.Field.Stored == field.Scalar))];
        Tally[] tallies = [.. watched.Select(field => file.Tally(field.Name))];
        TraceWalk.Edit(
            file,
            layout,
            log,
            (cursor, header) =>
            {
                if (match?.Find(cursor) == false)
                    return;
                if (Script is not null)
                    RunScript(Script, cursor, header);
                foreach ((SegYField field, Func<SegYCursor, double?> valueOf) in setters)
                {
                    if (valueOf(cursor) is { } value && value != field.Read(header, layout.Order))
                        layout.Traces.Write(header, field, value, cursor.Place);
                }
                RequireSameLength(cursor, header);
                for (int i = 0; i < watched.Length; i++)
                {
                    if ((watched[i].Read(cursor.PaddedHeader, layout.Order), watched[i].Read(header, layout.Order)) is var (old, value) && !old.Equals(value))
                        tallies[i].Add(old, value);
                }
            },
            Filter);
        match?.Explain(reporter);
        foreach (Finding finding in log.Findings())
            (finding.Severity == Severity.Error ? obstacles : reporter).Add(finding);
    }

    private static void RunScript(Action<SegYTrace> script, SegYCursor cursor, Span<byte> header)
    {
        SegYTrace trace = cursor.ToTrace();
        script(trace);
        trace.RequireStored();
        trace.Header.CopyTo(header);
    }

    // A wrong count may be put right, but a count that is not the trace's would hide every trace after it.
    private static void RequireSameLength(SegYCursor cursor, ReadOnlySpan<byte> header)
    {
        long stated = cursor.Layout.Traces.ReadWhole(header, F.SampleCount);
        if (stated != cursor.Whole(F.SampleCount) && stated != cursor.SampleCount)
            throw FileRules.DoesNotFit.At(cursor.Place, $"trace {cursor.Number} has {cursor.SampleCount} samples, so its SampleCount cannot be {stated}.");
    }
}
