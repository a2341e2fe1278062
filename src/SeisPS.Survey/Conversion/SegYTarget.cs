using SeisPS.Formats;
using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.SegY;
using F = SeisPS.Formats.SegY.SegYTraceFields;
using X = SeisPS.Formats.SegY.SegYExtensionFields;

namespace SeisPS.Survey.Conversion;

/// <summary>One SEG-Y file in the making: each trace's way from its old headers and samples to its new bytes.</summary>
internal sealed class SegYTarget : IDisposable
{
    // Enough traces to know what they can supply, and few enough to ask for the rest at once.
    private const int EarlyCheck = 500;

    private readonly SegYConversionOptions _options;
    private readonly SegYShape _shape;
    private readonly SegYFileWriter _writer;
    private readonly SegYFileHeaders _fileHeaders;
    private readonly SampleTranscoder _samples;
    private readonly StationWriter _stations;
    private readonly StationNames _names;
    private readonly StackCompleter? _stack;
    private readonly GapFiller? _gaps;
    private readonly byte[] _header = new byte[F.Length];
    private TraceHeaderMaker? _maker;
    private long _parentEnd, _deadAuxiliary;
    private (long Start, long Traces)? _parentPadding;
    private (SegYLayout? Layout, bool Differs) _other;
    private string? _raisedFor;

    /// <param name="line">The name that splitting by line gave the file.</param>
    public SegYTarget(string path, SegYConversionOptions options, SegYShape shape, string? line, bool fromSd3, Reporter reporter)
    {
        (_options, _shape) = (options, shape);
        Facts = new SegYFacts(listsRecords: options.Report is not null);
        _fileHeaders = new SegYFileHeaders(path, options, shape, Facts, line, Losses, reporter.Cancellation);
        _samples = new SampleTranscoder(shape.Format.Encoding, shape.Order, Losses);
        _stations = new StationWriter(Losses, fromSd3 ? -1000 : -100);
        _stack = _fileHeaders.IsStacked && (options.ForDataBank || options.Geometry is not null) ? new StackCompleter(options, shape, _fileHeaders, Losses) : null;
        _gaps = options.FillGaps ? new GapFiller(Losses) : null;
        _writer = new SegYFileWriter(path, options.Force, shape, reporter);
        _names = new StationNames(_writer, _fileHeaders.LineNumber, Losses);
    }

    public string Path => _writer.Path;

    public string UnfinishedPath => _writer.UnfinishedPath;

    public SegYFacts Facts { get; }

    public LossLog Losses { get; } = new();

    /// <summary>The textual header that a new one replaced.</summary>
    public SegYText? ReplacedText => _fileHeaders.ReplacedText;

    /// <summary>Adds a trace of SEG-D or SD3.</summary>
    public void Add(SeisTrace trace, int fieldRecord, in StoredSamples samples)
    {
        Place place = trace.Place;
        if (_maker is null)
            _fileHeaders.Describe(trace, _maker = new TraceHeaderMaker(trace, Losses));
        _maker.Write(trace, fieldRecord, _header);
        (TraceStation source, TraceStation receiver) = TraceHeaderMaker.StationsOf(trace);
        bool unmatched = _options.Geometry?.Join(fieldRecord, trace.Kind.IsAuxiliary() ? null : trace.Channel ?? 0, ref source, ref receiver, Losses, place) == false;
        if (trace.FieldRecord is null && _options.Geometry is not null)
            Losses.Add(LossRules.NoGeometry, place, "the trace has no record number, so the geometry is joined by its file's place among the inputs.");
        _stations.Write(_header, source, receiver, place);
        _names.Write(_header, source, _maker.HoldsSensorReadings ? default : receiver, place);
        Emit(samples, trace.SampleInterval, place, source.Line, unmatched, numbers: true, null, []);
        _names.Written(_writer.Length, (F.Length * (1 + _shape.ExtraHeaders)) + (samples.Count * _shape.Format.Width));
    }

