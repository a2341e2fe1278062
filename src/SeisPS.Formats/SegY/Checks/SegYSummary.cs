using SeisPS.Formats.Samples;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Checks;

/// <summary>Consecutive traces with one field record number.</summary>
/// <param name="SourcePoint">Bytes 17-20 of its first trace.</param>
internal readonly record struct RecordRun(
    long FieldRecord, double SourcePoint, long ByteOffset, int DataTraces, int AuxiliaryTraces);

/// <summary>The least and the greatest of a field's values other than zero.</summary>
internal readonly record struct ValueRange(double Min, double Max)
{
    public static ValueRange? With(ValueRange? range, double value)
    {
        if (value == 0)
            return range;
        return new ValueRange(Math.Min(range?.Min ?? value, value), Math.Max(range?.Max ?? value, value));
    }
}

/// <summary>
/// What one pass over a file learns of its content, for the checks of the file and of the archive around it.
/// </summary>
internal sealed class SegYSummary(SegYLayout layout, bool? stacked = null)
{
    /// <summary>Runs beyond these are not listed; a file sorted by CDP has as many as it has traces.</summary>
    public const int MaxRuns = 200_000;

    private readonly List<RecordRun> _runs = [];
    private Keys _last;

    // Of the pairs of neighbouring traces, how many have each mark.
    private long _pairs;
    private long _sameBin;
    private long _otherOffset;
    private long _nextChannel;
    private long _gridSteps;

    public SegYLayout Layout => layout;

    /// <summary>The names that the textual header gives the line, the surest first, each once.</summary>
    public IReadOnlyList<string> LineNames { get; } = layout.Text is { } text
        ? [.. SegYLineNames.Find(text).Select(value => value.Text).Distinct()]
        : [];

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
    /// one offset, and are not the channels of one shot.
    /// </summary>
    public bool IsStacked => stacked ?? layout.Binary(SegYBinaryFields.Sorting) switch
    {
        SegYCodes.Stacked => true,
        SegYCodes.AsRecorded or SegYCodes.CommonSource or SegYCodes.CommonReceiver or SegYCodes.CommonOffset => false,
        _ => LooksStacked(),
    };

    /// <summary>Whether the traces are binned on a grid, or card 36 says where their inline numbers are.</summary>
    public bool Is3D => IsBinnedOnGrid() || NamesInlineBytes();

    /// <summary>Judges by the first traces alone, without checking anything.</summary>
    public static SegYSummary Glance(SegYLayout layout, CancellationToken cancellation = default)
    {
        var summary = new SegYSummary(layout);
        var walker =
            new SegYWalker(layout, new FindingLog(RuleSet.Everything, cancellation: cancellation), headersOnly: true);
        while (summary.TraceCount < 2000 && walker.Read())
            summary.Add(walker);
        return summary;
    }

    public void Add(SegYWalker walker)
    {
        var now = new Keys(
            walker.Whole(F.Cdp),
            walker.Whole(F.Inline),
            walker.Whole(F.Crossline),
            walker.Value(F.Offset),
            walker.Whole(F.FieldRecord),
            walker.Whole(F.Channel),
            (walker.Value(F.SourceX), walker.Value(F.SourceY)));
        double point = walker.Value(F.SourcePoint);
        Cdps = ValueRange.With(Cdps, now.Cdp);
        SourcePoints = ValueRange.With(SourcePoints, point);
        Inlines = ValueRange.With(Inlines, now.Inline);
        Crosslines = ValueRange.With(Crosslines, now.Crossline);
        if (TraceCount++ > 0)
            CountPair(now);
        if (_runs.Count == 0 || now.Record != _last.Record)
            StartRun(new RecordRun(now.Record, point, walker.Offset, 0, 0));
        if (ListsAllRecords)
            CountInRun(walker.Kind);
        _last = now;
    }

    private bool LooksStacked()
    {
        bool isBinned = (Cdps ?? Inlines ?? Crosslines) is not null;
        bool hasOwnBins = _sameBin * 4 <= _pairs;
        bool hasOneOffset = _otherOffset * 2 <= _pairs;
        bool countsChannels = _nextChannel * 2 > _pairs;
        bool isOneRunOfCdps = _runs.Count == 1 && Cdps is not null;
        return isBinned && hasOwnBins && hasOneOffset && (!countsChannels || isOneRunOfCdps);
    }

    private bool IsBinnedOnGrid() =>
        Inlines?.Min < Inlines?.Max && Crosslines?.Min < Crosslines?.Max && _gridSteps * 2 > _pairs;

    private bool NamesInlineBytes() =>
        layout.Text?[36].Replace("-", "").Contains("INLINE", StringComparison.OrdinalIgnoreCase) == true;

    private void CountPair(in Keys now)
    {
        _pairs++;
        _sameBin += (now.Cdp, now.Inline, now.Crossline) == (_last.Cdp, _last.Inline, _last.Crossline) ? 1 : 0;
        _otherOffset += now.Offset != _last.Offset ? 1 : 0;
        bool isSameShot = now.Record != 0 && now.Record == _last.Record && now.Source == _last.Source;
        _nextChannel += isSameShot && now.Channel == _last.Channel + 1 ? 1 : 0;
        _gridSteps += now.Inline == _last.Inline || now.Crossline == _last.Crossline ? 1 : 0;
    }

    private void StartRun(RecordRun run)
    {
        ListsAllRecords &= _runs.Count < MaxRuns;
        if (ListsAllRecords)
            _runs.Add(run);
    }

    private void CountInRun(TraceKind kind)
    {
        RecordRun run = _runs[^1];
        bool isAuxiliary = kind.IsAuxiliary() && kind != TraceKind.Dummy;
        _runs[^1] = isAuxiliary
            ? run with { AuxiliaryTraces = run.AuxiliaryTraces + 1 }
            : run with { DataTraces = run.DataTraces + 1 };
    }

    private readonly record struct Keys(
        long Cdp, long Inline, long Crossline, double Offset, long Record, long Channel, (double, double) Source);
}
