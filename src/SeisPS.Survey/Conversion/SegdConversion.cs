using SeisPS.Formats;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Segd;
using SeisPS.Formats.SegY;

namespace SeisPS.Survey.Conversion;

/// <param name="FormatCode">Null copies SEG-D records as they are, and writes other traces in 8058.</param>
/// <param name="FieldRecords">The records to take, or null for all.</param>
internal sealed record SegdConversionOptions(string Destination, bool Force, int? FormatCode, IReadOnlySet<int>? FieldRecords, bool Salvage);

/// <summary>Writes one SEG-D file from copies of records and from any traces.</summary>
internal sealed class SegdConversion : TraceConversion
{
    private const int DefaultCode = 8058;

    private readonly SegdConversionOptions _options;
    private readonly OutputFile _output;
    private readonly SegdWriter _writer;
    private readonly LossLog _losses = new();
    private readonly SortedSet<string> _revisions = new(StringComparer.Ordinal), _codes = new(StringComparer.Ordinal);
    private readonly ConversionSummary _summary;

    public SegdConversion(SegdConversionOptions options, Reporter reporter)
        : base(reporter, options.Salvage)
    {
        _options = options;
        _output = OutputFile.Create(options.Destination, options.Force);
        _writer = new SegdWriter(_output, options.FormatCode ?? DefaultCode, _losses, Reporter);
        _summary = new ConversionSummary(options.Destination, SeisFormat.Segd, []);
    }

    public override List<ConversionSummary> Finish()
    {
        _writer.Flush();
        if (_output.Length == 0)
            return NoTraces(_output.Path);
        CheckBeforeCommit([_output.Path]);
        if (_writer.RecordCount > 0)
            Describe("2.0", _options.FormatCode ?? DefaultCode);
        (_summary.Revision, _summary.SampleFormat) = (string.Join(", ", _revisions), string.Join(", ", _codes));
        _summary.TraceCount += _writer.TraceCount;
        _summary.RecordCount += _writer.RecordCount;
        (_summary.LargestError, _summary.Length, _summary.IsComplete) = (_writer.LargestError, _output.Length, IsComplete);
        _summary.Losses = new SeisList<string>(_losses.Report(Reporter));
        _output.Commit();
        return [_summary];
    }

    public override void Dispose() => _output.Dispose();

    protected override void AddTrace(SeisTrace trace)
    {
        if (!Takes(trace.FieldRecord))
            return;
        Measure(trace.SampleCount, trace.Kind.IsAuxiliary() ? null : trace.SampleInterval);
        _writer.Add(trace);
    }

    protected override void AddRecord(SegdRecord record)
    {
        if (_options.FormatCode is not null || !record.IsComplete)
            base.AddRecord(record);
        else if (Takes(record.FieldRecord))
            Copy(record);
    }

    protected override void AddTraces(SegdReader reader, SegdRecord? edited)
    {
        if (!Takes(edited?.FieldRecord ?? reader.Header.FileNumber))
            return;
        List<SegdTrace> traces = [];
        while (reader.NextTrace())
            traces.Add(new SegdTrace(reader, raw: false));

        // A record that lacks traces is written anew, since a copy would declare traces that it does not have.
        if (_options.FormatCode is null && reader.RecordIsComplete && edited is null)
        {
            Copy(new SegdRecord(reader));
            return;
        }
        foreach (SegdTrace trace in traces)
        {
            ApplyEdits(edited, trace);
            AddTrace(trace);
        }
        _writer.Flush();
    }

    protected override void AddTraces(SegYCursor cursor)
    {
        while (cursor.Read())
            AddTrace(cursor.ToTrace());
        _writer.Flush();
    }

    private bool Takes(int? fieldRecord) => _options.FieldRecords is null || (fieldRecord is { } number && _options.FieldRecords.Contains(number));

    private void Copy(SegdRecord record)
    {
        _writer.Flush();
        SegdRecordCopy.Write(record, _output, Reporter);
        Describe(record.Revision, record.FormatCode);
        Measure(record.ChannelSets.Max(set => set.SampleCount) ?? 0, record.SampleInterval);
        _summary.TraceCount += record.TraceCount;
        _summary.RecordCount++;
    }

    private void Describe(string revision, int code)
    {
        _revisions.Add(revision);
        _codes.Add(Invariant($"{code}"));
    }

    private void Measure(int sampleCount, double? interval)
    {
        _summary.SampleCount = Math.Max(_summary.SampleCount ?? 0, sampleCount);
        _summary.SampleInterval ??= interval;
    }
}
