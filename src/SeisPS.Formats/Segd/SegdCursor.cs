using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;

namespace SeisPS.Formats.Segd;

/// <summary>The traces of a SEG-D file, record after record.</summary>
internal sealed class SegdCursor : FileCursor
{
    private readonly SegdReader _reader;
    private readonly SegdRecord? _only;
    private SegdTrace? _trace;

    private SegdCursor(SegdReader reader, SegdRecord? only, TraceOptions options, Reporter reporter)
        : base(reader.File, options, reporter)
    {
        _reader = reader;
        _only = only;
    }

    public override bool IsComplete => !_reader.IsDamaged;

    public static SegdCursor Open(InputFile file, TraceOptions options, Reporter reporter)
    {
        var reader = new SegdReader(file, reporter, options.Salvage)
        {
            ReadsSamples = options.ReadsSamples,
            ForcedSampleCount = options.SampleCount,
            ForcedOrder = options.ByteOrder,
        };
        return new SegdCursor(reader, only: null, options, reporter);
    }

    /// <summary>The traces of one record, with the numbers that they have in the file.</summary>
    public static SegdCursor Open(SegdRecord record, TraceOptions options, Reporter reporter)
    {
        // Whoever read the record has reported its faults already.
        var quiet = new FindingLog(RuleSet.Everything, reporter);
        var reader = new SegdReader(record.Header.File.Reopen(), quiet, salvage: true)
        {
            ReadsSamples = options.ReadsSamples,
            ForcedSampleCount = options.SampleCount,
            StartOffset = record.ByteOffset,
            Number = record.TracesBefore,
        };
        return new SegdCursor(reader, record, options, reporter);
    }

    protected override SeisTrace? LoadNext()
    {
        while (!_reader.NextTrace())
        {
            if (!NextRecord())
                return null;
        }
        _trace?.Load(_reader);
        return _trace ??= new SegdTrace(_reader);
    }

    private bool NextRecord()
    {
        if (_only is not null && _reader.RecordNumber > 0)
            return false;
        bool isFound = _reader.NextRecord();
        if (_only is not null)
        {
            if (!isFound || !_reader.Header.Bytes.AsSpan().SequenceEqual(_only.Header.Bytes))
                throw FileRules.Changed.At(_only.Header.Place, "the file has changed since this record was read.");
            _reader.Header.Edits = _only.Edits;
        }
        if (isFound && _reader.Header.TraceCount == 0)
            PassEmptyRecord(_reader.Header);
        return isFound;
    }

    private void PassEmptyRecord(SegdHeader header)
    {
        _reader.SkipTraces();
        if (header.End is not null && Options.Filter.TakesRecord(header.Edits?.FieldRecord ?? header.FileNumber))
            Options.OnEmptySet?.Invoke(new SegdSetInfo(header, set: null, isRaw: false));
    }
}
