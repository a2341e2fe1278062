using SeisPS.Formats.Binary;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Traces;
using F = SeisPS.Formats.SegY.SegYTraceFields;

namespace SeisPS.Formats.SegY.Writing;

/// <summary>What the binary header is to say of traces that were sorted anew.</summary>
/// <param name="Ensemble">The most traces that share the key; null if they are sorted by none that has a code.</param>
internal sealed record NewOrder(int Sorting, long? Ensemble);

/// <summary>Notices traces that come in another order than their file's, and mends what that makes untrue.</summary>
internal sealed class OrderPass(SegYFileWriter file, SinkStart start)
{
    private static readonly BinaryField[] Sequences = [F.SequenceInLine, F.SequenceInFile];

    private readonly Dictionary<string, Source> _sources = [];
    private readonly bool[] _isOtherThanPlace = new bool[Sequences.Length];
    private Source? _source;
    private bool _isReordered;

    /// <param name="header">The standard header as it is written, but big-endian.</param>
    public void Add(TraceCursor trace, ReadOnlySpan<byte> header)
    {
        if (trace.Path is not { } path)
            return;

        // How far each sequence number runs ahead of the trace's place in its file.
        long number = trace.Number;
        long leadInLine = F.SequenceInLine.ReadInteger(header) - number;
        long leadInFile = F.SequenceInFile.ReadInteger(header) - number;
        if (path != _source?.Path && !_sources.TryGetValue(path, out _source))
            _sources[path] = _source = new Source(path, leadInLine, leadInFile);
        _isReordered |= number < _source.Last;
        _source.Last = number;
        _isOtherThanPlace[0] |= leadInLine != _source.LeadInLine;
        _isOtherThanPlace[1] |= leadInFile != _source.LeadInFile;
    }

    /// <returns>Null if the order is that of the inputs.</returns>
    public NewOrder? Run(SegYTraceFormat format)
    {
        if (!_isReordered)
            return null;

        // Only a number that counted the traces is counted anew: some writers keep their inlines there.
        BinaryField[] counted = [.. Sequences.Where((_, index) => !_isOtherThanPlace[index])];
        SortKey record = new(F.FieldRecord), cdp = new(F.Cdp), offset = new(F.Offset);
        var writer = new ValueWriter(format);
        long number = 0;
        file.RewriteHeaders(header =>
        {
            number++;
            foreach (BinaryField field in counted)
                writer.Write(header, format[field] ?? new SegYField(field), number, start.Path);
            if (SegYCodes.KindOf(format.ReadWhole(header, F.TraceId)).IsAuxiliary())
                return;
            foreach (SortKey key in (ReadOnlySpan<SortKey>)[record, cdp, offset])
                key.Add(format.Read(header, key.Field));
        });
        if (counted.Length > 0)
        {
            string names = string.Join(" and ", counted.Select(field => field.Name));
            start.Losses.Add(
                LossRules.Omitted, start.Path, $"the traces are in a new order, which {names} now count.", count: 0);
        }
        return OrderBy(record, cdp, offset);
    }

    private static NewOrder OrderBy(SortKey record, SortKey cdp, SortKey offset)
    {
        if (record.IsSorted)
            return new NewOrder(SegYCodes.CommonSource, record.Most);
        if (cdp.IsSorted)
            return new NewOrder(SegYCodes.CdpEnsemble, cdp.Most);
        return offset.IsSorted
            ? new NewOrder(SegYCodes.CommonOffset, offset.Most)
            : new NewOrder(SegYCodes.Unsorted, null);
    }

    private sealed record Source(string Path, long LeadInLine, long LeadInFile)
    {
        public long Last { get; set; }
    }

    private sealed class SortKey(BinaryField field)
    {
        private double? _last;
        private long _run;
        private bool _rises, _falls, _isFilled;

        public BinaryField Field { get; } = field;

        public bool IsSorted => _isFilled && !(_rises && _falls);

        public long Most { get; private set; }

        public void Add(double value)
        {
            _rises |= value > _last;
            _falls |= value < _last;
            _isFilled |= value != 0;
            _run = value == _last ? _run + 1 : 1;
            _last = value;
            Most = Math.Max(Most, _run);
        }
    }
}
