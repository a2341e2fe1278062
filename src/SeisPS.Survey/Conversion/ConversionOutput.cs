using SeisPS.Formats.Traces;
using SeisPS.Survey.Traces;

namespace SeisPS.Survey.Conversion;

/// <summary>One new file of a conversion: the steps that its traces go through, and the sink at their end.</summary>
internal sealed class ConversionOutput : IDisposable
{
    private readonly ConversionPlan _plan;
    private readonly SinkStart _start;
    private readonly MergeCursor _merge;
    private readonly GapFillCursor? _gaps;
    private readonly TraceCursor _steps;
    private readonly SharedRecord? _shared;
    private ShotPointCursor? _points;

    public ConversionOutput(ConversionPlan plan, SinkStart start)
    {
        _plan = plan;
        _start = start;
        _merge = new MergeCursor(comparesUnits: plan.Geometry is null, start.Losses);
        _shared = plan.SplitBy == SplitKey.Record ? new SharedRecord(start.Losses) : null;
        _steps = WithPositions(_merge);
        if (plan.FillsGaps)
            _steps = _gaps = new GapFillCursor(_steps);
        Sink = plan.Target.Create(start);
    }

    public string Path => _start.Path;

    public ITraceSink Sink { get; }

    public void Add(TraceCursor trace)
    {
        _shared?.Add(trace);
        _merge.Offer(trace);
        Drain();
    }

    /// <summary>Writes the traces that a step still holds.</summary>
    public void Flush()
    {
        if (_points is null)
            return;
        _points.Flush();
        Drain();
        Sink.Suspend();
    }

    /// <summary>Warns of the losses, and says what the file holds.</summary>
    public ConversionSummary Summarise(WriteResult result, bool isComplete) =>
        new(Path, _plan.Target.Format.Id, _start.Losses.Report(_start.Reporter))
        {
            Revision = result.Revision,
            SampleFormat = result.SampleFormat,
            TraceCount = result.TraceCount,
            RecordCount = result.RecordCount,
            SampleCount = result.SampleCount,
            SampleInterval = result.SampleInterval,
            DeadCount = result.DeadCount,
            FilledCount = _gaps?.Count,
            UnmatchedCount = _plan.Geometry is null ? null : result.UnmatchedCount,
            LargestError = result.LargestError,
            Length = result.Length,
            IsComplete = isComplete,
        };

    public void Dispose()
    {
        Sink.Dispose();
        _steps.Dispose();
    }

    private void Drain()
    {
        while (_steps.Read())
            Sink.Add(_steps);
    }

    private TraceCursor WithPositions(TraceCursor traces)
    {
        if (_plan.Geometry is null && !_plan.CompletesStacks)
            return traces;
        bool isStack = !_start.First.IsFieldRecording && (_plan.Stacked ?? _start.First.IsStacked);
        if (!isStack)
            return _plan.Geometry is null ? traces : new GeometryCursor(traces, _plan.Geometry, _start.Losses);
        var asked = new StackPositioning(_plan.Geometry, _plan.HasLengths, _plan.ReplacesPositions);
        _points = new ShotPointCursor(traces, asked.NeedsPoint, _start.Losses);
        return new StackPositionCursor(_points, asked, _start.Losses);
    }
}