    /// <summary>Adds a trace of SEG-Y or Seismic Unix.</summary>
    /// <param name="layout">Null for a standard header that came from no file.</param>
    /// <param name="isResampled">Whether the count or the interval is no longer the file's.</param>
    public void Add(SegYLayout? layout, ReadOnlySpan<byte> headers, in StoredSamples samples, double interval, bool isResampled, Place place)
    {
        Facts.IsResampled |= isResampled;
        if (_shape.IsKept && layout == _shape.Parent)
        {
            TakeAsStored(headers, layout!);
            CheckSampling(samples.Count, interval, place, isResampled);
            Span<byte> bytes = _writer.NextTrace(headers.Length, samples.Count);
            headers.CopyTo(bytes);
            if (isResampled)
                _writer.WriteSampling(bytes[..headers.Length], samples.Count, interval);
            WriteSamples(samples, bytes, headers.Length, place);
            Facts.Add(_header, samples.Count, interval, place.Path, null, unmatched: false);
            _parentEnd = (place.ByteOffset ?? 0) + bytes.Length;
            return;
        }
        if (layout is not null && layout != _shape.Origin && IsOfOtherLine(layout))
        {
            _fileHeaders.MixesLines = true;
            Losses.Add(LossRules.Dropped, place, "the trace is from a file with another line number or other spare fields; the new file has the headers of the first input.", "Use -SplitBy Line.");
        }

        // Extension 1 goes along, so its values need not fit the standard fields.
        if (_shape.HasExtension && layout is { HasExtension: true } && !layout.Traces.Fields.Any(each => each.IsMapped))
            TakeAsStored(headers, layout);
        else
            (layout?.Traces ?? SegYTraceFormat.Standard).ToStandard(headers, _header, place);
        if (layout is { MajorRevision: 0 } && _shape.Revision >= 1 && F.TimeScalar.ReadInteger(_header) is not (0 or 1))
        {
            F.TimeScalar.WriteBits(_header, 0);
            Losses.Add(LossRules.Dropped, place, "bytes 215-216 are cleared, as rev 1 would scale the times by what the rev 0 file has there.", "-Revision 0 keeps them.");
        }
        if (layout is { Format: SeisFormat.SeismicUnix } && headers[F.CommonLength..F.Length].ContainsAnyExcept((byte)0))
            Losses.Add(LossRules.Dropped, place, "Seismic Unix's own fields (bytes 181-240) are cleared, as SEG-Y gives those bytes other meanings.");
        (string? line, bool unmatched) = _stack is not null ? (null, !_stack.Complete(_header, place)) : JoinGeometry(place);
        Emit(samples, interval, place, line, unmatched, numbers: _options.ForDataBank || _options.FillGaps, layout, headers[F.Length..]);
    }

    /// <summary>For a whole file that was read without damage: what stands between its last trace and its trailer.</summary>
    public void KeepPadding(SegYLayout layout)
    {
        if (_shape.IsKept && layout == _shape.Parent)
            _parentPadding = (Math.Max(_parentEnd, layout.DataStart), Facts.TraceCount);
    }

    /// <summary>Writes all that remains; only the commit is left to do.</summary>
    public ConversionSummary Finish(Reporter reporter)
    {
        _fileHeaders.Lines = _names.Finish(_fileHeaders.FinalLineNumber);
        int? padded = null;
        if (Facts.MinSamples < Facts.MaxSamples && _shape.Lengths == TraceLengthPolicy.Pad)
        {
            padded = Facts.MaxSamples;
            Losses.Add(LossRules.Length, Path, Invariant($"zeros pad the samples to the {padded} of the longest trace."), "-TraceLength Keep leaves each its own length.", _writer.Pad(Facts.MaxSamples));
        }
        byte[] block = _fileHeaders.Build(_writer.ExtendedTextCount, isFixed: padded is not null || Facts.MinSamples >= Facts.MaxSamples);
        if (_shape.Parent is { } parent && (_shape.IsKept || _shape.Revision >= 2))
            _writer.Copy(parent.File, _parentPadding is { } padding && padding.Traces == Facts.TraceCount ? padding.Start : parent.DataEnd, parent.File.Length);
        _writer.WriteFileHeaders(block);
        if (_raisedFor is not null)
            reporter.Report(ConversionRules.Revision, Path, $"the file is written as rev 2, since {_raisedFor}");
        return new ConversionSummary(Path, SeisFormat.SegY, Losses.Report(reporter))
        {
            Revision = _shape.Revision == 0 ? "0" : Invariant($"{_shape.Revision:0.0}"),
            SampleFormat = _shape.Format.Encoding switch { SampleEncoding.Ieee32 => nameof(SampleFormat.Ieee), SampleEncoding.Ibm32 => nameof(SampleFormat.Ibm), var other => other.ToString() },
            TraceCount = Facts.TraceCount,
            RecordCount = Facts.RecordCount,
            SampleCount = Facts.MaxSamples,
            SampleInterval = Facts.Interval,
            DeadCount = Facts.DeadCount + _deadAuxiliary,
            FilledCount = _gaps?.Count,
            UnmatchedCount = _options.Geometry is null ? null : Facts.UnmatchedCount,
            Length = _writer.Length,
        };
    }

