using SeisPS.Formats.Samples;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>Consecutive traces with one field record number.</summary>
/// <param name="SourcePoint">Bytes 17-20 of its first trace.</param>
internal readonly record struct RecordRun(long FieldRecord, double SourcePoint, long ByteOffset, int DataTraces, int AuxiliaryTraces);

/// <summary>The least and the greatest of a field's values other than zero.</summary>
internal readonly record struct ValueRange(double Min, double Max)
{
    public static ValueRange? With(ValueRange? range, double value) =>
        value == 0 ? range : range is { } known ? new ValueRange(Math.Min(known.Min, value), Math.Max(known.Max, value)) : new ValueRange(value, value);
}

/// <summary>What one pass over a file learns of its content, for the checks of the file and of the archive around it.</summary>
internal sealed class SegYSummary(SegYLayout layout, bool? stacked = null)
{
    /// <summary>Runs beyond these are not listed; a file sorted by CDP has as many as it has traces.</summary>
    public const int MaxRuns = 200_000;

    private readonly List<RecordRun> _runs = [];
    private (long Cdp, long Inline, long Crossline, double Offset, long Record, long Channel) _last;
    private long _pairs, _sameBin, _otherOffset, _nextChannel, _gridSteps;

    public SegYLayout Layout => layout;

    /// <summary>The names that the textual header gives the line, the surest first, each once.</summary>
    public IReadOnlyList<string> LineNames { get; } = layout.Text is { } text ? [.. SegYCardText.FindLineNames(text).Select(value => value.Text).Distinct()] : [];

    /// <summary>Bytes 3205-3208, unless they are zero.</summary>
    public long? LineNumber => layout.Binary(SegYBinaryFields.LineNumber) is { } number and not 0 ? (long)number : null;

    public long TraceCount { get; private set; }

    public IReadOnlyList<RecordRun> Records => _runs;

    /// <summary>False if there were more than <see cref="MaxRuns"/>.</summary>
    public bool ListsAllRecords { get; private set; } = true;

    public ValueRange? Cdps { get; private set; }

    public ValueRange? SourcePoints { get; private set; }

    public ValueRange? Inlines { get; private set; }

    public ValueRange? Crosslines { get; private set; }

    /// <summary>
    /// By the sorting code if it says so. Otherwise a stack is a file whose traces each have a bin of their own and
    /// one offset, and are not the channels of a record.
    /// </summary>
    public bool IsStacked => stacked ?? layout.Binary(SegYBinaryFields.Sorting) switch
    {
        4 => true,
        1 or 5 or 6 or 7 => false,
        _ => (Cdps ?? Inlines ?? Crosslines) is not null && _sameBin * 4 <= _pairs && _otherOffset * 2 <= _pairs && (_nextChannel * 2 <= _pairs || (_runs.Count == 1 && Cdps is not null)),
    };

    /// <summary>Whether the traces are binned on a grid, or card 36 says where their inline numbers are.</summary>
    public bool Is3D =>
        (Inlines is { } inlines && inlines.Min < inlines.Max && Crosslines is { } crosslines && crosslines.Min < crosslines.Max && _gridSteps * 2 > _pairs)
        || (layout.Text?[36].Replace("-", "").Contains("INLINE", StringComparison.OrdinalIgnoreCase) ?? false);

    /// <summary>Judges by the first traces alone, without checking anything.</summary>
    public static SegYSummary Glance(SegYLayout layout, CancellationToken cancellation = default)
    {
        var summary = new SegYSummary(layout);
        var walker = new SegYWalker(layout, new FindingLog(RuleSet.Everything, cancellation: cancellation), headersOnly: true);
        while (summary.TraceCount < 2000 && walker.Read())
            summary.Add(walker);
        return summary;
    }

    public void Add(SegYWalker walker)
    {
        var now = (Cdp: walker.Whole(F.Cdp), Inline: walker.Whole(F.Inline), Crossline: walker.Whole(F.Crossline), Offset: walker.Value(F.Offset), Record: walker.Whole(F.FieldRecord), Channel: walker.Whole(F.Channel));
        double point = walker.Value(F.SourcePoint);
        (Cdps, SourcePoints) = (ValueRange.With(Cdps, now.Cdp), ValueRange.With(SourcePoints, point));
        (Inlines, Crosslines) = (ValueRange.With(Inlines, now.Inline), ValueRange.With(Crosslines, now.Crossline));
        if (TraceCount++ > 0)
        {
            _pairs++;
            _sameBin += (now.Cdp, now.Inline, now.Crossline) == (_last.Cdp, _last.Inline, _last.Crossline) ? 1 : 0;
            _otherOffset += now.Offset != _last.Offset ? 1 : 0;
            _nextChannel += now.Record != 0 && now.Record == _last.Record && now.Channel == _last.Channel + 1 ? 1 : 0;
            _gridSteps += now.Inline == _last.Inline || now.Crossline == _last.Crossline ? 1 : 0;
        }
        if (_runs.Count == 0 || now.Record != _last.Record)
        {
            ListsAllRecords &= _runs.Count < MaxRuns;
            if (ListsAllRecords)
                _runs.Add(new RecordRun(now.Record, point, walker.Offset, 0, 0));
        }
        if (ListsAllRecords)
        {
            RecordRun run = _runs[^1];
            _runs[^1] = walker.Kind is not TraceKind.Dummy && walker.Kind.IsAuxiliary() ? run with { AuxiliaryTraces = run.AuxiliaryTraces + 1 } : run with { DataTraces = run.DataTraces + 1 };
        }
        _last = now;
    }
}
