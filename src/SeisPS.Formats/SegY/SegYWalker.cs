using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY;

/// <summary>
/// Walks the traces of a file without allocating. It looks one header ahead, so that a trace which lost bytes is not
/// handed out. Damage is reported; the walk then ends, unless it salvages.
/// </summary>
internal sealed class SegYWalker
{
    private static readonly DamageReport Damage = new(SegYRules.Truncated, SegYRules.Skipped);

    private readonly InputFile _file;
    private readonly Reporter _reporter;
    private readonly SegYTraceFinder _finder;
    private readonly bool _salvage;
    private readonly bool _hops;
    private readonly bool _hasOneInterval;
    private readonly long _statedCount;
    private readonly byte[] _header;
    private long _next;
    private TraceShape _nextShape;
    private long _progressAt;

    /// <param name="salvage">
    /// Goes on from the next sound trace after damage, with a warning for each range left out.
    /// </param>
    /// <param name="headersOnly">Skips the samples instead of reading ahead through them.</param>
    public SegYWalker(SegYLayout layout, Reporter reporter, bool salvage = false, bool headersOnly = false)
    {
        (Layout, _file, _reporter, _salvage) = (layout, layout.File, reporter, salvage);
        _hops = headersOnly && layout.TraceLength >= InputFile.HopFrom;
        _hasOneInterval = layout.Binary(B.FixedLength) == 1 && layout.Binary(B.SampleInterval) > 0;
        _statedCount = (long)(layout.Binary(B.TraceCount) ?? 0);
        _file.ReadAhead = layout.HeaderLength;
        _header = new byte[layout.HeaderLength];
        _finder = new SegYTraceFinder(layout, reporter);
        _next = layout.DataStart;
        _nextShape = _finder.Measure(_next);
    }

    public SegYLayout Layout { get; }

    /// <summary>For a checker: damage is an error even though the walk goes on, and blank traces are kept.</summary>
    public bool Checks { get; init; }

    /// <summary>The trace's place in the file, from 1. Traces lost to damage are counted.</summary>
    public long Number { get; private set; }

    /// <summary>Where its header starts.</summary>
    public long Offset { get; private set; }

    /// <summary>240, or more with extra headers.</summary>
    public int HeaderLength { get; private set; }

    /// <summary>The true number of samples, whatever the header states.</summary>
    public int SampleCount { get; private set; }

    /// <summary>Whether bytes were left out or the walk ended early.</summary>
    public bool MetDamage { get; private set; }

    /// <summary>All the trace's headers, in the file's byte order. Valid until the next <see cref="Read"/>.</summary>
    public ReadOnlySpan<byte> Header => _header.AsSpan(0, HeaderLength);

    /// <summary>
    /// The headers, and zeros in place of any private ones that other traces have and this one lacks.
    /// </summary>
    public ReadOnlySpan<byte> PaddedHeader => _header;

    /// <summary>The count that the header states, if it is neither the true one nor its low 16 bits.</summary>
    public long? MisstatedCount
    {
        get
        {
            long stated = Whole(F.SampleCount);
            return stated == SampleCount || stated == (SampleCount & ushort.MaxValue) ? null : stated;
        }
    }

    /// <summary>The stored samples. Valid until the file is next peeked at.</summary>
    public ReadOnlySpan<byte> SampleBytes => _file.Peek(Offset + HeaderLength, SampleCount * Layout.SampleFormat.Width);

    /// <summary>
    /// The interval that the header states, if it is not the file's, however that would be rounded to fit.
    /// </summary>
    public double? OwnInterval
    {
        get
        {
            double own = Value(F.SampleInterval);
            if (own == Layout.SampleInterval || !SegYSampling.IsPossibleInterval(own))
                return null;
            bool isExact = Layout.Traces[F.SampleInterval]!.UsesWide(_header);
            bool mayBeRounded = Math.Abs(own - Layout.SampleInterval) < 1 || Layout.SampleInterval > ushort.MaxValue;
            return isExact || !mayBeRounded ? own : null;
        }
    }