    public void Suspend() => _writer.Suspend();

    public void Commit() => _writer.Commit();

    public void Dispose() => _writer.Dispose();

    private bool IsOfOtherLine(SegYLayout layout)
    {
        if (layout != _other.Layout)
        {
            bool sameLine = _options.Line is not null || layout.Binary(SegYBinaryFields.LineNumber) == _shape.Origin?.Binary(SegYBinaryFields.LineNumber);
            _other = (layout, !sameLine || (layout.StationLine is null) != (_shape.Origin?.StationLine is null) || !SpareFields.DeclaredIn(layout.Text).SequenceEqual(SpareFields.DeclaredIn(_shape.Origin?.Text)));
        }
        return _other.Differs;
    }

    private void TakeAsStored(ReadOnlySpan<byte> headers, SegYLayout layout)
    {
        headers[..F.Length].CopyTo(_header);
        F.Table.Reorder(_header, layout.Order, ByteOrder.BigEndian);
    }

    private (string? Line, bool Unmatched) JoinGeometry(Place place)
    {
        if (_options.Geometry is not { } geometry)
            return (null, false);
        TraceStation source = new() { Point = SegYFacts.ShotPointOf(_header) }, receiver = default;
        bool auxiliary = SegYTrace.KindOf(F.TraceId.ReadInteger(_header)).IsAuxiliary();
        bool matched = geometry.Join(F.FieldRecord.ReadInteger(_header), auxiliary ? null : F.Channel.ReadInteger(_header), ref source, ref receiver, Losses, place);
        if (source.Line is not null)
            _stations.Write(_header, source, receiver, place);
        return (source.Line, !matched);
    }

    // Sends _header and the samples out, after any dead traces that belong before them.
    private void Emit(in StoredSamples samples, double interval, Place place, string? line, bool unmatched, bool numbers, SegYLayout? layout, ReadOnlySpan<byte> extras)
    {
        CheckSampling(samples.Count, interval, place, isNew: true);
        if (_options.ForDataBank && F.TraceId.ReadBits(_header) == 0)
            F.TraceId.WriteBits(_header, (ulong)TraceKind.Seismic);
        if (_gaps is not null && !SegYTrace.KindOf(F.TraceId.ReadInteger(_header)).IsAuxiliary())
            FillGap(_gaps, samples.Count, interval, place);
        int headerLength = F.Length * (1 + _shape.ExtraHeaders);
        Span<byte> bytes = _writer.NextTrace(headerLength, samples.Count);
        if (numbers)
            Number(_header, place);
        _header.CopyTo(bytes);
        F.Table.Reorder(bytes, ByteOrder.BigEndian, _shape.Order);
        CopyExtras(layout, extras, bytes[F.Length..headerLength], place);
        _writer.WriteSampling(bytes[..headerLength], samples.Count, interval);
        WriteSamples(samples, bytes, headerLength, place);
        Facts.Add(_header, samples.Count, interval, place.Path, line, unmatched);
        if (Facts.TraceCount == EarlyCheck && (_options.Geometry is null || Facts.HasCoordinates))
            _fileHeaders.CheckEarly();
    }

    private void FillGap(GapFiller gaps, int samples, double interval, Place place)
    {
        Span<byte> header = stackalloc byte[F.Length];
        for (int index = 1, gap = gaps.GapBefore(_header, place); index <= gap; index++)
        {
            gaps.Make(index, gap, _header, header, place);
            Number(header, place);
            Span<byte> bytes = _writer.NextTrace(F.Length, samples);
            bytes.Clear();
            header.CopyTo(bytes);
            _writer.WriteSampling(bytes[..F.Length], samples, interval);
            Facts.Add(header, samples, interval, null, null, unmatched: false);
        }
        gaps.Pass(_header);
    }

