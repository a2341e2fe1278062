using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Survey.Editing.Editors;

/// <summary>A stated FID record, what it becomes, and the rows that go before it where an interval is split.</summary>
internal sealed record FidEdit(FidRecord Old, FidRecord New)
{
    public List<FidRecord> Before { get; } = [];
}

/// <summary>Gives FID records new numbers, and splits the intervals in which records and shot points no longer rise together.</summary>
internal sealed class FidRenumbering(Renumbering renumbering, FilePlan file, Reporter ignored)
{
    private readonly FidField _field = renumbering.Kind == NumberKind.SourcePoint ? FidLayout.ShotPoint : FidLayout.FieldRecord;

    public List<FidEdit> Plan(List<FidRecord> stated)
    {
        List<FidEdit> edits = [.. stated.Select(record => new FidEdit(record, Renumbered(record)))];
        for (int start = -1, index = 0; index < edits.Count; index++)
        {
            FidRecord record = stated[index];
            if (record.RecordType == FidLayout.IntervalStart)
                start = index;
            else if (start >= 0 && !LineName.Same(record.Line ?? "", stated[start].Line ?? ""))
                start = -1;
            if (record.RecordType != FidLayout.IntervalEnd || start < 0)
                continue;
            Split(edits[start..(index + 1)]);
            start = -1;
        }
        return edits;
    }

    private FidRecord Renumbered(FidRecord record)
    {
        FidRecord copy = record.As(record.RecordType);
        double? stored = _field == FidLayout.FieldRecord ? record.FieldRecord : record is { ShotPoint: 0, IsProduction: false } ? null : record.ShotPoint;
        if (stored is not { } old || renumbering.Of(record.Line, record.Place)?.Map(old, file, record.Place) is not { } value || value == old)
            return copy;
        if (value < _field.Min || value > _field.Max || (!double.IsInteger(value) && double.IsInteger(old)))
            throw FileRules.DoesNotFit.At(record.Place, $"{value} does not fit {_field}, which holds a whole number from {_field.Min} to {_field.Max}.");
        file.Tally(_field.Name).Add(old, value, record.Row);
        return With(copy, value);
    }

    private void Split(List<FidEdit> interval)
    {
        (FidRecord start, FidRecord end) = (interval[0].Old, interval[^1].Old);
        int steps = end.FieldRecord - start.FieldRecord;
        if (steps <= 0 || renumbering.Of(start.Line, start.Place) is not { } numbers)
            return;
        ILookup<int, FidEdit> rows = interval.ToLookup(edit => edit.Old.FieldRecord - start.FieldRecord);
        FidRecord[] old = [.. FidIntervals.Expand([start, end], ignored)];
        FidRecord[] fresh = [.. old.Select((record, index) => index == 0 ? interval[0].New : index == steps ? interval[^1].New : rows.Contains(index) ? Implied(record, numbers) : Renumbered(record))];
        double? oldStep = old[1].ShotPoint - old[0].ShotPoint;
        double? step = Enumerable.Range(1, steps).Any(index => fresh[index].ShotPoint - fresh[index - 1].ShotPoint == oldStep) ? oldStep : 1;
        (int First, int Last)[] runs = [.. EvenRuns.Of(fresh.Length, index =>
            fresh[index].FieldRecord - fresh[index - 1].FieldRecord == 1 && (step is null || oldStep is null || fresh[index].ShotPoint - fresh[index - 1].ShotPoint == step))];
        if (runs.Length == 1)
            return;
        if (start.Media != end.Media || (start.TapeFile is null) != (old[1].TapeFile is null) || (start.ShotPoint is null) != (old[1].ShotPoint is null)
            || interval.Zip(interval.Skip(1)).Any(pair => pair.First.Old.FieldRecord >= pair.Second.Old.FieldRecord))
        {
            throw EditRules.Unclear.At(start.Place, $"the interval of records {start.FieldRecord}-{end.FieldRecord} has to be split, but its rows are out of order or its ends disagree.");
        }

        // An exception stays a single record: at the start of an interval it would lend its status to all the rest.
        var types = new int?[fresh.Length];
        bool IsException(int index) => index > 0 && index < steps && rows.Contains(index);
        foreach ((int from, int to) in runs)
        {
            (int first, int last) = (from, to);
            while (first <= last && IsException(first))
                first++;
            while (last > first && IsException(last))
                last--;
            if (first <= last)
                (types[last], types[first]) = first == last ? (FidLayout.Single, FidLayout.Single) : (FidLayout.IntervalEnd, FidLayout.IntervalStart);
        }
        List<FidRecord> pending = [];
        for (int index = 0; index <= steps; index++)
        {
            if (rows[index].FirstOrDefault() is { } edit)
            {
                edit.New.RecordType = types[index] ?? FidLayout.Single;
                edit.Before.AddRange(pending);
                pending.Clear();
            }
            else if (types[index] is { } type)
            {
                pending.Add(fresh[index].As(type));
            }
        }
        file.Tally("Split interval").Add(Words.Count(interval.Count, "row"), Words.Count(interval.Sum(edit => 1 + edit.Before.Count), "row"), start.Row);
    }

    // The numbers that the interval itself would give a record that an exception overrides.
    private FidRecord Implied(FidRecord record, LineNumbers numbers) =>
        (_field == FidLayout.FieldRecord ? record.FieldRecord : record.ShotPoint) is { } old ? With(record.As(FidLayout.Single), numbers.Peek(old)) : record;

    private FidRecord With(FidRecord record, double value)
    {
        if (renumbering.Kind != NumberKind.SourcePoint)
            record.FieldRecord = (int)value;
        if (renumbering.Kind != NumberKind.FieldRecord)
            record.ShotPoint = value;
        return record;
    }
}
