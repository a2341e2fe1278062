using SeisPS.Formats.Binary;
using SeisPS.Formats.Editing;

namespace SeisPS.Formats.SegY.Editing;

/// <summary>
/// Where an edit has changed a scalar, gives all of its traces the same one, and lists the fields that are rewritten to
/// keep their values.
/// </summary>
internal sealed class Rescaling(FileEdits file, SegYLayout layout, ScalingNotes notes, Reporter reporter)
{
    private readonly List<(long First, long Last)> _traces = [];
    private readonly long _mark = file.Mark;

    private SegYTraceFormat Format => layout.Traces;

    public void Add(long number)
    {
        if (_traces is [.., var last] && last.Last + 1 == number)
            _traces[^1] = (last.First, number);
        else
            _traces.Add((number, number));
    }

    public void Finish()
    {
        foreach ((string what, string? fix) in notes.Remarks())
            reporter.Report(EditRules.Scaling, file.Path, what, fix);
        if (notes.Rescaled.Count == 0 || file.IsListOnly)
            return;
        using IPlannedBytes planned = file.TakeBack(_mark);
        bool hasCdpPosition = Format.AssignsCdpPosition || notes.HasCdpPosition;
        CommonScalar[] groups =
        [
            .. notes.Rescaled.Select(scalar => new CommonScalar(Format, scalar, hasCdpPosition, pinsUnassigned: false)),
        ];
        Walk(planned, (_, header) => Array.ForEach(groups, group => group.See(header)));

        long?[] chosen = Array.ConvertAll(groups, Choose);
        Walk(planned, (walker, header) =>
        {
            for (int i = 0; i < groups.Length; i++)
            {
                if (chosen[i] is { } scalar)
                    groups[i].Rewrite(header, scalar);
                Count(groups[i].Scalar, walker.PaddedHeader, header);
            }
            file.Replace(walker.Offset, walker.Header, header.AsSpan(0, walker.HeaderLength));
        });
        NoteOtherTraces();
    }

    private long? Choose(CommonScalar group)
    {
        file.Tally(group.Scalar.Name).Clear();
        if (group.Varies && group.Chosen is null)
            reporter.Report(EditRules.Scaling, file.Path, group.Failure.What, group.Failure.Fix);
        return group.Varies ? group.Chosen : null;
    }

    private void Walk(IPlannedBytes planned, Action<SegYWalker, byte[]> visit)
    {
        var walker = new SegYWalker(layout, new FindingLog(RuleSet.Everything, reporter), headersOnly: true);
        byte[] header = new byte[layout.HeaderLength];
        foreach ((long first, long last) in _traces)
        {
            walker.SkipTo(first);
            while (walker.Number < last && walker.Read())
            {
                if (walker.Number < first)
                    continue;
                walker.PaddedHeader.CopyTo(header);
                planned.Overlay(walker.Offset, header.AsSpan(0, walker.HeaderLength));
                visit(walker, header);
            }
        }
    }

    private void Count(BinaryField scalar, ReadOnlySpan<byte> stored, ReadOnlySpan<byte> header)
    {
        (long old, long now) = (scalar.ReadInteger(stored, layout.Order), scalar.ReadInteger(header, layout.Order));
        if (old == now)
            return;
        file.Tally(scalar.Name).Add(old, now);
        foreach (SegYField field in Format.GroupOf(scalar))
        {
            double value = field.Read(header, layout.Order);
            bool isRewritten = field.Stored.ReadBits(stored) != field.Stored.ReadBits(header);
            if (isRewritten && value.Equals(field.Read(stored, layout.Order)))
                file.Tally(field.Name).Add(value, value);
        }
    }

    private void NoteOtherTraces()
    {
        if (_traces is [(1, var last)] && last >= (layout.TraceCount ?? last))
            return;
        reporter.Report(
            EditRules.Scaling,
            file.Path,
            $"the edited traces get another {string.Join(" and ", notes.Rescaled.Select(scalar => scalar.Name))}, "
            + $"and the others keep theirs.",
            "Some programs read only the first trace's. Edit all traces, to give them one.");
    }
}