    /// <summary>
    /// Microseconds: the trace's own, unless it has none, gives it in milliseconds, is also wrong about its sample
    /// count, or the file says that all traces have one (rev 2.0, bytes 3503-3504).
    /// </summary>
    public double SampleInterval
    {
        get
        {
            if (OwnInterval is not { } own)
                return Layout.SampleInterval;
            if (_hasOneInterval || SegYSampling.IsInMilliseconds(own, Layout.SampleInterval))
                return Layout.SampleInterval;
            bool isBelieved = MisstatedCount is null or 0 || Layout.SampleInterval == 0;
            return isBelieved ? own : Layout.SampleInterval;
        }
    }

    public TraceKind Kind => SegYCodes.KindOf(Whole(F.TraceId));

    public Place Place => Place.AtByte(_file.Path, Offset);

    /// <summary>
    /// A field of <see cref="SegYTraceFields"/> with its scalar, extension 1 and the header map applied.
    /// </summary>
    public double Value(BinaryField standard) => Layout.Traces.Read(_header, standard);

    public long Whole(BinaryField standard) => Layout.Traces.ReadWhole(_header, standard);

    public Place PlaceOf(BinaryField standard) =>
        Place.AtByte(_file.Path, Offset + (Layout.Traces[standard]?.Stored ?? standard).First - 1);

    /// <summary>Fills the first <see cref="SampleCount"/> values.</summary>
    public void ReadSamples(Span<float> samples) =>
        Layout.Decode(SampleBytes, samples[..SampleCount], Offset + HeaderLength);

    public SegYTrace ToTrace() => new(this);

    /// <summary>
    /// Lets the next <see cref="Read"/> give this trace, if it can be found without a walk; else changes nothing.
    /// </summary>
    public void SkipTo(long number)
    {
        if (number <= Number + 1 || MetDamage || Layout.TraceCount is not { } count || count == 0)
            return;
        number = Math.Min(number, count);
        long offset = Layout.DataStart + ((number - 1) * Layout.TraceLength);
        bool isInStep = _next == Layout.DataStart + (Number * Layout.TraceLength);
        if (offset <= _next || !isInStep)
            return;
        _file.ReadAhead = Layout.HeaderLength;
        TraceShape shape = _finder.Measure(offset);
        if (shape.IsTrace && shape.Length == Layout.TraceLength)
            (_next, _nextShape, Number) = (offset, shape, number - 1);
    }

    public bool Read()
    {
        while (_next < Layout.DataEnd)
        {
            KeepPace();
            if (Number == _statedCount && Number > 0 && !MetDamage && _nextShape.State != TraceState.Sound)
            {
                string rest = Words.Count(Layout.DataEnd - _next, "byte");
                PassRest($"{rest} follow the {Words.Count(Number, "trace")} that the binary header states.");
            }
            else if (TryTake(_next, _nextShape))
            {
                return true;
            }
        }
        return false;
    }

    private void KeepPace()
    {
        if (_next >= _progressAt)
        {
            _reporter.Progress(_file.Path, _next, _file.Length);
            _progressAt = _next + InputFile.Sequential;
        }

        // The window grows while the walk goes straight on, so that a seek reads little.
        if (!_hops && _file.ReadAhead < InputFile.Sequential)
            _file.ReadAhead = Math.Min(2 * _file.ReadAhead, InputFile.Sequential);
    }

