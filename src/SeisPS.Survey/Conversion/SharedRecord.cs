using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Survey.Conversion;

/// <summary>Notices a second shot in a file that is meant for one record.</summary>
internal sealed class SharedRecord(LossLog losses)
{
    private Shot? _first;
    private bool _hasSecond;

    public void Add(TraceCursor trace)
    {
        if (_hasSecond || trace.Kind.IsAuxiliary())
            return;
        var shot = new Shot(
            trace.Set.Record,
            trace.InputNumber,
            trace.SourceLine,
            trace.Value(TraceField.SourcePoint),
            trace.Value(TraceField.Channel),
            trace.StartTime);
        _first ??= shot;
        if (!shot.IsOtherThan(_first.Value))
            return;
        _hasSecond = true;
        string what =
            Invariant($"another shot has the record number {trace.RecordNumber} too, and goes into the same file.");
        losses.Add(LossRules.SharedRecord, trace.Place, what, count: 0);
    }

    private readonly record struct Shot(
        object? Record, int Input, string? Line, double? Point, double? Channel, DateTime? Time)
    {
        public bool IsOtherThan(Shot first)
        {
            if (Record is not null || first.Record is not null)
                return Record != first.Record;
            bool startsAgain = Channel == first.Channel && (Input, Time) != (first.Input, first.Time);
            return (Line, Point) != (first.Line, first.Point) || startsAgain;
        }
    }
}
