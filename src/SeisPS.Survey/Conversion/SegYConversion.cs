using System.Runtime.InteropServices;
using SeisPS.Formats;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;
using SeisPS.Formats.SegY.Checks;
using SeisPS.Formats.Text;
using B = SeisPS.Formats.SegY.SegYBinaryFields;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Survey.Conversion;

/// <summary>Sends each trace to its SEG-Y file. Traces of a file that is named by path never become objects of their own.</summary>
internal sealed class SegYConversion : TraceConversion
{
    private readonly SegYConversionOptions _options;
    private readonly Dictionary<string, SegYTarget> _byKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<SegYTarget> _targets = [];
    private (SegYTarget? Target, long Record, string? Line) _current;
    private (SegYLayout? Layout, string? Line) _named;
    private string? _madeFolder;
    private float[]? _floats;
    private byte[]? _bytes;

    public SegYConversion(SegYConversionOptions options, Reporter reporter)
        : base(reporter, options.Salvage)
    {
        _options = options;
        foreach (string path in (options.Geometry?.Paths ?? []).Concat(options.Info?.Path is { } info ? [info] : []))
            Protect(path);
    }

    /// <summary>Adds a trace that has a standard header and no file.</summary>
    public void Add(ReadOnlySpan<byte> header, ReadOnlySpan<float> samples, double interval) =>
        TargetOf(null, header, Place.Nowhere, hasNewSamples: true).Add(null, header, StoredSamples.Of(samples), interval, isResampled: false, Place.Nowhere);

    public override List<ConversionSummary> Finish()
    {
        if (_targets.Count == 0)
            return NoTraces(_options.Destination);
        string[] paths = [.. _targets.Select(target => target.Path)];
        CheckBeforeCommit(_options.Report is null ? paths : [.. paths, _options.Report]);
        if (paths.Contains(_options.Report, FilePaths.Comparer))
            throw FileRules.BadArgument.At(_options.Report, "the report and the SEG-Y file have the same name.");
        List<ConversionSummary> summaries = [.. _targets.Select(target => target.Finish(Reporter))];
        foreach ((SegYTarget target, ConversionSummary summary) in _targets.Zip(summaries))
        {
            summary.IsComplete = IsComplete;
            if (_options.ForDataBank)
                WarnOfRejection(target);
        }
        using OutputFile? report = _options.Report is null ? null : OutputFile.Create(_options.Report, _options.Force);
        if (report is not null)
            ConversionReport.Write(report, _options, Inputs, Reporter.Findings(), [.. _targets.Zip(summaries)]);
        _targets.ForEach(target => target.Commit());
        report?.Commit();
        return summaries;
    }

    public override void Dispose()
    {
        _targets.ForEach(target => target.Dispose());
        if (_madeFolder is not null && Directory.Exists(_madeFolder) && !Directory.EnumerateFileSystemEntries(_madeFolder).Any())
            Directory.Delete(_madeFolder);
    }

    protected override void AddTrace(SeisTrace trace)
    {
        if (trace is SegYTrace segY)
        {
            AddTrace(segY);
        }
        else if (trace is SegdTrace { SamplesWereTaken: false } segd)
        {
            Span<byte> bytes = Reused.Take(ref _bytes, (int)SampleCodec.ByteCount(segd.Header.Encoding, segd.SampleCount));
            segd.Header.File.Read(segd.SampleOffset, bytes);
            AddField(segd, new StoredSamples(bytes, segd.SampleCount, segd.Header.Encoding, segd.Header.Order, segd.Scale));
        }
        else
        {
            Span<float> samples = Reused.Take(ref _floats, trace.SampleCount);
            trace.CopySamplesTo(samples);
            AddField(trace, StoredSamples.Of(samples));
        }
    }

    protected override void AddTraces(SegdReader reader, SegdRecord? edited)
    {
        reader.ReadsSamples = true;
        for (SegdTrace? trace = null; reader.NextTrace();)
        {
            if (trace is null)
                trace = new SegdTrace(reader, _options.Raw);
            else
                trace.Load(reader);
            ApplyEdits(edited, trace);
            AddField(trace, new StoredSamples(reader.SampleBytes, trace.SampleCount, trace.Header.Encoding, trace.Header.Order, trace.Scale));
        }
    }

    protected override void AddTraces(SegYCursor cursor)
    {
        SegYLayout layout = cursor.Layout;
        while (cursor.Read())
        {
            SegYTarget target = TargetOf(layout, cursor.Header, cursor.Place, hasNewSamples: false);
            var samples = new StoredSamples(cursor.SampleBytes, cursor.SampleCount, layout.Encoding, layout.Order);
            target.Add(layout, cursor.Header, samples, cursor.SampleInterval, isResampled: false, cursor.Place);
        }

        // A file of headers alone is copied too.
        if (!cursor.MetDamage && _options.SplitBy is null)
            TargetOf(layout, [], layout.Path, hasNewSamples: false).KeepPadding(layout);
    }