    // Makes the trace the current one; or reports the damage, and moves past it.
    private bool TryTake(long offset, TraceShape shape)
    {
        bool isBlank = shape.State == TraceState.Blank;
        if (!shape.IsTrace || (isBlank && _salvage && !Checks))
        {
            Recover(offset, _finder.FindNext(offset + 1, _salvage ? Layout.DataEnd : offset), cutShort: false);
            return false;
        }
        long end = offset + shape.Length;
        if (end > Layout.DataEnd)
        {
            EndInside(offset, shape);
            return false;
        }
        LoadHeader(offset, shape);
        (_next, _nextShape) = (end, _finder.Measure(end));
        bool lacksSuccessor = !_nextShape.IsTrace && end < Layout.DataEnd;
        if (lacksSuccessor && _finder.FindNext(offset + 1, end) is { } early)
        {
            Recover(offset, early, cutShort: true);
            return false;
        }
        (Offset, HeaderLength, SampleCount) = (offset, shape.HeaderLength, shape.SampleCount);
        Number++;
        if (isBlank && _reporter.Wants(SegYRules.BlankHeader))
            _reporter.Report(SegYRules.BlankHeader, Place, $"the header of trace {Number} is all zeros.");
        return true;
    }

    private void LoadHeader(long offset, TraceShape shape)
    {
        if (shape.HeaderLength < _header.Length)
            _header.AsSpan(shape.HeaderLength).Clear();

        // One look brings the samples and the next header too.
        int wanted = _hops ? shape.HeaderLength : (int)shape.Length + Layout.HeaderLength;
        _file.Peek(offset, wanted)[..shape.HeaderLength].CopyTo(_header);
        if (shape.State == TraceState.Sound)
            _finder.Trust(_header, shape);
    }

    private void EndInside(long offset, TraceShape shape)
    {
        if (_finder.FindNext(offset + 1, Layout.DataEnd) is { } early)
        {
            Recover(offset, early, cutShort: true);
        }
        else
        {
            Leave(
                SegYRules.Truncated,
                offset,
                Layout.DataEnd,
                $"the file is truncated: it ends {Layout.DataEnd - offset} bytes into trace {Number + 1}, "
                + $"which needs {shape.Length}.");
        }
    }

    private void Recover(long offset, long? found, bool cutShort)
    {
        long rest = Layout.DataEnd - offset, resume = found ?? Layout.DataEnd;
        if (found is null && _finder.IsPadding(offset))
        {
            _next = offset;
            PassRest($"{Words.Count(rest, "byte")} of padding follow trace {Number}.");
        }
        else if (found is null && rest < Layout.HeaderLength)
        {
            Leave(
                SegYRules.Truncated,
                offset,
                resume,
                $"the file is truncated: it ends {Words.Count(rest, "byte")} into the header of trace {Number + 1}.");
        }
        else if (cutShort)
        {
            Leave(
                SegYRules.Damaged,
                offset,
                resume,
                $"trace {Number + 1} has lost bytes: the next header comes after only {resume - offset}.");
            Number++;
        }
        else if (SegYSignature.HasCards(_file.Peek(offset, SegYText.Length)))
        {
            Leave(
                SegYRules.Damaged,
                offset,
                resume,
                $"another textual header stands where trace {Number + 1} should start, as when files were joined.");
        }
        else
        {
            string before = Number > 0 ? Invariant($" The end of trace {Number} may be damaged too.") : "";
            Leave(
                SegYRules.Damaged,
                offset,
                resume,
                $"there is no sound trace header where trace {Number + 1} should start.{before}");
            Number += (long)Math.Round((double)(resume - offset) / Layout.TraceLength);
        }
    }

    private void PassRest(Words cause)
    {
        _reporter.Report(SegYRules.Padding, Place.AtByte(_file.Path, _next), cause);
        if (!_salvage)
            Layout.PaddingStart = _next;
        _next = Layout.DataEnd;
    }

    private void Leave(Rule rule, long offset, long resume, Words cause)
    {
        MetDamage = true;
        Damage.Send(_reporter, rule, Place.AtByte(_file.Path, offset), resume, cause, _salvage, Checks);
        _next = _salvage ? resume : Layout.DataEnd;
        _nextShape = _finder.Measure(_next);
    }
}
