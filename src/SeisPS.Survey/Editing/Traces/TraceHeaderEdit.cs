using SeisPS.Formats.Files;
using SeisPS.Formats.SegY;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Editing.Traces;

/// <summary>New values for the trace headers of a SEG-Y file, in real units: from a script, then a table, then fields.</summary>
internal sealed class TraceHeaderEdit
{
    public SegYOptions Options { get; init; } = SegYOptions.None;

    public TraceFilter Filter { get; init; } = new();

    /// <summary>Each field's name with its value for a trace as the file has it; null leaves the field.</summary>
    public IReadOnlyList<(string Name, Func<SegYWalker, double?> Value)> Fields { get; init; } = [];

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
        (SegYField Field, Func<SegYWalker, double?> Value)[] setters = [.. match?.Setters ?? [], .. Fields.Select(field => (Require(layout, field.Name), field.Value))];

        // A scalar goes first, since it changes what the bytes under it mean.
        setters = [.. setters.OrderBy(setter => !layout.Traces.Fields.Any(other => other.Scalar == setter.Field.Stored))];
        SegYField[] watched = [.. layout.Traces.Fields.Where(field => Script is not null
            || setters.Any(setter => setter.Field == field || setter.Field.Scalar == field.Stored || setter.Field.Stored == field.Scalar))];
        Tally[] tallies = [.. watched.Select(field => file.Tally(field.Name))];
        TraceWalk.Edit(
            file,
            layout,
            log,
            (walker, header) =>
            {
                if (match?.Find(walker) == false)
                    return;
                if (Script is not null)
                    RunScript(Script, walker, header);
                foreach ((SegYField field, Func<SegYWalker, double?> valueOf) in setters)
                {
                    if (valueOf(walker) is { } value && value != field.Read(header, layout.Order))
                        layout.Traces.Write(header, field, value, walker.Place);
                }
                RequireSameLength(walker, header);
                for (int i = 0; i < watched.Length; i++)
                {
                    if ((watched[i].Read(walker.PaddedHeader, layout.Order), watched[i].Read(header, layout.Order)) is var (old, value) && !old.Equals(value))
                        tallies[i].Add(old, value);
                }
            },
            Filter);
        match?.Explain(reporter);
        foreach (Finding finding in log.Findings())
            (finding.Severity == Severity.Error ? obstacles : reporter).Add(finding);
    }

    private static void RunScript(Action<SegYTrace> script, SegYWalker walker, Span<byte> header)
    {
        SegYTrace trace = walker.ToTrace();
        script(trace);
        trace.RequireStored();
        trace.Header.CopyTo(header);
    }

    // A wrong count may be put right, but a count that is not the trace's would hide every trace after it.
    private static void RequireSameLength(SegYWalker walker, ReadOnlySpan<byte> header)
    {
        long stated = walker.Layout.Traces.ReadWhole(header, F.SampleCount);
        if (stated != walker.Whole(F.SampleCount) && stated != walker.SampleCount)
            throw FileRules.DoesNotFit.At(walker.Place, $"trace {walker.Number} has {walker.SampleCount} samples, so its SampleCount cannot be {stated}.");
    }
}
