using System.Buffers;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// Checks a SEG-D file: what the reader finds on its walk, and whether the headers agree with each other.
/// </summary>
internal sealed class SegdChecker(SegdReader reader, Reporter reporter, bool samples)
{
    private readonly Dictionary<int, long> _records = [];
    private readonly HashSet<Rule> _saidOfFile = [];
    private readonly Action<SegdHeader>[] _policies =
        [.. reporter.Rules.Policies.OfType<ISegdPolicy>().Select(policy => policy.Start(reporter))];

    // A fault of a channel set shows in each of its traces, and is reported at the first.
    private readonly HashSet<(Rule, int)> _saidOfSet = [];
    private int?[] _lastNumbers = [];

    /// <param name="onRecord">Gets each record once its traces are checked.</param>
    /// <param name="onTrace">Gets the reader at each trace.</param>
    public static void Check(
        InputFile file,
        Reporter reporter,
        bool samples = false,
        Action<SegdRecord>? onRecord = null,
        Action<SegdReader>? onTrace = null)
    {
        var reader = new SegdReader(file, reporter) { ReadsSamples = samples, GoesOnAfterErrors = true };
        var checker = new SegdChecker(reader, reporter, samples);
        checker.CheckLabel();
        while (reader.NextRecord())
        {
            checker.CheckHeader(reader.Header);
            while (reader.NextTrace())
            {
                checker.CheckTrace();
                onTrace?.Invoke(reader);
            }
            checker.CheckSizes(reader.Header);
            onRecord?.Invoke(new SegdRecord(reader));
        }
    }

    private void CheckLabel()
    {
        if (reader.Label is not { } label)
            return;

        // Rev 3 lets the producer's code be blank.
        bool isRev3 = label.Revision?.StartsWith("SD3", StringComparison.Ordinal) == true;
        (string Name, object? Value)[] required =
        [
            ("BindingEdition", label.BindingEdition),
            ("MaxBlockSize", label is { Structure: "FIXREC", MaxBlockSize: 0 } ? null : label.MaxBlockSize),
            ("ProducerCode", isRev3 ? "" : label.ProducerCode),
            ("CreationDate", label.CreationDate),
            ("SerialNumber", label.SerialNumber),
            ("RecordingEntity", label.RecordingEntity),
        ];
        foreach ((string name, _) in required.Where(field => field.Value is null))
            reporter.Report(SegdRules.Label, Place.AtByte(label.Path, 0), $"the label has no valid {name}.");
    }

    private void CheckHeader(SegdHeader header)
    {
        _saidOfSet.Clear();
        _lastNumbers = new int?[header.Sets.Count];
        if (!_records.TryAdd(header.FileNumber, header.Offset) && header.FileNumber != 0)
        {
            reporter.Report(
                SegdRules.DuplicateRecord,
                header.Place,
                $"record {header.FileNumber} stands at byte {_records[header.FileNumber]} too.");
        }
        foreach (Action<SegdHeader> check in _policies)
            check(header);
        if (header.Vendor == SegdVendor.Sercel
            && SegdVendorFields.SercelRecord.Traces.ReadInteger(header.Extended) is not 0 and long total
            && total != header.TraceCount)
        {
            reporter.Report(
                SegdRules.ChannelCount,
                header.Place,
                $"the descriptors of record {header.FileNumber} declare {header.TraceCount} traces, "
                + $"but its extended header {total}.");
        }
        foreach (SegdChannelSet set in header.Sets.Where(set => set.EndMs < set.StartMs))
        {
            reporter.Report(
                SegdRules.BadField,
                Place.AtByte(header.File.Path, header.Offset + set.Position),
                $"channel set {set.ChannelSet} ends at {set.EndMs} ms, before its start at {set.StartMs} ms.");
        }
        CheckRequired(header);
    }

