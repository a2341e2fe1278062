using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>What the traces of a new file add up to, for its file headers, its summary and its report.</summary>
/// <param name="listsRecords">Keeps each record, and not only their count.</param>
internal sealed class SegYTotals(bool listsRecords)
{
    private readonly byte[] _first = new byte[F.Length];
    private readonly byte[] _last = new byte[F.Length];
    private readonly byte[] _endOfFirstInline = new byte[F.Length];
    private readonly List<RecordCount> _records = [];
    private RecordCount? _record;
    private long _recordCount;
    private long _seismicCount;
    private long _deadCount;
    private long _unmatchedCount;
    private bool _hasSeveralLines;
    private bool _hasStatics;
    private bool _hasAppliedStatics;

    public long TraceCount { get; private set; }

    public long MostSeismic { get; private set; }

    public long MostAuxiliary { get; private set; }

    public long MostFold { get; private set; }

    /// <summary>Whether any seismic trace has a position on a map.</summary>
    public bool HasCoordinates { get; private set; }

    public int MinSamples { get; private set; } = int.MaxValue;

    public int MaxSamples { get; private set; }

    /// <summary>That of the first seismic trace, or failing one of the first trace.</summary>
    public double Interval { get; private set; }

    public bool IntervalsDiffer { get; private set; }

    /// <summary>Whether the length or the interval of a SEG-Y trace is no longer its file's.</summary>
    public bool IsResampled { get; set; }

    /// <summary>The line that every trace names as its source's; null if none or several.</summary>
    public string? SourceLine { get; private set; }

    /// <summary>The standard header of the first seismic trace.</summary>
    public ReadOnlySpan<byte> First => _first;

    public ReadOnlySpan<byte> Last => _last;

    public ReadOnlySpan<byte> EndOfFirstInline => _endOfFirstInline;

    /// <param name="header">The standard header as it is written, but big-endian.</param>
    /// <param name="isLost">Whether the trace is marked dead because none of its samples could be written.</param>
    public void Add(ReadOnlySpan<byte> header, TraceCursor trace, bool isLost)
    {
        TraceKind kind = SegYCodes.KindOf(F.TraceId.ReadInteger(header));
        RecordCount record = RecordOf(header, trace.Path);
        AddSampling(trace.SampleCount, trace.SampleInterval);
        bool isDead = isLost || kind == TraceKind.Dead;
        _deadCount += isDead ? 1 : 0;
        if (kind.IsAuxiliary())
        {
            MostAuxiliary = Math.Max(MostAuxiliary, ++record.Auxiliary);
            return;
        }
        MostSeismic = Math.Max(MostSeismic, ++record.Seismic);
        record.Dead += isDead ? 1 : 0;
        record.Unmatched += trace.IsUnmatched ? 1 : 0;
        _unmatchedCount += trace.IsUnmatched ? 1 : 0;
        AddSeismic(header, trace);
    }

    public void AddLine(string? sourceLine)
    {
        if (sourceLine is null || _hasSeveralLines)
            return;
        _hasSeveralLines = SourceLine is not null && SourceLine != sourceLine;
        SourceLine = _hasSeveralLines ? null : sourceLine;
    }

    public WriteResult ToResult(long length) => new(length, TraceCount, _recordCount)
    {
        SampleCount = MaxSamples,
        SampleInterval = Interval,
        DeadCount = _deadCount,
        UnmatchedCount = _unmatchedCount,
        Records = _records,
        HasStatics = _hasStatics,
        HasAppliedStatics = _hasAppliedStatics,
    };

    private RecordCount RecordOf(ReadOnlySpan<byte> header, string? path)
    {
        long number = F.FieldRecord.ReadInteger(header);
        bool isOtherFile = path is not null && path != _record?.Path;
        if (_record is null || _record.Number != number || isOtherFile)
        {
            _record = new RecordCount(number, path);
            _recordCount++;
            if (listsRecords)
                _records.Add(_record);
        }
        if (listsRecords)
            _record.ShotPoint ??= SegYCodes.PointOf(SegYTraceFormat.Standard, header);
        return _record;
    }

    private void AddSampling(int samples, double interval)
    {
        MinSamples = Math.Min(MinSamples, samples);
        MaxSamples = Math.Max(MaxSamples, samples);
        if (TraceCount++ == 0)
            Interval = interval;
        IntervalsDiffer |= interval != Interval;
    }

    private void AddSeismic(ReadOnlySpan<byte> header, TraceCursor trace)
    {
        if (_seismicCount++ == 0)
        {
            header.CopyTo(_first);
            Interval = trace.SampleInterval;
        }
        header.CopyTo(_last);
        ulong inline = F.Inline.ReadBits(header);
        if (inline != 0 && inline == F.Inline.ReadBits(_first))
            header.CopyTo(_endOfFirstInline);
        MostFold = Math.Max(MostFold, F.Fold.ReadInteger(header));
        if (!HasCoordinates && header[(F.SourceX.First - 1)..F.ReceiverY.Last].ContainsAnyExcept((byte)0))
            HasCoordinates = !trace.Set.PositionsAreAlongLine || !trace.Changes.IsEmpty;
        _hasStatics |= (F.SourceStatic.ReadBits(header) | F.ReceiverStatic.ReadBits(header)) != 0;
        _hasAppliedStatics |= F.TotalStatic.ReadBits(header) != 0;
    }
}