    // Samples that a script only looked at go out as they were stored.
    private void AddTrace(SegYTrace trace)
    {
        trace.RequireStored();
        SegYLayout layout = trace.Layout;
        Span<byte> bytes = Reused.Take(ref _bytes, trace.StoredSampleCount * layout.SampleFormat.Width);
        trace.ReadSampleBytes(bytes);
        bool changed = trace.SampleCount != trace.StoredSampleCount;
        if (trace.SamplesWereTaken && !changed)
        {
            Span<float> stored = Reused.Take(ref _floats, trace.SampleCount);
            layout.Decode(bytes, stored, trace.ByteOffset);
            changed = !MemoryMarshal.AsBytes(stored).SequenceEqual(MemoryMarshal.AsBytes(trace.GetSamples().AsSpan()));
        }
        StoredSamples samples = changed ? StoredSamples.Of(trace.GetSamples()) : new StoredSamples(bytes, trace.SampleCount, layout.Encoding, layout.Order);
        bool resampled = trace.SampleCount != trace.StoredSampleCount || trace.SampleInterval != trace.StoredSampleInterval;
        TargetOf(layout, trace.Header, trace.Place, changed).Add(layout, trace.Header, samples, trace.SampleInterval, resampled, trace.Place);
    }

    private void AddField(SeisTrace trace, in StoredSamples samples)
    {
        // An SD3 file is one record and has no number.
        int record = trace.FieldRecord ?? Math.Max(Inputs.Count, 1);
        string? line = _options.SplitBy != SplitKey.Line ? null : _options.Geometry?.LineOf(record, TraceHeaderMaker.StationsOf(trace).Source) ?? trace.SourceLine;
        TargetOf(record, line, null, hasNewSamples: true, trace.Format == SeisFormat.Sd3, trace.Place).Add(trace, record, samples);
    }

    private SegYTarget TargetOf(SegYLayout? layout, ReadOnlySpan<byte> header, Place place, bool hasNewSamples)
    {
        if (_options.SplitBy is null)
            return TargetOf(0, null, layout, hasNewSamples, fromSd3: false, place);
        SegYTraceFormat format = layout?.Traces ?? SegYTraceFormat.Standard;
        long record = format.ReadWhole(header, F.FieldRecord);
        string? line = _options.SplitBy != SplitKey.Line ? null
            : _options.Geometry?.LineOf(record, new TraceStation { Point = format.Read(header, F.SourcePoint) }) ?? LineOf(layout, header);
        return TargetOf(record, line, layout, hasNewSamples, fromSd3: false, place);
    }

    // The trace's source line if it has one; in a cube, a line is an inline.
    private string? LineOf(SegYLayout? layout, ReadOnlySpan<byte> header)
    {
        double own = layout?.Traces.Find(SpareFields.SourceLine.Name) is { } field && field.Stored.Last <= header.Length && field.Read(header, layout.Order) is not 0 and double source
            ? source : (layout?.Traces ?? SegYTraceFormat.Standard).ReadWhole(header, F.Inline);
        if (layout != _named.Layout)
            _named = (layout, layout?.Text is { } text && SegYCardText.FindLineNames(text) is [var first, ..] ? first.Text : null);
        double? number = layout?.Binary(B.LineNumber) is not 0 and double stated ? stated : null;
        return _named.Line is not null && (own == 0 || own == LineName.BareNumber(_named.Line)) ? _named.Line
            : (own != 0 ? own : number) is { } key ? TextNumber.Format(key) : null;
    }

    private SegYTarget TargetOf(long record, string? line, SegYLayout? origin, bool hasNewSamples, bool fromSd3, Place place)
    {
        record = _options.SplitBy == SplitKey.Record ? record : 0;
        if (_current is { Target: { } same } && _current.Record == record && _current.Line == line)
            return same;
        string key = _options.SplitBy switch
        {
            SplitKey.Record => Invariant($"{record:0000}"),
            SplitKey.Line => line ?? throw ConversionRules.MissingValue.At(place, "the trace names no line to split by.", "Give -Geometry, or set SourceLine or Inline on the piped traces."),
            _ => "",
        };
        _current.Target?.Suspend();
        if (!_byKey.TryGetValue(key, out SegYTarget? target))
        {
            string path = _options.SplitBy is null ? _options.Destination : SplitNames.PathOf(_options.Destination, key, place);
            if (_options.SplitBy is not null && SplitNames.IsFolder(_options.Destination) && !Directory.Exists(_options.Destination))
                _madeFolder = Directory.CreateDirectory(_options.Destination).FullName;
            _byKey[key] = target = new SegYTarget(path, _options, new SegYShape(_options, origin, hasNewSamples), line, fromSd3, Reporter);
            _targets.Add(target);
        }
        _current = (target, record, line);
        return target;
    }

    // What no value could mend, such as traces without a position or a gap in the CDPs, is said now and not by the data bank.
    private void WarnOfRejection(SegYTarget target)
    {
        var log = new FindingLog(_options.Rules!, Reporter);
        using (InputFile file = InputFile.Open(target.UnfinishedPath))
            SegYChecker.Check(file, log);
        foreach (Finding finding in log.Findings().Where(finding => finding.Severity == Severity.Error).DistinctBy(finding => finding.Rule))
            Reporter.Report(ConversionRules.Rejected, Place.AtByte(target.Path, finding.ByteOffset), $"the file breaks {finding.Rule}: {finding.Message}", finding.Fix);
    }
}
