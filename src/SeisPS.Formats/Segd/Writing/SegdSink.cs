using SeisPS.Formats.Detection;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd.Writing;

/// <summary>What is asked of a new SEG-D file.</summary>
/// <param name="FormatCode">Null copies whole SEG-D records as they are, and writes other traces in 8058.</param>
internal sealed record SegdTarget(int? FormatCode = null) : ITraceTarget
{
    public FormatInfo Format => SegdFormat.Description;

    public bool Keeps(TraceSetInfo emptySet) => FormatCode is null && emptySet is SegdSetInfo;

    public ITraceSink Create(SinkStart start) => new SegdSink(this, start);
}

/// <summary>
/// One SEG-D file in the making. Neighbours of one field record and shot make a record. One that turns out to be all of
/// a stored record, unchanged, is copied; any other is written as rev 2.
/// </summary>
internal sealed class SegdSink : ITraceSink
{
    /// <summary>A record is held, without its samples, until it is whole.</summary>
    public const int MaxRecordTraces = 1_000_000;

    private const int DefaultCode = 8058;

    private readonly bool _copies;
    private readonly int _formatCode;
    private readonly SinkStart _start;
    private readonly OutputFile _output;
    private readonly SegdRecordWriter _writer;
    private readonly List<SeisTrace> _held = [];
    private readonly SortedSet<string> _revisions = new(StringComparer.Ordinal);
    private readonly SortedSet<int> _codes = [];
    private long _traceCount;
    private int _recordCount;
    private int _longest;
    private double? _interval;

    public SegdSink(SegdTarget target, SinkStart start)
    {
        _copies = target.FormatCode is null;
        _formatCode = target.FormatCode ?? DefaultCode;
        _start = start;
        _output = OutputFile.Create(start.Path, start.Force);
        _writer = new SegdRecordWriter(_output, _formatCode, start.Losses, start.Reporter);
    }

    public void Add(TraceCursor trace)
    {
        SeisTrace kept = trace.ToTrace();
        if (_held.Count > 0 && !AreOfOneRecord(_held[^1], kept))
            WriteHeld();
        if (_held.Count == MaxRecordTraces)
        {
            throw FileRules.DoesNotFit.At(
                trace.Place,
                $"more than {MaxRecordTraces} traces have the same FieldRecord.",
                "Set FieldRecord so that they form smaller records.");
        }
        _held.Add(kept);
        _traceCount++;
        _longest = Math.Max(_longest, trace.SampleCount);
        if (!trace.Kind.IsAuxiliary())
            _interval ??= trace.SampleInterval;
    }

    public void AddEmpty(TraceSetInfo set)
    {
        WriteHeld();
        if (set is SegdSetInfo record)
            Copy(record.Header);
    }

    public WriteResult Finish()
    {
        WriteHeld();
        _writer.Losses.Omitted.Report(_start.Losses, LossRules.Omitted, _start.Path, "the new file");
        return new WriteResult(_output.Length, _traceCount, _recordCount)
        {
            Revision = string.Join(", ", _revisions),
            SampleFormat = string.Join(", ", _codes.Select(code => Invariant($"{code}"))),
            SampleCount = _longest,
            SampleInterval = _interval,
            LargestError = _writer.LargestError,
        };
    }

    public void Commit() => _output.Commit();

    public void Dispose() => _output.Dispose();

    private static bool AreOfOneRecord(SeisTrace first, SeisTrace second)
    {
        if (first.FieldRecord != second.FieldRecord || first.Path != second.Path)
            return false;

        // A SEG-D record stays whole even where its traces name several shots, as those of a receiver gather do.
        if (first is SegdTrace || second is SegdTrace)
            return (first as SegdTrace)?.Header == (second as SegdTrace)?.Header;
        return first.FieldRecord > 0
            || (first.SourcePoint == second.SourcePoint && first.SourceLine == second.SourceLine);
    }

    private void WriteHeld()
    {
        if (_held.Count == 0)
            return;
        if (_copies && SegdRecordCopy.WholeRecordOf(_held) is { } stored)
        {
            Copy(stored);
        }
        else
        {
            Count("2.0", _formatCode);
            _writer.Write(_held, FileNumberOf(_held[0]));
        }
        _held.Clear();
    }

    // SEG-Y has a zero for a number that is not known, as in a stack.
    private int FileNumberOf(SeisTrace first)
    {
        if (first is SegdTrace || first.FieldRecord != 0)
            return first.FieldRecord ?? _recordCount;
        _start.Losses.Add(
            LossRules.Omitted,
            first.Place,
            "the FieldRecord is 0, so the records are numbered by their places in the file.",
            count: _held.Count);
        return _recordCount;
    }

    private void Copy(SegdHeader header)
    {
        Count(header.Revision, header.FormatCode);
        SegdRecordCopy.Write(header, _output, _start.Reporter);
        SegdSetInfo.NameSurroundings(header, _writer.Losses.Omitted);
    }

    private void Count(string revision, int code)
    {
        _recordCount++;
        _revisions.Add(revision);
        _codes.Add(code);
    }
}
