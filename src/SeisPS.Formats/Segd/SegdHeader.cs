using SeisPS.Formats.Binary;
using SeisPS.Formats.Files;
using SeisPS.Formats.Points;
using SeisPS.Formats.Samples;
using static SeisPS.Formats.Segd.SegdFields;

namespace SeisPS.Formats.Segd;

/// <summary>A position on the ground, in the units of the file.</summary>
internal readonly record struct SegdPosition(double? X, double? Y, double? Elevation)
{
    /// <summary>
    /// No position for zeros, which a recorder leaves if it was given none, or for impossible values.
    /// </summary>
    public static SegdPosition Of(double? x, double? y, double? elevation) =>
        x is > -1e9 and < 1e9 && y is > -1e9 and < 1e9 && (x != 0 || y != 0)
            ? new(x, y, elevation is > -1e5 and < 1e5 and double height ? Math.Round(height, 3) : null)
            : default;
}

/// <summary>The headers of one record, as <see cref="SegdHeaderParser"/> found them.</summary>
internal sealed class SegdHeader(InputFile file, long offset)
{
    public InputFile File { get; } = file;

    public long Offset { get; } = offset;

    public Place Place => Place.AtByte(File.Path, Offset);

    /// <summary>The general header blocks, the descriptors and the skew blocks.</summary>
    public byte[] Bytes { get; set; } = [];

    /// <summary>The start of the extended header, as far as any maker's table reaches.</summary>
    public byte[] Extended { get; set; } = [];

    public int GeneralBlocks { get; set; }

    /// <summary>False in rev 0, where a block after the first is the maker's own.</summary>
    public bool HasBlock2 { get; set; }

    public int Major { get; set; }

    public int Minor { get; set; }

    public bool IsRev3 => Major >= 3;

    public string Revision => HasBlock2 ? Invariant($"{Major}.{Minor}") : "0";

    public int FileNumber { get; set; }

    public int FormatCode { get; set; }

    public SampleEncoding Encoding { get; set; }

    public ByteOrder Order { get; set; }

    public int? Manufacturer => (int?)General1.ManufacturerCode.Read(Bytes);

    public int RecordType => (int)General1.RecordType.ReadInteger(Bytes);

    public SegdVendor Vendor { get; set; }

    /// <summary>The recorder's name, if it is an SN358 or SN368.</summary>
    public string? OldSercel { get; set; }

    /// <summary>Set where the samples are not packed as their code says.</summary>
    public SamplePacking? Packing =>
        OldSercel is not null && Encoding == SampleEncoding.Binary20 ? SegdDialect.TwosComplement : null;

    /// <summary>The label of the record's file.</summary>
    public SegdLabel? Label { get; set; }

    /// <summary>Whether a block of the maker's own stands before the record.</summary>
    public bool HasPrefix { get; set; }

    /// <summary>The bytes after the headers that no count declares.</summary>
    public long UndeclaredLength { get; set; }

    /// <summary>The bytes within the record that only fill fixed blocks, as far as it has been read.</summary>
    public long FillLength { get; set; }

    /// <summary>Rev 3: whether the first coordinates of a position are degrees.</summary>
    public bool HasDegreesFirst { get; set; }

    /// <summary>The most exact time zero that the headers give.</summary>
    public DateTime? Time { get; set; }

    /// <summary>Microseconds.</summary>
    public double BaseInterval { get; set; }

    public double? RecordLengthMs { get; set; }

    public int ScanTypes { get; set; }

    /// <summary>Descriptors a scan type, the unused ones too.</summary>
    public int Descriptors { get; set; }

    public int DescriptorSize => IsRev3 ? SegdRev3Fields.DescriptorSize : BlockSize;

    public int SkewBlocks { get; set; }

    public int ExtendedBlocks { get; set; }

    public int ExternalBlocks { get; set; }

    /// <summary>Null where a rev 3 record does not know.</summary>
    public long? TrailerBlocks { get; set; }

    public long Length => Bytes.Length + (BlockSize * ((long)ExtendedBlocks + ExternalBlocks));

    /// <summary>The sets that have channels, in the order of their descriptors.</summary>
    public List<SegdChannelSet> Sets { get; } = [];

    public Dictionary<(int ScanType, int ChannelSet), int> SetIndexes { get; } = [];

    public long TraceCount { get; set; }

    /// <summary>The seismic channels. One that runs through several scan types has a trace in each.</summary>
    public long ChannelCount { get; set; }

    public long AuxiliaryCount { get; set; }

    public List<SegdSource> Sources { get; } = [];

    /// <summary>The first source that has a line or a point.</summary>
    public SegdSource? Source { get; set; }

    public SegdPosition SourcePosition { get; set; }

    public double? UpholeMs { get; set; }

    /// <summary>
    /// Whether the source block names the receiver and each trace its source, as in a SmartSolo receiver gather.
    /// </summary>
    public bool SwapsRoles { get; set; }

    /// <summary>Where the record ends, once all of it has been found sound.</summary>
    public long? End { get; set; }

    /// <summary>What a script set on the record's object, if its traces are read for that.</summary>
    public SegdRecordEdits? Edits { get; set; }

    /// <summary>Rev 3: general header block 3, or nothing.</summary>
    public ReadOnlySpan<byte> General3 =>
        IsRev3 && GeneralBlocks >= 3 && SegdRev3Fields.BlockType.ReadInteger(Block(2)) == SegdRev3Fields.General3Type
            ? Block(2)
            : [];

    /// <summary>
    /// The sample counts that the set's window or the record's length may mean. Makers disagree on whether the end is
    /// sampled, and code 8015 has whole groups of four (SEG-D 6.1).
    /// </summary>
    public long[] CountsImpliedFor(SegdChannelSet set)
    {
        long window = set.WindowSampleCount;
        long record = (long)Math.Round(((RecordLengthMs ?? 0) - set.StartMs) * 1000 / set.SampleInterval);
        long group = Encoding == SampleEncoding.Binary20 ? SamplePacking.Binary20.GroupCount : 1;
        long[] counts = [window, window + 1, record, record + 1];
        return Array.ConvertAll(counts, count => count <= 1 ? count : (count + group - 1) / group * group);
    }

    /// <summary>A general header block, from 0.</summary>
    public ReadOnlySpan<byte> Block(int index) => Bytes.AsSpan(index * BlockSize, BlockSize);

    /// <summary>Where a scan type's descriptors start, from the start of the record. Both count from 0.</summary>
    public long ScanTypePosition(int scanType) =>
        ((long)GeneralBlocks * BlockSize)
        + (scanType * (((long)Descriptors * DescriptorSize) + ((long)SkewBlocks * BlockSize)));
}
