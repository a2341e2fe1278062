using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>A run of traces with one field record number.</summary>
internal sealed class RecordFacts(long number, string? path)
{
    public long Number { get; } = number;

    public string? Path { get; } = path;

    public double? ShotPoint { get; set; }

    public long Seismic { get; set; }

    public long Auxiliary { get; set; }

    public long Dead { get; set; }

    public long Unmatched { get; set; }
}

/// <summary>What the traces of a new file say about it, for its file headers, its summary and its report.</summary>
/// <param name="listsRecords">Keeps each record, and not only their count.</param>
internal sealed class SegYFacts(bool listsRecords)
{
    private readonly byte[] _first = new byte[F.Length], _last = new byte[F.Length], _endOfFirstInline = new byte[F.Length];
    private RecordFacts? _record;

    public List<RecordFacts> Records { get; } = [];

    public long RecordCount { get; private set; }

    public long TraceCount { get; private set; }

    public long SeismicCount { get; private set; }

    public long DeadCount { get; private set; }

    public long UnmatchedCount { get; private set; }

    public long MostSeismic { get; private set; }

    public long MostAuxiliary { get; private set; }

    public long MostFold { get; private set; }

    public bool HasCoordinates { get; private set; }

    public bool HasStatics { get; private set; }

    public bool HasAppliedStatics { get; private set; }

    public int MinSamples { get; private set; } = int.MaxValue;

    public int MaxSamples { get; private set; }

    /// <summary>That of the first seismic trace, or failing one of the first trace.</summary>
    public double Interval { get; private set; }

    public bool IntervalsDiffer { get; private set; }

    /// <summary>Whether a script changed the length or the interval of a SEG-Y trace.</summary>
    public bool IsResampled { get; set; }

    /// <summary>The line that every trace names as its source's; null if none or several.</summary>
    public string? SourceLine { get; private set; }

    public bool HasSeveralLines { get; private set; }

    /// <summary>The standard headers of the first and the last seismic trace.</summary>
    public ReadOnlySpan<byte> First => _first;

    public ReadOnlySpan<byte> Last => _last;

    public ReadOnlySpan<byte> EndOfFirstInline => _endOfFirstInline;

    public static double Value(ReadOnlySpan<byte> header, BinaryField field) => SegYTraceFormat.Standard.Read(header, field);

    public static double? ShotPointOf(ReadOnlySpan<byte> header) =>
        F.SourcePoint.ReadInteger(header) is var whole && Value(header, F.ShotPoint) is var exact and not 0 && (whole == 0 || Math.Abs(exact - whole) < 1) ? exact : whole != 0 ? whole : null;

    public void Add(ReadOnlySpan<byte> header, int samples, double interval, string? path, string? sourceLine, bool unmatched)
    {
        TraceKind kind = SegYTrace.KindOf(F.TraceId.ReadInteger(header));
        long number = F.FieldRecord.ReadInteger(header);
        if (_record is null || _record.Number != number || (_record.Path != path && path is not null))
        {
            _record = new RecordFacts(number, path);
            RecordCount++;
            if (listsRecords)
                Records.Add(_record);
        }
        _record.ShotPoint ??= ShotPointOf(header);
        (MinSamples, MaxSamples) = (Math.Min(MinSamples, samples), Math.Max(MaxSamples, samples));
        IntervalsDiffer |= TraceCount > 0 && interval != Interval;
        Interval = TraceCount++ == 0 ? interval : Interval;
        if (sourceLine is not null && !HasSeveralLines)
            (SourceLine, HasSeveralLines) = SourceLine is null || SourceLine == sourceLine ? (sourceLine, false) : (null, true);
        DeadCount += kind == TraceKind.Dead ? 1 : 0;
        if (kind.IsAuxiliary())
        {
            MostAuxiliary = Math.Max(MostAuxiliary, ++_record.Auxiliary);
            return;
        }
        if (SeismicCount++ == 0)
        {
            header.CopyTo(_first);
            Interval = interval;
        }
        header.CopyTo(_last);
        if (F.Inline.ReadBits(header) is not 0 and ulong inline && inline == F.Inline.ReadBits(_first))
            header.CopyTo(_endOfFirstInline);
        MostSeismic = Math.Max(MostSeismic, ++_record.Seismic);
        MostFold = Math.Max(MostFold, F.Fold.ReadInteger(header));
        _record.Dead += kind == TraceKind.Dead ? 1 : 0;
        _record.Unmatched += unmatched ? 1 : 0;
        UnmatchedCount += unmatched ? 1 : 0;
        HasCoordinates |= header[(F.SourceX.First - 1)..F.ReceiverY.Last].ContainsAnyExcept((byte)0);
        HasStatics |= (F.SourceStatic.ReadBits(header) | F.ReceiverStatic.ReadBits(header)) != 0;
        HasAppliedStatics |= F.TotalStatic.ReadBits(header) != 0;
    }
}