    private void Number(Span<byte> header, Place place)
    {
        F.SequenceInLine.Write(header, Facts.TraceCount + 1, place);

        // RD table 9 gives these bytes the inline number in 3D.
        F.SequenceInFile.Write(header, _options.ForDataBank && _fileHeaders is { IsStacked: true, Is3D: true } ? F.Inline.ReadInteger(header) : Facts.TraceCount + 1, place);
    }

    private void CopyExtras(SegYLayout? layout, ReadOnlySpan<byte> extras, Span<byte> bytes, Place place)
    {
        bytes.Clear();
        int length = layout?.HasExtension == _shape.HasExtension ? Math.Min(extras.Length, bytes.Length) : 0;
        if (length > F.Length && layout!.Order != _shape.Order)
            Losses.Add(LossRules.Dropped, place, "private trace headers keep their old byte order, as their layout is not known.");
        if (length < extras.Length)
            Losses.Add(LossRules.Dropped, place, "the extra trace headers are left out; the standard fields have the values of extension 1.");
        extras[..length].CopyTo(bytes);
        if (length == 0 || !_shape.HasExtension)
            return;
        X.Table.Reorder(bytes, layout!.Order, _shape.Order);
        X.ExtraHeaders.WriteBits(bytes, (ulong)_shape.ExtraHeaders, _shape.Order);
    }

    private void WriteSamples(in StoredSamples samples, Span<byte> bytes, int headerLength, Place place)
    {
        if (!_samples.Write(samples, bytes[headerLength..], place))
            return;

        // An auxiliary channel still counts as one in the file headers.
        if (SegYTrace.KindOf(F.TraceId.ReadInteger(_header)).IsAuxiliary())
            _deadAuxiliary++;
        else
            F.TraceId.WriteBits(_header, (ulong)TraceKind.Dead);
        F.TraceId.WriteBits(bytes, (ulong)TraceKind.Dead, _shape.Order);
    }

    /// <param name="isNew">False for a trace that its own file already holds at this length and interval.</param>
    private void CheckSampling(int count, double interval, Place place, bool isNew)
    {
        bool differs = Facts.TraceCount > 0 && (count != Facts.MaxSamples || count != Facts.MinSamples);
        if (differs && _shape.Lengths == TraceLengthPolicy.Error)
            throw FileRules.DoesNotFit.At(place, $"the trace has {count} samples, and those before it {Facts.MaxSamples}.", "Use -TraceLength Pad or Keep, or leave such traces out.");
        if (!isNew)
            return;
        if (count == 0 || !(interval >= 0) || !double.IsFinite(interval))
            throw FileRules.DoesNotFit.At(place, $"the trace has {count} samples at {interval} µs.", "Leave it out with Where-Object SampleCount.");
        if (Facts.TraceCount > 0 && interval != Facts.Interval)
        {
            if (!_shape.HasExtension && !(F.SampleInterval.Holds(interval) && F.SampleInterval.Holds(Facts.Interval)))
                throw FileRules.DoesNotFit.At(place, $"the trace has an interval of {interval} µs and those before it {Facts.Interval}, which trace headers cannot tell apart.", "Write each interval to its own file.");
            Losses.Add(LossRules.Length, place, "the sample interval differs from that of other traces; each trace header states its own.", "Programs that read only the binary header need a file for each interval.");
        }
        if (differs && _shape is { Lengths: TraceLengthPolicy.Keep, HasExtension: false } && Math.Max(count, Facts.MaxSamples) > ushort.MaxValue)
            throw FileRules.DoesNotFit.At(place, $"the traces differ in length, and a trace header cannot state {Math.Max(count, Facts.MaxSamples)} samples.", "Use -TraceLength Pad.");

        // Rev 1 defines both fields as signed. A file that already goes past that may go on doing so.
        int most = _shape.Parent is not null && _shape.MayRaiseRevision ? ushort.MaxValue : short.MaxValue;
        if (_shape.Revision >= 2 || (count <= most && interval <= most && double.IsInteger(interval)))
            return;
        string cause = count > most ? Invariant($"{count} samples are more than the {most} of rev 1.") : Invariant($"an interval of {interval} µs is no whole number up to {most}, as rev 1 demands.");
        if (!_shape.MayRaiseRevision || _shape.IsKept)
            throw FileRules.DoesNotFit.At(place, cause, "Use -Revision 2, or cut or resample the traces.");
        (_shape.Revision, _raisedFor) = (2, cause);
    }
}