    private void CheckRequired(SegdHeader header)
    {
        string[] required = reporter.Rules.RequiredIn(SeisFormat.Segd);
        if (required.Length == 0)
            return;
        SegdField[] fields = SegdField.OfRecord(header, 0, []);
        var filled = fields.Where(field => field.Hex.Any(digit => digit != '0'))
            .Select(field => field.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (string name in required.Where(name => !filled.Contains(name)))
        {
            reporter.Report(
                SegdRules.RequiredField,
                header.Place,
                $"record {header.FileNumber} has no {name}, which the rule set requires.");
        }
    }

    private void CheckTrace()
    {
        SegdHeader header = reader.Header;
        SegdChannelSet set = reader.Set;
        SegdExtent trace = reader.Trace;
        var place = Place.AtByte(header.File.Path, trace.Offset);
        int extensions = (trace.HeaderLength - TraceHeaderSize) / BlockSize;

        // Rev 1 leaves the descriptor's count zero, and the window cannot be longer than 16 bits of 2 ms.
        if (set.TraceExtensions is { } declared
            && declared != extensions
            && (declared > 0 || header.Major >= 2)
            && IsFirst(SegdRules.Extensions))
        {
            reporter.Report(
                SegdRules.Extensions,
                place,
                $"the trace has {Words.Count(extensions, "extension")}, "
                + $"but the descriptor of set {set.ChannelSet} declares {declared}.");
        }
        bool hasWindow = set.EndMs > set.StartMs && (header.IsRev3 || set.EndMs < 2 * Descriptor.EndTime.Max);
        double slack = header.IsRev3
            ? 1
            : Math.Max(header.Encoding == SampleEncoding.Binary20 ? 4 : 1, 2000 / set.SampleInterval);
        bool missesWindow = hasWindow && Math.Abs(trace.SampleCount - set.WindowSampleCount) > slack;
        if (missesWindow && !set.IsCountDoubted && IsFirst(SegdRules.SampleCount))
        {
            reporter.Report(
                SegdRules.SampleCount,
                place,
                $"the trace has {trace.SampleCount} samples, but {set.StartMs} to {set.EndMs} ms at "
                + $"{set.SampleInterval} µs are {set.WindowSampleCount} or {set.WindowSampleCount + 1}.");
        }
        int? last = _lastNumbers[trace.SetIndex];
        if (last is not (null or 9999)
            && trace.TraceNumber != last + 1
            && reader.RecordIsComplete
            && IsFirst(SegdRules.TraceNumber))
        {
            reporter.Report(
                SegdRules.TraceNumber,
                place,
                $"trace number {trace.TraceNumber} follows {last} in set {set.ChannelSet} of record {header.FileNumber}.");
        }
        _lastNumbers[trace.SetIndex] = trace.TraceNumber;

        // External data (type 6) need not be samples at all.
        if (samples && trace.SampleCount > 0 && (header.IsRev3 ? set.ChannelType >> 4 : set.ChannelType) != 6)
            CheckSamples(header, place);
    }

    private void CheckSamples(SegdHeader header, Place place)
    {
        float[] buffer = ArrayPool<float>.Shared.Rent((int)reader.Trace.SampleCount);
        Span<float> values = buffer.AsSpan(0, (int)reader.Trace.SampleCount);
        SampleCodec.Decode(header.Encoding, header.Order, reader.SampleBytes, values);
        TraceKind kind = SegdTrace.KindOf(reader);
        if (header.Encoding == SampleEncoding.Hexadecimal32
            && SampleStatistics.LooksLikeIeee(reader.SampleBytes, header.Order))
        {
            if (_saidOfFile.Add(SegdRules.IeeeAsIbm))
            {
                reporter.Report(
                    SegdRules.IeeeAsIbm,
                    place,
                    $"the samples of record {header.FileNumber} look like IEEE floats, though its code is 8048.");
            }
        }
        else if (SampleStatistics.CountNonFinite(values) is > 0 and int count)
        {
            reporter.Report(
                SegdRules.NotFinite,
                place,
                $"{count} of the {values.Length} samples of {Name(kind)} are NaN or infinite.");
        }
        else if (kind == TraceKind.Seismic && SampleStatistics.IsSilent(values))
        {
            reporter.Report(
                SegdRules.UnflaggedDead, place, $"{Name(kind)} is all zeros, but its edit flag does not say so.");
        }
        ArrayPool<float>.Shared.Return(buffer);
    }

    private void CheckSizes(SegdHeader header)
    {
        if (header.General3.IsEmpty || !reader.RecordIsComplete)
            return;
        foreach ((Binary.BinaryField field, long real) in new[]
        {
            (SegdRev3Fields.General3.HeaderSize, header.Length),
            (SegdRev3Fields.General3.DataSize, reader.RecordEnd.Traces - header.Offset),
            (SegdRev3Fields.General3.RecordSize, reader.RecordEnd.Trailer - header.Offset),
        })
        {
            long stated = field.ReadInteger(header.General3);
            bool differsByFill = Math.Abs(stated - real) <= header.FillLength;
            if (stated != 0 && !differsByFill)
            {
                reporter.Report(
                    SegdRules.Size,
                    Place.AtByte(header.File.Path, header.Offset + (2 * BlockSize) + field.First - 1),
                    $"{field} of general header block 3 is {stated}, but the blocks add up to {real}.");
            }
        }
    }

    private bool IsFirst(Rule rule) => _saidOfSet.Add((rule, reader.Trace.SetIndex));

    private string Name(TraceKind kind) =>
        Invariant(
            $"{(kind.IsAuxiliary() ? "auxiliary " : "")}channel {reader.Channel} of record {reader.Header.FileNumber}");
}
