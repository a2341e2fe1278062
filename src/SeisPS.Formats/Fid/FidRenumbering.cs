using SeisPS.Formats.Editing;
using SeisPS.Formats.Files;
using SeisPS.Formats.Text;

namespace SeisPS.Formats.Fid;

/// <summary>A stated FID record, what it becomes, and the rows that go before it where an interval is split.</summary>
internal sealed record FidEdit(FidRecord Old, FidRecord New)
{
    public List<FidRecord> Before { get; } = [];
}

/// <summary>
/// Gives FID records new numbers, and splits the intervals in which records and shot points no longer rise together.
/// </summary>
internal sealed class FidRenumbering(IRenumbering renumbering, FileEdits file, Reporter ignored)
{
    private readonly FidField _field = renumbering.Kind == Numbering.SourcePoint
        ? FidLayout.ShotPoint
        : FidLayout.FieldRecord;

    /// <summary>A test or a lost record has 0 where it has no shot point.</summary>
    public static bool HasNoPoint(FidRecord record) => record is { ShotPoint: 0, IsProduction: false };

    public List<FidEdit> Plan(List<FidRecord> stated)
    {
        List<FidEdit> edits = [.. stated.Select(record => new FidEdit(record, Renumbered(record)))];
        int? start = null;
        for (int index = 0; index < edits.Count; index++)
        {
            FidRecord record = stated[index];
            if (record.RecordType == FidLayout.IntervalStart)
                start = index;
            else if (start is { } open && !LineName.Same(record.Line ?? "", stated[open].Line ?? ""))
                start = null;

            if (record.RecordType == FidLayout.IntervalEnd && start is { } first)
            {
                Split(edits[first..(index + 1)]);
                start = null;
            }
        }

        return edits;
    }

    // The stretches in which records rise by one, and shot points by the old step if any two still do.
    private static (int First, int Last)[] RunsOf(FidRecord[] old, FidRecord[] fresh)
    {
        double? PointStep(int index) => fresh[index].ShotPoint - fresh[index - 1].ShotPoint;

        double? oldStep = old[1].ShotPoint - old[0].ShotPoint;
        double? step = Enumerable.Range(1, fresh.Length - 1).Any(index => PointStep(index) == oldStep) ? oldStep : 1;

        bool Joins(int index)
        {
            bool isNextRecord = fresh[index].FieldRecord - fresh[index - 1].FieldRecord == 1;
            return isNextRecord && (oldStep is null || PointStep(index) == step);
        }

        return [.. EvenRuns.Of(fresh.Length, Joins)];
    }

    private static void RequireSplittable(List<FidEdit> interval, FidRecord firstImplied)
    {
        (FidRecord start, FidRecord end) = (interval[0].Old, interval[^1].Old);
        bool endsAgree = start.Media == end.Media
            && (start.TapeFile is null) == (firstImplied.TapeFile is null)
            && (start.ShotPoint is null) == (firstImplied.ShotPoint is null);
        bool rises =
            interval.Zip(interval.Skip(1)).All(pair => pair.First.Old.FieldRecord < pair.Second.Old.FieldRecord);
        if (endsAgree && rises)
            return;

        string records = Invariant($"{start.FieldRecord}-{end.FieldRecord}");
        throw EditRules.Unclear.At(
            start.Place,
            $"the interval of records {records} has to be split, but its rows are out of order or its ends disagree.");
    }

    // An exception stays a single record: at the start of an interval it would lend its status to all the rest.
    private static int?[] TypesAtEnds((int First, int Last)[] runs, Func<int, bool> isException)
    {
        int?[] types = new int?[runs[^1].Last + 1];
        foreach ((int from, int to) in runs)
        {
            (int first, int last) = (from, to);
            while (first <= last && isException(first))
                first++;
            while (last > first && isException(last))
                last--;

            if (first == last)
                types[first] = FidLayout.Single;
            else if (first < last)
                (types[first], types[last]) = (FidLayout.IntervalStart, FidLayout.IntervalEnd);
        }

        return types;
    }

    // A record that now starts or ends an interval needs a row, which goes before the next row that the file has.
    private static void Restate(FidRecord[] fresh, int?[] types, ILookup<int, FidEdit> rows)
    {
        List<FidRecord> pending = [];
        for (int index = 0; index < fresh.Length; index++)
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
    }

    private double? NumberOf(FidRecord record) =>
        _field == FidLayout.FieldRecord ? record.FieldRecord : record.ShotPoint;

    private FidRecord Renumbered(FidRecord record)
    {
        FidRecord copy = record.As(record.RecordType);
        bool hasNoPoint = _field == FidLayout.ShotPoint && HasNoPoint(record);
        if (hasNoPoint || NumberOf(record) is not { } old)
            return copy;

        double value = renumbering.Of(record.Line, record.Place)?.Map(old, file, record.Place) ?? old;
        if (value == old)
            return copy;

        bool gainsFraction = double.IsInteger(old) && !double.IsInteger(value);
        if (value < _field.Min || value > _field.Max || gainsFraction)
        {
            throw FileRules.DoesNotFit.At(
                record.Place,
                $"{value} does not fit {_field}, which holds a whole number from {_field.Min} to {_field.Max}.");
        }

        if (HasNoPoint(With(copy, value)) && !HasNoPoint(record))
        {
            throw FileRules.DoesNotFit.At(
                record.Place,
                $"shot point {old} would become 0, which with status {record.Status} means that there is none.",
                "Choose numbers that pass 0 by.");
        }

        file.Tally(_field.Name).Add(old, value, record.Row);
        return copy;
    }

    private void Split(List<FidEdit> interval)
    {
        (FidRecord start, FidRecord end) = (interval[0].Old, interval[^1].Old);
        int steps = end.FieldRecord - start.FieldRecord;
        if (steps <= 0 || renumbering.Of(start.Line, start.Place) is not { } numbers)
            return;

        ILookup<int, FidEdit> rows = interval.ToLookup(edit => edit.Old.FieldRecord - start.FieldRecord);
        bool IsException(int index) => index > 0 && index < steps && rows.Contains(index);

        FidRecord Fresh(FidRecord record, int index)
        {
            if (index == 0)
                return interval[0].New;
            if (index == steps)
                return interval[^1].New;
            return IsException(index) ? Implied(record, numbers) : Renumbered(record);
        }

        FidRecord[] old = [.. FidIntervals.Expand([start, end], ignored)];
        FidRecord[] fresh = [.. old.Select(Fresh)];
        (int First, int Last)[] runs = RunsOf(old, fresh);
        if (runs.Length == 1)
            return;

        RequireSplittable(interval, old[1]);
        Restate(fresh, TypesAtEnds(runs, IsException), rows);
        int newCount = interval.Sum(edit => 1 + edit.Before.Count);
        file.Tally("Split interval").Add(Words.Count(interval.Count, "row"), Words.Count(newCount, "row"), start.Row);
    }

    // The numbers that the interval itself would give a record that an exception overrides.
    private FidRecord Implied(FidRecord record, ILineNumbers numbers) =>
        NumberOf(record) is { } old ? With(record.As(FidLayout.Single), numbers.Peek(old)) : record;

    private FidRecord With(FidRecord record, double value)
    {
        if (renumbering.Kind != Numbering.SourcePoint)
            record.FieldRecord = (int)value;
        if (renumbering.Kind != Numbering.FieldRecord)
            record.ShotPoint = value;
        return record;
    }
}
