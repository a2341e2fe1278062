using SeisPS.Formats.Facts;
using SeisPS.Formats.Fid;
using SeisPS.Formats.Files;
using SeisPS.Formats.Samples;
using SeisPS.Formats.Text;
using SeisPS.Formats.Traces;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>
/// A SEG-D record without its traces. ConvertTo-Segd writes the properties that can be set into its copy.
/// </summary>
public sealed class SegdRecord : ITraceHolder, IListable
{
    private readonly (long Traces, long Trailer) _end;
    private readonly Reading _reading;

    /// <summary>The reader's current record, once the rest of its traces are passed.</summary>
    internal SegdRecord(SegdReader reader)
    {
        reader.SkipTraces();
        Header = reader.Header;
        _end = reader.RecordEnd;
        (Number, TraceCount, IsComplete) = (reader.RecordNumber, reader.TracesInRecord, reader.RecordIsComplete);
        _reading = reader.Reading;
        TracesBefore = reader.Number - reader.TracesInRecord;
        FieldRecord = Header.FileNumber;
        (SourceLine, SourcePoint) = (StoredSource?.Line, StoredSource?.Point);
    }

    public string Path => Header.File.Path;

    public long ByteOffset => Header.Offset;

    /// <summary>The record's place in its file, from 1.</summary>
    public int Number { get; }

    public int FieldRecord { get; set; }

    /// <summary>0 for the first standard. Fairfield's 1.6 is its own version, not one of SEG-D.</summary>
    public string Revision => Header.Revision;

    public int FormatCode => Header.FormatCode;

    public DateTime? StartTime => Header.Time;

    public string RecordType => SegdCodes.RecordTypeName(Header.RecordType);

    public string? SourceLine { get; set; }

    public double? SourcePoint { get; set; }

    public int? SourceIndex => StoredSource?.Index;

    public double? SourceX => Header.SourcePosition.X;

    public double? SourceY => Header.SourcePosition.Y;

    public double? SourceElevation => Header.SourcePosition.Elevation;

    /// <summary>Milliseconds.</summary>
    public double? Uphole => Header.UpholeMs;

    /// <summary>The whole traces that the file holds, auxiliary ones too.</summary>
    public int TraceCount { get; }

    /// <summary>The seismic channels that the descriptors declare.</summary>
    public int ChannelCount => (int)Header.ChannelCount;

    public int AuxiliaryCount => (int)Header.AuxiliaryCount;

    /// <summary>That of the first seismic channel set.</summary>
    public int? SampleCount => MainSet?.SampleCount;

    /// <summary>That of the first seismic channel set, in microseconds.</summary>
    public double? SampleInterval => MainSet?.SampleInterval;

    public double BaseScanInterval => Header.BaseInterval;

    public double? RecordLengthMs => Header.RecordLengthMs;

    public int? ManufacturerCode => Header.Manufacturer;

    public string? Manufacturer => SegdCodes.ManufacturerName(Header.Manufacturer);

    public int? SerialNumber => (int?)General1.SerialNumber.Read(Header.Bytes);

    public int Polarity => (int)General1.Polarity.ReadBits(Header.Bytes);

    public int ScanTypeCount => Header.ScanTypes;

    /// <summary>For each scan type, the unused ones too.</summary>
    public int DescriptorCount => Header.Descriptors;

    public int GeneralBlockCount => Header.GeneralBlocks;

    public int SkewBlockCount => Header.SkewBlocks;

    public int ExtendedBlockCount => Header.ExtendedBlocks;

    public int ExternalBlockCount => Header.ExternalBlocks;

    public long TrailerBlockCount => (_end.Trailer - _end.Traces) / BlockSize;

    public long HeaderLength => Header.Length;

    public long Length => _end.Trailer - Header.Offset;

    public bool IsComplete { get; }

    public SeisList<SegdChannelSet> ChannelSets => new(Header.Sets);

    public SeisList<SegdSource> Sources => new(Header.Sources);

    internal SegdHeader Header { get; }

    /// <summary>How many traces the file has before this record.</summary>
    internal long TracesBefore { get; }

    /// <summary>What a script has set so far; null if nothing.</summary>
    internal SegdRecordEdits? Edits
    {
        get
        {
            bool changesSource = SourceLine != StoredSource?.Line || SourcePoint != StoredSource?.Point;
            bool isEdited = changesSource || FieldRecord != Header.FileNumber;
            return isEdited ? new SegdRecordEdits(FieldRecord, changesSource, SourceLine, SourcePoint) : null;
        }
    }

    Reading ITraceHolder.Reading => _reading;

    private SegdSource? StoredSource => Header.SwapsRoles ? null : Header.Source;

    private SegdChannelSet? MainSet => Header.Sets.Find(set => !set.Kind.IsAuxiliary()) ?? Header.Sets.FirstOrDefault();

    /// <summary>Every field of the record's headers and trailer that SeisPS has a name for, as stored.</summary>
    public SegdField[] GetHeaderFields() => SegdField.OfRecord(Header, _end.Traces, Header.IsRev3 ? [] : GetTrailer());

    /// <summary>
    /// For each scan type in turn, a byte for each sample of a scan: its delay in 1/256 of the base interval.
    /// </summary>
    public byte[] GetSkew() =>
    [
        .. Enumerable.Range(1, Header.ScanTypes)
            .SelectMany(
                scanType => Header.Bytes[((int)Header.ScanTypePosition(scanType) - (Header.SkewBlocks * BlockSize))..(int)Header.ScanTypePosition(scanType)]),
    ];

    public byte[] GetExtendedHeader() =>
        Read(Header.Offset + Header.Bytes.Length, (long)Header.ExtendedBlocks * BlockSize);

    public byte[] GetExternalHeader() =>
        Read(
            Header.Offset + Header.Length - ((long)Header.ExternalBlocks * BlockSize),
            (long)Header.ExternalBlocks * BlockSize);

    public byte[] GetTrailer() => Read(_end.Traces, _end.Trailer - _end.Traces);

    public override string ToString() => RecordText.Of(this);

    TraceCursor ITraceHolder.OpenTraces(TraceOptions options, Reporter reporter) =>
        SegdCursor.Open(this, options, reporter);

    ListedRecord IListable.ToListed()
    {
        var listed = new FidRecord
        {
            FieldRecord = FieldRecord,
            Line = SegdFacts.LineOf(this),
            ShotPoint = SourcePoint,
            Status = (int)(IsComplete ? SegdFacts.StatusOf(Header) : FidStatus.Bad),
            Comment = IsComplete ? null : Invariant($"damaged, {TraceCount} of {Header.TraceCount} traces"),
            Date = StartTime,
            Path = Path,
        };
        string? tape = Header.Label is null ? null : Path;
        return new ListedRecord(FidOrigin.Recorded, listed, tape) { ContinuesTape = true };
    }

    private byte[] Read(long offset, long length)
    {
        if (length > Array.MaxLength)
        {
            throw FileRules.DoesNotFit.At(
                Place.AtByte(Path, offset), $"the block has {length} bytes, more than an array holds.");
        }
        byte[] bytes = new byte[length];
        Header.File.Read(offset, bytes);
        return bytes;
    }
}
